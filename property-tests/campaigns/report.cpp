#include "property-tests/campaigns/report.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "property-tests/reduction/edits.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests {
namespace {

// The words that tell one reduced program from another: those in capitals, but for the commonest and the generator's.
std::string constructs_of(std::string const& program) {
  std::set<std::string> words;
  for (Stretch const symbol : symbols_of(program)) {
    std::string const word = symbol.of(program);
    for (char const* const telling :
         {"CASE",  "COMPL", "EXIT", "FLEX", "GOTO",   "HEAP",   "LONG",   "MOD",   "MODE",   "OF",
          "OP",    "OVER",  "PAR",  "PROC", "REF",    "STRING", "STRUCT", "UNION", "DO",     "BITS",
          "BYTES", "LEAVE", "REP",  "ROW",  "SELECT", "TYPE",   "fixed",  "float", "printf", "["})
      if (word == telling) words.insert(word);
  }
  return joined({words.begin(), words.end()}, " ");
}

std::string name_by_likeness(Record const& record) {
  std::string const name(name_of(record.symptom.result));
  std::string const constructs = record.is_near_miss ? "" : constructs_of(record.program);
  return name + (record.symptom.gist.empty() ? "" : ": " + record.symptom.gist) +
         (constructs.empty() ? "" : ", with " + constructs);
}

void join(std::vector<Group>& groups, Group const& group) {
  auto const place = std::ranges::lower_bound(groups, group.name, {}, &Group::name);
  if (place == groups.end() || place->name != group.name) {
    groups.insert(place, group);
    return;
  }
  for (std::uint64_t const seed : group.seeds) place->seeds.insert(std::ranges::upper_bound(place->seeds, seed), seed);
  auto const rank = [](Record const& record) { return std::pair(record.program.size(), record.seed); };
  if (rank(group.shortest) < rank(place->shortest)) place->shortest = group.shortest;
}

}  // namespace

void Report::add(Record const& record, std::vector<Fault> const& faults) {
  discarded += record.discarded.size();
  if (record.symptom.result == conformance::Result::pass) {
    ++passed;
    return;
  }
  Fault const* const fault = fault_behind(record.symptom, record.program, faults);
  join(groups, {fault != nullptr ? fault->name : name_by_likeness(record), fault != nullptr, {record.seed}, record});
}

std::uint64_t Report::failed() const {
  std::uint64_t count = 0;
  for (Group const& group : groups) count += group.seeds.size();
  return count;
}

std::uint64_t Report::known_failures() const {
  std::uint64_t count = 0;
  for (Group const& group : groups) count += group.is_known ? group.seeds.size() : 0;
  return count;
}

std::string Report::text() const {
  std::string text;
  for (bool const is_known : {true, false})
    for (Group const& group : groups)
      if (group.is_known == is_known)
        text += fmt::format("{} {:5}  {}\n             {}\n", is_known ? "known" : "NEW  ", group.seeds.size(),
                            group.name, group.shortest.path);
  return text + fmt::format("{}: {} program{}, {} passed, {} failed ({} known), {} more discarded\n", implementation,
                            passed + failed(), passed + failed() == 1 ? "" : "s", passed, failed(), known_failures(),
                            discarded);
}

Report merged(std::vector<Report> const& shards) {
  Report whole{shards.front().implementation, shards.front().options};
  std::vector<conformance::Shard> parts;
  for (Report const& shard : shards) {
    if (shard.implementation != whole.implementation || shard.options != whole.options)
      throw InputError(fmt::format("these are reports of two campaigns: {} with {}, and {} with {}",
                                   whole.implementation, whole.options, shard.implementation, shard.options));
    parts.push_back(shard.shard);
    whole.passed += shard.passed;
    whole.discarded += shard.discarded;
    for (Group const& group : shard.groups) join(whole.groups, group);
  }
  require_all_shards(parts, "the campaign against " + whole.implementation);
  return whole;
}

}  // namespace elab::property_tests
