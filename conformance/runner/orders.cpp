// Explores the orders of a case that an implementation seems to fail.
#include "conformance/runner/orders.hpp"

#include <algorithm>

#include "conformance/cases/texts.hpp"
#include "reference-interp/exploration.hpp"
#include "reference-interp/string_host.hpp"

namespace elab::conformance {
namespace {

// There is no bound on time, so that the result is the same on every machine.
constexpr Limits limits_of_orders{.steps = 100'000, .memory = std::size_t{256} << 20U};
constexpr Bounds bounds_of_orders{.runs = 500};

}  // namespace

Excuse excuse_by_order(Case const& tried, Observation const& observed) {
  using End = Observation::End;
  if (observed.end != End::completed && observed.end != End::stopped) return Excuse::none;
  StringHost host(tried.input);
  Exploration const found = oracle::explore(
      tried.source, tried.language,
      {.profile = profile_of(tried), .limits = limits_of_orders, .host = host, .arguments = tried.arguments},
      bounds_of_orders);
  std::vector<std::string> const permitted = found.permitted_outputs();
  // What the case expects is from the definition. Elab may add to it only if it finds that too.
  if (std::ranges::none_of(permitted, [&](auto const& output) { return is_among(output, tried.expect.outputs); }))
    return Excuse::none;
  if (observed.end == End::completed && is_among(observed.output, permitted)) return Excuse::another_order;
  return found.verdict == Verdict::undefined ? Excuse::undefined_order : Excuse::none;
}

}  // namespace elab::conformance
