// The catalogue and the code have the same rules, and each example does what it says.
#include "support/catalogue/catalogue.hpp"

#include <gtest/gtest.h>

#include <filesystem>
#include <set>

#include "reference-interp/oracle.hpp"
#include "reference-interp/string_host.hpp"
#include "support/files/files.hpp"
#include "support/findings/finding_text.hpp"
#include "support/profiles/features.hpp"

namespace elab {
namespace {

Outcome outcome_of(CatalogueEntry const& rule, std::string const& text) {
  Profile const profile = Profile::load(rule.profile);
  StringHost host(rule.input);
  return oracle::run({rule.id, text}, rule.language, {profile, {.steps = 10'000'000}, host});
}

std::string first_finding(Outcome const& outcome) {
  return outcome.findings.empty() ? "no finding" : finding_text(outcome.findings[0], outcome.sources, outcome.language);
}

// The product's code, read from the project's root.
std::string all_code() {
  std::string code;
  for (char const* folder : {"support", "grammar", "semantics", "reference-interp"})
    for (auto const& entry : std::filesystem::recursive_directory_iterator(folder)) {
      std::string const path = entry.path();
      if ((path.ends_with("pp") || path.ends_with(".forms")) && !path.ends_with("_test.cpp"))
        code += read_source(path).text;
    }
  return code;
}

// What stands between each `opening` and the next quotation mark.
std::set<std::string> texts_after(std::string const& code, std::string const& opening) {
  std::set<std::string> texts;
  for (std::size_t at = code.find(opening); at != std::string::npos; at = code.find(opening, at)) {
    at += opening.size();
    texts.insert(code.substr(at, code.find('"', at) - at));
  }
  return texts;
}

TEST(Catalogue, EachRuleIsTheFirstFindingOfTheProgramThatBreaksIt) {
  ASSERT_FALSE(catalogue().empty());
  for (CatalogueEntry const& rule : catalogue()) {
    Outcome const outcome = outcome_of(rule, rule.breaks);
    std::string const verdict = rule.is_warning ? "defined" : rule.kind == "legality" ? "illegal" : "undefined";
    Finding const first = outcome.findings.empty() ? Finding{} : outcome.findings[0];
    EXPECT_TRUE(name_of(outcome.verdict) == verdict && first.rule == rule.id && first.section == rule.section &&
                !first.span.is_nowhere())
        << rule.id << " (" << rule.section << ") is not " << first_finding(outcome);
  }
}

TEST(Catalogue, EachProgramThatKeepsARuleIsDefined) {
  for (CatalogueEntry const& rule : catalogue()) {
    Outcome const outcome = outcome_of(rule, rule.keeps);
    EXPECT_TRUE(outcome.verdict == Verdict::defined) << rule.id << ": " << first_finding(outcome);
    for (Finding const& finding : outcome.findings) EXPECT_NE(finding.rule, rule.id);
  }
}

TEST(Catalogue, HasTheRulesOfTheCodeAndNoOthers) {
  std::string const code = all_code();
  std::set<std::string> in_code;
  for (std::string const prefix : {"a68.", "elan.", "algoln."})
    for (std::string const& rest : texts_after(code, '"' + prefix)) in_code.insert(prefix + rest);
  // An argument that begins so is a key of a profile.
  for (std::string const& key : texts_after(code, "(\"elan.")) in_code.erase("elan." + key);
  for (CatalogueEntry const& rule : catalogue())
    EXPECT_TRUE(in_code.erase(rule.id) == 1) << rule.id << " is not in the code, or is in the catalogue twice";
  for (std::string const& id : in_code) ADD_FAILURE() << id << " is not in the catalogue";
}

TEST(Features, AreThoseThatTheCodeAsksFor) {
  std::string const code = all_code();
  for (char const* opening : {"uses_extension(\"", "allows(\"", "profile.has(\"", "profile().has(\""})
    for (std::string const& name : texts_after(code, opening))
      EXPECT_NE(find_feature(name), nullptr) << name << " is not declared";
  for (Feature const& feature : features())
    EXPECT_TRUE(code.find('"' + feature.name + '"') != std::string::npos ||
                code.find("# feature " + feature.name + "\n") != std::string::npos)
        << feature.name << " is never asked for";
}

}  // namespace
}  // namespace elab
