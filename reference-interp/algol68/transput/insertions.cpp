#include "reference-interp/algol68/transput/insertions.hpp"

#include <algorithm>

#include "reference-interp/algol68/requirements.hpp"
#include "reference-interp/algol68/transput/characters.hpp"
#include "reference-interp/algol68/transput/layout.hpp"

namespace elab::algol68 {
namespace {

// RR 10.3.4.1.2.f, cases A and B
void mark_sign_moulds(std::vector<StaticFrame>& frames) {
  char in_mould = 'z';
  for (auto frame = frames.rbegin(); frame != frames.rend(); ++frame) {
    if (frame->marker == 'z')
      frame->marker = in_mould;
    else
      in_mould = frame->marker == '+' ? 'u' : frame->marker == '-' ? 'v' : 'z';
  }
}

// RR 10.3.5.g, h
void transput_literal(Formatting const& formatting, std::string_view literal) {
  if (formatting.mood == Mood::writing) return put_characters(formatting.file, literal, check_pos);
  for (char const character : literal) expect_literally(formatting.file, character);
}

// The feature columns-from-call
void move_forward_to(Formatting const& formatting, std::int64_t column) {
  File& f = formatting.file;
  std::int64_t const before = f.position().next_line() == formatting.start.next_line() ? formatting.start.character : 1;
  for (; f.position().character - before + 1 < column; f.c.m.step(f.c.at)) space(f);
}

// RR 10.3.5.i, for one replication
void align(Formatting const& formatting, char code) {
  File& f = formatting.file;
  switch (code) {
    case 'x': return space(f);
    case 'y': return backspace(f);
    case 'l':
      if (formatting.mood == Mood::reading && f.features.input_stops_at_logical_end && f.logical_file_ended()) return;
      return newline(f);
    case 'p': return newpage(f);
    default: return transput_literal(formatting, " ");
  }
}

}  // namespace

std::int64_t integer_of_unit(Calling const& c, Value format, std::size_t unit) {
  return defined(yield_of_format_unit(c.m, format, unit, c.scope), c.at, "yielded within a format").integer();
}

std::int64_t replication_of(Calling const& c, Value format, ast::Replicator const& replicator) {
  return replicator.unit ? integer_of_unit(c, format, *replicator.unit) : replicator.fixed;
}

// RR 10.3.5.d
void staticize(Calling const& c, Value format, ast::Insertion const& insertion, StaticInsertion& staticized) {
  for (ast::InsertionItem const& item : insertion)
    staticized.push_back({replication_of(c, format, item.replicator), &item});
}

// RR 10.3.5.f
std::vector<StaticFrame> staticize(Calling const& c, Value format, std::vector<ast::Frame> const& frames) {
  std::vector<StaticFrame> staticized;
  staticized.reserve(frames.size());
  for (ast::Frame const& frame : frames) {
    StaticFrame& made = staticized.emplace_back(StaticFrame{{}, 0, frame.suppressed, frame.marker});
    staticize(c, format, frame.insertion, made.insertion);
    made.replication = std::max<std::int64_t>(replication_of(c, format, frame.replicator), 0);
  }
  mark_sign_moulds(staticized);
  return staticized;
}

// RR 10.3.5.g, h, i
void perform(Formatting const& formatting, StaticInsertion const& insertion, bool blanked) {
  File& f = formatting.file;
  f.set_mood(formatting.mood);
  for (auto const& [replication, item] : insertion) {
    char const* const code = std::get_if<char>(&item->inserted);
    if (code != nullptr && *code == 'k') {
      bool const from_call = f.features.columns_from_call && formatting.mood == Mood::writing;
      from_call ? move_forward_to(formatting, replication) : set_char_number(f, replication);
      continue;
    }
    for (std::int64_t n = 0; n < replication; ++n) {
      if (n != 0) f.c.m.step(f.c.at);
      if (code != nullptr)
        align(formatting, *code);
      else if (auto const& literal = std::get<std::string>(item->inserted); blanked)
        transput_literal(formatting, std::string(literal.size(), ' '));
      else
        transput_literal(formatting, literal);
    }
  }
}

}  // namespace elab::algol68
