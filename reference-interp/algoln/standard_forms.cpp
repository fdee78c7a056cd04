// ALGOL N E.4: the standard forms. Operands are elaborated from left to right, and a value is read at once.
#include <fmt/core.h>

#include <functional>
#include <stdexcept>

#include "reference-interp/algoln/elaboration.hpp"
#include "reference-interp/algoln/loops.hpp"
#include "reference-interp/algoln/reals.hpp"

namespace elab::algoln {
namespace {

constexpr Rule truth_has_one_bit{"algoln.not-a-truth", "E.4"};
constexpr Rule divisor_not_zero{"algoln.division-by-zero", "E.4"};
constexpr Rule lengths_agree{"algoln.lengths-differ", "E.4"};
constexpr Rule reference_not_null{"algoln.null-reference", "E.4"};
constexpr Rule reference_has_type{"algoln.reference-type", "E.4"};

Expression const& operand(Expression const& call, std::size_t n) { return *call.constituents[n]; }

// T := T
Value assignment(Expression const& call, Environ* e, Elaboration& m) {
  Value const left = as_quantity(quantity_of(operand(call, 0), e, m), m.heap());
  assign(left, quantity_of(operand(call, 1), e, m), call.span, m);
  return Value::empty();
}

// if bits then T else T
Value if_then_else(Expression const& call, Environ* e, Elaboration& m) {
  return quantity_of(operand(call, holds(operand(call, 0), e, m) ? 1 : 2), e, m);
}

// if bits do T
Value if_do(Expression const& call, Environ* e, Elaboration& m) {
  if (holds(operand(call, 0), e, m)) quantity_of(operand(call, 1), e, m);
  return Value::empty();
}

// while bits do T, and for ... do T
template <class Loop>
Value loop(Expression const& call, Environ* e, Elaboration& m) {
  for (Loop rounds(call, e, m); rounds.begins_round();) quantity_of(*call.constituents.back(), e, m);
  return Value::empty();
}

double power(double a, double b) { return std::pow(a, b); }
double div(double a, double b) { return std::floor(a / b); }
double mod(double a, double b) { return a - b * std::floor(a / b); }

[[noreturn]] void report_not_finite(Expression const& call, double a, double b) {
  using enum StandardForm;
  if (b == 0 && (call.standard == quotient || call.standard == StandardForm::div || call.standard == StandardForm::mod))
    undefined(divisor_not_zero, call.span, fmt::format("{} is divided by 0", as_text(a)));
  undefined(result_finite, call.span,
            fmt::format("the result for {} and {} is no finite real", as_text(a), as_text(b)));
}

// real + real, and the like
template <auto operation>
Value arithmetic(Expression const& call, Environ* e, Elaboration& m) {
  double const a = real_of(operand(call, 0), e, m);
  double const b = real_of(operand(call, 1), e, m);
  double const result = operation(a, b);
  if (!std::isfinite(result)) report_not_finite(call, a, b);
  return Value::of_real(result);
}

// + real and - real
template <int sign>
Value signed_real(Expression const& call, Environ* e, Elaboration& m) {
  return Value::of_real(sign * real_of(operand(call, 0), e, m));
}

// string + string and bits + bits
Value concatenation(Expression const& call, Environ* e, Elaboration& m) {
  Value const a = value_of(operand(call, 0), e, m);
  Value const b = value_of(operand(call, 1), e, m);
  Value const both = new_text(is_bits(a), static_cast<double>(a.index()) + b.index(), m.heap());
  text_of(a).copy(bytes_of(both), a.index());
  text_of(b).copy(bytes_of(both) + a.index(), b.index());
  return both;
}

// X = X, X < X, and the like. References are only ever tested for equality.
template <auto relation>
Value comparison(Expression const& call, Environ* e, Elaboration& m) {
  Value const a = value_of(operand(call, 0), e, m);
  Value const b = value_of(operand(call, 1), e, m);
  if (a.is(Kind::real)) return m.truth(relation(a.real(), b.real()));
  if (a.is(Kind::boxed)) return m.truth(relation(text_of(a), text_of(b)));
  auto const target = [](Value reference) { return reference.is(Kind::nil) ? nullptr : cells_of(reference); };
  return m.truth(relation(target(a), target(b)));
}

// The bits whose nth is `bit(n)`.
Value bits_of(std::size_t length, auto bit, Elaboration& m) {
  if (length == 1) return m.truth(bit(0));
  Value const bits = new_text(true, static_cast<double>(length), m.heap());
  for (std::size_t n = 0; n < length; ++n) bytes_of(bits)[n] = bit(n) ? '1' : '0';
  return bits;
}

// bits and bits; bits or bits
template <auto connective>
Value bit_by_bit(Expression const& call, Environ* e, Elaboration& m) {
  std::string_view const a = text_of(value_of(operand(call, 0), e, m));
  std::string_view const b = text_of(value_of(operand(call, 1), e, m));
  if (a.size() != b.size())
    undefined(lengths_agree, call.span, fmt::format("the bits have the lengths {} and {}", a.size(), b.size()));
  return bits_of(
      a.size(), [&](std::size_t n) { return connective(a[n] == '1', b[n] == '1'); }, m);
}

// not bits
Value negation(Expression const& call, Environ* e, Elaboration& m) {
  std::string_view const bits = text_of(value_of(operand(call, 0), e, m));
  return bits_of(
      bits.size(), [&](std::size_t n) { return bits[n] == '0'; }, m);
}

// ref T
Value reference_to(Expression const& call, Environ* e, Elaboration& m) {
  return as_quantity(quantity_of(operand(call, 0), e, m), m.heap()).with_mode(operand(call, 0).type->number);
}

// reference as T. The sample is not elaborated.
Value referred_to(Expression const& call, Environ* e, Elaboration& m) {
  Value const reference = value_of(operand(call, 0), e, m);
  if (reference.is(Kind::nil))
    undefined(reference_not_null, call.span, "the reference is null, so it leads to no quantity");
  if (reference.mode() != call.type->number)
    undefined(reference_has_type, call.span,
              fmt::format("the reference leads to a quantity of the type {}, not {}",
                          as_text(m.program().types.numbered(reference.mode())), as_text(call.type)));
  return reference.with_mode(0);
}

// lwb array T and upb array T
template <auto bound_of>
Value bound(Expression const& call, Environ* e, Elaboration& m) {
  return Value::of_real(bound_of(value_of(operand(call, 0), e, m)));
}

// size string and size bits
Value size(Expression const& call, Environ* e, Elaboration& m) {
  return Value::of_real(value_of(operand(call, 0), e, m).index());
}

// print X
Value print(Expression const& call, Environ* e, Elaboration& m) {
  Value const value = value_of(operand(call, 0), e, m);
  if (value.is(Kind::real)) {
    m.setting().host.write(as_printed(value.real()));
  } else {
    m.setting().host.write(text_of(value));
  }
  return Value::empty();
}

}  // namespace

void assign(Value quantity, Value yield, Span at, Elaboration& m) {
  m.before_assigning(quantity, value_in(yield), 0, at);
  store(quantity, yield, at, m.heap());
}

bool holds(Expression const& condition, Environ* e, Elaboration& m) {
  std::string_view const bits = text_of(value_of(condition, e, m));
  if (bits.size() != 1)
    undefined(truth_has_one_bit, condition.span,
              fmt::format("a truth is one bit, and these bits have the length {}", bits.size()));
  return bits.front() == '1';
}

Elaborator* elaborator_of(StandardForm form) {
  switch (form) {
    case StandardForm::assignment: return assignment;
    case StandardForm::if_then_else: return if_then_else;
    case StandardForm::if_do: return if_do;
    case StandardForm::while_do: return loop<WhileLoop>;
    case StandardForm::for_do: return loop<ForLoop>;
    case StandardForm::sum: return arithmetic<std::plus{}>;
    case StandardForm::difference: return arithmetic<std::minus{}>;
    case StandardForm::product: return arithmetic<std::multiplies{}>;
    case StandardForm::quotient: return arithmetic<std::divides{}>;
    case StandardForm::power: return arithmetic<power>;
    case StandardForm::div: return arithmetic<div>;
    case StandardForm::mod: return arithmetic<mod>;
    case StandardForm::plus: return signed_real<1>;
    case StandardForm::minus: return signed_real<-1>;
    case StandardForm::concatenation: return concatenation;
    case StandardForm::equal: return comparison<std::equal_to{}>;
    case StandardForm::unequal: return comparison<std::not_equal_to{}>;
    case StandardForm::less: return comparison<std::less{}>;
    case StandardForm::at_most: return comparison<std::less_equal{}>;
    case StandardForm::greater: return comparison<std::greater{}>;
    case StandardForm::at_least: return comparison<std::greater_equal{}>;
    case StandardForm::conjunction: return bit_by_bit<std::logical_and{}>;
    case StandardForm::disjunction: return bit_by_bit<std::logical_or{}>;
    case StandardForm::negation: return negation;
    case StandardForm::ref: return reference_to;
    case StandardForm::as: return referred_to;
    case StandardForm::lwb: return bound<lower_bound_of>;
    case StandardForm::upb: return bound<upper_bound_of>;
    case StandardForm::size: return size;
    case StandardForm::print: return print;
  }
  throw std::logic_error("a standard form has no meaning");
}

}  // namespace elab::algoln
