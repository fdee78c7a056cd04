// Changes the letters of ASCII in a text to small ones or to capitals, and leaves all else.
#pragma once

#include <string>
#include <string_view>

#include "support/text/characters.hpp"

namespace elab {

inline std::string in_small_letters(std::string_view text) {
  std::string small(text);
  for (char& c : small) c = as_small(c);
  return small;
}

inline std::string in_capitals(std::string_view text) {
  std::string capitals(text);
  for (char& c : capitals) c = is_small(c) ? static_cast<char>(c - 'a' + 'A') : c;
  return capitals;
}

}  // namespace elab
