#include "conformance/implementation.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "support/embedded_file.hpp"
#include "support/features.hpp"
#include "support/files.hpp"
#include "support/input_error.hpp"
#include "support/toml_table.hpp"
#include "support/words.hpp"

namespace elab::embedded {
std::span<EmbeddedFile const> implementations();
}  // namespace elab::embedded

namespace elab::conformance {
namespace {

namespace fs = std::filesystem;

TomlTable description_of(std::string const& name_or_path) {
  for (EmbeddedFile const& file : embedded::implementations())
    if (fs::path(file.path).stem() == name_or_path) return TomlTable::parse(file.text, std::string(file.path));
  if (name_or_path.find_first_of("./") == std::string::npos)
    throw InputError(fmt::format("unknown implementation '{}'; give a TOML file or one of: {}", name_or_path,
                                 joined(shipped_implementations())));
  return TomlTable::parse(read_source(name_or_path).text, name_or_path);
}

Sign sign_of(TomlTable const& file, std::string_view key) {
  if (!file.has(key)) return {};
  TomlTable const table = file.table(key);
  table.allow_only({"statuses", "texts"});
  if (table.integers("statuses").empty()) table.fail("statuses", "'statuses' must list at least one exit status");
  return {table.integers("statuses"), table.texts("texts")};
}

}  // namespace

std::vector<std::string> shipped_implementations() {
  std::vector<std::string> names;
  for (EmbeddedFile const& file : embedded::implementations()) names.push_back(fs::path(file.path).stem());
  return names;
}

Implementation load_implementation(std::string const& name_or_path) {
  TomlTable const file = description_of(name_or_path);
  file.require_format(1);
  file.allow_only({"format", "implementation", "languages", "profiles", "lacks", "check", "compile", "run", "rejection",
                   "run-time-error", "limit", "oracle", "known-failures"});
  Implementation implementation{.name = file.text("implementation"),
                                .languages = file.choices("languages", language_names()),
                                .profiles = file.choices("profiles", shipped_profiles()),
                                .lacks = file.texts("lacks"),
                                .check = file.texts("check"),
                                .compile = file.texts("compile"),
                                .run = file.texts("run"),
                                .rejection = sign_of(file, "rejection"),
                                .run_time_error = sign_of(file, "run-time-error"),
                                .limit = sign_of(file, "limit"),
                                .is_oracle = file.flag("oracle")};
  if (implementation.languages.empty()) file.fail("languages", "'languages' must list at least one language");
  if (implementation.run.empty()) file.fail("run", "'run' must be a command, as a list of arguments");
  for (TomlTable const& failure : file.tables("known-failures")) {
    failure.allow_only({"case", "why"});
    implementation.known_failures[failure.text("case")] = failure.text("why");
  }
  return implementation;
}

}  // namespace elab::conformance
