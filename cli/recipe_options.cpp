// Declares the options that say which programs to generate, and makes a recipe of them.
#include "cli/recipe_options.hpp"

#include "property-tests/generators/layout.hpp"
#include "support/text/input_error.hpp"

namespace elab::cli {

void RecipeOptions::add_to(Command& command) {
  command.options.insert(
      command.options.end(),
      {{"--lang", "NAME", "The language: algol68, elan or algoln", set_choice(language, language_names())},
       {"--seed", "N", "The seed of the first program (default: 1)", set_count(seed)},
       {"--lines", "N", "Make a program about this long (default: 50 to 300)", set_count(lines)},
       {"--without", "FEATURE,...", "Turn off these features of the generator", add_text(without), false, true},
       {"--profile", "NAME|FILE", "Use this profile's extensions, and judge by it alone (default: standard)",
        set_text(profile)}});
}

property_tests::Recipe RecipeOptions::recipe(Language otherwise) const {
  constexpr std::uint64_t most_lines = 20'000;
  if (lines > most_lines) throw InputError("--lines may be at most " + std::to_string(most_lines));
  property_tests::Recipe recipe{language.empty() ? otherwise : language_named(language), static_cast<int>(lines)};
  for (std::string const& list : without)
    for (std::string_view const feature : property_tests::split(list, ",")) recipe.turn_off(std::string(feature));
  if (profile != "standard") recipe.profile = Profile::load(profile);
  return recipe;
}

}  // namespace elab::cli
