// Declarations and calls of procedures and operators: generic, recursive, and with procedures as parameters.
#include <algorithm>
#include <utility>

#include "property-tests/generators/elan/generator.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::elan {
namespace {

constexpr int most_cost_of_calls = 400;
// An INT that is divided by 8 so often has become zero.
constexpr int deepest_recursion = 5;

std::string formal_declarer(Generator& g, Parameter const& parameter);

// As in "INT PROC (REAL CONST)".
std::string procedure_declarer(Generator& g, Routine const& routine) {
  std::vector<std::string> formals;
  for (Parameter const& parameter : routine.parameters) formals.push_back(formal_declarer(g, parameter));
  return (routine.result != nullptr ? declarer_of(g, routine.result) + " " : "") + "PROC (" + joined(formals) + ")";
}

std::string formal_declarer(Generator& g, Parameter const& parameter) {
  if (parameter.like != nullptr) return procedure_declarer(g, *parameter.like);
  std::string const declarer = declarer_of(g, parameter.type);
  return declarer + (parameter.is_variable ? " VAR" : g.choices.chance(70) ? " CONST" : "");
}

bool can_be_passed(Routine const* routine) { return !routine->is_operator && !routine->parameters.empty(); }

std::string procedure_argument(Generator& g, Routine const& like, Context const& context) {
  std::vector<Routine const*> fitting{&like};
  for (Routine const* const each : context.routines)
    if (can_be_passed(each) && each->parameters == like.parameters && each->result == like.result &&
        each->cost <= like.cost)
      fitting.push_back(each);
  Routine const& passed = *g.choices.among(fitting);
  if (!g.allows("procedure-arguments") || g.chance("bare-procedure-names", 50)) return passed.name;
  return (passed.is_generic || g.choices.chance(60) ? procedure_declarer(g, passed) : "PROC") + " " + passed.name;
}

// `first`, if it is given, is the first argument. Nothing if there is no variable for a VAR parameter.
std::optional<Expression> call_of(Generator& g, Routine const& routine, Context const& context, int fuel,
                                  std::optional<Expression> const& first = std::nullopt) {
  std::vector<std::string> arguments(routine.parameters.size());
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (!routine.parameters[i].is_variable) continue;
    std::optional<Object> const variable = path(g, routine.parameters[i].type, true, context, 0);
    if (!variable) return std::nullopt;
    arguments[i] = variable->text;
  }
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    Parameter const& parameter = routine.parameters[i];
    if (parameter.is_variable) continue;
    Expression const argument = parameter.like != nullptr ? Expression{procedure_argument(g, *parameter.like, context)}
                                : i == 0 && first         ? *first
                                                          : operand(g, parameter.type, context, fuel);
    arguments[i] = argument.as(routine.is_operator ? Form::primary : Form::formula);
  }
  g.cost += context.rounds * routine.cost;
  if (routine.is_operator)
    return Expression{(arguments.size() == 2 ? arguments.front() + " " : "") + routine.name + " " + arguments.back(),
                      Form::formula};
  if (arguments.empty()) return Expression{routine.name};
  return Expression{fill("# (#)", {routine.name, listed(arguments)}), Form::primary};
}

Parameter any_parameter(Generator& g, Routine const& routine, Context const& context) {
  bool const can_pass = g.allows("procedure-arguments") || g.allows("bare-procedure-names");
  if (!routine.is_operator && can_pass && !context.routines.empty() && g.chance("routine-parameters", 35)) {
    Routine const* const like = g.choices.among(context.routines);
    if (can_be_passed(like) && (like->result != nullptr || routine.result == nullptr)) return {.like = like};
  }
  return {any_type(g), routine.result == nullptr && g.chance("variable-parameters", 50)};
}

// Whether no call could fit both routines, even with a display or the bare name of a procedure as an argument.
bool are_told_apart(Routine const& a, Routine const& b) {
  auto const is_vague = [](Parameter const& p) { return p.like != nullptr || p.type->is_composed(); };
  return !std::ranges::equal(a.parameters, b.parameters, [&](Parameter const& x, Parameter const& y) {
    return x.type == y.type || (is_vague(x) && is_vague(y));
  });
}

// A generic name is that of an earlier routine or, for an abstract type, one of the library's.
void give_name(Generator& g, Routine& routine, Context const& context) {
  routine.name = routine.is_operator ? g.new_bold_name("OPER") : g.new_name("f");
  routine.is_generic = g.chance("generic-routines", 60);
  if (!routine.is_generic || routine.parameters.empty()) return;
  std::string name;
  if (Type const* const first = routine.parameters.front().type; first != nullptr && first->kind == Kind::abstract) {
    name = routine.is_operator ? g.choices.one_of({"+", "-"}) : g.choices.one_of({"put", "text", "max"});
    if (routine.is_operator && routine.parameters.size() == 2) name = g.choices.one_of({"+", "*", "=", "<", "AND"});
  } else if (!context.routines.empty()) {
    Routine const& other = *g.choices.among(context.routines);
    bool const is_own = other.name.starts_with('f') || other.name.starts_with("OPER");
    if (is_own && other.is_generic && other.is_operator == routine.is_operator) name = other.name;
  }
  auto const clashes = [&](Routine const& other) { return other.name == name && !are_told_apart(other, routine); };
  if (!name.empty() && std::ranges::none_of(g.routines, clashes)) routine.name = name;
}

