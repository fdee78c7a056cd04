// Expressions of any type: objects and their components, choices, refinements, displays and abstractors.
#include "property-tests/generators/elan/generator.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::elan {
namespace {

// The indexes that lead from a type to one of its components, or to itself.
std::optional<std::vector<std::size_t>> route_to(Generator& g, Type const* wanted, Object const& object,
                                                 bool is_variable) {
  std::vector<std::size_t> route;
  Type const* type = object.type;
  while (type != wanted && !type->is_plain() && (wanted != nullptr || g.choices.chance(60))) {
    if (is_variable && !type->opener.empty()) return std::nullopt;
    type = type->parts[route.emplace_back(g.choices.index(type->parts.size()))];
  }
  return wanted == nullptr || type == wanted ? std::optional(route) : std::nullopt;
}

Object along(Generator& g, std::vector<std::size_t> const& route, Object object, Context const& context, int fuel) {
  for (std::size_t step = 0; step < route.size(); ++step) {
    Type const* const type = object.type;
    bool const reaches_through = type->kind == Kind::abstract && type->opener.empty() && step + 1 < route.size() &&
                                 type->parts.front()->is_composed() && g.chance("abstract-components", 50);
    std::optional<std::string> subscript;
    if (type->kind == Kind::row && fuel > 0 && g.choices.chance(50))
      subscript = filled(g, "ABS $i MOD " + std::to_string(type->parts.size()) + " + 1", context, fuel - 1);
    object = reaches_through ? Object{object.text, type->parts.front(), object.is_variable}
                             : component(object, route[step], subscript.value_or(""));
  }
  return object;
}

std::string conditional_choice(Generator& g, bool is_complete, Context const& context, int fuel,
                               std::function<std::string()> const& branch) {
  std::string text = fill("IF # THEN\n  #", {condition(g, context, fuel), branch()});
  if (g.chance("elif-parts", 25)) text = fill("#\nELIF # THEN\n  #", {text, condition(g, context, fuel), branch()});
  if (is_complete) text = fill("#\nELSE\n  #", {text, branch()});
  return fill("#\n#", {text, g.keyword("FI")});
}

std::string numerical_choice(Generator& g, bool is_complete, Context const& context, int fuel,
                             std::function<std::string()> const& branch) {
  std::vector<int> labels{0, 1, 2, 3, 4, 5, 6, 7, 100};
  g.choices.shuffle(labels);
  std::string text = "SELECT " + Filler(g, context, fuel).filled("$n") + " OF";
  for (int count = g.choices.between(1, 2); count > 0; --count) {
    std::vector<std::string> own;
    for (int more = g.choices.between(1, 3); more > 0; --more) {
      own.push_back(fixed_integer(g, labels.back()));
      if (more > 1 || !g.chance("repeated-labels", 30)) labels.pop_back();
    }
    text += "\n" + fill("CASE #:\n  #", {joined(own), branch()});
  }
  if (is_complete) text += "\n" + fill("OTHERWISE\n  #", {branch()});
  return text + "\n" + g.keyword("ENDSELECT");
}

// A refinement that yields a value. It is invoked only here, so nothing collateral to it can touch what it declares.
std::string value_refinement(Generator& g, Type const* type, Context const& context, int fuel) {
  Exit const self{g.new_name("value"), type};
  Context inner = context.without_effects();
  bool const may_yield_directly = !type->is_composed() || g.allows("display-refinements");
  if (may_yield_directly) inner.exits = {self};
  std::string const first = g.choices.chance(50) ? statement(g, inner, fuel) + ";\n" : "";
  if (!may_yield_directly) {
    Object const result{g.new_name("v"), type};
    return g.refine(self.name, first + fill("# CONST #2 :: #3;\n#2",
                                            {declarer_of(g, type), result.text, source(g, type, inner, fuel).text}));
  }
  if (g.allows("exits") && g.allows("exit-values") && g.allows("conditional-choices") && g.chance("exit-branches", 20))
    return g.refine(
        self.name, first + fill("IF # THEN\n  #\nELSE\n  #\nFI", {condition(g, inner, fuel), terminator(g, self, inner),
                                                                  source(g, type, inner, fuel).text}));
  return g.refine(self.name, first + source(g, type, inner, fuel).text);
}

// A denotation, or a value that is built from its parts.
Expression made_value(Generator& g, Type const* type, Context const& context, int fuel) {
  if (type->is_plain()) return {denotation(g, type)};
  if (!type->maker.empty())
    return {type->maker + " (" + operand(g, type->parts.front(), context, fuel).text + ")", Form::primary};
  if (type->kind == Kind::abstract)
    return {type->declarer + ": " + operand(g, type->parts.front(), context, fuel).as(Form::compact), Form::formula};
  std::vector<std::string> parts;
  for (Type const* const part : type->parts) parts.push_back(operand(g, part, context, fuel - 1).text);
  return {fill("[#]", {listed(parts)})};
}

// A call, or a component of what it yields.
std::optional<Expression> part_of_call(Generator& g, Type const* type, Context const& context, int fuel) {
  if (context.routines.empty()) return std::nullopt;
  Type const* const result = g.choices.among(context.routines)->result;
  auto const route = result != nullptr ? route_to(g, type, {"", result}, false) : std::nullopt;
  std::optional<Expression> whole = call(g, route ? result : type, context, fuel);
  if (!whole || !route || route->empty()) return whole;
  return Expression{along(g, *route, {whole->as(Form::primary), result}, context, 0).text, Form::primary};
}

Expression any_but_choice(Generator& g, Type const* type, Context const& context, int fuel) {
  g.cost += context.rounds;
  if (fuel > 0 && g.choices.chance(30))
    if (std::optional<Expression> const called = part_of_call(g, type, context, fuel - 1)) return *called;
  if (fuel > 0 && g.may_refine && g.choices.chance(10)) return {value_refinement(g, type, context, fuel - 1)};
  if (fuel > 0 && type->is_plain() && g.choices.chance(70))
    if (std::optional<Expression> const computed = formula(g, type, context, fuel - 1)) return *computed;
  if (g.choices.chance(type->is_plain() ? 75 : 45))
    if (std::optional<Object> const object = path(g, type, false, context, fuel))
      return {object->text, object->text.find_first_of("[.(") == std::string::npos ? Form::compact : Form::primary};
  return made_value(g, type, context, fuel);
}

}  // namespace

