#pragma once

#include <cstdint>
#include <string_view>

#include "reference-interp/algol68/transput/files.hpp"

// RR 10.3.1.6: layout routines. No book has a physical end, so every position is good and no event routine is called.
namespace elab::algol68 {

// a, b, c, d, k
void space(Calling const& c, Linkage& file);
void backspace(Calling const& c, Linkage& file);
void newline(Calling const& c, Linkage& file);
void newpage(Calling const& c, Linkage& file);
void set_char_number(Calling const& c, Linkage& file, std::int64_t number);

// RR 10.3.3.1.b, for each character, on a file in write mood.
void put_characters(Linkage& file, std::string_view characters);

}  // namespace elab::algol68
