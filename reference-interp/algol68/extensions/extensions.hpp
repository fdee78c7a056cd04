// The constructs and ways of running that the Report does not have. Each is written from its paragraphs.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68 {

// choices.cpp
Value yield_of_conditional_function(checked::ConditionalFunction const& function, Environ* e, Elaboration& m);
Value elaborate_assertion(checked::Coercion const& assertion, Environ* e, Elaboration& m);

// definitions_in_turn.cpp
bool is_declaration(checked::Unit const& unit);
Value elaborate_in_turn(checked::Unit const& declaration, Environ* e, Elaboration& m);

// modules.cpp
Value yield_of_access_clause(checked::Unit const& unit, Environ* e, Elaboration& m);
Value yield_of_formal_hole(checked::Unit const& unit);

// partial_calls.cpp
bool is_partial(checked::Call const& call);
Value yield_of_partial_call(checked::Call const& call, Environ* e, Elaboration& m);
Value calling_of_partial_routine(Value r, Scope e1, std::span<Value const> rest, Span at, Elaboration& m);

// evaluation.cpp
Value evaluate(Calling const& c);

// keeping_going.cpp
void go_on_after_breach(Elaboration& m, Value newer, Rule const& rule, Span at, std::string message,
                        std::vector<Note> notes);
// Elaborates the program, and throws machine::Breaches in the end if there were any.
void elaborate_past_breaches(Elaboration& m);

}  // namespace elab::algol68
