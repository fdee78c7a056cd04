// What `check` and `fmt` do for a whole project: folders, SARIF, --check and --in-place.
#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

TEST(Check, TakesFolders) {
  expect({{"mkdir -p p/deep p/.git none; cp hello.a68 p/b.a68; cp illegal.a68 p/.git; echo 'put (1)' >p/deep/a.e;"
           "touch p/notes.txt; ln -s .. p/deep/round; elab check p",
           0,
           {"p/b.a68: legal\np/deep/a.e: legal\n"}},
          {"cp illegal.a68 p/deep; elab check p hello.a68", 1, {"p/deep/illegal.a68: illegal", "hello.a68: legal"}},
          {"cd p; elab check --lang elan . | grep -x 'deep/a.e: legal'", 0, {}},
          {"elab check --lang elan p", 0, {}},
          {"elab check none", 2, {"no file in the folder none"}}});
}

TEST(Check, WritesSarifForCodeScanning) {
  std::string const sarif = "elab check --format sarif ";
  std::string const flat = " | tr -d ' \\n'";
  std::string const described = R"("fullDescription":{"text":")";
  std::string const help = R"("help":{"text":")";
  expect(
      {{sarif + "illegal.a68" + flat,
        0,
        {described, "RR5.2.1", help, "Thisonekeepsit", R"("startLine":2,"startColumn":11,"endLine":2,"endColumn":15)"}},
       {sarif + "bare.a68" + flat, 0, {"extension.bare-series", described, help}},
       {"printf '(INT i = (\"é\";\\n  \"é\" + \"é\"); SKIP)' >p.a68;" + sarif + "p.a68" + flat,
        0,
        {R"("startLine":2,"startColumn":3,"endLine":2,"endColumn":12)"}},
       {"yes | " + sarif + "--lang elan --max-memory 64M -" + flat,
        0,
        {"limit.source", described, help, R"("startLine":1,"startColumn":1,"endLine":1,"endColumn":1)"}}});
}

TEST(Fmt, ChecksAndRewritesManyFiles) {
  expect({{"mkdir p; echo '( print( 1 ) )' >p/a.a68; elab fmt hello.a68 >p/b.a68; echo 'put(  1)' >p/c.e; cp -r p old;"
           "elab fmt --check p; s=$?; diff -r p old && exit $s",
           1,
           {"p/a.a68: would be changed\np/c.e: would be changed\n"}},
          {"chmod 750 p/a.a68; elab fmt --in-place p/*; stat -c %a p/a.a68; elab fmt old/a.a68 | cmp - p/a.a68",
           0,
           {"p/a.a68: changed\np/c.e: changed\n750"}},
          {"elab fmt --check p", 0, {}},
          {"echo '(1 +)' >bad.a68; elab fmt --in-place bad.a68 old/a.a68; s=$?; cat bad.a68; exit $s",
           1,
           {"expected an operand", "old/a.a68: changed", "(1 +)"}},
          {"echo 'INT one = 1;' >part; echo '( PR read \"part\" PR print(one) )' >whole.a68;"
           "elab fmt --profile a68g --in-place whole.a68; ! grep INT whole.a68 && elab run --profile a68g whole.a68",
           0,
           {"+1"}},
          {R"(printf '( print("\xe9") )' >l.a68; elab fmt --in-place l.a68)", 2, {"encoding of l.a68 is unknown"}},
          {"elab fmt --in-place --lang algol68 - <hello.a68", 2, {"standard input"}},
          {"elab fmt p", 2, {"--check or --in-place"}},
          {"elab fmt --check --in-place p", 2, {"not both"}}});
}

}  // namespace
}  // namespace elab::cli
