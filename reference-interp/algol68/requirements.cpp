// Words the findings for the requirements that several constructs share.
#include "reference-interp/algol68/requirements.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "reference-interp/algol68/extensions/extensions.hpp"
#include "reference-interp/algol68/names.hpp"
#include "reference-interp/machine/call_notes.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule undefined_value_inspected{"a68.undefined-value", "5.5.2.2"};

// Null unless the name is that of a local variable, or one of its subnames.
checked::Property const* variable_with(Value name, checked::Program const& program) {
  machine::Block const& block = *name.block();
  if (block.is_environ()) return program.ranges[block.origin].properties[name.index()];
  auto const found = std::ranges::find_if(program.properties, [&](checked::Property const& property) {
    return property.is_variable && property.span.begin == block.origin;
  });
  return found != program.properties.end() ? &*found : nullptr;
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

// Another branch may give a flexible name a new descriptor, so to read that is an inseparable action.
machine::Descriptor const& descriptor_referred_to(Elaboration& m, Value name, Span at, std::string_view use) {
  m.before(machine::Action::Kind::selection, name, 0, at);
  if (refers_to_undefined_row(name)) undefined_value(at, use);
  return descriptor_in(name);
}

void breach_of_scope(Elaboration& m, Value newer, Rule const& rule, Span at, std::string message,
                     std::vector<Note> notes) {
  if (m.setting().keeps_going) return go_on_after_breach(m, newer, rule, at, std::move(message), std::move(notes));
  std::string_view const remedy = newer.is(machine::Kind::name)
                                      ? "generate the name with HEAP, or in an older range"
                                      : "let the routine use only what an older range declares";
  notes.push_back({{}, fmt::format("to mend this, {}; `elab run --keep-going` runs on regardless", remedy)});
  undefined(rule, at, std::move(message), std::move(notes));
}

void yield_outlives(Elaboration& m, Value yield, Scope scope, Rule const& rule, Span at) {
  Value const newer = machine::part_newer_than(yield, scope);
  breach_of_scope(m, newer, rule, at, "the yield is newer in scope than the environ that it is yielded in",
                  {note_on_scope(m, newer, "the yield")});
}

Note note_on_scope(Elaboration& m, Value name_or_routine, std::string_view subject) {
  machine::Block const& block = *name_or_routine.block();
  bool const is_name = name_or_routine.is(machine::Kind::name);
  if (block.scope <= prelude_scope) return {{}, fmt::format("{} has the scope of the standard prelude", subject)};
  if (block.scope == user_task_scope && !block.is_environ())
    return {{}, fmt::format("{} has the scope of the standard files, which is older than the program", subject)};
  if (!is_name && block.is_environ())
    return {m.program().ranges[block.origin].span,
            fmt::format("{} has the scope of this range, whose declarations it needs", subject)};
  // A name that was built from another may have no place of its own.
  if (is_name && !block.is_environ() && block.origin == 0 && is_fixed(name_or_routine) &&
      descriptor_in(name_or_routine).link->is_environ())
    return note_on_scope(m, subname_for(0, name_or_routine), subject);
  if (checked::Property const* const variable = is_name ? variable_with(name_or_routine, m.program()) : nullptr)
    return {variable->span, fmt::format("{} has the scope of `{}`, generated here", subject, variable->indicator)};
  return {{block.origin, block.origin + 1},
          fmt::format("{} has the scope of a {} here", subject, is_name ? "name generated" : "routine made")};
}

void note_call(Finding& finding, checked::RoutineText const& text, Span at) {
  machine::note_call(finding,
                     {at, text.ascribed_to != nullptr ? fmt::format("in `{}`, called here", text.ascribed_to->indicator)
                                                      : "in a routine that is called here"});
}

}  // namespace elab::algol68
