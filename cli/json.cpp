// Writes findings and the catalogue as JSON.
#include "cli/json.hpp"

#include <nlohmann/json.hpp>

#include "support/findings/finding_text.hpp"

namespace elab::cli {
namespace {

using Json = nlohmann::ordered_json;

std::string text_of(Json const& json) { return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n"; }

Json placed(Json json, Position const& at) {
  json["file"] = at.file;
  json["line"] = at.line;
  json["column"] = at.column;
  return json;
}

Json json_of(Finding const& finding, Sources const& sources) {
  Json json = placed({{"rule", finding.rule},
                      {"section", finding.section},
                      {"severity", name_of(finding.severity)},
                      {"message", finding.message}},
                     sources.position_of(finding.span));
  Json& notes = json["notes"] = Json::array();
  for (Note const& note : finding.notes)
    notes.push_back(placed({{"message", note.message}}, sources.position_of(note.span)));
  return json;
}

Json report_of(Verdict verdict, std::span<Outcome const> outcomes) {
  Json report{{"format", 1}, {"verdict", name_of(verdict)}, {"findings", Json::array()}};
  for (Outcome const& outcome : outcomes)
    for (Finding const& finding : outcome.findings) report["findings"].push_back(json_of(finding, outcome.sources));
  return report;
}

}  // namespace

std::string json_report(Verdict verdict, std::span<Outcome const> outcomes) {
  return text_of(report_of(verdict, outcomes));
}

std::string json_report(Exploration const& exploration) {
  Json report = report_of(exploration.verdict, {static_cast<Outcome const*>(&exploration), 1});
  report["complete"] = exploration.complete;
  report["runs"] = exploration.runs;
  Json& outcomes = report["outcomes"] = Json::array();
  for (PermittedOutcome const& outcome : exploration.outcomes) {
    outcomes.push_back(
        {{"verdict", name_of(outcome.verdict)}, {"output", outcome.output}, {"schedule", outcome.schedule}});
    if (outcome.finding) outcomes.back()["finding"] = json_of(*outcome.finding, exploration.sources);
  }
  return text_of(report);
}

std::string json_list(std::vector<CatalogueEntry> const& rules) {
  Json list = Json::array();
  for (CatalogueEntry const& rule : rules)
    list.push_back({{"rule", rule.id},
                    {"language", name_of(rule.language)},
                    {"section", rule.section},
                    {"kind", rule.kind},
                    {"warning", rule.is_warning},
                    {"summary", rule.summary}});
  return text_of(list);
}

std::string json_list(std::vector<Feature> const& features) {
  Json list = Json::array();
  for (Feature const& feature : features)
    list.push_back({{"feature", feature.name},
                    {"language", name_of(feature.language)},
                    {"section", feature.section},
                    {"kind", feature.kind},
                    {"summary", feature.summary},
                    {"profiles", feature.profiles}});
  return text_of(list);
}

}  // namespace elab::cli
