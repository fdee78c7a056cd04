// What the commands print with.
#pragma once

#include <string_view>

namespace elab::cli {

// To standard output. Throws InputError.
void print(std::string_view text);
// To standard error.
void print_error(std::string_view text);
// "elab: message", to standard error.
void complain(std::string_view message);

// Only a terminal does, and not under NO_COLOR.
bool shows_colour(int descriptor);

}  // namespace elab::cli
