// Begins the elaboration of a program, and sends each construct to the paragraph that gives its meaning.
#include "reference-interp/algol68/elaboration.hpp"

#include <stdexcept>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/extensions/extensions.hpp"
#include "reference-interp/algol68/prelude/gnu/bindings.hpp"
#include "reference-interp/algol68/transput/postlude.hpp"

namespace elab::algol68 {

// The routine after the program's own texts stands for any that is partly parametrized.
Elaboration::Elaboration(checked::Program const& program, machine::Setting const& setting)
    : Machine(setting),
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

// RR 2.2.2.a, 10.1.1. One environ stands for the primal one and that of the preludes, which are pseudo-comments.
void Elaboration::elaborate_program() {
  try {
    run([this] {
      if (!program_.echoed.empty()) setting().host.write(program_.echoed);
      try {
        yield_of(program_.user_task, prelude_, *this);
      } catch (gnu::Exit const&) {
        // It is as a jump to `stop`.
      }
      elaborate_postlude(*this);
    });
  } catch (...) {
    flush_books(*this);
    throw;
  }
  flush_books(*this);
}

// RR 2.1.4.1.a to c
Value Elaboration::elaborate_scene(checked::Unit const& unit, Environ* e) {
  using namespace checked;
  Elaboration& m = *this;
  if (program_.has_definitions_in_turn && is_declaration(unit)) return elaborate_in_turn(unit, e, m);
  switch (unit.form) {
    case Form::serial_clause: return yield_of_serial_clause(unit.as<SerialClause>(), e, m);
    case Form::enquiry_clause: return yield_of_series(unit.as<SerialClause>().series, e, m);
    case Form::collateral_clause: return yield_of_collateral_clause(unit.as<CollateralClause>(), e, m);
    case Form::choice_clause: return yield_of_choice_clause(unit.as<ChoiceClause>(), e, m);
    case Form::loop_clause: return elaborate_loop_clause(unit.as<LoopClause>(), e, m);
    case Form::declaration: return elaborate_declaration(unit.as<CollateralClause>(), e, m);
    case Form::identity_declaration: return elaborate_identity_declaration(unit.as<CommonDeclaration>(), e, m);
    case Form::variable_declaration: return elaborate_variable_declaration(unit.as<VariableDeclaration>(), e, m);
    case Form::operation_declaration: return elaborate_operation_declaration(unit.as<CommonDeclaration>(), e, m);
    case Form::identifier: return yield_of_indicator(*unit.as<Identifier>().property, unit.span, e);
    case Form::standard_indicator: return yield_of_standard_indicator(unit.as<StandardIndicator>(), m);
    case Form::assignation: return yield_of_assignation(unit.as<Assignation>(), e, m);
    case Form::identity_relation: return yield_of_identity_relation(unit.as<IdentityRelation>(), e, m);
    case Form::generator: return yield_of_generator(unit.as<Generator>(), e, m);
    case Form::nihil: return yield_of_nihil();
    case Form::selection: return yield_of_selection(unit.as<Selection>(), e, m);
    case Form::slice: return yield_of_slice(unit.as<Slice>(), e, m);
    case Form::routine_text: return yield_of_routine_text(unit.as<RoutineText>(), e);
    case Form::formula: return yield_of_formula(unit.as<Call>(), e, m);
    case Form::call:
      return (is_partial(unit.as<Call>()) ? yield_of_partial_call : yield_of_call)(unit.as<Call>(), e, m);
    case Form::jump: elaborate_jump(unit.as<Jump>(), e, m);
    case Form::cast: return yield_of(unit.as<Coercion>().unit, e, m);  // by pre-elaboration
    case Form::skip: return yield_of_skip(unit);
    case Form::dereferencing: return yield_of_dereferencing(unit.as<Coercion>(), e, m);
    case Form::deproceduring: return yield_of_deproceduring(unit.as<Coercion>(), e, m);
    case Form::uniting: return yield_of_uniting(unit.as<Coercion>(), e, m);
    case Form::widening: return yield_of_widening(unit.as<Coercion>(), e, m);
    case Form::rowing: return yield_of_rowing(unit.as<Coercion>(), e, m);
    case Form::voiding: return elaborate_voiding(unit.as<Coercion>(), e, m);
    case Form::denotation: return yield_of_denotation(unit.as<Denotation>(), m);
    case Form::format_text: return yield_of_format_text(unit.as<FormatText>(), e);
    case Form::conditional_function: return yield_of_conditional_function(unit.as<ConditionalFunction>(), e, m);
    case Form::assertion: return elaborate_assertion(unit.as<Coercion>(), e, m);
    case Form::access_clause: return yield_of_access_clause(unit, e, m);
    case Form::formal_hole: return yield_of_formal_hole(unit);
  }
  throw std::logic_error("a unit has a form that is not elaborated");
}

}  // namespace elab::algol68
