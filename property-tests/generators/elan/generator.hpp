// What the parts of Elan's generator share. It makes a unit for a wanted type, and shares no code with the checker.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "property-tests/generators/choices.hpp"
#include "property-tests/generators/layout.hpp"

// Every INT stays from -999 to 999, every REAL is a multiple of a quarter in that range, and no TEXT is longer than 12.
// An expression has no effect on anything that another could see, so no order of operands shows.
// Two calls that make choices never stand in one C++ expression whose order is open, or a seed would not be portable.
namespace elab::property_tests::elan {

struct Type {
  enum class Kind : std::uint8_t { integer, real, boolean, text, row, structure, abstract };

  Kind kind = Kind::integer;
  std::string declarer;
  std::vector<Type const*> parts;  // one for each element or field, or the realization
  int size = 1;                    // in plain values
  std::string synonym;             // empty if it has none
  // Of an abstract type of another packet: the procedures that stand in for its abstractor and its concretizer.
  std::string maker;
  std::string opener;

  [[nodiscard]] bool is_plain() const { return parts.empty(); }
  [[nodiscard]] bool is_composed() const { return kind == Kind::row || kind == Kind::structure; }
};
using Kind = Type::Kind;

// An object, a synonym, a refinement without effects, or a component of any of these.
struct Object {
  std::string text;
  Type const* type = nullptr;
  bool is_variable = false;
};

struct Routine;

struct Parameter {
  Type const* type = nullptr;
  bool is_variable = false;
  Routine const* like = nullptr;  // for a procedure, in place of a type: one that could be passed

  bool operator==(Parameter const&) const = default;
};

// A procedure or an operator. Only a routine without a result has effects.
struct Routine {
  std::string name;
  std::vector<Parameter> parameters;
  Type const* result = nullptr;
  bool is_operator = false;
  bool is_generic = false;  // its name has other definitions, or may get them
  int cost = 1;             // about how many steps a call takes
};

// An algorithm that a terminator may leave.
struct Exit {
  std::string name;
  Type const* result = nullptr;
};

// What a unit may use where it stands. Each object has been declared and given a value there.
struct Context {
  std::vector<Object> objects;
  std::vector<Routine const*> routines;
  std::vector<Exit> exits;
  bool may_have_effects = true;
  int rounds = 1;  // how often it may be executed in one execution of its body

  // For a paragraph within an expression.
  [[nodiscard]] Context without_effects() const;
};

struct Expression {
  enum class Form : std::uint8_t { compact, primary, formula };

  std::string text;
  Form form = Form::compact;

  // In parentheses, unless it has that form or a tighter one.
  [[nodiscard]] std::string as(Form wanted) const { return form <= wanted ? text : "(" + text + ")"; }
};
using Form = Expression::Form;

struct Generator {
  Choices& choices;
  std::deque<Type> types;  // the plain ones first, by their kinds
  std::deque<Routine> routines;
  std::vector<std::string> declarations;  // of the packet that is being written
  std::vector<std::string> refinements;   // of the body that is being written
  int cost = 0;                           // about how many steps that body takes so far
  bool may_refine = false;                // whether that body may have refinements
  int names = 0;

  [[nodiscard]] Type const* plain(Kind kind) const { return &types[static_cast<std::size_t>(kind)]; }
  // Whether this program may have a feature of the generator, or a term of the vocabulary.
  [[nodiscard]] bool allows(std::string_view term) const;
  bool chance(std::string_view term, int percent) { return allows(term) && choices.chance(percent); }
  // One of the ways that `fits`, by the weights; null if none is found soon.
  template <class Way, std::size_t Count, class Fits>
  Way const* some(Way const (&ways)[Count], Fits fits) {
    for (std::size_t tries = 0; tries < 4 * Count; ++tries)
      if (Way const& way = ways[choices.index(Count)]; choices.between(1, 10) <= way.weight && fits(way)) return &way;
    return nullptr;
  }

