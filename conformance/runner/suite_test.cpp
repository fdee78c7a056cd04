// The rules that the suite itself keeps.
#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <iterator>
#include <map>
#include <sstream>

#include "conformance/cases/case.hpp"
#include "conformance/cases/sections.hpp"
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

// The words after the metadata. Only where spelling is the point does the layout make another program.
std::string program_of(Case const& tried) {
  std::string const& text = tried.source.text;
  std::size_t const fence = text.find(tried.language == Language::algoln ? "\n# ---" : "\n---", text.find("---"));
  std::istringstream program(text.substr(std::min(text.find('\n', fence + 1), text.size())));
  if (std::ranges::count(tried.features, "representation") != 0) return program.str();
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

TEST(Suite, NoTwoCasesAreOneProgram) {
  std::map<std::string, std::string> names;
  for (Case const& tried : suite()) {
    auto const [first, is_new] =
        names.try_emplace(tried.profile + '\0' + tried.input + '\0' + program_of(tried), tried.name);
    EXPECT_TRUE(is_new) << tried.name << " is " << first->second;
  }
}

TEST(Suite, HasEachCaseThatIsAKnownFailure) {
  for (std::string const& name : shipped_implementations())
    for (auto const& [failure, why] : load_implementation(name).known_failures) {
      EXPECT_EQ(std::ranges::count(suite(), failure, &Case::name), 1) << name << ": " << failure;
      EXPECT_NE(why, "") << name << ": " << failure;
    }
}

}  // namespace
}  // namespace elab::conformance
