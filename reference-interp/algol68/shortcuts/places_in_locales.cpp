// Saves searching for an indicator, and the storage of most variables.
//
// The locale that has a property is always at the same address from a unit's environ. And the name of a local variable
// has the scope of the environ that it is ascribed in, so, unless it needs more than one cell, that cell can be the
// variable.
#include <alloca.h>

#include <algorithm>
#include <vector>

#include "reference-interp/algol68/shortcuts/closures.hpp"
#include "reference-interp/algol68/shortcuts/displays.hpp"

namespace elab::algol68::shortcuts {
namespace {

bool lies_in_locale(checked::Property const& property) {
  return property.is_variable && property.mode->tail()->fields == 0;
}

struct Definition {
  checked::Definition const* written;
  std::uint32_t cell;
  Part source;
};

std::vector<Definition> definitions_of(checked::CommonDeclaration const& declaration, Environ* e, Scope direct,
                                       Shortcuts& m) {
  std::vector<Definition> definitions;
  for (checked::Definition const& definition : declaration.definitions)
    definitions.push_back(
        {&definition, definition.property->place,
         definition.source != nullptr ? closure_of(definition.source, e, direct, m) : constant(Value::undefined(), m)});
  return definitions;
}

// Where a declaration's yields wait to be ascribed.
[[gnu::always_inline]] inline Value* room_for(std::size_t count, void* on_stack, Shortcuts& m) {
  return count <= most_cells_on_stack ? static_cast<Value*>(on_stack) : new_values(count, m).data();
}
constexpr std::size_t bytes_on_stack(std::size_t count) { return std::min(count, most_cells_on_stack) * sizeof(Value); }

// The last definition can have the sample itself, for nothing else will use it.
Value ascribe_variable(checked::Definition const& definition, Value const* sample, bool is_last, Scope scope,
                       Environ* e, Shortcuts& m) {
  checked::Property const& property = *definition.property;
  std::uint32_t const width = property.mode->tail()->width();
  Value name = Value::name(e, property.place);
  if (!lies_in_locale(property)) {
    name = Value::name(m.heap().allocate(width, scope), 0);
    name.block()->origin = property.span.begin;
    accessed_inside(e, property) = name;
  }
  std::span<Value> const cells{&cell_of(name), width};
  if (sample == nullptr) {
    std::ranges::fill(cells, Value::undefined());
  } else if (is_last) {
    std::copy_n(sample, width, cells.begin());
  } else {
    make_variant(m.heap(), cells, sample, scope, property.span.begin);
  }
  return name;
}

Part any_variables(checked::VariableDeclaration const& declaration, std::vector<Definition> definitions, Shortcuts& m) {
  return m.part([&declaration, definitions = std::move(definitions)](Environ* e, Shortcuts& m) {
    Scope const scope = declaration.leap == ast::Leap::heap ? heap_scope : e->scope;
    Value* sample = nullptr;
    if (declaration.declarer != nullptr && declaration.declarer->has_bounds) {
      std::span<Value> const cells = new_values(declaration.declarer->mode->width(), m);
      generate(declaration.declarer, cells, {scope, declaration.definitions.back().property->span.begin}, e, m);
      sample = cells.data();
    }
    bool const is_in_turn = m.program().has_definitions_in_turn;
    std::size_t const count = definitions.size();
    Value* const yields = room_for(count, alloca(bytes_on_stack(count)), m);
    for (std::size_t i = 0; i < count && !is_in_turn; ++i) yields[i] = definitions[i].source(e, m);
    for (std::size_t i = 0; i < count; ++i) {
      checked::Definition const& definition = *definitions[i].written;
      Value const name = ascribe_variable(definition, sample, i + 1 == count, scope, e, m);
      if (definition.source == nullptr) continue;
      assign_quickly(is_in_turn ? definitions[i].source(e, m) : yields[i], name, definition.property->mode->tail(),
                     definition.property->span.through(definition.source->span), m);
    }
    return Value::empty();
  });
}

// One variable with a source and no bounds, that does not lie in the locale.
Part lone_variable(checked::VariableDeclaration const& declaration, Environ* e, Shortcuts& m) {
  checked::Definition const& definition = declaration.definitions.front();
  return m.part([&definition, source = Source(definition.source, e, e->scope + 1, m),
                 is_on_heap = declaration.leap == ast::Leap::heap, is_in_turn = m.program().has_definitions_in_turn,
                 mode = definition.property->mode->tail(),
                 at = definition.property->span.through(definition.source->span)](Environ* e, Shortcuts& m) {
    Source::Room room;
    Value const before = is_in_turn ? Value() : source(room, e, m);
    Value const name = ascribe_variable(definition, nullptr, true, is_on_heap ? heap_scope : e->scope, e, m);
    assign_quickly(is_in_turn ? source(room, e, m) : before, name, mode, at, m);
    return Value::empty();
  });
}

// Each cell is given the yield of its source. With `has_name_first`, a source may use the variable that it is for.
Part filling_cells(std::vector<Definition> definitions, bool is_in_turn, bool has_name_first, Shortcuts& m) {
  if (definitions.size() == 1)
    return m.part([only = definitions.front(), has_name_first](Environ* e, Shortcuts& m) {
      if (has_name_first) e->cells()[only.cell] = Value::undefined();
      Value const yield = only.source(e, m);
      if (!yield.is(Kind::jumped)) [[likely]]
        e->cells()[only.cell] = yield;
      return yield;
    });
  if (is_in_turn)
    return m.part([definitions = std::move(definitions), has_name_first](Environ* e, Shortcuts& m) {
      for (Definition const& definition : definitions) {
        if (has_name_first) e->cells()[definition.cell] = Value::undefined();
        Value const yield = definition.source(e, m);
        if (yield.is(Kind::jumped)) [[unlikely]]
          return yield;
        e->cells()[definition.cell] = yield;
      }
      return Value::empty();
    });
  return m.part([definitions = std::move(definitions)](Environ* e, Shortcuts& m) {
    std::size_t const count = definitions.size();
    Value* const yields = room_for(count, alloca(bytes_on_stack(count)), m);
    for (std::size_t i = 0; i < count; ++i)
      if (yields[i] = definitions[i].source(e, m); yields[i].is(Kind::jumped)) return yields[i];
    for (std::size_t i = 0; i < count; ++i) e->cells()[definitions[i].cell] = yields[i];
    return Value::empty();
  });
}

}  // namespace

// Where the cell is vacant, the paragraph says so.
Part identifier(checked::Identifier const& identifier, Environ* e, Shortcuts& m) {
  checked::Property const& property = *identifier.property;
  Part part{.way = lies_in_locale(property) ? Part::Way::variable : Part::Way::cell,
            .is_quiet = true,
            .cell = property.place,
            .place = address_of(environ_for(property.range, e), e).of_cell(property.place)};
  part.node = m.part([&identifier, part](Environ* e, Shortcuts& /*m*/) {
                 Value& held = part.place.cell(e);
                 if (held.is(Kind::vacant)) [[unlikely]]
                   return yield_of_indicator(*identifier.property, identifier.span, e);
                 return part.way == Part::Way::variable ? part.name_of(held) : held;
               }).node;
  return part;
}

// For a variable that is not stowed.
Part referred_by_variable(Part const& variable, Shortcuts& m) {
  Part part = variable;
  part.node = m.part([variable](Environ* e, Shortcuts& m) { return cell_of(variable.name(e, m)); }).node;
  part.way = Part::Way::cell;
  return part;
}

// From left to right, each operation-definition is completed before the next.
Part identity_declaration(checked::CommonDeclaration const& declaration, Environ* e, Scope direct, Shortcuts& m) {
  bool const is_in_turn =
      m.program().has_definitions_in_turn || declaration.form == checked::Form::operation_declaration;
  return filling_cells(definitions_of(declaration, e, direct, m), is_in_turn, false, m);
}

// What a source yields in an environ is not newer than a variable that is local to it.
Part variable_declaration(checked::VariableDeclaration const& declaration, Environ* e, Scope direct, Shortcuts& m) {
  bool const is_in_turn = m.program().has_definitions_in_turn;
  if (declaration.leap == ast::Leap::local && declaration.declarer == nullptr)
    return filling_cells(definitions_of(declaration, e, direct, m), is_in_turn, is_in_turn, m);
  bool const has_bounds = declaration.declarer != nullptr && declaration.declarer->has_bounds;
  if (declaration.definitions.size() == 1 && declaration.definitions.front().source != nullptr && !has_bounds)
    return lone_variable(declaration, e, m);
  return any_variables(declaration, definitions_of(declaration, e, e->scope + 1, m), m);
}

Part joined_declarations(checked::CollateralClause const& declaration, Environ* e, Scope direct, Shortcuts& m) {
  std::vector<Node const*> joined;
  for (checked::Unit const* unit : declaration.units) joined.push_back(closure_of(unit, e, direct, m).node);
  return m.part([joined = std::move(joined)](Environ* e, Shortcuts& m) {
    for (Node const* const node : joined)
      if (Value const yield = (*node)(e, m); yield.is(Kind::jumped)) return yield;
    return Value::empty();
  });
}

}  // namespace elab::algol68::shortcuts
