// A legal program, in its own shape: each unit has its mode, each coercion is a unit, and each applied indicator knows
// the property that it identifies.
#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <string>
#include <vector>

#include "grammar/algol68/ast.hpp"
#include "semantics/algol68/modes.hpp"
#include "support/text/span.hpp"

namespace elab::algol68::checked {

struct Range;

// RR 4.8.1.E: what a defining-indicator adds to its range.
struct Property {
  enum class Kind : std::uint8_t { identifier, label, indication, operation, priority };

  Kind kind = Kind::identifier;
  std::string indicator;
  Span span;                   // nowhere for `stop`, and for the letter aleph of an invisible for-part
  Mode const* mode = nullptr;  // of an identifier or operator
  Range const* range = nullptr;
  std::uint32_t place = 0;   // among the properties of the range
  bool is_variable = false;  // it is defined by a variable-definition whose sample-generator is local
  // Of a label, the phrase that it stands before. Of a mode-indication, its place in Program::mode_definitions.
  std::uint32_t construct = 0;

  [[nodiscard]] bool is_priority_or_label() const { return kind == Kind::priority || kind == Kind::label; }
};

// What an environ is established according to (RR 3.2.2.b), which is `absent` around parameters, operands or bounds.
struct Range {
  enum class Kind : std::uint8_t { establishing_clause, declarative, for_part, specification, absent };

  std::uint32_t number = 0;
  Kind kind = Kind::absent;
  Span span;
  Range const* around = nullptr;
  std::vector<Property const*> properties;
  bool has_prelude = false;  // whose declarations are pseudo-comments, and are not among those properties
};

// The ranges outside a construct whose properties it applies, apart from in formal- or virtual-declarers (RR 7.2.2.c).
using AppliedRanges = std::vector<Range const*>;

enum class Form : std::uint8_t {
  serial_clause,
  enquiry_clause,
  collateral_clause,
  choice_clause,
  loop_clause,
  declaration,
  identity_declaration,
  variable_declaration,
  operation_declaration,
  assignation,
  identity_relation,
  generator,
  nihil,
  selection,
  slice,
  routine_text,
  formula,
  call,
  jump,
  cast,
  skip,
  identifier,
  standard_indicator,
  denotation,
  format_text,
  dereferencing,
  deproceduring,
  uniting,
  widening,
  rowing,
  voiding,
  conditional_function,
  assertion,
  access_clause,
  formal_hole,
};

struct Unit {
  Unit() = default;
  Unit(Unit const&) = delete;
  Unit& operator=(Unit const&) = delete;
  virtual ~Unit() = default;

  template <class T>
  [[nodiscard]] T const& as() const {
    return static_cast<T const&>(*this);
  }
  template <class T>
  [[nodiscard]] T& as() {
    return static_cast<T&>(*this);
  }

  Form form = Form::skip;
  Span span;
  // While a program is being judged, a clause or hip has none until its context gives it one.
  Mode const* mode = nullptr;
};

// RR 3.2. Mode- and priority-declarations involve no action and are left out.
struct Phrase {
  Unit* unit = nullptr;
  bool completes = false;  // it is the last, or EXIT follows
};
// A serial-clause, or an enquiry-clause, whose range reaches over the rest of its choice- or loop-clause.
struct SerialClause : Unit {
  Range const* range = nullptr;
  std::vector<Phrase> series;
};

// RR 3.3. Also the COMMON-declarations that one declaration joins (4.1.2).
struct CollateralClause : Unit {
  std::vector<Unit*> units;
  bool parallel = false;
};

// RR 3.4
struct CasePart {
  Unit* unit = nullptr;
  Mode const* specified = nullptr;
  Range const* range = nullptr;  // of the specification
};
struct ChoiceClause : Unit {
  enum class Using : std::uint8_t { boolean, integral, united };
  Using choice = Using::boolean;
  Range const* range = nullptr;  // of the enquiry-clause
  Unit* enquiry = nullptr;
  std::vector<CasePart> in_parts;
  Unit* out_part = nullptr;  // a skip if it was left out
};

// RR 3.5. Any part but the do-part may be null.
struct LoopClause : Unit {
  Unit* from = nullptr;
  Unit* by = nullptr;
  Unit* to = nullptr;
  bool downto = false;
  Range const* for_range = nullptr;  // never null either
  Range const* while_range = nullptr;
  Unit* while_part = nullptr;
  Unit* do_part = nullptr;
  bool until = false;  // the do-part yields whether to stop
};

// RR 4.6. An actual STOWED declarer. Any other needs no elaboration, and there is null in its place.
struct Declarer {
  enum class Kind : std::uint8_t { structure, rows, flexible, indication };
  struct Rower {
    Unit* lower = nullptr;  // null for 1
    Unit* upper = nullptr;
  };
  struct Portrayer {
    Declarer const* declarer = nullptr;
    std::size_t selectors = 0;
  };

