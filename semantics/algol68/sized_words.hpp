#pragma once

#include <string_view>

namespace elab::algol68 {

// Takes the leading "long"s and "short"s off the words of a pseudo-comment, and gives the size that they make.
inline int take_size(std::string_view& words) {
  int size = 0;
  for (; words.starts_with("long "); ++size) words.remove_prefix(words.find(' ') + 1);
  for (; words.starts_with("short "); --size) words.remove_prefix(words.find(' ') + 1);
  return size;
}

}  // namespace elab::algol68
