// Groups disagreements by their likely cause, and merges the reports of shards.
#include "property-tests/campaigns/report.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "property-tests/reduction/edits.hpp"
#include "support/text/counted.hpp"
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
  auto const added = place->seeds.insert(place->seeds.end(), group.seeds.begin(), group.seeds.end());
  if (added != place->seeds.begin() && added != place->seeds.end() && *added < added[-1])
    std::inplace_merge(place->seeds.begin(), added, place->seeds.end());
  auto const rank = [](Record const& record) { return std::pair(record.program.size(), record.seed); };
  if (rank(group.shortest) < rank(place->shortest)) place->shortest = group.shortest;
}

}  // namespace

void Report::add(Record const& record, std::vector<Fault> const& faults) {
  discarded += record.discarded.size();
  if (!is_failure(record.symptom.result)) {
    ++(record.symptom.result == conformance::Result::pass ? passed : inconclusive);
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

std::vector<Group const*> Report::largest_first() const {
  std::vector<Group const*> sorted;
  for (Group const& group : groups) sorted.push_back(&group);
  std::ranges::stable_sort(sorted, std::greater(), [](Group const* group) { return group->seeds.size(); });
  return sorted;
}

std::string Report::text() const {
  std::string text;
  for (bool const is_known : {true, false})
    for (Group const* const group : largest_first())
      if (group->is_known == is_known)
        text += fmt::format("{} {:5}  {}\n             {}\n", is_known ? "known" : "NEW  ", group->seeds.size(),
                            group->name, group->shortest.path);
  if (!avoided.empty())
    text += fmt::format("Many failures needed these, so most later programs avoided them: {}\n", joined(avoided));
  return text + fmt::format("{}: {}, {} passed, {} failed ({} known), {}{} more discarded\n", implementation,
                            counted(total(), "program"), passed, failed(), known_failures(),
                            inconclusive != 0 ? fmt::format("{} inconclusive, ", inconclusive) : "", discarded);
}

Report merged(std::vector<Report> const& shards) {
  Report whole{.implementation = shards.front().implementation,
               .options = shards.front().options,
               .version = shards.front().version};
  std::vector<conformance::Shard> parts;
  for (Report const& shard : shards) {
    if (shard.implementation != whole.implementation || shard.options != whole.options)
      throw InputError(fmt::format("these are reports of two campaigns: {} with {}, and {} with {}",
                                   whole.implementation, whole.options, shard.implementation, shard.options));
    if (shard.version != whole.version)
      throw InputError("these reports are from two versions of Elab, whose seeds differ");
    parts.push_back(shard.shard);
    whole.passed += shard.passed;
    whole.inconclusive += shard.inconclusive;
    whole.discarded += shard.discarded;
    // A shard that ends sooner may have learnt less.
    if (shard.avoided.size() > whole.avoided.size()) whole.avoided = shard.avoided;
    for (Group const& group : shard.groups) join(whole.groups, group);
  }
  require_all_shards(parts, "the campaign against " + whole.implementation);
  return whole;
}

}  // namespace elab::property_tests
