// The features of the generator of ALGOL N, and its account of what is in scope and of how many steps a body takes.
#include "property-tests/generators/algoln/generator.hpp"

#include <algorithm>
#include <utility>

#include "property-tests/generators/algoln/program.hpp"

namespace elab::property_tests::algoln {
namespace {

constexpr Feature all_features[] = {
    // Those of conformance/cases/uses/algoln.toml.
    {"mark-declarations", 90},
    {"several-marks", 75},
    {"priority-lists", 85},
    {"redeclared-marks", 65},
    {"form-declarations", 95},
    {"procedures", 95},
    {"recursion", 60},
    {"routine-parameters", 60},
    {"routine-results", 50},
    {"assigned-parameters", 70},
    {"assigned-procedures", 60},
    {"unbracketed-expressions", 50},
    {"code-calls", 50},
    {"jumps", 65},
    {"arrays", 80},
    {"array-bounds", 75},
    {"lwb-and-upb", 70},
    {"structures", 70},
    {"composite-assignments", 85},
    {"references", 65},
    {"real-modifiers", 65},
    {"precision-modifiers", 40},
    {"length-modifiers", 55},
    {"while-loops", 60},
    {"for-loops", 75},
    {"powers", 50},
    {"div-and-mod", 95},
    {"bits-operations", 75},
    {"concatenation", 75},
    {"string-order", 60},
    {"size", 60},
    {"abs", 70},
    {"floor", 70},
    {"sqrt", 40},
    {"exp", 40},
    {"ln", 40},
    {"sin", 40},
    {"cos", 40},
    {"arctan", 40},
    // The generator's own.
    {"priorities", 100},
    {"texts", 80},
    {"long-bits", 55},
    {"functions", 90},
    {"actions", 80},
    {"blocks", 90},
    {"hidden-names", 60},
    {"hidden-forms", 65},
    {"samples", 60},
    {"numerical-choices", 40},
    {"bodies-typed-last", 80, true},
    // Other names for some of the above, which the generator of algorithms uses.
    {"rows", 100},
    {"records", 100},
    {"operators", 100},
    {"loops", 100},
    {"exits", 100},
    {"refinements", 100}};

// Turning off the second name of a pair turns off the first too.
constexpr std::pair<std::string_view, std::string_view> other_names[] = {
    {"arrays", "rows"},       {"structures", "records"}, {"form-declarations", "operators"}, {"for-loops", "loops"},
    {"while-loops", "loops"}, {"jumps", "exits"},        {"blocks", "refinements"}};

}  // namespace

std::span<Feature const> features() { return all_features; }

Generator::Generator(Choices& choices) : choices_(choices), marks_(standard_marks().begin(), standard_marks().end()) {
  make_shapes();
}

bool Generator::has(std::string_view feature) const {
  return choices_.has(feature) && std::ranges::all_of(other_names, [&](auto const& names) {
           return names.first != feature || choices_.has(names.second);
         });
}

void Generator::leave(Scope scope) {
  marks_.resize(scope.marks);
  variables_.resize(scope.variables);
  routines_.resize(scope.routines);
  labels_.resize(scope.labels);
}

// A body is kept cheap enough to be called.
bool Generator::affords(int steps) const {
  return !body_.is_value && body_.repeats * steps <= (body_.number == 0 ? 1500 : 60);
}

Phrase Generator::repeated(int times, std::function<Phrase()> const& make) {
  int const outer = body_.repeats;
  body_.repeats *= std::max(times, 1);
  Phrase made = make();
  body_.repeats = outer;
  return made;
}

}  // namespace elab::property_tests::algoln
