// The options that say which programs to generate.
#pragma once

#include <string>
#include <vector>

#include "cli/command.hpp"
#include "property-tests/generators/generate.hpp"

namespace elab::cli {

// What `gen` and `fuzz` share.
struct RecipeOptions {
  std::string language;
  std::uint64_t seed = 1;
  std::uint64_t lines = 0;
  std::vector<std::string> without;
  std::string profile = "standard";

  void add_to(Command& command);
  // Throws InputError.
  [[nodiscard]] property_tests::Recipe recipe(Language otherwise) const;
};

}  // namespace elab::cli
