// What the semantics of more than one construct requires, and the findings that say so when it does not hold.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reference-interp/algol68/elaboration.hpp"
#include "reference-interp/machine/names.hpp"
#include "reference-interp/machine/scopes.hpp"

namespace elab::algol68 {

// `use` completes "an undefined value is ...", as in "an operand" or "written".
[[noreturn]] void undefined_value(Span at, std::string_view use);
inline Value defined(Value value, Span at, std::string_view use) {
  if (!value.is_defined()) undefined_value(at, use);
  return value;
}

// "It is required that N be not nil". `use` completes "a nil name is ...".
[[noreturn]] void no_name(Value value, Rule const& rule, Span at, std::string_view use);
inline Value not_nil(Value name, Rule const& rule, Span at, std::string_view use) {
  if (!name.is(machine::Kind::name)) no_name(name, rule, at, use);
  return name;
}

// The descriptor of the row that a name refers to, which is required to be defined.
machine::Descriptor const& descriptor_referred_to(Elaboration& m, Value name, Span at, std::string_view use);

// A requirement on the scope of `newer`, a name or a routine, does not hold. This returns only if the run keeps going.
void breach_of_scope(Elaboration& m, Value newer, Rule const& rule, Span at, std::string message,
                     std::vector<Note> notes);

// "It is required that W be not newer in scope than E".
void yield_outlives(Elaboration& m, Value yield, Scope scope, Rule const& rule, Span at);
inline Value not_newer(Elaboration& m, Value yield, Scope scope, Rule const& rule, Span at) {
  if (machine::is_newer(yield, scope)) yield_outlives(m, yield, scope, rule, at);
  return yield;
}

// Where a name was generated or a routine's environ established; `subject` is as in "the value".
Note note_on_scope(Elaboration& m, Value name_or_routine, std::string_view subject);
// Adds to a finding that it arose within a call of `text`. The newest call comes first.
void note_call(Finding& finding, checked::RoutineText const& text, Span at);

// For a name that refers to a value of `mode`. These are in coercions.cpp and assignations.cpp.
Value dereference(Elaboration& m, Value n, Mode const* mode, Span at);
void assign(Elaboration& m, Value w, Value n, Mode const* mode, Span at);

}  // namespace elab::algol68
