// Makes a unit that yields a wanted mode, with the coercions that its position allows.
#include "property-tests/generators/algol68/generator.hpp"

namespace elab::property_tests::algol68 {
namespace {

Unit inexact(Unit unit) {
  unit.is_exact = false;
  return unit;
}

// RR 3.3.1.e. A structure of one field has no display.
Unit structure_display(Generator& g, Mode const* mode, Context const& context) {
  if (mode->parts.size() == 1) {
    std::string const tag = g.new_tag("one");
    Context const inner = context.range().yielding(context.scope, false);
    return inexact({fill("(#1 #2;\n #3 OF #2 := #4;\n #2)", {declarer(g, mode, Victal::actual, inner.at_most(0)), tag,
                                                             mode->selectors[0], strong(g, mode->tail(), inner)})});
  }
  std::vector<std::string> fields;
  for (Mode const* const field : mode->parts) fields.push_back(strong(g, field, context.aside()).text);
  return inexact({fill("(#)", {listed(fields)})});
}

bool has_vacuum(Generator& g, Mode const* rows) {
  return g.choices.has("vacuums") && (!rows->tail()->has_rows || g.choices.has("vacuums-of-rows"));
}

// RR 3.3.1.d, 6.6: a display, or one element that is rowed. Either has the lower bound 1 until it is revised.
Unit row_display(Generator& g, Mode const* mode, Context const& context) {
  if (mode->is_flexible) {
    if (has_vacuum(g, mode) && g.choices.chance(15)) return inexact({"()"});
    return strong(g, g.modes.rows(mode->tail(), new_bounds(g, mode->bounds.size())), context);
  }
  Bounds const first = mode->bounds.front();
  std::vector<Bounds> const rest(mode->bounds.begin() + 1, mode->bounds.end());
  Mode const* const element = rest.empty() ? mode->tail() : g.modes.rows(mode->tail(), rest);
  std::vector<std::string> elements;
  for (int count = first.length == 1 && g.choices.has("rowing") ? 0 : first.length; count > 0; --count)
    elements.push_back(strong(g, element, context.aside()).text);
  bool const is_padded = first.length < 2 && !(first.length == 0 ? has_vacuum(g, mode) : g.choices.has("rowing"));
  while (is_padded && elements.size() < 2) elements.push_back(strong(g, element, context.aside()).text);

  Unit unit = inexact(elements.empty() && first.length == 1 ? coercend(g, element, context.inside())
                                                            : Unit{fill("(#)", {listed(elements)})});
  if (first.lower == 1 && !is_padded) return unit;
  return {fill("#[#@ ##]", {cast(g, mode, unit, context), is_padded ? fill("1 : # ", {first.length}) : "", first.lower,
                            std::string(rest.size(), ',')})};
}

// RR 5.2.3
Unit generated_name(Generator& g, Mode const* mode, Context const& context) {
  if (mode->may_be_nil() && (context.fuel <= 0 || g.choices.chance(30))) return {"NIL", level::tertiary, false};
  return {fill("# # := #", {g.choices.chance("word-synonyms", 50) ? "NEW" : "HEAP",
                            declarer(g, mode->tail(), Victal::actual, context.at_most(0)),
                            strong(g, mode->tail(), context.aside().yielding(0, false))}),
          level::unit};
}

// RR 6.4
Unit united(Generator& g, Mode const* mode, Context const& context) {
  Mode const* mood = g.choices.among(mode->parts);
  if (mode->parts.size() > 2 && g.choices.chance("nested-unions", 30)) {
    Mode fewer{.kind = Kind::union_, .parts = mode->parts};
    std::erase(fewer.parts, mood);
    mood = g.modes.compose(fewer);
  }
  return inexact(mood->is(Kind::void_) ? Unit{"EMPTY"} : coercend(g, mood, context.inside()));
}

// A unit that makes a value from its parts. It needs a strong position unless it is exact.
Unit constructed(Generator& g, Mode const* mode, Context const& context) {
  if (std::optional<Unit> unit = denotation(g, mode)) return *unit;
  switch (mode->kind) {
    case Kind::structure: return structure_display(g, mode, context);
    case Kind::rows: return row_display(g, mode, context);
    case Kind::reference: return generated_name(g, mode, context);
    case Kind::procedure: return routine_text(g, mode, context);
    default: return united(g, mode, context);
  }
}

std::optional<Unit> constructed_coercend(Generator& g, Mode const* mode, Context const& context) {
  Unit const unit = constructed(g, mode, context);
  return unit.is_exact ? unit : cast(g, mode, unit, context);
}

// RR 6.2, 6.3: a chain of names and routines that ends in the mode.
std::optional<Unit> depreffed(Generator& g, Mode const* mode, Context const& context) {
  if (mode->is_recursive || (mode->is(Kind::character) && !g.choices.has("chains-to-characters"))) return {};
  Mode const* const pref = g.choices.chance("routine-values", 50)
                               ? g.modes.compose({.kind = Kind::procedure, .parts = {mode}})
                               : g.modes.reference_to(mode);
  if (mode->has_rows && context.is_ascribed && !g.choices.has("ascribed-rows")) return {};
  return inexact(coercend(g, pref, context.inside()));
}

// RR 5.2.1: an assignation yields its name.
std::optional<Unit> assignation_as_coercend(Generator& g, Mode const* mode, Context const& context) {
  if (mode->has_scope || mode->has_rows) return {};
  std::optional<Path> const name = destination(g, mode, context);
  if (!name) return {};
  return Unit{fill("# := #", {name->unit.at(level::tertiary), strong(g, mode, context.operand())}), level::unit, false};
}

// RR 5.3.2: an element of a row whose bounds are not known.
std::optional<Unit> guarded_element(Generator& g, Mode const* mode, Context const& context) {
  std::optional<Unit> const row = applied_identifier(g, g.modes.flexible(mode, 1), context.aside().at_most(0));
  if (!row) return {};
  std::string const slice = fill("#1[#2 #1]", {row->at(level::primary), g.choices.one_of({"LWB", "UPB"})});
  std::string const enquiry = fill("LWB #1 <= UPB #1", {row->at(level::monadic)});
  return cast(g, mode, {conditional(g, enquiry, slice, strong(g, mode, context.inside()).text)}, context);
}

// One way to make a unit of a mode. It gives nothing if it does not apply.
struct UnitWay {
  std::string_view feature;
  int weight;
  std::optional<Unit> (*make)(Generator&, Mode const*, Context const&);
};

constexpr UnitWay coercend_ways[] = {
    {"", 10, applied_identifier},
    {"", 10, applied_identifier},  // twice, since 10 is the greatest weight
    {"", 9, standard_formula},
    {"", 2, constructed_coercend},
    {"operators", 10, own_formula},
    {"hidden-operators", 1, redefined_formula},
    {"parts-of-clauses", 2, part_of_clause},
    {"coercion-chains", 2, depreffed},
    {"", 1, assignation_as_coercend},
    {"flexible-rows", 4, guarded_element},
    {"", 1, [](Generator& g, Mode const* mode, Context const& context) -> std::optional<Unit> {
       return cast(g, mode, strong(g, mode, context.inside()), context);
     }}};

// RR 6.5
std::optional<Unit> widened(Generator& g, Mode const* mode, Context const& context) {
  if (!mode->is(Kind::real) && !mode->is_complex()) return {};
  Kind const from = mode->is_complex() && g.choices.chance(50) ? Kind::real : Kind::integral;
  return coercend(g, g.modes.plain(from, mode->size), context.inside());
}

std::optional<Unit> lengthened(Generator& g, Mode const* mode, Context const& context) {
  if (mode->size == 0 || mode->is(Kind::bytes)) return {};
  int const size = g.choices.between(0, mode->size - 1);
  return coercend(g, mode->is_complex() ? g.modes.complex(size) : g.modes.plain(mode->kind, size), context.inside());
}

// RR 6.6, perhaps after any other coercion.
std::optional<Unit> rowed(Generator& g, Mode const* mode, Context const& context) {
  if (!mode->is_flexible) return {};
  if (std::optional<Unit> unit = widened(g, mode->tail(), context)) return unit;
  if (mode->tail()->is(Kind::union_)) return united(g, mode->tail(), context);
  return coercend(g, mode->tail(), context.inside());
}

// RR 6.6.2.c
std::optional<Unit> rowed_name(Generator& g, Mode const* mode, Context const& context) {
  if (!mode->is(Kind::reference) || !mode->tail()->is(Kind::rows) || mode->tail()->is_flexible) return {};
  Mode const* const rows = mode->tail();
  if (rows->bounds[0].lower != 1 || rows->bounds[0].length != 1) return {};
  std::vector<Bounds> const rest(rows->bounds.begin() + 1, rows->bounds.end());
  Mode const* const name = g.modes.reference_to(rest.empty() ? rows->tail() : g.modes.rows(rows->tail(), rest));
  if (name->may_be_nil() || name->tail()->is_flexible) return {};
  return coercend(g, name, context.inside());
}

// RR 5.4.4.2.Case B
std::optional<Unit> procedured_jump(Generator& g, Mode const* mode, Context const& context) {
  if (!mode->is_parameterless() || !mode->tail()->is(Kind::void_)) return {};
  Context body = context;
  g.declare(body, {.role = Role::routine, .scope = context.scope});
  Phrase const phrase = jump(g, body);
  return phrase ? std::optional(Unit{*phrase, level::unit}) : std::nullopt;
}

constexpr UnitWay strong_ways[] = {
    {"", 10, [](Generator& g, Mode const* m, Context const& c) { return std::optional(coercend(g, m, c)); }},
    {"", 4, [](Generator& g, Mode const* m, Context const& c) { return std::optional(constructed(g, m, c)); }},
    {"", 2,
     [](Generator& g, Mode const* m, Context const& c) {
       return std::optional(enclosed_clause(g, m, Sort::strong, c));
     }},
    {"widening", 6, widened},
    {"lengthening", 6, lengthened},
    {"rowing", 3, rowed},
    {"rowed-names", 10, rowed_name},
    {"procedured-jumps", 10, procedured_jump}};

}  // namespace

Unit cast(Generator& g, Mode const* mode, Unit const& unit, Context const& context) {
  bool const is_enclosed = !unit.is_exact && unit.level == level::primary && unit.text.front() == '(' &&
                           unit.text.back() == ')' && unit.text.find('(', 1) == std::string::npos;
  return {fill(is_enclosed ? "# #" : "# (#)", {declarer(g, mode, Victal::formal, context), unit})};
}

Unit coercend(Generator& g, Mode const* mode, Context const& context) {
  if (g.may_count && context.fuel >= 0 && g.choices.chance(15) && !context.is_in_routine()) {
    g.may_count = false;
    Unit const counted = coercend(g, mode, context);
    return {fill("(count +:= 1; #)", {counted}), level::primary, counted.is_exact};
  }
  if (g.choices.has_extensions() && context.fuel > 0 && g.choices.chance(35))
    if (std::optional<Unit> unit = extended_coercend(g, mode, context)) return *unit;
  for (int tries = context.fuel > 0 ? 4 : 0; tries > 0; --tries)
    if (std::optional<Unit> unit = g.choices.way(coercend_ways).make(g, mode, context)) return *unit;
  if (g.choices.chance(75))
    if (std::optional<Unit> unit = applied_identifier(g, mode, context)) return *unit;
  return *constructed_coercend(g, mode, context);
}

Unit meek(Generator& g, Mode const* mode, Context const& context) {
  std::string_view const feature = mode->is(Kind::union_) ? "balanced-unions" : "balancing";
  if (context.fuel > 0 && g.choices.chance(feature, 15)) return enclosed_clause(g, mode, Sort::meek, context);
  return coercend(g, mode, context);
}

Unit exact(Generator& g, Mode const* mode, Context const& context) {
  Unit const unit = coercend(g, mode, context);
  return unit.is_exact ? unit : cast(g, mode, unit, context);
}

Unit strong(Generator& g, Mode const* mode, Context const& context) {
  if (mode->is(Kind::void_)) return {statement(g, context), level::unit};
  for (int tries = context.fuel > 0 ? 4 : 0; tries > 0; --tries)
    if (std::optional<Unit> unit = g.choices.way(strong_ways).make(g, mode, context)) return inexact(*unit);
  if (g.choices.chance(60))
    if (std::optional<Unit> unit = applied_identifier(g, mode, context)) return *unit;
  return constructed(g, mode, context);
}

}  // namespace elab::property_tests::algol68
