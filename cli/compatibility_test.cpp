// What release 0.2.0 read or wrote still opens. The files in stored-by-0.2.0/ are never brought up to date.
#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

std::string const with_files = "cp -r " + std::filesystem::absolute("cli/stored-by-0.2.0").native() + "/. .;";

TEST(Compatibility, AProfileADescriptionAndCasesStillOpen) {
  expect({
      {with_files + "echo '(FOR i FROM max int DOWNTO max int DO print(whole(i, 0)) OD)' >p.a68;"
                    "elab run --profile profile.toml p.a68",
       0,
       {"32767"}},
      {"elab conform --impl description.toml suite", 0, {"1 of 2 passed, 1 failed (1 known)"}},
      {"elab conform --impl elab suite campaign", 0, {"4 of 4 passed"}},
  });
}

TEST(Compatibility, AListOfFaultsStillOpens) {
  std::string const fuzz = "elab fuzz --impl description.toml --lines 5 --near-misses 0 --count 1";
  expect({{with_files + fuzz, 1, {"NEW"}}, {fuzz + " --known faults.toml", 0, {"always-prints-x"}}});
}

TEST(Compatibility, ReportsStillOpen) {
  expect({
      {with_files +
           "elab merge conform.json --html page.html --junit junit.xml; grep -c 'it always prints x' page.html",
       0,
       {"1 of 2 passed, 1 failed (1 known), 0 skipped, 1 inconclusive", "1\n"}},
      {"elab conform --impl description.toml suite --report now.json; elab compare conform.json now.json",
       0,
       {"3 unchanged"}},
      {"sed 's/\"defined\"/\"fine\"/' conform.json >bad.json; elab merge bad.json",
       2,
       {"the verdict 'fine' is unknown"}},
      {"elab merge fuzz.json", 1, {"NEW", "1 program, 0 passed, 1 failed"}},
  });
}

}  // namespace
}  // namespace elab::cli
