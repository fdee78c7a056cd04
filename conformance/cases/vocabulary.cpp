// Reads the terms of each language, and asks that language what a program uses.
#include "conformance/cases/vocabulary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <span>

#include "conformance/cases/assumptions.hpp"
#include "conformance/cases/uses/algol68.hpp"
#include "conformance/cases/uses/algoln.hpp"
#include "conformance/cases/uses/elan.hpp"
#include "support/files/embedded_file.hpp"
#include "support/files/toml_table.hpp"
#include "support/profiles/features.hpp"

namespace elab::embedded {
std::span<EmbeddedFile const> vocabulary();
}  // namespace elab::embedded

namespace elab::conformance {
namespace {

std::vector<Term> read_terms(Language language) {
  std::string const path = fmt::format("cases/uses/{}.toml", name_of(language));
  std::string_view const text = embedded_text(embedded::vocabulary(), path);
  std::vector<Term> terms;
  for (TomlTable const& table : TomlTable::parse(text, path).tables("feature"))
    terms.push_back({table.text("name"), table.text("summary"), table.text_or("probe", ""), table.texts("symbols")});
  if (language == Language::algol68) std::ranges::move(algol68_prelude_terms(), std::back_inserter(terms));
  return terms;
}

template <Language Which>
std::vector<Term> const& terms_once() {
  static std::vector<Term> const terms = read_terms(Which);
  return terms;
}

std::set<std::string> terms_used(Judgement& judgement, Language language) {
  switch (language) {
    case Language::algol68: return algol68_uses(judgement);
    case Language::elan: return elan_uses(judgement);
    default: return algoln_uses(judgement);
  }
}

std::string simplest_program(Language language) {
  switch (language) {
    case Language::algol68: return "BEGIN print(\"ok\") END\n";
    case Language::elan: return "put (\"ok\")\n";
    default: return "begin print \"ok\" end\n";
  }
}

}  // namespace

std::vector<Term> const& terms_of(Language language) {
  switch (language) {
    case Language::algol68: return terms_once<Language::algol68>();
    case Language::elan: return terms_once<Language::elan>();
    default: return terms_once<Language::algoln>();
  }
}

std::vector<std::string> feature_names(Language language) {
  std::vector<std::string> names;
  for (Term const& term : terms_of(language)) names.push_back(term.name);
  if (language == Language::algol68)
    for (Assumption const& assumption : assumptions()) names.emplace_back(assumption.name);
  for (Feature const& feature : features())
    if (feature.language == language && feature.kind == "extension") names.push_back(feature.name);
  return names;
}

Case simplest_case(Language language) {
  std::string const name = fmt::format("{}/simplest{}", name_of(language), extension_of(language));
  return {.name = name,
          .source = {name, simplest_program(language)},
          .language = language,
          .profile = "standard",
          .expect = {.outputs = {"ok"}}};
}

std::set<std::string> uses_of(Source const& program, Language language, Profile const& profile) {
  Sources sources;
  sources.add(program.name, program.text);
  Judgement judgement(sources, profile);
  judgement.warn_of_extensions();
  std::set<std::string> uses;
  try {
    judgement.allowance().on_deep_stack([&] { uses = terms_used(judgement, language); });
  } catch (LimitReached const&) {
    return {};  // such a program is given to no implementation but Elab
  }
  constexpr std::string_view extension = "extension.";
  for (Finding const& finding : judgement.findings())
    if (finding.severity == Severity::warning && finding.rule.starts_with(extension))
      uses.insert(finding.rule.substr(extension.size()));
  return uses;
}

std::set<std::string> features_of(Case const& tried) {
  std::set<std::string> features = uses_of({tried.source.name, program_of(tried)}, tried.language, profile_of(tried));
  features.insert(tried.features.begin(), tried.features.end());
  return features;
}

}  // namespace elab::conformance
