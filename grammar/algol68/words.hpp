// RR 9.4.2.2.a, b: how each stropping tells a bold word from a tag.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "grammar/algol68/stropping.hpp"
#include "support/profiles/profile.hpp"
#include "support/text/characters.hpp"

namespace elab::algol68::syntax {

// A stropping, with the profile whose features may change how it is read.
struct Regime {
  Regime(Stropping marks, Profile const* features = nullptr) : stropping(marks), profile(features) {}
  [[nodiscard]] bool allows(std::string_view feature) const { return profile != nullptr && profile->has(feature); }

  Stropping stropping;
  Profile const* profile;
};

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
bool is_reserved(std::string_view word, Regime regime);

struct BoldWord {
  std::string text;        // in capitals, unless "gnu-words" frees a reserved word: that is "Int"
  std::size_t length = 0;  // with its marks; zero if there is none
};
BoldWord bold_word_at(std::string_view text, Regime regime);

// The length of the part of a tag that begins `text`, up to the next typographical display feature.
std::size_t taggles_at(std::string_view text, Regime regime);

}  // namespace elab::algol68::syntax
