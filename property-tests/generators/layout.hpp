// Generated text, set out in lines.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "conformance/cases/texts.hpp"

namespace elab::property_tests {

struct Piece {
  Piece(std::string piece) : text(std::move(piece)) {}
  Piece(std::string_view piece) : text(piece) {}
  Piece(char const* piece) : text(piece) {}
  Piece(int number) : text(std::to_string(number)) {}

  std::string text;
};

using Pieces = std::initializer_list<Piece>;

// Puts the next piece in place of each "#" of the pattern, and the n-th in place of "#n". If the whole is short, the
// pattern's line breaks become spaces. The pieces are a braced list because only that fixes the order in which C++
// evaluates them, and so the order of the choices. If the pattern is chosen at random too, make the pieces first.
std::string fill(std::string_view pattern, Pieces pieces);

// The items with `separator` between them, on one line if they fit.
std::string listed(std::vector<std::string> const& items, std::string_view separator = ",");

int count_lines(std::string_view text);

using conformance::split;

// A number in capital letters, for a bold word.
std::string letters_for(int number);

}  // namespace elab::property_tests
