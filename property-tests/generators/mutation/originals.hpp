// The programs that mutants are made from: cases of a suite, or a user's own.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "support/findings/language.hpp"

namespace elab::property_tests {

struct Original {
  std::string path;
  Language language = Language::algol68;
  std::string text;  // without a case's header
  // These are from that header.
  std::string input;
  std::string profile = "standard";
  std::vector<std::string> features;
  bool is_illegal = false;
};

// The program at that path, or those below it in the order of their paths. With a language, a folder gives only the
// programs in that, and a file is taken to be in it. Throws InputError, also if there are none.
std::vector<Original> read_originals(std::string const& path, std::optional<Language> language);

}  // namespace elab::property_tests
