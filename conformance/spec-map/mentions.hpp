// The places in the project that are about some section.
#pragma once

#include <string>
#include <vector>

#include "conformance/spec-map/citations.hpp"
#include "support/text/sources.hpp"

namespace elab::conformance {

// A place in the project that says that it is about a section.
struct Mention {
  enum class Role : std::uint8_t { grammar, checking, elaboration, rule, suite };

  Citation cited;
  Role role = Role::grammar;
  std::string file;  // from the project's root
  std::string name;  // of a function, a type, a rule or a case; empty for the file as a whole

  bool operator==(Mention const&) const = default;
};

// Those of the comments of one file, each with the declaration that it heads or stands in.
std::vector<Mention> mentions_in(Source const& code, Mention::Role role);

// Those of the code, the rules and the cases, when run in the project's root. Throws InputError.
std::vector<Mention> all_mentions();

}  // namespace elab::conformance
