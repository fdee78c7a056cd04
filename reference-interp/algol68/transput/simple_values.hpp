// The parts and characters of the simple values and names that straightening leaves.
#pragma once

#include <string>
#include <string_view>

#include "reference-interp/algol68/elaboration.hpp"
#include "reference-interp/machine/rows.hpp"

namespace elab::algol68 {

// The real (0) or imaginary (1) part of a complex value, which must be defined, or that subname of a name.
Value part_of_complex(Calling const& c, Value complex, std::uint32_t part);

// The characters of a value of a character, string or bytes mode, all of which must be defined.
std::string characters_of(Calling const& c, Value value, std::string_view use);
// How many characters a name of such a mode now refers to.
std::size_t characters_in_name(Calling const& c, Value name, Mode const* mode);
// Makes it refer to these. Unless it is flexible, it has room for just so many.
void assign_characters(Calling const& c, Value name, Mode const* mode, std::string_view characters);

// The descriptor of the row that a name refers to, which must be defined.
machine::Descriptor const& row_of_name(Calling const& c, Value name);
// For a name that refers to a row of one dimension: its bounds, and the subname for an index within them.
machine::Dimension bounds_of_name(Calling const& c, Value name);
Value element_name(Calling const& c, Value name, std::int64_t i);

}  // namespace elab::algol68
