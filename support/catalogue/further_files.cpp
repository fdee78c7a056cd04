// Takes the program's folder as the one that is allowed, and tells a missing file from a forbidden one.
#include "support/catalogue/further_files.hpp"

#include <fmt/core.h>

#include "support/files/allowed_folder.hpp"
#include "support/files/files.hpp"
#include "support/text/input_error.hpp"

namespace elab {
namespace {

namespace fs = std::filesystem;

// Whether a folder on the way down from `place` is missing. Nothing outside it, or behind a link, is looked at.
bool lacks_folder(fs::path place, fs::path const& within) {
  for (fs::path const& step : within.parent_path()) {
    if (step == ".." || step.is_absolute()) return false;
    std::error_code ignored;
    fs::file_type const type = fs::symlink_status(place /= step, ignored).type();
    if (type != fs::file_type::directory) return type == fs::file_type::not_found;
  }
  return false;
}

}  // namespace

void FileRequest::refuse(std::string_view cause) const {
  Position const at = judgement.sources().position_of(asker);
  throw InputError(fmt::format("{}:{}:{}: cannot include {}: {}", at.file, at.line, at.column, path, cause));
}

fs::path FileRequest::program() const {
  std::string const& name = judgement.sources().program().name;
  if (name == name_of_no_file) refuse("a program that is not read from a file has no folder");
  return fs::path(name).lexically_normal();
}

Source const* FileRequest::read(fs::path const& whole) const {
  fs::path const home = program().has_parent_path() ? program().parent_path() : ".";
  std::string const within = whole.lexically_relative(home);
  AllowedFolder const folder(home);
  if (folder.look_up(within) == AllowedFolder::Entry::absent || lacks_folder(home, within)) return nullptr;
  auto const bytes = folder.read(within, judgement.allowance().limits().source_bytes());
  if (!bytes) refuse("only a regular file in or below the program's folder can be included, and not by a link");
  return &judgement.sources().add(whole, text_of_file(*bytes, whole));
}

Source const* file_beside_program(Judgement& judgement, std::string const& name, Span asker) {
  FileRequest const request{judgement, name, asker};
  return request.read(request.program().parent_path() / name);
}

}  // namespace elab
