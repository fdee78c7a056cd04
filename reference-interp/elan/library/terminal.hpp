// The terminal that Elan's library writes to and reads from.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "reference-interp/machine/machine.hpp"

namespace elab::elan {

// What the characters with these codes do on the screen, and mean as keys.
enum class Control : char {
  clear_screen = 1,
  clear_to_line_end,
  interrupt,
  delete_left,
  right,
  left,
  bell,
  up,
  down,
  new_line,
  erase,
  flush,
  carriage_return
};

// The screen and the keyboard, on standard output and input. Control codes are written as ANSI sequences.
class Terminal {
 public:
  explicit Terminal(machine::Machine& m) : m_(m), echoes_(m.profile().integer("elan.echo-input") != 0) {}

  void write(std::string_view text);
  void write(Control control);
  void echo(std::string_view text);
  void move_to(std::int64_t column, std::int64_t line);
  [[nodiscard]] std::int64_t column() const { return column_; }
  [[nodiscard]] std::int64_t line() const { return line_; }

  // A line end is the key carriage_return. Nothing at the end of input.
  std::optional<char> next_key();
  // These are undefined at the end of input.
  char key(Span at);
  // What is left of the line that was typed last. If that is empty, the next line is read.
  std::string_view rest_of_line(Span at);
  void skip(std::size_t characters) { taken_ += characters; }
  [[nodiscard]] bool has_rest_of_line() const { return taken_ < typed_.size(); }

 private:
  machine::Machine& m_;
  bool echoes_;
  std::int64_t column_ = 1;
  std::int64_t line_ = 1;
  std::string input_;
  std::size_t read_ = 0;
  std::string typed_;
  std::size_t taken_ = 0;
};

}  // namespace elab::elan
