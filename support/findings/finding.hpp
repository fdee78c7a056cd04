// What Elab reports of a program: a rule, a place, a message and notes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/text/span.hpp"

namespace elab {

// A rule of a definition. It stands beside the code that checks it; support/catalogue/ explains it to users.
struct Rule {
  std::string_view id;
  std::string_view section;
};

struct Note {
  Span span;
  std::string message;
};

enum class Severity : std::uint8_t { illegal, undefined, limit, warning };

struct Finding {
  Severity severity = Severity::illegal;
  std::string rule;
  std::string section;
  Span span;
  std::string message;
  std::vector<Note> notes;
};

// Thrown where the definition stops saying what happens.
struct UndefinedAt {
  Finding finding;
};

// Thrown at one of Elab's own limits. It is no judgement on the program.
struct LimitReached {
  Finding finding;
};

[[noreturn]] void undefined(Rule const& rule, Span span, std::string message, std::vector<Note> notes = {});

// `limit` names the limit, as in "nesting"; the message says how to raise it, if it can be raised.
[[noreturn]] void limit_reached(std::string_view limit, Span span, std::string message);

}  // namespace elab
