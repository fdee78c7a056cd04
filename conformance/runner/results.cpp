// The names of the results.
#include "conformance/runner/results.hpp"

#include <algorithm>
#include <array>

namespace elab::conformance {
namespace {

constexpr std::array result_names{"pass",          "accepts-illegal", "rejects-legal", "wrong-output", "run-time-error",
                                  "wrong-finding", "crash",           "time-out",      "skipped",      "inconclusive"};

}  // namespace

std::string_view name_of(Result result) { return result_names.at(static_cast<std::size_t>(result)); }

std::optional<Result> result_named(std::string_view name) {
  auto const* const found = std::ranges::find(result_names, name);
  if (found == result_names.end()) return std::nullopt;
  return static_cast<Result>(found - result_names.begin());
}

std::vector<std::string> failure_names() {
  std::vector<std::string> names;
  for (char const* const name : result_names)
    if (is_failure(*result_named(name))) names.emplace_back(name);
  return names;
}

}  // namespace elab::conformance
