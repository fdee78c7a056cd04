// Makes a mutant: chooses a program and some mutators, and applies their edits.
#include "property-tests/generators/mutation/mutation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <any>
#include <set>

#include "grammar/algol68/opening.hpp"
#include "property-tests/generators/generate.hpp"
#include "property-tests/generators/mutation/mutator.hpp"
#include "property-tests/generators/mutation/reach.hpp"
#include "reference-interp/oracle.hpp"
#include "reference-interp/string_host.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests {
namespace {

constexpr int most_tries = 30;   // of mutators, on one program
constexpr int most_files = 300;  // that are tried for one mutant

std::span<Mutator const> mutators_of(Language language) {
  switch (language) {
    case Language::algol68: return algol68_mutators();
    case Language::elan: return elan_mutators();
    default: return algoln_mutators();
  }
}

Profile profile_for(Original const& original, Breeding const& breeding) {
  return breeding.profile ? *breeding.profile : Profile::load(original.profile);
}

std::string options_but_paths(Breeding const& breeding) {
  return (breeding.without.empty() ? "" : " --without " + joined(breeding.without, ",")) +
         (breeding.profile ? " --profile " + as_argument(breeding.profile->name()) : "");
}

// The ALGOL 68 mutators write upper stropping, so a program in another is converted to that and back.
class Spelling {
 public:
  Spelling(Original const& original, Profile const& profile) : text_(original.text), profile_(profile) {
    if (original.language != Language::algol68) return;
    using elab::algol68::Stropping;
    Stropping const own = elab::algol68::stropping_named(profile.text("algol68.stropping"))
                              .value_or(elab::algol68::syntax::stropping_shown_by(text_));
    if (own == Stropping::upper) return;
    stropping_ = name_of(own);
    text_ = converted(text_, "upper");
    profile_.set("algol68.stropping", "upper");
  }

  // As the mutators read it. The text is empty if it cannot be converted.
  [[nodiscard]] std::string const& text() const { return text_; }
  [[nodiscard]] Profile const& profile() const { return profile_; }
  [[nodiscard]] std::string restored(std::string const& text) const {
    return stropping_.empty() ? text : converted(text, stropping_);
  }

 private:
  [[nodiscard]] std::string converted(std::string const& text, std::string const& stropping) const {
    return oracle::format({"program", text}, Language::algol68, profile_, stropping).text;
  }

  std::string text_;
  Profile profile_;
  std::string stropping_;
};

// The mutant has no changes if no mutator finds a place for one.
Mutant changed(Original const& original, Original const& partner, Breeding const& breeding, std::uint64_t seed) {
  Profile const own_profile = profile_for(original, breeding);
  Spelling const spelling(original, own_profile);
  Spelling const other(partner, own_profile);
  Profile const& profile = spelling.profile();
  std::vector<Mutator> mutators;
  for (Mutator const& mutator : mutators_of(original.language))
    if (std::ranges::count(breeding.without, mutator.name) == 0)
      mutators.insert(mutators.end(), static_cast<std::size_t>(mutator.weight), mutator);

  Choices choices(seed, {}, {});
  Mutant mutant{.original = &original, .text = spelling.text(), .features = original.features};
  std::any outline;
  std::optional<Reach> reach;
  auto const was_reached = [&](Stretch stretch) {
    if (!reach) reach.emplace(mutant.text, original.language, profile, original.input);
    return reach->has(stretch);
  };
  bool needs_partner = false;
  std::size_t const wanted = choices.chance(55) ? 1 : 2 + choices.index(2);
  for (int tries = 0; tries < most_tries && mutant.changes.size() < wanted && !mutators.empty(); ++tries) {
    Mutator const mutator = choices.among(mutators);
    needs_partner |= mutator.name == splice_name && partner.path != original.path;
    Subject const subject{mutant.text, other.text(), profile, was_reached, outline};
    std::string text = edited(mutant.text, mutator.mutate(subject, choices));
    if (text == mutant.text || text == spelling.text() || spelling.restored(text).empty()) continue;
    mutant.text = std::move(text);
    mutant.changes.emplace_back(mutator.name);
    if (mutator.name == splice_name)
      mutant.features.insert(mutant.features.end(), partner.features.begin(), partner.features.end());
    outline.reset();
    reach.reset();
  }

  mutant.text = spelling.restored(mutant.text);
  mutant.options = "--mutate " + as_argument(original.path);
  if (needs_partner) mutant.options += " --splice " + as_argument(partner.path);
  if (language_of_file(original.path) != original.language)
    mutant.options += fmt::format(" --lang {}", name_of(original.language));
  mutant.options += options_but_paths(breeding);
  return mutant;
}

}  // namespace

std::string Breeding::options() const { return paths + options_but_paths(*this); }

std::vector<std::string> mutator_names() {
  std::set<std::string> names;
  for (std::string const& language : language_names())
    for (Mutator const& mutator : mutators_of(language_named(language))) names.emplace(mutator.name);
  return {names.begin(), names.end()};
}

// Files and changes are chosen by separate random numbers, so a mutant can be made again without its folder.
Mutant mutant_of(Breeding const& breeding, std::uint64_t seed) {
  Choices of_files(~seed, {}, {});
  Original const* original = nullptr;
  for (int tries = breeding.originals.size() == 1 ? 1 : most_files; tries > 0; --tries) {
    original = any_among(breeding.originals, of_files);
    Original const* const partner = any_that(
        breeding.partners.empty() ? breeding.originals : breeding.partners, of_files, [&](Original const& other) {
          return other.language == original->language &&
                 (!breeding.partners.empty() || other.profile == original->profile);
        });
    if (partner == nullptr)
      throw InputError(fmt::format("there is no program in the language of {} to splice into it", original->path));
    Mutant mutant = changed(*original, *partner, breeding, seed);
    if (!mutant.changes.empty()) return mutant;
  }
  throw InputError(fmt::format("no mutator can change {}{}; a program must parse, which 'elab check' tells",
                               breeding.originals.size() > 1 ? "the programs that were tried, such as " : "",
                               original->path));
}

std::string verdict_on(Mutant const& mutant, Breeding const& breeding) {
  Original const& original = *mutant.original;
  Profile const profile = profile_for(original, breeding);
  StringHost host(original.input);
  Outcome const outcome = oracle::run({"program", mutant.text}, original.language, {profile, trial_limits, host});
  std::string const sentence = outcome.verdict == Verdict::defined ? "It is defined"
                               : outcome.verdict == Verdict::limit
                                   ? "It has no verdict, for Elab stopped at " + outcome.findings.front().rule
                                   : fmt::format("It breaks {}", outcome.findings.front().rule);
  return sentence + (profile.name() != "standard" ? ", under the profile " + as_argument(profile.name()) : "") +
         (original.input.empty() ? "" : ", given the input of its case");
}

}  // namespace elab::property_tests
