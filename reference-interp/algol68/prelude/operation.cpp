// Chooses an operator's paragraph of RR 10.2.3 by the modes of its operands.
#include "reference-interp/algol68/prelude/operation.hpp"

#include <fmt/core.h>

#include <stdexcept>
#include <string>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/character_set.hpp"
#include "reference-interp/algol68/prelude/plain_values.hpp"
#include "reference-interp/algol68/requirements.hpp"

namespace elab::algol68 {
namespace {

using Kind = Head::Kind;

constexpr Rule no_such_bound{"a68.no-such-bound", "10.2.3.1.b"};
constexpr Rule nil_operand{"a68.nil-operand", "10.2.3.11"};

Operand operand(Calling const& c, std::size_t i) {
  return {defined(c[i], c.at, "an operand"), c.standard.mode->parts[i]};
}

// RR 10.2.3.1.b, c
Value bound(Span at, Operation operation, std::int64_t n, Value row) {
  auto const dimensions = machine::descriptor_of(row)->dimensions();
  if (n < 1 || static_cast<std::size_t>(n) > dimensions.size())
    undefined(no_such_bound, at, fmt::format("bound pair {} is asked for, but the row has {}", n, dimensions.size()));
  machine::Dimension const pair = dimensions[static_cast<std::size_t>(n - 1)];
  return Value::of_integer(operation == Operation::lwb ? pair.lower : pair.upper);
}

// RR 10.2.3.2
Value on_booleans(Operation operation, bool a, bool b) {
  if (operation == Operation::and_) return Value::of_boolean(a && b);
  if (operation == Operation::or_) return Value::of_boolean(a || b);
  return related(operation, a, b);
}

bool is_text(Operand const& a) {
  return a.mode->is(Kind::character) || a.mode->is(Kind::rows) || a.mode->is(Kind::bytes);
}

// RR 10.2.3.6, 10.2.3.9, 10.2.3.10
Value on_texts(Site const& site, Operation operation, Operand const& a, Operand const& b) {
  if (operation == Operation::elem) return element_of_bytes(site, a.value.integer(), b.value);
  if (a.mode->is(Kind::integral)) return on_strings(site, operation, b.value, a.value);
  return on_strings(site, operation, a.value, b.value);
}

// RR 10.2.3.5, 10.2.3.7.p to x: the narrower operand is widened, unless it is an exponent.
Value on_numbers(Site const& site, Operation operation, Operand const& a, Operand const& b) {
  bool const is_power = operation == Operation::power;
  bool const keep_left = is_power || a.mode->is(Kind::structure) || b.mode->is(Kind::integral);
  Mode const* const wider = keep_left ? a.mode : b.mode;
  Value const x = widened(site.m, a.value, a.mode, wider, site.at);
  Value const y = is_power ? b.value : widened(site.m, b.value, b.mode, wider, site.at);
  if (wider->is(Kind::integral)) return on_integers(site, operation, x, y);
  return wider->is(Kind::real) ? on_reals(site, operation, x, y) : on_complexes(site, operation, x, y);
}

// RR 10.2.3.4.p asks only for an integer that is within a half of the real, and midway between two there is a choice.
Value rounded(Site const& site, Value real) {
  Value const away_from_zero = on_real(site, Operation::round, real);
  Real fraction(real);
  mpfr_frac(fraction.get(), fraction.get(), MPFR_RNDN);
  bool const is_negative = mpfr_cmp_d(fraction.get(), -0.5) == 0;
  bool const is_midway = is_negative || mpfr_cmp_d(fraction.get(), 0.5) == 0;
  if (!is_midway || site.m.pick(2) == 0) return away_from_zero;
  return on_integers(site, is_negative ? Operation::plus : Operation::minus, away_from_zero, Value::of_integer(1));
}

Value monadic(Calling const& c, Operation operation, Operand const& a) {
  if (operation == Operation::lwb || operation == Operation::upb) return bound(c.at, operation, 1, a.value);
  bool const resizes = operation == Operation::leng || operation == Operation::shorten;
  Site const site{c.m, size_in(resizes ? c.standard.mode->tail() : a.mode), c.at};
  switch (a.mode->kind) {
    case Kind::boolean:
      return operation == Operation::abs ? Value::of_integer(a.value.boolean() ? 1 : 0)
                                         : Value::of_boolean(!a.value.boolean());
    case Kind::character: return Value::of_integer(character_set(c.m).integral_equivalent(a.value, c.at));
    case Kind::integral: return on_integer(site, operation, a.value);
    case Kind::real: return operation == Operation::round ? rounded(site, a.value) : on_real(site, operation, a.value);
    case Kind::bits: return on_bits(site, operation, a.value);
    case Kind::bytes: return bytes_from(site, a.value);
    default:
      return a.mode->is_complex() ? on_complex(site, operation, a.value) : on_semaphore(site, operation, a.value);
  }
}

}  // namespace

Value on_operands(Elaboration& m, Span at, Operation operation, Operand const& a, Operand const& b) {
  if (a.mode == b.mode && a.mode->is(Kind::integral))
    return on_integers({m, a.mode->size, at}, operation, a.value, b.value);
  if (a.mode == b.mode && a.mode->is(Kind::real)) return on_reals({m, a.mode->size, at}, operation, a.value, b.value);
  if (operation == Operation::lwb || operation == Operation::upb)
    return bound(at, operation, a.value.integer(), b.value);
  Site const site{m, size_in(operation == Operation::elem ? b.mode : a.mode), at};
  if (a.mode->is(Kind::boolean)) return on_booleans(operation, a.value.boolean(), b.value.boolean());
  if (a.mode->is(Kind::bits) || b.mode->is(Kind::bits)) return on_bits(site, operation, a.value, b.value);
  return is_text(a) || is_text(b) ? on_texts(site, operation, a, b) : on_numbers(site, operation, a, b);
}

checked::Coercion const* dereferenced_for_bounds(checked::Call const& formula) {
  if (formula.routine->form != checked::Form::standard_indicator) return nullptr;
  std::string const& words = formula.routine->as<checked::StandardIndicator>().standard->words;
  if (words != "lwb operator" && words != "upb operator" && words != "elems") return nullptr;
  checked::Unit const* row = formula.parameters.back();
  if (row->form == checked::Form::uniting) row = row->as<checked::Coercion>().unit;
  bool const is_such = row->form == checked::Form::dereferencing && row->mode->is(Kind::rows);
  return is_such ? &row->as<checked::Coercion>() : nullptr;
}

void no_such_operation() { throw std::logic_error("the prelude declares an operator that has no operation"); }

Value operate(Operation operation, Calling const& c) {
  Operand const a = operand(c, 0);
  return c.standard.mode->parameter_count() == 1 ? monadic(c, operation, a)
                                                 : on_operands(c.m, c.at, operation, a, operand(c, 1));
}

Value operate_and_assign(Operation operation, Calling const& c) {
  auto const& modes = c.standard.mode->parts;
  std::size_t const side = modes[0]->is(Kind::reference) ? 0 : 1;
  Value const name = not_nil(c[side], nil_operand, c.at, "assigned to by an operator");
  Mode const* const mode = modes[side]->tail();
  Operand const other = operand(c, 1 - side);
  Operand const old{defined(dereference(c.m, name, mode, c.at), c.at, "an operand"), mode};
  assign(c.m, on_operands(c.m, c.at, operation, side == 0 ? old : other, side == 0 ? other : old), name, mode, c.at);
  return name;
}

}  // namespace elab::algol68
