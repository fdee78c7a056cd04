// The description of ga68, its programs and the export, tried on a stand-in that is made of Elab's own profile.
#include <filesystem>
#include <string>

#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

std::string in_project(std::string const& path) { return (std::filesystem::current_path() / path).native(); }
std::string cases(std::string const& sections) { return " " + in_project("conformance/suite/algol68/") + sections; }

// Makes bin/ga68, which has the statuses and messages of GCC's driver. It needs the objects that it is to link. With
// BROKEN set, it has an internal error.
constexpr char const* stand_in = R"(mkdir -p bin; cat >bin/ga68 <<'END'
#!/bin/bash
[[ $BROKEN ]] && { echo "internal compiler error: in lower"; [[ $* == *-pass-exit-codes* ]] && exit 4; exit 1; }
for argument; do
  case $argument in
    -fstropping=*) options="--profile ga68 --stropping ${argument#*=}" ;;
    *.a68) source=$argument ;;
    *.o) objects=$((objects + 1)); [[ -f $argument ]] || exit 9 ;;
  esac
done
elab check $options $source || { echo "$source: error"; exit 1; }
[[ $* == *" -c "* ]] && exec touch ${source%a68}o
((objects + 1 == $(ls *.a68 | wc -l))) || exit 9
echo "#!/bin/sh
elab run $options $source || { echo 'runtime error' >&2; kill -ABRT \$\$; }" >program
chmod +x program
END
chmod +x bin/ga68; PATH=$PWD/bin:$PATH; ulimit -c 0; )";

TEST(Ga68, TheDescriptionFailsNoCaseOnTheStandIn) {
  std::string const conform = std::string(stand_in) + "elab conform --impl ga68 --all";
  expect({{conform + cases("10.1.2/gnu-{order*,module-*,posix-f*}") + cases("{5.2.4.2,6.6.1}"), 0, {" 0 failed"}},
          {conform + cases("5.1/gnu-assertion-fails.a68"), 0, {"inconclusive", " noticed"}},
          {"export BROKEN=1; " + conform + cases("8.3.1/gnu-lone-apostrophe.a68"), 1, {"crash"}}});
}

TEST(Ga68, ACaseThatThePrologueCannotServeIsSkipped) {
  std::string const write =
      R"(mkdir -p c; printf '#---\nsection = "5.1"\nexpect = { verdict = "defined", output = "ab" }\n---#\n%s' )";
  expect({{write + R"('(STRUCT (CHAR a, b) s = ("a", "b"); print(s))' >c/structure.a68)", 0, {}},
          {write + R"('(print("ab"))' >c/string.a68)", 0, {}},
          {std::string(stand_in) + "elab conform --impl ga68 --all c", 0, {"prologue would change", "1 of 1 passed"}}});
}

TEST(Ga68, GeneratedProgramsPrintByPutsAndHaveModules) {
  expect({{"for n in 1 2 3 4 5 6; do elab gen --profile ga68 --lines 30 --seed $n >$n.a68 && "
           "elab run --profile ga68 $n.a68 >out || exit; done; ! grep -w 'print\\|whole\\|newline' ?.a68 && "
           "grep -h '^module' ?.a68",
           0,
           {"module PART1"}},
          {std::string(stand_in) + "elab fuzz --impl ga68 --count 4 --lines 20 --report r.json && cat r.json",
           0,
           {"--profile ga68"}}});
}

TEST(Ga68, ThePosixPreludeReachesOnlyTheAllowedFolder) {
  std::string const run = "elab run --profile ga68 --allow-dir d ";
  expect(
      {{R"(mkdir d; printf 'a\r\n' >d/old; echo '(int f = fcreate(argv(2), 8r644); fputs(f, fgets(fopen("old", file_o_rdonly), 0)); perror("p"))' >p.a68)",
        0,
        {}},
       {run + "p.a68 -- new && cmp d/old d/new", 0, {"p: Success"}},
       {run + "p.a68 -- ../out; echo $?; ! ls out", 0, {"limit.folder", "4"}}});
}

TEST(Ga68, ATraceShowsTheEnvironOfAModule) {
  expect({{"elab trace --profile ga68" + cases("10.1.2/gnu-module-invoked-again.a68"),
           0,
           {"access clause", "count", "<b", "b>"}}});
}

TEST(Export, PlainFilesRunWithoutTheirMetadata) {
  std::string const run = "elab export --format plain --out out";
  expect({{run + cases("10.1.2/gnu-{posix-streams,order-of-invocation}.a68"), 0, {"2 cases"}},
          {"cd out/algol68/10.1.2; elab run --profile ga68 gnu-posix-streams.a68 <gnu-posix-streams.in | "
           "cmp - gnu-posix-streams.out && elab run --profile ga68 gnu-order-of-invocation/program.a68 | "
           "cmp - gnu-order-of-invocation.out && cat ../../manifest.json ../../LICENSE.elab",
           0,
           {"\"layout\": \"plain\"", "further-files", "base.a68", "MIT License"}},
          {"touch out/mine; " + run + cases("5.2.4.2") + " && ls out/mine && ! ls out/algol68/10.1.2/*.a68", 0, {}},
          {"elab export --format plain --out ." + cases("5.2.4.2"),
           2,
           {"neither an empty folder nor an earlier export"}}});
}

TEST(Export, DejaGnuRunsTheTestsAndKnowsTheirFailures) {
  std::string const runtest = "cp " + in_project("conformance/export/elab_as_ga68.exp") + " t/algol68.exp; " + R"(
    mkdir -p t/algol68.all t/lib; mv t/algol68.exp t/lib
    echo 'dg-runtest [glob -nocomplain $srcdir/{compile,execute}/{elab-*,modules/program-*}] "" ""' >t/algol68.all/all.exp
    USER=tester runtest --tool algol68 --srcdir $PWD/t ELAB=elab)";
  std::string const some = cases("10.1.2/gnu-{order*,module-pub*,pub-*}") + cases("{2.1.3.1/gnu-uni*,8.3.1,4.7.1}");
  expect(
      {{R"(printf 'format = 1\nimplementation = "x"\nbase = "ga68"\nknown-failures = [{ case = "%s", result = "%s", why = "a # b" }]' \
              algol68/8.3.1/gnu-string-breaks.a68 wrong-output >known.toml)",
        0,
        {}},
       {"elab export --format dejagnu --impl ga68 --out t" + some + " && " + runtest, 0, {"# of expected passes"}},
       {"! grep '^FAIL\\|^ERROR\\|^UNRES' algol68.sum && grep -c . algol68.sum && cat "
        "t/execute/elab-8.3.1-gnu-string-breaks.a68",
        0,
        {"dg-do run", "dg-output", "RR 8.3.1.b", "SPDX-License-Identifier: MIT"}},
       {"sed -i \"s/it''s/its/\" t/execute/elab-8.3.1-gnu-string-breaks.a68; sed -i \"s/it's/its/\" "
        "t/compile/*lone-apostrophe.a68; " +
            runtest,
        1,
        {"lone-apostrophe.a68 RR 8.3.1.b (test for errors", "string-breaks.a68 output pattern test"}},
       {"elab export --format dejagnu --impl known.toml --out t" + some + " && " + runtest + "; true",
        0,
        {"XPASS: execute/elab-8.3.1-gnu-string-breaks.a68 output pattern test"}}});
}

}  // namespace
}  // namespace elab::cli
