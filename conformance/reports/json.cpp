// Writes runs as JSON, and reads those of any release.
#include "conformance/reports/json.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "conformance/reports/causes.hpp"
#include "support/text/input_error.hpp"

namespace elab::conformance {
namespace {

using Json = nlohmann::ordered_json;

std::vector<std::string> names_of(std::vector<Result> const& results) {
  std::vector<std::string> names;
  for (Result const result : results) names.emplace_back(name_of(result));
  return names;
}

// Only a shard has times, for the JUnit report of `merge`. So two whole runs with the same results give the same file.
Json json_of(Entry const& entry, bool is_of_shard) {
  Case const& tried = entry.tried;
  Trial const& trial = entry.trial;
  Json json{{"case", tried.name},
            {"file", tried.source.name},
            {"language", name_of(tried.language)},
            {"section", tried.section},
            {"description", tried.description},
            {"verdict", name_of(tried.expect.verdict)},
            {"result", name_of(trial.result)},
            {"standing", entry.standing()},
            {"detail", trial.detail},
            {"features", trial.features},
            {"program", trial.program},
            {"first-line", trial.first_line}};
  if (is_of_shard) json["seconds"] = trial.seconds;
  if (entry.listed) {
    json["known-failure"] = entry.listed->why;
    json["known-results"] = names_of(entry.listed->results);
  }
  if (trial.is_failure()) {
    json["input"] = tried.input;
    if (!tried.arguments.empty()) json["arguments"] = tried.arguments;
    json["expected-rule"] = tried.expect.rule;
    json["expected-line"] = tried.expect.line;
    json["expected-outputs"] = tried.expect.outputs;
    json["output"] = trial.observed.output;
  }
  return json;
}

Json filters_of(SuiteRun const& run) {
  Selection const& selection = run.selection;
  return {{"paths", run.paths},
          {"lang", selection.languages},
          {"section", selection.sections},
          {"feature", selection.features},
          {"verdict", selection.verdicts},
          {"case", selection.names}};
}

Json json_of(Cause const& cause) {
  Json names = Json::array();
  for (Entry const* const failure : cause.failures) names.push_back(failure->tried.name);
  return {{"cause", cause.title}, {"cases", std::move(names)}};
}

Json json_of(Summary const& summary) {
  return {{"total", summary.total},
          {"passed", summary.passed},
          {"failed", summary.failed},
          {"inconclusive", summary.inconclusive},
          {"skipped", summary.skipped},
          {"known-failures", summary.known_failures},
          {"changed-failures", summary.changed_failures},
          {"surprise-passes", summary.surprise_passes},
          {"noticed", summary.noticed},
          {"not-noticed", summary.not_noticed}};
}

void add_run(Json& json, SuiteRun const& run) {
  json["implementation"] = run.implementation;
  json["elab-version"] = run.version;
  json["filters"] = filters_of(run);
  json["complete"] = run.is_complete;
  if (run.shard.count > 1) {
    json["shard"] = run.shard.name();
    json["cases-in-all-shards"] = run.cases_in_all_shards;
  }
  json["summary"] = json_of(run.summary());
  Json& causes = json["causes"] = Json::array();
  for (Cause const& cause : causes_of(run)) causes.push_back(json_of(cause));
  Json& cases = json["cases"] = Json::array();
  for (Entry const& entry : run.entries) cases.push_back(json_of(entry, run.shard.count > 1));
}

std::string text_at(Json const& json, char const* key) { return json.at(key).get<std::string>(); }

std::vector<std::string> texts_at(Json const& json, char const* key) {
  return json.value(key, std::vector<std::string>{});
}

template <class Value>
Value known(std::optional<Value> (*named)(std::string_view), std::string const& name, char const* what) {
  if (std::optional<Value> const value = named(name)) return *value;
  throw InputError(fmt::format("the {} '{}' is unknown", what, name));
}

// These are filled in a member at a time, because GCC 12 destroys members twice if a nested initializer throws.
Trial trial_of(Json const& json) {
  Trial trial;
  trial.result = known(result_named, text_at(json, "result"), "result");
  trial.detail = text_at(json, "detail");
  trial.observed.output = json.value("output", "");
  trial.program = json.value("program", "");
  trial.first_line = json.value("first-line", 1);
  trial.features = texts_at(json, "features");
  trial.seconds = json.value("seconds", 0.0);
  // Release 0.2.0 counted an undefined case as a pass.
  if (trial.result == Result::pass && (trial.detail == noticed_detail || trial.detail == not_noticed_detail))
    trial.result = Result::inconclusive;
  return trial;
}

Entry entry_of(Json const& json) {
  Entry entry;
  Case& tried = entry.tried;
  tried.name = text_at(json, "case");
  tried.source.name = json.value("file", tried.name);
  tried.language = language_named(text_at(json, "language"));
  tried.description = text_at(json, "description");
  tried.section = text_at(json, "section");
  tried.input = json.value("input", "");
  tried.expect.verdict = known(expected_verdict_named, text_at(json, "verdict"), "verdict");
  tried.expect.outputs = texts_at(json, "expected-outputs");
  tried.expect.rule = json.value("expected-rule", "");
  tried.expect.line = json.value("expected-line", 0);
  entry.trial = trial_of(json);
  if (!json.contains("known-failure")) return entry;
  entry.listed = {text_at(json, "known-failure")};
  for (std::string const& name : texts_at(json, "known-results"))
    entry.listed->results.push_back(known(result_named, name, "result"));
  return entry;
}

SuiteRun run_of(Json const& json) {
  Json const filters = json.value("filters", Json::object());
  SuiteRun run;
  run.implementation = text_at(json, "implementation");
  run.is_complete = json.value("complete", true);
  run.shard = shard_named(json.value("shard", "1/1"));
  run.cases_in_all_shards = json.value("cases-in-all-shards", std::size_t{0});
  run.version = json.value("elab-version", "");
  run.selection = {texts_at(filters, "lang"), texts_at(filters, "section"), texts_at(filters, "feature"),
                   texts_at(filters, "verdict"), texts_at(filters, "case")};
  run.paths = texts_at(filters, "paths");
  for (Json const& entry : json.at("cases")) run.entries.push_back(entry_of(entry));
  return run;
}

// Copying a value recurs. The parser could count the depth, but would then take quadratic time.
void require_shallow(std::string_view text) {
  constexpr int deepest = 32;
  int depth = 0;
  bool is_in_string = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    char const c = text[at];
    if (c == '\\') ++at;
    is_in_string = is_in_string != (c == '"');
    if (!is_in_string) depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
    if (depth > deepest) throw InputError("this is not one of Elab's reports: it is nested too deep");
  }
}

// Gives what `read` makes of a report, and names the file in any error.
template <class Read>
auto from_report(Source const& report, Read read) try {
  if (report.text.empty()) throw InputError("it is empty, so the run that was to write it did not end");
  require_shallow(report.text);
  Json const json = Json::parse(report.text);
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

}  // namespace elab::conformance
