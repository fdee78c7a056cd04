// Plants a fault at one edge of an operator or a routine, and requires that some generated program shows it.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "conformance/cases/texts.hpp"
#include "property-tests/generators/generate.hpp"
#include "property-tests/generators/layout.hpp"
#include "reference-interp/oracle.hpp"
#include "reference-interp/string_host.hpp"
#include "support/profiles/standard.hpp"

namespace elab::property_tests {
namespace {

struct Planted {
  std::string mention;  // a program without this is not tried
  std::string indicator;
  std::string heading;  // of the routine-text
  std::string right;
  std::string edge;
  std::string wrong;
};

// The program within a range that declares the indicator again, to be wrong at the edge.
std::string with_fault(Planted const& fault, std::string const& program) {
  std::string_view const operands = conformance::contains(fault.heading, " b)") ? "a, b" : "a";
  return fill("(PROC right = #1: #2;\n(#3 = #1: IF #4 THEN #5 ELSE right (#6) FI;\n#7))",
              {fault.heading, fault.right, fault.indicator, fault.edge, fault.wrong, operands, program});
}

std::optional<std::string> output_of(std::string const& text) {
  StringHost host;
  Outcome const outcome = oracle::run({"program", text}, Language::algol68, {standard(), {.steps = 400'000}, host});
  return outcome.verdict == Verdict::defined ? std::optional(host.output()) : std::nullopt;
}

TEST(Generator, AThousandProgramsShowAFaultAtEachOfTheseEdges) {
  std::vector<std::string> programs;
  for (std::uint64_t seed = 1; seed <= 1000; ++seed) programs.push_back(generate({}, seed).text);
  // clang-format off
  for (Planted const& fault : std::vector<Planted>{
      {"x MOD y", "OP MOD", "(INT a, b) INT", "a MOD b", "a < 0 AND b < 0", "0"},
      {"x % y", "OP %", "(LONG INT a, b) LONG INT", "a % b", "a < LONG 0 AND b < LONG 0", "LONG 5"},
      {"OVER y * y", "OP OVER", "(INT a, b) INT", "a OVER b", "a > max int % 8 AND b > 1", "1"},
      {"x < y", "OP <", "(INT a, b) BOOL", "a < b", "a = - max int AND b > max int OVER 2", "FALSE"},
      {"x LE y", "OP LE", "(LONG LONG INT a, b) BOOL", "a LE b", "a = b", "FALSE"},
      {"x LT y", "OP LT", "(STRING a, CHAR b) BOOL", "a LT b", "a = \"\"", "FALSE"},
      {"b ** n", "OP **", "(INT a, b) INT", "a ** b", "b = 31", "0"},
      {"ENTIER x", "OP ENTIER", "(REAL a) INT", "ENTIER a", "a = -2", "-3"},
      {"ROUND (p", "OP ROUND", "(REAL a) INT", "ROUND a", "a > 5e9", "0"},
      {"x ** y", "OP **", "(REAL a, INT b) REAL", "a ** b", "a < 0 AND b < 0", "1"},
      {"ARG x", "OP ARG", "(COMPL a) REAL", "ARG a", "RE a < 0 AND IM a = 0", "0"},
      {"v DIVAB y", "OP DIVAB", "(REF REAL a, INT b) REF REAL", "a DIVAB b", "b < 0", "a"},
      {"x SHL y", "OP SHL", "(BITS a, INT b) BITS", "a SHL b", "b = bits width", "a"},
      {"ELEM p", "OP ELEM", "(INT a, BITS b) BOOL", "a ELEM b", "a = 32", "FALSE"},
      {"x + y", "OP +", "(STRING a, b) STRING", "a + b", "a = \"\"", "b"},
      {"x * y", "OP *", "(STRING a, INT b) STRING", "a * b", "b = 1", "a"},
      {"ln (x", "PROC ln", "(REAL a) REAL", "ln (a)", "a < 1e-9", "0"},
      {"backspace", "PROC backspace", "(REF FILE a) VOID", "backspace (a)", "char number (a) = 2", "SKIP"}}) {
    // clang-format on
    Planted harmless = fault;
    harmless.edge = "FALSE";
    auto const shows = [&](std::string const& program) {
      if (!conformance::contains(program, fault.mention)) return false;
      std::optional<std::string> const printed = output_of(with_fault(fault, program));
      return printed && printed != output_of(with_fault(harmless, program));
    };
    EXPECT_TRUE(std::ranges::any_of(programs, shows)) << fault.indicator << " where " << fault.edge;
  }
}

}  // namespace
}  // namespace elab::property_tests
