// How a command describes itself. Only arguments.cpp knows CLI11.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace elab::cli {

namespace exit_status {
constexpr int success = 0;
constexpr int illegal = 1;
constexpr int implementation_fails = 1;
constexpr int bad_input = 2;
constexpr int undefined = 3;
constexpr int limit = 4;
constexpr int fault = 70;
}  // namespace exit_status

// Takes one value of an option, or throws InputError.
using Setter = std::function<void(std::string const&)>;

struct Option {
  std::string name;        // "--timeout", or "FILE" for a positional one
  std::string value_name;  // empty for a flag or a positional one
  std::string help;
  Setter set;
  bool is_required = false;
  bool is_repeated = false;

  [[nodiscard]] bool is_positional() const { return !name.starts_with("-"); }
};

struct Command {
  std::string name;
  std::string summary;
  std::string example;
  std::vector<Option> options;
  std::function<int()> action;  // gives the exit status; owns what the setters write to
  Setter add_argument;          // takes each word after FILE and "--", if the command runs a program
};

Setter set_flag(bool& target);
Setter set_text(std::string& target);
Setter add_text(std::vector<std::string>& target);
Setter set_choice(std::string& target, std::vector<std::string> choices);
Setter set_count(std::uint64_t& target);
Setter set_seconds(double& target);
// A number of MiB, or a number with K, M or G.
Setter set_bytes(std::size_t& target);

// The value of --jobs, of which 0 is one for each processor.
std::size_t jobs_for(std::uint64_t asked);

// Performs the command that the arguments name, and gives its exit status.
int perform(std::vector<Command> const& commands, int argc, char const* const* argv);

}  // namespace elab::cli
