// The collector, names, limits, processes and scopes, without any language.
#include "reference-interp/machine/machine.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <map>
#include <random>
#include <string>

#include "reference-interp/machine/merging/clock.hpp"
#include "reference-interp/machine/merging/orders.hpp"
#include "reference-interp/machine/names.hpp"
#include "reference-interp/machine/scopes.hpp"
#include "support/findings/finding.hpp"
#include "support/profiles/standard.hpp"

namespace elab::machine {
namespace {

struct NoHost : Host {
  std::size_t read(std::span<char> /*buffer*/) override { return 0; }
  void write(std::string_view /*text*/) override {}
  void write_error(std::string_view /*text*/) override {}
  [[nodiscard]] std::string allowed_folder() const override { return {}; }
};

void on_machine(Limits limits, std::function<void(Machine&)> const& action) {
  NoHost host;
  Machine m({standard(), limits, host});
  m.run([&] { action(m); });
}

constexpr std::size_t megabytes = std::size_t{1} << 20;

TEST(Collector, FreesCyclesAndKeepsWhatIsReachable) {
  on_machine({.memory = 8 * megabytes}, [](Machine& m) {
    Value const kept = string_of(m.heap(), "kept");
    for (int i = 0; i < 1'000'000; ++i) {
      Block* const block = m.heap().allocate(1, primal_scope);
      block->cells()[0] = Value::name(block, 0);
    }
    EXPECT_GT(m.heap().collections(), 0U);
    EXPECT_EQ(text_of(kept), "kept");
  });
}

TEST(Names, AValueOutlastsAssignmentsToTheVariableThatLentIt) {
  on_machine({}, [](Machine& m) {
    Dimension const bounds{1, 2, 0};
    Value const element = Value::undefined();
    Value const name = Value::name(m.heap().allocate(1, primal_scope), 0);
    cell_of(name) = new_owned_row(m.heap(), {&bounds, 1}, 0, &element, primal_scope, 0);
    EXPECT_FALSE(assign(m.heap(), name, string_of(m.heap(), "ab"), 0));
    Value const before = referred(m.heap(), name, 0);
    EXPECT_FALSE(assign(m.heap(), name, string_of(m.heap(), "cd"), 0));
    EXPECT_TRUE(assign(m.heap(), name, string_of(m.heap(), "efg"), 0));
    EXPECT_EQ(text_of(before), "ab");
    EXPECT_EQ(text_of(referred(m.heap(), name, 0)), "cd");
  });
}

TEST(Names, AnAssignmentCopiesNoRowForAValueThatIsNotLookedAtAgain) {
  on_machine({.memory = 64 * megabytes}, [](Machine& m) {
    Dimension const bounds{1, 100'000, 0};
    Value const element = Value::undefined();
    Value const name = Value::name(m.heap().allocate(1, primal_scope), 0);
    cell_of(name) = new_owned_row(m.heap(), {&bounds, 1}, 0, &element, primal_scope, 0);
    Value const subname = Value::name(descriptor_of(cell_of(name))->link, 7);
    Value last;
    for (int i = 0; i < 1000; ++i) {
      last = referred_stowed(m.heap(), name, 0, Recall::when_needed);
      make_refer(m.heap(), subname, Value::of_integer(i));
    }
    EXPECT_EQ(m.heap().collections(), 0U);
    EXPECT_EQ(descriptor_of(last)->elements()->cells()[7].integer(), 998);
  });
}

TEST(Limits, AllowExactlyTheStepsThatAreGiven) {
  auto const steps = [](int count) {
    on_machine({.steps = 1000}, [&](Machine& m) {
      for (int i = 0; i < count; ++i) m.step({});
    });
  };
  EXPECT_NO_THROW(steps(1000));
  EXPECT_THROW(steps(1001), LimitReached);
}

TEST(Limits, RefuseARowThatMemoryCannotHold) {
  EXPECT_THROW(on_machine({.memory = 8 * megabytes}, [](Machine& m) { new_row(m.heap(), megabytes, 0, primal_scope); }),
               LimitReached);
}

TEST(Clocks, AreLikeTablesOfTimes) {
  std::mt19937 random(1);
  std::array<Clock, 5> clocks;
  std::array<std::map<std::uint64_t, std::uint64_t>, 5> tables;
  for (std::uint64_t time = 1; time < 2000; ++time) {
    std::size_t const own = random() % 5;
    if (std::uint64_t const process = random() % 100; time % 3 != 0) {
      clocks.at(own).set(process, tables.at(own)[process] = time);
    } else {
      clocks.at(own).catch_up(clocks.at(process % 5));
      for (auto const& [other, over] : tables.at(process % 5))
        tables.at(own)[other] = std::max(tables.at(own)[other], over);
    }
    for (std::uint64_t process = 0; process < 100; process += 7)
      ASSERT_EQ(clocks.at(own).time_of(process), tables.at(own)[process]);
  }
}

TEST(Processes, AreResumedInTheOrderInWhichTheyWereHalted) {
  on_machine({}, [](Machine& m) {
    std::string order;
    int const gate = 0;
    int const other_gate = 0;
    m.in_parallel(5, [&](std::size_t i) {
      if (i == 4) m.resume(&gate);
      EXPECT_TRUE(i == 4 || m.halt(i == 1 ? &other_gate : &gate));
      if (i == 3) m.resume(&other_gate);
      order += std::to_string(i);
    });
    EXPECT_EQ(order, "40231");
  });
}

// These processes count no step, and the time is up before they begin.
TEST(Processes, KeepToTheTimeWhileTheyAreChosenAmong) {
  NoHost host;
  LeftToRight order;
  Machine m({.profile = standard(), .limits = {.seconds = 1e-9}, .host = host, .chooser = &order});
  int begun = 0;
  EXPECT_THROW(m.run([&] { m.in_parallel(3000, [&](std::size_t /*i*/) { ++begun; }); }), LimitReached);
  EXPECT_EQ(begun, 0);
}

// No program can make such a row, so to miss its name shows that the other elements are not gone through.
TEST(Scopes, ARowOfPlainValuesIsKnownByItsFirstElement) {
  on_machine({}, [](Machine& m) {
    Descriptor* const row = new_row(m.heap(), 2, 0, 5);
    Value* const elements = row->link->cells();
    elements[1] = Value::name(m.heap().allocate(1, 5), 0);
    elements[0] = Value::of_integer(1);
    EXPECT_EQ(scope_of(row_of(row)), primal_scope);
    for (Value const first : {Value::of_integer(1).with_mode(9), Value::nil(), Value::undefined()}) {
      elements[0] = first;
      EXPECT_EQ(scope_of(row_of(row)), 5U);
    }
  });
}

}  // namespace
}  // namespace elab::machine
