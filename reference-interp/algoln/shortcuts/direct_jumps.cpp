// Saves throwing a jump that has only blocks and conditionals between it and its label: those pass it outward in place
// of a quantity. No program can tell, for none of them does anything more once it has met the jump.
#include <algorithm>
#include <cstddef>
#include <vector>

#include "reference-interp/algoln/shortcuts/quick_elaboration.hpp"

namespace elab::algoln {
namespace {

using checked::Form;

// The declarations too, if `first` is 0.
Value yield_from(std::size_t first, Expression const& block, Environ* e, Elaboration& m) try {
  if (first == 0) run_declarations(block, e, m);
  Value yield;
  for (std::size_t n = std::max(first, block.locale->entries.size());
       n < block.constituents.size() && !yield.is(Kind::jumped); ++n)
    yield = quantity_of(*block.constituents[n], e, m);
  return yield;
} catch (Jump const& jump) {
  return jump.jumped;
}

// A jump that is not for this block goes on as a yield if `passes_jumps`, and is otherwise thrown.
template <bool passes_jumps>
Value block_with_jumps(Expression const& block, Environ* around, Elaboration& m) {
  Environ* const e = block.locale->cells == 0 ? around : m.establish(*block.locale, around);
  Value yield = yield_from(0, block, e, m);
  if (block.locale->has_labels) {
    while (yield.is(Kind::jumped) && yield.block() == e) yield = yield_from(yield.index(), block, e, m);
    end_of_block(e) = Value::empty();
  }
  if (!passes_jumps && yield.is(Kind::jumped)) throw Jump{yield};
  return yield;
}

Value if_do_with_jumps(Expression const& call, Environ* e, Elaboration& m) {
  Value const yield = holds(*call.constituents[0], e, m) ? quantity_of(*call.constituents[1], e, m) : Value::empty();
  return yield.is(Kind::jumped) ? yield : Value::empty();
}

bool is_call_of(Expression const& expression, StandardForm form) {
  return expression.form == Form::standard_form_call && expression.standard == form;
}

// The first constituent whose jumps the expression can pass on.
std::size_t first_passed_on(Expression const& expression) {
  if (expression.form == Form::block) return expression.locale->entries.size();
  bool const is_conditional =
      is_call_of(expression, StandardForm::if_do) || is_call_of(expression, StandardForm::if_then_else);
  return is_conditional ? 1 : expression.constituents.size();
}

}  // namespace

// An expression yields its jumps if conditionals alone lie between it and a block that has labels or yields its own.
void QuickElaboration::bind_direct_jumps() {
  std::vector<bool> yields_jumps(program().expressions.size());
  // A block or a call comes after its constituents.
  for (std::size_t number = yields_jumps.size(); number-- > 0;) {
    Expression const& expression = program().expressions[number];
    bool const is_block = expression.form == Form::block;
    if (!yields_jumps[number] && !(is_block && expression.locale->has_labels)) continue;
    if (is_block) bind(expression, yields_jumps[number] ? block_with_jumps<true> : block_with_jumps<false>);
    if (expression.form == Form::go_to_statement) bind(expression, target_of);
    if (is_call_of(expression, StandardForm::if_do)) bind(expression, if_do_with_jumps);
    for (std::size_t n = first_passed_on(expression); n < expression.constituents.size(); ++n)
      yields_jumps[expression.constituents[n]->number] = true;
  }
}

}  // namespace elab::algoln
