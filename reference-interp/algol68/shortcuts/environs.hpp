// Where the shortcuts keep an environ, and how they get at one from another. See environs.cpp.
#pragma once

#include <cstddef>
#include <cstdint>

#include "reference-interp/algol68/shortcuts/shortcuts.hpp"

namespace elab::algol68::shortcuts {

// The most cells that a frame on a stack may have room for. A level of nesting has room for that many.
inline constexpr std::size_t most_cells_on_stack = 256;

std::vector<bool> ranges_local_to_generators(checked::Program const& program);
checked::Range const* local_range_of(checked::Generator const& generator);
bool can_be_told_from(checked::Range const* range, Environ const* around, Shortcuts const& m);

// A new environ in traced storage, with nothing ascribed in its locale.
Environ* establish_on_heap(Scope upon, Environ* around, std::uint32_t cells, std::uint32_t range, Shortcuts& m);

// Where the environ of a clause is, each time that it is established.
struct Lodging {
  enum class Way : std::uint8_t { left_out, fixed, in_frame, on_heap };

  Way way = Way::left_out;
  std::uint32_t cells = 0;
  std::uint32_t range = 0;
  std::uint32_t distance = 0;  // in a frame, from the environ around it
  Environ* fixed = nullptr;

  [[nodiscard]] bool is_established() const { return way != Way::left_out; }
  [[gnu::always_inline]] Environ* in_frame(Environ* around) const {
    return machine::establish_unfilled(reinterpret_cast<std::byte*>(around) + distance, around->scope, around, cells,
                                       range);
  }
  // The caller fills its locale.
  [[gnu::always_inline]] Environ* establish(Environ* around, Shortcuts& m) const {
    if (way == Way::in_frame) return in_frame(around);
    if (way == Way::fixed) return fixed;
    return way == Way::left_out ? around : establish_on_heap(around->scope, around, cells, range, m);
  }
};

// Stands for an environ while the closures of the units in it are made. For one that is left out, that is the environ
// around it.
class StandIn {
 public:
  // For a clause's range, and for the declarative of a routine-text, with which a frame begins.
  StandIn(checked::Range const* range, Environ* around, Shortcuts& m);
  StandIn(checked::RoutineText const& text, Environ* necessary, Shortcuts const& m);
  StandIn(StandIn const&) = delete;
  StandIn& operator=(StandIn const&) = delete;

  operator Environ*() const { return environ_; }
  [[nodiscard]] Lodging const& lodging() const { return lodging_; }
  // Of a routine's frame, once all the closures in it have been made.
  [[nodiscard]] std::size_t frame_bytes() const { return own_.frame_bytes; }

  struct InFrame : Environ {
    InFrame* first = nullptr;  // of its frame
    std::size_t offset = 0;
    std::size_t frame_bytes = 0;  // if it is the first
  };

 private:
  InFrame own_;
  Environ* environ_ = &own_;
  Lodging lodging_;
};

// Of `outer`, which is `e` or an environ that it is composed of.
Address address_of(Environ const* outer, Environ const* e);

// `unit` in the environ of an establishing-clause. If `rule` is not null, it is what the yield's scope must keep.
Part within(StandIn const& inner, checked::Range const* range, Part const& unit, Rule const* rule, Span at,
            Shortcuts& m);

}  // namespace elab::algol68::shortcuts
