// The extension "regular-expressions": POSIX extended expressions, in which ^ and $ also match at a new line.
#include <fmt/core.h>
#include <regex.h>

#include <algorithm>
#include <cstdlib>
#include <sstream>

#include "reference-interp/algol68/prelude/library/library.hpp"
#include "reference-interp/algol68/prelude/long_work.hpp"
#include "reference-interp/algol68/requirements.hpp"
#include "support/text/characters.hpp"

namespace elab::algol68::library {
namespace {

enum Status : std::uint8_t { matched, unmatched, faulty, exhausted };

struct Match {
  Status status;
  regmatch_t place{};
};

// The C library copies what is repeated, and recurs on what is nested, beyond the reach of Elab's limits.
void require_modest(std::string const& pattern, Span at) {
  constexpr double most_copied = 1e6;
  constexpr std::size_t longest = 2000;
  auto copied = static_cast<double>(pattern.size());
  for (std::size_t brace = 0; (brace = pattern.find('{', brace)) != std::string::npos;) {
    char* end = nullptr;
    long const least = std::strtol(&pattern[++brace], &end, 10);
    copied *= static_cast<double>(std::max({1L, least, *end == ',' ? std::strtol(end + 1, nullptr, 10) : 0}));
  }
  if (pattern.size() > longest || copied > most_copied)
    limit_reached(
        "regular-expression", at,
        fmt::format("a regular expression has more than {} characters, or {} with its repetitions written out", longest,
                    most_copied));
}

Match search(std::string const& pattern, std::string const& text, int flags) {
  regex_t compiled;
  if (regcomp(&compiled, pattern.c_str(), REG_EXTENDED | REG_NEWLINE) != 0) return {faulty};
  regmatch_t place{};
  int const result = regexec(&compiled, text.c_str(), 1, &place, flags);
  regfree(&compiled);
  return {result == 0 ? matched : result == REG_NOMATCH ? unmatched : exhausted, place};
}

// A search may start afresh at each character. With back-references or counted repetitions it can take far longer.
bool may_take_long(std::string const& pattern, std::string const& text) {
  constexpr double few_comparisons = 1e7;
  for (std::size_t i = 0; i + 1 < pattern.size(); ++i)
    if (pattern[i] == '{' || (pattern[i] == '\\' && is_digit(pattern[i + 1]))) return true;
  auto const length = static_cast<double>(text.size());
  return length * length * static_cast<double>(pattern.size()) > few_comparisons;
}

Match search_within_time(Calling const& c, std::string const& pattern, std::string const& text, int flags) {
  std::istringstream numbers(within_time(c, [&] {
    auto const [status, place] = search(pattern, text, flags);
    return fmt::format("{} {} {}", static_cast<int>(status), place.rm_so, place.rm_eo);
  }));
  int status = 0;
  regmatch_t place{};
  numbers >> status >> place.rm_so >> place.rm_eo;
  return {static_cast<Status>(status), place};
}

Match first_match(Calling const& c, std::string const& text, int flags) {
  std::string const pattern = text_parameter(c, 0);
  require_modest(pattern, c.at);
  Match const match =
      may_take_long(pattern, text) ? search_within_time(c, pattern, text, flags) : search(pattern, text, flags);
  if (match.status == exhausted) c.m.heap().exhausted();
  return match;
}

template <int flags>
Value grep(Calling const& c) {
  auto const [status, place] = first_match(c, text_parameter(c, 1), flags);
  if (status == matched) {
    tell_place(c, 2, c[1], place.rm_so);
    tell_place(c, 3, c[1], place.rm_eo - 1);
  }
  return Value::of_integer(status);
}

// The replacement is taken as it stands.
Value substitute(Calling const& c) {
  Mode const* const string = c.standard.mode->parts[2]->tail();
  std::string text = text_of(c, dereference(c.m, c[2], string, c.at));
  auto const [status, place] = first_match(c, text, 0);
  if (status == matched) {
    text.replace(text.begin() + place.rm_so, text.begin() + place.rm_eo, text_parameter(c, 1));
    assign(c.m, machine::string_of(c.m.heap(), text), c[2], string, c.at);
  }
  return Value::of_integer(status);
}

constexpr PseudoComment regular_expressions_table[] = {
    {"grep in string", grep<0>},
    {"grep in substring", grep<REG_NOTBOL>},
    {"sub in string", substitute},
};

}  // namespace

std::span<PseudoComment const> regular_expressions() { return regular_expressions_table; }

}  // namespace elab::algol68::library
