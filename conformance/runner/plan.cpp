// The rules of fairness: what is skipped.
#include "conformance/runner/plan.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <utility>

#include "conformance/cases/assumptions.hpp"
#include "conformance/cases/sections.hpp"
#include "conformance/cases/vocabulary.hpp"
#include "grammar/algol68/files_in_text.hpp"

namespace elab::conformance {
namespace {

std::string reason_to_skip(std::set<std::string> const& features, Case const& tried,
                           Implementation const& implementation) {
  if (!implementation.has_language(tried.language)) return "it is in another language";
  if (!implementation.takes_cases_of(tried.profile)) return "it needs the profile " + tried.profile;
  for (std::string const& feature : implementation.lacks)
    if (features.contains(feature)) return "it needs " + feature;
  for (Assumption const& assumption : assumptions())
    if (implementation.profile && features.contains(std::string(assumption.name)) &&
        !assumption.holds(*implementation.profile))
      return fmt::format("it needs {}", assumption.name);
  for (std::string const& section : implementation.lacks_sections)
    if (is_within(tried.section, section)) return "it needs " + citation(tried.language, section);
  if (!tried.arguments.empty() && std::ranges::count(implementation.run, "{arguments}") == 0)
    return "it needs {arguments} in the command that runs it";
  if (tried.expect.verdict == Verdict::limit && !implementation.is_oracle) return "it shows one of Elab's own limits";
  return "";
}

// The case with the text that is sent for it.
Case as_sent(Case tried, Presentation const& presentation) {
  tried.source.text = presentation.files.front().text;
  for (std::size_t i = 1; i < presentation.files.size(); ++i)
    tried.source.text += algol68::line_that_begins(presentation.files[i].name) + presentation.files[i].text;
  return tried;
}

// No implementation is blamed for what its prologue cannot do, such as to print a structure. That can be found out if
// the prologue is a text that the implementation's profile gives a meaning.
bool is_spoilt_by_prologue(Case tried, Plan const& plan, Implementation const& implementation) {
  if (implementation.prologue.empty() || !implementation.profile || tried.language != Language::algol68) return false;
  Profile own = *implementation.profile;
  own.set("algol68.stropping", implementation.stropping);
  if (plan.demand) tried.expect = plan.demand->expect;
  if (is_as_expected(as_sent(std::move(tried), plan.presentation), own)) return false;
  Case const simplest = simplest_case(Language::algol68);
  Presentation const presentation = presentation_of(simplest, implementation);
  return presentation.obstacle.empty() && is_as_expected(as_sent(simplest, presentation), own);
}

}  // namespace

Plan plan_for(Case const& tried, Implementation const& implementation) {
  Plan plan{features_of(tried)};
  plan.obstacle = reason_to_skip(plan.features, tried, implementation);
  if (!plan.obstacle.empty()) return plan;
  plan.presentation = presentation_of(tried, implementation);
  plan.obstacle = plan.presentation.obstacle;
  if (plan.obstacle.empty() && implementation.profile && tried.profile == "standard")
    plan.demand = demand_under(*implementation.profile, tried);
  if (plan.demand) plan.obstacle = plan.demand->obstacle;
  if (plan.obstacle.empty() && is_spoilt_by_prologue(tried, plan, implementation))
    plan.obstacle = "the implementation's prologue would change its outcome";
  return plan;
}

}  // namespace elab::conformance
