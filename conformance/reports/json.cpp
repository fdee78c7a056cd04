#include "conformance/reports/json.hpp"

#include <fmt/core.h>

#include <fstream>
#include <nlohmann/json.hpp>

#include "support/text/input_error.hpp"

namespace elab::conformance {
namespace {

using Json = nlohmann::ordered_json;

Json json_of(Entry const& entry) {
  Case const& tried = entry.tried;
  Json json{{"case", tried.name},
            {"language", name_of(tried.language)},
            {"section", tried.section},
            {"description", tried.description},
            {"verdict", name_of(tried.expect.verdict)},
            {"result", name_of(entry.trial.result)},
            {"standing", entry.standing()},
            {"detail", entry.trial.detail}};
  if (entry.is_listed) json["known-failure"] = entry.why_listed;
  if (entry.trial.is_failure()) {
    json["program"] = tried.source.text;
    json["input"] = tried.input;
    json["expected-rule"] = tried.expect.rule;
    json["expected-line"] = tried.expect.line;
    json["expected-outputs"] = tried.expect.outputs;
    json["output"] = entry.trial.observed.output;
  }
  return json;
}

Json json_of(Summary const& summary) {
  return {{"total", summary.total},
          {"passed", summary.passed},
          {"failed", summary.failed},
          {"skipped", summary.skipped},
          {"known-failures", summary.known_failures},
          {"surprise-passes", summary.surprise_passes},
          {"noticed", summary.noticed},
          {"not-noticed", summary.not_noticed}};
}

void add_run(Json& json, SuiteRun const& run) {
  json["implementation"] = run.implementation;
  json["complete"] = run.is_complete;
  if (run.shard.count > 1) {
    json["shard"] = run.shard.name();
    json["cases-in-all-shards"] = run.cases_in_all_shards;
  }
  json["summary"] = json_of(run.summary());
  Json& cases = json["cases"] = Json::array();
  for (Entry const& entry : run.entries) cases.push_back(json_of(entry));
}

std::string text_at(Json const& json, char const* key) { return json.at(key).get<std::string>(); }

template <class Value>
Value known(std::optional<Value> value, Json const& json, char const* key) {
  if (!value) throw InputError(fmt::format("the {} '{}' is unknown", key, text_at(json, key)));
  return *value;
}

Entry entry_of(Json const& json) {
  return {.tried = {.name = text_at(json, "case"),
                    .source = {.text = json.value("program", "")},
                    .language = language_named(text_at(json, "language")),
                    .description = text_at(json, "description"),
                    .section = text_at(json, "section"),
                    .input = json.value("input", ""),
                    .expect = {known(expected_verdict_named(text_at(json, "verdict")), json, "verdict"),
                               json.value("expected-outputs", std::vector<std::string>{}),
                               json.value("expected-rule", ""), json.value("expected-line", 0)}},
          .trial = {known(result_named(text_at(json, "result")), json, "result"),
                    text_at(json, "detail"),
                    {.output = json.value("output", "")}},
          .is_listed = json.contains("known-failure"),
          .why_listed = json.value("known-failure", "")};
}

SuiteRun run_of(Json const& json) {
  SuiteRun run{.implementation = text_at(json, "implementation"),
               .is_complete = json.value("complete", true),
               .shard = shard_named(json.value("shard", "1/1")),
               .cases_in_all_shards = json.value("cases-in-all-shards", std::size_t{0})};
  for (Json const& entry : json.at("cases")) run.entries.push_back(entry_of(entry));
  return run;
}

// Gives what `read` makes of a report, and names the file in any error.
template <class Read>
auto from_report(Source const& report, Read read) try {
  if (report.text.empty()) throw InputError("it is empty, so the run that was to write it did not end");
  Json const json = Json::parse(report.text, [](int depth, Json::parse_event_t /*event*/, Json& /*read*/) {
    constexpr int deepest = 32;  // copying a value recurs
    if (depth > deepest) throw InputError("this is not one of Elab's reports: it is nested too deep");
    return true;
  });
  if (int const format = json.at("format").get<int>(); format != 1)
    throw InputError(fmt::format("format {} is unknown; the newest that this Elab reads is 1", format));
  return read(json);
} catch (Json::exception const& error) {
  std::string_view const message = error.what();
  throw InputError(
      fmt::format("{}: this is not one of Elab's reports:{}", report.name, message.substr(message.find(']') + 1)));
} catch (InputError const& error) {
  throw InputError(fmt::format("{}: {}", report.name, error.what()));
}

}  // namespace

std::string json_report(SuiteRun const& run) { return json_report({&run, 1}); }

std::string json_report(std::span<SuiteRun const> runs) {
  Json report{{"format", 1}, {"command", "conform"}};
  if (runs.size() == 1) {
    add_run(report, runs.front());
  } else {
    Summary all;
    for (SuiteRun const& run : runs)
      for (Entry const& entry : run.entries) all.add(entry);
    report["summary"] = json_of(all);
    for (SuiteRun const& run : runs) add_run(report["runs"].emplace_back(), run);
  }
  return report.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

std::string command_of_report(Source const& report) {
  return from_report(report, [](Json const& json) {
    if (!json.contains("summary")) throw InputError("this is a report on one program, not on a run of many");
    return json.value("command", "conform");
  });
}

std::vector<SuiteRun> runs_of_report(Source const& report) {
  return from_report(report, [](Json const& json) {
    std::vector<SuiteRun> runs;
    if (!json.contains("runs"))
      runs.push_back(run_of(json));
    else
      for (Json const& run : json.at("runs")) runs.push_back(run_of(run));
    return runs;
  });
}

void read_first_finding(std::string const& path, Observation& observed) try {
  Json const finding = Json::parse(std::ifstream(path)).at("findings").at(0);
  observed.rule = finding.at("rule").get<std::string>();
  observed.line = finding.at("line").get<int>();
} catch (Json::exception const&) {
  observed.rule.clear();  // a case that expects a finding then fails
}

}  // namespace elab::conformance
