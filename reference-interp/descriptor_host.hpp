// Joins a program to the standard input and outputs of Elab itself.
#pragma once

#include <array>
#include <atomic>
#include <chrono>
#include <string>

#include "reference-interp/machine/setting.hpp"
#include "reference-interp/output_limit.hpp"
#include "support/text/decoding.hpp"

namespace elab {

// A host on the process's standard files. Output is held back unless it goes to a terminal. A read or write that fails
// throws InputError.
class DescriptorHost final : public machine::Host {
 public:
  // Waiting for input counts against `seconds`, and both outputs against `most_output`, unless that is zero.
  DescriptorHost(std::string folder, double seconds, std::size_t most_output = 0);
  ~DescriptorHost() override { flush_quietly(); }

  std::size_t read(std::span<char> buffer) override;
  void write(std::string_view text) override;
  void write_error(std::string_view text) override;
  [[nodiscard]] std::string allowed_folder() const override { return folder_; }

  void flush();
  // For when something else has gone wrong already. Safe in a signal handler.
  void flush_quietly() noexcept;

  // Whether what comes next on standard error would be shown in the middle of a line that the program wrote.
  [[nodiscard]] bool is_within_line() const { return is_within_line_; }

 private:
  void await_input() const;
  std::size_t read_bytes(std::span<char> buffer);
  void hold(std::string_view text);
  void send(int descriptor, std::string_view text, std::string_view name);

  std::string folder_;
  double seconds_;
  OutputLimit output_limit_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  Decoder decoder_;
  std::string decoded_;  // and not yet read
  bool writes_to_terminal_;
  bool shares_one_file_;  // standard output and standard error do
  bool is_within_line_ = false;
  bool is_blocked_ = false;
  std::array<char, 16384> buffer_{};
  std::atomic<std::size_t> held_ = 0;
};

}  // namespace elab
