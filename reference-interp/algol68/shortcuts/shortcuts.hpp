// The quick layer. Each unit is turned, once, into a closure that has the effect of its paragraph (RR 2.1.4.1.a) from
// left to right. A closure handles the case in which all is well, and hands any other to the paragraph, which alone
// says what is undefined. A unit that has no shortcut is left to its paragraph altogether.
//
// The two layers count the same steps, and an environ that exists in both has the same cell for each property.
#pragma once

#include <cstdint>
#include <memory>
#include <unordered_map>
#include <utility>
#include <vector>

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68::shortcuts {

class Shortcuts;

// A closure, which is called with no virtual table in between.
struct Node {
  virtual ~Node() = default;
  Value (*elaborate)(Node const&, Environ*, Shortcuts&) = nullptr;

  [[gnu::always_inline]] Value operator()(Environ* e, Shortcuts& m) const { return elaborate(*this, e, m); }
};

// A unit as the closure around it holds it. A constant, or what is in a cell, is got at without a call.
struct Part {
  enum class Way : std::uint8_t { computed, variable, constant, cell };  // `variable` is the name of the cell

  Node const* node = nullptr;
  Way way = Way::computed;
  bool is_quiet = false;  // it changes nothing, calls nothing, and counts no step
  std::uint32_t hops = 0;
  std::uint32_t cell = 0;
  Value constant;

  [[gnu::always_inline]] Value operator()(Environ* e, Shortcuts& m) const {
    if (way == Way::cell) {
      Value const held = machine::outward(e, hops)->cells()[cell];
      if (!held.is(machine::Kind::vacant)) [[likely]]
        return held;
    } else if (way == Way::constant) {
      return constant;
    }
    return (*node)(e, m);
  }

  // The same, where the unit is likely to be a variable.
  [[gnu::always_inline]] Value name(Environ* e, Shortcuts& m) const {
    if (way == Way::variable) {
      Environ* const defining = machine::outward(e, hops);
      if (!defining->cells()[cell].is(machine::Kind::vacant)) [[likely]]
        return Value::name(defining, cell);
    }
    return (*this)(e, m);
  }
};

class Shortcuts final : public Elaboration {
 public:
  Shortcuts(checked::Program const& program, machine::Setting const& setting);

  // How a paragraph comes back to the shortcuts, for a unit within its construct.
  Value elaborate_scene(checked::Unit const& unit, Environ* e) override;

  template <class Closure>
  Part part(Closure closure, bool is_quiet = false) {
    struct Of final : Node {
      explicit Of(Closure closure) : closure(std::move(closure)) {
        elaborate = [](Node const& node, Environ* e, Shortcuts& m) {
          return static_cast<Of const&>(node).closure(e, m);
        };
      }
      Closure closure;
    };
    return {.node = nodes_.emplace_back(std::make_unique<Of>(std::move(closure))).get(), .is_quiet = is_quiet};
  }

  // A routine-text, once its unit has a closure.
  struct Body {
    Node const* unit = nullptr;
    std::uint32_t range = 0;
  };
  void set_body(checked::RoutineText const& text, Part const& unit);
  // Null unless the routine is one of the program's texts.
  [[nodiscard]] Body const* body_of(Value routine) const {
    return routine.is(machine::Kind::routine) && routine.index() < texts_ ? &bodies_[routine.index()] : nullptr;
  }

  // The jump that is being yielded, and the environ of its label. See direct_jumps.cpp.
  checked::Jump const* jump = nullptr;
  Environ* environ_of_label = nullptr;
  // Where it can be yielded no further.
  [[noreturn]] void throw_jump() const;

  // Whether a plain REAL is the host's double, and a character's ABS is its code.
  bool const has_host_values;
  // By the numbers of the ranges: whether some generator has that range's environ as its local one.
  std::vector<bool> const is_local_to_generator;

 private:
  std::vector<std::unique_ptr<Node>> nodes_;
  std::unordered_map<checked::Unit const*, Node const*> entries_;
  std::size_t texts_;
  std::vector<Body> bodies_;
};

}  // namespace elab::algol68::shortcuts
