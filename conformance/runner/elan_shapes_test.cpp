// Reshaping keeps what an Elan program means, with Elab as the judge.
#include "conformance/runner/elan_shapes.hpp"

#include <gtest/gtest.h>

#include <cstddef>
#include <string>
#include <vector>

#include "conformance/cases/case.hpp"
#include "conformance/runner/scratch_folder.hpp"
#include "reference-interp/string_host.hpp"
#include "support/files/files.hpp"

namespace elab::conformance {
namespace {

// The verdict, the first fault and the output. The first file is the program, and the others lie beside it.
std::string outcome_of(std::vector<Source> const& files, Profile const& profile, std::string const& input = "") {
  ScratchFolder const folder;
  for (Source const& file : files) write_file(folder.path() + "/" + file.name, file.text);
  StringHost host(input);
  Outcome const outcome =
      oracle::run({folder.path() + "/" + files.front().name, files.front().text}, Language::elan, {profile, {}, host});
  return std::string(name_of(outcome.verdict)) + " " +
         (outcome.verdict == Verdict::defined ? "" : outcome.findings.front().rule) + " " + host.output();
}

std::vector<std::string> texts_of(std::string const& text, std::vector<std::string> const& shapes) {
  std::vector<std::string> texts;
  for (Source const& file : in_elan_shapes({"p.elan", text}, Profile::load("elancc"), shapes))
    texts.push_back(file.name + ": " + file.text);
  return texts;
}

TEST(ElanShapes, KeepTheOutcomeOfEachCaseThatCanBeReshaped) {
  std::vector<Case> const cases = read_cases({"conformance/suite/elan"});
  std::size_t reshaped = 0;
  for (Case const& tried : cases) {
    Profile profile = Profile::load(tried.profile);
    profile.add_feature("packet-files");
    Source const program{"p.elan", tried.source.text.substr(tried.source.text.find("\n---}") + 5)};
    std::vector<Source> const files = in_elan_shapes(program, profile, elan_shape_names());
    if (files.empty()) continue;
    ++reshaped;
    EXPECT_EQ(outcome_of(files, profile, tried.input), outcome_of({program}, profile, tried.input))
        << tried.name << files.front().text;
  }
  EXPECT_GE(reshaped + 8, cases.size());
}

TEST(ElanShapes, ChangeOnlyWhatTheyAreAbout) {
  using Texts = std::vector<std::string>;
  std::string const text = "LET n = 1; PROC p: r. r: ENDPROC; PROC q: p. ENDPROC;\n(* {a} *) q; write line";
  EXPECT_EQ(texts_of(text, {}), Texts{"p.elan: " + text});
  EXPECT_EQ(texts_of(text, elan_shape_names()),
            Texts{"p.elan: USES elan0; LET n = 1; PROC p: r. r:. ENDPROC; PROC q: p  ENDPROC;\n"
                  "{ [a] } program: q; write line."});
  EXPECT_EQ(texts_of("put (1 +)", {"named-root", "last-period"}), Texts{"p.elan: program: put (1 +)."});
  EXPECT_EQ(texts_of("PACKET a: line ENDPACKET;\nPACKET b c: line ENDPACKET b c;\nline", {"packet-files"}),
            (Texts{"p.elan: \n\nUSES a, b c; line", "a.e: PACKET a: line ENDPACKET;\n",
                   "bc.e: \nPACKET b c: USES a; line ENDPACKET b c;\n"}));
  EXPECT_EQ(texts_of("TYPE AGE = INT put (1)", {"named-root"}), Texts{});
}

TEST(ElanShapes, EachHasAProgramThatOnlyItChanges) {
  for (std::string const& needed : elan_shape_names()) {
    std::string const text = elan_program_needing(needed);
    EXPECT_EQ(outcome_of({{"p.elan", text}}, Profile::load(needed == "packet-files" ? "elancc" : "standard")),
              "defined  ok");
    for (std::string const& shape : elan_shape_names())
      EXPECT_EQ(texts_of(text, {shape}).at(0) != "p.elan: " + text, shape == needed) << needed << ", " << shape;
  }
}

}  // namespace
}  // namespace elab::conformance
