// Finds the coercions between names whose modes differ only in FLEX.
#include "semantics/algol68/flexible_names.hpp"

namespace elab::algol68 {
namespace {

using Kind = Head::Kind;

// Whether `mode` has FLEX only where `than` has. The two must differ in nothing else.
bool is_no_more_flexible(Mode const* mode, Mode const* than) {
  if (mode == than) return true;
  if (mode->flexible && !than->flexible) return false;
  for (std::size_t i = 0; i < mode->parts.size(); ++i)
    if (!is_no_more_flexible(mode->parts[i], than->parts[i])) return false;
  return true;
}

// The name itself is unchanged, and is as flexible as it was.
std::optional<std::vector<Step>> steps_to_name(Modes& modes, Mode const* from, Mode const* to, bool to_fixed) {
  if (!to->is(Kind::reference)) return std::nullopt;
  Coercibility const coercibility(modes, false);
  Mode const* const name = coercibility.weakly(from);
  if (!name->is(Kind::reference) || name->transient || name == to ||
      modes.deflexed(name->tail()) != modes.deflexed(to->tail()) ||
      !(to_fixed ? is_no_more_flexible(to->tail(), name->tail()) : is_no_more_flexible(name->tail(), to->tail())))
    return std::nullopt;
  auto steps = coercibility.steps(from, name, Sort::meek);
  steps->push_back({checked::Form::cast, to});
  return steps;
}

}  // namespace

std::optional<std::vector<Step>> steps_to_fixed_name(Modes& modes, Mode const* from, Mode const* to) {
  return steps_to_name(modes, from, to, true);
}

std::optional<std::vector<Step>> steps_to_flexible_name(Modes& modes, Mode const* from, Mode const* to) {
  return steps_to_name(modes, from, to, false);
}

bool make_flexible(checked::Program& program, checked::Unit& unit, Mode const* name) {
  if (unit.form != checked::Form::generator || !name->tail()->flexible ||
      name->tail()->tail() != unit.mode->tail()->tail())
    return false;
  auto& generator = unit.as<checked::Generator>();
  if (generator.declarer->kind != checked::Declarer::Kind::rows) return false;
  // The FLEX that is put in front has no bounds of its own, so it can share the range of the declarer after it.
  generator.declarer = &program.declarers.emplace_back(checked::Declarer{.kind = checked::Declarer::Kind::flexible,
                                                                         .span = generator.declarer->span,
                                                                         .mode = name->tail(),
                                                                         .range = generator.declarer->range,
                                                                         .has_bounds = true,
                                                                         .declarer = generator.declarer});
  generator.mode = name;
  return true;
}

}  // namespace elab::algol68
