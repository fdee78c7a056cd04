// Elan-1 library-texts: the routines that join, cut, compare and search texts. Positions count from 1.
#include <fmt/core.h>

#include <algorithm>
#include <cstring>
#include <limits>

#include "reference-interp/elan/library/library.hpp"

namespace elab::elan {
namespace {

using C = Calling const&;

constexpr std::int64_t to_the_end = std::numeric_limits<std::int64_t>::max();
constexpr std::int64_t greatest_code = 255;

// The bounds are clamped to the text.
std::string_view part(std::string_view text, std::int64_t from, std::int64_t to = to_the_end) {
  from = std::max<std::int64_t>(from, 1);
  to = std::min(to, std::ssize(text));
  return from > to ? "" : text.substr(static_cast<std::size_t>(from - 1), static_cast<std::size_t>(to - from + 1));
}

std::size_t room(C c, std::int64_t length) {
  auto const size = static_cast<std::size_t>(std::max<std::int64_t>(length, 0));
  require_room_for_text(c.m.heap(), size);
  return size;
}

// As `find`, which may take as long as the product of the two lengths. This takes their sum.
std::size_t place_in(std::string_view text, std::string_view sought, std::size_t from = 0) {
  if (from > text.size()) return std::string_view::npos;
  auto const* const found =
      static_cast<char const*>(::memmem(text.data() + from, text.size() - from, sought.data(), sought.size()));
  return found != nullptr ? static_cast<std::size_t>(found - text.data()) : std::string_view::npos;
}

Value length(C c) { return whole_as_integer(static_cast<double>(c.text(0).size()), c); }

Value repetition(C c) {
  if (c.integer(0) < 0) outside_domain(c, "a text is repeated a negative number of times");
  std::int64_t wanted = 0;
  if (__builtin_mul_overflow(c.integer(0), std::ssize(c.text(1)), &wanted)) wanted = to_the_end;
  std::size_t const size = room(c, wanted);
  std::string text(c.text(1).substr(0, size));
  text.reserve(size);
  while (text.size() < size) text.append(text, 0, size - text.size());
  return c.yield(text);
}

Value with_length(C c, std::string_view text) {
  std::size_t const size = room(c, c.integer(1));
  std::string fitted(text.substr(0, size));
  fitted.resize(size, ' ');
  return c.yield(fitted);
}

Value position(C c, std::int64_t from, std::int64_t to) {
  from = std::max<std::int64_t>(from, 1);
  std::size_t const found = place_in(part(c.text(0), 1, to), c.text(1), static_cast<std::size_t>(from - 1));
  return Value::of_integer(found == std::string_view::npos ? 0 : static_cast<std::int64_t>(found) + 1);
}

Value replace(C c) {
  std::string text(characters_of(c.value(0)));
  if (c.integer(1) < 1) return Value::empty();
  std::size_t const at = room(c, c.integer(1) - 1);
  text.resize(std::max(text.size(), at + c.text(2).size()), ' ');
  return c.assign(0, c.yield(text.replace(at, c.text(2).size(), c.text(2))));
}

// What has been put in is not searched. An empty text is found once, at the start.
Value change(C c, bool all) {
  std::string_view rest = characters_of(c.value(0));
  std::string_view const old = c.text(1);
  std::string changed;
  for (std::size_t at = place_in(rest, old); at != std::string_view::npos; at = place_in(rest, old)) {
    require_room_for_text(c.m.heap(), changed.size() + at + c.text(2).size());
    changed.append(rest.substr(0, at)).append(c.text(2));
    rest.remove_prefix(at + old.size());
    if (!all || old.empty()) break;
  }
  return c.assign(0, c.yield(changed.append(rest)));
}

Value compress(C c) {
  std::string_view text = c.text(0);
  text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
  return c.yield(text.substr(0, text.find_last_not_of(' ') + 1));
}

Value character(C c) {
  if (c.integer(0) < 0 || c.integer(0) > greatest_code)
    outside_domain(c, fmt::format("no character has the code {}", c.integer(0)));
  return c.yield(std::string(1, static_cast<char>(c.integer(0))));
}

Value code(C c) { return Value::of_integer(c.text(0).empty() ? 0 : static_cast<unsigned char>(c.text(0).front())); }

}  // namespace

LibraryRoutines routines_for_texts() {
  return {
      {"INT OP LENGTH (TEXT t)", length},
      {"INT PROC length (TEXT t)", length},
      {"TEXT OP + (TEXT t, u)", [](C c) { return c.m.concatenate(c.m.heap(), c.parameters[0], c.text(1)); }},
      {"OP CAT (TEXT VAR t, TEXT u)",
       [](C c) { return c.assign(0, c.m.concatenate(c.m.heap(), c.value(0), c.text(1))); }},
      {"TEXT OP * (INT n, TEXT t)", repetition},
      {"BOOL OP = (TEXT t, u)", [](C c) { return Value::of_boolean(c.text(0) == c.text(1)); }},
      {"BOOL OP <> (TEXT t, u)", [](C c) { return Value::of_boolean(c.text(0) != c.text(1)); }},
      {"BOOL OP < (TEXT t, u)", [](C c) { return Value::of_boolean(c.text(0) < c.text(1)); }},
      {"BOOL OP <= (TEXT t, u)", [](C c) { return Value::of_boolean(c.text(0) <= c.text(1)); }},
      {"BOOL OP > (TEXT t, u)", [](C c) { return Value::of_boolean(c.text(0) > c.text(1)); }},
      {"BOOL OP >= (TEXT t, u)", [](C c) { return Value::of_boolean(c.text(0) >= c.text(1)); }},
      {"TEXT OP SUB (TEXT t, INT i)", [](C c) { return c.yield(part(c.text(0), c.integer(1), c.integer(1))); }},
      {"TEXT OP HEAD (TEXT t)", [](C c) { return c.yield(part(c.text(0), 1, 1)); }},
      {"TEXT OP TAIL (TEXT t)", [](C c) { return c.yield(part(c.text(0), 2)); }},
      {"TEXT PROC subtext (TEXT t, INT from)", [](C c) { return c.yield(part(c.text(0), c.integer(1))); }},
      {"TEXT PROC subtext (TEXT t, INT from, to)",
       [](C c) { return c.yield(part(c.text(0), c.integer(1), c.integer(2))); }},
      {"TEXT PROC text (TEXT t, INT length)", [](C c) { return with_length(c, c.text(0)); }},
      {"TEXT PROC text (TEXT t, INT length, from)", [](C c) { return with_length(c, part(c.text(0), c.integer(2))); }},
      {"INT PROC pos (TEXT t, p)", [](C c) { return position(c, 1, to_the_end); }},
      {"INT PROC pos (TEXT t, p, INT from)", [](C c) { return position(c, c.integer(2), to_the_end); }},
      {"INT PROC pos (TEXT t, p, INT from, to)", [](C c) { return position(c, c.integer(2), c.integer(3)); }},
      {"PROC replace (TEXT VAR t, INT i, TEXT u)", replace},
      {"PROC change (TEXT VAR t, TEXT old, new)", [](C c) { return change(c, false); }},
      {"PROC change all (TEXT VAR t, TEXT old, new)", [](C c) { return change(c, true); }},
      {"TEXT PROC compress (TEXT t)", compress},
      {"TEXT PROC ascii (INT code)", character},
      {"TEXT PROC code (INT code)", character},
      {"INT PROC ascii (TEXT t)", code},
      {"INT PROC code (TEXT t)", code},
  };
}

}  // namespace elab::elan
