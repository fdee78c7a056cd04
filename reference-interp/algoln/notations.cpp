// ALGOL N E.2: the notations that make quantities, and the elements of arrays and structures.
#include <fmt/core.h>

#include "reference-interp/algoln/elaboration.hpp"
#include "reference-interp/algoln/modes.hpp"
#include "reference-interp/algoln/reals.hpp"

namespace elab::algoln {
namespace {

constexpr Rule bound_integer{"algoln.bound-not-integer", "E.2"};
constexpr Rule subscript_integer{"algoln.subscript-not-integer", "E.2"};
constexpr Rule subscript_within_bounds{"algoln.subscript-out-of-bounds", "E.2"};

Mode mode_of(Expression const& notation, Environ* e, Elaboration& m) {
  auto const part = [&](std::size_t n) {
    return notation.constituents[n] != nullptr ? std::optional(real_of(*notation.constituents[n], e, m)) : std::nullopt;
  };
  Mode mode{notation.modifier};
  if (mode.modifier == ast::Modifier::grid) {
    mode.lowest = part(0);
    mode.step = part(1);
    mode.highest = part(2);
  } else {
    mode.count = part(0);
  }
  require_sound(mode, notation.span);
  return mode;
}

Value literal_real(Expression const& notation) {
  if (std::isinf(notation.real)) undefined(result_finite, notation.span, "this number is greater than any finite real");
  return Value::of_real(notation.real);
}

Value yield_of_modified_real(Expression const& notation, Environ* e, Elaboration& m) {
  Mode const mode = mode_of(notation, e, m);
  Value const first = notation.has_literal ? projected(literal_real(notation), mode, notation.span, m.heap())
                                           : Value::of_real(admissible_nearest_zero(mode, notation.span));
  return new_quantity(first, as_value(mode, m.heap()), m.heap());
}

double integer_of(Expression const& expression, Rule const& rule, std::string_view role, Environ* e, Elaboration& m) {
  double const real = real_of(expression, e, m);
  if (!is_integer(real)) undefined(rule, expression.span, fmt::format("the {} {} is no integer", role, as_text(real)));
  return real;
}

// Each component is a copy of its constituent's quantity, mode included.
Value with_components(Value composite, Expression const& notation, Environ* e, Elaboration& m) {
  for (std::size_t n = 0; n < notation.constituents.size(); ++n)
    initialize(cells_of(component_of(composite, n)), quantity_of(*notation.constituents[n], e, m), m.heap());
  return composite;
}

}  // namespace

Value yield_of_real_notation(Expression const& notation, Environ* e, Elaboration& m) {
  return notation.modifier == ast::Modifier::none ? literal_real(notation) : yield_of_modified_real(notation, e, m);
}

Value yield_of_text_notation(Expression const& notation, Environ* e, Elaboration& m) {
  Value const literal = m.literal(notation);
  if (notation.modifier == ast::Modifier::none) return literal;
  Mode mode = mode_of(notation, e, m);
  if (mode.modifier == ast::Modifier::exact && !mode.count) mode.count = literal.index();
  return new_quantity(projected(literal, mode, notation.span, m.heap()), as_value(mode, m.heap()), m.heap());
}

Value yield_of_array_notation(Expression const& notation, Environ* e, Elaboration& m) {
  if (notation.constituents.size() == 1) return new_array(1, 0, m.heap());
  double const lower = integer_of(*notation.constituents[0], bound_integer, "bound", e, m);
  double const upper = integer_of(*notation.constituents[1], bound_integer, "bound", e, m);
  Value const array = new_array(lower, upper, m.heap());
  for (std::size_t n = 0; n < components_of(array); ++n) {
    m.step(notation.span);
    initialize(cells_of(component_of(array, n)), quantity_of(*notation.constituents[2], e, m), m.heap());
  }
  return array;
}

Value yield_of_array_enumeration(Expression const& notation, Environ* e, Elaboration& m) {
  return with_components(new_array(1, static_cast<double>(notation.constituents.size()), m.heap()), notation, e, m);
}

Value yield_of_structure_notation(Expression const& notation, Environ* e, Elaboration& m) {
  return with_components(new_structure(*notation.type, m.heap()), notation, e, m);
}

Value yield_of_array_element(Expression const& element, Environ* e, Elaboration& m) {
  Value const array = value_of(*element.constituents[0], e, m);
  double const subscript = integer_of(*element.constituents[1], subscript_integer, "subscript", e, m);
  if (subscript < lower_bound_of(array) || subscript > upper_bound_of(array))
    undefined(subscript_within_bounds, element.span,
              fmt::format("the subscript {} lies outside the bounds [{}:{}]", as_text(subscript),
                          as_text(lower_bound_of(array)), as_text(upper_bound_of(array))));
  return component_of(array, static_cast<std::size_t>(subscript - lower_bound_of(array)));
}

Value yield_of_structure_element(Expression const& element, Environ* e, Elaboration& m) {
  return component_of(value_of(*element.constituents[0], e, m), element.index);
}

}  // namespace elab::algoln
