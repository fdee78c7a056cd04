// RR 10.1.2.c: the pseudo-comments of ga68's library-preludes. Each table is in the file of its name.
#pragma once

#include <span>

#include "reference-interp/algol68/prelude/pseudo_comments.hpp"

namespace elab::algol68::gnu {

std::span<PseudoComment const> extended_prelude();
std::span<PseudoComment const> posix_prelude();

// `eof char`, which is no code point.
inline constexpr char32_t end_of_file = 0xFFFFFFFF;

// Thrown by `posix exit`. The elaboration is completed, and no module is revoked.
struct Exit {};

}  // namespace elab::algol68::gnu
