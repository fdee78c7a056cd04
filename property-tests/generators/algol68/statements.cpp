// Makes units that yield no value: assignations, calls, collateral clauses, jumps and printing.
#include "property-tests/generators/algol68/generator.hpp"

namespace elab::property_tests::algol68 {
namespace {

// The scope of a name that was found through another is not known, so only the oldest values are assigned to it.
Context source_for(Path const& name, Context const& context) {
  return context.aside().yielding(name.is_direct ? name.root->scope : 0, false);
}

// A wrong value should show soon.
std::string then_shown(Generator& g, std::string const& text, Path const& name, Context const& context) {
  if (!context.is_free() || !g.choices.chance(50)) return text;
  return fill("(#;\n #)", {text, show(g, *name.root, context)});
}

Phrase assignation(Generator& g, Context const& context) {
  std::optional<Path> const name = destination(g, nullptr, context);
  if (!name) return {};
  Context source = source_for(*name, context);
  // RR 5.2.1.2.a: the source may have effects if the destination is only an identifier.
  if (name->unit.text == name->root->name) source.fence = context.fence;
  std::string const text = fill("# :=\n  #", {name->unit.at(level::tertiary), strong(g, name->mode->tail(), source)});
  return then_shown(g, text, *name, context);
}

// RR 5.2.1.1.b: a balanced or deprocedured destination.
Phrase soft_assignation(Generator& g, Context const& context) {
  Mode const* const name = g.modes.reference_to(favourite_mode(g));
  if (!context.is_free() || name->may_be_nil() || context.fuel <= 0) return {};
  Mode const* const to =
      g.choices.chance("routine-values", 30) ? g.modes.compose({.kind = Kind::procedure, .parts = {name}}) : name;
  return fill("# :=\n  #", {enclosed_clause(g, to, Sort::exact, context.operand()),
                            strong(g, name->tail(), context.aside().yielding(0, false))});
}

// RR 10.2.3.11
Phrase operation_and_assignation(Generator& g, Context const& context) {
  Mode const* const mode = plain_mode(g);
  std::optional<Path> const name = destination(g, mode, context);
  if (!name || !may_be_negative(g, mode)) return {};
  Choices& choices = g.choices;
  std::string const target = name->unit.at(2);
  auto const operand = [&](Mode const* of) { return meek(g, of, context.operand()).at(level::monadic); };
  Mode const* const integral = g.modes.plain(Kind::integral, mode->size);
  std::string text;
  if (mode->is(Kind::integral))
    text = fill("# # # # #", {target, choices.one_of({"+:=", "-:=", "*:=", "PLUSAB", "MINUSAB", "TIMESAB"}),
                              operand(mode), choices.one_of({"%*:=", "MODAB"}), integer(997, mode->size)});
  if (mode->is(Kind::integral) && choices.chance(20))
    text = fill("# # #", {target, choices.one_of({"%:=", "OVERAB"}), integer(choices.chance(50) ? 3 : -2, mode->size)});
  if (mode->is(Kind::real) || mode->is_complex()) {
    Pieces const parts{target, choices.one_of({"+:=", "-:="}), operand(integral), integer(4, mode->size)};
    text = fill(choices.chance(70) ? "#1 #2 #3 MOD #4" : "#1 *:= #4 /:= #4", parts);
  }
  if ((mode->is(Kind::real) || mode->is_complex()) && choices.chance(30))
    text = fill("# # #", {target, choices.one_of({"+:=", "-:=", "PLUSAB", "MINUSAB"}),
                          *denotation(g, g.modes.plain(Kind::real, mode->size))});
  if (mode->is_string()) {
    Pieces const parts{target, operand(choices.chance(50) ? mode : mode->tail()), choices.between(0, 2)};
    text = fill(choices.one_of({"#1 +:= #2", "#2 +=: #1", "#2 PLUSTO #1", "#1 *:= #3"}), parts);
  }
  return text.empty() ? Phrase() : then_shown(g, text, *name, context);
}

std::optional<Path> name_of_rows(Generator& g, bool is_flexible, Context const& context) {
  for (int tries = 0; tries < 4; ++tries) {
    std::optional<Path> name = destination(g, nullptr, context.at_most(0));
    if (name && name->mode->tail()->is(Kind::rows) && name->mode->tail()->is_flexible == is_flexible) return name;
  }
  return {};
}

// RR 5.2.1.2: the source is a value, so it does not change while it is assigned.
Phrase overlapping_assignation(Generator& g, Context const& context) {
  std::optional<Path> const name = name_of_rows(g, false, context);
  if (!name) return {};
  std::vector<Bounds> const& bounds = name->mode->tail()->bounds;
  std::vector<std::string> to;
  std::vector<std::string> from;
  for (Bounds const pair : bounds) {
    Bounds const part{1, std::max(std::min(pair.length, 1), pair.length - g.choices.between(0, 1))};
    to.push_back(trimmer(g, pair, part));
    from.push_back(trimmer(g, pair, part));
  }
  if (bounds.size() == 2 && g.choices.chance(40)) {
    // A column is assigned to a row that crosses it.
    Bounds const part{1, std::min(bounds[0].length, bounds[1].length)};
    to = {within(g, bounds[0], context.at_most(0)).text, trimmer(g, bounds[1], part)};
    from = {trimmer(g, bounds[0], part), within(g, bounds[1], context.at_most(0)).text};
  }
  return then_shown(g, fill("#1[#2] := #1[#3]", {name->unit.at(level::primary), listed(to), listed(from)}), *name,
                    context);
}

// RR 2.1.3.6.c: transient names, and a flexible name that is given a part of its own value.
Phrase flexible_assignation(Generator& g, Context const& context) {
  std::optional<Path> const name = name_of_rows(g, true, context);
  if (!name || name->mode->tail()->bounds.size() > 1) return {};
  std::string const row = name->unit.at(level::primary);
  if (g.choices.chance(40))
    return then_shown(
        g, fill(g.choices.one_of({"#1 := #1[LWB #1 + 1 : ]", "#1 := #1[ : UPB #1 - 1]", "#1 := #1[@ 0]"}), {row}),
        *name, context);
  std::string const text =
      fill("#1[#2 #1] :=\n  #3",
           {row, g.choices.one_of({"LWB", "UPB"}), strong(g, name->mode->tail()->tail(), source_for(*name, context))});
  return then_shown(g, conditional(g, fill("LWB #1 <= UPB #1", {row}), text, ""), *name, context);
}

// RR 2.1.3.4, 5.2.1.2: a value is taken from a name, in one of several ways, and does not change with it afterwards.
Phrase copy_and_assignation(Generator& g, Context const& context) {
  std::optional<Path> const whole = destination(g, nullptr, context.at_most(0));
  if (!context.is_free() || !whole || whole->unit.text != whole->root->name) return {};
  Mode const* const mode = whole->mode->tail();
  if (!mode->is(Kind::rows) && !mode->is(Kind::structure) && !mode->is(Kind::union_)) return {};
  bool const is_ascribed = (!mode->has_rows || g.choices.has("ascribed-rows")) && g.choices.chance(50);
  Context inner = context.range();
  std::string const tag = g.new_tag("w");
  std::string const head =
      fill("# #", {declarer(g, mode, is_ascribed ? Victal::formal : Victal::actual, context.at_most(0)), tag});
  Property const* const copy = g.declare(
      inner, {Role::identifier, tag, is_ascribed ? mode : whole->mode, 0, inner.depth, !is_ascribed, !is_ascribed});

  Property const* const changed = is_ascribed || g.choices.chance(50) ? whole->root : copy;
  std::optional<Path> const part = part_of_name(g, changed, context);
  if (!part) return {};
  std::string const rest = fill(
      "# :=\n  #;\n#;\n#", {part->unit.at(level::tertiary), strong(g, part->mode->tail(), source_for(*part, context)),
                            show(g, *copy, inner), show(g, *whole->root, inner)});
  if (!is_ascribed) return fill("(# := #;\n #)", {head, whole->unit, rest});
  if (g.choices.chance(50)) return fill("(# = #;\n #)", {head, whole->unit, rest});
  return fill("((#) VOID:\n  (#)) (#)", {head, rest, whole->unit});
}

// RR 5.4.3
Phrase call(Generator& g, Context const& context) {
  if (!context.is_free()) return {};
  std::vector<Mode const*> modes;
  for (Property const* const identifier : context.visible(Role::identifier)) {
    Mode const* mode = identifier->mode;
    while (!mode->parts.empty() && !mode->is_recursive && !mode->tail()->is(Kind::void_)) mode = mode->tail();
    if (mode->is(Kind::procedure)) modes.push_back(mode);
  }
  if (modes.empty()) return {};
  Mode const* const mode = g.choices.among(modes);
  std::optional<Unit> const routine = applied_identifier(g, mode, context.operand());
  if (!routine) return {};
  if (mode->is_parameterless()) return routine->text;
  return fill("# (#)",
              {routine->at(level::primary), actual_parameters(g, mode, context.yielding(context.depth, true))});
}

// RR 6.7: a yield is discarded. A name might be nil and a routine have effects, so neither is taken.
Phrase voided(Generator& g, Context const& context) {
  Mode const* const mode = favourite_mode(g);
  if (mode->is_pref()) return {};
  return coercend(g, mode, context.inside().yielding(context.depth, false)).text;
}

// RR 3.3.1.a, c: each unit assigns to a variable of its own.
Phrase collateral_clause(Generator& g, Context const& context, bool is_parallel) {
  if (context.fuel <= 0) return {};
  Context inner = context.range();
  Context const source = inner.operand().at_most(1);
  std::vector<std::string> declarations;
  std::vector<std::string> units;
  for (int count = 0; count < 2; ++count) {
    Mode const* const mode = is_parallel ? plain_mode(g) : favourite_mode(g);
    std::string const tag = g.new_tag("v");
    declarations.push_back(fill("# #", {declarer(g, mode, Victal::actual, source), tag}));
    units.push_back(fill("# := #", {tag, strong(g, mode, source)}));
    g.declare(inner, {Role::identifier, tag, g.modes.reference_to(mode), 0, inner.depth, true, true});
  }
  std::string last = context.is_free() ? show(g, *inner.nest, inner) : statement(g, inner);
  if (is_parallel) {
    // RR 10.2.4: the level is raised far enough for the first process to go on.
    std::string const sema = g.new_tag("s");
    int const level = g.choices.between(-1, 1);
    declarations.push_back(fill("SEMA # = LEVEL #", {sema, level}));
    units = {fill("(DOWN #; #)", {sema, units[0]}),
             fill(level < 0 ? "(UP #2; #1; UP #2)" : "(#1; UP #2)", {units[1], sema})};
    last = fill("#;\n#", {last, show(g, monadic("LEVEL", {sema}), g.modes.integral(), inner)});
  }
  return fill("(#;\n #(#);\n #)", {listed(declarations), is_parallel ? "PAR " : "", listed(units), last});
}

Phrase shown_identifier(Generator& g, Context const& context) {
  std::vector<Property const*> const identifiers = context.visible(Role::identifier);
  if (!context.is_free() || identifiers.empty()) return {};
  return show(g, *identifiers[g.choices.index(std::min<std::size_t>(identifiers.size(), 6))], context);
}

Phrase shown_unit(Generator& g, Context const& context) {
  if (!context.is_free()) return {};
  Mode const* const mode = plain_mode(g);
  if (mode->is_complex() || mode->is_string()) return {};
  return show(g, coercend(g, mode, context.operand()), mode, context);
}

Phrase nested_clause(Generator& g, Context const& context) {
  return context.fuel > 0 ? Phrase(enclosed_clause(g, g.modes.plain(Kind::void_), Sort::strong, context).text)
                          : Phrase();
}

Phrase conditional_jump(Generator& g, Context const& context) {
  Phrase const phrase = jump(g, context);
  if (!phrase) return {};
  if (context.is_free() && g.choices.chance("procedured-jumps", 40)) {
    // RR 5.4.4.2.Case B: the jump waits until the routine is called.
    Mode const* const routine = g.modes.compose(
        {.kind = Kind::procedure, .parts = {g.choices.chance(50) ? g.modes.plain(Kind::void_) : favourite_mode(g)}});
    return fill("(#1 #2 = #3;\n #4;\n #2)", {declarer(g, routine, Victal::formal, context), g.new_tag("j"), *phrase,
                                             statement(g, context.inside())});
  }
  return conditional(g, meek(g, g.modes.boolean(), context.inside()).text, *phrase, "");
}

constexpr StatementWay statement_ways[] = {
    {"", 10, assignation},
    {"", 4, operation_and_assignation},
    {"soft-balancing", 2, soft_assignation},
    {"overlapping-slices", 5, overlapping_assignation},
    {"flexible-rows", 5, flexible_assignation},
    {"copies", 8, copy_and_assignation},
    {"", 8, call},
    {"voiding", 1, voided},
    {"", 4, shown_identifier},
    {"", 3, shown_unit},
    {"", 6, nested_clause},
    {"loops", 3, [](Generator& g, Context const& c) { return c.fuel > 0 ? Phrase(loop_clause(g, c)) : Phrase(); }},
    {"jumps", 10, conditional_jump},
    {"collateral-clauses", 1, [](Generator& g, Context const& c) { return collateral_clause(g, c, false); }},
    {"parallel-clauses", 1,
     [](Generator& g, Context const& c) { return c.is_free() ? collateral_clause(g, c, true) : Phrase(); }},
    {"random-numbers", 1, random_number},
    {"conversions", 3, conversion},
    {"formats", 3, formatted_output}};

}  // namespace

std::string statement(Generator& g, Context const& context) {
  Context const here = context.yielding(context.depth, false);
  if (g.choices.has_extensions() && context.fuel > 0 && g.choices.chance(20))
    if (Phrase phrase = extended_statement(g, here)) return *phrase;
  // Even with no fuel, a statement can need a routine-text, which needs a statement.
  for (int tries = context.fuel < -3 ? 0 : 12; tries > 0; --tries)
    if (Phrase phrase = g.choices.way(statement_ways).make(g, here)) return *phrase;
  return "SKIP";
}

// RR 5.4.4
Phrase jump(Generator& g, Context const& context) {
  std::vector<Property const*> labels = context.visible(Role::label);
  std::erase_if(labels, [&](Property const* label) { return label->depth < context.fence; });
  if (labels.empty()) return {};
  return fill("##", {g.choices.has("rare-symbols") ? g.choices.one_of({"GOTO ", "GO TO ", ""}) : "GOTO ",
                     g.choices.among(labels)->name});
}

}  // namespace elab::property_tests::algol68
