// What the static rules of Elan share. A unit is checked by itself, which gives it a type and an access, and is then
// required to fit its position.
#pragma once

#include <cstddef>
#include <deque>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "grammar/elan/ast.hpp"
#include "semantics/elan/algorithm_graph.hpp"
#include "semantics/elan/checked.hpp"
#include "semantics/elan/judge.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::elan {

using checked::Unit;

inline constexpr Rule unknown_type{"elan.unknown-type", "type-declarer"};

struct Level;

// What a synonym or a type-name stands for. That is found when it is first needed, for declarations come in any order.
struct Synonym {
  ast::Definition const* definition = nullptr;
  Level* level = nullptr;
  bool is_being_found = false;
  Type const* type = nullptr;
  Unit const* value = nullptr;
};

using Parameters = std::vector<Type const*>;
using Routines = std::vector<checked::Routine const*>;

// What a name identifies on one level: exactly one of these.
struct Meaning {
  ast::Name const* name = nullptr;  // where it is first declared
  checked::Object* object = nullptr;
  Synonym* synonym = nullptr;
  std::optional<std::size_t> refinement;  // its place in the level's body
  Routines routines;
  // Of those, once they have their types: the first for each list of parameters, and the ones with a faulty parameter.
  std::map<Parameters, checked::Routine const*> by_parameters;
  Routines with_faults;
};

// A terminator, whose result is required to fit when its algorithm's type is known.
struct Leaving {
  Unit* terminator;
  std::size_t within;  // the refinement
};

struct Refinement {
  checked::Algorithm* algorithm = nullptr;
  std::vector<Leaving> terminators;
};

// A scope: the library, what a packet exports, a packet, or a routine.
struct Level {
  Level const* outer = nullptr;
  std::unordered_map<std::string, Meaning> names;
  std::unordered_map<std::string, Meaning> type_names;
  checked::Routine* routine = nullptr;
  ast::Body const* body = nullptr;
  std::vector<Refinement> refinements;
};

// An actual-parameter or an operand. A name that stands bare may mean a call or the procedure itself.
struct Argument {
  Unit* unit = nullptr;
  ast::Name const* bare_procedure = nullptr;
};
using Arguments = std::vector<Argument>;

struct Checker {
  Judgement& judgement;
  checked::Program& program;
  LibraryHeads const& library_heads;
  Types& types = program.types;
  Type const* erroneous = types.of(Type::Form::erroneous);
  Type const* action = types.of(Type::Form::action);
  Type const* integer = types.of(Type::Form::integer);
  Type const* boolean = types.of(Type::Form::boolean);

  std::deque<Level> levels;  // the library is the first
  std::deque<Synonym> synonyms;
  std::deque<ast::Name> given_names;  // to roots that have none
  std::unordered_map<ast::Definition const*, checked::Object*> objects;
  // Names that are called through a choice or parentheses, with what they are called with.
  std::unordered_map<ast::Name const*, Arguments const*> callees;
  AlgorithmGraph graph;
  std::set<std::string> library_synonyms;  // those that are applied
  bool uses_robot = false;

  // Where the unit that is being checked stands.
  std::size_t packet = 0;
  Level* level = nullptr;
  std::size_t refinement = 0;
  bool is_in_synonym = false;

  Unit* make(Span span, Type const* type, checked::Form form, Access access = Access::constant) const {
    return &program.units.emplace_back(Unit{span, type, access, std::move(form)});
  }
  [[nodiscard]] Unit* nothing(Span span) const { return make(span, action, checked::Paragraph{}); }
  // Reports a fault, and gives a unit that fits everywhere.
  Unit* fault(Rule const& rule, Span span, std::string message, std::vector<Note> notes = {}) const {
    judgement.illegal(rule, span, std::move(message), std::move(notes));
    return faulty(span);
  }
  [[nodiscard]] Unit* faulty(Span span) const { return make(span, erroneous, checked::Paragraph{}, Access::variable); }
};

// identification.cpp. Declaring gives null if the name is already declared on this level.
Meaning* declare(Checker& c, ast::Name const& name);
Meaning* declare_type_name(Checker& c, ast::Name const& name);
void declare_routine(Checker& c, ast::Name const& name, checked::Routine& routine);
Meaning const* find(Checker const& c, ast::Name const& name);
Meaning const* find_type_name(Checker const& c, ast::Name const& name);
// These report a name that is not found.
Meaning const* identify(Checker& c, ast::Name const& name);
Meaning const* identify_type_name(Checker& c, ast::Name const& name);
// Those that the name has on each level around, from the innermost, as far as they are routines.
std::vector<Meaning const*> generic_meanings(Checker const& c, ast::Name const& name);

