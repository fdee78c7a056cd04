// Starts a command, and collects its output until it ends or passes a cap.
#include "conformance/runner/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <filesystem>

#include "conformance/cases/texts.hpp"
#include "support/files/files.hpp"
#include "support/text/characters.hpp"
#include "support/text/words.hpp"

namespace elab::conformance {
namespace {

using How = ProcessEnd::How;

struct Pipe {
  Descriptor from;
  Descriptor to;

  Pipe() {
    std::array<int, 2> ends{};
    if (::pipe2(ends.data(), O_CLOEXEC) != 0) fail_to("make", "a pipe");
    from.reset(ends[0]);
    to.reset(ends[1]);
  }

  void read_into(std::string& text) {
    std::array<char, 16384> buffer{};
    ssize_t const count = ::read(from.number(), buffer.data(), buffer.size());
    if (count > 0) text.append(buffer.data(), static_cast<std::size_t>(count));
    if (count == 0) from.reset();
  }
};

// Gives zero or an errno.
int spawn(pid_t& child, std::vector<std::string>& arguments, std::string const& folder, std::string const& input_path,
          Pipe const& output, Pipe const& errors) {
  posix_spawn_file_actions_t actions;
  ::posix_spawn_file_actions_init(&actions);
  ::posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, input_path.c_str(), O_RDONLY, 0);
  ::posix_spawn_file_actions_adddup2(&actions, output.to.number(), STDOUT_FILENO);
  ::posix_spawn_file_actions_adddup2(&actions, errors.to.number(), STDERR_FILENO);
  ::posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());

  posix_spawnattr_t attributes;
  ::posix_spawnattr_init(&attributes);
  sigset_t all;
  ::sigfillset(&all);
  ::posix_spawnattr_setsigdefault(&attributes, &all);
  ::posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);

  std::vector<char*> pointers(arguments.size() + 1);
  for (std::size_t i = 0; i < arguments.size(); ++i) pointers[i] = arguments[i].data();
  int const error = ::posix_spawnp(&child, pointers[0], &actions, &attributes, pointers.data(), environ);
  ::posix_spawnattr_destroy(&attributes);
  ::posix_spawn_file_actions_destroy(&actions);
  return error;
}

// The child is not reaped, so that the number of its group stays its own until the group is killed.
bool has_ended(pid_t child) {
  siginfo_t info{};
  return ::waitid(P_PID, static_cast<id_t>(child), &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
}

How watch(pid_t child, Pipe& output, Pipe& errors, Caps const& caps, ProcessEnd& end) {
  auto const start = std::chrono::steady_clock::now();
  while (true) {
    bool const ended = has_ended(child);
    bool const are_closed = output.from.number() < 0 && errors.from.number() < 0;
    std::array<pollfd, 2> pipes{{{output.from.number(), POLLIN, 0}, {errors.from.number(), POLLIN, 0}}};
    if (::poll(pipes.data(), pipes.size(), ended ? 0 : are_closed ? 1 : 20) == 0 && ended) return How::exited;
    if (pipes[0].revents != 0) output.read_into(end.output);
    if (pipes[1].revents != 0) errors.read_into(end.errors);
    if (std::max(end.output.size(), end.errors.size()) > caps.output_bytes) return How::flooded;
    std::chrono::duration<double> const spent = std::chrono::steady_clock::now() - start;
    if (caps.must_stop() || (caps.seconds > 0 && spent.count() > caps.seconds)) return How::timed_out;
  }
}

}  // namespace

ProcessEnd run_process(std::vector<std::string> arguments, std::string const& folder, std::string const& input_path,
                       Caps const& caps) {
  Pipe output;
  Pipe errors;
  pid_t child = 0;
  if (int const error = spawn(child, arguments, folder, input_path, output, errors)) return {How::not_started, error};
  output.to.reset();
  errors.to.reset();

  ProcessEnd end;
  end.how = watch(child, output, errors, caps, end);
  ::kill(-child, SIGKILL);
  int status = 0;
  while (::waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  if (end.how == How::exited && WIFSIGNALED(status)) end.how = How::signalled;
  end.code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
  return end;
}

std::string found_on_path(std::string const& program) {
  char const* const path = std::getenv("PATH");
  for (std::string_view const folder : split(path != nullptr ? path : "/bin:/usr/bin", ":")) {
    std::filesystem::path const file = std::filesystem::path(folder) / program;
    if (std::error_code ignored; ::access(file.c_str(), X_OK) == 0 && is_regular_file(file, ignored)) return file;
  }
  return "";
}

std::string shell_text(std::vector<std::string> const& arguments) {
  auto const is_plain = [](char const& c) { return is_letter(c) || is_digit(c) || contains("+,-./:=@_", {&c, 1}); };
  std::vector<std::string> words;
  for (std::string const& argument : arguments)
    words.push_back(!argument.empty() && std::ranges::all_of(argument, is_plain)
                        ? argument
                        : "'" + replaced(argument, "'", R"('\'')") + "'");
  return joined(words, " ");
}

}  // namespace elab::conformance
