// ALGOL N E.2: blocks, declarations, variables and jumps.
#include <fmt/core.h>

#include "reference-interp/algoln/elaboration.hpp"

namespace elab::algoln {
namespace {

constexpr Rule declaration_has_run{"algoln.declaration-not-run", "E.2"};
constexpr Rule block_has_not_ended{"algoln.block-ended", "E.2"};

// The last cell of a block that has labels is vacant until the block ends.
Value& end_of_block(Environ* e) { return e->cells()[e->size - 1]; }

// The constituents from `first` on: a declaration binds a copy of its quantity, and the last quantity is passed on.
Value yield_from(std::size_t first, Expression const& block, Environ* e, Elaboration& m) {
  std::size_t n = first;
  for (; n < block.locale->entries.size(); ++n) {
    Value const yield = quantity_of(*block.constituents[n], e, m);
    m.before_ascribing(e, block.locale->entries[n].cell, block.locale->entries[n].span);
    initialize(e->cells() + block.locale->entries[n].cell, yield, m.heap());
  }
  for (; n + 1 < block.constituents.size(); ++n)
    if (Value const yield = yield_of(*block.constituents[n], e, m); yield.is(Kind::jumped)) return yield;
  return yield_of(*block.constituents[n], e, m);
}

Value yield_with_labels(Expression const& block, Environ* e, Elaboration& m) {
  for (std::size_t first = 0;;) {
    Value yield;
    try {
      yield = yield_from(first, block, e, m);
    } catch (Jump const& jump) {
      yield = jump.jumped;
    }
    if (!yield.is(Kind::jumped) || yield.block() != e) {
      end_of_block(e) = Value::empty();
      return yield;
    }
    first = yield.index();
  }
}

[[noreturn]] void report_not_run(Expression const& applied) {
  checked::Locale::Entry const& entry = applied.locale->entries[applied.index / cells_of_quantity];
  undefined(declaration_has_run, applied.span,
            fmt::format(fmt::runtime(applied.form == checked::Form::variable
                                         ? "the variable '{}' is used, but its declaration has not run"
                                         : "the form {} is called, but its declaration has not run"),
                        entry.name),
            {{entry.span, "it is declared here"}});
}

}  // namespace

Value yield_of_block(Expression const& block, Environ* e, Elaboration& m) {
  if (block.locale->cells == 0) return yield_from(0, block, e, m);
  Environ* const own = m.establish(*block.locale, e);
  return m.in_environ(own, *block.locale, [&block, own, &m] {
    return block.locale->has_labels ? yield_with_labels(block, own, m) : yield_from(0, block, own, m);
  });
}

// Of a form call, this gives the quantity that has the representing procedure.
Value yield_of_variable(Expression const& variable, Environ* e, Elaboration& /*m*/) {
  Environ* const owner = machine::outward(e, variable.hops);
  if (!owner->cells()[variable.index].is_defined()) [[unlikely]]
    report_not_run(variable);
  return Value::name(owner, variable.index);
}

Value yield_of_go_to_statement(Expression const& statement, Environ* e, Elaboration& m) {
  m.step(statement.span);
  Environ* const owner = machine::outward(e, statement.hops);
  if (end_of_block(owner).is_defined())
    undefined(block_has_not_ended, statement.span,
              fmt::format("the block that has the label '{}' has ended", statement.text),
              {{statement.locale->span, "this is the block"}});
  return Value::of_block(Kind::jumped, owner, statement.index);
}

}  // namespace elab::algoln
