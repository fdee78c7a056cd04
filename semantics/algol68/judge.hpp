// The way in for judging an ALGOL 68 program.
#pragma once

#include <memory>

#include "semantics/algol68/checked.hpp"
#include "semantics/algol68/prelude/prelude.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::algol68 {

// Parses the judgement's program and judges its legality. Yields null unless it is legal.
std::unique_ptr<checked::Program> judge(Judgement& judgement);
// The same within the given preludes, which then know what the program applies.
std::unique_ptr<checked::Program> judge_within(Prelude& prelude, Judgement& judgement);

}  // namespace elab::algol68
