// How citations are read, and what counts as a gap in the map.
#include <gtest/gtest.h>

#include "conformance/spec-map/accounts.hpp"
#include "support/text/words.hpp"

namespace elab::conformance {
namespace {

using Role = Mention::Role;

TEST(Citations, AreThoseThatACommentBeginsWith) {
  for (auto const& [comment, expected] : std::vector<std::pair<std::string, std::string>>{
           {"RR 3.2.2.a: the yield, as in 5.4.4.2", "3.2.2.a"},
           {"RR 4.6.1.a to c, g and 7.2.2.c. Prose", "4.6.1.a 4.6.1.b 4.6.1.c 4.6.1.g 7.2.2.c"},
           {"RR 3.1 to 3.3", "3.1 3.2 3.3"},
           {"RR 3.2.2.b, a range", "3.2.2.b"},
           {"RR 5.3.2.2.a, case B", "5.3.2.2.a"},
           {"RR 10.3.3.1.aa, bb", "10.3.3.1.aa 10.3.3.1.bb"},
           {"RR 9.4.2.1.H", "9.4.2.1"},
           {"RR 3.9.9.z", "3.9.9.z"},
           {"A property (RR 4.8.1)", ""},
           {"Elan-1 root, top-down-part and then prose", "root top-down-part"},
           {"Elan-1 has no packets", ""},
           {"Elan-1 rooot: misspelt", "rooot"},
           {"ALGOL N R16 to R18, 2.2.4 and E.2: prose", "R16 R17 R18 2.2.4 E.2"},
       }) {
    std::vector<std::string> sections;
    for (Citation const& cited : citations_in(comment)) sections.push_back(cited.section);
    EXPECT_EQ(joined(sections, " "), expected) << comment;
  }
}

TEST(Mentions, NameWhatACommentHeadsOrStandsIn) {
  std::string const code = R"(// RR 3: a file.
namespace n {
// RR 3.1: and
// more
template <class T>
[[noreturn]] std::function<void(T)> Checker::closed(int x) {
  // RR 3.2
}
constexpr x3::rule<struct Tag, Unit> display{"display"};  // RR 3.3
// RR 3.4
struct Choice final : Unit {};
})";
  std::vector<std::string> found;
  for (Mention const& mention : mentions_in({"f.cpp", code}, Role::grammar))
    found.push_back(mention.cited.section + "=" + mention.name);
  EXPECT_EQ(joined(found, " "), "3= 3.1=Checker::closed 3.2=Checker::closed 3.3=display 3.4=Choice");
}

TEST(Gaps, AreWhereCodeOrACaseIsMissingWithNoReason) {
  std::vector<Section> const sections{
      {"3", "heading"}, {"3.1", "s"}, {"3.1.a", "both"}, {"3.1.b", "t"}, {"3.1.c", "excused", "why"},
      {"3.2", "u"},     {"3.3", "v"}};
  auto const mention = [](std::string section, Role role) {
    return Mention{{Language::algol68, std::move(section)}, role, "f"};
  };
  std::vector const mentions{mention("3", Role::grammar),   mention("3.1", Role::checking), mention("3.1", Role::suite),
                             mention("3.1.a", Role::suite), mention("3.2", Role::suite),    mention("3.4", Role::rule)};
  EXPECT_EQ(joined(gaps_in(accounts_of(Language::algol68, sections, mentions), mentions), "\n"),
            "RR 3.1.b (t): no case\nRR 3.2 (u): no code\nRR 3.3 (v): no code, no case\n"
            "RR 3.4: no such section, but f cites it");
}

}  // namespace
}  // namespace elab::conformance
