// Actual declarers, whose yields give new names their bounds (RR 4.6.2). Nothing but those bounds is defined in such a
// yield, and a value never changes, so each yield here serves as its own variant (4.4.2.c).
#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/stowed_values.hpp"

namespace elab::algol68 {
namespace {

using checked::Declarer;

// RR 4.6.2.b, case A
Value yield_of_structure_declarator(Declarer const& d, Environ* e, Elaboration& m) {
  // The declarers in it are elaborated collaterally.
  std::span<Value> const yields = new_values(d.portrayers.size(), m);
  m.collaterally(yields.size(), [&](std::size_t i) { yields[i] = yield_of_declarer(d.portrayers[i].declarer, e, m); });
  // Each field is a variant of the yield of the last declarer before its selector.
  std::vector<std::size_t> declarer_before;
  for (std::size_t i = 0; i < yields.size(); ++i)
    declarer_before.insert(declarer_before.end(), d.portrayers[i].selectors, i);
  return structured_value(d.mode, m, [&](Field field) { return yields[declarer_before[field.place]]; });
}

// RR 4.6.2.b, case B
Value yield_of_rows_declarator(Declarer const& d, Environ* e, Elaboration& m) {
  // All the bounds, and the declarer D1 of the elements, are elaborated collaterally.
  std::size_t const n = d.rowers.size();
  std::vector<std::optional<std::int64_t>> l(n);
  std::vector<std::optional<std::int64_t>> u(n);
  std::vector<IntegralUnit> bounds;
  for (std::size_t i = 0; i < n; ++i) {
    bounds.push_back({d.rowers[i].lower, &l[i], "a bound"});
    bounds.push_back({d.rowers[i].upper, &u[i], "a bound"});
  }
  Value element;
  collaterally(
      m, [&] { find_collaterally(bounds, e, m); }, [&] { element = yield_of_declarer(d.declarer, e, m); });
  // W has those bounds, where a lower one that is left out is 1, and variants of the yield of D1 as its elements.
  std::vector<Dimension> descriptor;
  for (std::size_t i = 0; i < n; ++i) descriptor.push_back({l[i].value_or(1), *u[i]});
  return multiple_value(descriptor, d.mode, m, [&](std::size_t /*n*/) { return element; });
}

// RR 4.6.2.b: the yield of an actual-STOWED-declarator
Value yield_of_declarator(Declarer const& d, Environ* e, Elaboration& m) {
  if (d.kind == Declarer::Kind::structure) return yield_of_structure_declarator(d, e, m);
  if (d.kind == Declarer::Kind::rows) return yield_of_rows_declarator(d, e, m);
  // Case C: FLEX adds nothing to the yield of the declarer after it, for flexibility belongs to the name.
  return yield_of_declarer(d.declarer, e, m);
}

}  // namespace

// RR 4.6.2.a and 4.4.2.d: the yield of an actual-declarer
Value yield_of_declarer(Declarer const* declarer, Environ* e, Elaboration& m) {
  // Unless its mode is STOWED, it yields any value.
  if (declarer == nullptr) return Value::undefined();
  // Otherwise develop D1 in E1 from it, and elaborate that in an environ established upon E and around E1.
  DeclarerScene const d1 = developed_from(declarer, e, m);
  Established const inner = establish({.upon = e->scope, .around = d1.environ, .according_to = d1.declarer->range}, m);
  return recursively(m, declarer->span, [&] { return yield_of_declarator(*d1.declarer, inner, m); });
}

// RR 4.6.2.c: the scene that is developed from a declarer
DeclarerScene developed_from(Declarer const* declarer, Environ* e, Elaboration& m) {
  // For a mode-indication, develop the scene that it yields.
  while (declarer->kind == Declarer::Kind::indication) {
    if (declarer->has_bounds) m.step(declarer->span);  // a bound may apply this indication again
    Scene const yielded = as_scene(yield_of_indicator(*declarer->indication, declarer->span, e));
    declarer = m.program().mode_definitions[yielded.construct].declarer;
    e = yielded.environ;
  }
  // A declarator stays in its environ.
  return {declarer, e};
}

}  // namespace elab::algol68
