// Follows the cursor, writes control codes as ANSI sequences, and reads keys and lines.
#include "reference-interp/elan/library/terminal.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "reference-interp/elan/texts.hpp"
#include "support/findings/finding.hpp"

namespace elab::elan {
namespace {

constexpr Rule end_of_input{"elan.end-of-input", "library-screen"};

constexpr std::size_t bytes_at_once = 4096;

struct Effect {
  std::string_view sequence;
  int columns = 0;
  int lines = 0;
};

// In the order of the codes.
constexpr Effect effects[] = {
    {"\x1b[H\x1b[2J"}, {"\x1b[K"},       {""},         {"\b\x1b[P", -1}, {"\x1b[C", 1}, {"\x1b[D", -1}, {"\a"},
    {"\x1b[A", 0, -1}, {"\x1b[B", 0, 1}, {"\n", 0, 1}, {"\x1b[P"},       {""},          {"\r"}};

bool is_control(char c) { return Control::clear_screen <= Control{c} && Control{c} <= Control::carriage_return; }

[[noreturn]] void input_has_ended(Span at) { undefined(end_of_input, at, "input is wanted, but it has ended"); }

}  // namespace

void Terminal::write(Control control) {
  Effect const& effect = effects[static_cast<int>(control) - 1];
  m_.setting().host.write(effect.sequence);
  column_ = std::max<std::int64_t>(column_ + effect.columns, 1);
  line_ = std::max<std::int64_t>(line_ + effect.lines, 1);
  if (control == Control::clear_screen) line_ = 1;
  if (control == Control::clear_screen || control == Control::new_line || control == Control::carriage_return)
    column_ = 1;
}

void Terminal::write(std::string_view text) {
  while (!text.empty()) {
    auto const plain = static_cast<std::size_t>(std::ranges::find_if(text, is_control) - text.begin());
    m_.setting().host.write(text.substr(0, plain));
    column_ += static_cast<std::int64_t>(plain);
    if (plain == text.size()) return;
    write(Control{text[plain]});
    text.remove_prefix(plain + 1);
  }
}

void Terminal::echo(std::string_view text) {
  if (echoes_) m_.setting().host.write(text);
  column_ += std::ssize(text);
  if (!text.ends_with('\n')) return;
  column_ = 1;
  ++line_;
}

void Terminal::move_to(std::int64_t column, std::int64_t line) {
  constexpr std::int64_t farthest = 1 << 30;
  column_ = std::clamp<std::int64_t>(column, 1, farthest);
  line_ = std::clamp<std::int64_t>(line, 1, farthest);
  m_.setting().host.write(fmt::format("\x1b[{};{}H", line_, column_));
}

std::optional<char> Terminal::next_key() {
  if (read_ == input_.size()) {
    input_.resize(bytes_at_once);
    input_.resize(m_.setting().host.read(input_));
    read_ = 0;
  }
  if (input_.empty()) return std::nullopt;
  char const byte = input_[read_++];
  return byte == '\n' ? '\r' : byte;
}

char Terminal::key(Span at) {
  std::optional<char> const pressed = next_key();
  if (!pressed) input_has_ended(at);
  return *pressed;
}

std::string_view Terminal::rest_of_line(Span at) {
  if (!has_rest_of_line()) {
    typed_.clear();
    taken_ = 0;
    for (std::optional<char> pressed = key(at); pressed && pressed != '\r'; pressed = next_key()) {
      typed_ += *pressed;
      if (typed_.size() % bytes_at_once != 0) continue;
      m_.step(at);
      require_room_for_text(m_.heap(), typed_.size());
    }
    echo(typed_ + "\n");
  }
  return std::string_view(typed_).substr(taken_);
}

}  // namespace elab::elan