std::optional<Object> path(Generator& g, Type const* wanted, bool is_variable, Context const& context, int fuel) {
  for (int tries = 0; tries < 8 && !context.objects.empty(); ++tries) {
    Object const& object = context.objects[g.choices.index(context.objects.size())];
    if (is_variable && !object.is_variable) continue;
    if (auto const route = route_to(g, wanted, object, is_variable)) return along(g, *route, object, context, fuel);
  }
  return std::nullopt;
}

Expression operand(Generator& g, Type const* type, Context const& context, int fuel) {
  return g.allows("choice-operands") ? source(g, type, context, fuel) : any_but_choice(g, type, context, fuel);
}

Expression source(Generator& g, Type const* type, Context const& context, int fuel) {
  auto const branch = [&] { return source(g, type, context, fuel - 1).text; };
  if (fuel > 0 && g.choices.chance(10))
    if (std::optional<std::string> const chosen = choice(g, type, context, fuel - 1, branch)) return {*chosen};
  return any_but_choice(g, type, context, fuel);
}

std::string condition(Generator& g, Context const& context, int fuel) {
  Type const* const boolean = g.plain(Kind::boolean);
  std::optional<Expression> const test = g.choices.chance(70) ? formula(g, boolean, context, fuel) : std::nullopt;
  return test ? test->text : source(g, boolean, context, fuel).text;
}

std::optional<std::string> choice(Generator& g, Type const* result, Context const& context, int fuel,
                                  std::function<std::string()> const& branch) {
  bool const is_complete = result != nullptr || g.choices.chance(50);
  bool const may_select = result == nullptr || g.allows("selected-values");
  if (may_select && g.chance("numerical-choices", 30)) return numerical_choice(g, is_complete, context, fuel, branch);
  if (g.allows("conditional-choices")) return conditional_choice(g, is_complete, context, fuel, branch);
  return std::nullopt;
}

std::string terminator(Generator& g, Exit const& exit, Context const& context) {
  if (exit.result == nullptr) return "LEAVE " + exit.name;
  Expression const result = operand(g, exit.result, context, 1);
  return fill("LEAVE # WITH #",
              {exit.name, result.as(g.allows("expression-after-with") ? Form::formula : Form::compact)});
}

}  // namespace elab::property_tests::elan
