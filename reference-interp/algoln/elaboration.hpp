// The state of one elaboration, and the function that elaborates each kind of expression.
#pragma once

#include <vector>

#include "reference-interp/algoln/quantities.hpp"
#include "reference-interp/machine/environ.hpp"
#include "reference-interp/machine/machine.hpp"

namespace elab::algoln {

using checked::Expression;
using machine::Environ;

class Elaboration;
using Elaborator = Value(Expression const& expression, Environ* e, Elaboration& m);

// An expression with its surroundings: a procedure, or an argument that is passed by name.
inline Value closure_of(Expression const& expression, Environ* e) {
  return Value::of_block(Kind::routine, e, expression.number);
}

// The machine, as it elaborates one program.
class Elaboration : public machine::Machine {
 public:
  Elaboration(checked::Program const& program, machine::Setting const& setting);
  virtual ~Elaboration() = default;

  Value quantity_of(Expression const& expression, Environ* e) {
    if (stack_is_low()) return quantity_on_more_stack(expression, e);
    return elaborators_[expression.number](expression, e, *this);
  }

  [[nodiscard]] checked::Program const& program() const { return program_; }
  virtual Value truth(bool holds) { return new_text(true, holds ? "1" : "0", heap()); }
  // The value of a literal of bits or a string.
  virtual Value literal(Expression const& notation) {
    return new_text(notation.type->is(Style::bits), notation.text, heap());
  }
  virtual Value passed_by_name(Expression const& argument, Environ* e) { return closure_of(argument, e); }

  // A closure may outlive the block or the call that made an environ, so each is on the heap.
  Environ* establish(checked::Locale const& locale, Environ* around) {
    Environ* const established = heap().allocate(locale.cells, machine::primal_scope);
    established->link = around;
    established->role = Block::Role::environ;
    return established;
  }

  // The yield of `action`, which is all that is done in an environ that has just been established.
  template <class Action>
  Value in_environ(Environ* established, checked::Locale const& locale, Action action) {
    if (observer() != nullptr) return within(established, locales_[locale.number], action);
    return action();
  }

 protected:
  void bind(Expression const& expression, Elaborator* elaborator) { elaborators_[expression.number] = elaborator; }

 private:
  void prepare_for_observer();
  Value quantity_on_more_stack(Expression const& expression, Environ* e);

  checked::Program const& program_;
  std::vector<Elaborator*> elaborators_;  // by the number of the expression
  // Only for an observer.
  std::vector<Elaborator*> unobserved_;
  std::vector<bool> are_phrases_;  // the direct constituents of blocks
  std::vector<machine::Locale> locales_;
};

// Thrown by a go to statement, to abandon all up to the block of its label.
struct Jump {
  Value jumped;  // the environ of that block, and the constituent that the label marks
};

inline Value quantity_of(Expression const& expression, Environ* e, Elaboration& m) {
  return m.quantity_of(expression, e);
}
inline Value value_of(Expression const& expression, Environ* e, Elaboration& m) {
  return value_in(quantity_of(expression, e, m));
}
inline double real_of(Expression const& expression, Environ* e, Elaboration& m) {
  return value_of(expression, e, m).real();
}

// blocks.cpp
Elaborator yield_of_block, yield_of_variable, yield_of_go_to_statement;
void run_declarations(Expression const& block, Environ* e, Elaboration& m);
// The last cell of a block that has labels is vacant until the block ends.
inline Value& end_of_block(Environ* e) { return e->cells()[e->size - 1]; }
Value target_of(Expression const& statement, Environ* e, Elaboration& m);
// procedures.cpp
Elaborator yield_of_procedure_notation, yield_of_procedure_call, yield_of_form_call, yield_of_parameter,
    yield_of_code_call;
Environ* establish_standard_variables(Elaboration& m);
// notations.cpp
Elaborator yield_of_real_notation, yield_of_text_notation, yield_of_array_notation, yield_of_array_enumeration,
    yield_of_structure_notation, yield_of_array_element, yield_of_structure_element;
// standard_forms.cpp
Elaborator* elaborator_of(StandardForm form);
void assign(Value quantity, Value yield, Span at, Elaboration& m);
bool holds(Expression const& condition, Environ* e, Elaboration& m);

}  // namespace elab::algoln
