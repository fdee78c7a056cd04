#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "reference-interp/algol68/transput/insertions.hpp"

// RR 10.3.4.2 to 10.3.4.10: the transput of one value under one pattern.
namespace elab::algol68 {

struct StaticPattern {
  ast::Picture const& written;
  Value format;
  std::vector<StaticFrame> frames;
  std::vector<std::int64_t> specification;  // of a general pattern, on output
};

enum class Conversion : std::uint8_t {
  successful,
  blank,         // successful, and with the feature only-leading-zeros-suppressed the literals that follow are blanked
  incompatible,  // the mode does not suit the pattern
  unsuccessful,
};

// RR 10.3.4.1.1.hh, for a value that straightening has left.
Conversion put_pattern(Formatting const& formatting, StaticPattern const& pattern, Value value, Mode const* mode);
// RR 10.3.4.1.1.ii, for a name that refers to a value of `mode`.
Conversion get_pattern(Formatting const& formatting, StaticPattern const& pattern, Value name, Mode const* mode);

// RR 10.3.5.1.b: writes the string that the frames control. True if it ends among suppressed zeros.
bool edit_string(Formatting const& formatting, std::string const& string, std::vector<StaticFrame> const& frames);
// RR 10.3.5.2.b: reads it. Each number in it begins with a sign.
std::string indit_string(Formatting const& formatting, std::vector<StaticFrame> const& frames, int radix);

// RR 10.3.4.7.1.b: the radix of a bits pattern.
int radix_of(Calling const& c, StaticPattern const& pattern);

inline bool is_characters(Mode const* mode) {
  return mode->is(Head::Kind::character) || mode->is(Head::Kind::rows) || mode->is(Head::Kind::bytes);
}

}  // namespace elab::algol68
