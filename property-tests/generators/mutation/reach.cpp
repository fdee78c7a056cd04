// Watches a run, and notes the place in the text of each step that it begins.
#include "property-tests/generators/mutation/reach.hpp"

#include <algorithm>

#include "property-tests/reduction/idle_observer.hpp"
#include "reference-interp/oracle.hpp"
#include "reference-interp/string_host.hpp"

namespace elab::property_tests {
namespace {

struct StepPlaces final : IdleObserver {
  void begins(Branch const& /*branch*/, Step const& step) override {
    if (!step.at.is_nowhere()) places.emplace(step.at.begin - 1, step.at.end - 1);
  }

  std::set<std::pair<std::size_t, std::size_t>> places;
};

}  // namespace

Reach::Reach(std::string const& text, Language language, Profile const& profile, std::string const& input) {
  StringHost host(input);
  StepPlaces steps;
  Verdict const verdict = oracle::run({"program", text}, language,
                                      {.profile = profile, .limits = trial_limits, .host = host, .observer = &steps})
                              .verdict;
  if (verdict == Verdict::defined || verdict == Verdict::undefined) begun_ = std::move(steps.places);
}

bool Reach::has(Stretch stretch) const {
  return !begun_ || std::any_of(begun_->lower_bound({stretch.begin, 0}), begun_->lower_bound({stretch.end, 0}),
                                [&](auto const& step) { return step.second <= stretch.end; });
}

}  // namespace elab::property_tests
