// Takes each seed in turn through the referee, the implementation and the reducer, and records what came of it.
#include "property-tests/campaigns/campaign.hpp"

#include <fmt/core.h>

#include <chrono>
#include <filesystem>
#include <limits>
#include <mutex>
#include <stdexcept>
#include <thread>

#include "property-tests/campaigns/candidates.hpp"
#include "property-tests/campaigns/fingerprint.hpp"
#include "property-tests/campaigns/journal.hpp"
#include "property-tests/campaigns/steering.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests {
namespace {

using conformance::Result;

// A discarded program's place is taken by that of a seed this much higher, so that shards need not confer.
constexpr std::uint64_t seed_stride = 1'000'000'000'000;
constexpr std::size_t most_discards = 100;

// Named after all that decides a record, so that no campaign takes over those of another.
std::string make_folder(Campaign const& campaign, conformance::Implementation const& implementation) {
  std::string const identity =
      fmt::format("{} {} {:x} {:x}", identity_of_programs(campaign), campaign.near_misses, fingerprint(implementation),
                  campaign.recipe.profile ? fingerprint(*campaign.recipe.profile) : 0);
  std::string folder =
      fmt::format("{}/{}-{:08x}", campaign.out, name_of(campaign.recipe.language), fingerprint(identity) >> 32U);
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) throw InputError(fmt::format("cannot make the folder {}: {}", folder, error.message()));
  return folder;
}

class Run {
 public:
  Run(Campaign const& campaign, Comparison const& comparison, std::function<void(Report const&)> const& progress)
      : campaign_(campaign),
        comparison_(comparison),
        progress_(progress),
        folder_(make_folder(campaign, comparison.implementation)),
        journal_(folder_ + "/journal.jsonl"),
        steering_(campaign) {
    end_.report.implementation = comparison.implementation.name;
    end_.report.options =
        fmt::format("{} --near-misses {} --seed {}{}", options_of_programs(campaign), campaign.near_misses,
                    campaign.first_seed, campaign.steers ? "" : " --no-steering");
    end_.report.shard = campaign.shard;
    end_.report.version = version();
    end_.folder = folder_;
  }

  CampaignEnd finish() && {
    constexpr std::uint64_t round = Steering::scouts_in_a_round;
    // A round is left to its shards if no program of this one follows it.
    while (steering_.is_scouting() && (campaign_.count == 0 || first_own_from(next_ + round) < campaign_.count)) {
      scouts_.emplace();
      try_until(next_ + round);
      if (scouts_->size() < round) return std::move(end_);
      steering_.learn(*scouts_);
      end_.report.avoided = steering_.avoided();
    }
    scouts_.reset();
    try_until(campaign_.count == 0 ? std::numeric_limits<std::uint64_t>::max() : campaign_.count);
    return std::move(end_);
  }

 private:
  // A place counts the programs before one, in all the shards.
  [[nodiscard]] std::uint64_t first_own_from(std::uint64_t place) const {
    std::uint64_t const shards = campaign_.shard.count;
    return place + (campaign_.shard.index - 1 + shards - place % shards) % shards;
  }

  void try_until(std::uint64_t end) {
    {
      std::vector<std::jthread> workers;
      while (workers.size() < campaign_.jobs) workers.emplace_back([this, end] { work(end); });
    }
    if (failure_) std::rethrow_exception(failure_);
  }

  void work(std::uint64_t end) try {
    while (std::optional<std::uint64_t> const number = next_number(end)) {
      Record const record = record_for(*number);
      std::scoped_lock const lock(mutex_);
      journal_.add(record);
      take(record);
      progress_(end_.report);
    }
  } catch (Interrupted const&) {
    return;
  } catch (...) {
    std::scoped_lock const lock(mutex_);
    if (!failure_) failure_ = std::current_exception();
  }

  std::optional<std::uint64_t> next_number(std::uint64_t end) {
    std::scoped_lock const lock(mutex_);
    for (;;) {
      if (!scouts_) next_ = first_own_from(next_);
      if (next_ >= end) return {};
      std::uint64_t const number = campaign_.first_seed + next_;
      Record const* const earlier = journal_.find(number, steering_.avoided_by(number));
      if (earlier == nullptr && must_stop()) return {};
      ++next_;
      if (earlier == nullptr) return number;
      if (take(*earlier)) ++end_.resumed;
    }
  }

  // False for a scout of another shard, which only that shard reports.
  bool take(Record const& record) {
    if (scouts_) scouts_->push_back(record);
    std::uint64_t const place = record.number - campaign_.first_seed;
    if (first_own_from(place) != place) return false;
    end_.report.add(record, campaign_.faults);
    return true;
  }

  [[nodiscard]] bool must_stop() const {
    std::chrono::duration<double> const spent = std::chrono::steady_clock::now() - started_;
    if (campaign_.fails_fast && end_.report.failed() > end_.report.known_failures()) return true;
    return failure_ || comparison_.caps.must_stop() || (campaign_.seconds != 0 && spent.count() >= campaign_.seconds);
  }

