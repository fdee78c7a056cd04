// Describes each rule once, and gives each finding all that GitHub's code scanning requires.
#include "cli/sarif.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "support/catalogue/catalogue.hpp"
#include "support/profiles/features.hpp"
#include "support/text/characters.hpp"
#include "support/text/words.hpp"

namespace elab::cli {
namespace {

using Json = nlohmann::ordered_json;

std::string uri_of(std::string_view path) {
  std::string uri = path.starts_with('/') ? "file://" : "";
  for (char const c : path) {
    bool const is_plain = is_letter(c) || is_digit(c) || std::string_view("/-._~").find(c) != std::string_view::npos;
    uri += is_plain ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return uri;
}

// GitHub's code scanning needs a whole region, so what has no place is put at the start of the program.
Json sarif_location(Span span, Sources const& sources) {
  Position const first = sources.position_of(span);
  Position last = sources.position_of({span.end, span.end});
  if (span.end < span.begin || last.file != first.file) last = first;
  Json location;
  Json& physical = location["physicalLocation"];
  physical["artifactLocation"]["uri"] = uri_of(first.file);
  physical["region"] = {{"startLine", std::max(first.line, 1)},
                        {"startColumn", std::max(first.column, 1)},
                        {"endLine", std::max(last.line, 1)},
                        {"endColumn", std::max(last.column, 1)}};
  return location;
}

Json sarif_result(Finding const& finding, Sources const& sources) {
  Json result{{"ruleId", finding.rule}, {"level", finding.severity == Severity::illegal ? "error" : "warning"}};
  result["message"]["text"] = finding.message;
  result["locations"].push_back(sarif_location(finding.span, sources));
  int id = 0;
  for (Note const& note : finding.notes) {
    Json related = sarif_location(note.span.is_nowhere() ? finding.span : note.span, sources);
    related["id"] = ++id;
    related["message"]["text"] = note.message;
    result["relatedLocations"].push_back(related);
  }
  result["properties"]["section"] = finding.section;
  return result;
}

Json sarif_rule(std::string const& id, std::string const& summary, std::string const& source, std::string const& help) {
  Json rule{{"id", id}};
  rule["shortDescription"]["text"] = summary;
  rule["fullDescription"]["text"] = summary + " " + source;
  rule["help"]["text"] = help;
  return rule;
}

Json sarif_rule(Finding const& finding, Language language) {
  std::string const& id = finding.rule;
  std::string const source = fmt::format("See {}.", citation(language, finding.section));
  if (CatalogueEntry const* const entry = find_rule(id))
    return sarif_rule(id, entry->summary, source,
                      fmt::format("{}\n\nThis program breaks the rule:\n\n{}\n\nThis one keeps it:\n\n{}",
                                  entry->summary, entry->breaks, entry->keeps));
  if (auto const feature = std::ranges::find(features(), id, &Feature::rule_id); feature != features().end())
    return sarif_rule(id, fmt::format("The {} `{}` is no part of the language.", feature->kind, feature->name), source,
                      fmt::format("Only with that {}: {}\n\nShipped profiles that have it: {}", feature->kind,
                                  feature->summary, feature->profiles.empty() ? "none" : joined(feature->profiles)));
  return sarif_rule(id,
                    finding.severity == Severity::limit ? "One of Elab's own limits was reached."
                                                        : "Elab had to guess how to read a file.",
                    "This is no judgement on the program.", finding.message);
}

}  // namespace

std::string sarif_report(std::span<Outcome const> outcomes) {
  Json run;
  run["tool"]["driver"] = {{"name", "elab"}, {"version", ELAB_VERSION}, {"rules", Json::array()}};
  run["columnKind"] = "unicodeCodePoints";
  run["results"] = Json::array();
  std::set<std::string> described;
  for (Outcome const& outcome : outcomes)
    for (Finding const& finding : outcome.findings) {
      if (described.insert(finding.rule).second)
        run["tool"]["driver"]["rules"].push_back(sarif_rule(finding, outcome.language));
      run["results"].push_back(sarif_result(finding, outcome.sources));
    }
  Json const report{
      {"$schema", "https://json.schemastore.org/sarif-2.1.0.json"}, {"version", "2.1.0"}, {"runs", Json::array({run})}};
  return report.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace elab::cli
