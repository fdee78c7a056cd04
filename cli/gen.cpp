// elab gen: prints a generated program, or a mutant of an existing one.
#include <fmt/core.h>

#include <memory>

#include "cli/commands.hpp"
#include "cli/mutation_options.hpp"
#include "cli/recipe_options.hpp"
#include "cli/terminal.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::cli {
namespace {

struct GenOptions {
  RecipeOptions recipe;
  MutationOptions mutation;
  bool is_near_miss = false;
  bool is_undefined = false;
  bool lists_features = false;
};

int gen_mutant(GenOptions const& options, property_tests::Breeding const& breeding) {
  if (options.is_near_miss || options.is_undefined || options.lists_features)
    throw InputError("--mutate goes with none of --near-miss, --undefined and --features");
  property_tests::Mutant const mutant = mutant_of(breeding, options.recipe.seed);
  auto const comment = [&](std::string const& line) {
    return property_tests::as_comment(mutant.original->language, line);
  };
  print(comment(property_tests::stamp_of_options(mutant.options, options.recipe.seed)) +
        comment(verdict_on(mutant, breeding)) + comment("It was changed by " + joined(mutant.changes)) + mutant.text);
  return exit_status::success;
}

int gen(GenOptions const& options) {
  if (auto const breeding = options.mutation.breeding(options.recipe)) return gen_mutant(options, *breeding);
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
  // In SUPPER, ga68 has only braces for comments.
  bool const is_supper =
      recipe.language == Language::algol68 && recipe.profile && recipe.profile->text("algol68.stropping") == "supper";
  auto const comment = [&](std::string const& line) {
    return is_supper ? "{ " + line + " }\n" : property_tests::as_comment(recipe.language, line);
  };
  std::string text = comment(stamp(recipe, options.recipe.seed));
  if (!program.broken_rule.empty()) text += comment("It breaks " + program.broken_rule);
  print(text + program.text);
  return exit_status::success;
}

}  // namespace

Command gen_command() {
  auto const options = std::make_shared<GenOptions>();
  Command command{
      "gen",
      "Print a random program that is legal and defined, or a variant of a given program",
      "elab gen --lang algol68 --seed 7",
      {{"--near-miss", "", "Make the program illegal, by exactly one rule", set_flag(options->is_near_miss)},
       {"--undefined", "", "Make the program legal, but undefined at one step", set_flag(options->is_undefined)},
       {"--features", "", "List the generator's features instead", set_flag(options->lists_features)}},
      [options] { return gen(*options); }};
  options->recipe.add_to(command);
  options->mutation.add_to(command);
  return command;
}

}  // namespace elab::cli
