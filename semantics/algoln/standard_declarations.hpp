// ALGOL N E.4: the standard variables and forms, which are the project's own. The marks are in standard_marks.aln.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "semantics/algoln/types.hpp"

namespace elab::algoln {

// Each is a procedure (real) real.
inline constexpr std::array<std::string_view, 8> standard_variables{"abs", "floor", "sqrt", "exp",
                                                                    "ln",  "sin",   "cos",  "arctan"};

enum class StandardForm : std::uint8_t {
  assignment,
  if_then_else,
  if_do,
  while_do,
  for_do,
  sum,
  difference,
  product,
  quotient,
  power,
  div,
  mod,
  plus,
  minus,
  concatenation,
  equal,
  unequal,
  less,
  at_most,
  greater,
  at_least,
  conjunction,
  disjunction,
  negation,
  ref,
  as,
  lwb,
  upb,
  size,
  print,
};

struct StandardDeclaration {
  StandardForm form;
  Type const* result;
};
std::optional<StandardDeclaration> standard_declaration_of(OperatorForm const& form, Types& types);

// The standard operator forms that begin with the mark, where T is any one type.
std::vector<std::string> standard_forms_with(std::string_view first_mark);

}  // namespace elab::algoln
