// Elan-1 library-files: the routines that read and write files. A FILE is the number of a file in the store, so its
// copies share one position.
#include <fmt/core.h>

#include <algorithm>

#include "reference-interp/elan/library/conversions.hpp"
#include "reference-interp/elan/library/surroundings.hpp"

namespace elab::elan {
namespace {

using C = Calling const&;
using File = FileStore::File;
using enum FileStore::Direction;

constexpr Rule file_not_open{"elan.file-not-open", "library-files"};
constexpr Rule no_number_in_file{"elan.no-number-in-file", "library-files"};

constexpr std::string_view white_space = " \t\n\v\f\r";

FileStore& store(C c) { return c.m.surroundings->files; }
File& file_of(C c) { return store(c)[static_cast<std::size_t>(c.integer(0))]; }
std::string_view name_of(FileStore::Direction direction) { return direction == input ? "input" : "output"; }

File& open_for(FileStore::Direction direction, File& file, C c) {
  if (file.text == nullptr || file.direction != direction)
    undefined(file_not_open, c.at, fmt::format("the file '{}' is not open for {}", file.name, name_of(direction)));
  return file;
}

// A routine has its FILE as the first parameter or, in the style of Elan-0, has none.
enum class Style : std::uint8_t { implicit, given };
using enum Style;

template <Style style>
constexpr std::size_t datum = style == given ? 1 : 0;

template <Style style>
File& file_for(FileStore::Direction direction, C c) {
  if (style == given) return open_for(direction, file_of(c), c);
  auto const number = store(c).implicit.find(direction);
  if (number == store(c).implicit.end())
    undefined(file_not_open, c.at, fmt::format("no file has been opened for {}", name_of(direction)));
  return open_for(direction, store(c)[number->second], c);
}

template <Style style>
Value write(C c, std::string_view text) {
  store(c).append(file_for<style>(output, c), text);
  return Value::empty();
}

template <Style style>
Value put_line(C c) {
  write<style>(c, c.text(datum<style>));
  return write<style>(c, "\n");
}

Value lines(C c) {
  auto const count = static_cast<std::size_t>(std::max<std::int64_t>(c.integer(1), 0));
  require_room_for_text(c.m.heap(), count);
  return write<given>(c, std::string(count, '\n'));
}

template <Style style>
Value has_ended(C c) {
  File const& file = file_for<style>(input, c);
  return Value::of_boolean(file.position >= file.text->size());
}

// Takes the characters up to the next of `ends`, and that one too. A carriage return and a line feed are one.
std::string_view take_until(File& file, std::string_view ends) {
  std::string_view const rest = std::string_view(*file.text).substr(file.position);
  std::size_t const length = std::min(rest.find_first_of(ends), rest.size());
  file.position += std::min(length + (rest.substr(length).starts_with("\r\n") ? 2 : 1), rest.size());
  return rest.substr(0, length);
}

template <Style style>
std::string_view word(C c) {
  File& file = file_for<style>(input, c);
  file.position = std::min(file.text->find_first_not_of(white_space, file.position), file.text->size());
  return take_until(file, white_space);
}

template <class Number>
Number number_in(std::string_view text, Converted<Number> converted, C c) {
  if (!converted.is_ok)
    undefined(no_number_in_file, c.at,
              text.empty() ? "a number is wanted, but the file has ended"
                           : fmt::format("a number is wanted, but the file has '{:.40}'", text));
  return converted.number;
}

template <Style style>
Value get_integer(C c) {
  std::string_view const text = word<style>(c);
  return c.assign(datum<style>, Value::of_integer(number_in(text, integer_in(text, c.m.max_int), c)));
}

template <Style style>
Value get_real(C c) {
  std::string_view const text = word<style>(c);
  return c.assign(datum<style>, Value::of_real(number_in(text, real_in(text), c)));
}

template <Style style>
Value get_line(C c) {
  return c.assign(datum<style>, c.yield(take_until(file_for<style>(input, c), "\r\n")));
}

Value sequential_file(C c) {
  return Value::of_integer(static_cast<std::int64_t>(store(c).open(FileStore::Direction(c.integer(0)), c.text(1))));
}

Value close(C c) {
  store(c).close(file_of(c));
  return Value::empty();
}

Value erase(C c) {
  store(c).erase(file_of(c));
  return Value::empty();
}

Value open_implicit(C c, FileStore::Direction direction) {
  if (auto const old = store(c).implicit.find(direction); old != store(c).implicit.end())
    store(c).close(store(c)[old->second]);
  store(c).implicit[direction] = store(c).open(direction, c.text(0));
  return Value::empty();
}

Value close_implicit(C c) {
  for (auto const& [direction, number] : store(c).implicit) store(c).close(store(c)[number]);
  return Value::empty();
}

}  // namespace

LibraryRoutines routines_for_files() {
  return {
      {"TRANSPUTDIRECTION PROC input", [](C) { return Value::of_integer(static_cast<int>(input)); }},
      {"TRANSPUTDIRECTION PROC output", [](C) { return Value::of_integer(static_cast<int>(output)); }},
      {"FILE PROC sequential file (TRANSPUTDIRECTION direction, TEXT name)", sequential_file},
      {"BOOL PROC opened (FILE f)", [](C c) { return Value::of_boolean(file_of(c).text != nullptr); }},
      {"BOOL PROC eof (FILE f)", has_ended<given>},
      {"PROC close (FILE f)", close},
      {"PROC erase (FILE f)", erase},
      {"PROC put (FILE f, TEXT t)", [](C c) { return write<given>(c, c.text(1)); }},
      {"PROC put (FILE f, INT n)", [](C c) { return write<given>(c, as_put(c.integer(1))); }},
      {"PROC put (FILE f, REAL x)", [](C c) { return write<given>(c, as_put(c.real(1))); }},
      {"PROC put line (FILE f, TEXT t)", put_line<given>},
      {"PROC line (FILE f)", [](C c) { return write<given>(c, "\n"); }},
      {"PROC line (FILE f, INT n)", lines},
      {"PROC get (FILE f, TEXT VAR t)", [](C c) { return c.assign(1, c.yield(word<given>(c))); }},
      {"PROC get (FILE f, INT VAR n)", get_integer<given>},
      {"PROC get (FILE f, REAL VAR x)", get_real<given>},
      {"PROC get line (FILE f, TEXT VAR t)", get_line<given>},

      {"PROC old file (TEXT name)", [](C c) { return open_implicit(c, input); }},
      {"PROC new file (TEXT name)", [](C c) { return open_implicit(c, output); }},
      {"PROC close file", close_implicit},
      {"BOOL PROC file ended", has_ended<implicit>},
      {"PROC read (TEXT VAR t)", [](C c) { return c.assign(0, c.yield(word<implicit>(c))); }},
      {"PROC read (INT VAR n)", get_integer<implicit>},
      {"PROC read (REAL VAR x)", get_real<implicit>},
      {"PROC read line (TEXT VAR t)", get_line<implicit>},
      {"PROC write (TEXT t)", [](C c) { return write<implicit>(c, c.text(0)); }},
      {"PROC write (INT n)", [](C c) { return write<implicit>(c, as_put(c.integer(0))); }},
      {"PROC write (REAL x)", [](C c) { return write<implicit>(c, as_put(c.real(0))); }},
      {"PROC write line", [](C c) { return write<implicit>(c, "\n"); }},
      {"PROC write line (TEXT t)", put_line<implicit>},
  };
}

}  // namespace elab::elan
