// A file means the same however it was saved.
#include <array>

#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

// Each is a filter that saves UTF-8 text another way.
constexpr std::array ways = {
    "cat",
    R"({ printf '\xef\xbb\xbf'; cat; })",
    "iconv -f utf-8 -t utf-16",
    "iconv -f utf-8 -t utf-16be",
    "iconv -f utf-8 -t latin1",
    "iconv -f utf-8 -t cp1252",
    R"(sed 's/$/\r/')",
    R"(tr '\n' '\r')",
    R"(tr ' ' '\t')",
    R"(tr ' ' '\f')",
    R"(LC_ALL=C sed 's/ /\xc2\xa0/g')",
    R"({ cat; printf '\x1a'; })",
    "head -c -1",
};

struct Sample {
  std::string name;
  std::string program;  // prints "é1"
  std::string faulty;   // has an unknown name at 2:10, after an "é"
  std::string pasted;
  std::string reading;  // prints the length of the first line of its input
};

std::vector<Sample> samples() {
  return {{"mon été.a68", R"(BEGIN INT a b = 1;\n print(("é", whole(a b, 0)))\nEND\n)", R"((\n   "é" + x)\n)",
           "(print(“a”))", "(STRING s; read(s); print(whole(UPB s, 0)))"},
          {"mon été.elan", R"(INT VAR a b :: 1;\n put ("é" + text (a b, 1))\n)", R"(put (\n   "é" + x)\n)", "put (“a”)",
           "TEXT VAR t; getline (t); put (text (LENGTH t, 1))"},
          {"mon été.aln", R"(begin let a be 1;\n print "é"; print a\nend\n)", R"(begin print\n   "é" + x end\n)",
           "begin print “a” end", ""}};
}

std::string saving(std::string const& text, std::string const& way, std::string const& name) {
  return "printf -- '" + text + "' | " + way + " >'" + name + "'; ";
}

TEST(SavedFiles, ProgramsGiveTheSameOutputAndPlaces) {
  std::vector<Use> uses;
  for (Sample const& sample : samples()) {
    std::string const run = "elab run '" + sample.name + "'";
    for (std::string const way : ways) {
      uses.push_back({saving(sample.program, way, sample.name) + run, 0, {"é1"}});
      uses.push_back({saving(sample.faulty, way, sample.name) + run, 1, {sample.name + ":2:10: illegal"}});
    }
    uses.push_back({saving(sample.pasted, "iconv -f utf-8 -t cp1252", sample.name) + run, 1, {"“ is a curly quote"}});
  }
  expect(uses);
}

TEST(SavedFiles, StandardInputLosesItsMarkAndReturns) {
  for (Sample const& sample : samples()) {
    if (sample.reading.empty()) continue;
    std::string const run = " | elab run '" + sample.name + "' | grep -x 3";
    std::string const saved = saving(sample.reading, "cat", sample.name);
    expect({{saved + R"(printf '\xef\xbb\xbfabc\r\nd')" + run, 0, {}},
            {saved + R"(printf 'abc\r\nd' | iconv -t utf-16)" + run, 0, {}}});
  }
}

TEST(SavedFiles, ProfilesAndCasesAreDecodedToo) {
  std::string const way = R"(sed 's/$/\r/' | iconv -f utf-8 -t utf-16)";
  expect({{saving(R"(format = 1\nfeatures = ["bare-series"]\n)", way, "p.toml") + "elab run --profile p.toml bare.a68",
           0,
           {"1"}},
          {saving(R"(#---\nsection = "8.3.2"\nexpect = { verdict = "defined", output = "é" }\n---#\n(print("é"))\n)",
                  way, "case.a68") +
               "elab conform --impl elab case.a68",
           0,
           {"1 of 1 passed"}}});
}

TEST(SavedFiles, FmtConvertsWhatRunThenReads) {
  expect({{"elab fmt --stropping point hello.a68 | elab run --lang algol68 --stropping point -", 0, {"hello"}},
          {"echo '(PRINT(X))' | elab fmt --lang algol68 --from res --stropping upper -", 0, {"(print(x))"}},
          {"echo '(1 +)' | elab fmt --lang algol68 -", 1, {"expected an operand"}},
          {"elab fmt --lang elan --stropping res hello.a68", 2, {"only an ALGOL 68 program"}}});
}

TEST(Graph, DrawsEquivalentModesAsOne) {
  std::string const program =
      "(MODE A = STRUCT (REF A next), B = STRUCT (REF STRUCT (REF B next) next); A a; B b; SKIP)";
  expect({{"echo '" + program + "' | elab graph --lang algol68 - | grep -c 'label=\"next\"' | grep -x 1", 0, {}}});
}

}  // namespace
}  // namespace elab::cli
