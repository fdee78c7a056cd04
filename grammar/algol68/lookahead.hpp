// Says which construct begins or ends at a token. These step over matched brackets, so that no rule of the grammar need
// read a construct twice.
#pragma once

#include "grammar/algol68/token.hpp"

namespace elab::algol68::syntax {

using Iterator = Token const*;

// The next token, or for an opener the one after its closer.
inline Iterator past(Iterator at) { return at + at->to_closer + 1; }

// A PROC that has no plan, as in "PROC p = ...".
bool is_routine_declarer(Iterator at);

bool begins_declaration(Iterator at);
bool begins_identity_declaration(Iterator at);
bool begins_parameter_pack(Iterator at);
bool begins_routine_text(Iterator at);
bool begins_declarative_pack(Iterator at);
bool begins_cast(Iterator at);
bool begins_joined_portrait_pack(Iterator at);
bool begins_brief_case_parts(Iterator at);
bool begins_specification(Iterator at);
bool begins_operand(Iterator at);
bool ends_operand(Token const& token);
bool ends_series(Iterator at);

// The token after the phrase that begins here, found by its brackets and separators alone.
Iterator end_of_phrase(Iterator at);

}  // namespace elab::algol68::syntax
