// The extensions "program-environment" and "outside-world": what a program is told of the world, and what it is not.
#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <string>
#include <system_error>
#include <vector>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/library/library.hpp"
#include "reference-interp/machine/rows.hpp"
#include "support/text/encoding.hpp"

namespace elab::algol68::library {
namespace {

constexpr Rule abnormal_end{"a68.abend", "10.1.2.c"};

Value string(Calling const& c, std::string_view text) { return machine::string_of(c.m.heap(), text); }

// The whole command line, as a68g gives it: the interpreter, the program, and any arguments after a "--".
std::vector<std::string> command_line(Calling const& c) {
  std::vector<std::string> words{"elab", c.m.program().name};
  auto const given = c.m.setting().arguments;
  if (!given.empty()) words.emplace_back("--");
  words.insert(words.end(), given.begin(), given.end());
  return words;
}

// The same without what comes between the interpreter and those arguments.
std::vector<std::string> own_arguments(Calling const& c) {
  std::vector<std::string> words = command_line(c);
  if (words.size() > 2) words.erase(words.begin() + 1, words.begin() + 3);
  return words;
}

template <auto words_of>
Value word_count(Calling const& c) {
  return integer_within_range(site_of(c), words_of(c).size());
}

template <auto words_of>
Value word(Calling const& c) {
  std::vector<std::string> const words = words_of(c);
  std::int64_t const k = parameter(c, 0).integer();
  return string(c, k >= 1 && k <= std::ssize(words) ? words[static_cast<std::size_t>(k - 1)] : "");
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

constexpr PseudoComment environment_table[] = {
    {"program idf", [](Calling const& c) { return string(c, c.m.program().name); }},
    {"argument count", word_count<command_line>},
    {"argument", word<command_line>},
    {"own argument count", word_count<own_arguments>},
    {"own argument", word<own_arguments>},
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

std::span<PseudoComment const> environment() { return environment_table; }

}  // namespace elab::algol68::library
