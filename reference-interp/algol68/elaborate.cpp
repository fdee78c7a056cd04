#include "reference-interp/algol68/elaborate.hpp"

#include <mpfr.h>

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/transput/postlude.hpp"
#include "reference-interp/machine/fibers.hpp"

namespace elab::algol68 {
namespace {

// A locale is on the stack, which has only so much room beyond what is counted.
constexpr std::uint32_t most_cells_in_locale = 1U << 20;

// Locales can lie within each other on a stack, with no call between them at which that is counted.
machine::Setting with_room_for_locales(checked::Program const& program, machine::Setting setting) {
  std::vector<std::size_t> cells;
  for (checked::Range const& range : program.ranges) cells.push_back(std::min(range.cells, most_cells_in_locale));
  auto const largest_end = cells.begin() + static_cast<std::ptrdiff_t>(std::min(cells.size(), setting.limits.nesting));
  std::ranges::nth_element(cells, largest_end, std::greater());
  setting.limits.nesting += std::reduce(cells.begin(), largest_end) * sizeof(Value) / machine::bytes_a_level;
  return setting;
}

// RR 5.2.4.2
Value yield_of_nihil(checked::Unit const& /*unit*/, Environ* /*e*/, Elaboration& /*m*/) { return Value::nil(); }

// RR 5.5.2.2
Value yield_of_skip(checked::Unit const& /*unit*/, Environ* /*e*/, Elaboration& /*m*/) { return Value::undefined(); }

Elaborator elaborator_of(checked::Unit const& unit, Elaboration const& m) {
  using namespace checked;
  Profile const& profile = m.profile();
  switch (unit.form) {
    case Form::serial_clause: return for_serial_clause(unit.as<SerialClause>());
    case Form::collateral_clause: return for_collateral_clause(unit.as<CollateralClause>(), profile);
    case Form::choice_clause: return for_choice_clause(unit.as<ChoiceClause>());
    case Form::loop_clause: return for_loop_clause(m);
    case Form::identity_declaration: return for_identity_declaration(unit.as<IdentityDeclaration>(), profile);
    case Form::variable_declaration: return for_variable_declaration(profile);
    case Form::assignation: return for_assignation(unit.as<Assignation>(), m);
    case Form::identity_relation: return yield_of_identity_relation;
    case Form::generator: return yield_of_generator;
    case Form::nihil: return yield_of_nihil;
    case Form::selection: return for_selection(unit.as<Selection>());
    case Form::slice: return for_slice(unit.as<Slice>(), m);
    case Form::routine_text: return yield_of_routine_text;
    case Form::formula:
    case Form::call: return for_call(unit.as<Call>(), m);
    case Form::jump: return for_jump(unit.as<Jump>());
    case Form::cast: return yield_of_cast;
    case Form::skip: return yield_of_skip;
    case Form::identifier: return for_identifier(unit.as<Identifier>());
    case Form::standard_indicator: return yield_of_standard_indicator;
    case Form::denotation: return yield_of_denotation;
    case Form::format_text: return yield_of_format_text;
    case Form::dereferencing: return for_dereferencing(unit.as<Coercion>(), m);
    case Form::deproceduring: return yield_of_deproceduring;
    case Form::uniting: return for_uniting(unit.as<Coercion>());
    case Form::widening: return yield_of_widening;
    case Form::rowing: return for_rowing(unit.as<Coercion>());
    case Form::conditional_function: return yield_of_conditional_function;
    case Form::assertion: return yield_of_assertion;
  }
  throw std::logic_error("a unit has no form");
}

void prepare(Elaboration& m) {
  checked::Program const& program = m.program();
  for (checked::Range const& range : program.ranges)
    if (range.cells > most_cells_in_locale)
      limit_reached("locale", range.span, "the variables of this range have more than a million fields in all");
  algol68::prepare(program.units, m);
  if (m.is_watched()) prepare_for_watching(m);
}

}  // namespace

void prepare(Units const& units, Elaboration const& m) {
  for (auto const& unit : units) elaborate_by(*unit, elaborator_of(*unit, m));
}

// The routine after the program's own texts stands for any that is partly parametrized.
Elaboration::Elaboration(checked::Program const& program, machine::Setting const& setting)
    : Machine(with_room_for_locales(program, setting)),
      max_int_(setting.profile.integer("algol68.max-int")),
      program_(program),
      prelude_(heap().allocate(0, prelude_scope)) {
  heap().keep(Value::name(prelude_, 0));
  for (checked::RoutineText const* text : program.routine_texts) routines_.push_back({.text = text});
  routines_.emplace_back();
}

Value Elaboration::routine_of(Native native, checked::Standard const& standard) {
  routines_.push_back({.native = native, .standard = &standard});
  return Value::of_block(Kind::routine, prelude_, static_cast<std::uint32_t>(routines_.size() - 1));
}

void elaborate(checked::Program const& program, machine::Setting const& setting) {
  // MPFR keeps constants for each thread, and does not free them when that ends.
  struct Constants {
    ~Constants() { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); }
  } const constants;
  Elaboration m(program, setting);
  prepare(m);
  try {
    m.run([&] {
      Environ preludes{.scope = prelude_scope, .role = Block::Role::environ};
      yield_of(program.user_task, &preludes, m);
      elaborate_postlude(m);
    });
  } catch (...) {
    flush_books(m);
    throw;
  }
  flush_books(m);
}

}  // namespace elab::algol68
