// The characters that the profile chooses: their integral equivalents, and those that transput gives a meaning.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68 {

// A character is held as its code point, which is mostly a byte of Latin-1, whatever its integral equivalent is
// (RR 2.1.3.1.g).
class CharacterSet : public PreludeState {
 public:
  explicit CharacterSet(Elaboration& m);

  // RR 10.2.1.n: requires that the set has the character.
  [[nodiscard]] std::int64_t integral_equivalent(Value character, Span at) const;
  // RR 10.2.1.o: requires that there is such a character.
  [[nodiscard]] Value character_with(std::int64_t equivalent, Span at) const;
  // RR 10.2.3.6.a: negative if `a` comes before `b`, and zero if they are one character.
  [[nodiscard]] int order(Value a, Value b) const {
    return rank_of(a) < rank_of(b) ? -1 : rank_of(a) > rank_of(b) ? 1 : 0;
  }
  // RR 10.2.1.q
  [[nodiscard]] Value null_character() const { return Value::of_character(characters_[null_equivalent_]); }

  // RR 10.2.1.p, r, s, t
  std::int64_t const max_abs_char;
  char const flip;
  char const flop;
  char const errorchar;
  // RR 10.1.3: what stands for these two on external media.
  char const times_ten;
  char const plus_i_times;
  // The deviation "unicode-characters"
  bool const is_unicode;

 private:
  static constexpr std::size_t bytes = 256;

  [[nodiscard]] char32_t rank_of(Value character) const {
    return character.code_point() < bytes ? equivalents_[character.code_point()] : character.code_point();
  }

  std::size_t null_equivalent_;
  std::array<unsigned char, bytes> equivalents_{};
  std::array<unsigned char, bytes> characters_{};
};

inline CharacterSet const& character_set(Elaboration& m) { return m.state<CharacterSet>(); }

}  // namespace elab::algol68
