// The files that the POSIX prelude opens, by their descriptors.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <system_error>

#include "reference-interp/algol68/elaboration.hpp"
#include "reference-interp/algol68/transput/text.hpp"
#include "support/files/allowed_folder.hpp"

namespace elab::algol68::gnu {

// A file is held in memory, as a book is, and is stored in the allowed folder if there is one. It is a row of bytes,
// with no lines or pages. A routine that fails sets `error`, and gives -1 if it gives a number.
class Descriptors : public PreludeState {
 public:
  explicit Descriptors(Elaboration& m);

  static constexpr std::int64_t standard_input = 0;
  static constexpr std::int64_t standard_output = 1;
  static constexpr std::int64_t standard_error = 2;

  // With neither of the first two, a file is opened for both.
  static constexpr std::uint64_t reading = 1;
  static constexpr std::uint64_t writing = 2;
  static constexpr std::uint64_t emptying = 4;

  std::int64_t open(std::string const& name, std::uint64_t flags, Span at);
  std::int64_t create(std::string const& name, Span at);
  std::int64_t close(std::int64_t descriptor);
  std::int64_t size(std::int64_t descriptor);
  // From the start, the present place or the end, as `whence` is 0, 1 or 2.
  std::int64_t seek(std::int64_t descriptor, std::int64_t offset, std::int64_t whence);

  bool write(std::int64_t descriptor, std::string_view bytes);
  // The bytes of the next character, or one stray byte; none at the end.
  std::string read(std::int64_t descriptor);

  // Stores each file that has changed.
  void flush();

  std::errc error{};

 private:
  struct File {
    explicit File(machine::Heap& heap) : charge(heap) {}
    std::string bytes;
    Charge charge;
    bool changed = false;
  };
  struct Opened {
    std::uint64_t flags = 0;
    File* file = nullptr;  // null for one of the host's streams
    std::size_t place = 0;
  };

  std::int64_t fail(std::errc why);
  // Null, which is a failure, unless the descriptor is open with all of these flags.
  Opened* opened(std::int64_t descriptor, std::uint64_t flags = 0);
  std::int64_t add(Opened const& opened);
  std::string_view unread_input();

  Elaboration& m_;
  AllowedFolder folder_;
  std::map<std::string, File> files_;
  std::map<std::int64_t, Opened> opened_;
  std::string input_;
  std::size_t input_place_ = 0;
};

}  // namespace elab::algol68::gnu
