// RR 10.3.5.c to i: staticizing the parts of a format, and performing insertions.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "grammar/algol68/format_ast.hpp"
#include "reference-interp/algol68/transput/files.hpp"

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

// RR 10.3.4.1.1.dd: routines of formats that are to be called collaterally. What each is added with is filled in by
// `call`, and must stay in its place until then.
class Staticizing {
 public:
  explicit Staticizing(Calling const& c) : c_(c) {}

  void add_unit(Value format, std::size_t unit, std::function<void(Value)> take_yield);
  // RR 10.3.4.1.2.c
  void add(Value format, ast::Replicator const& replicator, std::int64_t& replication);
  // RR 10.3.5.d: appends to `staticized`.
  void add(Value format, ast::Insertion const& insertion, StaticInsertion& staticized);
  // RR 10.3.5.f
  void add(Value format, std::vector<ast::Frame> const& frames, std::vector<StaticFrame>& staticized);

  void call();

 private:
  struct Pending {
    Value format;
    std::size_t unit;
    std::function<void(Value)> take_yield;
  };

  Calling const& c_;
  std::vector<Pending> pending_;
};

// The same for one insertion alone.
StaticInsertion staticized(Calling const& c, Value format, ast::Insertion const& insertion);

// RR 10.3.5.g, h. If it is `blanked`, a space is written for each character of its literals.
void perform(Formatting const& formatting, StaticInsertion const& insertion, bool blanked = false);

}  // namespace elab::algol68
