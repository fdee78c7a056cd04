// Picks the chooser for an order, and words the warnings of races.
#include "reference-interp/order.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <memory>

#include "reference-interp/machine/merging/conflicts.hpp"

namespace elab {
namespace {

using machine::Action;
using machine::Site;

std::string_view name_of(Site const& site) {
  switch (site.kind) {
    case Action::Kind::access: return "use of an indicator";
    case Action::Kind::ascription: return "ascription";
    case Action::Kind::dereferencing: return "dereferencing";
    case Action::Kind::selection: return "use of a flexible name's bounds";
    case Action::Kind::assignment: return "assignment";
    case Action::Kind::jump: return "jump";
    case Action::Kind::transput: return "transput";
    default: return "semaphore operation";
  }
}

// Semaphores are there to be contested, and an interruption has a finding of its own.
bool is_race(machine::Conflict const& conflict) {
  return !conflict.is_synchronized && conflict.later.kind != Action::Kind::interruption &&
         !(conflict.earlier.is_on_semaphore() && conflict.later.is_on_semaphore());
}

Finding warning_of(machine::Conflict const& race, Language language) {
  return {Severity::warning,
          "race",
          language == Language::algol68 ? "2.1.4.2.e" : "",
          race.later.at,
          fmt::format("this {} is collateral with an action that it conflicts with, so their order may matter",
                      name_of(race.later)),
          {{race.earlier.at, fmt::format("the other is this {}", name_of(race.earlier))}}};
}

// By the places of the two actions, so that there is one for each pair.
using Warnings = std::map<std::pair<std::uint32_t, std::uint32_t>, Finding>;

void elaborate_by(machine::Chooser& order, oracle::Elaborate const& elaborate, machine::Setting setting,
                  Language language, Warnings* warnings) {
  machine::FindingConflicts finding(order, [&](machine::Conflict const& conflict) {
    Warnings::key_type const places = std::minmax(conflict.earlier.at.begin, conflict.later.at.begin);
    if (is_race(conflict) && !warnings->contains(places)) warnings->emplace(places, warning_of(conflict, language));
  });
  setting.chooser = warnings != nullptr ? &finding : &order;
  elaborate(setting);
}

void elaborate_in(Order const& order, oracle::Elaborate const& elaborate, machine::Setting const& setting,
                  Language language, Warnings* warnings) {
  auto const by = [&](machine::Chooser&& chooser) { elaborate_by(chooser, elaborate, setting, language, warnings); };
  switch (order.kind) {
    case Order::Kind::left: return warnings != nullptr ? by(machine::LeftToRight()) : elaborate(setting);
    case Order::Kind::right: return by(machine::RightToLeft());
    case Order::Kind::random: return by(machine::AtRandom(setting.seed));
    case Order::Kind::schedule: break;
  }
  machine::Replay replay(order.schedule);
  try {
    elaborate_by(replay, elaborate, setting, language, warnings);
  } catch (UndefinedAt const&) {
    replay.require_all_taken();
    throw;
  }
  replay.require_all_taken();
}

}  // namespace

Outcome oracle::run(Source source, Language language, machine::Setting const& setting, Order const& order) {
  return run(std::move(source), language, setting, order, [](Sources const& /*sources*/) {});
}

Outcome oracle::run(Source source, Language language, machine::Setting const& setting, Order const& order,
                    std::function<void(Sources const&)> const& prepare) {
  Warnings warnings;
  Outcome outcome = run_by(
      std::move(source), language, setting.profile,
      [&](Elaborate const& elaborate, Sources const& sources) {
        prepare(sources);
        elaborate_in(order, elaborate, setting, language, order.warns_of_races ? &warnings : nullptr);
      },
      setting.limits);
  for (auto& [places, warning] : warnings) outcome.findings.push_back(std::move(warning));
  auto const rest = outcome.findings.begin() + (outcome.verdict == Verdict::defined ? 0 : 1);
  std::stable_sort(rest, outcome.findings.end(),
                   [](Finding const& a, Finding const& b) { return a.span.begin < b.span.begin; });
  return outcome;
}

}  // namespace elab
