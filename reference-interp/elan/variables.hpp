// How the variables of rows and structures are held.
#pragma once

#include <cstdint>

#include "reference-interp/machine/names.hpp"
#include "semantics/elan/types.hpp"

// A row or a structure is a row of the machine, with one cell for each component. A variable's cell holds such a value
// as it is, shared, until a component is first needed as a variable. Only then is the variable *unfolded*, so that it
// owns its components. So a type may contain itself, and a variable takes storage only where it is used.
namespace elab::elan {

// The variable, which does not hold NIL, has `count` components. `origin` says where that was first needed.
machine::Descriptor const& unfolded(machine::Heap& heap, machine::Value name, std::int64_t count, std::uint32_t origin);

// Unfolds all that can be, so that each component keeps one place while a chooser compares actions.
void unfold_fully(machine::Heap& heap, machine::Value name, Type const* type, std::uint32_t origin);

// The components of an unfolded variable stay the same variables, for a VAR parameter may be one of them.
void store(machine::Heap& heap, machine::Value name, machine::Value value);

// Of a value, or of what a variable's cell holds.
bool is_defined_anywhere(machine::Value value);
bool is_defined_everywhere(machine::Value value);

}  // namespace elab::elan
