// What a position requires of a unit. The one coercion is from VAR to CONST; dropping a value is an extension.
#include <fmt/core.h>

#include <algorithm>

#include "semantics/elan/checker.hpp"

namespace elab::elan {
namespace {

using enum Type::Form;

constexpr Rule display_type{"elan.display-type", "display"};

// The unit that gives a paragraph its value, which is where a fault in that value is shown.
Unit const& last_of(Unit const& unit) {
  auto const* const paragraph = std::get_if<checked::Paragraph>(&unit.form);
  return paragraph != nullptr && !paragraph->units.empty() ? last_of(*paragraph->units.back()) : unit;
}

std::string what_it_yields(Type const* type) {
  return type->is(action)    ? "yields no value"
         : type->is(display) ? "is the display " + spelled(type)
                             : "is " + spelled(type);
}

std::vector<Note> advice(Checker& c, Type const* type, Type const* wanted) {
  if (type->is(integer) && wanted->is(real)) return {{{}, "an INT never becomes a REAL by itself; 'real' converts it"}};
  if (wanted->is(abstract) && wanted->packet == c.packet && c.types.fits(type, wanted->inner))
    return {{{}, fmt::format("the abstractor '{}:' makes a {} of its realization", wanted->name, wanted->name)}};
  if (type->is(abstract) && type->packet == c.packet && type->inner == wanted)
    return {{{}, "CONCR gives the realization"}};
  return {};
}

}  // namespace

Unit* as_constant(Checker& c, Unit* unit) {
  return unit->access == Access::variable ? c.make(unit->span, unit->type, checked::Consting{unit}) : unit;
}

// Elan-1 paragraph: only its last unit may yield a value.
Unit* as_action(Checker& c, Unit* unit) {
  if (!unit->type->is(action, leaving, erroneous)) c.judgement.uses_extension("voiding", last_of(*unit).span);
  return unit;
}

Unit* require(Checker& c, Unit* unit, Type const* wanted, Rule const& rule, std::string_view what) {
  if (c.types.fits(unit->type, wanted)) return as_constant(c, unit);
  return c.fault(unit->type->is(display) && wanted->is(row, structure) ? display_type : rule, last_of(*unit).span,
                 fmt::format("{} must be {}, but this {}", what, spelled(wanted), what_it_yields(unit->type)),
                 advice(c, unit->type, wanted));
}

// Elan-1 choice: the alternatives have one type, and make a variable only if each is one.
void balance(Checker& c, Unit& whole, std::vector<Unit**> const& alternatives, Rule const& rule,
             std::string_view what) {
  whole.type = c.types.of(leaving);
  whole.access = Access::constant;
  Unit const* first = nullptr;
  for (Unit** const alternative : alternatives) {
    Unit const& unit = last_of(**alternative);
    if (Type const* const common = c.types.common(whole.type, (*alternative)->type)) {
      if (whole.type->is(leaving)) first = &unit;
      whole.type = common;
    } else if (c.judgement.profile().has("voiding")) {
      for (Unit** const dropped : alternatives) as_action(c, *dropped);
      whole.type = c.action;
      return;
    } else {
      whole.type = c.fault(rule, unit.span,
                           fmt::format("{} must have one type, but one {} and another {}", what,
                                       what_it_yields(whole.type), what_it_yields((*alternative)->type)),
                           {{first->span, "the first of the two is here"}})
                       ->type;
    }
  }
  auto const keeps_variable = [](Unit** unit) {
    return (*unit)->access == Access::variable || (*unit)->type->is(leaving);
  };
  if (!whole.type->is(leaving) && (whole.type->is(erroneous) || std::ranges::all_of(alternatives, keeps_variable))) {
    whole.access = Access::variable;
    return;
  }
  for (Unit** const alternative : alternatives) *alternative = as_constant(c, *alternative);
}

}  // namespace elab::elan
