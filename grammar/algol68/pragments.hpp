// RR 9.2: reads comments and pragmats, which the Report calls pragments.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "grammar/algol68/words.hpp"

namespace elab::algol68::syntax {

struct Pragment {
  std::string symbol;  // "#", "¢", "{", or a bold word in capitals
  std::string_view items;
  std::size_t length = 0;  // with its symbols; of the first alone if it is not closed
  bool is_closed = false;
  std::size_t open_quote = 0;  // if an unclosed string leaves it unclosed, the place of that string's quote

  [[nodiscard]] bool is_pragmat() const { return symbol.starts_with("PR"); }
};

// The pragment that begins `text`, if one does.
std::optional<Pragment> pragment_at(std::string_view text, Regime regime);

// The deviation script-line: the line that begins `text` with this symbol, as a comment.
inline constexpr std::string_view script_symbol = "#!";
Pragment script_line_at(std::string_view text);

// What a pragmat such as PR POINT PR asks for.
std::optional<Stropping> stropping_asked_by(Pragment const& pragment);

// The path in a pragmat such as PR read "file" PR.
std::optional<std::string> file_asked_by(Pragment const& pragment);

}  // namespace elab::algol68::syntax
