// Saves throwing a jump that has only blocks, conditionals, loops, and calls and parameters of the type effect between
// it and its label: those pass it outward in place of a quantity. No program can tell, for none of them does anything
// more once it has met the jump.
#include <algorithm>
#include <cstddef>
#include <vector>

#include "reference-interp/algoln/loops.hpp"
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

Value block_with_jumps(Expression const& block, Environ* around, Elaboration& m) {
  Environ* const e = block.locale->cells == 0 ? around : m.establish(*block.locale, around);
  Value yield = yield_from(0, block, e, m);
  if (block.locale->has_labels) {
    while (yield.is(Kind::jumped) && yield.block() == e) yield = yield_from(yield.index(), block, e, m);
    end_of_block(e) = Value::empty();
  }
  return yield;
}

Value if_do_with_jumps(Expression const& call, Environ* e, Elaboration& m) {
  Value const yield = holds(*call.constituents[0], e, m) ? quantity_of(*call.constituents[1], e, m) : Value::empty();
  return yield.is(Kind::jumped) ? yield : Value::empty();
}

template <class Loop>
Value loop_with_jumps(Expression const& call, Environ* e, Elaboration& m) {
  for (Loop rounds(call, e, m); rounds.begins_round();)
    if (Value const yield = quantity_of(*call.constituents.back(), e, m); yield.is(Kind::jumped)) return yield;
  return Value::empty();
}

// For where a jump cannot be passed on.
template <Elaborator* elaborator>
Value throwing(Expression const& expression, Environ* e, Elaboration& m) {
  Value const yield = elaborator(expression, e, m);
  if (yield.is(Kind::jumped)) throw Jump{yield};
  return yield;
}

struct Binding {
  Elaborator* elaborator = nullptr;  // null keeps the literal one
  std::size_t last_yielding = 0;     // so many of the last constituents yield their jumps
};

// Of an expression that yields its jumps. The literal elaborators of the rest pass on a yield unseen, or meet no jump.
Binding yielding(Expression const& expression) {
  if (expression.form == Form::go_to_statement) return {target_of};
  if (expression.form == Form::block)
    return {block_with_jumps, expression.constituents.size() - expression.locale->entries.size()};
  if (expression.form != Form::standard_form_call) return {};
  switch (expression.standard) {
    case StandardForm::if_then_else: return {nullptr, 2};
    case StandardForm::if_do: return {if_do_with_jumps, 1};
    case StandardForm::while_do: return {loop_with_jumps<WhileLoop>, 1};
    case StandardForm::for_do: return {loop_with_jumps<ForLoop>, 1};
    default: return {};
  }
}

// Of any other: it may be given a jump by its own expressions, by a body or by an argument.
Binding not_yielding(Expression const& expression) {
  if (expression.form == Form::block && expression.locale->has_labels)
    return {throwing<block_with_jumps>, yielding(expression).last_yielding};
  if (!expression.type->is(Style::effect)) return {};
  switch (expression.form) {
    case Form::procedure_call: return {throwing<yield_of_procedure_call>};
    case Form::form_call: return {throwing<yield_of_form_call>};
    case Form::parameter: return {throwing<yield_of_parameter>};
    default: return {};
  }
}

}  // namespace

void QuickElaboration::bind_direct_jumps() {
  auto const& expressions = program().expressions;
  std::vector<bool> yields_jumps(expressions.size());
  // Bodies and arguments of the type effect do.
  for (Expression const& each : expressions)
    if (each.form == Form::procedure_notation || each.form == Form::procedure_call || each.form == Form::form_call)
      for (Expression const* const part : each.constituents) yields_jumps[part->number] = part->type->is(Style::effect);
  // A block or a call comes after its constituents.
  for (std::size_t number = expressions.size(); number-- > 0;) {
    Expression const& each = expressions[number];
    Binding const binding = yields_jumps[number] ? yielding(each) : not_yielding(each);
    if (binding.elaborator != nullptr) bind(each, binding.elaborator);
    for (std::size_t n = each.constituents.size() - binding.last_yielding; n < each.constituents.size(); ++n)
      yields_jumps[each.constituents[n]->number] = true;
  }
}

}  // namespace elab::algoln
