// Runs one command of an implementation, under caps on its time and output.
#pragma once

#include <atomic>
#include <cstdint>
#include <string>
#include <vector>

namespace elab::conformance {

struct Caps {
  double seconds = 10;                               // for each command; zero is no cap
  std::size_t output_bytes = std::size_t{1} << 20U;  // for each of its two outputs
  std::atomic<bool> const* is_interrupted = nullptr;
  std::string kept_in;  // if not empty, each case's scratch folder is copied to a folder within this one

  [[nodiscard]] bool must_stop() const { return is_interrupted != nullptr && *is_interrupted; }
};

struct ProcessEnd {
  enum class How : std::uint8_t { exited, signalled, timed_out, flooded, not_started };

  How how = How::exited;
  int code = 0;  // the exit status, the signal, or the errno that kept it from starting
  std::string output;
  std::string errors;
};

// Runs a command, with no shell, in a process group of its own, all of which has been killed when this returns.
ProcessEnd run_process(std::vector<std::string> arguments, std::string const& folder, std::string const& input_path,
                       Caps const& caps);

// The executable file that a command's first word names, or nothing.
std::string found_on_path(std::string const& program);

// A command as it is typed to a shell.
std::string shell_text(std::vector<std::string> const& arguments);

}  // namespace elab::conformance
