// Brings a description's list of known failures up to date with a run, for `conform --update-known`.
#pragma once

#include <string>

#include "conformance/runner/runner.hpp"

namespace elab::conformance {

// The list that `earlier` becomes. Reasons stay, and so do the entries for cases that the run did not try.
KnownFailures updated(KnownFailures earlier, SuiteRun const& run);

// A TOML text with `list` in place of its keys `known-failures` and `mended`. All else stays, and so does each comment.
std::string with_known_failures(std::string const& text, std::string const& list);

}  // namespace elab::conformance
