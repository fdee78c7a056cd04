#include "conformance/runner/implementation.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>

#include "conformance/cases/texts.hpp"
#include "grammar/algol68/stropping.hpp"
#include "support/files/embedded_file.hpp"
#include "support/files/files.hpp"
#include "support/files/toml_table.hpp"
#include "support/profiles/features.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::embedded {
std::span<EmbeddedFile const> implementations();
}  // namespace elab::embedded

namespace elab::conformance {
namespace {

namespace fs = std::filesystem;

constexpr int most_bases = 16;

bool is_path(std::string const& name_or_path) { return name_or_path.find_first_of("./") != std::string::npos; }

TomlTable description_of(std::string const& name_or_path) {
  for (EmbeddedFile const& file : embedded::implementations())
    if (fs::path(file.path).stem() == name_or_path) return TomlTable::parse(file.text, std::string(file.path));
  if (!is_path(name_or_path))
    throw InputError(fmt::format("unknown implementation '{}'; give a TOML file or one of: {}", name_or_path,
                                 joined(shipped_implementations())));
  return TomlTable::parse(read_source(name_or_path).text, name_or_path);
}

Sign sign_of(TomlTable const& table) {
  table.allow_only({"statuses", "texts"});
  if (table.integers("statuses").empty()) table.fail("statuses", "'statuses' must list at least one exit status");
  return {table.integers("statuses"), table.texts("texts")};
}

void add_known_failures(Implementation& implementation, TomlTable const& file) {
  for (TomlTable const& failure : file.tables("known-failures")) {
    failure.allow_only({"case", "why"});
    implementation.known_failures[failure.text("case")] = failure.text("why");
  }
}

// Each key that the file has replaces that of its base. `folder` is the file's own.
void take_keys(Implementation& to, TomlTable const& file, std::string const& folder) {
  to.name = file.text("implementation");
  if (file.has("languages")) to.languages = file.choices("languages", language_names());
  if (file.has("stropping")) to.stropping = file.choice("stropping", algol68::stropping_names());
  if (file.has("profiles")) to.profiles = file.choices("profiles", shipped_profiles());
  for (auto const& [key, list] : {std::pair{"lacks", &to.lacks}, {"lacks-sections", &to.lacks_sections}})
    if (file.has(key)) *list = file.texts(key);
  for (auto const& [key, command] :
       {std::pair{"check", &to.check}, {"compile", &to.compile}, {"run", &to.run}, {"needs", &to.needs}}) {
    if (!file.has(key)) continue;
    *command = file.texts(key);
    replace_all(*command, "{here}", folder);
  }
  for (auto const& [key, sign] :
       {std::pair{"rejection", &to.rejection}, {"run-time-error", &to.run_time_error}, {"limit", &to.limit}})
    if (file.has(key)) *sign = sign_of(file.table(key));
  for (auto const& [key, flag] : {std::pair{"oracle", &to.is_oracle}, {"untried", &to.is_untried}})
    if (file.has(key)) *flag = file.flag(key);
  to.prologue = file.text_or("prologue", to.prologue);
  to.epilogue = file.text_or("epilogue", to.epilogue);
}

Implementation load(std::string const& name_or_path, int bases) {
  TomlTable const file = description_of(name_or_path);
  file.require_format(1);
  file.allow_only({"format", "implementation", "base",           "untried",  "languages", "stropping",     "profiles",
                   "lacks",  "lacks-sections", "needs",          "prologue", "epilogue",  "check",         "compile",
                   "run",    "rejection",      "run-time-error", "limit",    "oracle",    "known-failures"});
  fs::path const folder = fs::absolute(name_or_path).lexically_normal().parent_path();
  Implementation implementation;
  if (file.has("base")) {
    if (bases == most_bases) file.fail("base", "the chain of bases does not end");
    std::string const base = file.text("base");
    implementation = load(is_path(base) ? (folder / base).native() : base, bases + 1);
  }
  take_keys(implementation, file, folder);
  add_known_failures(implementation, file);
  if (implementation.languages.empty()) file.fail("languages", "'languages' must list at least one language");
  if (implementation.run.empty()) file.fail("run", "'run' must be a command, as a list of arguments");
  return implementation;
}

bool is_on_path(std::string const& program) {
  char const* const path = std::getenv("PATH");
  return std::ranges::any_of(split(path != nullptr ? path : "/bin:/usr/bin", ":"), [&](std::string_view folder) {
    return ::access((fs::path(folder) / program).c_str(), X_OK) == 0;
  });
}

}  // namespace

std::vector<std::string> shipped_implementations() {
  std::vector<std::string> names;
  for (EmbeddedFile const& file : embedded::implementations()) names.push_back(fs::path(file.path).stem());
  return names;
}

Implementation load_implementation(std::string const& name_or_path) { return load(name_or_path, 0); }

void require_installed(Implementation const& implementation) {
  std::vector<std::string> programs;
  for (Arguments const* const command : {&implementation.check, &implementation.compile, &implementation.run})
    if (!command->empty()) programs.push_back(command->front());
  programs.insert(programs.end(), implementation.needs.begin(), implementation.needs.end());
  for (std::string const& program : programs) {
    bool const is_made_later = program.starts_with("./") || program.find('{') != std::string::npos;
    if (!is_made_later && !is_on_path(program))
      throw InputError(
          fmt::format("cannot start '{}': there is no such program; is {} installed?", program, implementation.name));
  }
}

}  // namespace elab::conformance
