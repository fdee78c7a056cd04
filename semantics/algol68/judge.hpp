#pragma once

#include <memory>

#include "semantics/algol68/checked.hpp"
#include "support/judgement.hpp"

namespace elab::algol68 {

// Parses the judgement's program and judges its legality. Yields null unless it is legal.
std::unique_ptr<checked::Program> judge(Judgement& judgement);

}  // namespace elab::algol68
