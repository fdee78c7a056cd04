// How one language writes each construct of an algorithm, as patterns for `fill`.
#pragma once

#include <string_view>

#include "support/findings/language.hpp"

namespace elab::property_tests::algorithms {

// The comments give the pieces of each pattern. Alternatives, which all mean the same, have "¦" between them.
struct Dialect {
  std::string_view program;  // routines, variables, statements, refinements
  std::string_view integer_type, truth_type, text_type;
  std::string_view row_type, record_type;        // name, length, element; name, first field, second field
  std::string_view row_name, record_name;        // the same pieces, for what stands for the type
  std::string_view row_display, record_display;  // type, elements; type, first field, second field
  std::string_view subscription, selection;      // row, subscript; record, selector
  std::string_view variable;                     // type, name, value

  std::string_view yes, no, negation, conjunction, disjunction, unequal;
  std::string_view remainder, quotient, absolute, length;
  std::string_view choice;  // condition, value, other value

  std::string_view value_parameter, name_parameter;  // type, name
  std::string_view parameter_copy;                   // name; for a language that passes parameters by name
  // Name, parameters, their names, type, locals, body, refinements. An operator has two integral parameters.
  std::string_view function, action, operator_;
  std::string_view formula;  // operator, operands
  // A function that applies a function of an integer twice, by its name; and its call: name, function, integer.
  std::string_view twice, twice_call;

  std::string_view nothing, print_integer, print_text;
  std::string_view conditional, alternative;    // condition, statements; and other statements
  std::string_view numerical_choice;            // a number from 0 to 2, and statements for each
  std::string_view upward_loop, downward_loop;  // counter, limit, statements
  std::string_view counted_while;               // counter, condition, statements
  // Name, statements, condition, statements that are skipped if it holds. A language with refinements defines one.
  std::string_view exit, exit_refinement;
  std::string_view refined, refinement;  // name, what it stands for
};

Dialect const& dialect_of(Language language);

}  // namespace elab::property_tests::algorithms
