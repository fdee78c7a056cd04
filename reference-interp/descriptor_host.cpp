#include "reference-interp/descriptor_host.hpp"

#include <fmt/core.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

#include "support/files.hpp"
#include "support/finding.hpp"

namespace elab {

DescriptorHost::DescriptorHost(std::string folder, double seconds, std::size_t most_output)
    : folder_(std::move(folder)),
      seconds_(seconds),
      most_output_(most_output),
      writes_to_terminal_(::isatty(STDOUT_FILENO) != 0) {}

void DescriptorHost::await_input() const {
  pollfd input{STDIN_FILENO, POLLIN, 0};
  while (::poll(&input, 1, seconds_ > 0 ? 20 : -1) <= 0)
    if (seconds_ > 0 && std::chrono::steady_clock::now() - start_ > std::chrono::duration<double>(seconds_))
      limit_reached(
          "time", {},
          fmt::format("the program was still waiting for input after {} s; raise that with --timeout", seconds_));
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

std::string_view DescriptorHost::allowed_part(std::string_view text) const {
  return most_output_ == 0 ? text : text.substr(0, most_output_ - std::min(output_, most_output_));
}

// The limit is reached once, so that what is written while the run is wound up cannot interrupt that.
void DescriptorHost::count_output(std::size_t bytes) {
  bool const was_within = output_ <= most_output_;
  output_ += bytes;
  if (most_output_ != 0 && was_within && output_ > most_output_)
    limit_reached("output", {},
                  fmt::format("the program wrote more than {} bytes; raise that with --max-output", most_output_));
}

void DescriptorHost::write(std::string_view text) {
  hold(allowed_part(text));
  count_output(text.size());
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
  write_all(STDERR_FILENO, allowed_part(text), "standard error");
  count_output(text.size());
}

void DescriptorHost::flush() { write_all(STDOUT_FILENO, {buffer_.data(), held_.exchange(0)}, "standard output"); }

void DescriptorHost::flush_quietly() noexcept {
  [[maybe_unused]] ssize_t const written = ::write(STDOUT_FILENO, buffer_.data(), held_.exchange(0));
}

}  // namespace elab
