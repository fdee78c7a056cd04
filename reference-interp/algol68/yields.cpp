// The Report's shorthand "the yields of ...", by which several units are elaborated collaterally.
#include "reference-interp/algol68/constructs.hpp"

namespace elab::algol68 {

std::span<Value> new_values(std::size_t count, Elaboration& m) {
  return {m.heap().allocate(count, machine::any_scope)->cells(), count};
}

// RR 2.1.5.d
std::span<Value> yields_of(std::span<checked::Unit* const> units, Environ* e, Elaboration& m) {
  std::span<Value> const yields = new_values(units.size(), m);
  m.collaterally(units.size(), [&](std::size_t i) {
    if (units[i] != nullptr) yields[i] = yield_of(units[i], e, m);
  });
  return yields;
}

void find_collaterally(std::vector<IntegralUnit> units, Environ* e, Elaboration& m) {
  std::erase_if(units, [](IntegralUnit const& integral) { return integral.unit == nullptr; });
  m.collaterally(units.size(), [&](std::size_t i) {
    *units[i].yield = defined(yield_of(units[i].unit, e, m), units[i].unit->span, units[i].use).integer();
  });
}

bool truth_yielded_by(checked::Unit const* unit, Environ* e, Elaboration& m) {
  return defined(yield_of(unit, e, m), unit->span, "tested").boolean();
}

}  // namespace elab::algol68
