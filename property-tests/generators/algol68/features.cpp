// The features that a generated ALGOL 68 program may have, and the percentage of programs that have each.
// The first draws of a seed go to them in this order, so a change here can change every program.
#include "property-tests/generators/algol68/program.hpp"

namespace elab::property_tests::algol68 {
namespace {

// clang-format off
constexpr Feature all_features[] = {
    // Modes.
    {"reals", 40}, {"complex-numbers", 20}, {"bits", 20}, {"bytes", 10}, {"strings", 50}, {"long-modes", 25},
    {"structures", 65}, {"rows", 70}, {"flexible-rows", 45}, {"dimensions", 45}, {"lower-bounds", 50},
    {"empty-rows", 25}, {"rows-within-rows", 50}, {"unions", 50}, {"nested-unions", 50}, {"united-void", 35},
    {"united-rows", 50}, {"unravelled-unions", 25}, {"names", 60}, {"routine-values", 45}, {"recursive-modes", 30},
    {"equivalent-modes", 45}, {"flexible-parts", 30}, {"strings-spelt-out", 20}, {"rows-of-flexible-names", 30},
    {"longest-bits", 45},
    // Declarations.
    {"mode-declarations", 55}, {"computed-bounds", 35}, {"heap", 50}, {"routines", 70}, {"recursion", 50},
    {"operators", 40}, {"operator-symbols", 40}, {"operator-plans", 35}, {"hidden-operators", 25},
    {"hidden-identifiers", 40}, {"hidden-counters", 30}, {"ascribed-rows", 35},
    // Clauses.
    {"loops", 70}, {"jumps", 40}, {"jumps-from-units", 50}, {"procedured-jumps", 50}, {"completers", 30},
    {"united-specifications", 50}, {"collateral-clauses", 25}, {"parallel-clauses", 5}, {"vacuums", 35},
    {"vacuums-of-rows", 50}, {"skips", 25},
    // Coercions.
    {"balancing", 50}, {"balanced-unions", 30}, {"weak-balancing", 35}, {"soft-balancing", 35}, {"coercion-chains", 40},
    {"widening", 60}, {"widened-bits", 15}, {"rowing", 50}, {"rowed-names", 40}, {"voiding", 40},
    {"chains-to-characters", 100},
    // Units.
    {"trimmers", 60}, {"overlapping-slices", 40}, {"multiple-selection", 40}, {"multiple-selection-of-rows", 40},
    {"parts-of-clauses", 45}, {"identity-relations", 40}, {"copies", 60}, {"counted-units", 40},
    // The prelude.
    {"negative-modulus", 30}, {"negative-long-integers", 65}, {"zero-powers", 40}, {"large-integers", 50},
    {"functions", 20}, {"packing", 50}, {"negative-repetition", 40}, {"conversions", 25}, {"narrow-conversions", 50},
    {"shortest-fixed", 40}, {"formats", 20}, {"longest-signs", 50},
    {"insertions-after-i-frames", 50}, {"enquiries", 25}, {"random-numbers", 10}, {"long-powers", 60},
    {"long-bits-operations", 60}, {"shortened-bytes", 50}, {"long-general-patterns", 50}, {"bits-remainders", 100},
    // Edges of values and of shapes, and books.
    {"edges-of-values", 90}, {"long-edges", 70}, {"short-edges", 15}, {"long-limits", 60}, {"longest-sizes", 55},
    {"huge-reals", 60}, {"null-characters", 40}, {"shifted-out-bits", 60}, {"whole-width-shifts", 70},
    {"long-complex-negation", 60}, {"binary-past-the-end", 60},
    {"edges-of-shape", 60}, {"deep-nests", 30}, {"loops-to-max-int", 60}, {"books", 50}, {"stand-back-scripts", 40},
    {"spaced-numerals", 40}, {"bad-numerals", 60}, {"mixed-lines", 80}, {"formatless-layout", 70},
    {"symbols-in-strings", 70}, {"prelude-routines-as-values", 70}, {"ladders", 50}, {"edges-of-slices", 40},
    {"flat-rows", 60}, {"bounds-near-max-int", 25}, {"edges-of-formats", 50}, {"value-errors", 60},
    {"insertions-in-patterns", 60}, {"suppressed-frames", 50}, {"empty-replicators", 40}, {"format-collections", 70},
    {"copied-files", 60}, {"seeded-random", 100}, {"nonlocal-ranges", 70}, {"spaced-denotations", 40},
    // Representations.
    {"brief-clauses", 60}, {"round-brackets", 15}, {"rare-symbols", 30}, {"spaced-tags", 15},
    {"digits-in-bold-words", 3},
    {"pragments", 15},
    // Kinds of near miss.
    {"meek-skips", 100}, {"related-operators", 100}, {"transient-comparisons", 100},
    {"jumps-to-identifiers", 100}, {"digits-beyond-radix", 100}, {"voided-nihils", 100},
    {"comments-in-pictures", 100},
    // Extensions of the syntax and the modes.
    {"bare-series", 30, true}, {"trailing-semicolon", 20, true}, {"underscores", 20, true}, {"downto", 60, true},
    {"until", 60, true}, {"conditional-functions", 60, true}, {"assertions", 40, true}, {"word-synonyms", 30, true},
    {"two-points", 20, true}, {"lengthening", 60, true}, {"whole-union-specification", 40, true},
    {"single-unit-case", 40, true}, {"partial-parametrization", 50, true}, {"formal-flex", 20, true},
    {"formal-bounds", 80, true}, {"definitions-in-turn", 50, true}, {"flexible-for-fixed", 40, true},
    {"operators-not-hidden", 40, true}, {"precision-pragmat", 20, true}, {"modules", 100, true}, {"postludes", 100},
    // Extensions of the prelude.
    {"character-routines", 40, true}, {"string-routines", 50, true}, {"regular-expressions", 35, true},
    {"not-equal-symbols", 30, true}, {"exclusive-or", 40, true}, {"real-exponents", 40, true},
    {"bits-operators", 50, true}, {"elems", 40, true}, {"pseudo-operators", 60, true}, {"number-enquiries", 30, true},
    {"real-functions", 50, true}, {"complex-functions", 40, true}, {"tausworthe-random", 30, true},
    {"evaluate", 25, true}, {"resource-enquiries", 25, true}, {"program-environment", 20, true}};
// clang-format on

}  // namespace

std::span<Feature const> features() { return all_features; }

}  // namespace elab::property_tests::algol68
