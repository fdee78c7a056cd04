#include <fmt/core.h>

#include <map>
#include <stdexcept>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/prelude/plain_values.hpp"
#include "reference-interp/algol68/prelude/pseudo_comments.hpp"

// Units without constituent units: applied indicators (RR 4.8.2) and denotations (RR 8).
namespace elab::algol68 {
namespace {

constexpr Rule nothing_ascribed{"a68.not-ascribed", "4.8.2.b"};

// RR 4.8.2.b
template <std::uint32_t hops>
Value yield_of_variable(checked::Unit const& unit, Environ* e, Elaboration& /*m*/) {
  return cell_accessed<hops>(unit.as<checked::Identifier>(), e);
}

template <std::uint32_t hops>
Value yield_of_identifier(checked::Unit const& unit, Environ* e, Elaboration& /*m*/) {
  return cell_of(cell_accessed<hops>(unit.as<checked::Identifier>(), e));
}

Value kept_yield(checked::Unit const& unit, Environ* /*e*/, Elaboration& /*m*/) {
  return *static_cast<Value const*>(unit.datum);
}

// Makes `yield` that of each later elaboration of the unit.
Value keep(checked::Unit const& unit, Value yield, Elaboration& m) {
  unit.datum = &m.heap().keep(yield);
  elaborate_by(unit, kept_yield);
  return yield;
}

// What has so far been ascribed to the indicators of the preludes, by their numbers.
struct Ascribed : PreludeState {
  explicit Ascribed(Elaboration& /*m*/) {}
  std::map<std::uint32_t, Value const*> values;
};

Value yield_of_source(checked::Standard const& standard, Span at, Elaboration& m) {
  PseudoComment const* const binding = binding_of(standard, m.profile(), m.is_watched());
  if (binding == nullptr || binding->native == nullptr)
    throw std::logic_error(fmt::format("Elab has no binding for `{}` of the standard prelude", standard.indicator));
  if (standard.is_routine_text) return m.routine_of(binding->native, standard);
  return binding->native({m, nullptr, standard, at, prelude_scope});
}

// RR 8.1.0.2, 8.1.3.2, 8.1.4.2, 8.1.5.2, 8.2.2, 8.3.2
Value intrinsic_value(checked::Denotation const& denotation, Elaboration& m) {
  std::string const& text = denotation.denoted.text;
  switch (denotation.denoted.kind) {
    case ast::Denotation::Kind::boolean: return Value::of_boolean(text == "T");
    case ast::Denotation::Kind::empty: return Value::empty();
    case ast::Denotation::Kind::string:
      if (denotation.mode->is(Head::Kind::rows)) return string_of(m.heap(), text);
      return Value::of_character(static_cast<unsigned char>(text.front()));
    default: return yield_of_numeral(m, denotation.denoted, denotation.span);
  }
}

}  // namespace

void not_ascribed(checked::Identifier const& identifier) {
  std::vector<Note> notes;
  for (checked::Access const& access : identifier.reach.range->accesses)
    if (access.cell == identifier.cell) notes.push_back({access.span, "it is defined here"});
  undefined(nothing_ascribed, identifier.span,
            fmt::format("`{}` is used before its declaration has been elaborated", identifier.indicator),
            std::move(notes));
}

Elaborator for_identifier(checked::Identifier const& identifier) {
  if (identifier.is_variable)
    return by_hops(identifier,
                   {yield_of_variable<0>, yield_of_variable<1>, yield_of_variable<2>, yield_of_variable<any_hops>});
  return by_hops(identifier, {yield_of_identifier<0>, yield_of_identifier<1>, yield_of_identifier<2>,
                              yield_of_identifier<any_hops>});
}

Value yield_of_contested_identifier(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& identifier = unit.as<checked::Identifier>();
  m.before(machine::Action::Kind::access, Value::name(machine::outward(e, identifier.reach.hops), identifier.cell), 0,
           unit.span);
  return for_identifier(identifier)(unit, e, m);
}

Value yield_of_standard_indicator(checked::Unit const& unit, Environ* /*e*/, Elaboration& m) {
  checked::Standard const& standard = *unit.as<checked::StandardIndicator>().standard;
  Value const*& ascribed = m.state<Ascribed>().values[standard.number];
  if (ascribed == nullptr) ascribed = &m.heap().keep(yield_of_source(standard, unit.span, m));
  return keep(unit, *ascribed, m);
}

Value yield_of_denotation(checked::Unit const& unit, Environ* /*e*/, Elaboration& m) {
  return keep(unit, intrinsic_value(unit.as<checked::Denotation>(), m), m);
}

}  // namespace elab::algol68
