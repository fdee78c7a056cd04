// Makes the phrases that print a value of any mode, and those that try conversion routines and formats.
#include "property-tests/generators/algol68/generator.hpp"
#include "support/text/words.hpp"

// Nothing is printed whose layout depends on an implementation's widths, or whose digits depend on its rounding.
namespace elab::property_tests::algol68 {
namespace {

std::string line_of(std::string const& items) { return fill("print ((#, newline))", {items}); }

std::string quarters(Unit const& real, int size) {
  return fill("whole (ROUND (# * #), 0)", {real.at(7), integer(4, size)});
}

// What to give `print` for a value that needs no clause to take it apart.
std::optional<std::string> item(Unit const& unit, Mode const* mode) {
  if (mode->is_complex())
    return fill("#, \"i\", #", {quarters(monadic("RE", unit), mode->size), quarters(monadic("IM", unit), mode->size)});
  switch (mode->kind) {
    case Kind::boolean:
    case Kind::character: return unit.text;
    case Kind::integral: return fill("whole (#, 0)", {unit});
    case Kind::real: return quarters(unit, mode->size);
    case Kind::bits: return fill("whole (#, 0)", {monadic("ABS", unit)});
    case Kind::bytes: return dyadic(integer(2), "ELEM", 7, unit).text;
    default: return {};
  }
}

std::string show_fields(Generator& g, Unit const& unit, Mode const* mode, Context const& context, int links) {
  std::vector<std::string> phrases;
  for (std::size_t field = 0; field < mode->parts.size(); ++field) {
    Unit const selection{fill("# OF #", {mode->selectors[field], unit.at(level::secondary)}), level::secondary};
    phrases.push_back(show(g, selection, mode->parts[field], context, links));
  }
  return fill("(#)", {listed(phrases, ";")});
}

std::string show_elements(Generator& g, Unit const& unit, Mode const* mode, Context const& context, int links) {
  std::string const row = unit.at(level::primary);
  int const dimension = g.choices.between(1, static_cast<int>(mode->bounds.size()));
  std::string const bounds = fill("whole (#2LWB #1, 0), \":\", whole (#2UPB #1, 0)",
                                  {row, dimension == 1 ? "" : std::to_string(dimension) + " "});
  Mode const* const element = mode->tail();
  // RR 10.3.2.3: print straightens rows, but what stands in for it by `puts` does not.
  if ((element->is(Kind::character) || element->is(Kind::boolean)) && !g.choices.profile_has("posix-prelude") &&
      g.choices.chance(70))
    return line_of(fill("#, #", {bounds, row}));
  std::vector<std::string> subscripts;
  while (subscripts.size() < mode->bounds.size()) subscripts.push_back(g.new_tag("k"));
  std::string text = show(g, {fill("#[#]", {row, joined(subscripts)})}, element, context, links);
  for (std::size_t index = subscripts.size(); index > 0; --index)
    text = fill("FOR #1 FROM #2LWB #3 TO #2UPB #3\nDO #4\nOD",
                {subscripts[index - 1], index == 1 ? "" : std::to_string(index) + " ", row, text});
  return mode->is_flexible || g.choices.chance(50) ? fill("(#;\n #)", {line_of(bounds), text}) : text;
}

std::string show_mood(Generator& g, Unit const& unit, Mode const* mode, Context const& context, int links) {
  std::vector<std::string> parts;
  for (Mode const* const mood : mode->parts) {
    std::string const tag = g.new_tag("m");
    parts.push_back(mood->is(Kind::void_) ? "(VOID): print ((\"empty\", newline))"
                                          : fill("(# #):\n  #", {declarer(g, mood, Victal::formal, context), tag,
                                                                 show(g, {tag}, mood, context, links)}));
  }
  return fill("CASE #\nIN #\nOUT print ((\"no mood\", newline))\nESAC", {unit, listed(parts)});
}

std::string show_link(Generator& g, Unit const& unit, Mode const* mode, Context const& context, int links) {
  std::string const test = fill("# IS NIL", {cast(g, mode, unit, context)});
  if (links == 0) return line_of(test);
  return conditional(g, test, line_of("\"nil\""), show(g, unit, mode->tail(), context, links - 1));
}

std::string show_yield(Generator& g, Unit const& unit, Mode const* mode, Context const& context, int links) {
  if (mode->tail()->is(Kind::void_)) return "SKIP";
  if (mode->is_parameterless()) return show(g, unit, mode->tail(), context, links);
  Context const inner = context.range().at_most(0).yielding(context.depth, true);
  Unit const call{fill("# (#)", {unit.at(level::primary), actual_parameters(g, mode, inner)})};
  if (item(call, mode->tail())) return show(g, call, mode->tail(), context, links);
  std::string const tag = g.new_tag("y");
  return fill("(# # = #;\n #)", {declarer(g, mode->tail(), Victal::formal, context), tag, call,
                                 show(g, {tag}, mode->tail(), inner, links)});
}

// A real that is never half way between two that could be printed.
std::string off_ties(Generator& g, int size, Context const& context) {
  return fill("# + #", {meek(g, g.modes.plain(Kind::real, size), context).at(6), sized(size, "0.01")});
}

// RR 10.3.4: a picture, and a value that it can hold.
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
    default:
      return {choices.chance("insertions-after-i-frames", 50) ? "-d.dsi\"j\"-d.d" : "+d.2dsi+d.2d",
              dyadic(signed_below(10), "I", 9, signed_below(10)).text};
  }
}

}  // namespace

std::string show(Generator& g, Unit const& unit, Mode const* mode, Context const& context, int links) {
  if (std::optional<std::string> const items = item(unit, mode)) return line_of(*items);
  switch (mode->kind) {
    case Kind::structure: return show_fields(g, unit, mode, context, links);
    case Kind::rows: return show_elements(g, unit, mode, context, links);
    case Kind::union_: return show_mood(g, unit, mode, context, links);
    case Kind::procedure: return show_yield(g, unit, mode, context, links);
    default:
      return mode->may_be_nil() ? show_link(g, unit, mode, context, links)
                                : show(g, unit, mode->tail(), context, links);
  }
}

std::string show(Generator& g, Property const& identifier, Context const& context) {
  return show(g, {identifier.name}, identifier.is_not_nil ? identifier.mode->tail() : identifier.mode, context, 1);
}

// RR 10.3.2.1. The widths are those for which the routines are defined and their printed text is not disputed.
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
