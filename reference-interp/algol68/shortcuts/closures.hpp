// What makes the closure for each sort of unit, file by file. The environs that a unit is elaborated in always have the
// same shape. So each of these functions is given one, `e`, which may be only a stand-in without cells, and does there,
// once, the walks that the paragraph would do each time.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/prelude/operation.hpp"
#include "reference-interp/algol68/shortcuts/environs.hpp"
#include "reference-interp/algol68/shortcuts/shortcuts.hpp"

namespace elab::algol68::shortcuts {

using machine::Block;

// shortcuts.cpp. A jump is direct if its label's environ is no older than `direct`: see direct_jumps.cpp.
Part closure_of(checked::Unit const* unit, Environ* e, Scope direct, Shortcuts& m);
inline Part closure_of(checked::Unit const* unit, Environ* e, Shortcuts& m) {
  return closure_of(unit, e, e->scope + 1, m);
}
Part by_paragraph(checked::Unit const& unit, Shortcuts& m);
Part constant(Value value, Shortcuts& m);
// The constant that `part` yields, if it can. It must need nothing of its environ, and count no step.
Part folded(Part const& part, Environ* e, Shortcuts& m);

// direct_jumps.cpp
Part serial_clause(checked::SerialClause const& clause, Environ* e, Scope direct, Shortcuts& m);
Part series_of(checked::SerialClause const& clause, Environ* e, Scope direct, Shortcuts& m);
Part choice_clause(checked::ChoiceClause const& clause, Environ* e, Scope direct, Shortcuts& m);
Part loop_clause(checked::LoopClause const& loop, Environ* e, Scope direct, Shortcuts& m);
Part jump(checked::Jump const& jump, Environ* e, Scope direct, Shortcuts& m);

// places_in_locales.cpp
Part identifier(checked::Identifier const& identifier, Environ* e, Shortcuts& m);
Part referred_by_variable(Part const& variable, Shortcuts& m);
Part identity_declaration(checked::CommonDeclaration const& declaration, Environ* e, Scope direct, Shortcuts& m);
Part variable_declaration(checked::VariableDeclaration const& declaration, Environ* e, Scope direct, Shortcuts& m);
Part joined_declarations(checked::CollateralClause const& declaration, Environ* e, Scope direct, Shortcuts& m);

// generating_in_place.cpp
struct Generation {
  Scope scope;
  std::uint32_t origin;
};
// Fills the cells of a new variable as the actual-declarer, which may be null, would have them.
void generate(checked::Declarer const* declarer, std::span<Value> cells, Generation generation, Environ* e,
              Shortcuts& m);
Part generator(checked::Generator const& generator, Environ* e, Shortcuts& m);

// calls.cpp
Part routine_text(checked::RoutineText const& text, Environ* e, Shortcuts& m);
Part call_or_formula(checked::Call const& call, Environ* e, Scope direct, Shortcuts& m);
Part deproceduring(checked::Coercion const& form, Environ* e, Scope direct, Shortcuts& m);
Part standard_indicator(checked::StandardIndicator const& indicator, Shortcuts& m);

// quick_operators.cpp
// The effect of calling a standard operator, with its one operand given twice if it is monadic. The last may be a jump.
class StandardFormula {
 public:
  StandardFormula(checked::Call const& formula, Operator const& written);
  [[nodiscard]] Operation operation() const;
  Value operator()(Value a, Value b, Environ* e, Shortcuts& m) const;

 private:
  checked::Call const& formula_;
  checked::Standard const& standard_;
  Operator const& operator_;
};
// Nothing, if the standard operator is better called as any routine is.
std::optional<Part> standard_formula(checked::Call const& formula, Environ* e, Scope direct, Shortcuts& m);

// lent_rows.cpp
Part dereferencing(checked::Coercion const& form, Environ* e, Shortcuts& m);
// The row that a name refers to, for an operator that looks into it at once and keeps nothing of it.
Part own_row(checked::Coercion const& dereferencing, Environ* e, Shortcuts& m);
Part assignation(checked::Assignation const& assignation, bool is_voided, Environ* e, Scope direct, Shortcuts& m);
Part voiding(checked::Coercion const& form, Environ* e, Scope direct, Shortcuts& m);
void assign_quickly(Value w, Value n, Mode const* mode, Span at, Shortcuts& m);

// unchanged_rows.cpp. What a stowed name refers to, which may be `last`. The collector must see that cell.
bool is_worth_keeping(Mode const* mode);
Value referred_again(Value n, machine::Fields fields, Value& last, Shortcuts& m);

// parts_of_stowed_values.cpp. With `is_dereferenced`, the yield is a subname that is not stowed, and what that refers
// to is wanted.
Part slice(checked::Slice const& slice, bool is_dereferenced, Environ* e, Shortcuts& m);
Part selection(checked::Selection const& selection, bool is_dereferenced, Environ* e, Shortcuts& m);
Part bound_enquiry(checked::Call const& formula, StandardFormula const& fully, Environ* e, Shortcuts& m);

// displays.cpp
Part collateral_clause(checked::CollateralClause const& clause, Environ* e, Shortcuts& m);
Part rowing(checked::Coercion const& form, Environ* e, Shortcuts& m);

// appending.cpp
Part appending(checked::Call const& formula, StandardFormula const& fully, Environ* e, Shortcuts& m);
// `part`, after which `+:=` knows that the subnames of a string may be in use, if that is what the unit may yield.
Part giving_out_subnames(checked::Unit const& unit, Part const& part, Shortcuts& m);

// plain_units.cpp
// The scene of a routine- or format-text, whose necessary environ is `e` or one that it is composed of.
Part scene(std::uint32_t number, Environ const* necessary, Environ* e, Shortcuts& m);
Part format_text(checked::FormatText const& text, Environ* e, Shortcuts& m);
Part uniting(checked::Coercion const& form, Environ* e, Shortcuts& m);
Part widening(checked::Coercion const& form, Environ* e, Shortcuts& m);
Part identity_relation(checked::IdentityRelation const& relation, Environ* e, Shortcuts& m);
Part conditional_function(checked::ConditionalFunction const& function, Environ* e, Scope direct, Shortcuts& m);

}  // namespace elab::algol68::shortcuts
