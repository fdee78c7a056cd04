// A legal program, with each name identified. An abstractor or a concretizer changes only a type, so it has no form.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <map>
#include <string>
#include <variant>
#include <vector>

#include "semantics/elan/types.hpp"
#include "support/text/span.hpp"

namespace elab::elan::checked {

struct Unit;

struct Object {
  std::string name;
  Span span;
  Type const* type = nullptr;
  Access access = Access::constant;
  bool is_parameter = false;
  bool is_local = false;  // to a routine; the objects of all packets share one locale
  std::uint32_t cell = 0;
};

// What a terminator can leave: a refinement or a routine.
struct Algorithm {
  std::string name;
  Span span;
  Unit* unit = nullptr;  // null for a routine of the library, or one whose body is external
};

struct Routine : Algorithm {
  Type const* type = nullptr;
  std::uint32_t number = 0;           // its place in the Program. The library's come first, in their order
  std::vector<Object const*> locale;  // the parameters first
};

struct Nil {};
struct IntDenotation {
  std::int64_t value;
};
struct RealDenotation {
  double value;
};
struct BoolDenotation {
  bool value;
};
struct TextDenotation {
  std::size_t number;
};

struct ObjectName {
  Object const* object;
};
struct ProcedureName {
  Routine const* routine;
};
struct Invocation {
  Algorithm const* refinement;
};

// Also a formula. It has either the routine or a primary that yields one.
struct Call {
  Routine const* routine;
  Unit* primary;
  std::vector<Unit*> parameters;
};

struct Assignment {
  Unit* destination;
  Unit* source;
};

// A subscription, or a selection, whose subscript is then the number of the field.
struct Component {
  Unit* primary;
  Unit* subscript;
  std::int64_t cardinality;
};

// The coercion from VAR to CONST.
struct Consting {
  Unit* variable;
};

struct NilTest {
  Unit* operand;
};

struct Terminator {
  Algorithm const* algorithm;
  Unit* result;  // an empty paragraph if there is no WITH
};

struct Display {
  std::vector<Unit*> elements;
};

struct Paragraph {
  std::vector<Unit*> units;
};

// In both choices the last paragraph is the ELSE or OTHERWISE part, and is empty if that is left out.
struct ConditionalChoice {
  std::vector<Unit*> conditions;
  std::vector<Unit*> paragraphs;
};

struct NumericalChoice {
  Unit* expression;
  std::map<std::int64_t, std::size_t> labels;
  std::vector<Unit*> paragraphs;
};

// A part that is left out is null.
struct Repetition {
  Unit* variable = nullptr;
  Unit* from = nullptr;
  Unit* limit = nullptr;
  std::int64_t step = 1;
  Unit* while_condition = nullptr;
  Unit* paragraph = nullptr;
  Unit* until_condition = nullptr;
};

struct ObjectDeclaration {
  Object const* object;
  Unit* initialization;
};

using Form = std::variant<Paragraph, Nil, IntDenotation, RealDenotation, BoolDenotation, TextDenotation, ObjectName,
                          ProcedureName, Invocation, Call, Assignment, Component, Consting, NilTest, Terminator,
                          Display, ConditionalChoice, NumericalChoice, Repetition, ObjectDeclaration>;

struct Unit {
  Span span;
  Type const* type;
  Access access;
  Form form;
};

struct Program {
  std::vector<Unit const*> packets;  // each is its bottom-up-part and then its root
  std::vector<Object const*> locale;
  std::vector<std::string> texts;
  std::deque<Routine> routines;

  Types types;
  std::deque<Unit> units;
  std::deque<Object> objects;
  std::deque<Algorithm> refinements;
};

}  // namespace elab::elan::checked
