// Marks and their priorities, and form calls with no more brackets than those need. This shares no code with the
// checker, so each tests the other's reading of ALGOL N 2.2.4 and R4.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace elab::property_tests::algoln {

enum class MarkClass : std::uint8_t { independent, initial, connecting, terminal };

struct Priority {
  bool is_for_all = false;
  std::vector<std::string> marks;
};

struct Mark {
  std::string name;
  MarkClass mark_class = MarkClass::independent;
  int depth = 0;  // of its block; the standard marks have 0
  Priority left;
  Priority right;
  bool is_ready = true;  // a mark may be used anywhere in its block
};

// ALGOL N E.3
std::vector<Mark> const& standard_marks();
bool is_standard(std::string const& mark);

std::string declaration_of(Mark const& mark);

// The class that a form with `count` marks needs of its nth.
MarkClass class_at(std::size_t n, std::size_t count);

// The text of an expression, with what decides whether it needs brackets where it is put.
struct Phrase {
  enum class Layer : std::uint8_t {
    primary,
    open_primary,  // which a suffix could run into
    secondary,
    form_call,
  };

  std::string text;
  Layer layer = Layer::primary;
  // The first and last marks of the calls that are in no brackets, and not between the marks of another.
  std::vector<std::pair<Mark const*, Mark const*>> calls;

  [[nodiscard]] Phrase closed() const;
  [[nodiscard]] std::string as_primary() const;
  [[nodiscard]] Phrase with_suffix(std::string const& suffix) const;
};

// There is one operand more than there are marks. R4 admits no other grouping of the text.
Phrase form_call(std::vector<Mark const*> const& marks, std::vector<std::optional<Phrase>> operands);

}  // namespace elab::property_tests::algoln
