// Small cases and implementations, for the tests of this folder.
#pragma once

#include "conformance/runner/runner.hpp"
#include "support/text/input_error.hpp"

namespace elab::conformance {

inline constexpr char const* prints_hi = R"(expect = { verdict = "defined", output-any-of = ["hi", "ho"] })";
inline constexpr char const* is_illegal = R"(expect = { verdict = "illegal", rule = "r", line = 7 })";
inline constexpr char const* is_undefined = R"(expect = { verdict = "undefined" })";

inline Case case_with(std::string const& metadata, std::string const& program = "program") {
  return case_of({"1/c.a68", "#---\nsection = \"1\"\ninput = \"ho\"\n" + metadata + "\n---#\n" + program + "\n"},
                 Language::algol68);
}

inline Implementation fake(std::string const& script) {
  return {.name = "fake",
          .languages = {"algol68"},
          .lacks = {"par", "semaphores"},
          .run = {"sh", "-c", script},
          .rejection = {{1}, {"syntax"}},
          .run_time_error = {{3}}};
}

template <class Action>
std::string error_of(Action action) try {
  action();
  return "no error";
} catch (InputError const& error) {
  return error.what();
}

}  // namespace elab::conformance
