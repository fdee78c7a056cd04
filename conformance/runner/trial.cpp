// The rules of fairness: what is blamed, and what is credited.
#include "conformance/runner/trial.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>

#include "conformance/cases/texts.hpp"
#include "conformance/cases/vocabulary.hpp"
#include "conformance/runner/orders.hpp"
#include "conformance/runner/own_profile.hpp"
#include "conformance/runner/plan.hpp"
#include "conformance/runner/presentation.hpp"
#include "conformance/runner/wrong_line.hpp"
#include "support/text/input_error.hpp"

namespace elab::conformance {
namespace {

using End = Observation::End;

// An oracle shows by the rule that it names why it rejects a program.
bool needs_twin(Case const& tried, Implementation const& implementation) {
  return tried.expect.verdict == Verdict::illegal && !implementation.is_oracle;
}

// No source of Elan-1 says that these faults must be found; docs/spec-mapping/elan-semantics.md has the decisions.
bool is_only_the_projects_rule(std::string const& rule) {
  constexpr std::string_view rules[] = {"elan.ambiguous-call",       "elan.circular-synonym", "elan.circular-type",
                                        "elan.denotation-too-large", "elan.field-twice",      "elan.text-item-code"};
  return std::ranges::find(rules, rule) != std::end(rules);
}

Trial by_output(Expectation const& expect, Observation const& observed) {
  // A case says so when it finds that an implementation has chosen to lack what it is about.
  constexpr std::string_view giving_up = "inconclusive: ";
  bool const is_expected = is_among(observed.output, expect.outputs);
  if (is_expected && observed.output.starts_with(giving_up))
    return {Result::inconclusive, std::string(without_final_line_ends(observed.output).substr(giving_up.size()))};
  if (is_expected || expect.outputs.empty()) return {Result::pass};
  return {Result::wrong_output, difference(observed.output, expect.outputs.front()) +
                                    (expect.outputs.size() > 1 ? " or another permitted output" : "")};
}

Trial by_finding(Expectation const& expect, Observation const& observed) {
  if (!expect.rule.empty() && observed.rule != expect.rule)
    return {Result::wrong_finding, fmt::format("found '{}', not '{}'", observed.rule, expect.rule)};
  if (expect.line != 0 && observed.line != expect.line)
    return {Result::wrong_finding, fmt::format("found it on line {}, not {}", observed.line, expect.line)};
  return by_output(expect, observed);
}

// No implementation is blamed for doing what the case says, nor for doing what its profile says. But one that departs
// from the definition by a named feature gets no credit for it.
Trial by_demand(Demand const& demand, Case const& tried, Observation const& observed, bool is_oracle) {
  Trial trial = classify(tried.expect, observed, is_oracle);
  if (!trial.is_failure()) return trial;
  trial = classify(demand.expect, observed, is_oracle);
  trial.demanded = demand.expect;
  if (trial.is_failure()) return trial;
  if (demand.is_departure) trial.result = Result::inconclusive;
  trial.detail = demand.is_departure ? "it departs from the definition here, as its profile says" : "under its profile";
  return trial;
}

void allow_any_order(Case const& tried, Trial& trial) {
  if (tried.expect.verdict != Verdict::defined || !trial.is_failure()) return;
  Excuse const excuse = excuse_by_order(tried, trial.observed);
  if (excuse == Excuse::none) return;
  trial.result = excuse == Excuse::another_order ? Result::pass : Result::inconclusive;
  trial.detail = excuse == Excuse::another_order ? "by another order of elaboration"
                                                 : "the program is undefined in another order of elaboration";
}

// A flood of output would otherwise be kept for each case, and written to each report.
void drop_excess(Trial& trial, Expectation const& expect) {
  constexpr std::size_t margin = 4096;
  std::size_t longest = 0;
  for (std::string const& output : expect.outputs) longest = std::max(longest, output.size());
  trial.detail = clipped(trial.detail, margin);
  trial.observed.output = clipped(trial.observed.output, longest + margin);
  trial.observed.remark = clipped(trial.observed.remark, margin);
  for (std::string* const text : {&trial.observed.last_command.output, &trial.observed.last_command.errors})
    std::string().swap(*text);
}

Trial skipped(Case const& tried, std::string reason) {
  Presentation plain = plain_presentation_of(tried);
  return {.detail = std::move(reason), .program = std::move(plain.program), .first_line = plain.first_line};
}

Case twin_or_simplest(Case const& tried) {
  std::optional<Case> twin = twin_of(tried);
  if (twin && twin->expect.verdict == Verdict::illegal)
    throw InputError(fmt::format("{}: its twin must be legal, but {} is illegal", tried.source.name, tried.twin));
  return twin ? std::move(*twin) : simplest_case(tried.language);
}

}  // namespace

Trial classify(Expectation const& expect, Observation const& observed, bool is_oracle) {
  Verdict const verdict = expect.verdict;
  End const end = observed.end;
  // The definition permits anything once it is left, even to see that coming, so only an oracle can fail here.
  if (verdict == Verdict::undefined && !is_oracle)
    return {Result::inconclusive, end == End::stopped    ? noticed_detail
                                  : end == End::rejected ? "rejected before it was run"
                                                         : not_noticed_detail};
  if (end == End::rejected && verdict != Verdict::illegal) return {Result::rejects_legal, observed.remark};
  if (end == End::rejected) return is_oracle ? by_finding(expect, observed) : Trial{Result::pass};
  if ((end == End::stopped && verdict == Verdict::undefined) || (end == End::limited && verdict == Verdict::limit))
    return by_finding(expect, observed);
  if (end == End::crashed) return {Result::crash, observed.remark};
  if (end == End::timed_out || end == End::limited) return {Result::time_out, observed.remark};
  if (end == End::flooded && !observed.is_of_run) return {Result::crash, "said more than the cap on output"};
  if (verdict == Verdict::illegal && !is_oracle && is_only_the_projects_rule(expect.rule))
    return {Result::inconclusive, "it is accepted, and the definition does not say that it must be rejected"};
  if (verdict == Verdict::illegal) return {Result::accepts_illegal};
  if (end == End::flooded) return {Result::wrong_output, "printed more than the cap on output"};
  if (end == End::stopped) return {Result::run_time_error, observed.remark};
  if (verdict != Verdict::defined) return {Result::wrong_finding, "completed the elaboration"};
  return by_output(expect, observed);
}

bool can_be_tried(Case const& tried, Implementation const& implementation) {
  return plan_for(tried, implementation).obstacle.empty() &&
         (!needs_twin(tried, implementation) || can_be_tried(twin_or_simplest(tried), implementation));
}

Trial try_alone(Case const& tried, Implementation const& implementation, Caps const& caps) {
  auto [features, presentation, demand, obstacle] = plan_for(tried, implementation);
  if (!obstacle.empty()) return skipped(tried, std::move(obstacle));
  Case sent = tried;
  if (!presentation.keeps_lines) sent.expect.line = 0;
  Case to_run = sent;
  if (demand) to_run.expect = demand->expect;  // so that it is run, though the case be illegal
  auto const start = std::chrono::steady_clock::now();
  Observation observed = observe(to_run, presentation.files, implementation, caps);
  std::chrono::duration<double> const spent = std::chrono::steady_clock::now() - start;

  if (fills_lines(implementation)) {
    drop_filling(observed.output);
    std::ranges::for_each(sent.expect.outputs, drop_filling);
    if (demand) std::ranges::for_each(demand->expect.outputs, drop_filling);
  }
  Trial trial = demand ? by_demand(*demand, sent, observed, implementation.is_oracle)
                       : classify(sent.expect, observed, implementation.is_oracle);
  trial.observed = std::move(observed);
  if (!implementation.is_oracle && !demand) allow_any_order(tried, trial);
  trial.program = std::move(presentation.program);
  trial.first_line = presentation.first_line;
  trial.features.assign(features.begin(), features.end());
  trial.seconds = spent.count();
  drop_excess(trial, to_run.expect);
  return trial;
}

Trial try_case(Case const& tried, Implementation const& implementation, Caps const& caps,
               std::function<Trial(Case const&)> const& try_legal) {
  if (!needs_twin(tried, implementation) || !plan_for(tried, implementation).obstacle.empty())
    return try_alone(tried, implementation, caps);
  Case const twin = twin_or_simplest(tried);
  Trial const of_twin = try_legal ? try_legal(twin) : try_alone(twin, implementation, caps);
  if (of_twin.result == Result::skipped) return skipped(tried, "its legal twin is skipped: " + of_twin.detail);
  Trial trial = try_alone(tried, implementation, caps);
  if (trial.result == Result::pass && !trial.demanded && !of_twin.observed.is_taken) {
    trial.result = Result::inconclusive;
    trial.detail = "it is rejected, but its legal twin is not accepted either: " + twin.name;
  }
  return trial;
}

}  // namespace elab::conformance