// Adds the parameters to the context of the body.
std::string formal_parameters(Generator& g, Routine const& routine, Context& inner) {
  std::vector<std::string> formals;
  for (Parameter const& parameter : routine.parameters) {
    std::string const name = g.new_name("a");
    bool const shares_declarer = !formals.empty() && parameter == (&parameter)[-1] && g.choices.chance(60);
    formals.push_back((shares_declarer ? "" : formal_declarer(g, parameter) + " ") + name);
    if (parameter.like == nullptr) {
      inner.objects.push_back({name, parameter.type, parameter.is_variable});
      continue;
    }
    Routine& formal = g.routines.emplace_back(*parameter.like);
    formal.name = name;
    formal.is_generic = false;
    inner.routines.insert(inner.routines.end(), 3, &formal);  // so that it is likely to be called
  }
  return formals.empty() ? "" : fill(" (#)", {listed(formals)});
}

// The last unit of a body in which the first parameter, `count`, counts down. Nothing if no call can be made.
std::optional<std::string> recursion(Generator& g, Routine const& routine, std::string const& count, Context inner) {
  std::optional<Expression> const again = call_of(g, routine, inner, 0, Expression{count + " DIV 8", Form::formula});
  if (!again) return std::nullopt;
  if (routine.result == nullptr) return fill("IF # <> 0 THEN\n  #\nFI", {count, again->text});
  std::string const least = source(g, routine.result, inner, 0).text;
  Object const rest{g.new_name("v"), routine.result};
  inner.objects.insert(inner.objects.end(), inner.objects.size(), rest);
  return fill("IF # = 0 THEN\n  #\nELSE\n  # CONST # :: #;\n  #\nFI",
              {count, least, declarer_of(g, rest.type), rest.text, again->text, source(g, rest.type, inner, 1).text});
}

std::string body_of(Generator& g, Routine& routine, std::string const& count, Context inner) {
  std::string const root = g.may_refine && g.chance("named-routine-roots", 30) ? g.new_name("start") : "";
  if (!routine.is_operator) inner.exits.push_back({routine.name, routine.result});
  std::vector<std::string> units;
  for (int more = g.choices.between(routine.result == nullptr ? 1 : 0, 2); more > 0; --more)
    units.push_back(statement(g, inner, 1));
  bool const may_recur = !count.empty() && g.allows("conditional-choices") && g.allows("div-operator");
  std::optional<std::string> const last =
      may_recur && g.chance("recursion", 60) ? recursion(g, routine, count, inner) : std::nullopt;
  if (last || routine.result != nullptr) units.push_back(last ? *last : source(g, routine.result, inner, 2).text);
  routine.cost = (g.cost + 1) * (last ? deepest_recursion : 1);
  std::string body = (root.empty() ? "" : root + ":\n") + indented(joined(units, ";\n"));
  for (std::string const& refinement : g.refinements) body += ".\n" + refinement;
  return body + (g.refinements.empty() || !g.choices.chance(70) ? "" : ".");
}

}  // namespace

void add_routine(Generator& g, Context& context) {
  Routine made{.is_operator = g.chance("operators", 30)};
  bool const is_action = g.chance("actions", made.is_operator ? 20 : 40);
  if (!is_action && !made.is_operator && !g.allows("functions")) return;
  if (!is_action) made.result = any_type(g);
  bool const counts = g.choices.chance(40);
  if (counts) made.parameters.push_back({g.plain(Kind::integer)});
  for (int const count = made.is_operator ? g.choices.between(1, 2) : g.choices.between(0, 3);
       std::ssize(made.parameters) < count;)
    made.parameters.push_back(any_parameter(g, made, context));
  give_name(g, made, context);
  Routine& routine = g.routines.emplace_back(std::move(made));

  std::vector<std::string> outer_refinements = std::exchange(g.refinements, {});
  bool const could_refine = std::exchange(g.may_refine, g.may_refine && g.allows("routine-refinements"));
  g.cost = 0;
  Context inner = is_action ? context : context.without_effects();
  if (!g.allows("global-objects")) inner.objects.clear();
  std::size_t const first_parameter = inner.objects.size();
  std::string const formals = formal_parameters(g, routine, inner);
  std::string const body = body_of(g, routine, counts ? inner.objects[first_parameter].text : "", inner);
  std::string const keyword = routine.is_operator ? "OP" : "PROC";
  std::string const result = is_action ? "" : declarer_of(g, routine.result) + " ";
  g.declarations.push_back(result + keyword + " " + routine.name + formals + ":\n" + body + "\n" +
                           g.keyword("END" + keyword));
  if (g.choices.chance(70)) g.declarations.back() += " " + routine.name;
  g.refinements = std::move(outer_refinements);
  g.may_refine = could_refine;
  context.routines.push_back(&routine);
}

void add_library_routines(Generator& g, Context& context) {
  for (auto const& [name, kind] : {std::pair("abs", Kind::integer), std::pair("compress", Kind::text)})
    if (g.allows(name) && (kind != Kind::text || g.allows("texts")) && g.chance("routine-parameters", 40))
      context.routines.push_back(
          &g.routines.emplace_back(Routine{name, {{g.plain(kind)}}, g.plain(kind), false, true}));
}

std::optional<Expression> call(Generator& g, Type const* result, Context const& context, int fuel) {
  std::vector<Routine const*> fitting;
  for (Routine const* const routine : context.routines)
    if (routine->result == result && context.rounds * routine->cost <= most_cost_of_calls) fitting.push_back(routine);
  return fitting.empty() ? std::nullopt : call_of(g, *g.choices.among(fitting), context, fuel);
}

}  // namespace elab::property_tests::elan
