// What the parts of the ALGOL 68 generator share. docs/differential-testing.md says why its programs are defined.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "property-tests/generators/algol68/context.hpp"
#include "property-tests/generators/choices.hpp"
#include "property-tests/generators/layout.hpp"

namespace elab::property_tests::algol68 {

// RR 5.1: how tightly a unit holds together. A dyadic formula has its priority.
namespace level {
constexpr int unit = 0;
constexpr int tertiary = 1;
constexpr int monadic = 10;
constexpr int secondary = 11;
constexpr int primary = 12;
}  // namespace level

struct Unit {
  std::string text;
  int level = level::primary;
  bool is_exact = true;  // its a priori mode is the one asked for

  // Bracketed if it is looser than `least`.
  [[nodiscard]] std::string at(int least) const { return level >= least ? text : fill("(#)", {text}); }
  operator Piece() const { return text; }
};

// One way to take a value apart.
struct Step {
  enum class How : std::uint8_t { coerce, call, select, subscript, slice };

  How how = How::coerce;
  Mode const* to = nullptr;
  std::size_t index = 0;  // of the field, or of the dimension that a slice subscripts
};

struct Generator {
  Choices& choices;
  Modes modes;
  std::vector<Mode const*> favourites;  // most declarations have these modes, so that values can flow between them
  std::deque<Property> properties;
  // paths.cpp remembers here how a mode can be taken apart, and whether that leads to another.
  std::map<std::pair<Mode const*, bool>, std::vector<Step>> steps;
  std::map<std::pair<Mode const*, Mode const*>, bool> reaches;
  std::vector<Context> sites;  // of the statements, any of which a near miss can precede
  int names = 0;
  bool may_count = false;  // one unit of each outermost phrase may count how often it is elaborated

