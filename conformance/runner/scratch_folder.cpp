// Makes a folder with a new name in TMPDIR, and removes it with all that it holds.
#include "conformance/runner/scratch_folder.hpp"

#include <cstdlib>
#include <filesystem>

#include "support/files/files.hpp"

namespace elab::conformance {

ScratchFolder::ScratchFolder() {
  char const* const chosen = std::getenv("TMPDIR");
  std::string const parent = std::filesystem::absolute(chosen != nullptr && *chosen != '\0' ? chosen : "/tmp");
  path_ = parent + "/elab-XXXXXX";
  if (::mkdtemp(path_.data()) == nullptr) fail_to("make a folder in", parent);
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::string ScratchFolder::write(std::string const& name, std::string_view text) const {
  std::string file = path_ + "/" + name;
  write_file(file, text);
  return file;
}

}  // namespace elab::conformance
