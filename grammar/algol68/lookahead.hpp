// What begins at a token. These step over matched brackets, so that no rule need read a construct twice.
#pragma once

#include "grammar/algol68/token.hpp"

namespace elab::algol68::syntax {

using Iterator = Token const*;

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