  std::string new_name(std::string_view stem);
  std::string new_bold_name(std::string_view stem);
  // The keyword, or now and then another spelling of it.
  std::string keyword(std::string const& strict);
  // Adds a refinement to the body, and gives its name.
  std::string refine(std::string name, std::string const& paragraph);
};

// Each line two columns further in.
inline std::string indented(std::string const& text) { return fill("  #", {text}); }

// patterns.cpp. A pattern is a text with holes:
//   $i $r $b $t  a primary of a plain type      $I $R $B $T  a variable, the same each time
//   $n           an INT primary from 0 to 7     $z $y $Z $Y  a new name or bold name, the same each time
//   $A $a        a declarer, the same each time, and an expression of its type
class Filler {
 public:
  Filler(Generator& g, Context const& context, int fuel) : g_(g), context_(context), fuel_(fuel) {}

  // Whether the program may have each word of the pattern, and there are variables for its holes.
  bool can_fill(std::string_view pattern);
  std::string filled(std::string_view pattern);

 private:
  std::string for_hole(char hole);

  Generator& g_;
  Context const& context_;
  int fuel_;
  std::map<char, std::string> fixed_;
  Type const* type_ = nullptr;
};
// The terms of the vocabulary that the words and holes of a pattern stand for.
std::vector<std::string> terms_in(std::string_view pattern);
// Nothing if the pattern cannot be filled.
std::optional<std::string> filled(Generator& g, std::string_view pattern, Context const& context, int fuel);

// types.cpp
void add_plain_types(Generator& g);
void add_type(Generator& g);
Type const* any_plain_type(Generator& g);
Type const* any_type(Generator& g);
// That type, or another if this program may not have it for the realization of an abstract one.
Type const* as_realization(Generator& g, Type const* type);
std::string declarer_of(Generator& g, Type const* type);
// An INT synonym of the bottom-up-part, or else the number.
std::string fixed_integer(Generator& g, int number);
// The element or field with that index, or the realization. A row takes `subscript` instead, if that is given.
Object component(Object const& whole, std::size_t index, std::string const& subscript = "");

// formulas.cpp, for plain types
std::string denotation(Generator& g, Type const* type);
std::optional<Expression> formula(Generator& g, Type const* type, Context const& context, int fuel);

// expressions.cpp
// Some object or a component of one; of any type if `wanted` is null. Without fuel, its subscripts are numbers.
std::optional<Object> path(Generator& g, Type const* wanted, bool is_variable, Context const& context, int fuel);
// `operand` is for an operand or a parameter, where a choice needs a feature. `source` is for any other place.
Expression operand(Generator& g, Type const* type, Context const& context, int fuel);
Expression source(Generator& g, Type const* type, Context const& context, int fuel);
std::string condition(Generator& g, Context const& context, int fuel);
// A conditional or numerical choice. `branch` writes its paragraphs, which yield a `result` unless that is null.
std::optional<std::string> choice(Generator& g, Type const* result, Context const& context, int fuel,
                                  std::function<std::string()> const& branch);
std::string terminator(Generator& g, Exit const& exit, Context const& context);

// routines.cpp
// Declares a routine in the bottom-up-part, unless the program may have none, and adds it to the context.
void add_routine(Generator& g, Context& context);
void add_library_routines(Generator& g, Context& context);
// A call of some routine with that result, which is null for an action.
std::optional<Expression> call(Generator& g, Type const* result, Context const& context, int fuel);

// statements.cpp. What a statement declares is added to its context.
std::string declaration(Generator& g, Context& context, int fuel);
std::string statement(Generator& g, Context& context, int fuel);
std::string paragraph(Generator& g, Context context, int fuel);
std::string printing(Generator& g, Object const& object);

// repetitions.cpp
std::optional<std::string> repetition(Generator& g, Context& context, int fuel);

// phrases.cpp: a statement that uses the library or an extension.
std::optional<std::string> stock_phrase(Generator& g, Context& context, int fuel);

// faults.cpp. The parts of a fault other than its unit are added to the generator.
struct Fault {
  std::string_view rule;
  std::string unit;
  std::string before;  // text to put before the program
  std::string after;   // and after it
};
Fault illegal_phrase(Generator& g, Context const& context);
Fault undefined_phrase(Generator& g, Context const& context);

}  // namespace elab::property_tests::elan
