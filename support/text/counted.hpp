// Puts a number before a noun.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace elab {

// As in "1 run" and "2 runs".
inline std::string counted(std::uint64_t count, std::string_view noun) {
  return std::to_string(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

}  // namespace elab
