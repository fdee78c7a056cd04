// Environs, their locales, and scenes (RR 2.1.1.1). An environ is a block of traced storage, with one cell for each
// property of its range, so it lasts for as long as anything can reach it.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <utility>

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68 {

// RR 2.1.1.1.b, c
inline Environ* environ_of(Environ const* e) { return e->link; }
inline bool corresponds_to(Environ const* e, checked::Range const* range) { return e->origin == range->number; }
inline bool is_nonlocal(Environ const* e) { return e->role == Environ::Role::nonlocal_environ; }

// RR 2.1.2.c: what a property accesses inside the locale of `e`. It is vacant until something is ascribed.
inline Value& accessed_inside(Environ* e, checked::Property const& property) { return e->cells()[property.place]; }

// RR 2.1.1.1.d. The construct is given by its number: see Property::construct, RoutineText and FormatText.
struct Scene {
  std::uint32_t construct;
  Environ* environ;
};
// RR 2.1.3.5.a, c: a routine is a scene, and has the scope of its environ. Any other scene is held as a routine is.
inline Value as_value(Scene scene) { return Value::of_block(machine::Kind::routine, scene.environ, scene.construct); }
inline Scene as_scene(Value value) { return {value.index(), value.block()}; }

// An environ that has been established, for as long as the elaboration is in it.
class Established {
 public:
  explicit Established(Environ* e, std::unique_ptr<machine::Presence> presence = nullptr)
      : environ_(e), presence_(std::move(presence)) {}
  operator Environ*() const { return environ_; }
  Environ* operator->() const { return environ_; }

 private:
  Environ* environ_;
  std::unique_ptr<machine::Presence> presence_;
};

// serial_clauses.cpp
struct Establishment {
  std::optional<Scope> upon;  // all that matters of E1 is its scope
  Environ* around;
  checked::Range const* according_to;
  std::span<Value const> with;
};
Established establish(Establishment const& how, Elaboration& m);

// indicators.cpp
void ascribe(Value v, checked::Property const& property, Environ* e, Elaboration& m);
// The first of `e` and the environs that it is composed of whose locale corresponds to the range.
Environ* environ_for(checked::Range const* range, Environ* e);
Value yield_of_indicator(checked::Property const& property, Span at, Environ* e);
Environ* necessary_for(checked::AppliedRanges const& construct, Environ* e1);

}  // namespace elab::algol68
