// Records the nest where `evaluate` is applied, and later judges a text in it.
#include "semantics/algol68/evaluation.hpp"

#include <algorithm>

#include "grammar/algol68/parse.hpp"
#include "semantics/algol68/checker.hpp"

namespace elab::algol68 {
namespace {

using checked::Form;
using Kind = Head::Kind;

EvaluationSite* site_here(Checker& c, Span span) {
  Mode const* const mode = c.modes.compose({.kind = Kind::procedure}, {c.modes.void_mode()});
  auto* const site = c.make<EvaluationSite>(Form::routine_text, span, mode);
  site->number = static_cast<std::uint32_t>(c.program.routine_texts.size());
  c.program.routine_texts.push_back(site);
  site->program = &c.program;
  c.nest.begin_text(site->applied);
  site->range = &c.nest.enter(span, RangeKind::declarative);
  site->unit = c.make<checked::Unit>(Form::skip, span, c.modes.void_mode());
  for (Property const* property : c.nest.properties()) {
    if (property->kind == Property::Kind::indication || property->kind == Property::Kind::label) continue;
    if (property->kind != Property::Kind::priority) c.nest.apply(*property);
    site->nest.push_back(*property);
  }
  c.nest.leave();
  c.nest.end_text();
  return site;
}

}  // namespace

// A partial parametrization gives the routine its site.
checked::Unit* applied_evaluate(Checker& c, Mode const* mode, Span span) {
  auto* const made = c.make<checked::Call>(Form::call, span, mode);
  made->range = &c.nest.enter(span, RangeKind::absent);
  made->parameters = {site_here(c, span), nullptr};
  c.nest.leave();
  Mode const* const whole =
      c.modes.compose({.kind = Kind::procedure}, {made->parameters[0]->mode, mode->parts[0], mode->tail()});
  made->routine = applied_routine(c, "evaluate", "evaluate", whole, span);
  return made;
}

Evaluation judge_evaluation(EvaluationSite const& site, Judgement& judgement) {
  Prelude prelude(judgement.profile());
  auto const text = parse(judgement, [&](std::string_view word) { return prelude.is_mode_indication(word); });
  if (!text) return {};
  prelude.suffice_for(text->most_longs, text->most_shorts);

  // The program's own units and texts are set aside, for it is being elaborated from them.
  checked::Program& program = *site.program;
  checked::Program aside;
  auto const exchange = [&] {
    std::swap(program.units, aside.units);
    std::swap(program.routine_texts, aside.routine_texts);
    std::swap(program.format_texts, aside.format_texts);
  };
  exchange();
  Checker c(judgement, prelude, program);
  checked::Range& range = c.nest.enter(site.span, RangeKind::absent);
  for (Property const& property : site.nest) c.nest.add(property);
  checked::Unit const* unit = nullptr;
  try {
    unit = check_strong(c, text->clause, c.modes.plain(Kind::outtype), source_mode);
  } catch (...) {
    exchange();
    throw;
  }
  exchange();
  return {std::move(aside.units), &range, judgement.is_legal() ? unit : nullptr,
          !aside.routine_texts.empty() || !aside.format_texts.empty()};
}

}  // namespace elab::algol68
