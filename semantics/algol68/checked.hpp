#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <string>
#include <vector>

#include "grammar/algol68/ast.hpp"
#include "semantics/algol68/modes.hpp"
#include "support/text/span.hpp"

// A legal program, as the interpreter wants it: each unit has its mode, each coercion that does something is a unit,
// and each applied indicator is a place in a locale.
namespace elab::algol68::checked {

struct Range;

// A property (RR 4.8.1.E) that takes cells in a locale.
struct Access {
  std::string indicator;
  Span span;
  Mode const* mode = nullptr;
  std::uint32_t cell = 0;
  bool is_variable = false;  // the cells hold what its name refers to, and not the name
};

// A label or mode-indication, to which a scene is ascribed (RR 3.2.2.b). That takes no cell.
struct Scene {
  std::string indicator;
  Span span;
  bool is_label = false;
};

// What one kind of environ is established according to (RR 3.2.2.b).
struct Range {
  std::uint32_t number = 0;
  Span span;
  Range const* around = nullptr;  // for a routine-text, the range of its necessary environ
  bool local = false;
  // An environ that has a vacant locale, and is the scope of nothing, cannot be told from the one around it.
  bool established = false;
  std::uint32_t depth = 0;  // of established ranges
  std::uint32_t cells = 0;
  std::vector<Access> accesses;
  std::vector<Scene> scenes;
};

// The environ of `range`, as it is reached from where a construct is elaborated.
struct Reach {
  Range const* range = nullptr;
  std::uint32_t hops = 0;
};

enum class Form : std::uint8_t {
  serial_clause,
  collateral_clause,
  choice_clause,
  loop_clause,
  identity_declaration,
  variable_declaration,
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
  conditional_function,
  assertion,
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

  // Left to the interpreter, which chooses before the run how to elaborate the unit.
  mutable void (*elaborator)() = nullptr;
  mutable void const* datum = nullptr;

  Form form = Form::skip;
  Span span;
  // A voided unit keeps its own mode, since voiding does nothing. While a program is being judged, a clause or hip
  // has none until its context gives it one.
  Mode const* mode = nullptr;
};

// RR 3.2. Mode- and priority-declarations involve no action and are left out.
struct Phrase {
  Unit* unit = nullptr;
  bool completes = false;  // it is the last, or EXIT follows
};
struct Label {
  Range const* range = nullptr;
  std::size_t phrase = 0;
};
struct SerialClause : Unit {
  Range const* range = nullptr;
  std::vector<Phrase> series;
  bool has_labels = false;
};

// RR 3.3. Also the COMMON-declarations that one declaration joins (4.1.2).
struct CollateralClause : Unit {
  std::vector<Unit*> units;
  bool parallel = false;
};

// RR 3.4. The enquiry is a series in `range`, which reaches over the parts too.
struct CasePart {
  Unit* unit = nullptr;
  Mode const* specified = nullptr;
  Range const* range = nullptr;  // if the specification has an identifier
};
struct ChoiceClause : Unit {
  enum class Using : std::uint8_t { boolean, integral, united };
  Using choice = Using::boolean;
  Range const* range = nullptr;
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
  Range const* for_range = nullptr;  // established if there is an identifier
  Range const* while_range = nullptr;
  Unit* while_part = nullptr;
  Unit* do_part = nullptr;
  bool until = false;  // the do-part yields whether to stop
};

// RR 4.6.2. Only an actual STOWED declarer with a row in it needs elaboration; for any other there is null.
struct Declarer {
  enum class Kind : std::uint8_t { structure, rows, indication };
  struct Rower {
    Unit* lower = nullptr;  // null for 1
    Unit* upper = nullptr;
  };
  struct Portrayer {
    Declarer const* declarer = nullptr;
    std::uint32_t width = 0;
    std::size_t selectors = 0;
  };

  Kind kind = Kind::rows;
  Span span;
  Mode const* mode = nullptr;
  Range const* range = nullptr;  // of an outermost declarator
  bool flexible = false;
  std::vector<Rower> rowers;
  Declarer const* element = nullptr;
  std::vector<Portrayer> portrayers;
  Declarer const* const* developed = nullptr;  // the declarer of the indication's definition
  Reach defined_in;
};

// RR 4.4, 4.5. An operation-declaration is elaborated as identity-declarations are.
struct Definition {
  std::uint32_t cell = 0;
  Unit* source = nullptr;
  Span span;
  Mode const* mode = nullptr;  // for a variable, the mode referred to
  bool in_locale = false;      // see Access::is_variable
};
struct IdentityDeclaration : Unit {
  std::vector<Definition> definitions;
};
struct VariableDeclaration : Unit {
  ast::Leap leap = ast::Leap::local;
  Declarer const* declarer = nullptr;
  std::vector<Definition> definitions;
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
  Reach local_environ;
};

// RR 5.3
struct Selection : Unit {
  Unit* secondary = nullptr;
  bool from_name = false;
  bool multiple = false;
  std::uint32_t offset = 0;
  std::uint32_t fields = 0;  // of the field that is selected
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
  bool from_name = false;
  std::vector<Trimscript> trimscripts;
  std::size_t rank = 0;  // of what is left
};

// RR 5.4
struct RoutineText : Unit {
  std::uint32_t number = 0;
  Range const* range = nullptr;
  Unit* unit = nullptr;
  Reach necessary;
};
// A call or a formula. A parameter is null where a partial parametrization leaves it out.
struct Call : Unit {
  Unit* routine = nullptr;
  Range const* range = nullptr;  // of the parameters or operands
  std::vector<Unit*> parameters;
};
struct Jump : Unit {
  Label const* label = nullptr;
  Reach reach;
  bool direct = false;  // only serial-, choice- and loop-clauses stand between it and its label's series
};

// An applied identifier, or an operator that the program declares.
struct Identifier : Unit {
  Reach reach;
  std::uint32_t cell = 0;
  bool is_variable = false;
  std::string indicator;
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
  Reach necessary;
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
  std::string name;   // of its file
  int precision = 0;  // the decimal digits that a pragmat asks of the longest size; 0 if none does
  Modes modes;
  Unit* user_task = nullptr;  // RR 10.1.1.f, with the label `stop`
  std::vector<std::unique_ptr<Unit>> units;
  std::vector<RoutineText const*> routine_texts;
  std::vector<FormatText const*> format_texts;
  std::deque<Standard> standards;
  std::deque<Range> ranges;
  std::deque<Label> labels;
  std::deque<Declarer> declarers;
  std::deque<Declarer const*> mode_definitions;
};

}  // namespace elab::algol68::checked
