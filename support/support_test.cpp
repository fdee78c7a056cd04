// Sources, findings, profiles and the other small parts that all else uses.
#include <gtest/gtest.h>

#include <algorithm>
#include <stdexcept>

#include "support/catalogue/judgement.hpp"
#include "support/files/toml_table.hpp"
#include "support/findings/finding_text.hpp"
#include "support/profiles/features.hpp"
#include "support/stacks/deep_stack.hpp"
#include "support/text/decoding.hpp"
#include "support/text/encoding.hpp"
#include "support/text/input_error.hpp"

namespace elab {
namespace {

constexpr Rule some_rule{"test.rule", "1.2.a"};

TEST(Encoding, SourceTextIsUtf8WithLineFeeds) {
  EXPECT_EQ(as_source_text("\xEF\xBB\xBFx\r\ny\rz\n"), "x\ny\nz\n");
  EXPECT_EQ(as_source_text("¢ \xA2"), "¢ ¢");
  EXPECT_EQ(as_source_text("\xC0\xAF"), "À¯");  // an overlong form is no UTF-8
}

TEST(Encoding, PrintableTextHoldsNoControlsOrStrayBytes) {
  EXPECT_EQ(printable("é\t\n\x1b[0m\xFF\xC2\x9B"), "é\t\n\\x1b[0m\\xff\\xc2\\x9b");
}

TEST(Sources, ColumnsCountCharactersInEachFile) {
  Sources sources;
  sources.add("first", "a\n¢¢b\n");
  std::uint32_t const second = sources.add("second", "xyz").offset;
  Position const b = sources.position_of({7, 8});
  EXPECT_EQ(std::tie(b.file, b.line, b.column, b.line_text), std::tuple("first", 2, 3, "¢¢b"));
  Position const end = sources.position_of({second - 1, second - 1});
  EXPECT_EQ(std::tie(end.file, end.line, end.column), std::tuple("first", 2, 4));
  EXPECT_EQ(sources.position_of({second, second}).file, "second");
  EXPECT_EQ(sources.text_of({second + 1, second + 3}), "yz");
  EXPECT_EQ(sources.position_of({}).line, 0);
}

TEST(Sources, ColumnsAreRightFarAlongALine) {
  std::string line;
  for (int i = 0; i < 1000; ++i) line += "¢a";
  Sources sources;
  sources.add("long", "first\n" + line + "\n");
  for (std::uint32_t const pairs : {0U, 83U, 84U, 999U})
    EXPECT_EQ(sources.position_of({7 + 3 * pairs, 9 + 3 * pairs}).column, 1 + 2 * static_cast<int>(pairs));
  Finding const finding{Severity::illegal, "a68.x", "", {1507, 1509}, "bad"};
  EXPECT_EQ(finding_text(finding, sources, Language::algol68), "long:2:1001: illegal [a68.x]: bad\n    2 | ..." +
                                                                   line.substr(0, 300) + "...\n      | " +
                                                                   std::string(103, ' ') + "^\n");
}

TEST(TomlTable, RefusesWhatItsLibraryMistakes) {
  std::string deep = "a";
  for (int i = 0; i < 200'000; ++i) deep += ".a";
  for (std::string const& text :
       std::vector<std::string>{"é = 1", "aЖ = 1", "[=]", "a = [1,,", deep + " = 1", "[" + deep + "]"})
    EXPECT_THROW(TomlTable::parse(text, "bad.toml"), InputError) << text.substr(0, 20);
  EXPECT_EQ(TomlTable::parse("a = \"" + deep + "\"", "good.toml").text("a"), deep);
}

TEST(Judgement, FindingsAreInSourceOrderWithNoTwoAlike) {
  Sources sources;
  Profile const profile = Profile::load("standard");
  Judgement judgement(sources, profile);
  judgement.warn(some_rule, {}, "nowhere");
  judgement.warn(some_rule, {5, 6}, "late");
  EXPECT_TRUE(judgement.is_legal());
  for (char const* message : {"early", "also", "early"}) judgement.illegal(some_rule, {2, 3}, message);
  EXPECT_FALSE(judgement.is_legal());
  std::string messages;
  for (Finding const& finding : judgement.findings()) messages += finding.message + " ";
  EXPECT_EQ(messages, "early also late nowhere ");
  EXPECT_THROW(judgement.uses_extension("never-declared", {}), std::logic_error);
}

TEST(FindingText, ShowsThePlaceTheLineAndTheNotes) {
  Sources sources;
  sources.add("p.a68", "one\n\t¢ two\n");
  Finding const finding{Severity::undefined, "a68.x", "5.2", {9, 12}, "bad", {{{1, 2}, "here"}, {{}, "anywhere"}}};
  EXPECT_EQ(finding_text(finding, sources, Language::algol68),
            "p.a68:2:4: undefined [a68.x, RR 5.2]: bad\n    2 | \t¢ two\n      | \t  ^~~\n"
            "p.a68:1:1: note: here\n    1 | one\n      | ^\np.a68: note: anywhere\n");
  EXPECT_NE(finding_text(finding, sources, Language::algol68, true).find("\x1b["), std::string::npos);
}

TEST(FindingText, CutsALongLine) {
  Sources sources;
  sources.add("p", std::string(5000, 'a') + "!" + std::string(5000, 'b'));
  std::string const text = finding_text({.span = {5001, 5002}}, sources, Language::algol68);
  EXPECT_LT(text.size(), 500U);
  EXPECT_EQ(text.find('!') - text.find('|'), text.find('^') - text.rfind('|'));
}

TEST(Profile, EachShippedOneHasTheFeaturesThatNameIt) {
  for (std::string const& name : shipped_profiles()) {
    Profile const profile = Profile::load(name);
    EXPECT_GT(profile.integer("algol68.max-int"), 0);
    EXPECT_THROW((void)profile.text("algol68.max-int"), std::logic_error);
    for (Feature const& feature : features())
      EXPECT_EQ(profile.has(feature.name), std::ranges::count(feature.profiles, name) == 1) << feature.name;
  }
  for (Feature const& feature : features()) {
    EXPECT_EQ(find_feature(feature.name), &feature) << feature.name << " is declared twice";
    for (std::string const& name : feature.profiles) EXPECT_TRUE(Profile::load(name).has(feature.name));
  }
}

TEST(Language, IsKnownByAnExtensionInAnyCase) {
  EXPECT_EQ(language_of_file("a.b/P.A68"), Language::algol68);
  EXPECT_EQ(language_of_file("p.e"), Language::elan);
  EXPECT_EQ(language_of_file("p.a68/notes"), std::nullopt);
  EXPECT_EQ(language_of_file("p."), std::nullopt);
}

TEST(Language, SectionsAreOrderedAsInATableOfContents) {
  std::vector<std::string> const ordered{"3.2", "3.2.1", "3.2.1.b", "9.4", "10.2.3.2", "10.2.3.11", "R5", "R23"};
  for (std::size_t i = 0; i < ordered.size(); ++i)
    for (std::size_t j = 0; j < ordered.size(); ++j) EXPECT_EQ(section_precedes(ordered[i], ordered[j]), i < j);
}

std::size_t descend(std::size_t depth) {
  char volatile frame[1024];
  frame[0] = 1;
  return depth == 0 ? 0 : descend(depth - 1) + static_cast<std::size_t>(frame[0]);
}

TEST(DeepStack, OutgrowsTheUsualStackAndPassesOnWhatIsThrown) {
  std::size_t reached = 0;
  on_deep_stack(std::size_t{256} << 20U, [&] { reached = descend(50'000); });
  EXPECT_EQ(reached, 50'000U);
  EXPECT_THROW(on_deep_stack(1, [] { limit_reached("nesting", {}, ""); }), LimitReached);
}

}  // namespace
}  // namespace elab
