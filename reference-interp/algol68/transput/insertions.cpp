// Calls the units of a format for their replications, and writes or reads its literals and alignments.
#include "reference-interp/algol68/transput/insertions.hpp"

#include <algorithm>
#include <utility>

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
      if (formatting.mood == Mood::reading && f.features.input_stops_at_logical_end) return pass_rest_of_line(f);
      return newline(f);
    case 'p': return newpage(f);
    default: return transput_literal(formatting, " ");
  }
}

}  // namespace

void Staticizing::add_unit(Value format, std::size_t unit, std::function<void(Value)> take_yield) {
  pending_.push_back({format, unit, std::move(take_yield)});
}

void Staticizing::add(Value format, ast::Replicator const& replicator, std::int64_t& replication) {
  replication = replicator.fixed;
  if (replicator.unit)
    add_unit(format, *replicator.unit,
             [&replication](Value yield) { replication = std::max<std::int64_t>(yield.integer(), 0); });
}

// RR 10.3.5.d, 10.3.4.1.2.d
void Staticizing::add(Value format, ast::Insertion const& insertion, StaticInsertion& staticized) {
  for (ast::InsertionItem const& item : insertion) {
    if (item.replicator.unit)
      add_unit(format, *item.replicator.unit,
               [&staticized, i = staticized.size()](Value yield) { staticized[i].replication = yield.integer(); });
    staticized.push_back({item.replicator.fixed, &item});
  }
}

// RR 10.3.5.f, 10.3.4.1.2.e
void Staticizing::add(Value format, std::vector<ast::Frame> const& frames, std::vector<StaticFrame>& staticized) {
  staticized.reserve(frames.size());
  for (ast::Frame const& frame : frames) {
    StaticFrame& made = staticized.emplace_back(StaticFrame{{}, 0, frame.suppressed, frame.marker});
    add(format, frame.insertion, made.insertion);
    add(format, frame.replicator, made.replication);
  }
  mark_sign_moulds(staticized);
}

void Staticizing::call() {
  if (pending_.empty()) return;
  auto const call_one = [this](std::size_t i) {
    Pending const& one = pending_[i];
    one.take_yield(
        defined(yield_of_format_unit(c_.m, one.format, one.unit, c_.scope), c_.at, "yielded within a format"));
  };
  auto const call_all = [&] { return c_.m.collaterally(pending_.size(), call_one); };
  c_.m.is_watched() ? c_.m.apart_from_transput(call_all) : call_all();
  pending_.clear();
}

StaticInsertion staticized(Calling const& c, Value format, ast::Insertion const& insertion) {
  StaticInsertion made;
  Staticizing staticizing(c);
  staticizing.add(format, insertion, made);
  staticizing.call();
  return made;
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
