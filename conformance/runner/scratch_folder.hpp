// The folder in which the files and commands of one trial are.
#pragma once

#include <string>
#include <string_view>

namespace elab::conformance {

// A new temporary folder, which is removed with its owner. Throws InputError.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(ScratchFolder const&) = delete;
  ScratchFolder& operator=(ScratchFolder const&) = delete;
  ~ScratchFolder();

  [[nodiscard]] std::string const& path() const { return path_; }
  // Writes a file in it, and gives the file's path.
  [[nodiscard]] std::string write(std::string const& name, std::string_view text) const;

 private:
  std::string path_;
};

}  // namespace elab::conformance
