// The closed set of answers to "what did the implementation do with this case?".
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace elab::conformance {

// `inconclusive` is for a case that was tried, but earns neither credit nor blame.
enum class Result : std::uint8_t {
  pass,
  accepts_illegal,
  rejects_legal,
  wrong_output,
  run_time_error,
  wrong_finding,
  crash,
  time_out,
  skipped,
  inconclusive
};

constexpr bool is_failure(Result result) {
  return result != Result::pass && result != Result::skipped && result != Result::inconclusive;
}

std::string_view name_of(Result result);
std::optional<Result> result_named(std::string_view name);
std::vector<std::string> failure_names();

}  // namespace elab::conformance
