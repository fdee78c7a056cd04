// Each term's probe is a sound program that uses it, and what a program uses is found however it is written.
#include "conformance/cases/vocabulary.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "conformance/cases/sections.hpp"
#include "conformance/cases/texts.hpp"
#include "reference-interp/string_host.hpp"

namespace elab::conformance {
namespace {

std::string output_of(Source const& program, Language language, Profile const& profile) {
  StringHost host;
  Outcome const outcome = oracle::run(program, language, {profile, {}, host});
  return outcome.verdict == Verdict::defined ? std::string(trimmed(host.output())) : outcome.findings.front().message;
}

TEST(Vocabulary, EachProbePrintsOkAndUsesItsTerm) {
  Profile const standard = Profile::load("standard");
  for (Language const language : all_languages) {
    EXPECT_EQ(output_of(simplest_case(language).source, language, standard), "ok");
    std::set<std::string> names;
    for (Term const& term : terms_of(language)) {
      EXPECT_TRUE(names.insert(term.name).second) << term.name << " is there twice";
      if (term.probe.empty()) continue;
      std::string const output = output_of({"p", term.probe}, language, standard);
      EXPECT_TRUE(output == "ok" || (output == "no" && contains(term.probe, "\"no\""))) << output << term.probe;
      EXPECT_TRUE(uses_of({"p", term.probe}, language, standard).contains(term.name) ||
                  term.summary.ends_with("A case declares this."))
          << term.name;
    }
  }
}

TEST(Vocabulary, FindsWhatAnAlgol68ProgramUsesAndNoMore) {
  struct Row {
    std::string program;
    std::string used;
    std::string unused;
  };
  for (auto const& [program, used, unused] : std::vector<Row>{
           {"(print(whole(1, 0)))", "print whole", "unions reals rows routines"},
           {"(print(LENG LENG 1))", "long-modes long-long-modes op-leng", "very-long-modes long-reals"},
           {"(print(bytes pack(\"a\")))", "bytes bytes-pack", "bits spaced-tags"},
           {"(DOWN LEVEL 1)", "semaphores", "parallel-clauses"},
           {"(INT associate = 1; print(\"PAR $\"))", "print", "associate parallel-clauses formatted-transput"},
           {"(FILE f; associate(f); +)", "associate files", ""},
           {"([1, 1, 1, 1] INT a; UNION (INT, BOOL) u; SKIP)", "unions", "many-dimensions many-moods deep-nests"},
           {"([1, 1] INT a; SKIP)", "dimensions", "many-dimensions"},
           {"(PROC p = ([,] INT a) VOID: SKIP; SKIP)", "dimensions", ""},
           {"(STRUCT ([2, 2] INT a) s; [2] INT b; SKIP)", "dimensions", "rows-within-rows"},
           {"([1, 1, 1, 1, 1] INT a; SKIP)", "dimensions many-dimensions", "many-fields many-parameters long-lists"},
           {"(l; l: SKIP)", "jumps bare-jumps", "forward-references stop"},
           {"(PROC p = VOID: GOTO stop; p)", "jumps stop", "bare-jumps procedured-jumps"},
           {"(MODE M = INT; (M m; MODE M = CHAR; SKIP))", "forward-references", ""},
           {"(MODE M = INT; M m; (MODE M = CHAR; SKIP); 1 + 1; (PRIO + = 1; SKIP))", "op-+", "forward-references"},
           {"(MODE A = STRUCT (REF B b), B = STRUCT (REF A a); SKIP)", "forward-references", ""},
           {"(MODE A = STRUCT (REF A a); PROC (INT) INT p = (INT i) INT: p(i); SKIP)", "routines",
            "forward-references round-brackets"},
           {"'BEGIN' 'LONG' 'REAL' X; 'SKIP' 'END'", "long-reals", "long-long-reals"},
           {"(INT i = 1, j = 2; FOR k DOWNTO 0 DO SKIP OD)", "downto loops", "collateral-clauses op-="},
       }) {
    std::set<std::string> const uses = uses_of({"p", program}, Language::algol68, Profile::load("a68g"));
    for (std::string_view const name : split(used, " "))
      EXPECT_TRUE(uses.contains(std::string(name))) << name << program;
    for (std::string_view const name : split(unused, " "))
      EXPECT_FALSE(uses.contains(std::string(name))) << name << program;
  }
}

}  // namespace
}  // namespace elab::conformance
