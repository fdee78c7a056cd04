// Elan-1 library-control: random numbers, stopping and time, and what Elab declares but cannot carry out.
#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <span>
#include <string>

#include "reference-interp/elan/library/surroundings.hpp"

namespace elab::elan {
namespace {

using C = Calling const&;
using enum LibraryHead::Offered;

constexpr Rule error_stop{"elan.error-stop", "library-control"};

// Without the bias of a plain remainder.
Value random_between(C c, std::int64_t a, std::int64_t b) {
  auto const least = static_cast<std::uint64_t>(std::min(a, b));
  std::uint64_t const most = static_cast<std::uint64_t>(std::max(a, b)) - least;
  std::uint64_t drawn = 0;
  do drawn = c.m.surroundings->generator() >> std::countl_zero(most | 1);
  while (drawn > most);
  return Value::of_integer(static_cast<std::int64_t>(least + drawn));
}

Value random_real(C c) { return Value::of_real(static_cast<double>(c.m.surroundings->generator() >> 11) * 0x1p-53); }

Value seed(C c, std::uint64_t number) {
  c.m.surroundings->generator.seed(number);
  return Value::empty();
}

Value require(C c, bool holds, std::string_view what, std::string_view message) {
  if (!holds) undefined(error_stop, c.at, fmt::format("{}{}{}", what, message.empty() ? "" : ": ", message));
  return Value::empty();
}
Value assertion(C c, std::string_view message) {
  return require(c, c.boolean(0), "the assertion does not hold", message);
}
Value stop_in_error(C c, std::string_view message) {
  return require(c, false, "the program stops with an error", message);
}

Value sleep(C c, double seconds) {
  c.m.surroundings->milliseconds += std::max(seconds, 0.0) * 1000;
  return Value::empty();
}

// Each reading takes a millisecond, so that a program can wait for the clock.
Value exectime(C c) { return whole_as_integer(std::floor(c.m.surroundings->milliseconds++), c); }

// The first, whose number is 0, is the name of the program.
Value argument(C c) {
  std::span<std::string const> const given = c.m.setting().arguments;
  if (c.integer(0) < 0 || c.integer(0) > std::ssize(given))
    outside_domain(c, fmt::format("the program has no argument {}", c.integer(0)));
  return c.integer(0) == 0 ? c.yield("program") : c.yield(given[static_cast<std::size_t>(c.integer(0) - 1)]);
}

Value no_commands(C c) { limit_reached("library", c.at, "Elab runs no commands of the operating system"); }

Value no_robot(C c) {
  limit_reached("library", c.at, "Elab has no description of the robot's world, so it cannot execute this");
}

}  // namespace

LibraryRoutines routines_for_control() {
  return {
      {"INT PROC random (INT a, b)", [](C c) { return random_between(c, c.integer(0), c.integer(1)); }},
      {"REAL PROC random", random_real},
      {"PROC random (INT VAR n)", [](C c) { return c.assign(0, random_between(c, -c.m.max_int, c.m.max_int)); }},
      {"INT PROC choose128", [](C c) { return random_between(c, 0, 127); }},
      {"PROC initialize random (INT seed)", [](C c) { return seed(c, static_cast<std::uint64_t>(c.integer(0))); }},
      {"PROC initialize random (REAL seed)", [](C c) { return seed(c, std::bit_cast<std::uint64_t>(c.real(0))); }},
      {"PROC assert (BOOL b)", [](C c) { return assertion(c, ""); }},
      {"PROC assert (BOOL b, TEXT message)", [](C c) { return assertion(c, c.text(1)); }},
      {"PROC stop",
       [](C c) -> Value {
         throw Stop{{c.at, machine::primal_scope}};
       }},
      {"PROC error stop", [](C c) { return stop_in_error(c, ""); }},
      {"PROC error stop (TEXT message)", [](C c) { return stop_in_error(c, c.text(0)); }},
      {"PROC sleep (INT seconds)", [](C c) { return sleep(c, static_cast<double>(c.integer(0))); }},
      {"PROC sleep (REAL seconds)", [](C c) { return sleep(c, c.real(0)); }},
      {"INT PROC exectime", exectime},

      {"INT PROC argument count", [](C c) { return Value::of_integer(std::ssize(c.m.setting().arguments) + 1); },
       by_extension},
      {"TEXT PROC argument (INT n)", argument, by_extension},
      {"BOOL PROC system (TEXT command)", no_commands, by_extension},
      {"PROC system ok (TEXT command)", no_commands, by_extension},
      {"PROC system assert (TEXT command)", no_commands, by_extension},
      {"TRANSPUTDIRECTION PROC from command", no_commands, by_extension},
      {"TRANSPUTDIRECTION PROC to command", no_commands, by_extension},

      {"PROC start kareltje", no_robot, by_robot_packet},
      {"PROC stop kareltje", no_robot, by_robot_packet},
      {"PROC stap", no_robot, by_robot_packet},
      {"PROC linksom", no_robot, by_robot_packet},
      {"PROC rechtsom", no_robot, by_robot_packet},
      {"BOOL PROC muur voor", no_robot, by_robot_packet},
      {"BOOL PROC muur rechts", no_robot, by_robot_packet},
      {"BOOL PROC piepbal", no_robot, by_robot_packet},
      {"PROC pak piepbal", no_robot, by_robot_packet},
      {"PROC leg piepbal", no_robot, by_robot_packet},
  };
}

}  // namespace elab::elan
