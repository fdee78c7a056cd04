// Finds the named extensions that the implementation accepts, by the suite's smallest cases that use them.
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "conformance/cases/texts.hpp"
#include "conformance/cases/vocabulary.hpp"
#include "conformance/probe/prober.hpp"
#include "conformance/runner/presentation.hpp"
#include "support/profiles/features.hpp"
#include "support/profiles/standard.hpp"
#include "support/text/words.hpp"

namespace elab::conformance {
namespace {

// A program that is legal with these extensions, and with no other.
struct Witness {
  Case const* shown;
  std::set<std::string> extensions;
};

// A term of one language may have the name of another's extension.
bool is_extension(std::string const& name, Language language) {
  Feature const* const feature = find_feature(name);
  return feature != nullptr && feature->kind == "extension" && feature->language == language;
}

// It has no extensions if the case shows none, or needs what the implementation lacks.
Witness witness_in(Case const& tried, std::vector<std::string> const& lacks) {
  constexpr std::string_view prefix = "extension.";
  bool const breaks_extension = tried.profile == "standard" && tried.expect.rule.starts_with(prefix);
  if (!breaks_extension && (tried.profile == "standard" || tried.expect.verdict != Verdict::defined)) return {&tried};
  Profile profile = profile_of(tried);
  if (breaks_extension) profile.add_feature(tried.expect.rule.substr(prefix.size()));
  if (oracle::check(tried.source, tried.language, profile).verdict != Verdict::legal) return {&tried};
  Witness witness{&tried};
  for (std::string const& name : uses_of(tried.source, tried.language, profile)) {
    if (std::ranges::count(lacks, name) != 0) return {&tried};
    if (is_extension(name, tried.language)) witness.extensions.insert(name);
  }
  return witness;
}

bool is_standard(Source const& program, Language language) {
  return oracle::check(program, language, standard()).verdict == Verdict::legal;
}

// A change of stropping or of shape may take an extension's spelling away.
bool is_standard_as_sent(Case const& tried, Implementation implementation) {
  implementation.prologue = implementation.epilogue = "";
  Presentation const presentation = presentation_of(tried, implementation);
  return !presentation.files.empty() && is_standard(presentation.files.front(), tried.language);
}

}  // namespace

std::vector<std::string> find_extensions(Prober& prober, Language language, std::vector<Case> const& suite) {
  constexpr int most_for_each = 8;
  std::vector<Witness> witnesses;
  for (Case const& tried : suite)
    if (tried.language == language) witnesses.push_back(witness_in(tried, prober.implementation.lacks));
  std::ranges::stable_sort(witnesses, {}, [](Witness const& witness) {
    return std::tuple(witness.extensions.size(), witness.shown->profile != "standard",
                      program_of(*witness.shown).size());
  });

  std::map<std::string, int> counts;
  std::vector<Witness> chosen;
  std::vector<Case> questions;
  for (Witness const& witness : witnesses) {
    if (std::ranges::none_of(witness.extensions, [&](std::string const& name) { return counts[name] < most_for_each; }))
      continue;
    // Only its output can show that a program which is standard as it stands is given another meaning.
    bool const needs_output = is_standard(witness.shown->source, language);
    if (!needs_output && is_standard_as_sent(*witness.shown, prober.implementation)) continue;
    for (std::string const& name : witness.extensions) ++counts[name];
    chosen.push_back(witness);
    questions.push_back(*witness.shown);
    if (!needs_output) questions.back().expect = {Verdict::illegal};  // so that a compiled one is not run
  }
  std::vector<Answer> const answers = prober.ask_all(questions);
  std::set<std::string> accepted;
  for (std::size_t i = 0; i < chosen.size(); ++i)
    if (questions[i].expect.outputs.empty() ? answers[i].observed.is_taken
                                            : is_among(answers[i].observed.output, questions[i].expect.outputs))
      accepted.insert(chosen[i].extensions.begin(), chosen[i].extensions.end());
  std::vector<std::string> names(accepted.begin(), accepted.end());
  prober.tell(
      fmt::format("Extensions, of {} that were tried: {}.", counts.size(), names.empty() ? "none" : joined(names)));
  return names;
}

}  // namespace elab::conformance
