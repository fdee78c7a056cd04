// Lists the calls that led to an undefined step, as notes of its finding.
#pragma once

#include "support/findings/finding.hpp"

namespace elab::machine {

// For each call that the finding is thrown out of. A routine that calls itself from one place is noted once, and only
// the newest calls are noted at all.
void note_call(Finding& finding, Note call);

}  // namespace elab::machine
