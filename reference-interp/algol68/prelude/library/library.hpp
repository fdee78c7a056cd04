// RR 10.1.2.c: the pseudo-comments of the library-prelude, which is a68g's. Each table is in the file of its name.
#pragma once

#include <span>
#include <string>

#include "reference-interp/algol68/prelude/pseudo_comments.hpp"

namespace elab::algol68::library {

std::span<PseudoComment const> bits_operators();
std::span<PseudoComment const> complex_functions();
std::span<PseudoComment const> environment();
std::span<PseudoComment const> real_functions();
std::span<PseudoComment const> regular_expressions();
std::span<PseudoComment const> resources();
std::span<PseudoComment const> rows();
std::span<PseudoComment const> tausworthe();
std::span<PseudoComment const> texts();

// Parameter `i`, which is required to be defined.
Value parameter(Calling const& c, std::size_t i);
std::string text_parameter(Calling const& c, std::size_t i);
// The characters of a string, which are required to be defined.
std::string text_of(Calling const& c, Value string);
// Assigns to parameter `i`, a REF INT, unless it is nil: the subscript of the character so far into `string`.
void tell_place(Calling const& c, std::size_t i, Value string, std::int64_t offset);

}  // namespace elab::algol68::library
