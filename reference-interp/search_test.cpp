// The reduced search finds just the outcomes that a search of every merging does.
#include <fmt/core.h>
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <cstdlib>
#include <set>

#include "reference-interp/exploration.hpp"
#include "reference-interp/machine/merging/orders.hpp"
#include "reference-interp/string_host.hpp"
#include "support/profiles/standard.hpp"
#include "support/stacks/reused_reservations.hpp"

namespace elab {
namespace {

using Outcomes = std::set<std::string>;
using Text = rc::Gen<std::string>;

constexpr int most_mergings = 400;
constexpr int random_orders = 10;

// Takes each inseparable action that it could in turn, and knows nothing of conflicts.
class EveryMerging final : public machine::Chooser {
 public:
  std::size_t choose(machine::Merging const& merging) override {
    for (std::size_t i = 0; i < merging.active.size(); ++i)
      if (merging.active[i]->next == nullptr) return i;
    if (made_ == choices_.size()) choices_.push_back({0, merging.active.size()});
    return choices_[made_++].taken;
  }

  bool go_on_to_next() {
    made_ = 0;
    while (!choices_.empty() && ++choices_.back().taken == choices_.back().count) choices_.pop_back();
    return !choices_.empty();
  }

 private:
  struct Choice {
    std::size_t taken;
    std::size_t count;
  };
  std::vector<Choice> choices_;
  std::size_t made_ = 0;
};

std::string text_of(Verdict verdict, std::string const& output) {
  return fmt::format("{} {}", name_of(verdict), output);
}

template <class Chooser>
std::string outcome_by(Chooser&& chooser, oracle::Elaborate const& elaborate, Profile const& profile) {
  StringHost host;
  try {
    elaborate({profile, {}, host, 0, &chooser});
  } catch (UndefinedAt const&) {
    return text_of(Verdict::undefined, host.output());
  }
  return text_of(Verdict::defined, host.output());
}

template <class... Parts>
Text phrase(std::string form, Parts... parts) {
  return rc::gen::apply([form](auto const&... texts) { return fmt::format(fmt::runtime(form), texts...); }, parts...);
}

Text one_of(std::vector<std::string> texts) { return rc::gen::elementOf(std::move(texts)); }

Text simple_statement() {
  Text const name = one_of({"x", "x", "y", "a[1]", "a[2]"});
  Text const digit = one_of({"0", "1", "2"});
  return rc::gen::weightedOneOf<std::string>(
      {{4, phrase("{} := {}", name, digit)},
       {4, phrase("{} := {}", name, name)},
       {2, phrase("{} +:= 1", name)},
       {3, phrase("print(\"{}\")", digit)},
       {2, phrase("print(whole({}, 0))", name)},
       {1, phrase("{} := 2 OVER {}", name, name)},
       {2, one_of({"GOTO out", "1 OVER 0", "SKIP", "own"})},
       {2, one_of({"a := (2, 1)", "y := copy(a)[2]", "s := \"c\"", "s[1] := \"d\"", "x := UPB s", "s +:= \"e\""})}});
}

Text statement(int depth, bool has_semaphores) {
  Text simple = !has_semaphores
                    ? simple_statement()
                    : rc::gen::oneOf(simple_statement(), one_of({"DOWN m", "UP m", "DOWN n", "UP n", "x := LEVEL n"}));
  if (depth == 0) return simple;
  Text const inner = statement(depth - 1, has_semaphores);
  return rc::gen::weightedOneOf<std::string>(
      {{6, simple},
       {4, phrase("({}; {})", inner, inner)},
       {2, phrase("IF {} = 0 THEN {} ELSE {} FI", one_of({"x", "y"}), inner, simple)},
       {1, phrase("{}({}, {})", one_of({"", "PAR "}), inner, simple)},
       {1, phrase("({}({}, ({}; GOTO near)); near: SKIP)", one_of({"", "PAR "}), inner, simple)},
       {1, phrase("(INT b := x, INT c = {}; y := c)", one_of({"b", "y", "(b := 2; 1)"}))}});
}

Text program(bool has_semaphores) {
  Text const deep = statement(2, has_semaphores);
  Text const shallow = statement(1, has_semaphores);
  return phrase(
      R"(BEGIN INT x := 0, y := 1; [2]INT a := (0, 1); STRING s := "ab"; SEMA m = LEVEL 1, n = LEVEL 0;
PROC own = VOID: (INT local := 1; SKIP); PROC copy = ([]INT row) []INT: row;
{}({});
print("."); out: print(whole(x, 0)); print(whole(y, 0)); ([]INT z = a; print(whole(z[1] * 10 + z[2], 0))); print(s) END)",
      has_semaphores ? one_of({"PAR ", "PAR ", "PAR ", ""}) : one_of({""}),
      rc::gen::oneOf(phrase("{}, {}", deep, deep), phrase("{}, {}, {}", shallow, shallow, shallow)));
}

void agrees_with_full_search(std::string const& text) {
  Profile const& profile = standard();
  StringHost host;
  Exploration const reduced =
      oracle::explore({"generated", text}, Language::algol68, {profile, {}, host}, {most_mergings});
  RC_PRE(reduced.runs < most_mergings);
  RC_ASSERT(reduced.complete);
  RC_ASSERT(!reduced.outcomes.empty());
  Outcomes found;
  Outcomes replayed;
  Outcomes all;
  bool are_all = false;
  oracle::run_by({"generated", text}, Language::algol68, profile, [&](auto const& elaborate, Sources const&) {
    for (PermittedOutcome const& outcome : reduced.outcomes) {
      found.insert(text_of(outcome.verdict, outcome.output));
      replayed.insert(outcome_by(machine::Replay(machine::Schedule(outcome.schedule)), elaborate, profile));
    }
    EveryMerging every;
    for (int run = 0; run < most_mergings && !are_all; ++run) {
      all.insert(outcome_by(every, elaborate, profile));
      are_all = !every.go_on_to_next();
    }
    all.insert(outcome_by(machine::RightToLeft(), elaborate, profile));
    for (int seed = 0; seed < random_orders; ++seed)
      all.insert(outcome_by(machine::AtRandom(seed), elaborate, profile));
  });
  RC_TAG(are_all ? "all mergings tried" : "some mergings tried", found.size() > 1 ? "several outcomes" : "one outcome");
  RC_ASSERT(replayed == found);
  // The replays show that each outcome found is real, even where there are too many mergings to try.
  if (!are_all) all.insert(found.begin(), found.end());
  RC_ASSERT(found == all);
}

bool holds_for(Text const& programs) {
  ::setenv("RC_PARAMS", "seed=68 max_success=50", 0);
  ReusedReservations const reused;
  return rc::check([&] { agrees_with_full_search(*programs); });
}

TEST(Search, FindsTheOutcomesOfAllMergingsOfCollateralClauses) { EXPECT_TRUE(holds_for(program(false))); }

TEST(Search, FindsTheOutcomesOfAllMergingsOfProcesses) { EXPECT_TRUE(holds_for(program(true))); }

}  // namespace
}  // namespace elab
