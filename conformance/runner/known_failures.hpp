// The cases that an implementation is known to fail, as its description lists them.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "conformance/runner/results.hpp"
#include "support/files/toml_table.hpp"

namespace elab::conformance {

struct KnownFailure {
  std::string why;
  std::vector<Result> results;  // how it may fail; with none, in any way

  bool operator==(KnownFailure const&) const = default;
  [[nodiscard]] bool allows(Result result) const;
};

// By the name of the case.
using KnownFailures = std::map<std::string, KnownFailure>;

// Takes off those that the file lists as `mended`, and adds its `known-failures`. Throws InputError.
void take_known_failures(KnownFailures& failures, TomlTable const& file);

// The two keys as TOML, for a file whose base has the `inherited` ones and that is to have the `wanted` ones.
std::string known_failures_text(KnownFailures const& wanted, KnownFailures const& inherited);

}  // namespace elab::conformance
