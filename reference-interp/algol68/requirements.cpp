#include "reference-interp/algol68/requirements.hpp"

#include <fmt/core.h>

namespace elab::algol68 {
namespace {

constexpr Rule undefined_value_inspected{"a68.undefined-value", "5.5.2.2"};

checked::Access const* variable_with_cell(checked::Range const& range, std::uint32_t cell) {
  for (checked::Access const& access : range.accesses)
    if (access.is_variable && access.cell <= cell && cell < access.cell + access.mode->tail()->width()) return &access;
  return nullptr;
}

}  // namespace

void undefined_value(Span at, std::string_view use) {
  undefined(undefined_value_inspected, at,
            fmt::format("an undefined value is {}; it comes from a skip, or from a variable that was never assigned to",
                        use));
}

void no_name(Value value, Rule const& rule, Span at, std::string_view use) {
  if (!value.is_defined()) undefined_value(at, use);
  undefined(rule, at, fmt::format("a nil name is {}", use));
}

void yield_outlives(Elaboration& m, Value yield, Scope scope, Rule const& rule, Span at) {
  undefined(rule, at, "the yield is newer in scope than the environ that it is yielded in",
            {note_on_scope(m, machine::part_newer_than(yield, scope), "the yield")});
}

Note note_on_scope(Elaboration& m, Value name_or_routine, std::string_view subject) {
  machine::Block const& block = *name_or_routine.block();
  bool const is_name = name_or_routine.is(machine::Kind::name);
  if (block.scope <= prelude_scope) return {{}, fmt::format("{} has the scope of the standard prelude", subject)};
  if (block.scope == user_task_scope && block.role != machine::Block::Role::environ)
    return {{}, fmt::format("{} has the scope of the standard files, which is older than the program", subject)};
  if (block.role != machine::Block::Role::environ)
    return {{block.origin, block.origin + 1},
            fmt::format("{} has the scope of a {} here", subject, is_name ? "name generated" : "routine made")};
  checked::Range const& range = m.program().ranges[block.origin];
  if (checked::Access const* variable = is_name ? variable_with_cell(range, name_or_routine.index()) : nullptr)
    return {variable->span, fmt::format("{} has the scope of `{}`, generated here", subject, variable->indicator)};
  return {range.span, fmt::format("{} has the scope of this range, whose declarations it needs", subject)};
}

}  // namespace elab::algol68
