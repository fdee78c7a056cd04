// What the command line adds to findings, and how it explains them.
#include <string>

#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

TEST(Findings, StartOnALineOfTheirOwn) {
  expect({{"elab run nil.a68", 3, {"kept\nnil.a68:2:"}},
          {"elab run nil.a68 2>errors | wc -c; head -c 8 errors", 0, {"4\nnil.a68:"}},
          {"sed -i 's/\"kept\"/(\"kept\", new line)/' nil.a68; elab run nil.a68", 3, {"kept\nnil.a68:2:"}},
          {"elab run hello.a68; echo .", 0, {"hello."}}});
}

TEST(Findings, WarnThatLatin1WasAssumed) {
  expect({{R"(printf '(print("\xe9"))' >p.a68; elab run p.a68)", 0, {"é\np.a68:1:9: warning [encoding]", "Latin-1"}},
          {"elab check --format json --lang algol68 - <p.a68", 0, {"legal", R"("rule": "encoding")"}},
          {"echo 'PR read \"p.a68\" PR' >q.a68; elab check --profile a68g q.a68", 0, {"p.a68:1:9: warning"}},
          {"for e in utf-8 utf-16; do iconv -f latin1 -t $e p.a68 >u.a68; elab run u.a68; done", 0, {"éé"}}});
}

TEST(Findings, NameAForgottenAllowDir) {
  expect(
      {{R"(echo '(FILE f; print(open(f, "data", stand in channel) = 0))' >p.a68; elab run --profile a68g p.a68; echo .)",
        0,
        {"F."}},
       {"touch data; elab run --profile a68g p.a68", 0, {"F\n", "warning [allow-dir]", "\"data\"", "--allow-dir ."}},
       {"elab run --profile a68g --allow-dir . p.a68; echo .", 0, {"T."}}});
}

TEST(Findings, CallAMissingIncludedFileMissing) {
  auto const including = [](std::string const& path) {
    return "echo '(PR read \"" + path + "\" PR SKIP)' >p.a68; elab run --profile a68g p.a68";
  };
  expect({{including("absent.a68"), 2, {"p.a68:1:2", "absent.a68", "missing"}},
          {including("lib/absent.a68"), 2, {"lib/absent.a68", "missing"}},
          {including("../absent.a68"), 2, {"in or below the program's folder"}}});
}

TEST(Explain, ListsTheRulesAndCasesOfASection) {
  expect(
      {{"elab explain 5.2.1", 0, {"RR 5.2.1: ", "Rules:", "a68.assign-scope (5.2.1.2.b)", "Cases", "algol68/5.2.1.2/"}},
       {"elab explain 'RR 5.2.1.2.b' | grep -c a68.source-mode", 1, {"0"}},
       {"elab explain 3.2.1", 0, {"extension.trailing-semicolon"}},
       {"elab explain 2.2.4", 0, {"algoln/2.2.4/"}},
       {"elab explain repetition", 0, {"Elan-1 repetition: ", "elan.bound-type", "elan/repetition/"}},
       {"elab explain R7", 0, {"ALGOL N R7: ", "algoln.type-not-yet-defined", "algoln/R7/"}},
       {"elab explain repetiton", 2, {"did you mean 'repetition'?"}},
       {"elab explain flexible-rows", 0, {"FLEX", "`lacks`"}},
       {"elab explain t-and-f", 0, {"`features`"}},
       {"elab explain 5.99", 2, {"no definition has a section '5.99'"}}});
}

TEST(Graph, DrawsALargeStructure) {
  expect(
      {{"{ echo '(STRUCT (INT f0'; seq 5000 | sed 's/.*/, f&/'; echo ') s;'; yes 's := s;' | head -5000; echo 'SKIP)';"
        "} >p.a68; elab graph p.a68 | grep -c 'label=\"f[0-9]*\"'",
        0,
        {"5001"}}});
}

}  // namespace
}  // namespace elab::cli
