#pragma once

#include <cstdint>
#include <vector>

#include "grammar/algol68/format_ast.hpp"
#include "reference-interp/algol68/transput/files.hpp"

// RR 10.3.5.c to i: staticizing the parts of a format, and performing insertions. Replicators are called in the order
// in which they are written.
namespace elab::algol68 {

// One call of putf or getf.
struct Formatting {
  File& file;
  Mood mood;
  Position start;  // of the file, when the call began
};

// RR 10.3.5.c
struct StaticItem {
  std::int64_t replication;
  ast::InsertionItem const* item;
};
using StaticInsertion = std::vector<StaticItem>;

// RR 10.3.5.e. A zero frame of a sign mould has the marker 'u' or 'v' (RR 10.3.4.1.2.f). No replication is negative.
struct StaticFrame {
  StaticInsertion insertion;
  std::int64_t replication;
  bool suppressed;
  char marker;
};

// RR 10.3.4.1.2.c: calls a replicator, or another integral unit, of `format`.
std::int64_t integer_of_unit(Calling const& c, Value format, std::size_t unit);
std::int64_t replication_of(Calling const& c, Value format, ast::Replicator const& replicator);

// RR 10.3.5.d: adds to `staticized`.
void staticize(Calling const& c, Value format, ast::Insertion const& insertion, StaticInsertion& staticized);
// RR 10.3.5.f
std::vector<StaticFrame> staticize(Calling const& c, Value format, std::vector<ast::Frame> const& frames);

// RR 10.3.5.g, h. If it is `blanked`, a space is written for each character of its literals.
void perform(Formatting const& formatting, StaticInsertion const& insertion, bool blanked = false);

}  // namespace elab::algol68
