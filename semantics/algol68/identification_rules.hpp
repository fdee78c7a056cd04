// The rule that both the checker and the advice on its findings report.
#pragma once

#include "support/findings/finding.hpp"

namespace elab::algol68 {

inline constexpr Rule not_identified{"a68.identifier-not-identified", "7.2.1.a"};

}  // namespace elab::algol68
