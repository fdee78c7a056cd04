// The extensions "character-routines" and "string-routines". Characters are classed as ASCII's, whatever the locale.
#include <algorithm>
#include <cstring>
#include <locale>
#include <vector>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/character_set.hpp"
#include "reference-interp/algol68/prelude/library/library.hpp"
#include "reference-interp/algol68/requirements.hpp"

namespace elab::algol68::library {
namespace {

using Class = std::ctype_base;

constexpr Rule no_such_element{"a68.no-such-character-of-string", "10.1.2.c"};

std::ctype<char> const& ascii() { return std::use_facet<std::ctype<char>>(std::locale::classic()); }

char character(Calling const& c) { return static_cast<char>(parameter(c, 0).character()); }

template <Class::mask wanted>
Value is(Calling const& c) {
  return Value::of_boolean(ascii().is(wanted, character(c)));
}

Value value_of(char character) { return Value::of_character(static_cast<unsigned char>(character)); }

// The parameters are what is sought, the name for its place, and the string.
Value found_at(Calling const& c, std::size_t offset) {
  if (offset != std::string::npos) tell_place(c, 1, c[2], static_cast<std::int64_t>(offset));
  return Value::of_boolean(offset != std::string::npos);
}

// Unlike std::string::find, memmem takes a time that is linear in the two lengths.
Value string_in_string(Calling const& c) {
  std::string const text = text_parameter(c, 2);
  std::string const sought = text_parameter(c, 0);
  auto const* const found = static_cast<char const*>(::memmem(text.data(), text.size(), sought.data(), sought.size()));
  return found_at(c, found != nullptr ? static_cast<std::size_t>(found - text.data()) : std::string::npos);
}

Value element_of_string(Calling const& c) {
  machine::Descriptor const& string = *machine::descriptor_of(parameter(c, 1));
  machine::Dimension const bounds = string.dimensions()[0];
  std::int64_t const i = parameter(c, 0).integer();
  if (!bounds.holds(i))
    undefined(no_such_element, c.at,
              "ELEM asks for element " + std::to_string(i) + " of a string with the bounds " + bounds_as_text(string));
  return string.elements()->cells()[string.first + bounds.offset_of(i)];
}

// The operand keeps the strings from the collector while they are in the vector.
Value sort(Calling const& c) {
  machine::Descriptor const& row = *machine::descriptor_of(parameter(c, 0));
  std::vector<std::pair<std::string, Value>> strings;
  machine::for_each_element(row, [&](std::uint32_t cell) {
    Value const string = row.elements()->cells()[cell];
    strings.emplace_back(text_of(c, string), string);
  });
  std::ranges::stable_sort(strings, {}, &std::pair<std::string, Value>::first);
  if (strings.empty()) return c[0];
  machine::Descriptor* const sorted = machine::new_row(c.m.heap(), strings.size(), 0, machine::primal_scope);
  std::ranges::transform(strings, sorted->elements()->cells(), &std::pair<std::string, Value>::second);
  return machine::row_of(sorted);
}

// Each operand counts up to its first null character. If one is a name, the result is assigned to it.
Value joined_bytes(Calling const& c) {
  constexpr std::size_t operands = 2;
  std::string joined;
  std::size_t named = operands;
  for (std::size_t i = 0; i < operands; ++i) {
    Mode const* const mode = c.standard.mode->parts[i];
    if (mode->is(Head::Kind::reference)) named = i;
    std::string const text = text_of(c, named == i ? dereference(c.m, c[i], mode->tail(), c.at) : c[i]);
    joined += text.substr(0, text.find(static_cast<char>(character_set(c.m).null_character().character())));
  }
  Value const string = machine::string_of(c.m.heap(), joined);
  Value const bytes = bytes_pack({c.m, &string, c.standard, c.at, c.scope});
  if (named == operands) return bytes;
  assign(c.m, bytes, c[named], c.standard.mode->parts[named]->tail(), c.at);
  return c[named];
}

constexpr PseudoComment texts_table[] = {
    {"is alnum", is<Class::alnum>},
    {"is alpha", is<Class::alpha>},
    {"is cntrl", is<Class::cntrl>},
    {"is digit", is<Class::digit>},
    {"is graph", is<Class::graph>},
    {"is lower", is<Class::lower>},
    {"is print", is<Class::print>},
    {"is punct", is<Class::punct>},
    {"is space", is<Class::space>},
    {"is upper", is<Class::upper>},
    {"is xdigit", is<Class::xdigit>},
    {"to lower", [](Calling const& c) { return value_of(ascii().tolower(character(c))); }},
    {"to upper", [](Calling const& c) { return value_of(ascii().toupper(character(c))); }},
    {"last char in string", [](Calling const& c) { return found_at(c, text_parameter(c, 2).rfind(character(c))); }},
    {"string in string", string_in_string},
    {"element of string", element_of_string},
    {"sort", sort},
    {"joined bytes", joined_bytes},
};

}  // namespace

std::span<PseudoComment const> texts() { return texts_table; }

}  // namespace elab::algol68::library
