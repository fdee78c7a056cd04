// The features of Elan's generator, and the names, keywords and refinements that all its parts ask it for.
#include "property-tests/generators/elan/generator.hpp"

#include <algorithm>

#include "property-tests/generators/elan/program.hpp"

namespace elab::property_tests::elan {
namespace {

// A feature with the name of a term in conformance/cases/uses/ means that term.
constexpr Feature all_features[] = {{"reals", 60},
                                    {"exponents", 40},
                                    {"mathematics", 40},
                                    {"real-comparisons", 70},
                                    {"negative-rounding", 50},
                                    {"negative-odd", 50},
                                    {"signed-conversions", 50},
                                    {"texts", 70},
                                    {"doubled-quotes", 25},
                                    {"character-codes", 30},
                                    {"rows", 70},
                                    {"records", 60},
                                    {"display-refinements", 40},
                                    {"synonyms", 60},
                                    {"type-synonyms", 70},
                                    {"local-synonyms", 60},
                                    {"nested-types", 80},
                                    {"abstract-types", 55},
                                    {"abstract-reals", 80},
                                    {"abstract-components", 60},
                                    {"const-left-out", 40},
                                    {"late-initializations", 50},
                                    {"functions", 80},
                                    {"actions", 70},
                                    {"operators", 50},
                                    {"variable-parameters", 80},
                                    {"generic-routines", 60},
                                    {"recursion", 50},
                                    {"routine-parameters", 50},
                                    {"global-objects", 60},
                                    {"any-order", 50},
                                    {"refinements", 80},
                                    {"routine-refinements", 70},
                                    {"variable-refinements", 70},
                                    {"named-routine-roots", 20},
                                    {"exits", 60},
                                    {"exit-values", 80},
                                    {"exit-branches", 40},
                                    {"numerical-choices", 50},
                                    {"selected-values", 80},
                                    {"choice-operands", 50},
                                    {"variable-choices", 40},
                                    {"loops", 85},
                                    {"files", 40},
                                    {"keyboard", 30},
                                    {"comments", 30},
                                    {"spaced-names", 40},
                                    {"long-keywords", 25},
                                    {"representation", 15},
                                    {"relaxed-input", 80, true},
                                    {"packets", 50, true},
                                    {"bare-procedure-names", 70, true},
                                    {"voiding", 40, true},
                                    {"expression-after-with", 50, true},
                                    {"repeated-labels", 30, true},
                                    {"recursive-types", 50, true},
                                    {"underscores-in-names", 30, true},
                                    {"digits-in-bold-names", 30, true},
                                    {"capital-exponent", 50, true},
                                    {"backslash-escapes", 40, true},
                                    {"wrapping-integers", 30, true},
                                    {"partly-defined-constants", 30, true},
                                    {"synonyms-of-synonyms", 30, true},
                                    {"nested-abstractors", 30, true},
                                    {"wide-operands", 30, true},
                                    {"closed-clauses", 30, true},
                                    {"expression-synonyms", 30, true}};

}  // namespace

std::span<Feature const> features() { return all_features; }

Context Context::without_effects() const {
  Context inner{objects, routines, {}, false, rounds};
  for (Object& object : inner.objects) object.is_variable = false;
  return inner;
}

bool Generator::allows(std::string_view term) const {
  bool const is_feature = std::ranges::count(all_features, term, &Feature::name) != 0;
  return is_feature ? choices.has(term) : choices.may_use(term);
}

std::string Generator::new_name(std::string_view stem) {
  std::string const number = std::to_string(++names);
  if (chance("underscores-in-names", 30)) return std::string(stem) + "_" + number;
  return std::string(stem) + (chance("spaced-names", 30) ? " no " : "") + number;
}

std::string Generator::new_bold_name(std::string_view stem) {
  ++names;
  return std::string(stem) + (chance("digits-in-bold-names", 50) ? std::to_string(names) : letters_for(names));
}

std::string Generator::keyword(std::string const& strict) {
  if (strict.starts_with("END") && chance("representation", 40))
    return strict == "ENDREP" && choices.chance(50) ? "PER" : "END " + strict.substr(3);
  if (!chance("long-keywords", 50)) return strict;
  return strict == "FI" ? "ENDIF" : strict.ends_with("REP") ? strict + "EAT" : strict;
}

std::string Generator::refine(std::string name, std::string const& paragraph) {
  refinements.push_back(name + ":\n" + indented(paragraph));
  return name;
}

}  // namespace elab::property_tests::elan
