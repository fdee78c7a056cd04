// The operators that programs spend their time in, at size 0. Each handles only operands that are defined and a result
// that is in range, and leaves all else to `operate`, which alone reports what is undefined.
#include <cmath>

#include "reference-interp/algol68/prelude/bindings.hpp"
#include "reference-interp/algol68/prelude/operation.hpp"
#include "reference-interp/machine/names.hpp"

namespace elab::algol68 {
namespace {

using machine::Kind;

constexpr Value declined = Value::undefined();

[[gnu::always_inline]] inline Value integers(Operation operation, Elaboration& m, std::int64_t a, std::int64_t b) {
  if (is_relation(operation)) return related(operation, a, b);
  std::int64_t result = 0;
  bool overflows = false;
  switch (operation) {
    case Operation::plus: overflows = __builtin_add_overflow(a, b, &result); break;
    case Operation::minus: overflows = __builtin_sub_overflow(a, b, &result); break;
    case Operation::times: overflows = __builtin_mul_overflow(a, b, &result); break;
    case Operation::over: return b == 0 ? declined : Value::of_integer(a / b);
    default: return b == 0 ? declined : Value::of_integer(a % b < 0 ? a % b + std::abs(b) : a % b);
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

// It copies the operands, so that the caller's can stay in registers.
[[gnu::cold, gnu::noinline]] Value fully(Value (*way)(Operation, Calling const&), Operation operation, Elaboration& m,
                                         checked::Standard const& standard, Span at, Scope scope, Value a, Value b) {
  Value const operands[] = {a, b};
  return way(operation, {m, operands, standard, at, scope});
}

template <Operation operation, Kind left, Kind right>
inline Value dyadic(Calling const& c) {
  Value const result = attempt<operation, left, right>(c.m, c[0], c[1]);
  return result.is_defined() ? result : fully(operate, operation, c.m, c.standard, c.at, c.scope, c[0], c[1]);
}

template <Operation operation, Kind left, Kind right>
inline Value assigning(Calling const& c) {
  Value const result =
      c[0].is(Kind::name) ? attempt<operation, left, right>(c.m, machine::cell_of(c[0]), c[1]) : declined;
  if (!result.is_defined()) return fully(operate_and_assign, operation, c.m, c.standard, c.at, c.scope, c[0], c[1]);
  machine::make_refer(c.m.heap(), c[0], result);
  return c[0];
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
      return kind == Kind::real ? Value::of_real(std::abs(a.real())) : Value::of_integer(std::abs(a.integer()));
    case Operation::odd: return Value::of_boolean(a.integer() % 2 != 0);
    case Operation::not_: return Value::of_boolean(!a.boolean());
    case Operation::round: return integer_near(m, std::round(a.real()));
    case Operation::entier: return integer_near(m, std::floor(a.real()));
    case Operation::lwb: return Value::of_integer(machine::descriptor_of(a)->dimensions()[0].lower);
    case Operation::upb: return Value::of_integer(machine::descriptor_of(a)->dimensions()[0].upper);
    default: return declined;
  }
}

template <Operation operation, Kind kind>
inline Value monadic(Calling const& c) {
  Value const result = c[0].is(kind) ? attempt<kind>(operation, c.m, c[0]) : declined;
  return result.is_defined() ? result : fully(operate, operation, c.m, c.standard, c.at, c.scope, c[0], {});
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
  PseudoComment binding;
  Kind left;
  Kind right;  // Kind::empty for a monadic operator
};

template <Operation operation, Kind kind>
constexpr Quick one(std::string_view words) {
  return {{words, monadic<operation, kind>, standard_formula<monadic<operation, kind>, 1>}, kind, Kind::empty};
}
template <Operation operation, Kind left, Kind right = left>
constexpr Quick two(std::string_view words) {
  return {{words, dyadic<operation, left, right>, standard_formula<dyadic<operation, left, right>, 2>}, left, right};
}
template <Operation operation, Kind kind>
constexpr Quick becomes(std::string_view words) {
  return {{words, assigning<operation, kind, kind>, standard_formula<assigning<operation, kind, kind>, 2>}, kind, kind};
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
    one<Operation::minus, Kind::real>("minus operator"),
    one<Operation::abs, Kind::real>("abs operator"),
    one<Operation::round, Kind::real>("round operator"),
    one<Operation::entier, Kind::real>("entier operator"),
    one<Operation::not_, Kind::boolean>("not operator"),
    one<Operation::abs, Kind::character>("abs operator"),
    one<Operation::lwb, Kind::row>("lwb operator"),
    one<Operation::upb, Kind::row>("upb operator"),
};

}  // namespace

PseudoComment const* quick_binding_of(checked::Standard const& standard) {
  for (Quick const& quick : quick_operators) {
    if (quick.binding.words != standard.words) continue;
    auto const& modes = standard.mode->parts;
    Kind const right = standard.mode->parameter_count() == 2 ? kind_of(modes[1]) : Kind::empty;
    if (quick.left == kind_of(modes[0]) && quick.right == right) return &quick.binding;
  }
  return nullptr;
}

}  // namespace elab::algol68
