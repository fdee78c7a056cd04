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

// The machine, as it elaborates one program.
class Elaboration : public machine::Machine {
 public:
  Elaboration(checked::Program const& program, machine::Setting const& setting);

  Value yield_of(Expression const& expression, Environ* e) {
    if (stack_is_low()) [[unlikely]]
      return yield_on_more_stack(expression, e);
    return elaborators_[expression.number](expression, e, *this);
  }

  [[nodiscard]] checked::Program const& program() const { return program_; }
  [[nodiscard]] Value truth(bool holds) const { return holds ? true_ : false_; }
  // The value of a literal of bits or a string.
  Value literal(Expression const& notation);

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
    if (observer() != nullptr) [[unlikely]]
      return within(established, locales_[locale.number], action);
    return action();
  }

 private:
  void prepare_for_observer();
  Value yield_on_more_stack(Expression const& expression, Environ* e);

  checked::Program const& program_;
  Value true_;
  Value false_;
  // By the number of the expression.
  std::vector<Elaborator*> elaborators_;
  std::vector<Value> literals_;  // which the heap keeps
  // Only for an observer.
  std::vector<Elaborator*> unobserved_;
  std::vector<machine::Locale> locales_;
};

// A jump is the yield of whatever would pass its constituent's yield on or drop it. Through anything else it is thrown.
struct Jump {
  Value jumped;  // the environ of the label's block, and the constituent that the label marks
};

// A quantity, or a jump.
inline Value yield_of(Expression const& expression, Environ* e, Elaboration& m) { return m.yield_of(expression, e); }

// The quantity of an expression whose elaboration has to complete.
inline Value quantity_of(Expression const& expression, Environ* e, Elaboration& m) {
  Value const yield = yield_of(expression, e, m);
  if (yield.is(Kind::jumped)) [[unlikely]]
    throw Jump{yield};
  return yield;
}
inline Value value_of(Expression const& expression, Environ* e, Elaboration& m) {
  return value_in(quantity_of(expression, e, m));
}
inline double real_of(Expression const& expression, Environ* e, Elaboration& m) {
  return value_of(expression, e, m).real();
}

// blocks.cpp
Elaborator yield_of_block, yield_of_variable, yield_of_go_to_statement;
// procedures.cpp
Elaborator yield_of_procedure_notation, yield_of_procedure_call, yield_of_form_call, yield_of_parameter,
    yield_of_code_call;
Environ* establish_standard_variables(Elaboration& m);
// notations.cpp
Elaborator yield_of_real_notation, yield_of_text_notation, yield_of_array_notation, yield_of_array_enumeration,
    yield_of_structure_notation, yield_of_array_element, yield_of_structure_element;
// standard_forms.cpp
Elaborator* elaborator_of(StandardForm form);

}  // namespace elab::algoln
