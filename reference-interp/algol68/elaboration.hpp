// The elaboration of one ALGOL 68 program, as the Report describes it and with no shortcut.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "reference-interp/machine/environ.hpp"
#include "reference-interp/machine/machine.hpp"
#include "semantics/algol68/checked.hpp"
#include "support/findings/finding.hpp"

namespace elab::algol68 {

using machine::Environ;
using machine::Scope;
using machine::Value;

class Elaboration;

// RR 10.1.1, 5.2.3.2.a: the scopes of the environs that every particular-program is elaborated in.
inline constexpr Scope prelude_scope = 1;
inline constexpr Scope user_task_scope = 2;
inline constexpr Scope heap_scope = 4;

// What a pseudo-comment of the prelude (RR 10.1.3 Step 7) is given when it is elaborated.
struct Calling {
  Elaboration& m;
  Value const* parameters;
  checked::Standard const& standard;
  Span at;      // the program's call, formula or identifier
  Scope scope;  // of the environ that the calling takes place in

  Value operator[](std::size_t i) const { return parameters[i]; }
};
using Native = Value (*)(Calling const&);

// A routine's text: one of the program's, or a pseudo-comment. A routine value holds its place in a table of these.
struct Routine {
  checked::RoutineText const* text = nullptr;
  Native native = nullptr;
  checked::Standard const* standard = nullptr;
};

// What a part of the preludes remembers during one elaboration, such as the books.
struct PreludeState {
  virtual ~PreludeState() = default;
};

class Elaboration : public machine::Machine {
 public:
  Elaboration(checked::Program const& program, machine::Setting const& setting);
  virtual ~Elaboration() = default;

  // RR 2.2.2.a. Throws UndefinedAt or LimitReached if the elaboration is not completed.
  void elaborate_program();

  // The paragraphs reach these four actions only through here, so that a derived class can watch them (watching/) or
  // find a quicker way (shortcuts/) without a word of that in the paragraphs.
  virtual Value elaborate_scene(checked::Unit const& unit, Environ* e);
  virtual Value elaborate_pseudo_comment(Native native, Calling const& c) { return native(c); }
  virtual std::unique_ptr<machine::Presence> enter(Environ* /*established*/) { return nullptr; }
  virtual void before_ascription(checked::Property const& /*property*/, Environ* /*e*/) {}

  [[nodiscard]] checked::Program const& program() const { return program_; }
  [[nodiscard]] std::int64_t max_int() const { return max_int_; }
  // The mode of a united value, or null if it is a skip's.
  [[nodiscard]] Mode const* mode_of(Value united) const {
    return united.mode() == 0 ? nullptr : program_.modes.numbered(united.mode());
  }

  [[nodiscard]] Routine const& text_of(Value routine) const { return routines_[routine.index()]; }
  // A new routine, of the prelude's scope, whose calling is that of `native`.
  Value routine_of(Native native, checked::Standard const& standard);

  // The one T of this elaboration, which is made by T(Elaboration&) when it is first asked for.
  template <class T>
  T& state() {
    static constexpr char key = 0;
    for (auto const& [known, state] : states_)
      if (known == &key) return static_cast<T&>(*state);
    auto state = std::make_unique<T>(*this);
    return static_cast<T&>(*states_.emplace_back(&key, std::move(state)).second);
  }

 private:
  std::int64_t max_int_;
  std::vector<Routine> routines_;
  checked::Program const& program_;
  Environ* prelude_;
  std::vector<std::pair<char const*, std::unique_ptr<PreludeState>>> states_;
};

// RR 2.1.5.c: the yield of the scene that is composed of a unit and an environ.
inline Value yield_of(checked::Unit const* unit, Environ* e, Elaboration& m) { return m.elaborate_scene(*unit, e); }

// The calling of a routine by a pseudo-comment, in an environ of the given scope.
Value call(Elaboration& m, Value routine, std::span<Value const> parameters, Scope scope, Span at);

// The yield of a format's unit `index`. A format is held as a routine is: the number of its text, and an environ.
Value yield_of_format_unit(Elaboration& m, Value format, std::size_t index, Scope scope);

}  // namespace elab::algol68
