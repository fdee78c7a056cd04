// Makes a program in any of the languages from a recipe and a seed, and says how to make it again.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "property-tests/generators/choices.hpp"
#include "support/findings/language.hpp"

namespace elab::property_tests {

// All that decides a generated program, apart from its seed.
struct Recipe {
  Language language = Language::algol68;
  int lines = 0;                     // about how many; zero leaves it to the seed
  std::vector<std::string> without;  // features that are turned off
  bool is_near_miss = false;
  bool is_undefined = false;       // it is legal, and one phrase of it is undefined
  std::optional<Profile> profile;  // whose extensions it may use

  // Throws InputError unless it is a feature of the language's generator, or in its vocabulary.
  void turn_off(std::string const& feature);
  // Whether `without` names any term of the vocabulary, which is a construct or routine of the language. Its other
  // names are features of the generator alone.
  [[nodiscard]] bool turns_off_terms() const;
  // As options of `elab gen`.
  [[nodiscard]] std::string options() const;
};

struct Program {
  std::string text;
  std::string broken_rule;  // of a near miss or an undefined program
};

// The features of the language's generator.
std::span<Feature const> features_of(Language language);

// A near miss or an undefined program is that of the same seed with one phrase added. Throws InputError if the recipe
// asks for what the generator cannot make.
Program generate(Recipe const& recipe, std::uint64_t seed);

// The names that `Recipe::turn_off` takes.
std::vector<std::string> feature_names(Language language);

// Elab's version, on which the program of a seed depends.
std::string version();

// The command that makes the program again, with Elab's version.
std::string stamp(Recipe const& recipe, std::uint64_t seed);
std::string stamp_of_options(std::string const& options, std::uint64_t seed);
// The path as one word for the shell, with nothing in it that would end a comment.
std::string as_argument(std::string const& path);

// One line of text as a comment in the language.
std::string as_comment(Language language, std::string const& text);

}  // namespace elab::property_tests
