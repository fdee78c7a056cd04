// Writes and reads the records and groups of a campaign, key by key.
#include "property-tests/campaigns/json.hpp"

#include <nlohmann/json.hpp>

#include "support/text/input_error.hpp"

namespace elab::property_tests {
namespace {

using Json = nlohmann::ordered_json;

std::string dumped(Json const& json, int indentation) {
  return json.dump(indentation, ' ', false, Json::error_handler_t::replace) + "\n";
}

Json json_of(Record const& record) {
  Json json{{"number", record.number}, {"seed", record.seed}, {"result", name_of(record.symptom.result)}};
  if (record.is_near_miss) json["near-miss"] = true;
  if (!record.discarded.empty()) json["discarded"] = record.discarded;
  if (!record.avoided.empty()) json["avoided"] = record.avoided;
  if (is_failure(record.symptom.result))
    json.update(
        {{"gist", record.symptom.gist}, {"detail", record.detail}, {"program", record.program}, {"case", record.path}});
  return json;
}

Record record_from(Json const& json) {
  auto const result = conformance::result_named(json.at("result").get<std::string>());
  if (!result) throw InputError("there is no result " + json.at("result").dump());
  return {json.at("number"),
          json.at("seed"),
          json.value("discarded", std::vector<std::string>{}),
          json.value("near-miss", false),
          {*result, json.value("gist", "")},
          json.value("detail", ""),
          json.value("program", ""),
          json.value("case", ""),
          json.value("avoided", std::vector<std::string>{})};
}

}  // namespace

std::string json_report(Report const& report) {
  Json groups = Json::array();
  for (Group const* const group : report.largest_first())
    groups.push_back({{"name", group->name},
                      {"known", group->is_known},
                      {"seeds", group->seeds},
                      {"shortest", json_of(group->shortest)}});
  return dumped({{"format", 1},
                 {"command", "fuzz"},
                 {"implementation", report.implementation},
                 {"elab-version", report.version},
                 {"options", report.options},
                 {"shard", report.shard.name()},
                 {"summary",
                  {{"total", report.total()},
                   {"passed", report.passed},
                   {"failed", report.failed()},
                   {"inconclusive", report.inconclusive},
                   {"known-failures", report.known_failures()},
                   {"discarded", report.discarded}}},
                 {"avoided", report.avoided},
                 {"groups", groups}},
                2);
}

Report report_of(Source const& json) try {
  Json const whole = Json::parse(json.text);
  if (whole.at("format") != 1) throw InputError(json.name + ": this version of Elab reads only reports of format 1");
  Report report{whole.at("implementation"), whole.at("options"), conformance::shard_named(whole.at("shard")),
                whole.at("summary").at("passed"), whole.at("summary").at("discarded")};
  report.inconclusive = whole.at("summary").value("inconclusive", std::uint64_t{0});
  report.version = whole.value("elab-version", "");
  report.avoided = whole.value("avoided", std::vector<std::string>{});
  for (Json const& group : whole.at("groups"))
    report.groups.push_back(
        {group.at("name"), group.at("known"), group.at("seeds"), record_from(group.at("shortest"))});
  return report;
} catch (Json::exception const& error) {
  throw InputError(json.name + " is no report of fuzz: " + error.what());
}

std::string journal_line(Record const& record) { return dumped(json_of(record), -1); }

std::optional<Record> record_of(std::string const& line) try {
  return record_from(Json::parse(line));
} catch (Json::exception const&) {
  return {};
}

}  // namespace elab::property_tests
