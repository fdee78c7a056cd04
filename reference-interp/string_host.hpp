// Gives a program its input from a string, and keeps its output in one.
#pragma once

#include <string>
#include <utility>

#include "reference-interp/machine/setting.hpp"
#include "reference-interp/output_limit.hpp"
#include "support/text/decoding.hpp"

namespace elab {

// A host whose standard files are strings, for a program that is run within the process.
class StringHost final : public machine::Host {
 public:
  explicit StringHost(std::string_view input = "", std::string folder = "", std::size_t most_output = 0)
      : folder_(std::move(folder)), output_limit_(most_output) {
    Decoder decoder;
    input_ = decoder.decode(input);
    input_ += decoder.decode("");
  }

  std::size_t read(std::span<char> buffer) override {
    std::size_t const count = input_.copy(buffer.data(), buffer.size(), already_read_);
    already_read_ += count;
    return count;
  }
  void write(std::string_view text) override { append(output_, text); }
  void write_error(std::string_view text) override { append(errors_, text); }
  [[nodiscard]] std::string allowed_folder() const override { return folder_; }

  [[nodiscard]] std::string const& output() const { return output_; }
  [[nodiscard]] std::string const& errors() const { return errors_; }

 private:
  void append(std::string& to, std::string_view text) {
    output_limit_.pass(text, [&](std::string_view allowed) { to += allowed; });
  }

  std::string input_;
  std::size_t already_read_ = 0;
  std::string folder_;
  OutputLimit output_limit_;
  std::string output_;
  std::string errors_;
};

}  // namespace elab