  std::string new_tag(std::string_view stem);
  std::string new_bold_word(std::string_view stem);
  // Adds a property to the context's innermost range.
  Property const* declare(Context& context, Property property);
  // Records a site, and gives the mark that stands for it in the text.
  std::string site(Context const& context);
};

// Empty if the way to make it does not apply where it is to stand.
using Phrase = std::optional<std::string>;

// sites.cpp
struct Site {
  std::size_t place;   // in the text
  std::size_t number;  // in Generator::sites
};
struct Unmarked {
  std::string text;
  std::vector<Site> sites;
};
// The text without the marks of its sites, and where those stood.
Unmarked unmarked(std::string_view marked);

// random_modes.cpp
Mode const* plain_mode(Generator& g);
Mode const* favourite_mode(Generator& g);
// Null if a few tries find none of that kind.
Mode const* favourite_mode(Generator& g, Kind kind);
Mode const* routine_mode(Generator& g, Mode const* yield);
std::vector<Bounds> new_bounds(Generator& g, std::size_t rank);
// Chooses the favourites, and gives the declarations of those that are recursive.
std::vector<std::string> choose_modes(Generator& g, Context& context);

// declarers.cpp: RR 4.6
// The Report's word for the kind of a declarer. Only an actual one has bounds.
enum class Victal : std::uint8_t { formal, virtual_, actual };
std::string declarer(Generator& g, Mode const* mode, Victal victal, Context const& context);
// A declarer that spells the mode out, and is not just a mode-indication that the program declares.
std::string declarator(Generator& g, Mode const* mode, Victal victal, Context const& context);
// The word after so many LONGs, or longs if it is a tag.
std::string sized(int size, std::string_view word);

// units.cpp. Each gives a unit that yields the mode in such a position.
Unit strong(Generator& g, Mode const* mode, Context const& context);
Unit meek(Generator& g, Mode const* mode, Context const& context);
// Meek, and never balanced, so that it can be coerced further.
Unit coercend(Generator& g, Mode const* mode, Context const& context);
// It needs no coercion at all.
Unit exact(Generator& g, Mode const* mode, Context const& context);
Unit cast(Generator& g, Mode const* mode, Unit const& unit, Context const& context);

// routines.cpp: RR 5.4.1, 5.4.3
// Given `own_name`, the routine calls itself by that name.
Unit routine_text(Generator& g, Mode const* mode, Context const& context, std::string const& own_name = "");
std::string actual_parameters(Generator& g, Mode const* procedure, Context const& context);

// clauses.cpp: RR 3
enum class Sort : std::uint8_t { strong, meek, exact };
// A clause that is balanced for the sort; one for void has statements.
Unit enclosed_clause(Generator& g, Mode const* mode, Sort sort, Context const& context);
std::string conditional(Generator& g, std::string const& enquiry, std::string const& in, std::string const& out);
std::string loop_clause(Generator& g, Context const& context);

// forms.cpp
// A formula as a pattern. Its operands are given by letters: i, r, z, b and y are INT, REAL, COMPL, BITS and BYTES of
// the formula's size; I is INT; t, c and s are BOOL, CHAR and STRING; < and > are the mode itself, a size shorter and
// longer.
struct Form {
  std::string_view feature;
  int weight;
  std::string_view pattern;
  std::string_view operands;
  int level;
  int gated_size = 3;  // from this size on it needs the `gate` too
  std::string_view gate;
};
// Null if there is no such size.
Mode const* mode_for(Generator& g, char letter, int size);
// The pattern with its words L and l spelt out for the size, and with one word chosen from each group such as +'-'*.
std::string settled(Generator& g, std::string_view pattern, int size);
// Up to `most` settlings of the pattern. At each choice, each takes the word after that which the one before took.
std::vector<std::string> settled_variants(Generator& g, std::string_view pattern, int size, std::size_t most);
int some_size(Generator& g);
std::optional<Unit> formula_by(Generator& g, Form const& form, Mode const* mode, int size, Context const& context);

// denotations.cpp: RR 8
std::optional<Unit> denotation(Generator& g, Mode const* mode);
Unit integer(int value, int size = 0);

// formulas.cpp: RR 10.2.3
std::optional<Unit> standard_formula(Generator& g, Mode const* mode, Context const& context);
bool may_be_negative(Generator& g, Mode const* mode);
Unit dyadic(Unit const& left, std::string_view op, int priority, Unit const& right);
Unit monadic(std::string_view op, Unit const& operand);
// The operator applied to rows of that mode, alone or with one of their dimensions as its left operand.
Unit formula_on_rows(Generator& g, std::string_view op, Mode const* rows, Context const& context);
// An integer within the bounds.
Unit within(Generator& g, Bounds bounds, Context const& context);

// functions.cpp: RR 10.2.3.12
// An integer that holds a few digits of a function's value.
std::optional<Unit> digits_of_function(Generator& g, Mode const* mode, Context const& context);
Phrase random_number(Generator& g, Context const& context);

// extensions.cpp: what only some profiles allow
std::optional<Unit> extended_coercend(Generator& g, Mode const* mode, Context const& context);
Phrase extended_statement(Generator& g, Context const& context);

// operators.cpp: RR 4.3, 4.5
Phrase operation_declaration(Generator& g, Context& context);
std::optional<Unit> own_formula(Generator& g, Mode const* mode, Context const& context);
std::optional<Unit> redefined_formula(Generator& g, Mode const* mode, Context const& context);

// paths.cpp: RR 5.3, 5.4.3
struct Path {
  Unit unit;
  Mode const* mode = nullptr;
  Property const* root = nullptr;
  bool is_direct = false;  // it is the root variable or a part of that
};
// Selections, slices and calls that lead from an identifier, or from a clause, to the mode.
std::optional<Unit> applied_identifier(Generator& g, Mode const* mode, Context const& context);
std::optional<Unit> part_of_clause(Generator& g, Mode const* mode, Context const& context);
// A name that may be assigned to here; of `referent`, unless that is null.
std::optional<Path> destination(Generator& g, Mode const* referent, Context const& context);
// Likewise, one that can be had from the identifier.
std::optional<Path> part_of_name(Generator& g, Property const* root, Context const& context);
// A trimmer or the like, which leaves a pair of bounds as `to`.
std::string trimmer(Generator& g, Bounds from, Bounds to);

// declarations.cpp: RR 4
std::string declaration(Generator& g, Context& context, std::vector<std::string>& spare_tags);
// Opens a range that may declare some outer identifiers again, and gives those.
std::vector<std::string> hide_some(Generator& g, Context& context);

// statements.cpp
struct StatementWay {
  std::string_view feature;
  int weight;
  Phrase (*make)(Generator&, Context const&);
};
std::string statement(Generator& g, Context const& context);
Phrase jump(Generator& g, Context const& context);

// printing.cpp: RR 10.3
// A call that prints the items and ends the line.
std::string line_of(std::string const& items);
// A unit that prints all of what `unit` yields, which it may elaborate many times. It follows a chain of names that may
// be nil for at most `links` steps.
std::string show(Generator& g, Unit const& unit, Mode const* mode, Context const& context, int links = 2);
std::string show(Generator& g, Property const& identifier, Context const& context);

// conversions.cpp: RR 10.3.2.1
Phrase conversion(Generator& g, Context const& context);

// formats.cpp: RR 10.3.4
Phrase formatted_output(Generator& g, Context const& context);

// near_misses.cpp
struct Mutation {
  std::string phrase;
  std::string_view rule;
};
// A clause that breaks one rule. In its pattern, #1 is a formal and #2 an actual declarer of some mode that is no
// name, routine, row or union; #3 is a coercend of that mode; #4 is a bold word and #5 a tag, both new; #6 is a primary
// that yields 1, 2 or 3. The pattern is `settled` at some size.
struct Breach {
  std::string_view feature;
  int weight;
  std::string_view rule;
  std::string_view pattern;
  std::string_view unless;  // a feature of the profile that changes its outcome
};
// One of them that has its usual outcome under the profile.
template <std::size_t Count>
Breach const& some_breach(Generator& g, Breach const (&breaches)[Count]) {
  for (;;)
    if (Breach const& breach = g.choices.way(breaches); !g.choices.profile_has(breach.unless)) return breach;
}
Mutation mutation(Generator& g, Breach const& breach, Context const& context);
Mutation illegal_phrase(Generator& g, Context const& context);

// undefined_phrases.cpp
Mutation undefined_phrase(Generator& g, Context const& context);

}  // namespace elab::property_tests::algol68
