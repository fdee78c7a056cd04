// The options with which `gen` and `fuzz` change existing programs instead of writing new ones.
#pragma once

#include <optional>
#include <string>

#include "cli/recipe_options.hpp"
#include "property-tests/generators/mutation/mutation.hpp"

namespace elab::cli {

struct MutationOptions {
  std::string path;
  std::string splice;

  void add_to(Command& command);
  // Nothing without --mutate. Throws InputError.
  [[nodiscard]] std::optional<property_tests::Breeding> breeding(RecipeOptions const& recipe) const;
};

}  // namespace elab::cli
