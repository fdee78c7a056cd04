// Does a piece of work in a child process, and reads the clock while it waits for the result.
#include "reference-interp/algol68/prelude/long_work.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstddef>
#include <optional>
#include <string_view>

namespace elab::algol68 {
namespace {

// Follows a whole result, so that one which a dying child cut short can be told.
constexpr char end_mark = '\0';

// A child that writes the result of the work to a pipe, and is ended when this is.
class Worker {
 public:
  explicit Worker(std::function<std::string()> const& work) {
    std::array<int, 2> ends{};
    if (::pipe2(ends.data(), O_CLOEXEC) != 0) return;
    id_ = ::fork();
    if (id_ == 0) serve(work, ends[1]);
    ::close(ends[1]);
    results_ = ends[0];
  }
  Worker(Worker const&) = delete;
  Worker& operator=(Worker const&) = delete;
  ~Worker() {
    if (results_ >= 0) ::close(results_);
    if (id_ <= 0) return;
    ::kill(id_, SIGKILL);
    while (::waitpid(id_, nullptr, 0) < 0 && errno == EINTR) continue;
  }

  // Nothing if the child could not be started, or died.
  [[nodiscard]] std::optional<std::string> result(Calling const& c) const {
    constexpr int milliseconds_between_clocks = 10;
    std::string received;
    while (id_ > 0 && !received.ends_with(end_mark)) {
      c.m.read_clock(c.at);
      pollfd wanted{results_, POLLIN, 0};
      if (::poll(&wanted, 1, milliseconds_between_clocks) <= 0) continue;
      std::array<char, 4096> buffer{};
      ssize_t const count = ::read(results_, buffer.data(), buffer.size());
      if (count <= 0) break;
      received.append(buffer.data(), static_cast<std::size_t>(count));
    }
    if (!received.ends_with(end_mark)) return std::nullopt;
    received.pop_back();
    return received;
  }

 private:
  [[noreturn]] static void serve(std::function<std::string()> const& work, int results) noexcept {
    ::prctl(PR_SET_PDEATHSIG, SIGKILL);
    // The parent's handlers would write its output a second time.
    sigset_t all;
    ::sigfillset(&all);
    ::pthread_sigmask(SIG_BLOCK, &all, nullptr);
    std::string const result = work() + end_mark;
    for (std::string_view rest = result; !rest.empty();) {
      ssize_t const count = ::write(results, rest.data(), rest.size());
      if (count <= 0) break;
      rest.remove_prefix(static_cast<std::size_t>(count));
    }
    ::_exit(0);
  }

  pid_t id_ = -1;
  int results_ = -1;
};

bool is_timed(Calling const& c) { return c.m.setting().limits.seconds > 0; }

}  // namespace

std::string within_time(Calling const& c, std::function<std::string()> const& work) {
  if (!is_timed(c)) return work();
  std::optional<std::string> const result = Worker(work).result(c);
  if (!result)
    limit_reached("memory", c.at,
                  "the system had no room for the process in which `" + c.standard.indicator + "` is timed");
  return *result;
}

void set_within_time(Calling const& c, mpfr_ptr result, std::function<void()> const& function) {
  // The slowest function, gamma, takes a fraction of a second at so many binary digits.
  constexpr mpfr_prec_t quick_enough = 10'000;
  if (!is_timed(c) || mpfr_get_prec(result) <= quick_enough) return function();
  std::string const numeral = within_time(c, [&] {
    function();
    char* exact = nullptr;
    return std::string(mpfr_asprintf(&exact, "%Ra", result) > 0 ? exact : "");  // the child's end frees it
  });
  mpfr_set_str(result, numeral.c_str(), 0, MPFR_RNDN);
}

}  // namespace elab::algol68
