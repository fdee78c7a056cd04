#pragma once

#include <functional>
#include <string>

#include "reference-interp/algol68/elaboration.hpp"
#include "reference-interp/machine/rows.hpp"

// RR 10.3.2.3: straightening, and the taking apart of what it leaves.
namespace elab::algol68 {

// A value and its mode, or a name and the mode that it refers to.
using Visitor = std::function<void(Value, Mode const*)>;

// RR 10.3.3: passes `visit` each element of a data list, with its mode. `use` is "written" or "read into".
void for_each_datum(Calling const& c, Value data_list, std::string_view use, Visitor const& visit);

// RR 10.3.2.3.c, d: passes `visit` each element of the result of straightening a value, with its mode, which is one of
// those of SIMPLOUT, or bytes. Requires that the value and its stowed parts are defined. The value must not be a name.
void straighten(Calling const& c, Value value, Mode const* mode, Visitor const& visit);
// The same for a name that refers to a value of `mode`. Requires that it is not nil.
void straighten_name(Calling const& c, Value name, Mode const* mode, Visitor const& visit);

// Passes `visit` a new variable for a mode of SIMPLOUT, which is flexible if it is a row, and gives what that then
// refers to. It is undefined if nothing was assigned.
Value value_assigned_by(Calling const& c, Mode const* mode, Visitor const& visit);

// The real (0) or imaginary (1) part of a complex value, which must be defined, or that subname of a name.
Value part_of_complex(Calling const& c, Value complex, std::uint32_t part);

// The characters of a value of a character, string or bytes mode, all of which must be defined.
std::string characters_of(Calling const& c, Value value, std::string_view use);
// How many characters a name of such a mode now refers to.
std::size_t characters_in_name(Calling const& c, Value name, Mode const* mode);
// Makes it refer to these. Unless it is flexible, it has room for just so many.
void assign_characters(Calling const& c, Value name, Mode const* mode, std::string_view characters);

// For a name that refers to a row of one dimension: its bounds, and the subname for an index within them.
machine::Dimension bounds_of_name(Calling const& c, Value name);
Value element_name(Calling const& c, Value name, std::int64_t i);

}  // namespace elab::algol68
