// Pairs each character with the integral equivalent that the profile gives it.
#include "reference-interp/algol68/prelude/character_set.hpp"

#include <fmt/core.h>

#include <numeric>
#include <utility>

#include "support/text/code_points.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule no_such_character{"a68.no-such-character", "10.2.1.o"};

}  // namespace

// A character that is given a new equivalent changes places with the one that had it.
CharacterSet::CharacterSet(Elaboration& m)
    : max_abs_char(m.profile().integer("algol68.max-abs-char")),
      flip(m.profile().text("algol68.flip").front()),
      flop(m.profile().text("algol68.flop").front()),
      errorchar(m.profile().text("algol68.errorchar").front()),
      times_ten(m.profile().text("algol68.times-ten").front()),
      plus_i_times(m.profile().text("algol68.plus-i-times").front()),
      is_unicode(m.profile().has("unicode-characters")),
      null_equivalent_(static_cast<std::size_t>(m.profile().integer("algol68.null-character"))) {
  std::iota(equivalents_.begin(), equivalents_.end(), 0);
  characters_ = equivalents_;
  unsigned char character = ' ';
  auto const give = [&](std::int64_t equivalent) {
    unsigned char const other = characters_[static_cast<std::size_t>(equivalent)];
    std::swap(characters_[equivalents_[character]], characters_[equivalents_[other]]);
    std::swap(equivalents_[character++], equivalents_[other]);
  };
  give(m.profile().integer("algol68.blank"));
  for (std::int64_t const equivalent : m.profile().integers("algol68.character-codes")) give(equivalent);
}

std::int64_t CharacterSet::integral_equivalent(Value character, Span at) const {
  // All the bits of ga68's `eof char` are set, so it is -1.
  std::int64_t const equivalent = static_cast<std::int32_t>(rank_of(character));
  if (equivalent > max_abs_char)
    undefined(no_such_character, at,
              fmt::format("the code {} is no character of a set that ends at {}", equivalent, max_abs_char));
  return equivalent;
}

Value CharacterSet::character_with(std::int64_t equivalent, Span at) const {
  if (equivalent < 0 || equivalent > max_abs_char)
    undefined(no_such_character, at,
              fmt::format("REPR is applied to {}, but characters go from 0 to {}", equivalent, max_abs_char));
  if (is_unicode && static_cast<std::size_t>(equivalent) >= bytes) {
    if (equivalent > last_code_point || !is_code_point(static_cast<char32_t>(equivalent)))
      undefined(no_such_character, at,
                fmt::format("REPR is applied to {}, which is no character of Unicode", equivalent));
    return Value::of_code_point(static_cast<char32_t>(equivalent));
  }
  if (static_cast<std::size_t>(equivalent) >= bytes)
    limit_reached("characters", at,
                  fmt::format("REPR is applied to {}, but Elab holds only 256 characters", equivalent));
  return Value::of_character(characters_[static_cast<std::size_t>(equivalent)]);
}

}  // namespace elab::algol68
