#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "grammar/algol68/stropping.hpp"
#include "support/text/characters.hpp"

// RR 9.4.2.2.a, b: how each stropping tells a bold word from a tag.
namespace elab::algol68::syntax {

std::string in_small_letters(std::string_view text);
std::string in_capitals(std::string_view text);

// Whether a capital is the same letter as a small one (RR 9.4.c).
inline bool ignores_case(Stropping stropping) {
  return stropping != Stropping::upper && stropping != Stropping::supper;
}
// Whether an underscore only joins the taggles of a word, and is no part of it.
inline bool ignores_underscores(Stropping stropping) {
  return stropping != Stropping::upper && stropping != Stropping::quote;
}

// The length of the run of letters, digits and underscores that begins `text`.
std::size_t word_length(std::string_view text);
// Takes such a run off the text, with the blanks around it.
std::string_view take_word(std::string_view& text);

// Whether the word, which is given in capitals, is bold without any mark.
bool is_reserved(std::string_view word, Stropping stropping);

struct BoldWord {
  std::string text;        // in capitals
  std::size_t length = 0;  // with its marks; zero if there is none
};
BoldWord bold_word_at(std::string_view text, Stropping stropping);

// The length of the part of a tag that begins `text`, up to the next typographical display feature.
std::size_t taggles_at(std::string_view text, Stropping stropping);

}  // namespace elab::algol68::syntax
