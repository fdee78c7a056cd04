// The syntax tree, in which form calls are not yet grouped: that takes the declarations of the marks (ALGOL N 2.3).
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "grammar/box.hpp"
#include "support/text/span.hpp"

namespace elab::algoln::ast {

struct Syllable {
  std::string text;
  Span span;
};

struct Element;

// A run of secondaries and marks. It is empty where an expression is left out.
struct Expression {
  std::vector<Element> run;
  Span span;
};

struct Field {
  Syllable selector;
  Expression expression;
};

// ALGOL N 2.2.1
struct VariableDeclaration {
  Syllable variable;
  Expression expression;
};
struct FormDeclaration {
  Expression form;
  Expression expression;
};
struct Priority {
  bool is_present = false;
  bool is_for_all = false;
  std::vector<Syllable> marks;
};
struct MarkDeclaration {
  Syllable mark;
  Priority left;
  Priority right;
};
struct Declaration {
  std::variant<VariableDeclaration, FormDeclaration, MarkDeclaration> form;
  Span span;
};
struct Item {
  std::vector<Syllable> labels;
  Expression expression;
  Span span;
};
struct Block {
  std::vector<Declaration> declarations;
  std::vector<Item> items;
};

// ALGOL N 2.5.4
struct Mark {
  std::string spelling;
};
struct Variable {
  std::string identifier;
};
struct GoToStatement {
  Syllable label;
};
struct DummyStatement {};
struct CodeCall {
  std::vector<Field> fields;
  Box<Element> typifier;
  Syllable body;
};
struct ClosedExpression {
  Expression expression;
  bool is_bracketed = true;  // a form call needs no brackets as the typifier before "by", or as an array's element
};
struct ArrayElement {
  Box<Element> array;
  Expression subscript;
};
struct StructureElement {
  Box<Element> structure;
  Syllable selector;
};
struct ProcedureCall {
  Box<Element> procedure;
  std::vector<Expression> arguments;
};

enum class Plain : std::uint8_t { effect, real, bits, string, reference };
enum class Modifier : std::uint8_t { none, grid, precision, exact, varying };
struct PlainNotation {
  Plain type = Plain::effect;
  Modifier modifier = Modifier::none;
  std::vector<Expression> parts;  // of the modifier: three for a grid, and otherwise one
  std::optional<Syllable> literal;
};
struct ArrayNotation {
  std::vector<Expression> bounds;  // two or none
  Box<Element> element;
};
struct ArrayEnumeration {
  std::vector<Expression> elements;
};
struct StructureNotation {
  std::vector<Field> fields;
};
struct ProcedureDonor {
  std::vector<Syllable> variables;
  Expression body;
  Span span;
};
struct ProcedureNotation {
  std::vector<Expression> typifiers;
  Box<Element> result;
  std::optional<ProcedureDonor> donor;
};

// A mark or a secondary.
struct Element {
  std::variant<DummyStatement, Mark, Variable, GoToStatement, CodeCall, ClosedExpression, Block, ArrayElement,
               StructureElement, ProcedureCall, PlainNotation, ArrayNotation, ArrayEnumeration, StructureNotation,
               ProcedureNotation>
      form;
  Span span;

  [[nodiscard]] Mark const* mark() const { return std::get_if<Mark>(&form); }
};

}  // namespace elab::algoln::ast
