// A display as closures hold it. See displays.cpp.
#pragma once

#include <algorithm>
#include <cstddef>
#include <new>
#include <span>
#include <vector>

#include "reference-interp/algol68/shortcuts/closures.hpp"

namespace elab::algol68::shortcuts {

// The units whose yields are the fields of a structure, or the elements of a row of one dimension.
class Portraits {
 public:
  Portraits() = default;
  Portraits(Mode const* mode, std::span<checked::Unit* const> units, Environ* e, Shortcuts& m);

  [[nodiscard]] std::size_t count() const { return portraits_.size(); }
  [[nodiscard]] bool are_all(bool Part::*such) const;
  // Nothing that they yield in `e` is newer than this.
  [[nodiscard]] Scope newest(Environ const* e) const {
    return least_ == machine::primal_scope ? least_ : std::max(e->scope, least_);
  }
  [[gnu::always_inline]] void lay_out_in(Block* block, Environ* e, Shortcuts& m) const {
    Value* next = block->cells();
    for (Portrait const& portrait : portraits_) {
      lay_out(next, portrait.unit(e, m), portrait.fields);
      next += machine::width_of(portrait.fields);
    }
  }

 private:
  struct Portrait {
    Part unit;
    machine::Fields fields;
  };
  std::vector<Portrait> portraits_;
  Scope least_ = machine::primal_scope;
};

// A source, whose yield is assigned at once and then forgotten. A small structure that it displays lies on the stack.
class Source {
 public:
  static constexpr machine::Fields most_fields = 8;
  struct Room {
    alignas(Block) std::byte bytes[machine::bytes_of_environ(most_fields)];
  };

  Source(checked::Unit const* unit, Environ* e, Scope direct, Shortcuts& m);

  // Its `node` is null if the yield needs a Room.
  [[nodiscard]] Part const& part() const { return part_; }
  [[gnu::always_inline]] Value operator()(Room& room, Environ* e, Shortcuts& m) const {
    if (fields_ == 0) return part_(e, m);
    auto* const block = new (room.bytes) Block{nullptr, fields_, portraits_.newest(e)};
    portraits_.lay_out_in(block, e, m);
    return Value::of_block(Kind::structure, block);
  }

 private:
  Part part_;
  machine::Fields fields_ = 0;
  Portraits portraits_;
};

}  // namespace elab::algol68::shortcuts
