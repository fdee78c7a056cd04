// Within elab::v1 a plain name is the public one, and elab::Name is Elab's own.
#include <algorithm>
#include <cmath>

#include "property-tests/generators/generate.hpp"
#include "property-tests/reduction/shrinking.hpp"
#include "reference-interp/exploration.hpp"
#include "reference-interp/string_host.hpp"
#include "support/files/files.hpp"
#include "support/findings/finding_text.hpp"
#include "support/text/input_error.hpp"

// This comes last, or its names would be ambiguous in the headers above.
// clang-format off
#include "library/include/elab/elab.hpp"
// clang-format on

namespace elab::v1 {
namespace {

template <class Public, class Own>
constexpr bool agree(Public a, Own b) {
  return static_cast<int>(a) == static_cast<int>(b);
}
static_assert(agree(Language::elan, elab::Language::elan) && agree(Language::algoln, elab::Language::algoln));
static_assert(agree(Verdict::defined, elab::Verdict::defined) && agree(Verdict::illegal, elab::Verdict::illegal) &&
              agree(Verdict::undefined, elab::Verdict::undefined) && agree(Verdict::limit, elab::Verdict::limit));
static_assert(agree(Severity::undefined, elab::Severity::undefined) && agree(Severity::limit, elab::Severity::limit) &&
              agree(Severity::warning, elab::Severity::warning));

auto with_public_errors(auto const& call) {
  try {
    return call();
  } catch (InputError const& error) {
    throw Error(error.what());
  }
}

elab::Language own(Language language) { return static_cast<elab::Language>(language); }

Source source_of(std::string_view bytes, Options const& options) {
  std::string const name = options.path.empty() ? std::string(name_of_no_file) : options.path;
  return {name, text_of_file(bytes, name)};
}

Limits limits_of(Options const& options) {
  if (!std::isfinite(options.timeout) || options.timeout < 0) throw Error("timeout is not a number of seconds");
  if (options.max_memory == 0 || options.max_memory > Limits::most_memory)
    throw Error("max_memory is not from 1 to " + std::to_string(Limits::most_memory));
  if (options.max_nesting == 0 || options.max_nesting > Limits::most_nesting)
    throw Error("max_nesting is not from 1 to " + std::to_string(Limits::most_nesting));
  return {options.timeout, options.max_steps, options.max_memory, options.max_nesting};
}

Note note_at(Span span, std::string const& message, Sources const& sources) {
  Position const at = sources.position_of(span);
  return {message, std::string(at.file), at.line, at.column};
}

Result result_of(Outcome const& outcome) {
  Result result{static_cast<Verdict>(outcome.verdict)};
  for (elab::Finding const& found : outcome.findings) {
    Finding& finding =
        result.findings.emplace_back(Finding{note_at(found.span, found.message, outcome.sources),
                                             static_cast<Severity>(found.severity), found.rule, found.section});
    for (elab::Note const& note : found.notes)
      finding.notes.push_back(note_at(note.span, note.message, outcome.sources));
    finding.text = finding_text(found, outcome.sources, outcome.language);
  }
  return result;
}

machine::Setting setting_of(Options const& options, Profile const& profile, StringHost& host) {
  return {.profile = profile,
          .limits = limits_of(options),
          .host = host,
          .seed = options.seed,
          .arguments = options.arguments};
}

}  // namespace

Result check(std::string_view source, Options const& options) {
  return with_public_errors([&] {
    return result_of(oracle::check(source_of(source, options), own(options.language), Profile::load(options.profile),
                                   false, limits_of(options)));
  });
}

Result run(std::string_view source, Options const& options) {
  return with_public_errors([&] {
    Profile const profile = Profile::load(options.profile);
    StringHost host(options.input, "", options.max_output);
    machine::Setting setting = setting_of(options, profile, host);
    setting.is_literal = options.literal;
    setting.keeps_going = options.keep_going;
    Result result = result_of(oracle::run(source_of(source, options), own(options.language), setting));
    result.output = host.output();
    result.error_output = host.errors();
    return result;
  });
}

Outcomes explore(std::string_view source, Options const& options, std::uint64_t max_runs) {
  return with_public_errors([&] {
    Profile const profile = Profile::load(options.profile);
    StringHost host(options.input);
    Exploration const exploration = oracle::explore(source_of(source, options), own(options.language),
                                                    setting_of(options, profile, host), {max_runs});
    Outcomes outcomes{result_of(exploration), exploration.permitted_outputs(), exploration.complete};
    if (!exploration.outcomes.empty()) outcomes.output = exploration.outcomes.front().output;
    return outcomes;
  });
}

Generated generate(std::uint64_t seed, Recipe const& recipe) {
  return with_public_errors([&] {
    if (recipe.lines < 0) throw Error("lines is negative");
    property_tests::Recipe own_recipe{.language = own(recipe.language),
                                      .lines = recipe.lines,
                                      .is_near_miss = recipe.is_near_miss,
                                      .is_undefined = recipe.is_undefined};
    if (!recipe.profile.empty()) own_recipe.profile = Profile::load(recipe.profile);
    for (std::string const& feature : recipe.without) own_recipe.turn_off(feature);
    property_tests::Program program = property_tests::generate(own_recipe, seed);
    return Generated{std::move(program.text), std::move(program.broken_rule)};
  });
}

std::vector<std::string> generator_features(Language language) {
  std::vector<std::string> names;
  for (property_tests::Feature const& feature : property_tests::features_of(own(language)))
    names.emplace_back(feature.name);
  return names;
}

std::string reduce(std::string_view source, std::function<bool(std::string const&)> const& still_fails,
                   Options const& options) {
  return with_public_errors([&] {
    return property_tests::shrunk(source_of(source, options).text, own(options.language),
                                  Profile::load(options.profile), still_fails);
  });
}

std::string_view to_string(Verdict verdict) { return name_of(static_cast<elab::Verdict>(verdict)); }

std::string_view version() { return ELAB_VERSION; }

}  // namespace elab::v1
