// Access clauses, which invoke and revoke modules, and formal holes. docs/spec-mapping/gnu-algol68.md gives the rules.
#include <fmt/core.h>

#include <cstddef>
#include <map>
#include <span>
#include <vector>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/extensions/extensions.hpp"
#include "semantics/algol68/checked_modules.hpp"
#include "support/text/encoding.hpp"

namespace elab::algol68 {
namespace {

using checked::Module;
using checked::Revelation;

// The environ of each module while it is active, in a cell that the collector sees.
class ActiveModules : public PreludeState {
 public:
  explicit ActiveModules(Elaboration& m) : m_(m) {}

  // Vacant if the module is not active.
  Value& cell_for(std::size_t module) {
    machine::Block*& block = blocks_[module];
    if (block == nullptr) block = m_.heap().keep(Value::name(m_.heap().allocate(1, heap_scope), 0)).block();
    return block->cells()[0];
  }

 private:
  Elaboration& m_;
  std::map<std::size_t, machine::Block*> blocks_;
};

// The modules that one access clause has invoked. However the clause is left, they are then no longer active.
class Invocations {
 public:
  Invocations(Environ* e, Elaboration& m)
      : m_(m),
        active_(m.state<ActiveModules>()),
        user_task_(environ_for(m.program().user_task->as<checked::SerialClause>().range, e)) {}
  Invocations(Invocations const&) = delete;
  Invocations& operator=(Invocations const&) = delete;
  ~Invocations() {
    for (Invoked const& one : invoked_) *one.cell = Value();
    while (!established_.empty()) established_.pop_back();
  }

  // Invokes the modules from left to right, and establishes an environ in which their publications are accessed.
  Established reveal(Revelation const& revelation, Environ* around) {
    for (auto const& module : revelation.modules) invoke(*module);
    std::span<Value> const values = new_values(revelation.publications.size(), m_);
    for (std::size_t i = 0; i < values.size(); ++i) {
      auto const [module, property] = revelation.publications[i];
      // Only a parallel process can have revoked it.
      if (Value const active = active_.cell_for(module); active.is_defined())
        values[i] = accessed_inside(active.block(), *property);
    }
    return establish({.around = around, .according_to = revelation.range, .with = values}, m_);
  }

  // The postludes are elaborated in the order in which the preludes were.
  void revoke() {
    for (Invoked const& one : invoked_)
      for (checked::Unit const* unit : one.module->postlude) yield_of(unit, one.cell->block(), m_);
  }

 private:
  struct Invoked {
    Module const* module;
    Value* cell;
  };

  // A module that is active is left as it is. Any other first invokes those that it accesses. Its environ is two newer
  // than that of the user task, which gives it the scope of the heap, and its prelude is elaborated there.
  void invoke(Module const& module) {
    m_.before_transput(module.span);  // which branch comes first is as visible as which prints first
    Value& cell = active_.cell_for(module.number);
    if (cell.is_defined()) return;
    Environ* const revealed = established_.emplace_back(reveal(module.revelation, user_task_));
    if (cell.is_defined()) return;  // another branch has invoked it meanwhile
    Environ* const own = established_.emplace_back(establish({.around = revealed, .according_to = module.range}, m_));
    cell = as_value(Scene{0, own});
    invoked_.push_back({&module, &cell});
    for (checked::Unit const* phrase : module.prelude) yield_of(phrase, own, m_);
  }

  Elaboration& m_;
  ActiveModules& active_;
  Environ* user_task_;
  std::vector<Invoked> invoked_;
  std::vector<Established> established_;
};

}  // namespace

Value yield_of_access_clause(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& clause = unit.as<checked::AccessClause>();
  Invocations invocations(e, m);
  // The clause is elaborated where the publications are accessed. As in RR 3.2.2.a, its yield may not be newer than E.
  Value const yield = yield_of(clause.unit, invocations.reveal(clause.revelation, e), m);
  not_newer(m, yield, e->scope, yield_scope, clause.span);
  invocations.revoke();
  return yield;
}

Value yield_of_formal_hole(checked::Unit const& unit) {
  limit_reached("outside-world", unit.span,
                fmt::format("the hole \"{}\" needs code of another language, which Elab does not link",
                            printable(unit.as<checked::FormalHole>().name)));
}

}  // namespace elab::algol68
