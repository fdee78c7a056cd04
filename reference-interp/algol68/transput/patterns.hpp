// RR 10.3.4.2 to 10.3.4.10: the transput of one value under one pattern.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "reference-interp/algol68/transput/insertions.hpp"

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

inline Conversion successful_if(bool success) { return success ? Conversion::successful : Conversion::unsuccessful; }

// RR 10.3.4.1.1.hh, for a value that straightening has left.
Conversion put_pattern(Formatting const& formatting, StaticPattern const& pattern, Value value, Mode const* mode);
// RR 10.3.4.1.1.ii, for a name that refers to a value of `mode`.
Conversion get_pattern(Formatting const& formatting, StaticPattern const& pattern, Value name, Mode const* mode);

// The same two for the feature c-patterns, when the insertion has been performed.
Conversion put_c_pattern(File& f, StaticPattern const& pattern, Value value, Mode const* mode);
Conversion get_c_pattern(File& f, StaticPattern const& pattern, Value name, Mode const* mode);

// RR 10.3.4.6.1.cc, 10.3.4.7.1.cc: false if the conversion is unsuccessful.
bool assign_string(Calling const& c, Value name, Mode const* mode, std::string_view string);
bool assign_bits(File& f, Value name, Mode const* mode, std::string_view numeral, int radix);

// RR 10.3.5.1.b: writes the string that the frames control. True if it ends among suppressed zeros.
bool edit_string(Formatting const& formatting, std::string const& string, std::vector<StaticFrame> const& frames);
// RR 10.3.5.2.b: reads it. Each number in it begins with a sign.
std::string indit_string(Formatting const& formatting, std::vector<StaticFrame> const& frames, int radix);

// RR 10.3.4.7.1.b: the radix that the replicator of an 'r' frame yields.
int radix_of(Calling const& c, std::int64_t radix);

inline bool is_characters(Mode const* mode) {
  return mode->is(Head::Kind::character) || mode->is(Head::Kind::rows) || mode->is(Head::Kind::bytes);
}

}  // namespace elab::algol68
