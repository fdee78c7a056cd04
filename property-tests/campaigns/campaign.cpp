#include "property-tests/campaigns/campaign.hpp"

#include <fmt/core.h>

#include <chrono>
#include <filesystem>
#include <mutex>
#include <stdexcept>
#include <thread>

#include "property-tests/campaigns/candidates.hpp"
#include "property-tests/campaigns/fingerprint.hpp"
#include "property-tests/campaigns/journal.hpp"
#include "support/text/input_error.hpp"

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
        next_(campaign.shard.index - 1) {
    end_.report.implementation = comparison.implementation.name;
    end_.report.options = fmt::format("{} --near-misses {} --seed {}", options_of_programs(campaign),
                                      campaign.near_misses, campaign.first_seed);
    end_.report.shard = campaign.shard;
    end_.report.version = version();
    end_.folder = folder_;
  }

  CampaignEnd finish() && {
    {
      std::vector<std::jthread> workers;
      while (workers.size() < campaign_.jobs) workers.emplace_back([this] { work(); });
    }
    if (failure_) std::rethrow_exception(failure_);
    return std::move(end_);
  }

 private:
  void work() try {
    while (std::optional<std::uint64_t> const number = next_number()) {
      Record const record = record_for(*number);
      std::scoped_lock const lock(mutex_);
      journal_.add(record);
      end_.report.add(record, campaign_.faults);
      progress_(end_.report);
    }
  } catch (Interrupted const&) {
    return;
  } catch (...) {
    std::scoped_lock const lock(mutex_);
    if (!failure_) failure_ = std::current_exception();
  }

  std::optional<std::uint64_t> next_number() {
    std::scoped_lock const lock(mutex_);
    for (; campaign_.count == 0 || next_ < campaign_.count; ++end_.resumed) {
      std::uint64_t const number = campaign_.first_seed + next_;
      Record const* const earlier = journal_.find(number);
      if (earlier == nullptr && must_stop()) break;
      next_ += campaign_.shard.count;
      if (earlier == nullptr) return number;
      end_.report.add(*earlier, campaign_.faults);
    }
    return {};
  }

  [[nodiscard]] bool must_stop() const {
    std::chrono::duration<double> const spent = std::chrono::steady_clock::now() - started_;
    if (campaign_.fails_fast && end_.report.failed() > end_.report.known_failures()) return true;
    return failure_ || comparison_.caps.must_stop() || (campaign_.seconds != 0 && spent.count() >= campaign_.seconds);
  }

  [[nodiscard]] Record record_for(std::uint64_t number) const {
    Record record{.number = number, .seed = number};
    bool const wants_near_miss = number % 100 * 37 % 100 < campaign_.near_misses;
    try {
      while (!try_program(candidate_for(campaign_, record.seed, wants_near_miss, record.discarded.size()), record)) {
        if (record.discarded.size() == most_discards)
          throw InputError(fmt::format("{} programs in a row were discarded; of the last, {}", most_discards,
                                       record.discarded.back()));
        record.seed += seed_stride;
      }
    } catch (std::logic_error const& fault) {
      throw std::logic_error(fmt::format("{} ({}{})", fault.what(),
                                         stamp_of_options(options_of_programs(campaign_), record.seed),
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
    if (std::optional<Disagreement> const found = disagreement_in(trial, *ruling.tried))
      save(is_to_be_reduced(*found) ? comparison.reduced(*found) : *found, candidate.stamp, record);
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

  [[nodiscard]] bool is_to_be_reduced(Disagreement const& found) const {
    if (campaign_.reduces_known) return true;
    Fault const* const fault = fault_behind(found.symptom, found.tried.source.text, campaign_.faults);
    return fault == nullptr || !fault->has.empty() || fault->says.empty();
  }

  void save(Disagreement reduced, std::string const& stamp, Record& record) const {
    if (comparison_.caps.must_stop()) throw Interrupted{};
    record.symptom = reduced.symptom;
    record.detail = reduced.detail;
    record.program = reduced.tried.source.text;
    record.path = fmt::format("{}/{}-{}{}", folder_, name_of(record.symptom.result), record.seed,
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
  std::uint64_t next_;
  std::exception_ptr failure_;
};

}  // namespace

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
