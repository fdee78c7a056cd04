#include <fmt/core.h>

#include <memory>

#include "cli/commands.hpp"
#include "cli/recipe_options.hpp"
#include "cli/terminal.hpp"

namespace elab::cli {
namespace {

struct GenOptions {
  RecipeOptions recipe;
  bool is_near_miss = false;
  bool is_undefined = false;
  bool lists_features = false;
};

int gen(GenOptions const& options) {
  property_tests::Recipe recipe = options.recipe.recipe(Language::algol68);
  if (options.lists_features) {
    for (property_tests::Feature const& feature : property_tests::features_of(recipe.language))
      print(fmt::format("{:28} in {:2}% of programs{}\n", feature.name, feature.percent,
                        feature.is_extension ? ", if the profile has it" : ""));
    return exit_status::success;
  }
  recipe.is_near_miss = options.is_near_miss;
  recipe.is_undefined = options.is_undefined;
  property_tests::Program const program = generate(recipe, options.recipe.seed);
  std::string text = property_tests::as_comment(recipe.language, stamp(recipe, options.recipe.seed));
  if (!program.broken_rule.empty())
    text += property_tests::as_comment(recipe.language, "It breaks " + program.broken_rule);
  print(text + program.text);
  return exit_status::success;
}

}  // namespace

Command gen_command() {
  auto const options = std::make_shared<GenOptions>();
  Command command{"gen",
                  "Print a random program that is legal and defined",
                  "elab gen --lang algol68 --seed 7",
                  {{"--near-miss", "", "Make it break exactly one rule", set_flag(options->is_near_miss)},
                   {"--undefined", "", "Make it legal, but undefined by one rule", set_flag(options->is_undefined)},
                   {"--features", "", "List the generator's features instead", set_flag(options->lists_features)}},
                  [options] { return gen(*options); }};
  options->recipe.add_to(command);
  return command;
}

}  // namespace elab::cli
