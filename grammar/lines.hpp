// What laying out a program is in any language: lines, their indentation, and comments that keep their places.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "support/text/encoding.hpp"

namespace elab {

inline constexpr std::size_t line_width = 100;
inline constexpr std::size_t indentation_step = 2;
// Without a bound, the layout of deep nesting would grow with the square of the program.
inline constexpr std::size_t deepest_indentation = 60;

// A comment or pragmat as it is to be written, with how it stood among the lines.
struct Remark {
  std::string text;
  int line_ends_before = 0;
  bool ends_line = false;
};

// The text that is being made. A new line is only asked for, so that a remark can still close the old one.
class Lines {
 public:
  void ask_for_line(std::size_t indentation) { next_ = std::min(indentation, deepest_indentation); }
  // Takes what follows a bracket at the start of a line to be the start of that line.
  void hang(std::size_t indentation) {
    indentation_ = indentation;
    is_hanging_ = true;
  }
  [[nodiscard]] bool at_start() const { return next_ || is_hanging_; }
  [[nodiscard]] std::size_t indentation() const { return next_.value_or(indentation_); }
  [[nodiscard]] std::size_t column() const { return next_.value_or(column_ + 1); }

  void put(std::string const& text, bool after_blank, bool after_empty_line) {
    if (next_) {
      text_.append(text_.empty() ? 0 : after_empty_line ? 2 : 1, '\n').append(*next_, ' ');
      column_ = indentation_ = *std::exchange(next_, std::nullopt);
    }
    append((column_ > indentation_ || is_hanging_) && (after_blank || is_hanging_) ? " " + text : text);
    is_hanging_ = false;
  }
  void put(Remark const& remark) {
    if (remark.line_ends_before == 0) {
      append(" " + remark.text);
    } else {
      if (!next_) ask_for_line(indentation_ + (is_hanging_ ? 0 : 2 * indentation_step));
      is_hanging_ = false;
      put(remark.text, false, remark.line_ends_before > 1);
    }
    if (remark.ends_line && !next_)
      ask_for_line(indentation_ + (is_hanging_ || remark.line_ends_before > 0 ? 0 : 2 * indentation_step));
    is_hanging_ = is_hanging_ && !next_;
  }
  std::string finish() && { return std::move(text_) + "\n"; }

 private:
  void append(std::string_view text) {
    text_ += text;
    column_ += count_characters(text);
  }

  std::string text_;
  std::optional<std::size_t> next_ = 0;
  std::size_t indentation_ = 0;
  std::size_t column_ = 0;
  bool is_hanging_ = false;
};

}  // namespace elab
