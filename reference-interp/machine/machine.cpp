// Counts steps and reads the clock, and lets processes take turns.
#include "reference-interp/machine/machine.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "reference-interp/machine/processes.hpp"
#include "support/findings/finding.hpp"

namespace elab::machine {
namespace {

// Often enough for a process that waits by looping, and for the clock even if each step copies a large row.
constexpr std::uint64_t steps_in_a_turn = 256;
constexpr std::uint64_t steps_between_clocks = 16;

}  // namespace

Machine::Machine(Setting const& setting)
    : is_watched_(setting.chooser != nullptr || setting.observer != nullptr),
      heap_(setting.limits.memory, setting.collects_always),
      setting_(setting),
      processes_(std::make_unique<Processes>(heap_, setting.limits, stack_mark_, setting.chooser,
                                             [this](Span at) { read_clock(at); })) {
  allow_steps();
}

Machine::~Machine() = default;

void Machine::run(std::function<void()> const& elaboration) { processes_->run(elaboration); }

void Machine::allow_steps() {
  steps_before_poll_ = setting_.limits.seconds > 0 ? steps_between_clocks : steps_in_a_turn;
  if (setting_.limits.steps != 0)
    steps_before_poll_ = std::min(steps_before_poll_ - 1, setting_.limits.steps - steps_at_poll_) + 1;
  steps_at_poll_ += steps_before_poll_;
}

void Machine::read_clock(Span at) const {
  Limits const& limits = setting_.limits;
  if (limits.seconds > 0 && std::chrono::steady_clock::now() - start_ > std::chrono::duration<double>(limits.seconds))
    limit_reached("time", at,
                  fmt::format("the program ran for more than {} s; raise that with --timeout", limits.seconds));
}

void Machine::poll(Span at) {
  Limits const& limits = setting_.limits;
  if (limits.steps != 0 && steps_at_poll_ > limits.steps)
    limit_reached("steps", at,
                  fmt::format("the program took more than {} steps; raise that with --max-steps", limits.steps));
  read_clock(at);
  bool const turn_is_over = steps_at_poll_ % steps_in_a_turn == 0;
  allow_steps();
  if (turn_is_over) processes_->take_turns();
}

Value Machine::deeper(Span at, std::function<Value()> const& action) { return processes_->deeper(at, action); }

void Machine::in_parallel(std::size_t count, std::function<void(std::size_t)> const& process) {
  processes_->collaterally(count, true, [&](std::size_t i) { return process(i), Value::empty(); });
}

bool Machine::halt(void const* reason) { return processes_->halt(reason); }

void Machine::resume(void const* reason) { processes_->resume(reason); }

}  // namespace elab::machine
