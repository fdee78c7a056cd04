// Judges routine-texts, calls and jumps.
#include <fmt/core.h>

#include "semantics/algol68/checker.hpp"

namespace elab::algol68 {
namespace {

using checked::Form;
using Kind = Head::Kind;

constexpr Rule routine_yield_mode{"a68.routine-yield-mode", "5.4.1.1"};
constexpr Rule parameter_count{"a68.parameter-count", "5.4.3.1.b"};
constexpr Rule parameter_mode{"a68.parameter-mode", "5.4.3.1.c"};

checked::RoutineText* new_routine_text(Checker& c, Span span, Mode const* mode) {
  auto* const made = c.make<checked::RoutineText>(Form::routine_text, span, mode);
  made->number = static_cast<std::uint32_t>(c.program.routine_texts.size());
  c.program.routine_texts.push_back(made);
  return made;
}

// RR 5.4.3.1
checked::Unit* check_call(Checker& c, ast::Application const& call, checked::Unit* primary, Span span) {
  Mode const* const procedure = primary->mode;
  auto* const made = c.make<checked::Call>(Form::call, span, procedure->tail());
  made->routine = primary;
  if (call.trimscripts.size() != procedure->parameter_count()) {
    c.judgement.illegal(parameter_count, span,
                        fmt::format("{} takes {} parameter(s), but the call has {}", as_text(procedure),
                                    procedure->parameter_count(), call.trimscripts.size()));
    return made;
  }
  made->range = &c.nest.enter(span, RangeKind::absent);
  std::vector<Mode const*> left_out;
  for (ast::Trimscript const& parameter : call.trimscripts) {
    Mode const* const mode = procedure->parts[made->parameters.size()];
    if (parameter.up_to || parameter.at) {
      c.judgement.illegal(parameter_mode, parameter.span, "a parameter is a unit, not a trimmer");
    } else if (!parameter.lower) {
      c.judgement.uses_extension("partial-parametrization", span);
      left_out.push_back(mode);
    }
    made->parameters.push_back(parameter.lower ? check_strong(c, *parameter.lower, mode, parameter_mode) : nullptr);
  }
  c.nest.leave();
  if (!left_out.empty()) {
    left_out.push_back(procedure->tail());
    made->mode = c.modes.compose({.kind = Kind::procedure}, std::move(left_out));
  }
  return made;
}

}  // namespace

// RR 5.4.1.1
checked::Unit* check(Checker& c, ast::RoutineText const& text, Span span) {
  checked::RoutineText* const made = new_routine_text(c, span, mode_of(c, text));
  Mode const* const yield = check_formal(c, *text.yield, true);
  c.nest.begin_text(made->applied);
  made->range = &c.nest.enter(span, RangeKind::declarative);
  for (ast::Parameters const& parameters : text.declarative) {
    Mode const* const mode = check_formal(c, *parameters.declarer);
    for (ast::Indicator const& identifier : parameters.identifiers) declare_identifier(c, identifier, mode);
  }
  made->unit = check_strong(c, *text.unit, yield, routine_yield_mode);
  c.nest.leave();
  c.nest.end_text();
  return made;
}

checked::Unit* check(Checker& c, ast::Application const& application, Span span) {
  checked::Unit* primary = check(c, *application.primary);
  auto const callable = [&](Mode const* mode) {
    mode = c.coercibility.meekly(mode);
    return mode->is(Kind::procedure) ? mode : nullptr;
  };
  Mode const* const procedure =
      application.square || is_erroneous(primary) ? nullptr : balanced_mode(c, primary, callable);
  if (procedure == nullptr) return check_slice(c, application, primary, span);
  coerce(c, primary, Sort::strong, procedure, parameter_mode);
  return check_call(c, application, primary, span);
}

// RR 5.4.4.1
checked::Unit* check_jump(Checker& c, Property const& label, Span span) {
  auto* const made = c.make<checked::Jump>(Form::jump, span);
  if (!label.feature.empty()) c.judgement.uses_extension(label.feature, span);
  made->label = label.in_range;
  c.nest.apply(label);
  return made;
}

// RR 5.4.4.2, case B: the routine-text whose unit is akin to the jump, and whose environ is the label's.
checked::Unit* procedured(Checker& c, checked::Jump* jump, Mode const* mode) {
  checked::RoutineText* const made = new_routine_text(c, jump->span, mode);
  made->applied = {jump->label->range};
  made->range = &c.nest.enter(jump->span, RangeKind::declarative);
  c.nest.leave();
  made->unit = jump;
  coerce(c, made->unit, Sort::strong, mode->tail(), routine_yield_mode);
  return made;
}

}  // namespace elab::algol68
