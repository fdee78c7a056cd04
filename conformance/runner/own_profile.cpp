// Asks the oracle again, under the implementation's profile.
#include "conformance/runner/own_profile.hpp"

#include <fmt/core.h>

#include "conformance/cases/texts.hpp"
#include "reference-interp/exploration.hpp"
#include "reference-interp/string_host.hpp"
#include "support/profiles/features.hpp"

namespace elab::conformance {
namespace {

// There is no bound on time, so that the result is the same on every machine.
constexpr Limits limits_under_profile{.steps = 10'000'000, .memory = std::size_t{256} << 20U};
constexpr Bounds bounds_under_profile{.runs = 200};

Profile standard_with_features_of(Profile const& own, Case const& tried) {
  Profile profile = profile_of(tried);
  for (Feature const& feature : features())
    if (own.has(feature.name)) profile.add_feature(feature.name);
  return profile;
}

}  // namespace

bool is_as_expected(Case const& tried, Profile const& profile) {
  StringHost host(tried.input);
  if (oracle::run(tried.source, tried.language,
                  {.profile = profile, .limits = limits_under_profile, .host = host, .arguments = tried.arguments})
          .verdict != tried.expect.verdict)
    return false;
  return tried.expect.verdict != Verdict::defined || tried.expect.outputs.empty() ||
         is_among(host.output(), tried.expect.outputs);
}

std::optional<Demand> demand_under(Profile own, Case const& tried) {
  own.set("algol68.stropping", std::string());  // the case is converted only afterwards
  if (is_as_expected(tried, own)) return std::nullopt;
  // An exploration is made by the literal interpreter, on whose word alone an implementation may be blamed.
  StringHost host(tried.input);
  Exploration const found =
      oracle::explore(tried.source, tried.language,
                      {.profile = own, .limits = limits_under_profile, .host = host, .arguments = tried.arguments},
                      bounds_under_profile);
  Demand demand{{.outputs = found.permitted_outputs()}, !is_as_expected(tried, standard_with_features_of(own, tried))};
  if (tried.expect.verdict == Verdict::undefined)
    demand.obstacle = "it has another outcome under the implementation's profile";
  else if (found.verdict == Verdict::illegal || found.verdict == Verdict::undefined)
    demand.obstacle = fmt::format("it is {} under the implementation's profile", name_of(found.verdict));
  else if (demand.expect.outputs.empty())
    demand.obstacle = "Elab reaches a limit of its own under the implementation's profile";
  return demand;
}

}  // namespace elab::conformance
