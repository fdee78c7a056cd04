// ALGOL N E.2: blocks, declarations, variables and jumps.
#include <fmt/core.h>

#include <optional>

#include "reference-interp/algoln/elaboration.hpp"

namespace elab::algoln {
namespace {

constexpr Rule declaration_has_run{"algoln.declaration-not-run", "E.2"};
constexpr Rule block_has_not_ended{"algoln.block-ended", "E.2"};

// A block runs its declarations and then its expressions, and passes on the last quantity. A jump to one of its labels
// abandons that, and goes on at the expression that the label marks.
Value yield_of_interior(Expression const& block, Environ* e, Elaboration& m) {
  auto const end = [&] {
    if (block.locale->has_labels) end_of_block(e) = Value::empty();
  };
  for (std::optional<std::size_t> label;;) {
    try {
      if (!label) run_declarations(block, e, m);
      Value yield;
      for (std::size_t n = label.value_or(block.locale->entries.size()); n < block.constituents.size(); ++n)
        yield = quantity_of(*block.constituents[n], e, m);
      end();
      return yield;
    } catch (Jump const& jump) {
      if (!block.locale->has_labels || jump.jumped.block() != e) {
        end();
        throw;
      }
      label = jump.jumped.index();
    }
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

// Each declaration binds a copy of its quantity.
void run_declarations(Expression const& block, Environ* e, Elaboration& m) {
  for (std::size_t n = 0; n < block.locale->entries.size(); ++n) {
    Value const yield = quantity_of(*block.constituents[n], e, m);
    m.before_ascribing(e, block.locale->entries[n].cell, block.locale->entries[n].span);
    initialize(e->cells() + block.locale->entries[n].cell, yield, m.heap());
  }
}

Value yield_of_block(Expression const& block, Environ* e, Elaboration& m) {
  if (block.locale->cells == 0) return yield_of_interior(block, e, m);
  Environ* const own = m.establish(*block.locale, e);
  return m.in_environ(own, *block.locale, [&block, own, &m] { return yield_of_interior(block, own, m); });
}

// Of a form call, this gives the quantity that has the representing procedure.
Value yield_of_variable(Expression const& variable, Environ* e, Elaboration& /*m*/) {
  Environ* const owner = machine::outward(e, variable.hops);
  if (!owner->cells()[variable.index].is_defined()) report_not_run(variable);
  return Value::name(owner, variable.index);
}

Value target_of(Expression const& statement, Environ* e, Elaboration& m) {
  m.step(statement.span);
  Environ* const owner = machine::outward(e, statement.hops);
  if (end_of_block(owner).is_defined())
    undefined(block_has_not_ended, statement.span,
              fmt::format("the block that has the label '{}' has ended", statement.text),
              {{statement.locale->span, "this is the block"}});
  return Value::of_block(Kind::jumped, owner, statement.index);
}

Value yield_of_go_to_statement(Expression const& statement, Environ* e, Elaboration& m) {
  throw Jump{target_of(statement, e, m)};
}

}  // namespace elab::algoln
