// RR 10.3.1.6: layout routines.
#pragma once

#include <cstdint>

#include "reference-interp/algol68/transput/files.hpp"

namespace elab::algol68 {

// a, b, c, d, i, j, k
void space(File& f);
void backspace(File& f);
void newline(File& f);
void newpage(File& f);
void set(File& f, Position wanted);
void reset(File& f);
void set_char_number(File& f, std::int64_t number);

// What `set` requires.
void require_random_access(File& f);
inline constexpr Rule set_within_file{"a68.set-outside-file", "10.3.1.6.i"};

// What the alignment l does on input with the feature input-stops-at-logical-end.
void pass_rest_of_line(File& f);

// RR 10.3.3.1.c: requires that a good line can be found.
void next_pos(File& f);
// RR 10.3.3.2.c: seeks a good line, but takes no new one by itself.
void check_pos(File& f);

// With the feature input-stops-at-logical-end, this is thrown when the event routine yields true and has mended
// nothing. The value that was being read, or the layout routine, is then given up.
struct InputEnded {};

}  // namespace elab::algol68
