// elab fuzz: compares an implementation with the oracle on generated programs.
#include <fmt/core.h>

#include <algorithm>
#include <memory>

#include "cli/commands.hpp"
#include "cli/descriptions.hpp"
#include "cli/fuzz_report.hpp"
#include "cli/mutation_options.hpp"
#include "cli/outputs.hpp"
#include "cli/progress.hpp"
#include "cli/recipe_options.hpp"
#include "cli/signals.hpp"
#include "cli/terminal.hpp"
#include "conformance/cases/vocabulary.hpp"
#include "property-tests/campaigns/campaign.hpp"
#include "property-tests/campaigns/candidates.hpp"
#include "property-tests/generators/algol68/gnu.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::cli {
namespace {

using property_tests::Campaign;

struct FuzzOptions {
  std::string implementation;
  RecipeOptions recipe;
  MutationOptions mutation;
  Campaign campaign{.out = "elab-fuzz"};
  std::optional<std::uint64_t> count;
  conformance::Caps caps;
  std::uint64_t jobs = 0;
  std::string shard = "1/1";
  std::string known;
  bool avoids_known = false;
  bool keeps_course = false;
  std::string report;
};

Campaign campaign_of(FuzzOptions const& options, conformance::Implementation const& implementation) {
  Campaign campaign = options.campaign;
  if (campaign.near_misses > 100) throw InputError("--near-misses is a percentage, so it may be at most 100");
  if (options.count == 0) throw InputError("--count must be at least 1");
  campaign.count = options.count.value_or(campaign.seconds == 0 ? 100 : 0);
  campaign.breeding = options.mutation.breeding(options.recipe);
  if (campaign.breeding) {
    campaign.recipe = {.language = keep_what_suits(*campaign.breeding, implementation),
                       .profile = campaign.breeding->profile};
  } else {
    campaign.recipe = options.recipe.recipe(
        implementation.languages.empty() ? Language::algol68 : language_named(implementation.languages.front()));
  }
  campaign.first_seed = options.recipe.seed;
  campaign.shard = conformance::shard_named(options.shard);
  campaign.jobs = jobs_for(options.jobs);
  std::vector<std::string> const features = property_tests::feature_names(campaign.recipe.language);
  for (std::string const& feature : implementation.lacks)
    if (std::ranges::count(features, feature) != 0) campaign.recipe.turn_off(feature);
  campaign.faults =
      options.known.empty() ? property_tests::faults_of(implementation) : property_tests::read_faults(options.known);
  campaign.steers = !options.keeps_course;
  campaign.reduces_known = !options.avoids_known;
  for (property_tests::Fault const& fault : campaign.faults)
    for (std::string const& feature : fault.features)
      if (options.avoids_known) campaign.recipe.turn_off(feature);
  return campaign;
}

// Every disagreement would then be reduced to nothing.
void warn_unless_simplest_works(property_tests::Comparison const& comparison) {
  conformance::Case const simplest = conformance::simplest_case(comparison.referee.language());
  conformance::Trial const trial = try_alone(simplest, comparison.implementation, comparison.caps);
  if (trial.is_failure() && !comparison.caps.must_stop())
    complain(
        fmt::format("warning: {} fails even the simplest program ({}), so its description may be at fault; "
                    "elab probe writes one",
                    comparison.implementation.name, name_of(trial.result)));
}

int fuzz(FuzzOptions options) {
  conformance::Implementation const implementation = installed_implementation(options.implementation);
  warn_of_unknown_names(implementation, {});
  // One that prints by `puts` can have programs that need no prologue.
  bool const takes_own = property_tests::algol68::is_for_gnu(implementation.profile) && options.mutation.path.empty();
  if (options.recipe.profile.empty()) options.recipe.profile = takes_own ? implementation.profile->name() : "standard";
  Campaign const campaign = campaign_of(options, implementation);
  require_report(options.report);

  options.caps.is_interrupted = &defer_interrupts();
  property_tests::Comparison comparison{
      {campaign.recipe.language, options.recipe.profile,
       campaign.recipe.profile ? std::vector<std::string>{} : property_tests::profiles_to_agree(implementation)},
      implementation,
      options.caps};
  if (campaign.breeding) comparison.referee.be_wary();
  warn_unless_simplest_works(comparison);
  conformance::Shard const shard = campaign.shard;
  std::uint64_t const share = campaign.count / shard.count + (campaign.count % shard.count >= shard.index ? 1 : 0);
  Progress progress;
  property_tests::CampaignEnd const end = run_campaign(campaign, comparison, [&](property_tests::Report const& report) {
    progress.show(report.total(), share, fmt::format("{} failed, {} known", report.failed(), report.known_failures()));
  });
  progress.clear();

  if (end.resumed != 0) complain(fmt::format("{} results are from an earlier run, in {}", end.resumed, end.folder));
  if (options.caps.must_stop()) {
    print(end.report.text());
    complain("interrupted; the same command goes on from here");
    obey_deferred_interrupt();
  }
  return give_fuzz_report(end.report, options.report);
}

}  // namespace

Command fuzz_command() {
  auto const options = std::make_shared<FuzzOptions>();
  options->recipe.profile.clear();
  Command command{
      "fuzz",
      "Look for an implementation's bugs with generated or mutated programs",
      "elab fuzz --impl a68g --without-known --count 500 --out campaign",
      {{"--impl", "NAME|FILE",
        "The implementation: a TOML description, or one of " + joined(conformance::shipped_implementations()),
        set_text(options->implementation), true},
       {"--count", "N", "Try this many programs (default: 100, or no limit with --time)",
        [&count = options->count](std::string const& value) { set_count(count.emplace())(value); }},
       {"--time", "SECONDS", "Begin no program after this long", set_seconds(options->campaign.seconds)},
       {"--out", "DIR", "Keep the progress and the failing programs in this folder (default: elab-fuzz)",
        set_text(options->campaign.out)},
       {"--near-misses", "PERCENT", "Make this share of the programs illegal (default: 10)",
        set_count(options->campaign.near_misses)},
       {"--known", "FILE", "The implementation's known faults (default: those of its description)",
        set_text(options->known)},
       {"--without-known", "", "Generate none of the features that lead to known faults",
        set_flag(options->avoids_known)},
       {"--no-steering", "", "Do not steer later programs away from common failures", set_flag(options->keeps_course)},
       {"--jobs", "N", "Try this many programs at once (default: 0, one for each processor)", set_count(options->jobs)},
       {"--shard", "K/N", "Try only the K-th of N shares of the programs; elab merge joins the reports",
        set_text(options->shard)},
       {"--timeout", "SECONDS", "Allow each command this long (default: 10)", set_seconds(options->caps.seconds)},
       {"--fail-fast", "", "Stop at the first failure that is not known", set_flag(options->campaign.fails_fast)},
       {"--report", "FILE", "Write the results to this file as JSON", set_text(options->report)}},
      [options] { return fuzz(*options); }};
  options->recipe.add_to(command);
  options->mutation.add_to(command);
  return command;
}

}  // namespace elab::cli
