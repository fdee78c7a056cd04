// A trace, as plain data. docs/trace.md says what each part means.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reference-interp/machine/value.hpp"
#include "support/text/span.hpp"

namespace elab::trace {

// What a name refers into, or the environ of a routine.
struct Target {
  std::string box;
  std::optional<std::size_t> row;
  machine::Scope scope = 0;
};

struct Shown {
  std::string text;
  std::vector<Target> targets;
};

// An environ, such as E3, or a variable that is in no locale, such as V1.
struct Box {
  struct Row {
    std::string indicator;
    std::string mode;
    bool is_variable = false;  // the value is the one that its name refers to
    Shown value;
  };

  std::string id;
  bool is_environ = false;
  Span at;
  machine::Scope scope = 0;
  bool is_local = false;
  bool is_left = false;
  std::string around;
  std::vector<Row> rows;
  std::string routine;
};

struct Event {
  enum class Kind : std::uint8_t { step, yield, establish, leave, ascribe, assign, output, undefined };

  Kind kind = Kind::step;
  Span at;
  std::string paragraph;
  std::string text;  // the construct, the indicator, the output or the finding's message
  std::uint32_t depth = 0;
  std::uint64_t branch = 0;
  std::string in;  // the environ
  bool is_phrase = false;
  std::optional<Shown> value;
  std::optional<Shown> destination;
  std::optional<Shown> referred;  // by the name of a variable, when that is ascribed
  std::optional<Box> established;
  std::vector<Box> picture;  // once it has taken place; only if that was asked for
};

std::string_view name_of(Event::Kind kind);

}  // namespace elab::trace
