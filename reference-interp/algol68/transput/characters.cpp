// Writes and reads single characters, and meets those that are not what is expected.
#include "reference-interp/algol68/transput/characters.hpp"

#include <fmt/core.h>

#include "reference-interp/algol68/prelude/character_set.hpp"
#include "reference-interp/algol68/transput/layout.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule room_in_line{"a68.put-at-end", "10.3.3.1.b"};
constexpr Rule character_in_line{"a68.get-at-end", "10.3.3.2.b"};
constexpr Rule literal_found{"a68.literal-not-found", "10.3.5.h"};

std::string quoted(char character) {
  bool const is_printable = character >= ' ' && character <= '~';
  return is_printable ? fmt::format("\"{}\"", character)
                      : fmt::format("REPR {}", static_cast<unsigned char>(character));
}

}  // namespace

std::size_t put_within_line(File& f, std::string_view characters) {
  Linkage& linkage = f.linkage();
  Text& text = f.text();
  std::int64_t const room = text.bounds(linkage.position).character - linkage.position.character + 1;
  if (room < 1) return 0;
  characters = characters.substr(0, static_cast<std::size_t>(room));
  if (!linkage.possible.set) text.end_at(linkage.position);
  text.put(linkage.position, characters);
  linkage.position.character += std::ssize(characters);
  return characters.size();
}

// RR 10.3.3.1.b
std::size_t put_char(File& f, std::string_view characters) {
  f.set_coding(Coding::characters);
  f.set_mood(Mood::writing);
  std::size_t const count = put_within_line(f, characters);
  if (count == 0)
    undefined(room_in_line, f.c.at,
              f.physical_file_ended()
                  ? "output has reached the physical end of the file, and no event routine mends that"
                  : "formatted output has filled the line, and no event routine takes a new one");
  return count;
}

void put_characters(File& f, std::string_view characters, void (*seek)(File&)) {
  while (!characters.empty()) {
    seek(f);
    characters.remove_prefix(put_char(f, characters));
  }
}

std::optional<char> next_char(File& f) {
  if (f.logical_file_ended()) {
    f.linkage().has_met_end = true;
    return std::nullopt;
  }
  if (f.line_ended()) return std::nullopt;
  return f.text().character(f.position());
}

// RR 10.3.3.2.b
char get_char(File& f) {
  f.set_coding(Coding::characters);
  f.set_mood(Mood::reading);
  std::optional<char> const character = next_char(f);
  if (!character)
    undefined(character_in_line, f.c.at,
              fmt::format("a character is wanted at the {}, and no event routine mends that",
                          f.logical_file_ended() ? "logical end of the file" : "end of the line"));
  ++f.position().character;
  return *character;
}

bool sees(File& f, std::string_view characters) {
  std::optional<char> const next = next_char(f);
  return next && characters.find(*next) != std::string_view::npos;
}

bool takes(File& f, std::string_view characters) {
  if (!sees(f, characters)) return false;
  get_char(f);
  return true;
}

char expect(File& f, std::string_view expected, char suggestion, Rule const& rule) {
  auto const is_expected = [&](char character) { return expected.find(character) != std::string_view::npos; };
  if (f.features.bad_input_is_value_error) {
    if (std::optional<char> const next = next_char(f); !next || !is_expected(*next)) throw BadInput{};
  }
  check_pos(f);
  char const read = get_char(f);
  if (is_expected(read)) return read;
  bool const mended = f.char_error_mended(suggestion);
  if (!mended || !is_expected(suggestion))
    undefined(rule, f.c.at,
              fmt::format("{} is read where one of \"{}\" is expected, and {}", quoted(read), expected,
                          mended ? "the event routine supplies " + quoted(suggestion) : "no event routine mends that"));
  f.set_mood(Mood::reading);
  return suggestion;
}

void expect_literally(File& f, char expected) {
  if (f.features.unchecked_input_literals) return space(f);
  check_pos(f);
  char const read = get_char(f);
  if (read == expected) return;
  if (char suggestion = expected; !f.char_error_mended(suggestion))
    undefined(literal_found, f.c.at,
              fmt::format("{} is read where the format has {}, and no event routine mends that", quoted(read),
                          quoted(expected)));
  f.set_mood(Mood::reading);
}

std::string exponent_characters(File const& f) {
  std::string characters = f.features.capitals_on_input ? "eE\\" : "e\\";
  if (char const own = character_set(f.c.m).times_ten; own != 'e') characters.insert(0, 1, own);
  return characters;
}

std::string imaginary_characters(File const& f) { return {character_set(f.c.m).plus_i_times, 'i'}; }

std::string truth_characters(File const& f) { return {character_set(f.c.m).flop, character_set(f.c.m).flip}; }

std::string digits_read(File const& f, int radix) {
  std::string digits(all_digits.substr(0, static_cast<std::size_t>(radix)));
  for (int i = 10; i < radix && f.features.capitals_on_input; ++i) digits += static_cast<char>('A' + i - 10);
  return digits;
}

}  // namespace elab::algol68
