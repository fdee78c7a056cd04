// Reads and writes the variable that a file is associated with.
#include "reference-interp/algol68/transput/associated_texts.hpp"

#include <algorithm>

#include "reference-interp/algol68/requirements.hpp"
#include "reference-interp/algol68/transput/simple_values.hpp"

namespace elab::algol68 {
namespace {

char character_in(Calling const& c, Value name) {
  c.m.before_dereferencing(name, 0, c.at);
  return static_cast<char>(defined(machine::cell_of(name), c.at, "read").character());
}

}  // namespace

Value AssociatedRows::name_of_line(Position at) const {
  return element_name(c_, element_name(c_, name_, at.page), at.line);
}

// No row of the three is flexible, so all pages are alike, and all lines.
Position AssociatedRows::bounds(Position at) {
  auto const upper = [&](Value name) { return bounds_of_name(c_, name).upper; };
  return bounds_within({upper(name_), upper(element_name(c_, name_, 1)), upper(name_of_line({}))}, at);
}

Position AssociatedRows::limited(Position wanted) {
  return std::min(wanted, Position{bounds_of_name(c_, name_).upper, 1, 1}.next_page());
}

char AssociatedRows::character(Position at) {
  return character_in(c_, element_name(c_, name_of_line(at), at.character));
}

void AssociatedRows::put(Position at, std::string_view characters) {
  Value const line = name_of_line(at);
  for (char const character : characters) {
    Value const name = element_name(c_, line, at.character++);
    Value const value = Value::of_character(static_cast<unsigned char>(character));
    c_.m.before_assigning(name, value, 0, c_.at);
    machine::make_refer(c_.m.heap(), name, value);
  }
}

std::size_t AssociatedString::length() const { return bounds_of_name(c_, name_).extent(); }

char AssociatedString::character_at(std::size_t offset) const {
  return character_in(c_, element_name(c_, name_, bounds_of_name(c_, name_).lower + static_cast<std::int64_t>(offset)));
}

std::size_t AssociatedString::end_of_line(std::size_t offset) const {
  while (offset < length() && character_at(offset) != '\n') ++offset;
  return offset;
}

void AssociatedString::find_line(std::int64_t line) {
  if (line < linkage_->known_line) {
    linkage_->known_line = 1;
    linkage_->known_offset = 0;
  }
  for (; linkage_->known_line < line; ++linkage_->known_line) {
    std::size_t const end = end_of_line(linkage_->known_offset);
    if (end >= length()) return;
    linkage_->known_offset = end + 1;
  }
}

std::size_t AssociatedString::offset_of(Position at) {
  find_line(at.line);
  if (at.page != 1 || at.line != linkage_->known_line) return length();
  return linkage_->known_offset + static_cast<std::size_t>(at.character - 1);
}

Position AssociatedString::bounds(Position at) {
  if (is_written()) return any_size;
  std::size_t const start = offset_of({at.page, at.line, 1});
  return {1, unbounded, static_cast<std::int64_t>(end_of_line(start) - start)};
}

bool AssociatedString::line_ended(Position at) {
  return !is_written() && (logical_file_ended(at) || character(at) == '\n');
}

bool AssociatedString::logical_file_ended(Position at) { return is_written() || offset_of(at) >= length(); }

Position AssociatedString::limited(Position wanted) {
  if (is_written()) return std::min(wanted, linkage_->position);
  find_line(wanted.page > 1 ? unbounded : wanted.line);
  std::size_t const start = linkage_->known_offset;
  std::size_t const end = end_of_line(start);
  if (end < length()) return wanted;
  return std::min(wanted, {1, linkage_->known_line, static_cast<std::int64_t>(end - start) + 1});
}

void AssociatedString::put(Position at, std::string_view characters) {
  Value const more = machine::string_of(c_.m.heap(), characters);
  c_.m.before(machine::Action::Kind::assignment, name_, 0, c_.at);
  if (at == Position{} || length() == 0)
    static_cast<void>(machine::assign(c_.m.heap(), name_, more, 0));  // the name is flexible, so any bounds fit
  else
    machine::append(c_.m.heap(), name_, *machine::descriptor_of(more));
}

}  // namespace elab::algol68
