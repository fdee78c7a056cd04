// RR 8: makes denotations. Integers are small, and reals are multiples of a quarter, as the formulas need them.
#include "property-tests/generators/algol68/generator.hpp"

namespace elab::property_tests::algol68 {

Unit integer(int value, int size) {
  if (value < 0) return {"-" + integer(-value, size).text, level::monadic};
  return {size == 0 ? std::to_string(value) : "LONG " + integer(value, size - 1).text};
}

std::optional<Unit> denotation(Generator& g, Mode const* mode) {
  Choices& choices = g.choices;
  auto const letters = [&](int count) {
    std::string text = "\"";
    for (; count > 0; --count) text += static_cast<char>(choices.between('a', 'h'));
    return text + '"';
  };
  std::string const longs = mode->size == 0 ? "" : sized(mode->size - 1, "LONG ");
  switch (mode->kind) {
    case Kind::boolean: return Unit{choices.chance(50) ? "TRUE" : "FALSE"};
    case Kind::character: return Unit{letters(1)};
    case Kind::integral:
      return integer(
          choices.chance(70) ? choices.between(0, 9) : choices.between(may_be_negative(g, mode) ? -99 : 0, 999),
          mode->size);
    case Kind::real:
      return Unit{fill(
          "###", {longs, choices.between(0, 40), choices.one_of({".0", ".25", ".5", ".75", "e1", ".5e+1", "50e-2"})})};
    case Kind::bits:
      return Unit{longs + std::string(choices.one_of({"2r0", "2r1011", "4r321", "8r777", "16r2a", "16r3f0"}))};
    case Kind::bytes: return Unit{fill("# (#)", {sized(mode->size, "bytes pack"), letters(3)})};
    default: break;
  }
  if (!mode->is_string() || choices.chance(15)) return {};
  return Unit{letters(choices.chance(15) ? 0 : choices.between(2, 4))};
}

}  // namespace elab::property_tests::algol68
