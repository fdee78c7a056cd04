// RR 10.3.2.3: straightening, which turns a data list into simple values or names.
#pragma once

#include <functional>
#include <string_view>

#include "reference-interp/algol68/elaboration.hpp"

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

}  // namespace elab::algol68
