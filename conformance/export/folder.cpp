// Writes all the files to a draft within the folder first, so that what remains is only to remove and to rename.
#include "conformance/export/folder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <system_error>

#include "support/files/allowed_folder.hpp"
#include "support/files/files.hpp"
#include "support/files/guard.hpp"
#include "support/text/input_error.hpp"

namespace elab::conformance {
namespace {

namespace fs = std::filesystem;

constexpr char const* draft_name = ".elab-draft";

class Draft {
 public:
  explicit Draft(fs::path const& folder) : folder_(folder), path_(folder / draft_name) { fs::remove_all(path_); }
  Draft(Draft const&) = delete;
  Draft& operator=(Draft const&) = delete;
  ~Draft() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
  }

  void write(std::string const& name, std::string const& text) const {
    fs::create_directories((path_ / name).parent_path());
    write_file(path_ / name, text);
  }
  void put_in_place(std::string const& name) const {
    fs::create_directories((folder_ / name).parent_path());
    fs::rename(path_ / name, folder_ / name);
  }

 private:
  fs::path folder_;
  fs::path path_;
};

}  // namespace

bool is_unused(std::string const& folder) {
  std::error_code error;
  if (!fs::exists(folder, error)) return true;
  fs::directory_iterator const entries(folder, error);
  return !error && std::all_of(begin(entries), end(entries),
                               [](fs::directory_entry const& entry) { return entry.path().filename() == draft_name; });
}

void replace_export(std::string const& folder, std::string const& manifest,
                    std::map<std::string, std::string> const& files, std::vector<std::string> const& earlier) try {
  require_no_input(fs::path(folder) / manifest_name);
  for (auto const& [name, text] : files) require_no_input(fs::path(folder) / name);
  for (std::string const& name : earlier) require_no_input(fs::path(folder) / name);

  Draft const draft(folder);
  draft.write(manifest_name, manifest);
  for (auto const& [name, text] : files) draft.write(name, text);
  // Only listed files are removed, and none outside the folder.
  for (std::string const& name : earlier)
    if (!files.contains(name)) AllowedFolder(folder).remove(name);
  // The manifest comes first, so that an export which is killed now can still be replaced.
  draft.put_in_place(manifest_name);
  for (auto const& [name, text] : files) draft.put_in_place(name);
} catch (fs::filesystem_error const& error) {
  throw InputError(fmt::format("cannot write the export in {}: {}", folder, error.code().message()));
}

}  // namespace elab::conformance
