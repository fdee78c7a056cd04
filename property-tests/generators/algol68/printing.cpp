// Makes the phrases that print a value of any mode.
// Nothing is printed whose layout depends on an implementation's widths, or whose digits depend on its rounding.
#include "property-tests/generators/algol68/generator.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algol68 {
namespace {

// Reals are multiples of a quarter, so four times one is an integer.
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
  // RR 10.3.2.3: print straightens rows, but the routine that replaces it for ga68 does not.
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

}  // namespace

std::string line_of(std::string const& items) { return fill("print ((#, newline))", {items}); }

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

}  // namespace elab::property_tests::algol68
