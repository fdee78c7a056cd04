// The rules that the suite itself keeps.
#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <iterator>
#include <map>
#include <sstream>

#include "conformance/cases/case.hpp"
#include "conformance/cases/sections.hpp"
#include "conformance/cases/texts.hpp"
#include "conformance/cases/vocabulary.hpp"
#include "conformance/runner/implementation.hpp"
#include "support/catalogue/catalogue.hpp"
#include "support/profiles/features.hpp"
#include "support/text/words.hpp"

namespace elab::conformance {
namespace {

namespace fs = std::filesystem;

std::vector<Case> const& suite() {
  static std::vector<Case> const cases = read_cases({"conformance/suite"});
  return cases;
}

// Only where spelling is the point does the layout make another program.
std::string words_of(Case const& tried) {
  std::istringstream program(program_of(tried));
  if (std::ranges::count(tried.features, "representation") != 0) return std::string(trimmed(program.str()));
  return joined({std::istream_iterator<std::string>(program), {}}, " ");
}

TEST(Suite, EachCaseIsDescribedAndInTheFolderOfItsSection) {
  for (Case const& tried : suite()) {
    EXPECT_NE(tried.description, "") << tried.name;
    EXPECT_EQ(tried.source.name, "conformance/suite/" + tried.name);
    std::string const folder = fs::path(tried.name).parent_path().filename();
    EXPECT_TRUE(folder == without_paragraph(tried.section)) << tried.name << " is of " << tried.section;
  }
}

TEST(Suite, CitesOnlySectionsThatThereAre) {
  for (Case const& tried : suite()) {
    EXPECT_NE(find_section(tried.language, as_listed(tried.section)), nullptr) << tried.name << ": " << tried.section;
    for (std::string const& section : tried.also)
      EXPECT_NE(find_section(tried.language, as_listed(section)), nullptr) << tried.name << ": " << section;
  }
}

TEST(Suite, EachIllegalCaseHasALegalTwin) {
  for (Case const& tried : suite()) {
    if (tried.expect.verdict != Verdict::illegal && tried.twin.empty()) continue;
    std::string const path = fs::path(tried.source.name).replace_filename(tried.twin).lexically_normal();
    auto const twin = std::ranges::find_if(suite(), [&](Case const& other) { return other.source.name == path; });
    EXPECT_TRUE(twin != suite().end() && twin->expect.verdict != Verdict::illegal) << tried.name << ": " << tried.twin;
  }
}

TEST(Suite, EachCaseWithAFaultNamesARuleOfItsKind) {
  for (Case const& tried : suite()) {
    if (tried.expect.verdict != Verdict::illegal && tried.expect.verdict != Verdict::undefined) continue;
    CatalogueEntry const* const rule = find_rule(tried.expect.rule);
    bool const is_feature = std::ranges::count(features(), tried.expect.rule, &Feature::rule_id) != 0;
    EXPECT_TRUE(is_feature ||
                (rule != nullptr && (rule->kind == "legality") == (tried.expect.verdict == Verdict::illegal)))
        << tried.name << ": '" << tried.expect.rule << "'";
  }
}

TEST(Suite, DeclaresOnlyFeaturesThatThereAre) {
  for (Language const language : all_languages) {
    std::vector<std::string> const names = feature_names(language);
    for (Case const& tried : suite())
      for (std::string const& feature : tried.features)
        EXPECT_TRUE(tried.language != language || std::ranges::count(names, feature) != 0)
            << tried.name << ": " << feature;
  }
}

TEST(Suite, NoHeaderIsLeftInAProgram) {
  for (Case const& tried : suite()) {
    std::string const program = program_of(tried);
    EXPECT_TRUE(contains(program, "\n\n\n\n") && !contains(program, "description =")) << tried.name;
    EXPECT_EQ(std::ranges::count(program, '\n'), std::ranges::count(tried.source.text, '\n')) << tried.name;
  }
}

TEST(Suite, NoTwoCasesAreOneProgram) {
  std::map<std::string, std::string> names;
  for (Case const& tried : suite()) {
    auto const [first, is_new] =
        names.try_emplace(tried.profile + '\0' + tried.input + '\0' + words_of(tried), tried.name);
    EXPECT_TRUE(is_new) << tried.name << " is " << first->second;
  }
}

TEST(Suite, HasEachCaseThatIsAKnownFailure) {
  for (std::string const& name : shipped_implementations())
    for (auto const& [failure, known] : load_implementation(name).known_failures) {
      EXPECT_EQ(std::ranges::count(suite(), failure, &Case::name), 1) << name << ": " << failure;
      EXPECT_FALSE(known.why.empty() || known.why.starts_with("not looked into")) << name << ": " << failure;
      EXPECT_FALSE(known.results.empty()) << name << ": " << failure;
    }
}

}  // namespace
}  // namespace elab::conformance
