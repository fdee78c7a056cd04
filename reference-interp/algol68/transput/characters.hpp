// The transput of characters, on which all the rest is built. The one conversion key leaves each as it is.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "reference-interp/algol68/transput/files.hpp"

namespace elab::algol68 {

// In the strings that the routines pass each other, these mark "times ten to the power" and "plus i times". The
// CharacterSet has the characters that stand for them in a book.
inline constexpr char exponent_mark = 'e';
inline constexpr char imaginary_mark = 'I';
// RR 10.3.2.1.h
inline constexpr std::string_view all_digits = "0123456789abcdef";
inline constexpr std::string_view decimal_digits = all_digits.substr(0, 10);

// RR 10.3.3.1.b, 10.3.6.1.a: writes as many of the characters as the line has room for, and gives their number.
std::size_t put_within_line(File& f, std::string_view characters);
// RR 10.3.3.1.b: the same, in char mood, and requiring room for one.
std::size_t put_char(File& f, std::string_view characters);
// Writes them all, seeking a position for each by `seek`, which is next_pos or check_pos.
void put_characters(File& f, std::string_view characters, void (*seek)(File&));

// RR 10.3.3.2.b
char get_char(File& f);
// What get_char would give; nothing at the end of the line or of the logical file.
std::optional<char> next_char(File& f);
// Whether that is one of the characters; and the same, but reading it if it is.
bool sees(File& f, std::string_view characters);
bool takes(File& f, std::string_view characters);

// RR 10.3.4.1.1.ll: reads one of the `expected` characters, or else has the event routine supply one.
char expect(File& f, std::string_view expected, char suggestion, Rule const& rule);
// RR 10.3.5.h: the same for a character of a literal, where whatever the event routine supplies will do.
void expect_literally(File& f, char expected);
// The characters that are read as "times ten to the power", as "plus i times", and as truth values. The first of
// each is the one that is suggested to an event routine.
std::string exponent_characters(File const& f);
std::string imaginary_characters(File const& f);
std::string truth_characters(File const& f);
// Those that are read as the digits of a radix.
std::string digits_read(File const& f, int radix);

// With the feature bad-input-is-value-error, this is thrown in place of calling the event routine for a char error.
struct BadInput {};

}  // namespace elab::algol68
