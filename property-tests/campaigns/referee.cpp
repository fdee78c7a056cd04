// Runs a program under each profile and in every order, and objects if the outcomes differ.
#include "property-tests/campaigns/referee.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "conformance/runner/process.hpp"
#include "reference-interp/exploration.hpp"
#include "reference-interp/string_host.hpp"

namespace elab::property_tests {
namespace {

constexpr std::uint64_t most_runs = 200;
std::size_t const most_output = conformance::Caps().output_bytes / 2;

// Where each definition says what a program is.
std::string section_of_programs(Language language) {
  switch (language) {
    case Language::algol68: return "2.2.2";
    case Language::elan: return "program";
    default: return "2";
  }
}

bool leaves_grouping_open(Finding const& finding) {
  return finding.rule == "algoln.natural-pairs-ambiguous" || finding.rule == "algoln.reverse-pairs-ambiguous";
}

}  // namespace

Referee::Referee(Language language, std::string const& profile, std::vector<std::string> const& other_profiles,
                 std::string input)
    : language_(language), profiles_{Profile::load(profile)}, input_(std::move(input)) {
  for (std::string const& other : other_profiles)
    if (other != profile) profiles_.push_back(Profile::load(other));
}

Ruling Referee::ruling_under(Profile const& profile, std::string const& text) const {
  conformance::Case tried{.source = {fmt::format("program{}", extension_of(language_)), text},
                          .language = language_,
                          .section = section_of_programs(language_),
                          .profile = profile.name(),
                          .input = input_};
  StringHost host(input_);
  Outcome const outcome = oracle::run(tried.source, language_, {profile, limits_, host});
  if (std::ranges::any_of(outcome.findings, leaves_grouping_open))
    return {.objection = "the definition leaves the grouping of a form call open"};
  if (outcome.verdict == Verdict::defined) {
    if (host.output().size() > most_output) return {.objection = "it prints too much"};
    tried.expect.outputs = {host.output()};
    return {std::move(tried)};
  }
  Finding const& first = outcome.findings.front();
  std::string const cause =
      fmt::format("[{}] on line {}: {}", first.rule,
                  first.span.is_nowhere() ? 0 : outcome.sources.position_of(first.span).line, first.message);
  if (outcome.verdict == Verdict::limit)
    return {.objection = "Elab reaches a limit of its own, " + cause, .is_limit = true};
  if (outcome.verdict == Verdict::undefined) return {.objection = "it is undefined, " + cause};
  auto const is_another = [&](Finding const& other) {
    return other.severity == Severity::illegal && other.rule != first.rule;
  };
  if (std::ranges::any_of(outcome.findings, is_another))
    return {.objection = "it breaks several rules, first " + cause};
  tried.section = first.section;
  tried.description = first.message;
  tried.expect = {.verdict = Verdict::illegal, .rule = first.rule};
  return {std::move(tried)};
}

Ruling Referee::first_ruling(std::string const& text) const { return ruling_under(profile(), text); }

Ruling Referee::second_thoughts(conformance::Case const& tried) const {
  auto const differs_under = [&](Profile const& other) {
    Ruling const ruling = ruling_under(other, tried.source.text);
    return !ruling.tried || ruling.tried->expect.verdict != tried.expect.verdict ||
           ruling.tried->expect.outputs != tried.expect.outputs;
  };
  for (Profile const& other : std::span(profiles_).subspan(1))
    if (differs_under(other))
      return {.objection = fmt::format("the profile {} gives it another outcome", other.name())};
  if (tried.expect.verdict == Verdict::illegal) return {tried};
  if (is_wary_ && tried.source.text.find("random") != std::string::npos)
    return {.objection = "it may depend on random numbers"};
  if (std::ranges::any_of(roundings_, differs_under)) return {.objection = "it depends on how reals are rounded"};
  StringHost host(input_);
  Exploration const all = oracle::explore(tried.source, language_, {profile(), limits_, host}, {most_runs});
  if (all.verdict == Verdict::undefined) return {.objection = "it is undefined in some order of elaboration"};
  // The exploration is by the literal interpreter, which so confirms what the quick run printed.
  if (!all.outcomes.empty() && all.outcomes.front().verdict == Verdict::defined &&
      all.outcomes.front().output != tried.expect.outputs.front())
    throw std::logic_error("the literal interpreter and the shortcuts print different things");
  if (all.outcomes.size() > 1 && all.outcomes[1].verdict == Verdict::defined)
    return {.objection = "what it prints depends on the order of elaboration"};
  if (!all.complete) return {.objection = "Elab cannot try all its orders of elaboration", .is_limit = true};
  return {tried};
}

Ruling Referee::ruling(std::string const& text) const {
  Ruling const first = first_ruling(text);
  return first.tried ? second_thoughts(*first.tried) : first;
}

// RR 2.1.3.1.e leaves the accuracy of real arithmetic open.
void Referee::be_wary() {
  is_wary_ = true;
  if (language_ != Language::algol68) return;
  for (int const more_bits : {-3, 11}) {
    std::vector<std::int64_t> precisions = profile().integers("algol68.real-precisions");
    for (std::int64_t& precision : precisions) precision += more_bits;
    roundings_.emplace_back(profile()).set("algol68.real-precisions", precisions);
  }
}

void Referee::make_room_for(std::string const& text) {
  for (int raised = 0; raised < 3 && first_ruling(text).is_limit; ++raised) {
    limits_.steps *= 10;
    limits_.memory *= 4;
  }
}

}  // namespace elab::property_tests
