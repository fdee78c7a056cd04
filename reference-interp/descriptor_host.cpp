// Reads and writes the standard files for a program, within the limits on time and output.
#include "reference-interp/descriptor_host.hpp"

#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

#include "support/files/files.hpp"
#include "support/findings/finding.hpp"

namespace elab {
namespace {

bool outputs_share_one_file() {
  struct stat output {};
  struct stat errors {};
  return ::fstat(STDOUT_FILENO, &output) == 0 && ::fstat(STDERR_FILENO, &errors) == 0 &&
         output.st_dev == errors.st_dev && output.st_ino == errors.st_ino;
}

}  // namespace

DescriptorHost::DescriptorHost(std::string folder, double seconds, std::size_t most_output)
    : folder_(std::move(folder)),
      seconds_(seconds),
      output_limit_(most_output),
      writes_to_terminal_(::isatty(STDOUT_FILENO) != 0),
      shares_one_file_(outputs_share_one_file()) {}

void DescriptorHost::await_input() const {
  pollfd input{STDIN_FILENO, POLLIN, 0};
  // Input that never ends must meet the clock too, so that is read even if there is no need to wait.
  do {
    if (seconds_ > 0 && std::chrono::steady_clock::now() - start_ > std::chrono::duration<double>(seconds_))
      limit_reached(
          "time", {},
          fmt::format("the program was still waiting for input after {} s; raise that with --timeout", seconds_));
  } while (::poll(&input, 1, seconds_ > 0 ? 20 : -1) <= 0);
}

std::size_t DescriptorHost::read_bytes(std::span<char> buffer) {
  flush();  // a prompt comes before its answer
  while (true) {
    await_input();
    ssize_t const count = ::read(STDIN_FILENO, buffer.data(), buffer.size());
    if (count >= 0) return static_cast<std::size_t>(count);
    if (errno != EINTR && errno != EAGAIN) fail_to("read", "standard input");
  }
}

std::size_t DescriptorHost::read(std::span<char> buffer) {
  for (bool more = true; more && decoded_.empty();) {
    std::size_t const count = read_bytes(buffer);
    decoded_ = decoder_.decode({buffer.data(), count});
    more = count != 0;
  }
  std::size_t const count = decoded_.copy(buffer.data(), buffer.size());
  decoded_.erase(0, count);
  return count;
}

void DescriptorHost::write(std::string_view text) {
  output_limit_.pass(text, [this](std::string_view allowed) { hold(allowed); });
}

void DescriptorHost::hold(std::string_view text) {
  while (!text.empty()) {
    std::size_t const held = held_.load(std::memory_order_relaxed);
    std::size_t const count = text.copy(buffer_.data() + held, buffer_.size() - held);
    held_.store(held + count, std::memory_order_release);
    text.remove_prefix(count);
    if (writes_to_terminal_ || held + count == buffer_.size()) flush();
  }
}

void DescriptorHost::write_error(std::string_view text) {
  flush();
  output_limit_.pass(text, [this](std::string_view allowed) { send(STDERR_FILENO, allowed, "standard error"); });
}

// The limit is reached once, so that what is written while the run is wound up cannot interrupt that.
void DescriptorHost::send(int descriptor, std::string_view text, std::string_view name) try {
  if (text.empty() || is_blocked_) return;
  if (descriptor == STDERR_FILENO || shares_one_file_) is_within_line_ = text.back() != '\n';
  write_all(descriptor, text, name);
} catch (LimitReached const&) {
  is_blocked_ = true;
  throw;
}

void DescriptorHost::flush() { send(STDOUT_FILENO, {buffer_.data(), held_.exchange(0)}, "standard output"); }

void DescriptorHost::flush_quietly() noexcept {
  [[maybe_unused]] ssize_t const written = ::write(STDOUT_FILENO, buffer_.data(), held_.exchange(0));
}

}  // namespace elab
