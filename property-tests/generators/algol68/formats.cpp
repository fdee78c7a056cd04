// RR 10.3.4: makes calls of `printf`, with values that their pictures can hold.
#include "property-tests/generators/algol68/generator.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algol68 {
namespace {

// A picture, and a value that it can hold.
struct Picture {
  std::string pattern;
  std::string value;
};

Picture picture(Generator& g, Context const& context) {
  Choices& choices = g.choices;
  int const size = choices.chance("long-modes", 20) ? 1 : 0;
  Mode const* const integral = g.modes.plain(Kind::integral, size);
  auto const below = [&](int limit) { return dyadic(meek(g, integral, context), "MOD", 7, integer(limit, size)); };
  auto const signed_below = [&](int limit) { return dyadic(below(2 * limit - 1), "-", 6, integer(limit - 1, size)); };
  auto const quarter = [&](Unit const& numerator) { return dyadic(numerator, "/", 7, integer(4, size)).text; };
  switch (choices.between(0, 9)) {
    case 0:
      return {std::string(choices.one_of({"3d", "ddd", "2zd", "zzd", "3z", "d\"-\"2d", "sd2d", "d sd d"})),
              below(1000).text};
    case 1:
      return {std::string(choices.one_of({"+3d", "-3d", "2z+d", "2z-d", "+2zd", "z-zd", "3z+d"})),
              signed_below(1000).text};
    case 2:
      return {std::string(choices.one_of({"2zd.2d", "3d.3d", "3z.dd", "3ds.2d", "2zd\"_\".2d"})), quarter(below(1000))};
    case 3:
      return {std::string(choices.one_of({"+3d.2d", "2z-d.2d", "+d.4de+d", "-d.4de-2d", "+2d.3dez+d"})),
              quarter(signed_below(1000))};
    case 4:
      return {std::string(choices.one_of({"b", "b(\"yes\", \"no\")"})), coercend(g, g.modes.boolean(), context).text};
    case 5: return {"c(\"one\", \"two\", 2\"three\")", within(g, {1, 3}, context).text};
    case 6:
      return {std::string(choices.one_of({"3a", "aaa", "asaa", "a\"-\"2a", "n(1 + 2)a"})),
              fill("\"xy\" + #", {meek(g, g.modes.plain(Kind::character), context).at(7)})};
    case 7:
      return {std::string(choices.one_of({"2r10d", "4r5d", "8r3zd", "16r3d", "16r2zd"})),
              monadic("BIN", below(1000)).text};
    case 8: {
      bool const has_point = (size == 0 || choices.has("long-general-patterns")) && choices.chance(35);
      return {fill("g(#)", {has_point ? choices.one_of({"8, 2", "-7, 2"}) : choices.one_of({"0", "5", "-5", "-2"})}),
              signed_below(1000).text};
    }
    default: {
      std::string pattern = choices.chance("insertions-after-i-frames", 50) ? "-d.dsi\"j\"-d.d" : "+d.2dsi+d.2d";
      Unit const imaginary = signed_below(10);
      return {std::move(pattern), dyadic(signed_below(10), "I", 9, imaginary).text};
    }
  }
}

}  // namespace

Phrase formatted_output(Generator& g, Context const& context) {
  if (!context.is_free()) return {};
  Choices& choices = g.choices;
  g.may_count = false;  // a value may be written twice
  std::vector<std::string> collections;
  std::vector<std::string> values;
  for (int count = choices.between(1, 3); count > 0; --count) {
    Picture const one = picture(g, context.operand().at_most(1));
    std::string text = fill("# #", {choices.one_of({"", "", "x", "2x", "\"<\"", "2\"=\"", "q"}),
                                    one.pattern + std::string(choices.one_of({"", "", " x", " \">\"", " l"}))});
    int const turns = choices.chance(25) ? 2 : 1;
    if (turns == 2) text = fill("#(#)", {choices.one_of({"2", "n(1 + 1)"}), text});
    if (choices.chance(15)) text = fill("f($#$)", {text});
    collections.push_back(text);
    values.insert(values.end(), static_cast<std::size_t>(turns), one.value);
  }
  return fill("(printf (($#$,\n  #));\n print (newline))", {joined(collections), listed(values)});
}

}  // namespace elab::property_tests::algol68
