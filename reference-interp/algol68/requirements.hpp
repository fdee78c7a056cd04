#pragma once

#include <string_view>

#include "reference-interp/algol68/elaboration.hpp"
#include "reference-interp/machine/names.hpp"
#include "reference-interp/machine/scopes.hpp"

// What the semantics of more than one construct requires.
namespace elab::algol68 {

// `use` completes "an undefined value is ...", as in "an operand" or "written".
[[noreturn]] void undefined_value(Span at, std::string_view use);
inline Value defined(Value value, Span at, std::string_view use) {
  if (!value.is_defined()) [[unlikely]]
    undefined_value(at, use);
  return value;
}

// "It is required that N be not nil". `use` completes "a nil name is ...".
[[noreturn]] void no_name(Value value, Rule const& rule, Span at, std::string_view use);
inline Value not_nil(Value name, Rule const& rule, Span at, std::string_view use) {
  if (!name.is(machine::Kind::name)) [[unlikely]]
    no_name(name, rule, at, use);
  return name;
}

// "It is required that W be not newer in scope than E".
[[noreturn]] void yield_outlives(Elaboration& m, Value yield, Scope scope, Rule const& rule, Span at);
inline Value not_newer(Elaboration& m, Value yield, Scope scope, Rule const& rule, Span at) {
  if (machine::is_newer(yield, scope)) [[unlikely]]
    yield_outlives(m, yield, scope, rule, at);
  return yield;
}

// Where a name was generated or a routine's environ established; `subject` is as in "the value".
Note note_on_scope(Elaboration& m, Value name_or_routine, std::string_view subject);

// RR 6.2.2 and 5.2.1.2.b, with all that they require, for a name that refers to a value of `mode`.
Value dereference(Elaboration& m, Value name, Mode const* mode, Span at);
void assign(Elaboration& m, Value value, Value name, Mode const* mode, Span at);

}  // namespace elab::algol68
