// What makes the closure for each sort of unit, file by file. The environs that a unit is elaborated in always have the
// same shape. So each of these functions is given one, `e`, which may be only a stand-in without cells, and does there,
// once, the walks that the paragraph would do each time.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "reference-interp/algol68/constructs.hpp"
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

// environs.cpp
std::vector<bool> ranges_local_to_generators(checked::Program const& program);
checked::Range const* local_range_of(checked::Generator const& generator);
bool can_be_told_from(checked::Range const* range, Environ const* around, Shortcuts const& m);
// The stand-in for a range's environ, which is the environ around it if the two cannot be told apart.
class StandIn {
 public:
  StandIn(checked::Range const* range, Environ* around, Shortcuts const& m);
  StandIn(StandIn const&) = delete;
  StandIn& operator=(StandIn const&) = delete;

  [[nodiscard]] bool is_established() const { return environ_ == &own_; }
  operator Environ*() const { return environ_; }

 private:
  Environ own_;
  Environ* environ_;
};
std::uint32_t hops_between(Environ const* e, Environ const* outer);
// The most cells that a locale on a stack may have. A level of nesting has room for that many.
inline constexpr std::size_t most_cells_on_stack = 256;
// `inner` in a new environ for an establishing-clause. If `rule` is not null, it is what the yield's scope must keep.
Part within(checked::Range const* range, Part const& inner, Rule const* rule, Span at, Shortcuts& m);

// direct_jumps.cpp
Part serial_clause(checked::SerialClause const& clause, Environ* e, Scope direct, Shortcuts& m);
Part series_of(checked::SerialClause const& clause, Environ* e, Scope direct, Shortcuts& m);
Part choice_clause(checked::ChoiceClause const& clause, Environ* e, Scope direct, Shortcuts& m);
Part loop_clause(checked::LoopClause const& loop, Environ* e, Scope direct, Shortcuts& m);
Part jump(checked::Jump const& jump, Environ* e, Scope direct, Shortcuts& m);

// places_in_locales.cpp
Part identifier(checked::Identifier const& identifier, Environ* e, Shortcuts& m);
Part referred_by_variable(Part const& variable, Shortcuts& m);
Part identity_declaration(checked::CommonDeclaration const& declaration, Environ* e, Shortcuts& m);
Part variable_declaration(checked::VariableDeclaration const& declaration, Environ* e, Shortcuts& m);
Part joined_declarations(checked::CollateralClause const& declaration, Environ* e, Shortcuts& m);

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

// quick_operators.cpp. Nothing, unless the formula's operator is one of them.
std::optional<Part> quick_formula(checked::Call const& formula, std::span<Part const> operands, Shortcuts& m);
// The calling of a standard operator by its paragraph.
Value operate_fully(checked::Call const& formula, Value a, Value b, Environ* e, Shortcuts& m);

// lent_rows.cpp
Part dereferencing(checked::Coercion const& form, Environ* e, Shortcuts& m);
Part bounds_alone(checked::Coercion const& dereferencing, Environ* e, Shortcuts& m);
Part assignation(checked::Assignation const& assignation, Environ* e, Shortcuts& m);
Part voiding(checked::Coercion const& form, Environ* e, Scope direct, Shortcuts& m);
void assign_quickly(Value w, Value n, Mode const* mode, Span at, Shortcuts& m);

// parts_of_stowed_values.cpp. With `is_dereferenced`, the yield is a subname that is not stowed, and what that refers
// to is wanted.
Part slice(checked::Slice const& slice, bool is_dereferenced, Environ* e, Shortcuts& m);
Part selection(checked::Selection const& selection, bool is_dereferenced, Environ* e, Shortcuts& m);
Part display(checked::CollateralClause const& clause, Environ* e, Shortcuts& m);

// appending.cpp
Part appending(checked::Call const& formula, std::span<Part const> operands, Shortcuts& m);
// `part`, after which `+:=` knows that the subnames of a string may be in use, if that is what the unit may yield.
Part giving_out_subnames(checked::Unit const& unit, Part const& part, Shortcuts& m);

// plain_units.cpp
Part denotation(checked::Denotation const& denotation, Shortcuts& m);
Part uniting(checked::Coercion const& form, Environ* e, Shortcuts& m);
Part widening(checked::Coercion const& form, Environ* e, Shortcuts& m);
Part identity_relation(checked::IdentityRelation const& relation, Environ* e, Shortcuts& m);
Part conditional_function(checked::ConditionalFunction const& function, Environ* e, Shortcuts& m);

}  // namespace elab::algol68::shortcuts
