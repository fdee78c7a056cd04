// Finds the next picture of a format, and performs whatever comes before it (RR 10.3.5).
#include "reference-interp/algol68/transput/formats.hpp"

#include <new>

#include "reference-interp/algol68/requirements.hpp"

// The Report flattens a format into a row of pieces with counters in them. Here a format is its syntax tree and an
// environ, and only the pieces that have been entered exist. The copies of a file share a "course": a block with the
// format and then the Report's `forp`, which is the innermost piece, nil when the format is exhausted, and undefined
// while a collection is being entered.
namespace elab::algol68 {
namespace {

using machine::Block;
using Collections = std::vector<ast::Collection>;
using Type = ast::Picture::Type;

constexpr Rule format_scope{"a68.format-scope", "5.2.1.2.b"};
constexpr Rule has_format{"a68.no-format", "10.3.5.b"};
constexpr Rule format_mended{"a68.format-end-not-mended", "10.3.5.b"};
constexpr Rule format_kept{"a68.format-disturbed", "10.3.5.b"};

// RR 10.3.5.a, 10.3.4.1.2.b. It follows two cells: the format that it is part of, and the piece it was entered from.
struct Piece {
  Collections const* collections;
  ast::Insertion const* after;  // in the format of the piece that it was entered from
  std::int64_t count;
  std::size_t current = 0;
};

Value& format_in(Value course_or_piece) { return course_or_piece.block()->cells()[0]; }
Value& innermost_of(Value course) { return course.block()->cells()[1]; }
Value& outer_of(Value piece) { return piece.block()->cells()[1]; }
Piece& counters_of(Value piece) { return *static_cast<Piece*>(piece.block()->bytes()); }

Value new_piece(Elaboration& m, Value format, Value outer, Piece const& piece, Scope scope) {
  Block* const block = m.heap().allocate(2, scope, sizeof(Piece));
  block->cells()[0] = format;
  block->cells()[1] = outer;
  new (block->bytes()) Piece(piece);
  return Value::name(block, 0);
}

Collections const* collections_of(Elaboration& m, Value format) {
  return &m.program().format_texts[format.index()]->format->collections;
}

void begin_again(Elaboration& m, Value course) {
  Value const format = format_in(course);
  innermost_of(course) =
      new_piece(m, format, Value::nil(), {collections_of(m, format), nullptr, 1}, course.block()->scope);
}

// Steps past the current collection of `piece`, and out of each piece that is then completed. Gives their number.
int step_on(Value course, Value piece) {
  int ended = 0;
  for (; !piece.is(machine::Kind::nil); piece = outer_of(piece), ++ended) {
    Piece& counters = counters_of(piece);
    if (++counters.current < counters.collections->size()) break;
    counters.current = 0;
    if (--counters.count > 0) break;
  }
  innermost_of(course) = piece;
  return ended;
}

void add_endings(Staticizing& staticizing, Value piece, int ended, StaticInsertion& staticized) {
  for (; ended > 0 && !outer_of(piece).is(machine::Kind::nil); --ended, piece = outer_of(piece))
    staticizing.add(format_in(outer_of(piece)), *counters_of(piece).after, staticized);
}

}  // namespace

void Picture::add_insertion(Staticizing& staticizing, StaticInsertion& staticized) const {
  staticizing.add(format, written->insertion, staticized);
  add_endings(staticizing, piece, pieces_ended, staticized);
}

Value CurrentFormat::course() const { return local_.is_defined() ? local_ : f_.field(FileField::format); }

// RR 10.3.5.k: the name for the format has the format's scope.
void CurrentFormat::associate(Value format) {
  Elaboration& m = f_.c.m;
  if (local_.is_defined()) perform_to_next_pattern();
  Block* const block = m.heap().allocate(2, machine::scope_of(format));
  block->origin = f_.c.at.begin;
  block->cells()[0] = format;
  Value const made = Value::name(block, 0);
  begin_again(m, made);
  if (f_.features.local_formats) {
    local_ = made;
    return;
  }
  if (machine::is_newer(format, f_.name.block()->scope))
    breach_of_scope(m, format, format_scope, f_.c.at,
                    "the format is newer in scope than its file; use a local copy of the file",
                    {note_on_scope(m, format, "the format"), note_on_scope(m, f_.name, "the file")});
  if (!course().is(machine::Kind::nil)) perform_to_next_pattern();
  machine::make_refer(m.heap(), f_.subname(FileField::format), made);
}

Value CurrentFormat::required_course() {
  f_.linkage();
  Value const current = course();
  if (current.is(machine::Kind::nil))
    undefined(has_format, f_.c.at, "a value is transput before the file has a format");
  if (!innermost_of(current).is_defined())
    undefined(format_kept, f_.c.at, "the format is used while one of its collections is being entered");
  return current;
}

// RR 10.3.5.b, 10.3.4.1.1.gg. With a local format, one that the event routine provides has been left on the file.
void CurrentFormat::mend_format_end() {
  Value const before = f_.field(FileField::format);
  bool const mended = f_.mended(FileField::format_mended);
  if (f_.field(FileField::format).block() != before.block() && mended) local_ = {};
  if (!mended) return begin_again(f_.c.m, required_course());
  if (innermost_of(required_course()).is(machine::Kind::nil))
    undefined(format_mended, f_.c.at,
              "the event routine for the end of the format yields true, but gave no new format");
}

// RR 10.3.5.b for a pack of collections, and 10.3.5.j for a format-pattern.
void CurrentFormat::enter(Value course, Value piece, ast::Collection const& collection) {
  Calling const& c = f_.c;
  Value format = format_in(piece);
  innermost_of(course) = Value::undefined();
  Staticizing staticizing(c);
  StaticInsertion insertion;
  Piece inner{nullptr, nullptr, 1};
  if (auto const* const pack = std::get_if<ast::CollectionPack>(&collection.form)) {
    inner = {&pack->collections, &pack->after};
    staticizing.add(format, pack->before, insertion);
    staticizing.add(format, pack->replicator, inner.count);
  } else {
    auto const& pattern = std::get<ast::Picture>(collection.form);
    inner.after = &pattern.insertion;
    staticizing.add(format, pattern.frames.front().insertion, insertion);
    staticizing.add_unit(format, pattern.units.front(), [&](Value yield) {
      format = yield;
      inner.collections = collections_of(c.m, format);
    });
  }
  staticizing.call();
  if (this->course().block() != course.block())
    undefined(format_kept, c.at, "the file is given another format while a collection of this one is being entered");
  perform(formatting_, insertion);
  if (inner.count > 0) {
    innermost_of(course) = new_piece(c.m, format, piece, inner, course.block()->scope);
    return;
  }
  // RR 10.3.4.1.1.dd, gg: the collection is repeated no times.
  insertion.clear();
  staticizing.add(format, *inner.after, insertion);
  add_endings(staticizing, piece, step_on(course, piece), insertion);
  staticizing.call();
  perform(formatting_, insertion);
}

// Deals with one collection of a course that is not exhausted. Gives it if it has a pattern, and then steps past it
// only if `takes_pattern`.
std::optional<Picture> CurrentFormat::advance(Value course, bool takes_pattern) {
  Value const piece = innermost_of(course);
  Piece const& counters = counters_of(piece);
  ast::Collection const& collection = (*counters.collections)[counters.current];
  auto const* const written = std::get_if<ast::Picture>(&collection.form);
  if (written == nullptr || written->type == Type::format) {
    enter(course, piece, collection);
    return std::nullopt;
  }
  bool const has_pattern = written->type != Type::none;
  Picture const picture{written, format_in(piece), piece, takes_pattern || !has_pattern ? step_on(course, piece) : 0};
  if (has_pattern) return picture;
  Staticizing staticizing(f_.c);
  StaticInsertion insertion;
  picture.add_insertion(staticizing, insertion);
  staticizing.call();
  perform(formatting_, insertion);
  return std::nullopt;
}

// RR 10.3.5.b
Picture CurrentFormat::next_picture() {
  while (true) {
    f_.c.m.step(f_.c.at);
    Value const current = required_course();
    if (innermost_of(current).is(machine::Kind::nil))
      mend_format_end();
    else if (std::optional<Picture> const picture = advance(current, true))
      return *picture;
  }
}

// The feature trailing-insertions
void CurrentFormat::perform_to_next_pattern() {
  if (!f_.features.trailing_insertions) return;
  while (!course().is(machine::Kind::nil) && innermost_of(course()).is(machine::Kind::name)) {
    f_.c.m.step(f_.c.at);
    if (!advance(course(), false)) continue;
    f_.mended(FileField::format_error_mended);
    return;
  }
}

// A local format stays with the file if its scope allows.
void CurrentFormat::finish() {
  perform_to_next_pattern();
  if (!local_.is_defined()) return;
  bool const stays = !machine::is_newer(local_, f_.name.block()->scope);
  machine::make_refer(f_.c.m.heap(), f_.subname(FileField::format), stays ? local_ : Value::nil());
}

}  // namespace elab::algol68
