#include "property-tests/generators/generate.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "property-tests/generators/algol68/program.hpp"
#include "property-tests/generators/algoln/program.hpp"
#include "property-tests/generators/algorithms/algorithm.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests {

std::string Recipe::options() const {
  std::string text = fmt::format("--lang {}", name_of(language));
  if (lines != 0) text += fmt::format(" --lines {}", lines);
  if (!without.empty()) text += " --without " + joined(without, ",");
  if (profile) text += " --profile " + profile->name();
  if (is_undefined) text += " --undefined";
  return is_near_miss ? text + " --near-miss" : text;
}

void Recipe::turn_off(std::string const& feature) {
  std::vector<std::string> known;
  for (Feature const& candidate : features_of(language)) known.emplace_back(candidate.name);
  if (std::ranges::count(known, feature) == 0)
    throw InputError(fmt::format("the generator for {} has no feature '{}' (elab gen --features lists them){}",
                                 name_of(language), feature, did_you_mean(feature, known)));
  if (std::ranges::count(without, feature) == 0) without.insert(std::ranges::lower_bound(without, feature), feature);
}

std::span<Feature const> features_of(Language language) {
  if (language == Language::algoln) return algoln::features();
  return language == Language::algol68 ? algol68::features() : algorithms::features();
}

Program generate(Recipe const& recipe, std::uint64_t seed) {
  if (recipe.is_undefined && recipe.is_near_miss)
    throw InputError("a near miss is illegal, so it cannot be undefined too");
  if (recipe.is_undefined && recipe.language == Language::elan)
    throw InputError("the generator for elan makes no undefined programs");
  Choices choices(seed, features_of(recipe.language), recipe.without, recipe.profile ? &*recipe.profile : nullptr);
  int const drawn = choices.chance(85) ? choices.between(50, 110) : choices.between(110, 250);
  int const lines = recipe.lines != 0 ? recipe.lines : drawn;
  if (recipe.language == Language::algol68) return algol68::program(choices, lines, recipe);
  if (recipe.language == Language::algoln) return algoln::program(choices, lines, recipe);
  return algorithms::program(choices, recipe.language, lines, recipe.is_near_miss);
}

std::string stamp_of_options(std::string const& options, std::uint64_t seed) {
  return fmt::format("Elab {}: elab gen {} --seed {}", ELAB_VERSION, options, seed);
}

std::string stamp(Recipe const& recipe, std::uint64_t seed) { return stamp_of_options(recipe.options(), seed); }

std::string as_comment(Language language, std::string const& text) {
  switch (language) {
    case Language::algol68: return "# " + text + " #\n";
    case Language::elan: return "(* " + text + " *)\n";
    default: return "# " + text + "\n";
  }
}

}  // namespace elab::property_tests
