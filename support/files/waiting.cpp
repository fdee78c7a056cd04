// A timer that starts to tick when the time is up. Each tick is a signal, which interrupts whatever call is blocked.
#include "support/files/waiting.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <ctime>

#include "support/files/files.hpp"
#include "support/findings/finding.hpp"

namespace elab {
namespace {

constexpr long nanoseconds_between_ticks = 250'000'000;
constexpr unsigned ticks_in_a_moment = 2;

std::atomic<unsigned> ticks = 0;
double seconds_allowed = 0;

}  // namespace

void limit_waiting(double seconds) {
  if (seconds <= 0) return;
  seconds_allowed = seconds;
  struct sigaction action {};
  action.sa_handler = [](int /*signal*/) { ++ticks; };
  action.sa_flags = SA_ONSTACK;
  ::sigaction(SIGRTMIN, &action, nullptr);

  sigevent event{};
  event.sigev_notify = SIGEV_SIGNAL;
  event.sigev_signo = SIGRTMIN;
  double const first = std::clamp(seconds, 1e-3, 1e9);
  itimerspec times{};
  times.it_value.tv_sec = static_cast<std::time_t>(first);
  times.it_value.tv_nsec = static_cast<long>((first - static_cast<double>(times.it_value.tv_sec)) * 1e9);
  times.it_interval.tv_nsec = nanoseconds_between_ticks;
  timer_t timer{};
  if (::timer_create(CLOCK_MONOTONIC, &event, &timer) != 0 || ::timer_settime(timer, 0, &times, nullptr) != 0)
    fail_to("start", "a timer");
}

Wait::Wait(std::string_view action, std::string_view name) : action_(action), name_(name), first_tick_(ticks) {}

void Wait::go_on() const {
  if (ticks - first_tick_ >= ticks_in_a_moment)
    limit_reached("time", {},
                  fmt::format("Elab was still waiting to {} {} after {} s; raise that with --timeout", action_, name_,
                              seconds_allowed));
}

}  // namespace elab
