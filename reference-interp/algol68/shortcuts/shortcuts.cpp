// Chooses the shortcut for each unit. A closure is made when a paragraph first asks for the unit's yield, together with
// those of the units in it, as far as these are not left to a paragraph again.
#include "reference-interp/algol68/shortcuts/shortcuts.hpp"

#include "reference-interp/algol68/shortcuts/closures.hpp"
#include "support/profiles/algol68_values.hpp"

namespace elab::algol68::shortcuts {

Shortcuts::Shortcuts(checked::Program const& program, machine::Setting const& setting)
    : Elaboration(program, setting),
      has_host_values(elab::has_host_values(setting.profile)),
      is_local_to_generator(ranges_local_to_generators(program)),
      texts_(program.routine_texts.size()),
      bodies_(texts_) {}

// Among the closures voiding is left out, for none of them looks at a void yield.
Value Shortcuts::elaborate_scene(checked::Unit const& unit, Environ* e) {
  Node const*& node = entries_[&unit];
  if (node == nullptr) node = closure_of(&unit, e, *this).node;
  Value const yield = (*node)(e, *this);
  if (yield.is(Kind::jumped)) throw_jump();
  return unit.mode->is(Head::Kind::void_) ? Value::empty() : yield;
}

void Shortcuts::throw_jump() const {
  throw Termination{{jump->span, environ_of_label->scope}, {jump->label->construct, environ_of_label}};
}

Node const* Shortcuts::adopt(Node* node) {
  std::unique_ptr<Node> owned(node);
  nodes_.push_back(std::move(owned));
  return node;
}

void Shortcuts::set_body(checked::RoutineText const& text, Body body, Part const& called_by_paragraph) {
  bodies_[text.number] = body;
  entries_[text.unit] = called_by_paragraph.node;
}

Part by_paragraph(checked::Unit const& unit, Shortcuts& m) {
  return m.part([&unit](Environ* e, Shortcuts& m) { return m.Elaboration::elaborate_scene(unit, e); });
}

// The collector must know of the value already.
Part constant(Value value, Shortcuts& m) {
  Part part = m.part([value](Environ* /*e*/, Shortcuts& /*m*/) { return value; }, true);
  part.way = Part::Way::cell;
  part.is_constant = true;
  part.place = Address(&m.new_cell(value));
  return part;
}

// What is undefined, or takes too much, is so only if it is elaborated.
Part folded(Part const& part, Environ* e, Shortcuts& m) {
  try {
    return constant(m.heap().keep(part(e, m)), m);
  } catch (UndefinedAt const&) {
    return part;
  } catch (LimitReached const&) {
    return part;
  }
}

Part closure_of(checked::Unit const* unit, Environ* e, Scope direct, Shortcuts& m) {
  using namespace checked;
  switch (unit->form) {
    case Form::serial_clause: return serial_clause(unit->as<SerialClause>(), e, direct, m);
    case Form::enquiry_clause: return series_of(unit->as<SerialClause>(), e, direct, m);
    case Form::collateral_clause: return collateral_clause(unit->as<CollateralClause>(), e, m);
    case Form::choice_clause: return choice_clause(unit->as<ChoiceClause>(), e, direct, m);
    case Form::loop_clause: return loop_clause(unit->as<LoopClause>(), e, direct, m);
    case Form::declaration: return joined_declarations(unit->as<CollateralClause>(), e, direct, m);
    case Form::identity_declaration:
    case Form::operation_declaration: return identity_declaration(unit->as<CommonDeclaration>(), e, direct, m);
    case Form::variable_declaration: return variable_declaration(unit->as<VariableDeclaration>(), e, direct, m);
    case Form::identifier: return identifier(unit->as<Identifier>(), e, m);
    case Form::standard_indicator: return standard_indicator(unit->as<StandardIndicator>(), m);
    case Form::assignation: return assignation(unit->as<Assignation>(), false, e, direct, m);
    case Form::identity_relation: return identity_relation(unit->as<IdentityRelation>(), e, m);
    case Form::generator: return generator(unit->as<Generator>(), e, m);
    case Form::nihil: return constant(yield_of_nihil(), m);
    case Form::selection: return selection(unit->as<Selection>(), false, e, m);
    case Form::slice: return giving_out_subnames(*unit, slice(unit->as<Slice>(), false, e, m), m);
    case Form::routine_text: return routine_text(unit->as<RoutineText>(), e, m);
    case Form::formula: return giving_out_subnames(*unit, call_or_formula(unit->as<Call>(), e, direct, m), m);
    case Form::call: return call_or_formula(unit->as<Call>(), e, direct, m);
    case Form::jump: return jump(unit->as<Jump>(), e, direct, m);
    case Form::cast: return closure_of(unit->as<Coercion>().unit, e, direct, m);
    case Form::skip: return constant(yield_of_skip(*unit), m);
    case Form::dereferencing: return dereferencing(unit->as<Coercion>(), e, m);
    case Form::deproceduring: return deproceduring(unit->as<Coercion>(), e, direct, m);
    case Form::uniting: return uniting(unit->as<Coercion>(), e, m);
    case Form::widening: return widening(unit->as<Coercion>(), e, m);
    case Form::rowing: return giving_out_subnames(*unit, rowing(unit->as<Coercion>(), e, m), m);
    case Form::voiding: return voiding(unit->as<Coercion>(), e, direct, m);
    case Form::denotation: return folded(by_paragraph(*unit, m), e, m);
    case Form::format_text: return format_text(unit->as<FormatText>(), e, m);
    case Form::conditional_function: return conditional_function(unit->as<ConditionalFunction>(), e, direct, m);
    default: return by_paragraph(*unit, m);
  }
}

}  // namespace elab::algol68::shortcuts
