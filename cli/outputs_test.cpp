// Nothing is lost: no output replaces an input, and each is written whole or not at all.
#include <string>
#include <vector>

#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

// The command must be refused, and must leave the file as it was.
Use keeps(std::string const& file, std::string const& command) {
  return {
      "cp " + file + " before; " + command + "; s=$?; cmp " + file + " before && exit $s", 2, {"does not write over"}};
}

Use const setting_up{R"sh(
  echo 'format = 1' >q.toml; cp hello.a68 program; echo 'INT one = 1;' >part; echo 7 >data
  echo '(PR read "part" PR print(one))' >whole.a68
  echo '(FILE f; INT i; open(f, "data", stand in channel); get(f, i))' >reader.a68
  printf 'format = 1\nimplementation = "b"\nlanguages = ["algol68"]\nrun = ["./liar", "{file}"]\n' >base.cfg
  printf '#!/bin/sh\necho lie\n' >liar; chmod +x liar; cp q.toml own.cfg; echo 'format = 1' >faults.cfg
  printf 'format = 1\nimplementation = "d"\nbase = "base.cfg"\nprofile = "own.cfg"\n' >d.cfg
  mkdir suite; printf '#---\nsection = "3"\nexpect = { verdict = "defined", output = "" }\n---#\n(SKIP)\n' >suite/c.a68
  ln -s q.toml soft; ln q.toml hard; ln -s suite/c.a68 case-link)sh",
                     0,
                     {}};

TEST(Outputs, NoReportOnAProgramReplacesAnInput) {
  std::vector<Use> uses{setting_up};
  for (std::string const command : {"elab run", "elab check", "elab trace", "elab explore"}) {
    for (std::string const path : {"q.toml", "suite/../q.toml", "soft", "hard"})
      uses.push_back(keeps("q.toml", command + " hello.a68 --profile q.toml --report " + path));
    uses.push_back(keeps("program", command + " --lang algol68 program --report program"));
    uses.push_back(keeps("program", command + " --lang algol68 - --report program <program"));
    uses.push_back(keeps("part", command + " --profile a68g whole.a68 --report part"));
  }
  uses.push_back(keeps("data", "elab run hello.a68 --report data <data"));
  uses.push_back(keeps("data", "elab run reader.a68 --allow-dir . --report data"));
  expect(uses);
}

TEST(Outputs, NoReportOnAnImplementationReplacesAnInput) {
  std::vector<Use> uses{setting_up};
  for (std::string const file : {"d.cfg", "base.cfg", "own.cfg", "liar"})
    for (std::string const command : {"conform suite --report", "conform suite --html", "conform suite --junit",
                                      "fuzz --count 1 --report", "reduce hello.a68 --out"})
      uses.push_back(keeps(file, "elab " + command + " " + file + " --impl d.cfg"));
  uses.push_back(keeps("suite/c.a68", "elab conform suite --impl d.cfg --report case-link"));
  uses.push_back(keeps("faults.cfg", "elab fuzz --impl d.cfg --count 1 --known faults.cfg --report faults.cfg"));
  uses.push_back(keeps("data", "elab reduce hello.a68 --impl d.cfg --input data --out data"));
  uses.push_back({"ln -s . here; elab conform suite --impl d.cfg --report r --html here/r", 2, {"two reports"}});
  expect(uses);
}

TEST(Outputs, NeitherKeptFoldersNorAnExportReplaceAnInput) {
  std::string const kept = "k/algol68/suite/c.a68/";
  expect({setting_up,
          {"elab conform suite --impl elab --keep k && echo mine >" + kept + "notes", 0, {}},

          {"printf 'format = 1\nimplementation = \"e\"\nbase = \"elab\"\n' >" + kept + "input.txt", 0, {}},
          keeps(kept + "input.txt", "elab conform suite --keep k --impl " + kept + "input.txt"),
          {"ln -f hello.a68 " + kept + "program.a68; ln -sf \"$PWD/data\" " + kept + "input.txt;" +
               "elab conform suite --impl elab --keep k && cat hello.a68 data " + kept + "{notes,program.a68}",
           0,
           {"hello", "7", "mine", "(SKIP)"}},
          {"elab export --format plain --out x suite && cp suite/c.a68 x/algol68/suite", 0, {}},
          keeps("x/algol68/suite/c.a68", "elab export --format plain --out x x/algol68"),
          keeps("x/algol68/suite/c.a68", "elab export --format dejagnu --out x x/algol68"),
          keeps("x/LICENSE.elab", "elab export --format plain --out x suite <x/LICENSE.elab")});
}

TEST(Outputs, AnEarlierExportStaysUntilTheNewOneIsWhole) {
  expect(
      {setting_up,
       {"elab export --format dejagnu --out x suite && cp -r x earlier; cp -r suite long; seq 999 | sed 's/.*/# #/' "
        ">>long/c.a68",
        0,
        {}},
       {"(ulimit -f 2; elab export --format plain --out x long); echo $?; diff -r x earlier", 0, {"cannot write", "2"}},
       {"(ulimit -f 2; elab export --format plain --out y long); ls -A y | wc -l", 0, {"cannot write", "\n0"}},
       {"mkdir y/.elab-draft; elab export --format plain --out y long && ! ls y/.elab-draft", 0, {"1 case"}}});
}

TEST(Outputs, AnEarlierReportStaysUntilTheNewOneIsWhole) {
  std::vector<Use> uses{
      {"echo earlier >r.json; timeout -s KILL 0.5 elab run loop.a68 --report r.json; cat r.json", 0, {"earlier"}},
      {"ln -s r.json soft; ln r.json hard; seq 99 | sed 's/.*/x&;/' >many.a68", 0, {}}};
  // The cap on a file's size stands for a full disk.
  for (std::string const path : {"r.json", "soft", "hard"})
    uses.push_back({"(ulimit -f 1; elab check many.a68 --report " + path + ") 2>&1 | tail -1; cat r.json; ls *.part",
                    2,
                    {"cannot write", "\nearlier\n"}});
  uses.push_back({"elab check hello.a68 --report soft; test -L soft && cat r.json", 0, {R"("verdict": "legal")"}});
  uses.push_back({"elab run hello.a68 --report /dev/stderr", 0, {"hello", R"("verdict": "defined")"}});
  uses.push_back({"elab run hello.a68 --report .", 2, {"it is a folder"}});
  expect(uses);
}

}  // namespace
}  // namespace elab::cli
