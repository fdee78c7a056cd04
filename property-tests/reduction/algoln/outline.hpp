// The constructs of an ALGOL N program as stretches of its text, with what a reducer or a mutator needs to know.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "property-tests/reduction/edits.hpp"

namespace elab::property_tests::algoln {

struct Outline {
  struct Part {
    Stretch stretch;
  };
  using List = std::vector<Part>;

  // Each form call is one, as R4 groups it. Brackets are no part of any.
  struct Expression {
    Stretch stretch;
    std::string type;  // as a typifier; empty if a fault leaves it unknown
    bool is_variable = false;
  };
  // A declaration, or an expression of a block with its labels.
  struct Phrase {
    Stretch stretch;
    bool is_declaration = false;
    std::string variable;  // that it declares, as `source`
    Stretch source;
  };
  struct MarkDeclaration {
    Stretch stretch;
    std::string mark;
  };
  struct Procedure {
    Stretch stretch;
    List typifiers;
    Stretch result;
    List variables;  // of its donor
  };
  struct Call {
    Stretch procedure;
    List arguments;
  };

  Stretch whole;
  std::vector<Expression> expressions;  // each just before those within it
  std::vector<std::vector<Phrase>> blocks;
  std::vector<MarkDeclaration> mark_declarations;
  std::vector<Procedure> procedures;
  std::vector<Call> calls;
  std::vector<List> lists;  // of elements, of fields, or of the marks of a priority
  std::vector<Stretch> marks;
  std::vector<Stretch> literals;
  std::vector<Stretch> closed_expressions;

  [[nodiscard]] std::span<Expression const> within(Expression const& expression) const;
};

// Nothing if the text cannot be parsed. It need not be legal.
std::optional<Outline> outline_of(std::string const& text, Profile const& profile);

}  // namespace elab::property_tests::algoln
