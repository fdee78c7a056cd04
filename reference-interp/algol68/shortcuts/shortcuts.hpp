// The quick layer. Each unit is turned, once, into a closure that has the effect of its paragraph (RR 2.1.4.1.a) from
// left to right. A closure handles the case in which all is well, and hands any other to the paragraph, which alone
// says what is undefined. A unit that has no shortcut is left to its paragraph altogether.
//
// The two layers count the same steps, and an environ that exists in both has the same cell for each property.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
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

// How to get from the environ of a unit to another, or to a cell: along some links, and then by a known distance. The
// distance of something that never moves is from address zero.
class Address {
 public:
  Address() = default;
  explicit Address(void const* fixed) : distance_(reinterpret_cast<std::uintptr_t>(fixed)) {}
  Address(std::uint32_t links, std::uintptr_t distance)
      : mask_(~std::uintptr_t{0}), distance_(distance), links_(links) {}

  [[nodiscard]] Address of_cell(std::uint32_t place) const {
    Address cell = *this;
    cell.distance_ += machine::bytes_of_environ(place);
    return cell;
  }
  [[gnu::always_inline]] Environ* environ(Environ* e) const { return reinterpret_cast<Environ*>(from(e)); }
  [[gnu::always_inline]] Value& cell(Environ* e) const { return *reinterpret_cast<Value*>(from(e)); }

 private:
  [[gnu::always_inline]] std::uintptr_t from(Environ* e) const {
    if (links_ != 0) [[unlikely]]
      e = machine::outward(e, links_);
    return (reinterpret_cast<std::uintptr_t>(e) & mask_) + distance_;
  }

  std::uintptr_t mask_ = 0;
  std::uintptr_t distance_ = 0;
  std::uint32_t links_ = 0;
};

// A unit as the closure around it holds it. What is in a cell is at hand, and is got at without a call.
struct Part {
  enum class Way : std::uint8_t { computed, cell, variable };  // the yield is in the cell, or is the name of the cell

  Node const* node = nullptr;
  Way way = Way::computed;
  bool is_quiet = false;  // it changes nothing, calls nothing, and counts no step
  bool is_constant = false;
  std::uint32_t cell = 0;  // among those of its locale
  Address place;

  [[gnu::always_inline]] Value operator()(Environ* e, Shortcuts& m) const {
    if (way == Way::cell) {
      Value const held = place.cell(e);
      if (!held.is(machine::Kind::vacant)) [[likely]]
        return held;
    }
    return (*node)(e, m);
  }

  // The same, where the unit is likely to be a variable.
  [[gnu::always_inline]] Value name(Environ* e, Shortcuts& m) const {
    if (way == Way::variable) {
      Value& variable = place.cell(e);
      if (!variable.is(machine::Kind::vacant)) [[likely]]
        return name_of(variable);
    }
    return (*this)(e, m);
  }
  [[gnu::always_inline]] Value name_of(Value& variable) const {
    return Value::name(reinterpret_cast<Environ*>(&variable - cell) - 1, cell);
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
    return {.node = adopt(new Of(std::move(closure))), .is_quiet = is_quiet};
  }
  // A cell that lasts as long as the closures. The collector does not see it.
  Value& new_cell(Value value) { return cells_.emplace_back(value); }

  // A routine-text, once its unit has a closure.
  struct Body {
    Node const* unit = nullptr;
    std::uint32_t range = 0;
    std::uint32_t frame_bytes = 0;
  };
  // `called_by_paragraph` is given an environ that is in no frame.
  void set_body(checked::RoutineText const& text, Body body, Part const& called_by_paragraph);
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
  Node const* adopt(Node* node);

  std::vector<std::unique_ptr<Node>> nodes_;
  std::deque<Value> cells_;
  std::unordered_map<checked::Unit const*, Node const*> entries_;
  std::size_t texts_;
  std::vector<Body> bodies_;
};

}  // namespace elab::algol68::shortcuts
