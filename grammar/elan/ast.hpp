// The syntax tree of an Elan-1 program. Its parts have the names of the syntax diagrams.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <variant>
#include <vector>

#include "grammar/box.hpp"
#include "support/text/span.hpp"

namespace elab::elan::ast {

// Also a bold name, an operator, or the number that a cardinality or a label may be. It is empty if it is left out.
struct Name {
  std::string text;  // without spaces
  std::string spelling;
  Span span;

  explicit operator bool() const { return !text.empty(); }
};

enum class Access : std::uint8_t { constant, variable };

struct Group;

struct Declarer {
  enum class Form : std::uint8_t { named, row, structure, procedure, internal };
  Span span;
  Form form = Form::named;
  Name name;                  // of the type, or a row's cardinality, or the text after INTERNAL
  Box<Declarer> inner;        // of a row's elements, or of a procedure's result
  std::vector<Group> groups;  // fields or virtual parameters
};

// Fields or parameters that share a declarer. Virtual parameters have no names.
struct Group {
  Declarer declarer;
  Access access = Access::constant;
  std::vector<Name> names;
};

struct Unit;

struct Paragraph {
  Span span;
  std::vector<Unit> units;
};

struct Denoter {
  enum class Form : std::uint8_t { integer, real, boolean, text };
  Form form = Form::integer;
  std::string text;
};

struct Nil {};

// An expression stays flat, so that its length costs no depth.
struct Operand;
struct Formula {
  std::vector<Operand> operands;
};

struct Call {
  Box<Unit> primary;
  std::vector<Unit> parameters;
};

// An actual-parameter that names a procedure.
struct ProcedureName {
  Box<Declarer> declarer;
  Name name;
};

struct Subscription {
  Box<Unit> primary;
  Box<Unit> subscript;
};

struct Selection {
  Box<Unit> primary;
  Name field;
};

struct Abstractor {
  Name type;
  Box<Unit> operand;
};

struct Concretizer {
  Box<Unit> operand;
};

struct Terminator {
  Name algorithm;
  Box<Unit> result;
};

struct Display {
  std::vector<Unit> elements;
};

// A condition or some labels, with the paragraph that they choose. ELSE and OTHERWISE have neither.
struct Branch {
  Box<Unit> condition;
  std::vector<Name> labels;
  Paragraph paragraph;
};

struct ConditionalChoice {
  std::vector<Branch> branches;
};

struct NumericalChoice {
  Box<Unit> expression;
  std::vector<Branch> branches;
};

struct Repetition {
  Name variable;
  Box<Unit> from;
  Box<Unit> limit;
  bool is_downward = false;
  Box<Unit> while_condition;
  Paragraph paragraph;
  Box<Unit> until_condition;
};

// A name that is declared, with the expression or the declarer that follows it.
struct Definition {
  Name name;
  Box<Unit> value;
  Box<Declarer> declarer;
};

struct ObjectDeclaration {
  Box<Declarer> declarer;
  Access access = Access::constant;
  std::vector<Definition> definitions;
};

struct SynonymDeclaration {
  std::vector<Definition> definitions;
};

// A Paragraph is here one in parentheses.
struct Unit {
  Span span;
  std::variant<Nil, Denoter, Name, Formula, Call, ProcedureName, Subscription, Selection, Abstractor, Concretizer,
               Terminator, Display, Paragraph, ConditionalChoice, NumericalChoice, Repetition, ObjectDeclaration,
               SynonymDeclaration>
      form;
};

struct Operand {
  Name dyadic;  // the operator before it
  std::vector<Name> monadic;
  Unit primary;
};

// A root that is a paragraph has no name.
struct Refinement {
  Span span;
  Name name;
  Paragraph paragraph;
};

// The root, and then the top-down-part.
struct Body {
  std::vector<Refinement> refinements;
  bool is_external = false;
};

struct RoutineHead {
  Box<Declarer> result;
  Name name;
  bool is_operator = false;
  std::vector<Group> parameters;
};

// A procedure-declaration or an operator-declaration.
struct RoutineDeclaration {
  RoutineHead head;
  Body body;
  Name tail;
};

struct TypeDeclaration {
  std::vector<Definition> definitions;
};

// USES, or USES_LIBRARY, which names no packet.
struct Import {
  std::vector<Name> packets;
};

// Of the bottom-up-part. A Unit is here a synonym-declaration or, by an extension, an object-declaration.
struct Declaration {
  Span span;
  std::variant<Unit, RoutineDeclaration, TypeDeclaration, Import> form;
};
using BottomUpPart = std::vector<Declaration>;

// The main-packet has no name.
struct Packet {
  Span span;
  Name name;
  std::vector<Name> exports;
  BottomUpPart bottom_up_part;
  Body body;
  Name tail;
};

// The main-packet is the last.
struct Program {
  std::vector<Packet> packets;
};

// Visits the units of the paragraph and all the units within them, each before its own parts.
void for_each_unit(Paragraph const& paragraph, std::function<void(Unit const&)> const& visit);
void for_each_unit(Unit const& unit, std::function<void(Unit const&)> const& visit);

}  // namespace elab::elan::ast
