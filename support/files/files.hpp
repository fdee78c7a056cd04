// Reads a file as a source, and writes one whole or not at all.
#pragma once

#include <string>
#include <string_view>

#include "support/text/sources.hpp"

// Each of these throws InputError, with the path and the cause.
namespace elab {

// The bytes of the file `name` as the text of a Source.
std::string text_of_file(std::string_view bytes, std::string const& name);

// A whole file as the text of a Source. "-" is standard input. A binary file is refused; an empty one is not.
Source read_source(std::string const& path);
// The same, but a file of more than `most_bytes` is no error: it is marked as too large.
Source read_program(std::string const& path, std::size_t most_bytes);

void write_file(std::string const& path, std::string_view text);

// Writes all of `text`. `name` says what the descriptor is, as in "standard output".
void write_all(int descriptor, std::string_view text, std::string_view name);

// Throws "cannot <action> <name>: <what errno says>".
[[noreturn]] void fail_to(std::string_view action, std::string_view name);

// A file descriptor that is closed with its owner.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor const&) = delete;
  Descriptor& operator=(Descriptor const&) = delete;
  ~Descriptor() { reset(); }

  [[nodiscard]] int number() const { return number_; }
  void reset(int number = -1);

 private:
  int number_;
};

}  // namespace elab
