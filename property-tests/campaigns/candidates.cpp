// Where a campaign's programs come from, and which of them it can use.
#include "property-tests/campaigns/candidates.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "conformance/cases/texts.hpp"
#include "conformance/cases/vocabulary.hpp"
#include "property-tests/campaigns/fingerprint.hpp"
#include "support/profiles/standard.hpp"
#include "support/text/input_error.hpp"
#include "support/text/letter_case.hpp"

namespace elab::property_tests {
namespace {

// Some programs have few illegal mutants, so after so many tries for one a legal mutant will do.
constexpr std::size_t most_tries_for_near_miss = 30;
// Steering is never the reason why a campaign cannot go on.
constexpr std::size_t most_tries_to_avoid = 50;

Candidate generated(Recipe recipe, std::uint64_t seed, bool is_near_miss) {
  auto const twin = [recipe, seed] { return generate(recipe, seed).text; };
  recipe.is_near_miss = is_near_miss;
  Program program = generate(recipe, seed);
  return {
      .text = std::move(program.text), .stamp = stamp(recipe, seed), .twin = twin, .broken_rule = program.broken_rule};
}

// A case declares this feature, which no checked tree shows, but a mutant may have come by it.
bool may_loop_to_max_int(std::string const& text) {
  std::string const small = conformance::replaced(in_small_letters(text), " ", "");
  return std::ranges::any_of(conformance::split(small, ";"), [](std::string_view phrase) {
    std::size_t const limit = phrase.find("maxint");
    return limit != std::string_view::npos && conformance::contains(phrase.substr(limit), "do");
  });
}

Candidate mutated(Campaign const& campaign, Record const& record, bool wants_near_miss) {
  Mutant mutant = mutant_of(*campaign.breeding, record.seed);
  Candidate candidate{std::move(mutant.text), mutant.original->input, std::move(mutant.features),
                      stamp_of_options(mutant.options, record.seed),
                      [original = mutant.original] { return original->text; }};
  if (!wants_near_miss || record.discarded.size() < most_tries_for_near_miss)
    candidate.verdict = wants_near_miss ? Verdict::illegal : Verdict::defined;
  if (campaign.recipe.language == Language::algol68 && may_loop_to_max_int(candidate.text))
    candidate.features.emplace_back("loops-to-max-int");
  if (record.avoided.empty() || record.discarded.size() >= most_tries_to_avoid) return candidate;
  auto const used = std::ranges::find_first_of(record.avoided, terms_in(campaign, candidate.text));
  if (used != record.avoided.end()) candidate.objection = "it uses " + *used + ", which the campaign avoids";
  return candidate;
}

}  // namespace

Candidate candidate_for(Campaign const& campaign, Record const& record, bool wants_near_miss) {
  if (campaign.breeding) return mutated(campaign, record, wants_near_miss);
  if (record.avoided.empty() || record.discarded.size() >= most_tries_to_avoid)
    return generated(campaign.recipe, record.seed, wants_near_miss);
  try {
    return generated(without(campaign.recipe, record.avoided), record.seed, wants_near_miss);
  } catch (InputError const& error) {
    return {.objection = error.what()};
  }
}

std::set<std::string> terms_in(Campaign const& campaign, std::string const& program) {
  Recipe const& recipe = campaign.recipe;
  return conformance::uses_of({"program", program}, recipe.language, recipe.profile ? *recipe.profile : standard());
}

Recipe without(Recipe recipe, std::vector<std::string> const& terms) {
  for (std::string const& term : terms) recipe.turn_off(term);
  return recipe;
}

Ruling ruling_on(Candidate const& candidate, Referee const& referee) {
  if (!candidate.objection.empty()) return {.objection = candidate.objection};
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
  // The mutants of such a case would mostly show its fault again. One who gives only such cases wants just that.
  auto const is_known_to_fail = [&](Original const& original) {
    return std::ranges::any_of(implementation.known_failures,
                               [&](auto const& known) { return ('/' + original.path).ends_with('/' + known.first); });
  };
  for (auto* const programs : {&breeding.originals, &breeding.partners})
    if (!std::ranges::all_of(*programs, is_known_to_fail)) std::erase_if(*programs, is_known_to_fail);
  Language language = breeding.originals.front().language;
  auto const first_with_any = std::ranges::find_if(implementation.languages, [&](std::string const& name) {
    return std::ranges::count(breeding.originals, language_named(name), &Original::language) != 0;
  });
  if (first_with_any != implementation.languages.end()) language = language_named(*first_with_any);
  std::erase_if(breeding.originals, [&](Original const& original) { return original.language != language; });
  return language;
}

}  // namespace elab::property_tests
