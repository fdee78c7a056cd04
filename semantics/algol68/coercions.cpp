// Coerces a checked unit to the mode that its position requires, or that its branches are balanced in.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "semantics/algol68/checker.hpp"
#include "semantics/algol68/flexible_names.hpp"

namespace elab::algol68 {
namespace {

using checked::Form;
using Kind = Head::Kind;

constexpr Rule display_mode{"a68.display-mode", "3.3.1"};

// RR 6.1.1.F
bool is_morf(Form form) {
  return form == Form::selection || form == Form::slice || form == Form::routine_text || form == Form::formula ||
         form == Form::call || form == Form::identifier || form == Form::standard_indicator;
}

// RR 3.3.1: the modes of the units of a collateral-clause that has the given mode, if it can have that.
std::optional<std::vector<Mode const*>> portrait_of(Checker& c, checked::CollateralClause const& clause,
                                                    Mode const* mode) {
  std::size_t const count = clause.units.size();
  if (mode->is(Kind::erroneous) || (mode->is(Kind::void_) && count != 0)) return std::vector(count, mode);
  if (clause.parallel) return std::nullopt;
  if (mode->is(Kind::rows))
    return std::vector(count, mode->rank == 1 ? mode->tail() : c.modes.rows_of(mode->tail(), mode->rank - 1));
  if (mode->is(Kind::structure) && mode->parts.size() == count) return mode->parts;
  return std::nullopt;
}

// For a hip or a loop-clause, which is never coerced and is only ever strong.
bool can_have(checked::Unit const* unit, Mode const* mode) {
  if (unit->form == Form::nihil && !mode->is(Kind::erroneous)) return mode->is(Kind::reference);
  return unit->form != Form::loop_clause || mode->is(Kind::void_) || mode->is(Kind::erroneous);
}

bool can_coerce_branch(Checker& c, checked::Unit* unit, Sort sort, Mode const* mode) {
  if (unit->mode != nullptr)
    return (sort == Sort::strong && mode->is(Kind::void_)) || c.coercibility.steps(unit->mode, mode, sort);
  if (sort != Sort::strong) return false;
  if (unit->form != Form::collateral_clause) return can_have(unit, mode);
  auto const& clause = unit->as<checked::CollateralClause>();
  auto const portrait = portrait_of(c, clause, mode);
  for (std::size_t i = 0; portrait && i < portrait->size(); ++i)
    if (!can_coerce(c, clause.units[i], Sort::strong, (*portrait)[i])) return false;
  return portrait.has_value();
}

// RR 10.3.2.2.d: INTYPE has no transient name, no union, and nothing flexible but a string on its own.
void note_extensions_of_input(Checker& c, Mode const* mode, Span span) {
  if (mode->is(Kind::union_))
    for (Mode const* mood : mode->parts) note_extensions_of_input(c, mood, span);
  if (!mode->is(Kind::reference)) return;
  Mode const* const referred = mode->tail();
  if (mode->transient) c.judgement.uses_extension("read-into-transient", span);
  if (referred->is_united())
    c.judgement.uses_extension("read-into-union", span);
  else if (!referred->flexible && c.modes.deflexed(referred) != referred)
    c.judgement.uses_extension("read-into-string-parts", span);
}

void apply(Checker& c, checked::Unit*& unit, std::vector<Step> const& steps) {
  for (Step const& step : steps) {
    if (step.coercion == Form::widening && size_of(step.to) > size_of(unit->mode) && !step.to->is(Kind::rows))
      c.judgement.uses_extension("lengthening", unit->span);
    // A numeral that is lengthened is read at the longer size.
    if (unit->form == Form::denotation && step.coercion == Form::widening && step.to->kind == unit->mode->kind) {
      unit->as<checked::Denotation>().denoted.size = step.to->size;
      unit->mode = step.to;
      continue;
    }
    if (step.coercion == Form::uniting && is_for_input(step.to)) note_extensions_of_input(c, unit->mode, unit->span);
    auto* const coercion = c.make<checked::Coercion>(step.coercion, unit->span, step.to);
    coercion->unit = std::exchange(unit, coercion);
  }
}

// The extension fixed-for-flexible does not hold for a parameter.
bool may_take_fixed_name(Rule const& position) { return position.id != "a68.parameter-mode"; }

std::vector<Note> notes_on_extensions(Checker& c, Mode const* from, Mode const* to, Rule const& position) {
  if (Coercibility(c.modes, true).steps(from, to, Sort::strong)) return {note_on_extension("lengthening")};
  if (steps_to_fixed_name(c.modes, from, to)) return {note_on_extension("flexible-for-fixed")};
  if (steps_to_flexible_name(c.modes, from, to) && may_take_fixed_name(position))
    return {note_on_extension("fixed-for-flexible")};
  return {};
}

void report(Checker& c, checked::Unit* unit, Sort sort, Mode const* mode, Rule const& position) {
  static constexpr std::string_view sorts[] = {"meek", "firm", "strong"};
  c.judgement.illegal(position, unit->span,
                      fmt::format("{} is wanted, and {} cannot be coerced to that in a {} position", as_text(mode),
                                  describe(unit), sorts[static_cast<int>(sort)]),
                      unit->mode != nullptr && sort == Sort::strong ? notes_on_extensions(c, unit->mode, mode, position)
                                                                    : std::vector<Note>());
}

std::optional<std::vector<Step>> strong_steps(Checker& c, checked::Unit* unit, Mode const* mode, Rule const& position) {
  if (auto steps = c.coercibility.steps(unit->mode, mode, Sort::strong)) return steps;
  Profile const& profile = c.judgement.profile();
  if (auto steps = steps_to_fixed_name(c.modes, unit->mode, mode); steps && profile.has("flexible-for-fixed")) {
    c.judgement.uses_extension("flexible-for-fixed", unit->span);
    return steps;
  }
  auto steps = steps_to_flexible_name(c.modes, unit->mode, mode);
  if (!steps || !profile.has("fixed-for-flexible") || !may_take_fixed_name(position)) return std::nullopt;
  c.judgement.uses_extension("fixed-for-flexible", unit->span);
  if (make_flexible(c.program, *unit, mode)) steps->clear();
  return steps;
}

// RR 6.1.1.a and 6.7.1.a, b
void coerce_strongly(Checker& c, checked::Unit*& unit, Mode const* mode, Rule const& position) {
  if (for_each_part(unit, [&](checked::Unit*& part) { coerce_strongly(c, part, mode, position); })) {
    unit->mode = mode;
  } else if (unit->mode != nullptr && mode->is(Kind::void_)) {
    if (is_morf(unit->form)) apply(c, unit, c.coercibility.steps_before_voiding(unit->mode));
    if (unit->mode != mode && !unit->mode->is(Kind::erroneous)) apply(c, unit, {{Form::voiding, mode}});
  } else if (unit->mode != nullptr) {
    auto const steps = strong_steps(c, unit, mode, position);
    if (!steps) report(c, unit, Sort::strong, mode, position);
    if (steps) apply(c, unit, *steps);
  } else if (unit->form == Form::collateral_clause) {
    auto& clause = unit->as<checked::CollateralClause>();
    auto const portrait = portrait_of(c, clause, mode);
    if (!portrait) report(c, unit, Sort::strong, mode, display_mode);
    for (std::size_t i = 0; portrait && i < portrait->size(); ++i)
      coerce_strongly(c, clause.units[i], (*portrait)[i], display_mode);
    unit->mode = mode;
  } else if (unit->form == Form::jump && mode->is_parameterless()) {
    unit = procedured(c, &unit->as<checked::Jump>(), mode);
  } else {
    if (!can_have(unit, mode)) report(c, unit, Sort::strong, mode, position);
    unit->mode = mode;
  }
}

}  // namespace

// RR 3.2.1.f: one branch is of the position's sort, and the others may be strong.
bool can_coerce(Checker& c, checked::Unit* unit, Sort sort, Mode const* mode) {
  if (unit->mode != nullptr) return can_coerce_branch(c, unit, sort, mode);
  std::vector<checked::Unit*> const branches = branches_of(unit);
  return std::ranges::all_of(branches,
                             [&](auto* branch) { return can_coerce_branch(c, branch, Sort::strong, mode); }) &&
         (sort == Sort::strong ||
          std::ranges::any_of(branches, [&](auto* branch) { return can_coerce_branch(c, branch, sort, mode); }));
}

// The coercions between two modes do not depend on the sort that allows them.
void coerce(Checker& c, checked::Unit*& unit, Sort sort, Mode const* mode, Rule const& position) {
  if (sort == Sort::strong || can_coerce(c, unit, sort, mode)) {
    coerce_strongly(c, unit, mode, position);
  } else if (!is_erroneous(unit)) {
    report(c, unit, sort, mode, position);
  }
}

// RR 3.2.1.e to g
Mode const* balanced_mode(Checker& c, checked::Unit* unit, Reduce const& reduce) {
  std::vector<checked::Unit*> const branches = branches_of(unit);
  for (bool const transient : {false, true}) {
    for (checked::Unit const* branch : branches) {
      Mode const* mode = branch->mode != nullptr ? reduce(branch->mode) : nullptr;
      if (mode == nullptr) continue;
      if (transient && mode->is(Kind::reference)) mode = c.modes.reference_to(mode->tail(), true);
      if (can_coerce(c, unit, Sort::strong, mode)) return mode;
    }
  }
  return nullptr;
}

Mode const* balance(Checker& c, checked::Unit*& unit, Reduce const& reduce, Rule const& position,
                    std::string_view wanted) {
  if (is_erroneous(unit)) return c.modes.erroneous();
  Mode const* const mode = balanced_mode(c, unit, reduce);
  if (mode == nullptr) {
    c.judgement.illegal(position, unit->span, fmt::format("{} is wanted here, not {}", wanted, describe(unit)));
    return c.modes.erroneous();
  }
  coerce_strongly(c, unit, mode, position);
  return mode;
}

}  // namespace elab::algol68