// generic_names.cpp
// Gives the earlier routine on this level that has the name and parameters of the same types, or null.
checked::Routine const* index_definition(Checker& c, ast::Name const& name, checked::Routine const& routine);
// These give only definitions that are not hidden, the innermost first and then in the order of the text.
Routines first_definitions(Checker const& c, ast::Name const& name, std::size_t most);
checked::Routine const* definition_taking(Checker const& c, ast::Name const& name, Parameters const& parameters);
// Among them are all that the arguments can agree with.
Routines candidates_for(Checker const& c, ast::Name const& name, Arguments const& arguments);

// declarers.cpp
Type const* type_of(Checker& c, ast::Declarer const& declarer);
Type const* type_of(Checker& c, ast::RoutineHead const& head);
Type const* type_named(Checker& c, ast::Name const& name);
void check_realizations(Checker& c, std::vector<std::pair<Type*, ast::Definition const*>> const& abstract_types);

// synonyms.cpp
void declare_synonyms(Checker& c, ast::SynonymDeclaration const& declaration);
Synonym const& found(Checker& c, Synonym& synonym);
// The integer that a cardinality or a label stands for. `what` names its use.
std::optional<std::int64_t> fixed_integer(Checker& c, ast::Name const& name, Rule const& rule, std::string_view what);

// declarations.cpp. What a level holds is declared first, then given its types, and only then checked.
checked::Object* declare_object(Checker& c, ast::Name const& name, Access access);
void declare_within(Checker& c, ast::Unit const& unit);
void give_types_within(Checker& c, ast::Unit const& unit);
Unit* check(Checker& c, ast::ObjectDeclaration const& declaration, Span span);
Unit* report_constant_without_value(Checker& c, std::string const& name, Span span);
void check_routine(Checker& c, ast::RoutineDeclaration const& declaration, checked::Routine& routine);

// refinements.cpp. A root that is a paragraph gets `root_name`, unless that is null.
void declare_body(Checker& c, ast::Body const& body, ast::Name const* root_name);
void give_types_in_body(Checker& c);
Unit* check_body(Checker& c);
// The refinement or routine in whose text the unit that is being checked stands; null before the root.
checked::Algorithm const* present_algorithm(Checker const& c);
Unit* invocation(Checker& c, std::size_t refinement, Span span);
Unit* check(Checker& c, ast::Terminator const& terminator, Span span);

// coercions.cpp
Unit* as_constant(Checker& c, Unit* unit);
Unit* as_action(Checker& c, Unit* unit);
// `what` names the position, as in "a condition".
Unit* require(Checker& c, Unit* unit, Type const* wanted, Rule const& rule, std::string_view what);
// Makes units that are alternatives agree, and gives `whole` their type and access.
void balance(Checker& c, Unit& whole, std::vector<Unit**> const& alternatives, Rule const& rule, std::string_view what);

// expressions.cpp
Unit* check(Checker& c, ast::Unit const& unit);
Unit* check(Checker& c, ast::Denoter const& denoter, Span span);
Unit* check(Checker& c, ast::Name const& name, Span span);

// calls.cpp
Unit* check(Checker& c, ast::Call const& call, Span span);
Unit* check(Checker& c, ast::ProcedureName const& procedure, Span span);
Unit* procedure_alone(Checker& c, ast::Name const& name, Meaning const& meaning);
Unit* operation(Checker& c, ast::Name const& name, Arguments const& operands, Span span);

// composed_units.cpp
Unit* check(Checker& c, ast::Paragraph const& paragraph, Span span);
Unit* check(Checker& c, ast::ConditionalChoice const& choice, Span span);
Unit* check(Checker& c, ast::NumericalChoice const& choice, Span span);
Unit* check(Checker& c, ast::Repetition const& repetition, Span span);
Unit* check(Checker& c, ast::Display const& display, Span span);

// packets.cpp
void declare_library(Checker& c, ast::BottomUpPart const& library);
void check_packet(Checker& c, ast::Packet const& packet);

}  // namespace elab::elan
