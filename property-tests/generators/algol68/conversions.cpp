// RR 10.3.2.1: makes statements that print what `whole`, `fixed` and `float` yield.
#include "property-tests/generators/algol68/generator.hpp"

namespace elab::property_tests::algol68 {
namespace {

// A real that is never half way between two that could be printed.
std::string off_ties(Generator& g, int size, Context const& context) {
  return fill("# + #", {meek(g, g.modes.plain(Kind::real, size), context).at(6), sized(size, "0.01")});
}

}  // namespace

// The widths are those for which the routines are defined and their printed text is not disputed.
Phrase conversion(Generator& g, Context const& context) {
  if (!context.is_free()) return {};
  Choices& choices = g.choices;
  int const size = some_size(g);
  int const sign = choices.chance(50) ? 1 : -1;
  int const after = choices.between(0, 3);
  Context const inner = context.operand().at_most(2);
  switch (choices.between(0, 2)) {
    case 0:
      return line_of(fill("whole (#, #)",
                          {coercend(g, g.modes.plain(Kind::integral, size), inner), sign * choices.between(2, 6)}));
    case 1: {
      int const width = choices.chance("narrow-conversions", 50) ? after + choices.between(2, 4) : after + 7;
      return line_of(fill("fixed (#, #, #)",
                          {off_ties(g, size, inner), choices.chance("shortest-fixed", 30) ? 0 : sign * width, after}));
    }
    default:
      return line_of(fill("float (#, #, #, #)", {off_ties(g, size, inner), sign * (after + choices.between(8, 9)),
                                                 after + 1, choices.chance(50) ? 2 : -2}));
  }
}

}  // namespace elab::property_tests::algol68
