// The context-free shape of an ALGOL 68 particular-program. Whatever needs modes or priorities is left to semantics/.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "grammar/box.hpp"
#include "support/text/span.hpp"

namespace elab::algol68::ast {

struct Unit;
struct Declarer;
struct Phrase;
struct Format;  // format_ast.hpp

// RR 4.8.1. A tag has no spaces: "newline". A bold word is in capitals, with one space after each SIZE: "LONG REAL".
// An operator symbol is UTF-8, as written. An absent indicator has an empty text.
struct Indicator {
  std::string text;
  Span span;
};

enum class Style : std::uint8_t { brief, bold };
enum class Leap : std::uint8_t { local, heap };

// RR 10.1.3 Step 7; only in the prelude. Its words are separated by single spaces.
struct PseudoComment {
  std::string words;
};

// RR 4.6.1. Whether a declarer is actual, formal or virtual is judged in semantics/, so bounds are read everywhere.

struct ReferenceDeclarator {
  Box<Declarer> referent;
};
struct Portrayer {
  Box<Declarer> declarer;
  std::vector<Indicator> selectors;
};
struct StructureDeclarator {
  std::vector<Portrayer> portrayers;
};
struct FlexibleDeclarator {
  Box<Declarer> rows;
};
struct Rower {
  Box<Unit> lower;
  Box<Unit> upper;
  Span span;
};
struct RowsDeclarator {
  std::vector<Rower> rowers;
  Box<Declarer> element;
};
struct ProcedureDeclarator {
  std::vector<Declarer> parameters;
  Box<Declarer> yield;
};
struct UnionDeclarator {
  std::vector<Declarer> members;
};
struct Declarer {
  // An Indicator is an applied mode-indication, INT and VOID included.
  std::variant<Indicator, ReferenceDeclarator, StructureDeclarator, FlexibleDeclarator, RowsDeclarator,
               ProcedureDeclarator, UnionDeclarator, PseudoComment>
      form;
  Span span;
};

// RR 3.1 to 3.5: clauses.

// A serial- or enquiry-clause. The order of its labels, declarations and completers is judged in semantics/.
struct Series {
  std::vector<Phrase> phrases;
  Span span;
};
struct ClosedClause {
  Style style = Style::brief;
  Series series;
};
// No units make a vacuum.
struct CollateralClause {
  Style style = Style::brief;
  bool parallel = false;
  std::vector<Unit> units;
};
// RR 3.4.1.i; in a case-clause the declarer is absent.
struct CasePart {
  Box<Declarer> declarer;
  Indicator identifier;
  Box<Unit> unit;
};
// RR 3.4.1.b. A brief clause whose in-part is one unit without a specification has a Series.
struct Chooser {
  Series enquiry;
  std::variant<Series, std::vector<CasePart>> in_part;
};
struct ChoiceClause {
  Style style = Style::brief;
  std::vector<Chooser> choosers;  // the first, and one for each ELIF, OUSE or |:
  Box<Series> out_part;
};
struct LoopClause {
  Indicator identifier;
  Box<Unit> from;
  Box<Unit> by;
  Box<Unit> to;
  bool downto = false;  // extension
  Box<Series> while_part;
  Series do_part;          // empty only before an until-part
  Box<Series> until_part;  // extension
};

// RR 5.2 to 5.5: units.

struct Assignation {
  Box<Unit> destination;
  Box<Unit> source;
};
struct IdentityRelation {
  Box<Unit> left;
  bool negated = false;
  Box<Unit> right;
};
struct Generator {
  Leap leap = Leap::local;
  Box<Declarer> declarer;
};
struct Nihil {};
struct Selection {
  Indicator selector;
  Box<Unit> secondary;
};
// RR 5.3.2.1.h. A subscript or an actual-parameter is a `lower` alone.
struct Trimscript {
  Box<Unit> lower;
  bool up_to = false;
  Box<Unit> upper;
  Box<Unit> at;
  Span span;
};
// A slice or a call: with round brackets only the mode of the primary tells which.
struct Application {
  Box<Unit> primary;
  bool square = false;
  std::vector<Trimscript> trimscripts;  // at least one, which may be empty
};
struct Parameters {
  Box<Declarer> declarer;
  std::vector<Indicator> identifiers;
};
struct RoutineText {
  std::vector<Parameters> declarative;
  Box<Declarer> yield;
  Box<Unit> unit;
};
struct MonadicFormula {
  Indicator op;
  Box<Unit> operand;
};
// Dyadic formulas stay flat until priorities are identified: there is one operand more than there are operators.
struct DyadicFormulas {
  std::vector<Unit> operands;
  std::vector<Indicator> operators;
};
// With GOTO or GO TO. A jump without either is read as an Identifier.
struct Jump {
  Indicator label;
};
struct Cast {
  Box<Declarer> declarer;
  Box<Unit> clause;
};
struct Skip {};
struct Identifier {
  std::string tag;
};

// The extension "word-size": the size WORD, which no run of LONGs reaches.
inline constexpr int word_size = 1 << 30;

// RR 8. `text` is, without spaces: the digits; a real numeral with "e" before its exponent; the radix-digits;
// "T" or "F"; the string-items as UTF-8. A string of one byte is a character-denotation.
struct Denotation {
  enum class Kind : std::uint8_t { integral, real, bits, boolean, string, empty };
  Kind kind = Kind::empty;
  int size = 0;  // the number of LONGs less the number of SHORTs, or word_size
  int radix = 10;
  std::string text;
};

// RR 10.3.4. The format refers to its units by their places in `units`.
struct FormatUnit {
  enum class Yields : std::uint8_t { integral, format };  // in a meek position
  Yields yields = Yields::integral;
  Box<Unit> unit;
};
struct FormatText {
  std::shared_ptr<Format const> format;
  std::vector<FormatUnit> units;
};

// Extensions: ANDTH and OREL, and ASSERT.
struct ConditionalFunction {
  Box<Unit> left;
  bool conjunction = false;
  Box<Unit> right;
};
struct Assertion {
  Box<Unit> clause;
};

// Extensions: ACCESS, and NEST.
struct ModuleCall {
  Indicator module;
  bool is_public = false;
};
struct AccessClause {
  std::vector<ModuleCall> revelation;
  Box<Unit> clause;
};
struct FormalHole {
  Indicator language;
  std::string name;
};

struct Unit {
  std::variant<Skip, ClosedClause, CollateralClause, ChoiceClause, LoopClause, Assignation, IdentityRelation, Generator,
               Nihil, Selection, Application, RoutineText, MonadicFormula, DyadicFormulas, Jump, Cast, Identifier,
               Denotation, FormatText, ConditionalFunction, Assertion, AccessClause, FormalHole, PseudoComment>
      form;
  Span span;
};

// RR 4.1 to 4.5: each of these is one COMMON-declaration.

struct ModeDefinition {
  Indicator indication;
  Declarer declarer;
};
struct ModeDeclaration {
  std::vector<ModeDefinition> definitions;
};
struct PriorityDefinition {
  Indicator op;
  int priority = 0;  // 1 to 9
};
struct PriorityDeclaration {
  std::vector<PriorityDefinition> definitions;
};
// Only a variable-definition may lack its source.
struct Definition {
  Indicator indicator;
  Box<Unit> source;
};
// In the next three the declarer is absent where MODINE is 'routine', and each source is then a routine-text.
struct IdentityDeclaration {
  Box<Declarer> declarer;
  std::vector<Definition> definitions;
};
struct VariableDeclaration {
  Leap leap = Leap::local;
  Box<Declarer> declarer;
  std::vector<Definition> definitions;
};
struct OperationDeclaration {
  Box<Declarer> plan;  // a ProcedureDeclarator
  std::vector<Definition> definitions;
};
using CommonDeclaration =
    std::variant<ModeDeclaration, PriorityDeclaration, IdentityDeclaration, VariableDeclaration, OperationDeclaration>;
struct Declaration {
  std::vector<CommonDeclaration> joined;
  std::vector<std::size_t> published;  // extension: the places of those that follow PUB
};

// RR 3.2.1.b
struct Phrase {
  std::vector<Indicator> labels;
  std::variant<Unit, Declaration> form;
  bool completer = false;  // EXIT follows
  Span span;
};

// The extension "modules". Which phrases its series may have is judged in semantics/.
struct ModuleText {
  Indicator indication;
  std::vector<ModuleCall> revelation;
  Series prelude;
  Box<Series> postlude;
  Span span;
};

// RR 10.1.1.g. A bare series, which is an extension, is given as a ClosedClause, and a file that declares modules as a
// clause that accesses them.
struct ParticularProgram {
  std::vector<Indicator> labels;
  Unit clause;
  int most_longs = 0;  // the longest runs of LONG and of SHORT in the text
  int most_shorts = 0;
  std::vector<Indicator> pragmats;  // the items of each (RR 9.2.1.b)
  std::vector<ModuleText> modules;  // all that it accesses, each after those that it accesses itself
};

}  // namespace elab::algol68::ast
