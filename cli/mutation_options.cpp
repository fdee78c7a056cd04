// Reads the programs that --mutate and --splice name, and checks the options that go with them.
#include "cli/mutation_options.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "property-tests/generators/layout.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::cli {

void MutationOptions::add_to(Command& command) {
  command.options.insert(
      command.options.end(),
      {{"--mutate", "FILE|DIR", "Change this program, or one of those in this folder, instead of writing a new one",
        set_text(path)},
       {"--splice", "FILE|DIR", "Where to find a second program to insert into the first (default: as for --mutate)",
        set_text(splice)}});
}

std::optional<property_tests::Breeding> MutationOptions::breeding(RecipeOptions const& recipe) const {
  if (path.empty() && !splice.empty()) throw InputError("--splice needs --mutate");
  if (path.empty()) return std::nullopt;
  if (recipe.lines != 0) throw InputError("--lines does not go with --mutate, for a mutant is as long as its original");
  std::optional<Language> const language =
      recipe.language.empty() ? std::nullopt : std::optional(language_named(recipe.language));
  property_tests::Breeding breeding{property_tests::read_originals(path, language)};
  if (!splice.empty()) breeding.partners = property_tests::read_originals(splice, language);
  breeding.paths = "--mutate " + path + (splice.empty() ? "" : " --splice " + splice);
  std::vector<std::string> const known = property_tests::mutator_names();
  for (std::string const& list : recipe.without)
    for (std::string_view const name : property_tests::split(list, ",")) {
      if (std::ranges::count(known, name) == 0)
        throw InputError(fmt::format("there is no mutator '{}'; they are {}", name, joined(known)));
      breeding.without.emplace_back(name);
    }
  if (recipe.profile != "standard") breeding.profile = Profile::load(recipe.profile);
  return breeding;
}

}  // namespace elab::cli
