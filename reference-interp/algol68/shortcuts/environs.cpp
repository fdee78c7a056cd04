// Saves establishing most environs, and collecting the rest.
//
// An environ is left out if nothing is accessed inside its locale and it is local to no generator. Nothing then has its
// scope, and the scopes of all else keep their order. The storage of any other can be used again once it is left, for
// the requirements on scope end the elaboration before a value that needs the environ can outlast it. So:
//
// - Outside all routines a range has at most one environ at a time, and that has a fixed place.
// - A routine's environ begins a frame on the stack, and those of the clauses in it lie at known distances behind it.
// - Any other is on the heap, as they all are in a run that keeps going.
#include "reference-interp/algol68/shortcuts/environs.hpp"

#include <algorithm>
#include <vector>

#include "reference-interp/algol68/constructs.hpp"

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

// Marks in an environ's `rank`, beside those of the watchers and of appending.cpp. Only a stand-in has the second.
constexpr std::uint16_t fixed_mark = 8;
constexpr std::uint16_t frame_mark = 16;
constexpr std::size_t most_frame_bytes = machine::bytes_of_environ(most_cells_on_stack);

bool is_fixed(Environ const* e) { return (e->rank & fixed_mark) != 0 || e->scope == prelude_scope; }
StandIn::InFrame const* in_frame(Environ const* e) {
  return (e->rank & frame_mark) != 0 ? static_cast<StandIn::InFrame const*>(e) : nullptr;
}

// Whether the cell may lead to storage that could otherwise be collected.
bool may_hold_storage(Property const* property) {
  if (property->kind != Property::Kind::identifier) return false;
  Mode const* const mode = property->is_variable ? property->mode->tail() : property->mode;
  return mode->kind > Head::Kind::bits;
}

// Labels are ascribed nothing, since a jump knows its series. A mode-indication needs its scene.
Part after_ascribing_scenes(Range const* range, Part const& unit, Environ* e, Shortcuts& m) {
  struct Indication {
    Property const* property;
    Address necessary;
  };
  std::vector<Indication> indications;
  for (Property const* property : range->properties)
    if (property->kind == Property::Kind::indication)
      indications.push_back(
          {property, address_of(necessary_for(m.program().mode_definitions[property->construct].applied, e), e)});
  if (indications.empty()) return unit;
  return m.part([indications = std::move(indications), &unit = *unit.node](Environ* e, Shortcuts& m) {
    for (auto const& [property, necessary] : indications)
      accessed_inside(e, *property) = as_value(Scene{property->construct, necessary.environ(e)});
    return unit(e, m);
  });
}

// The compiler would make a call of memset of a plainer loop, and most locales are too small for that.
[[gnu::always_inline]] inline Environ* vacated(Environ* e) {
  for (std::uint32_t i = 0; i < e->size; ++i) e->cells()[i] = Value::of_block(Kind::vacant, nullptr, i);
  return e;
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

Environ* establish_on_heap(Scope upon, Environ* around, std::uint32_t cells, std::uint32_t range, Shortcuts& m) {
  Environ* const e = m.heap().allocate(cells, upon + 1);
  e->link = around;
  e->origin = range;
  e->role = Environ::Role::environ;
  return e;
}

StandIn::StandIn(Range const* range, Environ* around, Shortcuts& m)
    : own_{{.link = around,
            .size = static_cast<std::uint32_t>(range->properties.size()),
            .scope = around->scope + 1,
            .origin = range->number}},
      lodging_{Lodging::Way::on_heap, own_.size, range->number} {
  InFrame const* const before = in_frame(around);
  if (!can_be_told_from(range, around, m)) {
    lodging_.way = Lodging::Way::left_out;
    environ_ = around;
  } else if (is_fixed(around) && !m.setting().keeps_going) {
    lodging_.way = Lodging::Way::fixed;
    lodging_.fixed = environ_ = establish_on_heap(around->scope, around, own_.size, range->number, m);
    environ_->rank = fixed_mark;
    m.heap().keep(Value::name(environ_, 0));
  } else if (before != nullptr) {
    std::size_t const distance = machine::bytes_of_environ(before->size);
    std::size_t const end = before->offset + distance + machine::bytes_of_environ(own_.size);
    if (end > most_frame_bytes) return;
    lodging_.way = Lodging::Way::in_frame;
    lodging_.distance = static_cast<std::uint32_t>(distance);
    own_.rank = frame_mark;
    own_.first = before->first;
    own_.offset = before->offset + distance;
    own_.first->frame_bytes = std::max(own_.first->frame_bytes, end);
  }
}

// Whatever calls the routine is at least as deep as the particular-program, so its environ is no older than the heap.
StandIn::StandIn(checked::RoutineText const& text, Environ* necessary, Shortcuts const& m)
    : own_{{.link = necessary,
            .size = static_cast<std::uint32_t>(text.range->properties.size()),
            .scope = std::max(necessary->scope + 1, heap_scope),
            .origin = text.range->number}} {
  own_.rank = m.setting().keeps_going ? 0 : frame_mark;
  own_.first = &own_;
  own_.frame_bytes = machine::bytes_of_environ(own_.size);
}

Address address_of(Environ const* outer, Environ const* e) {
  if (is_fixed(outer)) return Address(outer);
  StandIn::InFrame const* const goal = in_frame(outer);
  for (std::uint32_t links = 0;; ++links, e = environ_of(e)) {
    if (e == outer) return {links, 0};
    StandIn::InFrame const* const reached = in_frame(e);
    if (goal != nullptr && reached != nullptr && reached->first == goal->first)
      return {links, goal->offset - reached->offset};
  }
}

Part within(StandIn const& inner, Range const* range, Part const& unit, Rule const* rule, Span at, Shortcuts& m) {
  Lodging const lodging = inner.lodging();
  if (!lodging.is_established()) return unit;
  Node const& node = *after_ascribing_scenes(range, unit, inner, m).node;
  bool const lets_go = lodging.way == Lodging::Way::fixed && std::ranges::any_of(range->properties, may_hold_storage);
  if (rule == nullptr && lodging.way == Lodging::Way::in_frame)
    return m.part([lodging, &node](Environ* e, Shortcuts& m) { return node(vacated(lodging.in_frame(e)), m); });
  if (rule == nullptr && lodging.way == Lodging::Way::fixed && !lets_go)
    return m.part([fixed = lodging.fixed, &node](Environ* /*e*/, Shortcuts& m) { return node(vacated(fixed), m); });
  return m.part([lodging, lets_go, &node, rule, at](Environ* e, Shortcuts& m) {
    Value const yield = node(vacated(lodging.establish(e, m)), m);
    if (rule != nullptr) not_newer(m, yield, e->scope, *rule, at);
    if (lets_go) vacated(lodging.fixed);
    return yield;
  });
}

}  // namespace elab::algol68::shortcuts
