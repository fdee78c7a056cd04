// Where a campaign's programs come from, and which of them it can use.
#include "property-tests/campaigns/candidates.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "property-tests/campaigns/fingerprint.hpp"
#include "support/text/input_error.hpp"

namespace elab::property_tests {
namespace {

// Some programs have few illegal mutants, so after so many tries for one a legal mutant will do.
constexpr std::size_t most_tries_for_near_miss = 30;

Candidate generated(Recipe recipe, std::uint64_t seed, bool is_near_miss) {
  auto const twin = [recipe, seed] { return generate(recipe, seed).text; };
  recipe.is_near_miss = is_near_miss;
  Program program = generate(recipe, seed);
  return {
      .text = std::move(program.text), .stamp = stamp(recipe, seed), .twin = twin, .broken_rule = program.broken_rule};
}

}  // namespace

Candidate candidate_for(Campaign const& campaign, std::uint64_t seed, bool wants_near_miss, std::size_t discards) {
  if (!campaign.breeding) return generated(campaign.recipe, seed, wants_near_miss);
  Mutant mutant = mutant_of(*campaign.breeding, seed);
  Candidate candidate{std::move(mutant.text), mutant.original->input, std::move(mutant.features),
                      stamp_of_options(mutant.options, seed), [original = mutant.original] { return original->text; }};
  if (!wants_near_miss || discards < most_tries_for_near_miss)
    candidate.verdict = wants_near_miss ? Verdict::illegal : Verdict::defined;
  return candidate;
}

Ruling ruling_on(Candidate const& candidate, Referee const& referee) {
  Ruling ruling = referee.first_ruling(candidate.text);
  if (!ruling.tried) return ruling;
  conformance::Expectation const& found = ruling.tried->expect;
  if (found.rule != candidate.broken_rule.value_or(found.rule))
    return {.objection = fmt::format("it breaks '{}', not '{}': {}", found.rule, candidate.broken_rule.value_or(""),
                                     ruling.tried->description)};
  if (found.verdict != candidate.verdict.value_or(found.verdict))
    return {.objection = found.rule.empty() ? "it is legal" : "it is illegal, by " + found.rule};
  ruling.tried->features = candidate.features;
  return referee.second_thoughts(*ruling.tried);
}

std::string options_of_programs(Campaign const& campaign) {
  if (!campaign.breeding) return campaign.recipe.options();
  return fmt::format("--lang {} {}", name_of(campaign.recipe.language), campaign.breeding->options());
}

std::string identity_of_programs(Campaign const& campaign) {
  std::string identity = stamp_of_options(options_of_programs(campaign), 0);
  if (campaign.breeding)
    for (auto const* const programs : {&campaign.breeding->originals, &campaign.breeding->partners})
      for (Original const& original : *programs)
        identity += fmt::format(" {:x}", fingerprint(original.path + '\0' + original.text + '\0' + original.input));
  return identity;
}

Language keep_what_suits(Breeding& breeding, conformance::Implementation const& implementation) {
  std::string const profile = breeding.profile ? breeding.profile->name() : "standard";
  auto const is_unfit = [&](Original const& original) {
    return original.is_illegal || (original.profile != "standard" && original.profile != profile);
  };
  if (std::erase_if(breeding.originals, is_unfit); breeding.originals.empty())
    throw InputError(
        fmt::format("{} has only cases that are illegal, or need a profile other than {}", breeding.paths, profile));
  std::erase_if(breeding.partners, is_unfit);
  Language language = breeding.originals.front().language;
  auto const first_with_any = std::ranges::find_if(implementation.languages, [&](std::string const& name) {
    return std::ranges::count(breeding.originals, language_named(name), &Original::language) != 0;
  });
  if (first_with_any != implementation.languages.end()) language = language_named(*first_with_any);
  std::erase_if(breeding.originals, [&](Original const& original) { return original.language != language; });
  return language;
}

}  // namespace elab::property_tests
