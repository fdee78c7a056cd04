// Finds the first line in which an implementation's output differs from the expected one.
#pragma once

#include <string>
#include <string_view>

#include "conformance/runner/implementation.hpp"

namespace elab::conformance {

// RR 10.3.1.6.c: a line of a book that is not compressible is filled out with spaces, and those do not count.
bool fills_lines(Implementation const& implementation);
void drop_filling(std::string& output);

// That line with its number, for a report.
std::string difference(std::string_view printed, std::string_view expected);

// That line by itself, which stays the same when the lines before it go. A line that is missing is empty.
struct WrongLine {
  std::string printed;
  std::string expected;

  bool operator==(WrongLine const&) const = default;
};

WrongLine first_wrong_line(std::string_view printed, std::string_view expected);

}  // namespace elab::conformance
