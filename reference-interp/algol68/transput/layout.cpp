#include "reference-interp/algol68/transput/layout.hpp"

#include <fmt/core.h>

namespace elab::algol68 {
namespace {

constexpr Rule mood_determined{"a68.layout-mood", "10.3.1.6"};
constexpr Rule position_in_line{"a68.position-before-line", "10.3.1.6"};

// RR 10.3.1.6.ee
void require_writing(Calling const& c, Linkage const& file) {
  if (file.mood == Mood::undetermined)
    undefined(mood_determined, c.at, "a layout routine is called before the file is used for either input or output");
  if (file.mood == Mood::reading) not_yet_elaborated(c, " on input");
}

}  // namespace

void put_characters(Linkage& file, std::string_view characters) {
  file.book.put(file.position, characters);
  file.position.character += std::ssize(characters);
}

// A character that is already there is passed over.
void space(Calling const& c, Linkage& file) {
  require_writing(c, file);
  if (file.book.is_logical_end(file.position))
    put_characters(file, " ");
  else
    ++file.position.character;
}

void backspace(Calling const& c, Linkage& file) {
  if (file.position.character == 1) undefined(position_in_line, c.at, "backspace is called at the start of a line");
  --file.position.character;
}

void newline(Calling const& c, Linkage& file) {
  require_writing(c, file);
  file.book.end_line('\n');
  file.position = {file.position.page, file.position.line + 1, 1};
}

void newpage(Calling const& c, Linkage& file) {
  require_writing(c, file);
  file.book.end_line('\f');
  file.position = {file.position.page + 1, 1, 1};
}

void set_char_number(Calling const& c, Linkage& file, std::int64_t number) {
  if (number < 1) undefined(position_in_line, c.at, fmt::format("a line has no character number {}", number));
  while (file.position.character < number) {
    c.m.step(c.at);
    space(c, file);
  }
  file.position.character = number;
}

}  // namespace elab::algol68
