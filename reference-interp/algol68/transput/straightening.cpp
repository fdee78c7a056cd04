// Takes a stowed value or name apart into the simple ones that transput deals with.
#include "reference-interp/algol68/transput/straightening.hpp"

#include <algorithm>
#include <span>

#include "reference-interp/algol68/requirements.hpp"
#include "reference-interp/algol68/transput/features.hpp"
#include "reference-interp/algol68/transput/simple_values.hpp"
#include "semantics/algol68/coercibility.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule name_not_nil{"a68.read-into-nil", "10.3.2.3.c"};

// RR 10.3.2.2.a, c
bool is_simple(Mode const* mode) { return !mode->is_stowed() || is_row_of_characters(mode) || mode->is_complex(); }

bool is_straightened_to_strings(Calling const& c, Mode const* mode) {
  return mode->is(Head::Kind::rows) && mode->tail()->is(Head::Kind::character) &&
         !c.m.state<TransputFeatures>().matrix_of_single_characters;
}

// RR 10.3.2.3.d, case B, for characters: each subscript is fixed in turn, until one dimension is left. That row, or the
// name of it, is one element of the result. `whole` is the multiple value or the name.
void visit_strings(Calling const& c, Value whole, machine::Descriptor const& matrix, Mode const* mode,
                   Visitor const& visit) {
  Mode string = *mode;
  string.rank = 1;
  std::span<machine::Dimension const> const outer = matrix.dimensions().first(matrix.dimensions().size() - 1);
  if (std::ranges::any_of(outer, &machine::Dimension::is_flat)) return;
  auto visit_row = [&](std::uint32_t cell) {
    c.m.step(c.at);
    machine::Descriptor* const row =
        machine::new_descriptor(c.m.heap(), 1, matrix.link, matrix.is_flat() ? matrix.first : cell, 0);
    row->dimensions().front() = matrix.dimensions().back();
    visit(whole.is(machine::Kind::name) ? machine::generated_name(c.m.heap(), row) : machine::row_of(row), &string);
  };
  machine::for_each_cell(outer, matrix.first, visit_row);
}

}  // namespace

// No program can spell the mode of a data list, so it comes from a display or a rowing and begins at 1.
void for_each_datum(Calling const& c, Value data_list, std::string_view use, Visitor const& visit) {
  machine::Descriptor const& list = *machine::descriptor_of(defined(data_list, c.at, use));
  machine::for_each_element(list, [&](std::uint32_t cell) {
    Value const element = defined(list.elements()->cells()[cell], c.at, use);
    visit(element, c.m.mode_of(element));
  });
}

// RR 10.3.2.3.d
void straighten(Calling const& c, Value value, Mode const* mode, Visitor const& visit) {
  defined(value, c.at, "written");
  auto const traverse = [&](machine::Block const* block, std::uint32_t cell, Mode const* part) {
    straighten(c, machine::part_at(c.m.heap(), block, cell, part->fields), part, visit);
  };
  if (is_simple(mode)) {
    visit(value, mode);
  } else if (is_straightened_to_strings(c, mode)) {
    visit_strings(c, value, *machine::descriptor_of(value), mode, visit);
  } else if (mode->is(Head::Kind::rows)) {  // cases A and B
    machine::Descriptor const& row = *machine::descriptor_of(value);
    machine::for_each_element(row, [&](std::uint32_t cell) { traverse(row.elements(), cell, mode->tail()); });
  } else {  // case C
    std::uint32_t cell = 0;
    for (Mode const* field : mode->parts) {
      traverse(value.block(), cell, field);
      cell += field->width();
    }
  }
}

// RR 10.3.2.3.c, d
void straighten_name(Calling const& c, Value name, Mode const* mode, Visitor const& visit) {
  not_nil(name, name_not_nil, c.at, "read into");
  if (mode->is_united()) {  // the feature read-into-union
    Mode const* const mood = c.m.mode_of(defined(machine::cell_of(name), c.at, "what decides the mode that is read"));
    if (Value const read = value_assigned_by(c, mood, visit); read.is_defined())
      assign(c.m, read.with_mode(mood->number), name, mode, c.at);
  } else if (is_simple(mode)) {
    visit(name, mode);
  } else if (is_straightened_to_strings(c, mode)) {
    visit_strings(c, name, row_of_name(c, name), mode, visit);
  } else if (mode->is(Head::Kind::rows)) {  // cases A and B
    machine::Descriptor const& row = row_of_name(c, name);
    machine::for_each_element(
        row, [&](std::uint32_t cell) { straighten_name(c, Value::name(row.elements(), cell), mode->tail(), visit); });
  } else {  // case C
    std::uint32_t cell = 0;
    for (Mode const* field : mode->parts) {
      straighten_name(c, machine::subname(name, cell), field, visit);
      cell += field->width();
    }
  }
}

Value value_assigned_by(Calling const& c, Mode const* mode, Visitor const& visit) {
  machine::Block* const variable = c.m.heap().allocate(mode->width(), c.scope + 1);
  std::fill_n(variable->cells(), variable->size, Value::undefined());
  Mode referred = *mode;
  if (mode->is(Head::Kind::rows)) {
    referred.flexible = true;
    machine::Dimension const flat{1, 0, 1};
    Value const row = machine::new_owned_row(c.m.heap(), {&flat, 1}, 0, variable->cells(), variable->scope, c.at.begin);
    variable->cells()[0] = Value::of_block(machine::Kind::flexible_row, row.block());
  }
  visit(Value::name(variable, 0), &referred);
  return machine::referred(c.m.heap(), Value::name(variable, 0), mode->fields);
}

}  // namespace elab::algol68
