#include "semantics/algol68/flexible_names.hpp"

namespace elab::algol68 {
namespace {

using Kind = Head::Kind;

// The two modes deflex to the same.
bool is_no_more_flexible(Mode const* mode, Mode const* than) {
  if (mode == than) return true;
  if (mode->flexible && !than->flexible) return false;
  for (std::size_t i = 0; i < mode->parts.size(); ++i)
    if (!is_no_more_flexible(mode->parts[i], than->parts[i])) return false;
  return true;
}

}  // namespace

// The name itself is unchanged, and stays flexible.
std::optional<std::vector<Step>> steps_to_fixed_name(Modes& modes, Mode const* from, Mode const* to) {
  if (!to->is(Kind::reference)) return std::nullopt;
  Coercibility const coercibility(modes, false);
  Mode const* const name = coercibility.weakly(from);
  if (!name->is(Kind::reference) || name->transient || name == to ||
      modes.deflexed(name->tail()) != modes.deflexed(to->tail()) || !is_no_more_flexible(to->tail(), name->tail()))
    return std::nullopt;
  auto steps = coercibility.steps(from, name, Sort::meek);
  steps->push_back({checked::Form::cast, to});
  return steps;
}

}  // namespace elab::algol68
