// Moves a file's position, and calls its event routines at the end of a line, a page or the book.
#include "reference-interp/algol68/transput/layout.hpp"

#include <fmt/core.h>

#include <utility>

#include "reference-interp/algol68/transput/characters.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule mood_determined{"a68.layout-mood", "10.3.1.6"};
constexpr Rule position_in_line{"a68.position-before-line", "10.3.1.6"};
constexpr Rule layout_within_file{"a68.layout-at-end", "10.3.1.6"};
constexpr Rule random_access{"a68.set-not-possible", "10.3.1.6.i"};
constexpr Rule resettable{"a68.reset-not-possible", "10.3.1.6.j"};
constexpr Rule number_within_line{"a68.position-beyond-line", "10.3.1.6.k"};
constexpr Rule transput_within_file{"a68.transput-at-end", "10.3.3.1.c"};

// RR 10.3.1.6.ee
Mood mood_of(File& f) {
  Mood const mood = f.linkage().mood;
  if (mood == Mood::undetermined)
    undefined(mood_determined, f.c.at, "a layout routine is called before the file is used for either input or output");
  return mood;
}

void require_good(File& f, bool is_good, Rule const& rule, Mood mood) {
  if (is_good) return;
  undefined(rule, f.c.at,
            mood == Mood::reading ? "input has reached the logical end of the file, and no event routine mends that"
                                  : "output has reached the physical end of the file, and no event routine mends that");
}

// RR 10.3.1.6.g
bool get_good_file(File& f, Mood mood) {
  bool const reading = mood == Mood::reading;
  f.set_mood(mood);
  while (reading ? f.logical_file_ended() : f.physical_file_ended()) {
    if (reading) f.linkage().has_met_end = true;
    bool const mended = f.mended(reading ? FileField::logical_file_mended : FileField::physical_file_mended);
    f.set_mood(mood);
    if (!mended) return false;
    if (reading && f.features.input_stops_at_logical_end && f.logical_file_ended()) throw InputEnded{};
  }
  return true;
}

// RR 10.3.1.6.f
bool get_good_page(File& f, Mood mood) {
  while (get_good_file(f, mood)) {
    if (!f.page_ended()) return true;
    if (f.mended(FileField::page_mended)) continue;
    f.set_mood(mood);
    newpage(f);
  }
  return false;
}

// RR 10.3.1.6.dd. A line that has not ended is in a page and a physical file that have not.
bool is_good_line(File& f, Mood mood) { return !f.line_ended() && !(mood == Mood::reading && f.logical_file_ended()); }

// RR 10.3.1.6.e
bool get_good_line(File& f, Mood mood) {
  if (is_good_line(f, mood)) return true;
  while (get_good_page(f, mood)) {
    if (!f.line_ended()) return true;
    if (f.mended(FileField::line_mended)) continue;
    f.set_mood(mood);
    newline(f);
  }
  return false;
}

// Moves to `wanted`, or to the logical end if that comes first. True if it got there.
bool move_towards(File& f, Position wanted) {
  f.c.m.step(f.c.at);
  return (f.position() = f.text().limited(wanted)) == wanted;
}

}  // namespace

// RR 10.3.1.6.a. In bin mood the character that is written is open, and is a space here too.
void space(File& f) {
  Mood const mood = mood_of(f);
  if (mood == Mood::reading && f.features.line_ends_and_tabs_are_spaces && f.line_ended() && !f.logical_file_ended())
    return newline(f);
  require_good(f, get_good_line(f, mood), layout_within_file, mood);
  if (mood == Mood::reading || !f.logical_file_ended())
    ++f.position().character;
  else if (f.linkage().coding == Coding::binary)
    put_within_line(f, " ");
  else
    put_char(f, " ");
}

// RR 10.3.1.6.b
void backspace(File& f) {
  if (f.position().character == 1) undefined(position_in_line, f.c.at, "backspace is called at the start of a line");
  --f.position().character;
}

// RR 10.3.1.6.c
void newline(File& f) {
  Mood const mood = mood_of(f);
  if (mood == Mood::reading && f.features.input_stops_at_logical_end) {
    if (!f.logical_file_ended() || f.mended(FileField::logical_file_mended)) move_towards(f, f.position().next_line());
    return;
  }
  do {
    require_good(f, get_good_page(f, mood), layout_within_file, mood);
    if (move_towards(f, f.position().next_line())) return;
  } while (mood == Mood::reading);
  for (; !f.linkage().possible.compress && !f.line_ended(); f.c.m.step(f.c.at)) space(f);
  f.text().end_line();
  f.position() = f.position().next_line();
}

// The feature input-stops-at-logical-end: the logical end is an event once, for whatever meets it first.
void pass_rest_of_line(File& f) {
  if (f.linkage().has_met_end && f.logical_file_ended()) return;
  if (!move_towards(f, f.position().next_line()))
    require_good(f, get_good_file(f, Mood::reading), layout_within_file, Mood::reading);
}

// RR 10.3.1.6.d
void newpage(File& f) {
  Mood const mood = mood_of(f);
  do {
    require_good(f, get_good_file(f, mood), layout_within_file, mood);
    if (move_towards(f, f.position().next_page())) return;
  } while (mood == Mood::reading);
  while (!f.linkage().possible.compress && !f.page_ended()) newline(f);
  f.text().end_page();
  f.position() = f.position().next_page();
}

void require_random_access(File& f) {
  if (!f.linkage().possible.set) undefined(random_access, f.c.at, "this file's book has no random access");
}

// RR 10.3.1.6.i
void set(File& f, Position wanted) {
  require_random_access(f);
  Mood const mood = mood_of(f);
  auto const refuse = [&](std::string_view where) {
    undefined(set_within_file, f.c.at,
              fmt::format("the position ({}, {}, {}) is {}", wanted.page, wanted.line, wanted.character, where));
  };
  if (Position const reached = f.text().limited(wanted); reached != wanted) {
    f.position() = reached;
    if (!f.mended(FileField::logical_file_mended)) refuse("beyond the logical end, and no event routine mends that");
    return f.set_mood(mood);
  }
  if (wanted.page < 1 || wanted.line < 1 || wanted.character < 1) refuse("outside the book");
  Position const bounds = f.text().bounds(wanted);
  if (wanted.line - 1 > bounds.line || wanted.character - 1 > bounds.character) refuse("outside the book");
  f.position() = wanted;
}

// RR 10.3.1.6.j
void reset(File& f) {
  if (!f.linkage().possible.reset) undefined(resettable, f.c.at, "this file cannot be reset");
  f.linkage().rewind();
}

// RR 10.3.1.6.k
void set_char_number(File& f, std::int64_t number) {
  while (f.position().character != number) {
    f.c.m.step(f.c.at);
    if (number < 1) undefined(position_in_line, f.c.at, fmt::format("a line has no character number {}", number));
    if (std::int64_t const length = f.bounds().character; number - 1 > length)
      undefined(number_within_line, f.c.at,
                fmt::format("a line of {} characters has no character number {}", length, number));
    number > f.position().character ? space(f) : backspace(f);
  }
}

// RR 10.3.3.1.c
void next_pos(File& f) {
  Mood const mood = f.linkage().mood;
  require_good(f, get_good_line(f, mood), transput_within_file, mood);
}

// RR 10.3.3.2.c
void check_pos(File& f) {
  Mood const mood = f.linkage().mood == Mood::reading ? Mood::reading : Mood::writing;
  if (is_good_line(f, mood)) return;
  while (get_good_page(f, mood) && f.line_ended() && f.mended(FileField::line_mended)) continue;
  f.set_mood(mood);
}

}  // namespace elab::algol68
