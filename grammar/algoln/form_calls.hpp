// ALGOL N 2.3: from a run of secondaries and marks to form calls. A "place" is an index into the run. Nothing here
// recurses, so a run may have any length.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "grammar/algoln/ast.hpp"
#include "grammar/algoln/priorities.hpp"
#include "support/text/sources.hpp"

namespace elab::algoln {

struct Extent {
  std::size_t begin = 0;
  std::size_t end = 0;
};

struct Operand {
  enum class Kind : std::uint8_t { empty, secondary, form_call };
  Kind kind = Kind::empty;
  std::size_t index = 0;  // the place of a secondary, or the number of a call
};

struct FormCall {
  std::vector<std::size_t> marks;  // their places
  std::vector<Operand> operands;   // one more than the marks
  Priorities::Vertex first_mark = 0;
  Priorities::Vertex last_mark = 0;
  Extent extent;
  // The calls whose marks stand just outside the extent and compete for its outer operands.
  std::optional<std::size_t> before;
  std::optional<std::size_t> after;
};

// The calls that R4 has to group: those of the whole run, or those between two marks of one call.
struct Sequence {
  std::vector<std::size_t> calls;
  Extent extent;
  Operand root;
};

struct Grouping {
  std::vector<FormCall> calls;     // numbered from left to right by their first marks
  std::vector<std::size_t> order;  // each call after its operands, so the last is the whole run
  std::vector<Sequence> sequences;
  // If there are any, these marks begin no call or are not completed to one, and the rest is void.
  std::vector<std::size_t> unmatched;
};

// `marks` has the declaration of each mark at its place, and nothing at that of a secondary.
Grouping group(std::vector<std::optional<Priorities::Vertex>> const& marks, Priorities const& priorities);

// A stretch of a run on one line, with parentheses around each of `calls` but the stretch itself. A long secondary is
// shortened.
std::string with_parentheses(ast::Expression const& expression, Extent stretch, std::vector<Extent> const& calls,
                             Sources const& sources);

}  // namespace elab::algoln
