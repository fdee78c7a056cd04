// Elan-1 library-screen: the screen and the keyboard.
#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "reference-interp/elan/library/conversions.hpp"
#include "reference-interp/elan/library/surroundings.hpp"
#include "support/text/encoding.hpp"

namespace elab::elan {
namespace {

using C = Calling const&;

constexpr std::string_view spaces = " \t";

Terminal& terminal(C c) { return c.m.surroundings->terminal; }

Value write(C c, auto what) {
  terminal(c).write(what);
  return Value::empty();
}

Value lines(C c, std::int64_t count) {
  for (; count > 0; --count) {
    c.m.step(c.at);
    write(c, Control::new_line);
  }
  return Value::empty();
}

Value put_line(C c) {
  write(c, c.text(0));
  return lines(c, 1);
}

Value cursor(C c) {
  terminal(c).move_to(c.integer(0), c.integer(1));
  return Value::empty();
}

Value get_cursor(C c) {
  c.assign(0, Value::of_integer(terminal(c).column()));
  return c.assign(1, Value::of_integer(terminal(c).line()));
}

Value inchar(C c) { return c.yield(std::string(1, terminal(c).key(c.at))); }

Value incharety(C c) {
  std::optional<char> const key = terminal(c).next_key();
  return c.yield(key ? std::string(1, *key) : "");
}

// Its wording is Elab's own, so it goes to standard error.
void ask_again(C c, std::string_view why) {
  c.m.step(c.at);
  c.m.setting().host.write_error(fmt::format("{}; try again\n", printable(why)));
}

// Takes the front of the rest of the line, up to what `end_in` finds, after all that `leading_in` finds.
std::string take(C c, auto leading_in, auto end_in) {
  while (true) {
    bool const is_new_line = !terminal(c).has_rest_of_line();
    std::string_view rest = terminal(c).rest_of_line(c.at);
    std::size_t const leading = std::min(leading_in(rest), rest.size());
    std::string_view const taken = rest.substr(leading, end_in(rest.substr(leading)));
    terminal(c).skip(leading + taken.size());
    if (!taken.empty()) return std::string(taken);
    if (is_new_line) ask_again(c, "the line has nothing to take");
  }
}

std::size_t leading_spaces(std::string_view text) { return text.find_first_not_of(spaces); }

std::string word(C c) {
  return take(c, leading_spaces, [](std::string_view text) { return text.find_first_of(spaces); });
}

Value get_number(C c, auto convert, auto as_value, std::string_view type) {
  while (true) {
    std::string const text = word(c);
    if (auto const [number, is_ok] = convert(text); is_ok) return c.assign(0, as_value(number));
    ask_again(c, fmt::format("'{}' is no {}", text, type));
  }
}

Value get_integer(C c) {
  return get_number(
      c, [&](std::string_view text) { return integer_in(text, c.m.max_int); }, Value::of_integer, "INT");
}

Value get_up_to(C c) {
  std::string_view const separator = c.text(1);
  auto const leading = [&](std::string_view text) {
    std::size_t count = 0;
    while (!separator.empty() && text.substr(count).starts_with(separator)) count += separator.size();
    return count;
  };
  auto const end = [&](std::string_view text) { return separator.empty() ? text.size() : text.find(separator); };
  return c.assign(0, c.yield(take(c, leading, end)));
}

Value get_characters(C c) {
  std::string_view const taken =
      terminal(c).rest_of_line(c.at).substr(0, static_cast<std::size_t>(std::max<std::int64_t>(c.integer(1), 0)));
  terminal(c).skip(taken.size());
  return c.assign(0, c.yield(taken));
}

// A whole line, so what an earlier `get` left of its own is dropped.
Value get_line(C c) {
  if (terminal(c).has_rest_of_line()) terminal(c).skip(terminal(c).rest_of_line(c.at).size());
  auto const nothing = [](std::string_view /*text*/) { return std::size_t{0}; };
  return c.assign(0, c.yield(take(c, nothing, [](std::string_view text) { return text.size(); })));
}

bool is_answered_yes(C c) {
  while (true) {
    write(c, c.text(0));
    char const first = word(c).front();
    if (std::string_view("yYjJnN").find(first) != std::string_view::npos) return first != 'n' && first != 'N';
    ask_again(c, "the answer is yes or no");
  }
}

// Keys go into the text from position `start` on, until a line end or one of `stops`, which is the result. Only the
// positions from `left` on change, and the text does not grow beyond `right`.
char edit(C c, std::int64_t left, std::int64_t right, std::string_view stops) {
  std::string text(characters_of(c.value(0)));
  auto const index_of = [&](std::int64_t position) {
    return static_cast<std::size_t>(std::clamp<std::int64_t>(position, 1, std::ssize(text) + 1) - 1);
  };
  std::size_t const first = index_of(left);
  std::size_t at = std::max(index_of(c.integer(1)), first);
  char key = terminal(c).key(c.at);
  for (; key != '\r' && stops.find(key) == std::string_view::npos; key = terminal(c).key(c.at)) {
    c.m.step(c.at);
    switch (Control{key}) {
      case Control::left: at -= at > first ? 1 : 0; break;
      case Control::right: at += at < text.size() ? 1 : 0; break;
      case Control::erase: text.erase(at, 1); break;
      case Control::delete_left:
        if (at > first) text.erase(--at, 1);
        break;
      default:
        if (std::ssize(text) < right) text.insert(at++, 1, key);
    }
  }
  terminal(c).echo(text);
  c.assign(0, c.yield(text));
  return key;
}

Value edit_without_right(C c, std::int64_t left, std::string_view stops) {
  edit(c, left, std::numeric_limits<std::int64_t>::max(), stops);
  return Value::empty();
}

Value edit_with_key(C c) {
  return c.assign(5, c.yield(std::string(1, edit(c, c.integer(2), c.integer(3), c.text(4)))));
}

}  // namespace

LibraryRoutines routines_for_screen() {
  return {
      {"PROC put (TEXT t)", [](C c) { return write(c, c.text(0)); }},
      {"PROC put (INT n)", [](C c) { return write(c, as_put(c.integer(0))); }},
      {"PROC put (REAL x)", [](C c) { return write(c, as_put(c.real(0))); }},
      {"PROC line", [](C c) { return lines(c, 1); }},
      {"PROC line (INT n)", [](C c) { return lines(c, c.integer(0)); }},
      {"PROC put line", [](C c) { return lines(c, 1); }},
      {"PROC put line (TEXT t)", put_line},
      {"PROC page", [](C c) { return write(c, Control::clear_screen); }},
      {"PROC beep", [](C c) { return write(c, Control::bell); }},
      {"PROC flush", [](C c) { return write(c, Control::flush); }},
      {"PROC cursor (INT column, line)", cursor},
      {"PROC get cursor (INT VAR column, line)", get_cursor},
      {"INT PROC screen width", [](C c) { return Value::of_integer(c.m.profile().integer("elan.screen-width")); }},
      {"INT PROC screen length", [](C c) { return Value::of_integer(c.m.profile().integer("elan.screen-length")); }},
      {"TEXT PROC inchar", inchar},
      {"PROC inchar (TEXT VAR key)", [](C c) { return c.assign(0, inchar(c)); }},
      {"TEXT PROC incharety", incharety},
      {"PROC get (INT VAR n)", get_integer},
      {"PROC get (REAL VAR x)", [](C c) { return get_number(c, real_in, Value::of_real, "REAL"); }},
      {"PROC get (TEXT VAR t)", [](C c) { return c.assign(0, c.yield(word(c))); }},
      {"PROC get (TEXT VAR t, TEXT separator)", get_up_to},
      {"PROC get (TEXT VAR t, INT length)", get_characters},
      {"PROC get line (TEXT VAR t)", get_line},
      {"BOOL PROC yes (TEXT question)", [](C c) { return Value::of_boolean(is_answered_yes(c)); }},
      {"BOOL PROC no (TEXT question)", [](C c) { return Value::of_boolean(!is_answered_yes(c)); }},
      {"PROC edit (TEXT VAR t, INT start)", [](C c) { return edit_without_right(c, 1, ""); }},
      {"PROC edit (TEXT VAR t, INT start, left, TEXT stops)",
       [](C c) { return edit_without_right(c, c.integer(2), c.text(3)); }},
      {"PROC edit (TEXT VAR t, INT start, left, right, TEXT stops, TEXT VAR key)", edit_with_key},
  };
}

}  // namespace elab::elan
