// The extensions "program-environment" and "outside-world": what a program is told of the world, and what it is not.
#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <system_error>

#include "reference-interp/algol68/prelude/library/library.hpp"
#include "reference-interp/machine/rows.hpp"
#include "support/text/encoding.hpp"

namespace elab::algol68::library {
namespace {

constexpr Rule abnormal_end{"a68.abend", "10.1.2.c"};

Value string(Calling const& c, std::string_view text) { return machine::string_of(c.m.heap(), text); }

// The arguments are the interpreter and the program.
Value argument(Calling const& c) {
  std::int64_t const k = parameter(c, 0).integer();
  return string(c, k == 1 ? "elab" : k == 2 ? c.m.program().name : "");
}

Value error_text(Calling const& c) {
  auto const code = std::clamp<std::int64_t>(parameter(c, 0).integer(), -1, std::numeric_limits<int>::max());
  return string(c, std::generic_category().message(static_cast<int>(code)));
}

Value abend(Calling const& c) {
  undefined(abnormal_end, c.at, "the program calls abend: " + printable(text_parameter(c, 0)));
}

[[noreturn]] Value needs(Calling const& c, std::string_view what) {
  limit_reached("outside-world", c.at,
                fmt::format("`{}` needs {}, which Elab does not give to a program", c.standard.indicator, what));
}

constexpr PseudoComment table[] = {
    {"program idf", [](Calling const& c) { return string(c, c.m.program().name); }},
    {"argument count", [](Calling const&) { return Value::of_integer(2); }},
    {"argument", argument},
    {"empty string", [](Calling const& c) { return string(c, ""); }},
    {"strerror", error_text},
    {"abend", abend},
    {"needs processes", [](Calling const& c) { return needs(c, "other processes"); }},
    {"needs network", [](Calling const& c) { return needs(c, "the network"); }},
    {"needs folders", [](Calling const& c) { return needs(c, "the system's folders"); }},
    {"needs terminal", [](Calling const& c) { return needs(c, "a terminal"); }},
    {"needs drawing", [](Calling const& c) { return needs(c, "a drawing device"); }},
    {"needs sound", [](Calling const& c) { return needs(c, "recorded sound"); }},
    {"needs interpreter", [](Calling const& c) { return needs(c, "the monitor or the stacks of a68g's interpreter"); }},
};

}  // namespace

std::span<PseudoComment const> environment() { return table; }

}  // namespace elab::algol68::library