  [[nodiscard]] Record record_for(std::uint64_t number) const {
    Record record{.number = number, .seed = number, .avoided = steering_.avoided_by(number)};
    bool const wants_near_miss = number % 100 * 37 % 100 < campaign_.near_misses;
    try {
      while (!try_program(candidate_for(campaign_, record, wants_near_miss), record)) {
        if (record.discarded.size() == most_discards)
          throw InputError(fmt::format("{} programs in a row were discarded; of the last, {}", most_discards,
                                       record.discarded.back()));
        record.seed += seed_stride;
      }
    } catch (std::logic_error const& fault) {
      std::string const options =
          campaign_.breeding ? options_of_programs(campaign_) : without(campaign_.recipe, record.avoided).options();
      throw std::logic_error(fmt::format("{} ({}{})", fault.what(), stamp_of_options(options, record.seed),
                                         wants_near_miss && !campaign_.breeding ? " --near-miss" : ""));
    }
    return record;
  }

  // False if the program is discarded.
  bool try_program(Candidate const& candidate, Record& record) const {
    std::optional<Comparison> with_input;
    if (!candidate.input.empty()) with_input.emplace(comparison_).referee.set_input(candidate.input);
    Comparison const& comparison = with_input ? *with_input : comparison_;
    Ruling const ruling = ruling_on(candidate, comparison.referee);
    if (!ruling.tried) {
      record.discarded.push_back(ruling.objection);
      return false;
    }
    record.is_near_miss = ruling.tried->expect.verdict == Verdict::illegal;
    conformance::Trial trial = comparison.trial_of(*ruling.tried);
    if (trial.result == Result::pass && record.is_near_miss) weigh_rejection(trial, *ruling.tried, candidate);
    if (trial.result == Result::skipped) {
      record.discarded.push_back(trial.detail);
      return false;
    }
    record.symptom.result = trial.result;
    if (std::optional<Disagreement> const found = comparison.disagreement_in(trial, *ruling.tried))
      save(campaign_.reduces(found->symptom, found->tried.source.text) ? comparison.reduced(*found) : *found,
           candidate.stamp, record);
    return true;
  }

  // The rejection of a near miss earns credit only if the program without its fault is accepted.
  void weigh_rejection(conformance::Trial& trial, conformance::Case twin, Candidate const& candidate) const {
    if (comparison_.implementation.is_oracle) return;
    twin.source.text = candidate.twin();
    twin.expect = {};
    conformance::Trial const of_twin = comparison_.trial_of(twin);
    if (of_twin.result == Result::skipped)
      trial = of_twin;
    else if (!of_twin.observed.is_taken)
      trial.result = Result::inconclusive;
  }

  void save(Disagreement reduced, std::string const& stamp, Record& record) const {
    if (comparison_.caps.must_stop()) throw Interrupted{};
    record.symptom = reduced.symptom;
    record.detail = reduced.detail;
    record.program = reduced.tried.source.text;
    // A campaign from another first seed shares the folder, and may have steered this seed in another way.
    std::string const way =
        record.avoided.empty() ? "" : fmt::format("-{:06x}", fingerprint(joined(record.avoided)) >> 40U);
    record.path = fmt::format("{}/{}-{}{}{}", folder_, name_of(record.symptom.result), record.seed, way,
                              extension_of(campaign_.recipe.language));
    if (Fault const* const fault = fault_behind(record.symptom, record.program, campaign_.faults))
      reduced.tried.section = fault->section;
    write_file(record.path, case_text(reduced, "reduced from " + stamp));
  }

  Campaign const& campaign_;
  Comparison const& comparison_;
  std::function<void(Report const&)> const& progress_;
  std::string const folder_;
  std::chrono::steady_clock::time_point const started_ = std::chrono::steady_clock::now();
  std::mutex mutex_;  // for all below
  CampaignEnd end_;
  Journal journal_;
  Steering steering_;                          // changes only while no job runs
  std::optional<std::vector<Record>> scouts_;  // of the round that is under way, if one is
  std::uint64_t next_ = 0;                     // a place
  std::exception_ptr failure_;
};

}  // namespace

bool Campaign::reduces(Symptom const& symptom, std::string const& program) const {
  if (reduces_known) return true;
  Fault const* const fault = fault_behind(symptom, program, faults);
  return fault == nullptr || !fault->has.empty() || fault->says.empty();
}

CampaignEnd run_campaign(Campaign const& campaign, Comparison const& comparison,
                         std::function<void(Report const&)> const& progress) {
  conformance::Implementation const& implementation = comparison.implementation;
  std::string const& profile = comparison.referee.profile().name();
  if (!implementation.has_language(campaign.recipe.language) || !implementation.takes_cases_of(profile))
    throw InputError(fmt::format(
        "{} cannot be given the programs: {}", implementation.name,
        implementation.takes_cases_of(profile) ? "they are in another language" : "it needs the profile " + profile));
  return Run(campaign, comparison, progress).finish();
}

}  // namespace elab::property_tests
