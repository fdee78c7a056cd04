// The state of one execution of an Elan program, and the functions that say what each construct means.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <string_view>
#include <variant>
#include <vector>

#include "reference-interp/machine/environ.hpp"
#include "reference-interp/machine/machine.hpp"
#include "semantics/elan/checked.hpp"
#include "support/findings/finding.hpp"

// A unit whose access is VAR yields a name, and one whose access is CONST a value that is not undefined. A terminator
// yields a jump, which each unit around it passes on until it comes to the algorithm that is left.
namespace elab::elan {

using checked::Unit;
using machine::Environ;
using machine::Kind;
using machine::Value;

class Execution;
struct LibraryRoutine;
struct Surroundings;
class Tracing;

using Executor = Value (*)(Unit const&, Environ*, Execution&);

// The execution of one Elan program.
class Execution : public machine::Machine {
 public:
  Execution(checked::Program const& executed, machine::Setting const& setting);
  ~Execution();

  checked::Program const& program;
  // What executes a unit, by its form; and what joins two texts. A shortcut may take the place of any of these.
  std::array<Executor, std::variant_size_v<checked::Form>> executors;
  Value (*concatenate)(machine::Heap& heap, Value text, std::string_view more);
  std::vector<LibraryRoutine> const& library;
  Environ* packets;  // the objects that are local to no routine
  Value* texts;      // those that the program denotes
  std::int64_t max_int;
  bool wraps_integers;
  bool allows_partial_constants;
  std::unique_ptr<Surroundings> surroundings;
  std::unique_ptr<Tracing> tracing;      // null without an observer
  std::vector<machine::Locale> locales;  // for an observer: of each routine, and then of the packets
};

inline Value yield_of(Unit const* unit, Environ* e, Execution& m) {
  return m.executors[unit->form.index()](*unit, e, m);
}

// A jump out of a condition or a bound, where the unit around it has a use only for a value.
struct Leaving : machine::Termination {
  Value jump;
};
[[noreturn]] void throw_jump(Value jump, Environ const* e);

inline Value wanted_yield(Unit const* unit, Environ* e, Execution& m) {
  Value const yield = yield_of(unit, e, m);
  if (yield.is(Kind::jumped)) throw_jump(yield, e);
  return yield;
}

// Thrown by `stop`.
struct Stop : machine::Termination {};

// algorithms.cpp
Value packet_yield(Unit const* packet, Execution& m);
Value executed(checked::Invocation const& invocation, Unit const& unit, Environ* e, Execution& m);
Value executed(checked::Call const& call, Unit const& unit, Environ* e, Execution& m);
Value executed(checked::Terminator const& terminator, Unit const& unit, Environ* e, Execution& m);
// Of a routine of the program, once `locale` has its parameters.
Value body_yield(checked::Routine const& routine, Environ* locale, Span at, Execution& m);

// composed_units.cpp
Value executed(checked::Paragraph const& paragraph, Unit const& unit, Environ* e, Execution& m);
Value executed(checked::ConditionalChoice const& choice, Unit const& unit, Environ* e, Execution& m);
Value executed(checked::NumericalChoice const& choice, Unit const& unit, Environ* e, Execution& m);
Value executed(checked::Repetition const& repetition, Unit const& unit, Environ* e, Execution& m);
Value executed(checked::Display const& display, Unit const& unit, Environ* e, Execution& m);

// objects.cpp
Value executed(checked::ObjectDeclaration const& declaration, Unit const& unit, Environ* e, Execution& m);
Value executed(checked::ObjectName const& name, Unit const& unit, Environ* e, Execution& m);
Value executed(checked::Assignment const& assignment, Unit const& unit, Environ* e, Execution& m);
Value executed(checked::Component const& component, Unit const& unit, Environ* e, Execution& m);
Value executed(checked::Consting const& consting, Unit const& unit, Environ* e, Execution& m);
Value executed(checked::NilTest const& test, Unit const& unit, Environ* e, Execution& m);
// Of what the primary and the subscript have yielded.
Value component_of(Value whole, std::int64_t subscript, Unit const& unit, Execution& m);
// `variable` is the unit that yielded the name.
Value value_of(Value name, Unit const& variable, Execution& m);
void assign(Value name, Value value, Unit const& variable, Span at, Execution& m);

}  // namespace elab::elan
