#include <algorithm>

#include "reference-interp/algol68/constructs.hpp"

// RR 3.4.2, and the extensions that are choices in effect.
namespace elab::algol68 {
namespace {

constexpr Rule choice_scope{"a68.choice-scope", "3.4.2.a"};
constexpr Rule false_assertion{"a68.false-assertion", "3.4.2"};

// RR 3.4.2.a. This is required while the clause's environs last, for the yield may have the scope of one.
[[gnu::always_inline]] inline Value yield_in_choice(checked::Unit const& clause, Value yield, Scope scope,
                                                    Elaboration& m) {
  return clause.mode->has_scope ? not_newer(m, yield, scope, choice_scope, clause.span) : yield;
}

// RR 3.4.2.b, case A
Value chosen_by_boolean(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& clause = unit.as<checked::ChoiceClause>();
  return yield_of(truth_yield(clause.enquiry, e, m) ? clause.in_parts.front().unit : clause.out_part, e, m);
}

// Case B
Value chosen_by_integer(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& clause = unit.as<checked::ChoiceClause>();
  auto const part = static_cast<std::uint64_t>(integer_yield(clause.enquiry, e, m, "tested")) - 1;
  return yield_of(part < clause.in_parts.size() ? clause.in_parts[part].unit : clause.out_part, e, m);
}

bool accepts(Mode const* specified, Mode const* mode) {
  return specified == mode || (specified->is_united() && std::ranges::count(specified->parts, mode) != 0);
}

// Case C
Value chosen_by_mode(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& clause = unit.as<checked::ChoiceClause>();
  Value const value = yield_of(clause.enquiry, e, m);
  Mode const* const mode = m.mode_of(value);
  if (mode == nullptr) undefined_value(clause.enquiry->span, "tested for its mode");
  for (checked::CasePart const& part : clause.in_parts) {
    if (!accepts(part.specified, mode)) continue;
    if (!is_established(part.range)) return yield_of(part.unit, e, m);
    return in_environ(*part.range, e->scope, e, m, [&unit, &part, &value, &m](Environ* specified) {
      if (specified->size != 0) ascribe(value, 0, part.range->accesses.front().span, specified, m);
      return yield_in_choice(unit, yield_of(part.unit, specified, m), specified->link->scope, m);
    });
  }
  return yield_of(clause.out_part, e, m);
}

// RR 3.4.2.a
template <Elaborator chosen>
Value yield_of_choice_clause(checked::Unit const& unit, Environ* e, Elaboration& m) {
  return in_range(unit.as<checked::ChoiceClause>().range, e, m, [&unit, &m, scope = e->scope](Environ* inner) {
    return yield_in_choice(unit, chosen(unit, inner, m), scope, m);
  });
}

}  // namespace

Elaborator for_choice_clause(checked::ChoiceClause const& clause) {
  using Using = checked::ChoiceClause::Using;
  bool const established = is_established(clause.range);
  if (clause.choice == Using::united) return yield_of_choice_clause<chosen_by_mode>;
  if (clause.choice == Using::boolean)
    return established ? yield_of_choice_clause<chosen_by_boolean> : chosen_by_boolean;
  return established ? yield_of_choice_clause<chosen_by_integer> : chosen_by_integer;
}

Value yield_of_conditional_function(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& function = unit.as<checked::ConditionalFunction>();
  bool const left = truth_yield(function.left, e, m);
  return left == function.conjunction ? yield_of(function.right, e, m) : Value::of_boolean(left);
}

Value yield_of_assertion(checked::Unit const& unit, Environ* e, Elaboration& m) {
  if (!truth_yield(unit.as<checked::Coercion>().unit, e, m))
    undefined(false_assertion, unit.span, "the assertion is false");
  return Value::empty();
}

}  // namespace elab::algol68