  Kind kind = Kind::rows;
  Span span;
  Mode const* mode = nullptr;
  Range const* range = nullptr;
  bool has_bounds = false;  // in it, or in the declarers of the indications that it applies
  std::vector<Portrayer> portrayers;
  std::vector<Rower> rowers;
  Declarer const* declarer = nullptr;  // after the rower or FLEX
  Property const* indication = nullptr;
};

// RR 4.2
struct ModeDefinition {
  Declarer const* declarer = nullptr;
  AppliedRanges applied;
};

// RR 4.4, 4.5
struct Definition {
  Property const* property = nullptr;
  Unit* source = nullptr;
};
// An identity- or operation-declaration.
struct CommonDeclaration : Unit {
  std::vector<Definition> definitions;
};
struct VariableDeclaration : CommonDeclaration {
  ast::Leap leap = ast::Leap::local;
  Declarer const* declarer = nullptr;
};

// RR 5.2
struct Assignation : Unit {
  Unit* destination = nullptr;
  Unit* source = nullptr;
};
struct IdentityRelation : Unit {
  Unit* left = nullptr;
  Unit* right = nullptr;
  bool negated = false;
};
struct Generator : Unit {
  ast::Leap leap = ast::Leap::local;
  Declarer const* declarer = nullptr;
  Range const* nest = nullptr;  // the smallest range that it stands in
};

// RR 5.3
struct Selection : Unit {
  Unit* secondary = nullptr;
  Mode const* structure = nullptr;
  std::size_t field = 0;
};
struct Trimscript {
  Unit* lower = nullptr;  // or the subscript
  Unit* upper = nullptr;
  Unit* at = nullptr;
  bool is_subscript = false;
  bool is_trimmer = false;
};
struct Slice : Unit {
  Unit* primary = nullptr;
  std::vector<Trimscript> trimscripts;
};

// RR 5.4
struct RoutineText : Unit {
  std::uint32_t number = 0;
  Range const* range = nullptr;
  Unit* unit = nullptr;
  AppliedRanges applied;
  Property const* ascribed_to = nullptr;  // if it is the source of a definition
};
// A call or a formula. A parameter is null where a partial parametrization leaves it out.
struct Call : Unit {
  Unit* routine = nullptr;
  Range const* range = nullptr;  // of the parameters or operands
  std::vector<Unit*> parameters;
};
struct Jump : Unit {
  Property const* label = nullptr;
};

// An applied identifier, or an operator that the program declares.
struct Identifier : Unit {
  Property const* property = nullptr;
};

// A declaration of the preludes that the program applies. Its source, or the unit of its routine-text, is a
// pseudo-comment: `words` are those that follow the leading "long"s or "short"s, which give `size`.
struct Standard {
  std::uint32_t number = 0;
  std::string indicator;
  Mode const* mode = nullptr;
  std::string words;
  int size = 0;
  bool is_routine_text = false;
};
struct StandardIndicator : Unit {
  Standard const* standard = nullptr;
};

// RR 8, 10.3.4
struct Denotation : Unit {
  ast::Denotation denoted;  // its size is that of the mode
};
struct FormatText : Unit {
  std::uint32_t number = 0;
  std::shared_ptr<ast::Format const> format;
  std::vector<Unit*> units;
  Range const* range = nullptr;  // established around the necessary environ to elaborate any of the units
  AppliedRanges applied;
};

// RR 6; also a cast, and an assertion.
struct Coercion : Unit {
  Unit* unit = nullptr;
};

struct ConditionalFunction : Unit {
  Unit* left = nullptr;
  Unit* right = nullptr;
  bool conjunction = false;
};

struct Program {
  std::string name;    // of its file
  int precision = 0;   // the decimal digits that a pragmat asks of the longest size; 0 if none does
  std::string echoed;  // by its pragmats, before it is elaborated
  // The deviation by which each definition is completed before the next is begun.
  bool has_definitions_in_turn = false;
  Modes modes;
  Unit* user_task = nullptr;  // RR 10.1.1.f, with the label `stop`
  std::vector<std::unique_ptr<Unit>> units;
  std::vector<RoutineText const*> routine_texts;
  std::vector<FormatText const*> format_texts;
  std::deque<Standard> standards;
  std::deque<Range> ranges;
  std::deque<Property> properties;
  std::deque<Declarer> declarers;
  std::deque<ModeDefinition> mode_definitions;
};

}  // namespace elab::algol68::checked
