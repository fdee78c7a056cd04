// How the machine holds an environ, and finds one around it.
#pragma once

#include <cstddef>
#include <new>

#include "reference-interp/machine/value.hpp"

namespace elab::machine {

// RR 2.1.1.1.c. An environ is a Block whose cells are its locale and whose link is the environ around it.
using Environ = Block;

constexpr std::size_t bytes_of_environ(std::size_t cells) { return sizeof(Environ) + cells * sizeof(Value); }

// RR 3.2.2.b: an environ newer in scope than `upon`, composed of `around` and a locale of `cells` cells that the
// caller fills. `storage` may be on the stack wherever the rules of scope keep every value from outliving it.
inline Environ* establish_unfilled(void* storage, Scope upon, Environ* around, std::uint32_t cells,
                                   std::uint32_t origin) {
  return new (storage) Environ{around, cells, upon + 1, origin, Block::Role::environ, 0, 0};
}

// The same, with nothing yet ascribed in the locale.
inline Environ* establish(void* storage, Scope upon, Environ* around, std::uint32_t cells, std::uint32_t origin) {
  Environ* const established = establish_unfilled(storage, upon, around, cells, origin);
  for (std::uint32_t i = 0; i < cells; ++i) new (established->cells() + i) Value;
  return established;
}

inline Environ* outward(Environ* e, std::uint32_t hops) {
  for (; hops != 0; --hops) e = e->link;
  return e;
}

}  // namespace elab::machine
