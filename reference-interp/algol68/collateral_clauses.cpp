#include <fmt/core.h>

#include <algorithm>

#include "reference-interp/algol68/constructs.hpp"

// RR 3.3.2
namespace elab::algol68 {
namespace {

constexpr Rule display_bounds{"a68.display-bounds", "3.3.2.b"};

// RR 3.3.2.a, 4.1.2
Value elaborate_void_clause(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& units = unit.as<checked::CollateralClause>().units;
  return m.collaterally(units.size(), [&units, e, &m](std::size_t i) { yield_of(units[i], e, m); });
}

Value declare_in_turn(checked::Unit const& unit, Environ* e, Elaboration& m) {
  for (checked::Unit const* declaration : unit.as<checked::CollateralClause>().units) yield_of(declaration, e, m);
  return Value::empty();
}

Value elaborate_parallel_clause(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& units = unit.as<checked::CollateralClause>().units;
  m.in_parallel(units.size(), [&](std::size_t i) { yield_of(units[i], e, m); });
  return Value::empty();
}

// RR 3.3.2.b
Value yield_of_vacuum(checked::Unit const& unit, Environ* /*e*/, Elaboration& m) {
  std::vector<Dimension> const bounds(static_cast<std::size_t>(unit.mode->rank), {1, 0, 0});
  return row_of(new_row(m.heap(), bounds, unit.mode->tail()->fields, machine::primal_scope));
}

inline void find_collateral_yields(std::vector<checked::Unit*> const& units, Value* yields, Environ* e,
                                   Elaboration& m) {
  m.collaterally(units.size(), [&units, yields, e, &m](std::size_t i) { yields[i] = yield_of(units[i], e, m); });
}

// Case A
Value yield_of_structure_display(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& units = unit.as<checked::CollateralClause>().units;
  auto* const yields = static_cast<Value*>(alloca(units.size() * sizeof(Value)));
  find_collateral_yields(units, yields, e, m);
  Block* const structure = m.heap().allocate(unit.mode->fields, newest_scope(unit.mode, e));
  Value* next = structure->cells();
  Value const* yield = yields;
  for (Mode const* const field : unit.mode->parts) {
    lay_out(next, *yield++, field->fields);
    next += field->width();
  }
  return Value::of_block(Kind::structure, structure);
}

// The same, where no field is a structure, so that each has one cell.
Value yield_of_flat_structure_display(checked::Unit const& unit, Environ* e, Elaboration& m) {
  Block* const structure = m.heap().allocate(unit.mode->fields, newest_scope(unit.mode, e));
  find_collateral_yields(unit.as<checked::CollateralClause>().units, structure->cells(), e, m);
  return Value::of_block(Kind::structure, structure);
}

// Case B
Value yield_of_row_display(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& units = unit.as<checked::CollateralClause>().units;
  Mode const* const element = unit.mode->tail();
  Descriptor* const row = new_row(m.heap(), units.size(), element->fields, newest_scope(unit.mode, e));
  m.collaterally(units.size(), [&units, row, element, e, &m](std::size_t i) {
    lay_out(row->link->cells() + i * element->width(), yield_of(units[i], e, m), element->fields);
  });
  return row_of(row);
}

// Case C
Value yield_of_display_of_rows(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& units = unit.as<checked::CollateralClause>().units;
  Value* const yields = m.heap().allocate(units.size(), machine::any_scope)->cells();
  find_collateral_yields(units, yields, e, m);
  for (std::size_t i = 0; i < units.size(); ++i) {
    Descriptor const& row = *descriptor_of(defined(yields[i], units[i]->span, "a row of a display"));
    if (!have_identical_bounds(row, *descriptor_of(yields[0])))
      undefined(display_bounds, units[i]->span,
                fmt::format("this row has the bounds {}, but the first of the display has {}", bounds_as_text(row),
                            bounds_as_text(*descriptor_of(yields[0]))));
  }
  Descriptor const& first = *descriptor_of(yields[0]);
  std::vector<Dimension> bounds{{1, static_cast<std::int64_t>(units.size()), 0}};
  for (Dimension const& dimension : first.dimensions()) bounds.push_back(dimension);
  Descriptor* const display = new_row(m.heap(), bounds, first.fields, newest_scope(unit.mode, e));
  Value* next = display->link->cells();
  for (std::size_t i = 0; i < units.size(); ++i) {
    Descriptor const& row = *descriptor_of(yields[i]);
    for_each_element(row, [&](std::uint32_t cell) {
      next = std::copy_n(row.elements()->cells() + cell, machine::width_of(row.fields), next);
    });
  }
  return row_of(display);
}

}  // namespace

bool joins_declarations(checked::CollateralClause const& clause) {
  if (clause.units.empty()) return false;
  checked::Form const form = clause.units.front()->form;
  return form == checked::Form::identity_declaration || form == checked::Form::variable_declaration;
}

Elaborator for_collateral_clause(checked::CollateralClause const& clause, Profile const& profile) {
  if (joins_declarations(clause) && profile.has(definitions_in_turn)) return declare_in_turn;
  if (clause.parallel) return elaborate_parallel_clause;
  if (clause.mode->is(Head::Kind::void_)) return elaborate_void_clause;
  if (clause.mode->is(Head::Kind::structure))
    return std::ranges::all_of(clause.mode->parts, [](Mode const* field) { return field->fields == 0; })
               ? yield_of_flat_structure_display
               : yield_of_structure_display;
  if (clause.units.empty()) return yield_of_vacuum;
  return clause.mode->rank == 1 ? yield_of_row_display : yield_of_display_of_rows;
}

}  // namespace elab::algol68
