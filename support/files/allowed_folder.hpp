// Keeps a program's own files within one folder.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace elab {

// The one folder whose files a program may open, or include. A program names a file by a relative path.
// The path is followed a step at a time, and no step may be ".." or a symbolic link.
class AllowedFolder {
 public:
  enum class Entry : std::uint8_t {
    file,
    absent,    // but a file could be made there
    forbidden  // outside the folder, behind a link, in a folder that is not there, or no regular file
  };

  // With an empty path there is no folder, and every name is forbidden.
  explicit AllowedFolder(std::string path) : path_(std::move(path)) {}

  [[nodiscard]] bool is_given() const { return !path_.empty(); }
  [[nodiscard]] Entry look_up(std::string_view name) const;

  // Each of these does nothing to a forbidden name, and throws InputError if the system fails.

  // Nothing unless it is a file. One longer than `most_bytes` is the limit "memory".
  [[nodiscard]] std::optional<std::string> read(std::string_view name, std::size_t most_bytes) const;
  // Replaces the file in one step, so a failure loses nothing and no hard link is written through. False if forbidden.
  [[nodiscard]] bool write(std::string_view name, std::string_view text) const;
  void remove(std::string_view name) const;

 private:
  std::string path_;
};

}  // namespace elab
