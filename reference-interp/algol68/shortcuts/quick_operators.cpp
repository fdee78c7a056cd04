// Saves calling the routines of the operators that programs spend their time in, at size 0. The host works on operands
// that are defined, where it has the profile's numbers. Whatever has no result in range goes to the prelude.
#include <cmath>
#include <cstdlib>

#include "reference-interp/algol68/prelude/operation.hpp"
#include "reference-interp/algol68/shortcuts/closures.hpp"

namespace elab::algol68::shortcuts {
namespace {

constexpr Value declined = Value::undefined();
constexpr std::int64_t last_in_ascii = 127;

// Most processors divide 32 bits far more quickly than 64.
[[gnu::always_inline]] inline Value divided(Operation operation, std::int64_t a, std::int64_t b) {
  if (b == 0) return declined;
  if ((static_cast<std::uint64_t>(a | b) >> 32U) == 0) {
    auto const x = static_cast<std::uint32_t>(a);
    auto const y = static_cast<std::uint32_t>(b);
    return Value::of_integer(operation == Operation::over ? x / y : x % y);
  }
  return Value::of_integer(operation == Operation::over ? a / b : a % b < 0 ? a % b + std::abs(b) : a % b);
}

[[gnu::always_inline]] inline Value integers(Operation operation, Elaboration& m, std::int64_t a, std::int64_t b) {
  if (is_relation(operation)) return related(operation, a, b);
  std::int64_t result = 0;
  bool overflows = false;
  switch (operation) {
    case Operation::plus: overflows = __builtin_add_overflow(a, b, &result); break;
    case Operation::minus: overflows = __builtin_sub_overflow(a, b, &result); break;
    case Operation::times: overflows = __builtin_mul_overflow(a, b, &result); break;
    default: return divided(operation, a, b);
  }
  return overflows || result > m.max_int() || result < -m.max_int() ? declined : Value::of_integer(result);
}

[[gnu::always_inline]] inline Value reals(Operation operation, double a, double b) {
  if (is_relation(operation)) return related(operation, a, b);
  double const result = operation == Operation::plus    ? a + b
                        : operation == Operation::minus ? a - b
                        : operation == Operation::times ? a * b
                                                        : a / b;
  return std::isfinite(result) ? Value::of_real(result) : declined;
}

template <Kind kind>
double as_real(Value a) {
  return kind == Kind::real ? a.real() : static_cast<double>(a.integer());
}

template <Operation operation, Kind left, Kind right>
[[gnu::always_inline]] inline Value attempt(Elaboration& m, Value a, Value b) {
  if (!a.is(left) || !b.is(right)) [[unlikely]]
    return declined;
  if constexpr (left == Kind::real || right == Kind::real || operation == Operation::divide)
    return reals(operation, as_real<left>(a), as_real<right>(b));
  else if constexpr (operation == Operation::and_ || operation == Operation::or_)
    return operation == Operation::and_ ? Value::of_boolean(a.boolean() && b.boolean())
                                        : Value::of_boolean(a.boolean() || b.boolean());
  else
    return integers(operation, m, a.integer(), b.integer());
}

using Operands = std::span<Part const>;

template <Operation operation, Kind left, Kind right = left>
Part dyadic(checked::Call const& formula, Operands operands, Shortcuts& m) {
  return m.part(
      [&formula, first = operands[0], second = operands[1]](Environ* e, Shortcuts& m) {
        Value const a = first(e, m);
        Value const b = second(e, m);
        Value const result = attempt<operation, left, right>(m, a, b);
        return result.is_defined() ? result : operate_fully(formula, a, b, e, m);
      },
      operands[0].is_quiet && operands[1].is_quiet);
}

template <Operation operation, Kind left, Kind right = left>
Part assigning(checked::Call const& formula, Operands operands, Shortcuts& m) {
  return m.part([&formula, first = operands[0], second = operands[1]](Environ* e, Shortcuts& m) {
    Value const n = first.name(e, m);
    Value const b = second(e, m);
    Value const result = n.is(Kind::name) ? attempt<operation, left, right>(m, cell_of(n), b) : declined;
    if (!result.is_defined()) return operate_fully(formula, n, b, e, m);
    make_refer(m.heap(), n, result);
    return n;
  });
}

[[gnu::always_inline]] inline Value integer_near(Elaboration& m, double whole) {
  return std::abs(whole) < static_cast<double>(m.max_int()) ? Value::of_integer(static_cast<std::int64_t>(whole))
                                                            : declined;
}

template <Kind kind>
[[gnu::always_inline]] inline Value attempt(Operation operation, Elaboration& m, Value a) {
  switch (operation) {
    case Operation::minus: return kind == Kind::real ? Value::of_real(0 - a.real()) : Value::of_integer(-a.integer());
    case Operation::abs:
      if (kind == Kind::real) return a.real() < 0 ? Value::of_real(0 - a.real()) : a;
      return Value::of_integer(std::abs(a.integer()));
    case Operation::repr:
      return 0 <= a.integer() && a.integer() <= last_in_ascii
                 ? Value::of_character(static_cast<unsigned char>(a.integer()))
                 : declined;
    case Operation::odd: return Value::of_boolean(a.integer() % 2 != 0);
    case Operation::not_: return Value::of_boolean(!a.boolean());
    case Operation::round: return integer_near(m, std::round(a.real()));
    case Operation::entier: return integer_near(m, std::floor(a.real()));
    case Operation::lwb: return Value::of_integer(descriptor_of(a)->dimensions()[0].lower);
    case Operation::upb: return Value::of_integer(descriptor_of(a)->dimensions()[0].upper);
    default: return declined;
  }
}

template <Operation operation, Kind kind>
Part monadic(checked::Call const& formula, Operands operands, Shortcuts& m) {
  return m.part(
      [&formula, operand = operands[0]](Environ* e, Shortcuts& m) {
        Value const a = operand(e, m);
        Value const result = a.is(kind) ? attempt<kind>(operation, m, a) : declined;
        return result.is_defined() ? result : operate_fully(formula, a, {}, e, m);
      },
      operands[0].is_quiet);
}

// How the operands of a mode are held, or Kind::vacant if the mode has no quick operators.
Kind kind_of(Mode const* mode) {
  if (mode->is(Head::Kind::reference)) mode = mode->tail();
  if (mode->size != 0) return Kind::vacant;
  switch (mode->kind) {
    case Head::Kind::integral: return Kind::integer;
    case Head::Kind::real: return Kind::real;
    case Head::Kind::boolean: return Kind::boolean;
    case Head::Kind::character: return Kind::character;
    case Head::Kind::any_rows: return Kind::row;
    default: return Kind::vacant;
  }
}

struct Quick {
  std::string_view words;
  Part (*closure)(checked::Call const&, Operands, Shortcuts&);
  Kind left;
  Kind right;  // Kind::empty for a monadic operator
  bool needs_host_values;
};

constexpr bool depends_on_profile(Operation operation, Kind kind) {
  return kind == Kind::real || kind == Kind::character || operation == Operation::divide ||
         operation == Operation::repr;
}

template <Operation operation, Kind kind>
constexpr Quick one(std::string_view words) {
  return {words, monadic<operation, kind>, kind, Kind::empty, depends_on_profile(operation, kind)};
}
template <Operation operation, Kind left, Kind right = left>
constexpr Quick two(std::string_view words) {
  return {words, dyadic<operation, left, right>, left, right,
          depends_on_profile(operation, left) || depends_on_profile(operation, right)};
}
template <Operation operation, Kind kind>
constexpr Quick becomes(std::string_view words) {
  return {words, assigning<operation, kind>, kind, kind, depends_on_profile(operation, kind)};
}

constexpr Quick quick_operators[] = {
    two<Operation::lt, Kind::integer>("lt operator"),
    two<Operation::le, Kind::integer>("le operator"),
    two<Operation::eq, Kind::integer>("eq operator"),
    two<Operation::ne, Kind::integer>("ne operator"),
    two<Operation::ge, Kind::integer>("ge operator"),
    two<Operation::gt, Kind::integer>("gt operator"),
    two<Operation::plus, Kind::integer>("plus operator"),
    two<Operation::minus, Kind::integer>("minus operator"),
    two<Operation::times, Kind::integer>("times operator"),
    two<Operation::divide, Kind::integer>("divide operator"),
    two<Operation::over, Kind::integer>("over operator"),
    two<Operation::mod, Kind::integer>("mod operator"),
    two<Operation::lt, Kind::real>("lt operator"),
    two<Operation::le, Kind::real>("le operator"),
    two<Operation::eq, Kind::real>("eq operator"),
    two<Operation::ne, Kind::real>("ne operator"),
    two<Operation::ge, Kind::real>("ge operator"),
    two<Operation::gt, Kind::real>("gt operator"),
    two<Operation::plus, Kind::real>("plus operator"),
    two<Operation::minus, Kind::real>("minus operator"),
    two<Operation::times, Kind::real>("times operator"),
    two<Operation::divide, Kind::real>("divide operator"),
    two<Operation::plus, Kind::real, Kind::integer>("plus operator"),
    two<Operation::minus, Kind::real, Kind::integer>("minus operator"),
    two<Operation::times, Kind::real, Kind::integer>("times operator"),
    two<Operation::divide, Kind::real, Kind::integer>("divide operator"),
    two<Operation::plus, Kind::integer, Kind::real>("plus operator"),
    two<Operation::minus, Kind::integer, Kind::real>("minus operator"),
    two<Operation::times, Kind::integer, Kind::real>("times operator"),
    two<Operation::divide, Kind::integer, Kind::real>("divide operator"),
    two<Operation::lt, Kind::real, Kind::integer>("lt operator"),
    two<Operation::gt, Kind::real, Kind::integer>("gt operator"),
    two<Operation::lt, Kind::character>("lt operator"),
    two<Operation::le, Kind::character>("le operator"),
    two<Operation::eq, Kind::character>("eq operator"),
    two<Operation::ne, Kind::character>("ne operator"),
    two<Operation::ge, Kind::character>("ge operator"),
    two<Operation::gt, Kind::character>("gt operator"),
    two<Operation::and_, Kind::boolean>("and operator"),
    two<Operation::or_, Kind::boolean>("or operator"),
    two<Operation::eq, Kind::boolean>("eq operator"),
    two<Operation::ne, Kind::boolean>("ne operator"),
    becomes<Operation::plus, Kind::integer>("plusab operator"),
    becomes<Operation::minus, Kind::integer>("minusab operator"),
    becomes<Operation::times, Kind::integer>("timesab operator"),
    becomes<Operation::over, Kind::integer>("overab operator"),
    becomes<Operation::mod, Kind::integer>("modab operator"),
    becomes<Operation::plus, Kind::real>("plusab operator"),
    becomes<Operation::minus, Kind::real>("minusab operator"),
    becomes<Operation::times, Kind::real>("timesab operator"),
    becomes<Operation::divide, Kind::real>("divab operator"),
    one<Operation::minus, Kind::integer>("minus operator"),
    one<Operation::abs, Kind::integer>("abs operator"),
    one<Operation::odd, Kind::integer>("odd operator"),
    one<Operation::repr, Kind::integer>("repr operator"),
    one<Operation::minus, Kind::real>("minus operator"),
    one<Operation::abs, Kind::real>("abs operator"),
    one<Operation::round, Kind::real>("round operator"),
    one<Operation::entier, Kind::real>("entier operator"),
    one<Operation::not_, Kind::boolean>("not operator"),
    one<Operation::abs, Kind::character>("abs operator"),
    one<Operation::abs, Kind::boolean>("abs operator"),
    one<Operation::lwb, Kind::row>("lwb operator"),
    one<Operation::upb, Kind::row>("upb operator"),
};

}  // namespace

std::optional<Part> quick_formula(checked::Call const& formula, Operands operands, Shortcuts& m) {
  checked::Standard const& standard = *formula.routine->as<checked::StandardIndicator>().standard;
  Kind const left = kind_of(standard.mode->parts[0]);
  Kind const right = operands.size() == 2 ? kind_of(standard.mode->parts[1]) : Kind::empty;
  for (Quick const& quick : quick_operators)
    if (quick.left == left && quick.right == right && quick.words == standard.words &&
        (m.has_host_values || !quick.needs_host_values))
      return quick.closure(formula, operands, m);
  return std::nullopt;
}

[[gnu::cold, gnu::noinline]] Value operate_fully(checked::Call const& formula, Value a, Value b, Environ* e,
                                                 Shortcuts& m) {
  Value const operands[] = {a, b};
  return calling(yield_of_standard_indicator(formula.routine->as<checked::StandardIndicator>(), m), e->scope,
                 {operands, formula.parameters.size()}, formula.span, m);
}

}  // namespace elab::algol68::shortcuts
