// Expressions of any shape: variables and their parts, calls, choices and the notations of composed values.
#include <algorithm>

#include "property-tests/generators/algoln/generator.hpp"

namespace elab::property_tests::algoln {
namespace {

// No procedure that is a value uses its parameter more often than this, or takes many more steps.
constexpr int steps_of_procedure_value = 8;

}  // namespace

// `fuel` bounds the depth of the text.
Phrase Generator::value(Shape const* shape, int fuel) {
  if (shape == effect_) return statement(fuel - 1);
  if (fuel > 0) {
    if (choices_.chance(55))
      if (std::optional<Phrase> const made = routine_call(shape, fuel)) return *made;
    if (shape->size <= 2 && choices_.chance(10))
      return call("if then else", {{}, value(truth_, fuel - 1), value(shape, fuel - 1), value(shape, fuel - 1)});
    if (chance("blocks", 4)) return block(shape, fuel);
    if (choices_.chance(3)) return value(shape, fuel - 1).closed();
    if (shape == real_ && choices_.chance(55)) return bounded(real_formula(fuel));
    if (shape->kind == Kind::bits && choices_.chance(80)) return bits_formula(shape, fuel);
    if (shape == string_ && chance("concatenation", 50)) return call("+", {value(shape, fuel - 1), string_notation(0)});
  }
  if (choices_.chance(70))
    if (std::optional<Path> const found = path(shape, fuel)) return found->phrase;
  return notation(shape, fuel);
}

// The routines that were declared last are the likeliest.
std::optional<Phrase> Generator::routine_call(Shape const* result, int fuel) {
  std::vector<std::size_t> places = visible(routines_);
  std::erase_if(places, [&](std::size_t place) {
    Routine const& routine = routines_[place];
    return routine.result != result || !affords(routine.steps) || !has_its_marks(routine);
  });
  if (places.empty()) return std::nullopt;
  return call_of(routines_[choices_.chance(25) ? places.back() : choices_.among(places)], fuel);
}

// An argument is elaborated as often as its parameter is used.
Phrase Generator::call_of(Routine const& routine, int fuel) {
  body_.steps += body_.repeats * routine.steps;
  Operands operands;
  std::size_t parameter = 0;
  for (Shape const* const shape : routine.operands) {
    operands.emplace_back();
    if (shape == nullptr) continue;
    bool const counts = routine.is_recursive && parameter == 0;
    operands.back() = repeated(routine.uses[parameter++], [&] {
      return counts ? below(most_recursion + 1, fuel - 1) : value(shape, shape->size > 2 ? 0 : fuel - 1);
    });
  }
  return applied(routine, std::move(operands));
}

Phrase Generator::use(Variable& variable) {
  if (variable.body != 0) {
    variable.uses += body_.repeats;
    body_.steps += body_.repeats;
  }
  return {variable.name};
}

std::optional<Generator::Path> Generator::path(Shape const* wanted, int fuel) {
  std::vector<std::size_t> places = visible(variables_);
  std::erase_if(places,
                [&](std::size_t at) { return variables_[at].body != 0 && variables_[at].body != body_.number; });
  for (int tries = 0; tries < 8 && !places.empty(); ++tries) {
    std::size_t const among = choices_.chance(50) ? std::min<std::size_t>(places.size(), 3) : places.size();
    Variable& variable = variables_[places[places.size() - 1 - choices_.index(among)]];
    std::vector<std::pair<Shape const*, std::size_t>> route;
    Shape const* shape = variable.shape;
    while (shape != wanted && !shape->parts.empty() && (wanted != nullptr || choices_.chance(60))) {
      bool const is_call = shape->kind == Kind::procedure;
      if (is_call ? fuel <= 0 || !affords(steps_of_procedure_value) : shape->kind == Kind::array && shape->length == 0)
        break;
      route.emplace_back(shape, is_call ? shape->parts.size() - 1 : choices_.index(shape->parts.size()));
      shape = shape->parts[route.back().second];
    }
    if (wanted != nullptr && shape != wanted) continue;
    Phrase phrase = use(variable);
    for (auto const& [whole, part] : route) phrase = part_of(phrase, whole, part, fuel);
    return Path{phrase, shape, variable.body != 0};
  }
  return std::nullopt;
}

// Some element of an array, a field, what a reference leads to, or the result of a procedure.
Phrase Generator::part_of(Phrase const& whole, Shape const* shape, std::size_t part, int fuel) {
  switch (shape->kind) {
    case Kind::structure: return whole.with_suffix("[" + selector(part) + "]");
    case Kind::reference: return infix(whole, "as", typifier(shape->parts[0]));
    case Kind::array: {
      Phrase const subscript = fuel > 0 ? infix(below(shape->length, fuel - 1), "+", number(shape->lower_bound))
                                        : number(shape->lower_bound + choices_.between(0, shape->length - 1));
      return whole.with_suffix(fill("[#]", {subscript.text}));
    }
    default: {
      body_.steps += body_.repeats * steps_of_procedure_value;
      std::vector<std::string> arguments;
      for (std::size_t n = 0; n < part; ++n)
        arguments.push_back(repeated(steps_of_procedure_value, [&] { return value(shape->parts[n], 0); }).text);
      return whole.with_suffix(fill("(#)", {listed(arguments)}));
    }
  }
}

Phrase Generator::notation(Shape const* shape, int fuel) {
  switch (shape->kind) {
    case Kind::real: return real_notation(fuel);
    case Kind::bits: return bits_notation(shape->length, fuel);
    case Kind::string: return string_notation(fuel);
    case Kind::reference: return prefix("ref", value(shape->parts[0], fuel - 1));
    case Kind::array: return array_notation(shape, fuel);
    case Kind::procedure:
      return procedure_notation({shape->parts.begin(), shape->parts.end() - 1}, shape->parts.back(), nullptr,
                                std::min(fuel, 1));
    default: {
      std::vector<std::string> fields;
      for (Shape const* const field : shape->parts)
        fields.push_back(fill("# #", {selector(fields.size()), value(field, fuel - 1).text}));
      return {fill("structure (#)", {listed(fields)})};
    }
  }
}

Phrase Generator::array_notation(Shape const* shape, int fuel) {
  Shape const* const element = shape->parts[0];
  if (shape->lower_bound == 1 && !chance("array-bounds", 30)) {
    if (shape->length == 0) return {"array " + element->type, Phrase::Layer::open_primary};
    std::vector<std::string> elements;
    while (std::ssize(elements) < shape->length) elements.push_back(value(element, fuel - 1).text);
    return {fill("array (#)", {listed(elements)})};
  }
  std::string const head =
      fill("array [# : #]", {number(shape->lower_bound).text, number(shape->lower_bound + shape->length - 1).text});
  // An element that begins with a mark takes the rest of the run.
  if (element == real_ && chance("unbracketed-expressions", 40))
    return Phrase{head + " " + number(-choices_.between(1, 9)).text}.closed();
  Phrase const each = repeated(shape->length, [&] { return value(element, fuel - 1); });
  return {fill("# #", {head, each.as_primary()}), Phrase::Layer::open_primary};
}

}  // namespace elab::property_tests::algoln
