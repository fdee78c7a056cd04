// The operations of RR 10.2.3 and 10.2.4, at every size. Each operand given here is defined; its parts may not be.
#pragma once

#include <cstdint>
#include <string_view>

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68 {

// What an operator does. An operation combined with an assignation is named by the operation alone.
enum class Operation : std::uint8_t {
  lt,
  le,
  eq,
  ne,
  ge,
  gt,
  plus,
  minus,
  times,
  divide,
  over,
  mod,
  power,
  abs,
  sign,
  odd,
  round,
  entier,
  leng,
  shorten,
  i,
  re,
  im,
  arg,
  conj,
  and_,
  or_,
  xor_,
  not_,
  bin,
  elem,
  shl,
  shr,
  repr,
  lwb,
  upb,
  level,
  down,
  up,
};

constexpr bool is_relation(Operation operation) { return operation <= Operation::gt; }

template <class T>
constexpr Value related(Operation relation, T a, T b) {
  switch (relation) {
    case Operation::lt: return Value::of_boolean(a < b);
    case Operation::le: return Value::of_boolean(a <= b);
    case Operation::eq: return Value::of_boolean(a == b);
    case Operation::ne: return Value::of_boolean(a != b);
    case Operation::ge: return Value::of_boolean(a >= b);
    default: return Value::of_boolean(a > b);
  }
}

// Where an operation is elaborated, and the size of the values that it works on.
struct Site {
  Elaboration& m;
  int size;
  Span at;

  [[nodiscard]] Site with_size(int other) const { return {m, other, at}; }
};

inline Site site_of(Calling const& c) { return {c.m, c.standard.size, c.at}; }

// Of a complex mode too.
inline int size_in(Mode const* mode) { return mode->is(Head::Kind::structure) ? mode->parts[0]->size : mode->size; }

// The pseudo-comment of an operator.
struct Operator {
  std::string_view words;
  Operation operation;
  bool assigns = false;
};
// Null if the words are not those of such an operator.
Operator const* operator_with(std::string_view words);

// The operator, for whatever modes the form gives its operands.
Value operate(Operation operation, Calling const& c);
// RR 10.2.3.11: the name is the left operand, or for PLUSTO the right one.
Value operate_and_assign(Operation operation, Calling const& c);

// A dyadic operation, on operands of the modes that a form gives them.
struct Operand {
  Value value;
  Mode const* mode;
};
Value on_operands(Elaboration& m, Span at, Operation operation, Operand const& a, Operand const& b);

// A form pairs an operator with modes for which it has no meaning, which is a fault in Elab.
[[noreturn]] void no_such_operation();

// RR 10.2.3.3 to 10.2.3.10. Both operands have one mode, but for the INT of a power, shift, repetition or ELEM.
Value on_integer(Site const& site, Operation operation, Value a);
Value on_integers(Site const& site, Operation operation, Value a, Value b);
Value on_real(Site const& site, Operation operation, Value a);
Value on_reals(Site const& site, Operation operation, Value a, Value b);
Value on_complex(Site const& site, Operation operation, Value a);
Value on_complexes(Site const& site, Operation operation, Value a, Value b);
Value on_bits(Site const& site, Operation operation, Value a);
Value on_bits(Site const& site, Operation operation, Value a, Value b);
Value on_strings(Site const& site, Operation operation, Value a, Value b);  // a character may stand for a string
Value element_of_bytes(Site const& site, std::int64_t i, Value bytes);

// The dereferencing that gives a formula its row, if the operator looks at nothing but the bounds of that; or null.
checked::Coercion const* dereferenced_for_bounds(checked::Call const& formula);

// RR 10.2.3.8.k, 10.2.3.9.b: requires that an operator selects an element.
inline constexpr Rule no_such_bit{"a68.no-such-bit", "10.2.3.8.k"};
void require_element(Site const& site, Rule const& rule, std::int64_t i, int width);

// RR 10.2.3.8.l, 10.2.3.9.c
Value bits_pack(Calling const& c);
Value bytes_pack(Calling const& c);
// The bytes of the site's size that begin as `row` does, which is cut short or filled out.
Value bytes_from(Site const& site, Value row);

// RR 10.2.4
Value on_semaphore(Site const& site, Operation operation, Value semaphore);
Value new_semaphore(Site const& site, Value level, Scope scope = heap_scope);
// RR 10.4.1.a
inline Value primal_semaphore(Calling const& c) {
  return new_semaphore(site_of(c), Value::of_integer(0), machine::primal_scope);
}

}  // namespace elab::algol68
