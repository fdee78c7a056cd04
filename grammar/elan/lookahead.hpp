// What the tokens ahead begin, so that no rule has to go back.
#pragma once

#include "grammar/elan/token.hpp"

namespace elab::elan {

void match_brackets(Tokens& tokens);

// Tells the periods of selections from the others, and matches the brackets. In relaxed input, a semicolon that can
// only end a refinement becomes a period.
void mark_structure(Tokens& tokens, bool is_relaxed);

// The token after this one, or after its closer.
inline Iterator next(Iterator at) { return at + at->to_closer + 1; }

bool is_closer(Token const& token);
bool ends_paragraph(Iterator at);
bool ends_primary(Token const& token);

bool begins_refinement(Iterator at);
bool begins_abstractor(Iterator at);
bool begins_procedure(Iterator at);  // its head, or a formal or actual parameter
bool begins_operator(Iterator at);
bool begins_variable_declaration(Iterator at);
bool begins_constant_declaration(Iterator at);
// One that may not stand in a paragraph.
bool begins_closed_declaration(Iterator at);
bool begins_bottom_up_declaration(Iterator at);
// Objects are declared from here on, and then comes what cannot be a part of the same paragraph.
bool begins_packet_objects(Iterator at);

// The token that ends the unit which begins at `at`.
Iterator end_of_unit(Iterator at);

}  // namespace elab::elan
