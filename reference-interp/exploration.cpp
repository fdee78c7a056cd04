// Gives each run of a search the same input, and gathers the outcomes that differ.
#include "reference-interp/exploration.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <map>

#include "reference-interp/machine/merging/search.hpp"
#include "support/stacks/reused_reservations.hpp"

namespace elab {
namespace {

using machine::Shortfall;

constexpr std::size_t most_output = std::size_t{16} << 20U;  // of all outcomes together

// Reads the real input only as far as some run does, and keeps it for the others.
class RepeatingHost final : public machine::Host {
 public:
  explicit RepeatingHost(machine::Host& real) : real_(real) {}

  std::size_t read(std::span<char> buffer) override {
    if (already_read_ == input_.size() && !is_at_end_) {
      std::size_t const count = real_.read(buffer);
      is_at_end_ = count == 0;
      input_.append(buffer.data(), count);
    }
    std::size_t const count = input_.copy(buffer.data(), buffer.size(), already_read_);
    already_read_ += count;
    return count;
  }
  void write(std::string_view text) override {
    if (is_full()) return;
    output_ += text;
    if (is_full())
      limit_reached("output", {}, fmt::format("the outcomes have more than {} MiB of output", most_output >> 20U));
  }
  void write_error(std::string_view /*text*/) override {}
  [[nodiscard]] std::string allowed_folder() const override { return {}; }

  void start_again() {
    already_read_ = 0;
    output_.clear();
    room_ = most_output - std::min(kept_, most_output);
  }
  [[nodiscard]] std::string const& output() const { return output_; }
  void count_as_kept() { kept_ += output_.size(); }
  [[nodiscard]] bool is_full() const { return room_ < output_.size(); }

 private:
  machine::Host& real_;
  std::string input_;
  bool is_at_end_ = false;
  std::size_t already_read_ = 0;
  std::string output_;
  std::size_t kept_ = 0;
  std::size_t room_ = 0;
};

class Explorer {
 public:
  Explorer(machine::Setting const& setting, Bounds bounds, Exploration& exploration)
      : setting_(setting), bounds_(bounds), exploration_(exploration), host_(setting.host) {}

  // Gives why the set is incomplete, if it is.
  std::optional<Finding> explore(oracle::Elaborate const& elaborate) {
    ReusedReservations const reused;
    Shortfall const shortfall = machine::search_mergings(
        [&](machine::Chooser& chooser, machine::Schedule const& schedule) { run(elaborate, chooser, schedule); },
        [&] { return !is_out_of_runs() && !is_out_of_time() && !host_.is_full(); });
    if (is_out_of_time() && (shortfall != Shortfall::none || limit_)) return time_limit();
    if (limit_) return limit_;
    switch (shortfall) {
      case Shortfall::none: return std::nullopt;
      case Shortfall::stopped:
        return limit("runs",
                     fmt::format("the search needs more than {} runs; raise that with --max-runs", bounds_.runs));
      case Shortfall::actions:
        return limit("merging", fmt::format("one collateral action has more than {} actions that may conflict",
                                            machine::most_contested_actions));
      case Shortfall::answers:
        return limit("merging", fmt::format("one run has more than {} answers that the definition leaves open",
                                            machine::most_contested_actions));
      default:
        return limit("repetition",
                     "the same choices do not give the same run, as when a program asks about the collector");
    }
  }

 private:
  static Finding limit(std::string_view name, std::string message) {
    return {Severity::limit, fmt::format("limit.{}", name), "", {}, std::move(message)};
  }
  [[nodiscard]] Finding time_limit() const {
    return limit("time",
                 fmt::format("the search took more than {} s; raise that with --timeout", setting_.limits.seconds));
  }
  [[nodiscard]] double seconds_left() const {
    return setting_.limits.seconds - std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }
  [[nodiscard]] bool is_out_of_time() const { return setting_.limits.seconds > 0 && seconds_left() <= 0; }
  [[nodiscard]] bool is_out_of_runs() const { return bounds_.runs != 0 && exploration_.runs >= bounds_.runs; }

  void run(oracle::Elaborate const& elaborate, machine::Chooser& chooser, machine::Schedule const& schedule) {
    constexpr double least_seconds = 1e-9;  // zero would be no limit
    Limits limits = setting_.limits;
    if (limits.seconds > 0) limits.seconds = std::max(seconds_left(), least_seconds);
    host_.start_again();
    ++exploration_.runs;
    PermittedOutcome outcome;
    try {
      elaborate({.profile = setting_.profile,
                 .limits = limits,
                 .host = host_,
                 .seed = setting_.seed,
                 .chooser = &chooser,
                 .collects_always = setting_.collects_always,
                 .is_literal = setting_.is_literal,
                 .arguments = setting_.arguments});
    } catch (UndefinedAt const& end) {
      outcome = {.verdict = Verdict::undefined, .finding = end.finding};
    } catch (LimitReached const& end) {
      if (limit_) return;
      limit_ = is_out_of_time() ? time_limit() : end.finding;
      outcome = {.verdict = Verdict::limit, .finding = limit_};
    }
    add(std::move(outcome), schedule);
  }

  // Of the schedules that have one outcome, the shortest is kept.
  void add(PermittedOutcome outcome, machine::Schedule const& schedule) {
    outcome.output = host_.output();
    outcome.schedule = schedule.text();
    auto& outcomes = exploration_.outcomes;
    auto const [known, is_new] = known_.try_emplace({outcome.verdict, outcome.output}, outcomes.size());
    if (is_new) {
      host_.count_as_kept();
      outcomes.push_back(std::move(outcome));
    } else if (known->second != 0 && outcome.schedule.size() < outcomes[known->second].schedule.size()) {
      outcomes[known->second] = std::move(outcome);
    }
  }

  machine::Setting const& setting_;
  Bounds bounds_;
  Exploration& exploration_;
  RepeatingHost host_;
  std::map<std::pair<Verdict, std::string>, std::size_t> known_;
  std::optional<Finding> limit_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

bool is_same_fault(Finding const& a, Finding const& b) {
  return a.rule == b.rule && a.span.begin == b.span.begin && a.span.end == b.span.end;
}

}  // namespace

std::vector<std::string> Exploration::permitted_outputs() const {
  std::vector<std::string> outputs;
  for (PermittedOutcome const& outcome : outcomes)
    if (outcome.verdict == Verdict::defined) outputs.push_back(outcome.output);
  return outputs;
}

Exploration oracle::explore(Source source, Language language, machine::Setting const& setting, Bounds bounds) {
  Exploration exploration;
  std::optional<Finding> shortfall;
  static_cast<Outcome&>(exploration) = run_by(
      std::move(source), language, setting.profile,
      [&](Elaborate const& elaborate, Sources const&) {
        shortfall = Explorer(setting, bounds, exploration).explore(elaborate);
      },
      setting.limits);
  exploration.complete = exploration.verdict != Verdict::limit && !shortfall;
  std::vector<Finding> findings;
  for (PermittedOutcome const& outcome : exploration.outcomes)
    if (outcome.verdict == Verdict::undefined &&
        std::ranges::none_of(findings, [&](Finding const& known) { return is_same_fault(known, *outcome.finding); }))
      findings.push_back(*outcome.finding);
  if (shortfall) findings.push_back(*shortfall);
  if (!findings.empty())
    exploration.verdict = findings.front().severity == Severity::undefined ? Verdict::undefined : Verdict::limit;
  exploration.findings.insert(exploration.findings.begin(), findings.begin(), findings.end());
  return exploration;
}

}  // namespace elab
