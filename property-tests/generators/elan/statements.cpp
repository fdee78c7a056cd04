// Units that yield no value: declarations, assignments, choices, refinements, terminators and printing.
#include "property-tests/generators/elan/generator.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::elan {
namespace {

using Text = std::optional<std::string>;

Text any_declaration(Generator& g, Context& context, int fuel) { return declaration(g, context, fuel + 1); }

Text synonym(Generator& g, Context& context, int /*fuel*/) {
  if (!g.allows("synonyms")) return std::nullopt;
  Object const& object = context.objects.emplace_back(Object{g.new_name("k"), any_plain_type(g)});
  return fill("LET # = #", {object.text, denotation(g, object.type)});
}

Text assignment(Generator& g, Context& context, int fuel) {
  std::optional<Object> variable = path(g, nullptr, true, context, 1);
  if (!variable) return std::nullopt;
  if (g.allows("conditional-choices") && g.chance("variable-choices", 15))
    if (std::optional<Object> const other = path(g, variable->type, true, context, 0))
      variable->text = fill("IF # THEN # ELSE # FI", {condition(g, context, 0), variable->text, other->text});
  return fill("# := #", {variable->text, source(g, variable->type, context, fuel > 0 ? 2 : 1).text});
}

Text output(Generator& g, Context& context, int /*fuel*/) {
  if (!context.may_have_effects) return std::nullopt;
  Type const* const type = any_plain_type(g);
  return printing(g, {operand(g, type, context, 2).text, type});
}

Text action_call(Generator& g, Context& context, int /*fuel*/) {
  std::optional<Expression> const called = context.may_have_effects ? call(g, nullptr, context, 1) : std::nullopt;
  return called ? Text(called->text) : std::nullopt;
}

Text any_choice(Generator& g, Context& context, int fuel) {
  if (fuel == 0) return std::nullopt;
  return choice(g, nullptr, context, 1, [&] { return g.choices.chance(5) ? "" : paragraph(g, context, fuel - 1); });
}

// A refinement of two statements. It opens no scope, so what it declares is used after it too.
Text refined(Generator& g, Context& context, int fuel) {
  if (fuel == 0 || !g.may_refine) return std::nullopt;
  std::string const first = statement(g, context, fuel - 1);
  std::string const name = g.new_name("step");
  return g.refine(name, first + ";\n" + statement(g, context, fuel - 1));
}

Text conditional_exit(Generator& g, Context& context, int /*fuel*/) {
  if (context.exits.empty() || !g.allows("conditional-choices")) return std::nullopt;
  Exit const exit = g.choices.among(context.exits);
  if (exit.result != nullptr && !g.allows("exit-values")) return std::nullopt;
  return fill("IF # THEN\n  #\nFI", {condition(g, context, 0), terminator(g, exit, context)});
}

// A refinement that may be left before its end, so what it declares is not used after it.
Text leavable(Generator& g, Context& context, int fuel) {
  if (fuel == 0 || !g.may_refine) return std::nullopt;
  Context inner = context;
  std::string const name = inner.exits.emplace_back(Exit{g.new_name("part")}).name;
  std::vector<std::string> units{statement(g, inner, fuel - 1)};
  if (Text const exit = conditional_exit(g, inner, 0)) units.push_back(*exit);
  units.push_back(statement(g, inner, fuel));
  return g.refine(name, joined(units, ";\n"));
}

// A refinement that is invoked from many places, and may be assigned to if it ends in a variable.
Text alias(Generator& g, Context& context, int /*fuel*/) {
  std::optional<Object> object = path(g, nullptr, false, context, 0);
  if (!object || !g.may_refine || !context.may_have_effects) return std::nullopt;
  object->text = g.refine(g.new_name("that"), object->text);
  object->is_variable = object->is_variable && g.allows("variable-refinements");
  context.objects.push_back(*object);
  return printing(g, *object);
}

struct StatementWay {
  int weight;
  Text (*make)(Generator&, Context&, int fuel);
  std::string_view feature;
};

constexpr StatementWay ways[] = {{5, any_declaration},
                                 {1, synonym, "local-synonyms"},
                                 {10, assignment},
                                 {6, output},
                                 {10, action_call},
                                 {8, any_choice},
                                 {8, repetition, "loops"},
                                 {3, refined},
                                 {5, conditional_exit, "exits"},
                                 {3, leavable, "exits"},
                                 {1, alias},
                                 {8, stock_phrase}};

// Assigns component by component, so that the variable is partly undefined for a while.
void assign_parts(Generator& g, Object const& variable, Context const& context, std::vector<std::string>& units) {
  if (variable.type->is_plain() || !variable.type->opener.empty() || g.choices.chance(30)) {
    units.push_back(fill("# := #", {variable.text, source(g, variable.type, context, 0).text}));
    return;
  }
  for (std::size_t i = 0; i < variable.type->parts.size(); ++i) assign_parts(g, component(variable, i), context, units);
}

void add_printing(Generator& g, Object const& object, std::vector<std::string>& units) {
  for (std::size_t i = 0; i < object.type->parts.size(); ++i) add_printing(g, component(object, i), units);
  if (!object.type->is_plain()) return;
  std::string_view pattern = "put (#)";
  if (object.type->kind == Kind::boolean)
    pattern = g.allows("text") ? "put (text (#))" : R"(IF # THEN put ("yes") ELSE put ("no") FI)";
  if (object.type->kind == Kind::text && g.allows("put-line")) pattern = "put line (#)";
  units.push_back(fill(pattern, {object.text}));
}

}  // namespace

std::string declaration(Generator& g, Context& context, int fuel) {
  Type const* const type = any_type(g);
  bool const is_variable = g.choices.chance(75);
  std::string head = declarer_of(g, type);
  head += is_variable ? " VAR" : g.chance("const-left-out", 40) ? "" : " CONST";
  if (is_variable && g.chance("late-initializations", 30)) {
    Object const variable{g.new_name("v"), type, true};
    std::vector<std::string> units{head + " " + variable.text};
    assign_parts(g, variable, context, units);
    context.objects.push_back(variable);
    return listed(units, ";");
  }
  std::vector<std::string> definitions;
  do {
    Object const object{g.new_name("v"), type, is_variable};
    definitions.push_back(fill("# :: #", {object.text, source(g, type, context, fuel).text}));
    context.objects.push_back(object);
  } while (g.choices.chance(15));
  return fill("# #", {head, listed(definitions)});
}

std::string statement(Generator& g, Context& context, int fuel) {
  Text text;
  g.some(ways, [&](StatementWay const& way) { return g.allows(way.feature) && (text = way.make(g, context, fuel)); });
  if (!text) text = declaration(g, context, 0);
  if (g.chance("comments", 8)) return std::string(g.choices.one_of({"{ a; b. } ", "(* END FI *) "})) + *text;
  return *text;
}

std::string paragraph(Generator& g, Context context, int fuel) {
  std::vector<std::string> units;
  for (int count = g.choices.between(1, 2); count > 0; --count) units.push_back(statement(g, context, fuel));
  return listed(units, ";");
}

// The text of an object that is not plain is written more than once.
std::string printing(Generator& g, Object const& object) {
  std::vector<std::string> units;
  add_printing(g, object, units);
  if (!units.back().starts_with("put line") && g.allows("line")) units.emplace_back("line");
  return listed(units, ";");
}

}  // namespace elab::property_tests::elan
