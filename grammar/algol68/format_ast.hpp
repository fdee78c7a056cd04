// RR 10.3.4.1.1: the collections of a format-text. A unit is given by its place in FormatText::units.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "support/text/span.hpp"

namespace elab::algol68::ast {

// An empty replicator is 1. A numeral of more than nine digits is given as a unit, since it may exceed max int.
struct Replicator {
  int fixed = 1;
  std::optional<std::size_t> unit;
};

// One replicated string-denotation or alignment-code ('k', 'x', 'y', 'l', 'p' or 'q').
struct InsertionItem {
  Replicator replicator;
  std::variant<std::string, char> inserted;
};
using Insertion = std::vector<InsertionItem>;

// The marker is as written. The replicator of an 'r' frame is its radix.
struct Frame {
  Insertion insertion;
  Replicator replicator;
  bool suppressed = false;
  char marker = ' ';
};

// A choice-, format- or general-pattern has one frame, which holds its insertion and its letter.
struct Picture {
  enum class Type : std::uint8_t {
    none,
    integral,
    real,
    boolean,
    complex,
    string,
    bits,
    integral_choice,
    boolean_choice,
    format,
    general,
    engineering,  // the feature h-patterns: as a general-pattern
    c_style       // the feature c-patterns: a frame for "%", each flag, the width (w), the precision (p) and the letter
  };
  Type type = Type::none;
  std::vector<Frame> frames;
  std::vector<Insertion> choices;  // the literals of a choice-pattern
  std::vector<std::size_t> units;  // a format-pattern's clause, or a general-pattern's specifications
  Insertion insertion;             // after the pattern
};

struct Collection;
struct CollectionPack {
  Insertion before;
  Replicator replicator;
  std::vector<Collection> collections;
  Insertion after;
};
struct Collection {
  std::variant<Picture, CollectionPack> form;
  Span span;
};

struct Format {
  std::vector<Collection> collections;
};

}  // namespace elab::algol68::ast
