#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "conformance/cases/case.hpp"
#include "conformance/runner/implementation.hpp"
#include "conformance/runner/process.hpp"

// One program on one implementation.
namespace elab::conformance {

// What the implementation did.
struct Observation {
  // `accepted` is for a program that was not run; `stopped` is with a run-time error.
  enum class End : std::uint8_t { accepted, completed, rejected, stopped, limited, timed_out, flooded, crashed };

  End end = End::completed;
  std::string output;
  std::string remark;  // what it said, or how it crashed
  std::string rule;    // of an oracle's first finding
  int line = 0;
};

enum class Result : std::uint8_t {
  pass,
  accepts_illegal,
  rejects_legal,
  wrong_output,
  run_time_error,
  wrong_finding,
  crash,
  time_out,
  skipped
};

std::string_view name_of(Result result);
std::optional<Result> result_named(std::string_view name);

// The details of a pass on an undefined case, for an implementation that is no oracle.
constexpr char const* noticed_detail = "noticed";
constexpr char const* not_noticed_detail = "not noticed";

struct Trial {
  Result result = Result::skipped;
  std::string detail;
  Observation observed;
  std::string converted;  // the program in the implementation's stropping, if that is not the case's own

  [[nodiscard]] bool is_failure() const { return result != Result::pass && result != Result::skipped; }
};

// How what was observed answers to what is expected.
Trial classify(Expectation const& expect, Observation const& observed, bool is_oracle);

// Throws InputError if the implementation is not installed.
Trial try_case(Case const& tried, Implementation const& implementation, Caps const& caps);

}  // namespace elab::conformance
