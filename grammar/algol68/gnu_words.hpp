// How the features of GNU Algol 68 change the words of a stropping (RR 9.4.2.2).
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "grammar/algol68/token.hpp"
#include "grammar/algol68/words.hpp"

namespace elab::algol68::syntax {

// The symbol of a word that a feature of the profile reserves, or bold_word for one that a feature frees.
std::optional<Symbol> gnu_symbol_of(std::string_view word, Regime regime);

// Whether ga68 reserves the word, whatever the profile is.
bool is_gnu_word(std::string_view word);

// The word, which was read at the start of `text` in UPPER or SUPPER, as the profile's features would have it.
BoldWord as_gnu_word(BoldWord word, std::string_view text, Regime regime);

// The length of the word up to its first underscore that follows no letter or digit, which the extension
// "ignored-underscores" refuses.
std::size_t before_stray_underscore(std::string_view word, Regime regime);

}  // namespace elab::algol68::syntax
