// Tells Elan's keywords from bold names.
#pragma once

#include "grammar/elan/token.hpp"
#include "support/profiles/profile.hpp"

namespace elab::elan {

// The last token is a bold word. If it is a keyword it gets its symbol and its strict spelling, and is joined to an
// END before it.
void recognize_keyword(Tokens& tokens);

// The keyword of an extension that the profile lacks is an ordinary bold name in a text that defines it.
void release_defined_words(Tokens& tokens, Profile const& profile);

}  // namespace elab::elan
