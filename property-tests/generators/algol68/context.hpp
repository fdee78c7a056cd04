// What is declared where a generated phrase is to stand, and the limits that the phrase must keep to there.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "property-tests/generators/algol68/modes.hpp"

namespace elab::property_tests::algol68 {

// A depth counts ranges, from 1 for the outermost. A scope is the depth of an environ, and 0 for the heap.

// An entry of the nest, which is a chain from the newest to the oldest.
struct Property {
  enum class Role : std::uint8_t {
    identifier,
    indication,
    operator_,
    label,
    hidden,   // the range declares this name again, perhaps further on, so the older one may not be applied
    routine,  // a routine-text begins, which may apply nothing that is deeper than `scope`
  };

  Role role = Role::identifier;
  std::string name;
  Mode const* mode = nullptr;
  int depth = 0;
  int scope = 0;             // nothing that can be had from it is newer
  bool is_variable = false;  // it yields a name of its own, of exactly that scope
  bool is_not_nil = false;
  int priority = 0;
  Property const* older = nullptr;
};

using Role = Property::Role;

// Where a phrase is to stand. These limits are what make a program defined in every order.
struct Context {
  Property const* nest = nullptr;
  int depth = 0;
  int fuel = 0;   // how much further phrases may nest
  int scope = 0;  // the yield may not be newer
  // If not 0, other actions may be collateral with this one. It then does not print, and assigns and jumps only to
  // what is declared this deep or deeper.
  int fence = 0;
  bool is_ascribed = false;  // the yield may be kept while variables change

  [[nodiscard]] Context inside() const { return {nest, depth, fuel - 1, scope, fence, is_ascribed}; }
  // For one of several collateral parts.
  [[nodiscard]] Context aside() const { return {nest, depth, fuel - 1, scope, depth + 1, is_ascribed}; }
  // For a collateral part that is used up at once.
  [[nodiscard]] Context operand() const { return {nest, depth, fuel - 1, depth, depth + 1, false}; }
  [[nodiscard]] Context range() const { return {nest, depth + 1, fuel - 1, scope, fence, is_ascribed}; }
  [[nodiscard]] Context yielding(int newest, bool ascribed) const {
    return {nest, depth, fuel, newest, fence, ascribed};
  }
  [[nodiscard]] Context at_most(int most) const {
    return {nest, depth, std::min(fuel, most), scope, fence, is_ascribed};
  }
  [[nodiscard]] bool is_free() const { return fence == 0; }

  [[nodiscard]] bool is_in_routine() const;
  // Whether the routine-texts around here may apply what is declared at that depth.
  [[nodiscard]] bool may_apply(int declared) const;
  // Those that may be applied here, the newest first.
  [[nodiscard]] std::vector<Property const*> visible(Role role) const;
};

}  // namespace elab::property_tests::algol68
