#include "reference-interp/machine/machine.hpp"

#include <gtest/gtest.h>

#include "reference-interp/machine/names.hpp"
#include "support/findings/finding.hpp"

namespace elab::machine {
namespace {

struct NoHost : Host {
  std::size_t read(std::span<char> /*buffer*/) override { return 0; }
  void write(std::string_view /*text*/) override {}
  void write_error(std::string_view /*text*/) override {}
  [[nodiscard]] std::string allowed_folder() const override { return {}; }
};

void on_machine(Limits limits, std::function<void(Machine&)> const& action) {
  Profile const profile = Profile::load("standard");
  NoHost host;
  Machine m({profile, limits, host});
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

}  // namespace
}  // namespace elab::machine
