// Hands a recipe to its language's generator, and tries other seeds if the program uses what is turned off.
#include "property-tests/generators/generate.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "conformance/cases/vocabulary.hpp"
#include "property-tests/generators/algol68/gnu.hpp"
#include "property-tests/generators/algol68/program.hpp"
#include "property-tests/generators/algol68/turned_off.hpp"
#include "property-tests/generators/algoln/program.hpp"
#include "property-tests/generators/elan/program.hpp"
#include "support/text/characters.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests {
namespace {

Program program_of(Recipe const& recipe, std::uint64_t seed) {
  bool const is_algol68 = recipe.language == Language::algol68;
  Choices choices(seed, features_of(recipe.language),
                  is_algol68 ? algol68::with_dependent_features(recipe.without) : recipe.without,
                  recipe.profile ? &*recipe.profile : nullptr);
  int const room_for_edges = is_algol68 ? 10 : 0;
  int const drawn = choices.chance(85) ? choices.between(50, 110) + room_for_edges : choices.between(110, 250);
  int const lines = recipe.lines != 0 ? recipe.lines : drawn;
  if (is_algol68) return algol68::program(choices, lines, recipe);
  if (recipe.language == Language::algoln) return algoln::program(choices, lines, recipe);
  return elan::program(choices, lines, recipe);
}

// Only the checked tree shows some uses of a term, so seeds are tried until the legal program uses none that is off.
std::uint64_t seed_without_terms(Recipe recipe, std::uint64_t const first_seed) {
  constexpr std::uint64_t most_tries = 40;
  constexpr std::uint64_t stride = 0x9E3779B97F4A7C15;
  recipe.is_near_miss = recipe.is_undefined = false;
  Profile const profile = recipe.profile ? *recipe.profile : Profile::load("standard");
  std::string used;
  for (std::uint64_t tries = 0, seed = first_seed; tries < most_tries; ++tries, seed += stride) {
    std::set<std::string> const uses =
        conformance::uses_of({std::string(name_of_no_file), program_of(recipe, seed).text}, recipe.language, profile);
    auto const found = std::ranges::find_first_of(recipe.without, uses);
    if (found == recipe.without.end()) return seed;
    used = *found;
  }
  // Turning off one of the generator's own features is never an error, even if printing the results still needs it.
  if (std::ranges::count(features_of(recipe.language), used, &Feature::name) != 0) return first_seed;
  throw InputError(fmt::format("the generator for {} cannot do without '{}'", name_of(recipe.language), used));
}

}  // namespace

bool Recipe::turns_off_terms() const {
  return std::ranges::any_of(without, [&](std::string const& name) {
    return std::ranges::count(conformance::terms_of(language), name, &conformance::Term::name) != 0;
  });
}

std::string Recipe::options() const {
  std::string text = fmt::format("--lang {}", name_of(language));
  if (lines != 0) text += fmt::format(" --lines {}", lines);
  if (!without.empty()) text += " --without " + joined(without, ",");
  if (profile) text += " --profile " + as_argument(profile->name());
  if (is_undefined) text += " --undefined";
  return is_near_miss ? text + " --near-miss" : text;
}

void Recipe::turn_off(std::string const& feature) {
  std::vector<std::string> const known = feature_names(language);
  if (std::ranges::count(known, feature) == 0)
    throw InputError(fmt::format("{} has no feature '{}' (elab features and elab gen --features list them){}",
                                 name_of(language), feature, did_you_mean(feature, known)));
  if (std::ranges::count(without, feature) == 0) without.insert(std::ranges::lower_bound(without, feature), feature);
}

std::span<Feature const> features_of(Language language) {
  if (language == Language::algoln) return algoln::features();
  return language == Language::algol68 ? algol68::features() : elan::features();
}

Program generate(Recipe const& recipe, std::uint64_t seed) {
  if (recipe.is_undefined && recipe.is_near_miss)
    throw InputError("a near miss is illegal, so it cannot be undefined too");
  Recipe whole = recipe;
  if (recipe.language == Language::algol68 && algol68::is_for_gnu(recipe.profile))
    for (std::string_view const feature : algol68::lacked_by_gnu()) whole.turn_off(std::string(feature));
  return program_of(whole, whole.turns_off_terms() ? seed_without_terms(whole, seed) : seed);
}

std::vector<std::string> feature_names(Language language) {
  std::vector<std::string> names = conformance::feature_names(language);
  for (Feature const& feature : features_of(language)) names.emplace_back(feature.name);
  return names;
}

std::string version() { return ELAB_VERSION; }

std::string as_argument(std::string const& path) {
  auto const is_plain = [](char c) {
    return is_letter(c) || is_digit(c) || std::string_view("/._-+,").find(c) != std::string::npos;
  };
  if (std::ranges::all_of(path, is_plain)) return path;
  std::string word = "$'";
  for (char const c : path)
    word += is_plain(c) || c == ' ' ? std::string(1, c) : fmt::format("\\x{:02x}", static_cast<unsigned char>(c));
  return word + "'";
}

std::string stamp_of_options(std::string const& options, std::uint64_t seed) {
  return fmt::format("Elab {}: elab gen {} --seed {}", version(), options, seed);
}

std::string stamp(Recipe const& recipe, std::uint64_t seed) { return stamp_of_options(recipe.options(), seed); }

std::string as_comment(Language language, std::string const& text) {
  switch (language) {
    case Language::algol68: return "# " + text + " #\n";
    case Language::elan: return "{ " + text + " }\n";
    default: return "# " + text + "\n";
  }
}

}  // namespace elab::property_tests
