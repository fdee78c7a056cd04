// A legal program: its form calls are grouped, and each variable, form and label is a place in a locale.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "grammar/algoln/ast.hpp"
#include "semantics/algoln/standard_declarations.hpp"
#include "semantics/algoln/types.hpp"
#include "support/text/span.hpp"

namespace elab::algoln::checked {

// A quantity takes two cells, for its value and its mode. A parameter takes one.
inline constexpr std::uint32_t cells_of_quantity = 2;

// What one elaboration of a block or one call of a procedure holds. One that would hold nothing has no environ.
struct Locale {
  struct Entry {
    std::string name;  // a variable, or an operator form
    Type const* type = nullptr;
    Span span;
    std::uint32_t cell = 0;
  };
  Span span;
  std::uint32_t number = 0;
  std::vector<Entry> entries;  // in the order of their declarations
  bool has_labels = false;     // then the last cell says whether the block has ended
  std::uint32_t cells = 0;
};

// The comments give the constituents.
enum class Form : std::uint8_t {
  variable,
  parameter,
  go_to_statement,
  dummy_statement,     // or an effect notation
  code_call,           // the fields
  block,               // the expressions of the declarations in `locale`, and then its own
  array_element,       // the array and the subscript
  structure_element,   // the structure
  procedure_call,      // the procedure and the arguments
  form_call,           // the operands
  standard_form_call,  // the operands
  real_notation,       // the parts of the modifier, which are null where they are left out
  text_notation,       // of bits or a string; the same
  reference_notation,
  array_notation,      // the bounds and the element; or, if it has no modifier, the element alone
  array_enumeration,   // the elements
  structure_notation,  // the fields
  procedure_notation,  // the body, if it has a donor
};

struct Expression {
  Form form = Form::dummy_statement;
  StandardForm standard = StandardForm::assignment;
  ast::Modifier modifier = ast::Modifier::none;
  bool has_literal = false;
  std::uint32_t number = 0;  // in the Program
  Span span;                 // of a form call, its first mark
  Span whole;                // and there, all of its text
  Type const* type = nullptr;
  // ALGOL N 2.4: the direct constituents. Typifiers are none, and so they are never elaborated.
  std::vector<Expression const*> constituents;

  // The locale of a block or a procedure notation; or that which has the variable, the form or the label.
  Locale const* locale = nullptr;
  std::uint32_t hops = 0;   // to the latter's environ
  std::uint32_t index = 0;  // a cell; the constituent of its block that a label marks; or a field

  double real = 0;
  std::string text;  // of a literal or a code body, or a label
};

struct Program {
  Types types;
  std::deque<Expression> expressions;
  std::deque<Locale> locales;  // the first is that of the standard variables
  Expression const* root = nullptr;
};

}  // namespace elab::algoln::checked
