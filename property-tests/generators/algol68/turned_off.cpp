// Keeps the terms that are turned off out of a program. A mode is chosen once for the whole program, so the features
// that need such a term are turned off beforehand. A phrase that uses one is just made again.
#include "property-tests/generators/algol68/turned_off.hpp"

#include <algorithm>
#include <set>
#include <string_view>

#include "conformance/cases/texts.hpp"
#include "conformance/cases/uses/algol68.hpp"
#include "support/profiles/standard.hpp"

namespace elab::property_tests::algol68 {
namespace {

struct Dependence {
  std::string_view term;
  std::string_view features;
};

// A later line may follow from an earlier one.
constexpr Dependence dependences[] = {
    {"reals", "complex functions random-numbers"},
    {"complex", "complex-numbers complex-functions"},
    {"bits", "widened-bits"},
    {"formatted-transput", "formats"},
    {"semaphores", "parallel-clauses"},
    {"operation-declarations", "operators"},
    {"routines", "routine-values"},
    {"nihils", "recursive-modes"},
    {"heap", "recursive-modes"},
    {"identity-relations", "recursive-modes"},
    {"forward-references", "recursive-modes"},
    {"structures", "recursive-modes"},
    {"mode-declarations", "recursive-modes equivalent-modes"},
    {"every-operator-symbol", "rare-symbols long-powers"},
    {"long-long-bits", "longest-bits"},
    {"comments", "pragments"},
    {"edges-of-values", "ladders edges-of-slices edges-of-formats"},
};

bool any_is_turned_off(std::set<std::string> const& terms, Choices const& choices) {
  return std::ranges::any_of(terms, [&](std::string const& term) { return !choices.may_use(term); });
}

}  // namespace

std::vector<std::string> with_dependent_features(std::vector<std::string> turned_off) {
  for (auto const& [term, features] : dependences)
    if (std::ranges::count(turned_off, term) != 0)
      for (std::string_view const feature : conformance::split(features, " ")) turned_off.emplace_back(feature);
  return turned_off;
}

bool shows_use_of_turned_off(std::string const& phrase, Choices const& choices) {
  return any_is_turned_off(conformance::algol68_uses_by_symbols(phrase, standard()), choices);
}

bool uses_turned_off(std::string const& clause, Choices const& choices) {
  return any_is_turned_off(conformance::uses_of({"clause", clause}, Language::algol68, standard()), choices);
}

}  // namespace elab::property_tests::algol68
