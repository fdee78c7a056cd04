// Four times the job takes about four times the work. The work is counted in bytes allocated, and never timed.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <cstddef>
#include <cstdlib>
#include <functional>
#include <new>
#include <string>

#include "reference-interp/exploration.hpp"
#include "reference-interp/string_host.hpp"
#include "reference-interp/trace/trace.hpp"
#include "support/profiles/standard.hpp"

namespace {

thread_local std::size_t bytes_allocated = 0;

}  // namespace

void* operator new(std::size_t bytes, std::nothrow_t const& /*tag*/) noexcept {
  bytes_allocated += bytes;
  return std::malloc(bytes == 0 ? 1 : bytes);
}
void* operator new(std::size_t bytes) {
  if (void* const block = operator new(bytes, std::nothrow)) return block;
  throw std::bad_alloc();
}
void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*bytes*/) noexcept { std::free(block); }

namespace elab {
namespace {

// What grows as the square of its size takes sixteen times as much.
void expect_in_step(int size, std::function<void(int)> const& job) {
  auto const bytes_for = [&](int n) {
    std::size_t const before = bytes_allocated;
    job(n);
    return static_cast<double>(bytes_allocated - before);
  };
  job(1);  // what is read once
  double const fixed = bytes_for(1);
  double const small = bytes_for(size) - fixed;
  EXPECT_GT(small, 0);
  EXPECT_LT(bytes_for(4 * size) - fixed, 6.5 * small);
}

// The pattern for each number from 1 to `count`.
std::string numbered(int count, std::string const& pattern) {
  std::string text;
  for (int number = 1; number <= count; ++number) text += fmt::format(fmt::runtime(pattern), number);
  return text;
}

// Each process waits at a gate, which the innermost one opens.
Source nested_processes(int count) {
  return {"p.a68", fmt::format(R"((SEMA gate = LEVEL 0; INT sum := 0;
    PROC p = (INT n) VOID: IF n > 0 THEN PAR ((DOWN gate; sum +:= 1; UP gate), p(n - 1)) ELSE UP gate FI;
    p({}); print(whole(sum, 0))))",
                               count)};
}

TEST(Growth, NestedProcesses) {
  for (bool const warns_of_races : {false, true})
    expect_in_step(80, [&](int count) {
      StringHost host;
      Outcome const outcome = oracle::run(nested_processes(count), Language::algol68, {standard(), {}, host},
                                          {.warns_of_races = warns_of_races});
      EXPECT_TRUE(outcome.findings.empty());
      EXPECT_EQ(host.output(), std::to_string(count));
    });
}

TEST(Growth, DefinitionsOfAGenericName) {
  std::string const definitions =
      "PROC p (ROW {0} INT r): ENDPROC; PROC p (ROW {0} INT r, ROW 2 INT s): ENDPROC;"
      "PROC q (ROW {0} INT r, PROC (ROW {0} INT) f): ENDPROC;\n";
  for (std::string const call : {"p (v{0})", "p (v{0}, [1, 2])", "q (v{0}, PROC (ROW {0} INT) p)", "q (v{0}, p)", "p"})
    expect_in_step(40, [&](int count) {
      std::string const text = numbered(count, definitions) + "PROC p: ENDPROC;\n" +
                               numbered(count, "ROW {0} INT VAR v{0};" + call + ";\n") + "line";
      Profile profile = standard();
      profile.add_feature("bare-procedure-names");
      EXPECT_EQ(oracle::check({"p.elan", text}, Language::elan, profile).verdict, Verdict::legal) << call;
    });
}

TEST(Growth, GraphOfAStructure) {
  expect_in_step(200, [](int count) {
    std::string const text = "(MODE S = STRUCT (" + numbered(count, "STRUCT (REF S n{0}) f{0}, ") + "INT last); S s;" +
                             numbered(count, "s := s;") + "SKIP)";
    EXPECT_NE(oracle::graph({"p.a68", text}, Language::algol68, standard()).text.find("last"), std::string::npos);
  });
}

// The machine's own storage is counted by its collections, of which copying the string each time would need dozens.
TEST(Growth, TraceOfAppending) {
  Profile const profile = Profile::load("a68g");
  for (std::string const turn : {"SKIP", "UPB s", R"(s[i] = "x")", "(s = \"\" | stop)"}) {
    StringHost host;
    std::string trace;
    std::string const text =
        fmt::format(R"(STRING s; FOR i TO 4000 DO s +:= "c"; {} OD; (collections > 8 | 1 OVER 0))", turn);
    Outcome const outcome = oracle::trace({"p.a68", text}, Language::algol68, {profile, {}, host}, {},
                                          {.most_events = 500}, [&](std::string_view more) { trace += more; });
    EXPECT_EQ(outcome.verdict, Verdict::defined) << turn;
    EXPECT_LT(trace.size(), 500U * 200U) << turn;
  }
}

}  // namespace
}  // namespace elab
