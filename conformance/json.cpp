#include "conformance/json.hpp"

#include <fstream>
#include <nlohmann/json.hpp>

namespace elab::conformance {
namespace {

using Json = nlohmann::ordered_json;

Json json_of(Entry const& entry) {
  Json json{{"case", entry.tried.name},
            {"language", name_of(entry.tried.language)},
            {"section", entry.tried.section},
            {"description", entry.tried.description},
            {"verdict", name_of(entry.tried.expect.verdict)},
            {"result", name_of(entry.trial.result)},
            {"detail", entry.trial.detail}};
  if (entry.is_listed) json["known-failure"] = entry.why_listed;
  if (entry.trial.is_failure()) {
    json["expected-outputs"] = entry.tried.expect.outputs;
    json["output"] = entry.trial.observed.output;
  }
  return json;
}

}  // namespace

std::string json_report(SuiteRun const& run) {
  Summary const summary = run.summary();
  Json report{{"format", 1}, {"implementation", run.implementation}};
  report["summary"] = {{"total", summary.total},
                       {"passed", summary.passed},
                       {"failed", summary.failed},
                       {"skipped", summary.skipped},
                       {"known-failures", summary.known_failures},
                       {"surprise-passes", summary.surprise_passes}};
  Json& cases = report["cases"] = Json::array();
  for (Entry const& entry : run.entries) cases.push_back(json_of(entry));
  return report.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

void read_first_finding(std::string const& path, Observation& observed) try {
  Json const finding = Json::parse(std::ifstream(path)).at("findings").at(0);
  observed.rule = finding.at("rule").get<std::string>();
  observed.line = finding.at("line").get<int>();
} catch (Json::exception const&) {
  observed.rule.clear();  // a case that expects a finding then fails
}

}  // namespace elab::conformance
