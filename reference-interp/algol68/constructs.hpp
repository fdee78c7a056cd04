#pragma once

#include <alloca.h>

#include "reference-interp/algol68/requirements.hpp"
#include "reference-interp/algol68/watching.hpp"

// How each construct of RR 3 to 8 is elaborated. What is known of a unit before the run decides among its elaborators.
// Each construct has a general one, which tells the machine of all that a chooser or an observer needs. The others are
// quicker and tell nothing, so they are for a machine that is not watched.
namespace elab::algol68 {

using machine::Block;
using machine::Descriptor;
using machine::Dimension;
using machine::Kind;

Elaborator for_serial_clause(checked::SerialClause const& clause);
Elaborator for_jump(checked::Jump const& jump);
Elaborator for_collateral_clause(checked::CollateralClause const& clause, Profile const& profile);
Elaborator for_choice_clause(checked::ChoiceClause const& clause);
Elaborator for_loop_clause(Elaboration const& m);
Elaborator for_identity_declaration(checked::IdentityDeclaration const& declaration, Profile const& profile);
Elaborator for_variable_declaration(Profile const& profile);
Elaborator for_identifier(checked::Identifier const& identifier);
Elaborator for_assignation(checked::Assignation const& assignation, Elaboration const& m);
Elaborator for_selection(checked::Selection const& selection);
Elaborator for_slice(checked::Slice const& slice, Elaboration const& m);
Elaborator for_call(checked::Call const& call, Elaboration const& m);
Elaborator for_dereferencing(checked::Coercion const& coercion, Elaboration const& m);
Elaborator for_uniting(checked::Coercion const& coercion);
Elaborator for_rowing(checked::Coercion const& coercion);

// A slice or selection of a name, together with the dereferencing of its yield, which is not stowed. May be null.
Elaborator for_dereferenced_slice(checked::Slice const& slice);
Elaborator for_dereferenced_selection(checked::Selection const& selection);

// RR 4.1.2: whether it is the COMMON-declarations of one declaration.
bool joins_declarations(checked::CollateralClause const& clause);
// The deviation by which each definition is completed before the next.
inline constexpr std::string_view definitions_in_turn = "definitions-in-turn";

// For an identifier whose ascription can be collateral with it.
Value yield_of_contested_identifier(checked::Unit const& unit, Environ* e, Elaboration& m);
// For a dereferencing of which only the bounds are used.
Value yield_for_bounds(checked::Unit const& unit, Environ* e, Elaboration& m);
Value yield_of_conditional_function(checked::Unit const& unit, Environ* e, Elaboration& m);
Value yield_of_assertion(checked::Unit const& unit, Environ* e, Elaboration& m);
Value yield_of_identity_relation(checked::Unit const& unit, Environ* e, Elaboration& m);
Value yield_of_generator(checked::Unit const& unit, Environ* e, Elaboration& m);
Value yield_of_routine_text(checked::Unit const& unit, Environ* e, Elaboration& m);
Value yield_of_format_text(checked::Unit const& unit, Environ* e, Elaboration& m);
Value yield_of_deproceduring(checked::Unit const& unit, Environ* e, Elaboration& m);
Value yield_of_widening(checked::Unit const& unit, Environ* e, Elaboration& m);
Value yield_of_cast(checked::Unit const& unit, Environ* e, Elaboration& m);
Value yield_of_denotation(checked::Unit const& unit, Environ* e, Elaboration& m);
Value yield_of_standard_indicator(checked::Unit const& unit, Environ* e, Elaboration& m);

inline void elaborate_by(checked::Unit const& unit, Elaborator elaborator) {
  unit.elaborator = reinterpret_cast<void (*)()>(elaborator);
}

inline bool is_established(checked::Range const* range) { return range != nullptr && range->established; }

// RR 3.2.2.b: the yield of `action` in an environ that is established according to `range`, and lasts no longer.
template <class Action>
[[gnu::noinline]] Value in_environ(checked::Range const& range, Scope upon, Environ* around, Elaboration& m,
                                   Action action) {
  void* const storage = alloca(machine::bytes_of_environ(range.cells));
  Environ* const established = machine::establish(storage, upon, around, range.cells, range.number);
  if (m.observer() != nullptr) [[unlikely]]
    return observed_in(established, m, action);
  return action(established);
}

// The same around `e`, or in `e` itself if the range has no environ of its own.
template <class Action>
Value in_range(checked::Range const* range, Environ* e, Elaboration& m, Action action) {
  return is_established(range) ? in_environ(*range, e->scope, e, m, action) : action(e);
}

// RR 4.8.2.a
inline void ascribe(Value value, std::uint32_t cell, Span at, Environ* e, Elaboration& m) {
  m.before_ascribing(e, cell, at);
  e->cells()[cell] = value;
}

inline std::int64_t integer_yield(checked::Unit const* unit, Environ* e, Elaboration& m, std::string_view use) {
  return defined(yield_of(unit, e, m), unit->span, use).integer();
}

inline bool truth_yield(checked::Unit const* unit, Environ* e, Elaboration& m) {
  return defined(yield_of(unit, e, m), unit->span, "tested").boolean();
}

// The newest scope that a part of a value of `mode` can have, if that is yielded in `e`.
inline Scope newest_scope(Mode const* mode, Environ const* e) {
  if (!mode->has_scope) return machine::primal_scope;
  return e->scope > heap_scope ? e->scope : heap_scope;
}

// RR 4.6.2.a: fills a variable's `cells` with the yield of an actual-declarer, which is null if it has no bounds.
struct Generation {
  Scope scope;
  std::uint32_t origin;
};
void yield_of_declarer(checked::Declarer const* declarer, std::span<Value> cells, Generation generation, Environ* e,
                       Elaboration& m);

// RR 4.8.2.b. `known_hops` is the identifier's, or any_hops.
inline constexpr std::uint32_t any_hops = 3;
[[noreturn]] void not_ascribed(checked::Identifier const& identifier);
template <std::uint32_t known_hops>
Value cell_accessed(checked::Identifier const& identifier, Environ* e) {
  Environ* const defining = machine::outward(e, known_hops == any_hops ? identifier.reach.hops : known_hops);
  if (defining->cells()[identifier.cell].is(Kind::vacant)) [[unlikely]]
    not_ascribed(identifier);
  return Value::name(defining, identifier.cell);
}

// Of four elaborators, for 0, 1, 2 and any hops, the one for this identifier.
inline Elaborator by_hops(checked::Identifier const& identifier, Elaborator const (&elaborators)[any_hops + 1]) {
  return elaborators[identifier.reach.hops < any_hops ? identifier.reach.hops : any_hops];
}

// Null unless the unit is an identifier whose locale holds the value that its name refers to.
inline checked::Identifier const* variable_in(checked::Unit const* unit) {
  bool const is_variable = unit->form == checked::Form::identifier && unit->as<checked::Identifier>().is_variable;
  return is_variable ? &unit->as<checked::Identifier>() : nullptr;
}

}  // namespace elab::algol68
