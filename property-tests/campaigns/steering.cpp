// A term is avoided if several reduced programs with one symptom use it, and programs at large use it less.
#include "property-tests/campaigns/steering.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "property-tests/campaigns/candidates.hpp"
#include "property-tests/campaigns/fingerprint.hpp"
#include "support/text/input_error.hpp"

namespace elab::property_tests {
namespace {

constexpr std::size_t most_rounds = 10;
constexpr std::size_t least_members = 3;
constexpr std::size_t sample_count = 64;
constexpr int lines_of_a_sample = 8;

}  // namespace

void Steering::learn(std::vector<Record> const& round) {
  std::size_t failed = 0;
  for (Record const& record : round) {
    // What happens to an illegal program hides nothing, for it has nothing else to show.
    if (record.is_near_miss) continue;
    if (is_failure(record.symptom.result)) {
      ++failed;
      if (!campaign_.reduces(record.symptom, record.program)) continue;
      failures_.push_back({record.symptom, terms_in(campaign_, record.program)});
    }
    ++unexplained_scouts_;
  }
  if (samples_.empty() && failures_.size() >= least_members) take_samples();
  while (std::optional<std::string> const term = likeliest_need()) {
    if (!can_do_without(*term)) {
      indispensable_.insert(*term);
      continue;
    }
    avoided_.push_back(*term);
    unexplained_scouts_ -= std::erase_if(failures_, [&](Failure const& one) { return one.uses.contains(*term); });
  }
  is_scouting_ = ++rounds_ < most_rounds && failed * 4 >= round.size();
}

// Once the scouting is over, one program in eight may use one of the terms again, so that none goes quite untested.
std::vector<std::string> Steering::avoided_by(std::uint64_t number) const {
  std::vector<std::string> terms = avoided_;
  std::uint64_t const draw = fingerprint(std::to_string(number) + " draws") >> 32U;
  if (!is_scouting_ && !terms.empty() && draw % 8 == 0)
    terms.erase(terms.begin() + static_cast<std::ptrdiff_t>(draw / 8 % terms.size()));
  return terms;
}

std::optional<std::string> Steering::likeliest_need() const {
  std::map<std::tuple<std::string, conformance::Result, std::string>, std::size_t> groups;
  for (Failure const& failure : failures_)
    for (std::string const& term : failure.uses)
      if (!indispensable_.contains(term)) ++groups[{term, failure.symptom.result, failure.symptom.gist}];
  std::optional<std::string> likeliest;
  std::size_t best_score = 0;
  for (auto const& [group, members] : groups) {
    std::string const& term = std::get<0>(group);
    std::size_t const with = samples_with(term);
    bool const is_common = members >= least_members && members * 10 >= unexplained_scouts_;
    // To avoid it must save at least half as many programs as it changes.
    bool const pays = 2 * members * sample_count >= with * unexplained_scouts_;
    std::size_t const score = members * (sample_count + 1 - with);
    if (!is_common || !pays || score <= best_score) continue;
    likeliest = term;
    best_score = score;
  }
  return likeliest;
}

std::size_t Steering::samples_with(std::string const& term) const {
  return static_cast<std::size_t>(
      std::ranges::count_if(samples_, [&](Terms const& uses) { return uses.contains(term); }));
}

// A mutant that uses an avoided term is discarded, so enough others must be left.
bool Steering::can_do_without(std::string const& term) const try {
  std::vector<std::string> terms = avoided_;
  terms.push_back(term);
  auto const is_free = [&](Terms const& uses) { return std::ranges::find_first_of(terms, uses) == terms.end(); };
  if (campaign_.breeding) return static_cast<std::size_t>(std::ranges::count_if(samples_, is_free)) * 4 >= sample_count;
  for (std::uint64_t seed = 1; seed <= 4; ++seed)
    if (!is_free(terms_in(campaign_, generate(without(campaign_.recipe, terms), seed).text))) return false;
  return true;
} catch (InputError const&) {
  return false;
}

void Steering::take_samples() {
  Recipe brief = campaign_.recipe;
  if (brief.lines == 0 || brief.lines > lines_of_a_sample) brief.lines = lines_of_a_sample;
  for (std::uint64_t seed = 1; seed <= sample_count; ++seed)
    samples_.push_back(terms_in(
        campaign_, campaign_.breeding ? mutant_of(*campaign_.breeding, seed).text : generate(brief, seed).text));
}

}  // namespace elab::property_tests
