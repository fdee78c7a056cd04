// Saves establishing most environs, and collecting the rest.
//
// An environ is left out if nothing is accessed inside its locale and it is local to no generator. Nothing then has its
// scope, and the scopes of all else keep their order. Any other is put on the stack, for the requirements on scope end
// the elaboration before a value that needs the environ can outlast it. That fails only for a run that keeps going.
#include <alloca.h>

#include <algorithm>

#include "reference-interp/algol68/shortcuts/closures.hpp"

namespace elab::algol68::shortcuts {
namespace {

using checked::Property;
using checked::Range;

bool is_local(Range const& range) {
  if (range.kind == Range::Kind::for_part || range.kind == Range::Kind::specification) return false;
  return range.kind != Range::Kind::establishing_clause || range.has_prelude ||
         std::ranges::any_of(range.properties,
                             [](Property const* property) { return !property->is_priority_or_label(); });
}

// The letter aleph of a loop is never applied, and nor is a priority.
bool is_accessed(Property const* property) {
  return property->kind != Property::Kind::priority &&
         (property->range->kind != Range::Kind::for_part || !property->span.is_nowhere());
}

}  // namespace

Range const* local_range_of(checked::Generator const& generator) {
  Range const* range = generator.nest;
  while (!is_local(*range)) range = range->around;
  return range;
}

std::vector<bool> ranges_local_to_generators(checked::Program const& program) {
  std::vector<bool> found(program.ranges.size());
  for (auto const& unit : program.units)
    if (unit->form == checked::Form::generator && unit->as<checked::Generator>().leap == ast::Leap::local)
      found[local_range_of(unit->as<checked::Generator>())->number] = true;
  return found;
}

// The environs up to the heap's keep their depths, and nothing is known of a range that `evaluate` adds.
bool can_be_told_from(Range const* range, Environ const* around, Shortcuts const& m) {
  return around->scope < heap_scope || range->number >= m.is_local_to_generator.size() ||
         m.is_local_to_generator[range->number] || std::ranges::any_of(range->properties, is_accessed);
}

StandIn::StandIn(Range const* range, Environ* around, Shortcuts const& m)
    : own_{.link = around, .scope = around->scope + 1, .origin = range->number},
      environ_(can_be_told_from(range, around, m) ? &own_ : around) {}

std::uint32_t hops_between(Environ const* e, Environ const* outer) {
  std::uint32_t hops = 0;
  for (; e != outer; e = environ_of(e)) ++hops;
  return hops;
}

// Labels are ascribed nothing on the stack, since a jump knows its series. A mode-indication needs its scene.
Part within(Range const* range, Part const& inner, Rule const* rule, Span at, Shortcuts& m) {
  Node const& node = *inner.node;
  if (m.setting().keeps_going || range->properties.size() > most_cells_on_stack ||
      std::ranges::count(range->properties, Property::Kind::indication, &Property::kind) != 0)
    return m.part([range, &node, rule, at](Environ* e, Shortcuts& m) {
      Value const yield = node(establish({.around = e, .according_to = range}, m), m);
      return rule != nullptr ? not_newer(m, yield, e->scope, *rule, at) : yield;
    });
  auto const cells = static_cast<std::uint32_t>(range->properties.size());
  return m.part([cells, number = range->number, &node, rule, at](Environ* e, Shortcuts& m) {
    void* const storage = alloca(machine::bytes_of_environ(cells));
    Value const yield = node(machine::establish(storage, e->scope, e, cells, number), m);
    return rule != nullptr ? not_newer(m, yield, e->scope, *rule, at) : yield;
  });
}

}  // namespace elab::algol68::shortcuts
