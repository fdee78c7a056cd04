#include "grammar/algol68/inclusion.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "support/files/allowed_folder.hpp"
#include "support/files/files.hpp"
#include "support/text/input_error.hpp"

namespace elab::algol68::syntax {

Source const* Inclusion::include(Judgement& judgement, std::string const& path, Span pragmat) {
  namespace fs = std::filesystem;
  Sources& sources = judgement.sources();
  auto const refusal = [&](std::string_view cause) {
    Position const at = sources.position_of(pragmat);
    return InputError(fmt::format("{}:{}:{}: cannot include {}: {}", at.file, at.line, at.column, path, cause));
  };
  if (sources.program().name == name_of_no_file) throw refusal("a program that is not read from a file has no folder");

  fs::path const program = fs::path(sources.program().name).lexically_normal();
  fs::path const home = program.has_parent_path() ? program.parent_path() : ".";
  fs::path const whole = (fs::path(sources.file_of(pragmat).name).parent_path() / path).lexically_normal();
  if (whole == program || !included_.insert(whole).second) return nullptr;

  std::string const within = whole.lexically_relative(home);
  AllowedFolder const folder(home);
  if (folder.look_up(within) == AllowedFolder::Entry::absent) throw refusal("there is no such file");
  auto const bytes = folder.read(within, judgement.allowance().limits().source_bytes());
  if (!bytes) throw refusal("only a regular file in or below the program's folder can be included, and not by a link");
  return &sources.add(whole, text_of_file(*bytes, whole));
}

}  // namespace elab::algol68::syntax
