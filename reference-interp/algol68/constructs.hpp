// The paragraphs of RR 3 to 8, file by file. A letter such as `e1` or `w` is the Report's E1 or W, and `m` is the
// machine. A function that is named `elaborate_...` yields empty.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "reference-interp/algol68/environs.hpp"
#include "reference-interp/algol68/requirements.hpp"

namespace elab::algol68 {

using machine::Descriptor;
using machine::Dimension;
using machine::Kind;

// yields.cpp
// Room for values, where the collector sees them.
std::span<Value> new_values(std::size_t count, Elaboration& m);
// The collateral yields of the units. That of a null one is vacant.
std::span<Value> yields_of(std::span<checked::Unit* const> units, Environ* e, Elaboration& m);
// A meek-integral-unit that may be absent, and where its yield is to go. `use` is as for `defined`.
struct IntegralUnit {
  checked::Unit const* unit;
  std::optional<std::int64_t>* yield;
  std::string_view use;
};
void find_collaterally(std::vector<IntegralUnit> units, Environ* e, Elaboration& m);
bool truth_yielded_by(checked::Unit const* unit, Environ* e, Elaboration& m);

// RR 2.1.4.2.f, for two actions.
template <class First, class Second>
void collaterally(Elaboration& m, First first, Second second) {
  m.collaterally(2, [&](std::size_t i) { i == 0 ? first() : second(); });
}

// The yield of an action that may recur without bound, so that the machine may have to find more stack for it.
template <class Action>
Value recursively(Elaboration& m, Span at, Action action) {
  return m.stack_is_low() ? m.deeper(at, action) : action();
}

// serial_clauses.cpp, jumps.cpp
inline constexpr Rule yield_scope{"a68.yield-scope", "3.2.2.a"};
Value yield_of_serial_clause(checked::SerialClause const& clause, Environ* e, Elaboration& m);
Value yield_of_series(std::span<checked::Phrase const> series, Environ* e, Elaboration& m);
// What a jump throws, to terminate a series and have another elaborated in its place.
struct Termination : machine::Termination {
  Scene replacement;
};
[[noreturn]] void elaborate_jump(checked::Jump const& jump, Environ* e, Elaboration& m);
Value yield_of_series_or_replacement(checked::SerialClause const& clause, Environ* e1, Elaboration& m);

// collateral_clauses.cpp
Value yield_of_collateral_clause(checked::CollateralClause const& clause, Environ* e, Elaboration& m);

// choice_clauses.cpp
inline constexpr Rule choice_scope{"a68.choice-scope", "3.4.2.a"};
Value yield_of_choice_clause(checked::ChoiceClause const& clause, Environ* e1, Elaboration& m);

// loop_clauses.cpp
Value elaborate_loop_clause(checked::LoopClause const& loop, Environ* e1, Elaboration& m);
// Whether a loop whose next integer would be beyond max int goes on.
bool goes_on_beyond_max_int(checked::LoopClause const& loop);

// declarations.cpp
Value elaborate_declaration(checked::CollateralClause const& declaration, Environ* e, Elaboration& m);
Value elaborate_identity_declaration(checked::CommonDeclaration const& declaration, Environ* e, Elaboration& m);
Value elaborate_variable_declaration(checked::VariableDeclaration const& declaration, Environ* e, Elaboration& m);
Value elaborate_operation_declaration(checked::CommonDeclaration const& declaration, Environ* e, Elaboration& m);
Value ascribe_new_name(checked::Definition const& definition, Value n, Environ* e, Elaboration& m);
void assign_source(checked::Definition const& definition, Value yield, Value n1, Elaboration& m);

// declarers.cpp
Value yield_of_declarer(checked::Declarer const* declarer, Environ* e, Elaboration& m);
struct DeclarerScene {
  checked::Declarer const* declarer;
  Environ* environ;
};
DeclarerScene developed_from(checked::Declarer const* declarer, Environ* e, Elaboration& m);

// indicators.cpp, denotations.cpp, hips.cpp
Value yield_of_standard_indicator(checked::StandardIndicator const& indicator, Elaboration& m);
Value yield_of_denotation(checked::Denotation const& denotation, Elaboration& m);
Value yield_of_nihil();
Value yield_of_skip(checked::Unit const& skip);

// assignations.cpp, identity_relations.cpp, generators.cpp
Value yield_of_assignation(checked::Assignation const& assignation, Environ* e, Elaboration& m);
Value yield_of_identity_relation(checked::IdentityRelation const& relation, Environ* e, Elaboration& m);
bool are_the_same(Value n1, Value n2, checked::IdentityRelation const& relation, Elaboration& m);
Value yield_of_generator(checked::Generator const& generator, Environ* e, Elaboration& m);
Value yield_of_sample_generator(checked::VariableDeclaration const& declaration, Environ* e, Elaboration& m);

// selections.cpp, slices.cpp
Value yield_of_selection(checked::Selection const& selection, Environ* e, Elaboration& m);
Value selected_by(checked::Selection const& selection, Value v, Elaboration& m);
// What one trimscript yields: an integer, which is held as `l`, or a triplet.
struct TrimscriptYield {
  bool is_integer = false;
  std::optional<std::int64_t> l;
  std::optional<std::int64_t> u;
  std::optional<std::int64_t> revised_l;
};
Value yield_of_slice(checked::Slice const& slice, Environ* e, Elaboration& m);
Value sliced_by(checked::Slice const& slice, Value v, std::span<TrimscriptYield const> indexer, Elaboration& m);

// routines.cpp, formats.cpp
inline constexpr Rule formula_scope{"a68.formula-scope", "5.4.2.2"};
inline constexpr Rule call_scope{"a68.call-scope", "5.4.3.2.a"};
Value yield_of_routine_text(checked::RoutineText const& text, Environ* e);
Value yield_of_formula(checked::Call const& formula, Environ* e, Elaboration& m);
Value yield_of_call(checked::Call const& call, Environ* e, Elaboration& m);
Value calling(Value r, Scope e1, std::span<Value const> values, Span at, Elaboration& m);
Value yield_of_format_text(checked::FormatText const& text, Environ* e);

// coercions.cpp
inline constexpr Rule deproceduring_scope{"a68.deproceduring-scope", "6.3.2"};
Value yield_of_dereferencing(checked::Coercion const& form, Environ* e, Elaboration& m);
Value yield_of_deproceduring(checked::Coercion const& form, Environ* e, Elaboration& m);
Value yield_of_uniting(checked::Coercion const& form, Environ* e, Elaboration& m);
Value yield_of_widening(checked::Coercion const& form, Environ* e, Elaboration& m);
Value yield_of_rowing(checked::Coercion const& form, Environ* e, Elaboration& m);
Value elaborate_voiding(checked::Coercion const& form, Environ* e, Elaboration& m);

}  // namespace elab::algol68
