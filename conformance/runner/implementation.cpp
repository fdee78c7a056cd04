// Reads a description with its bases, and finds out whether its programs are installed.
#include "conformance/runner/implementation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "conformance/cases/texts.hpp"
#include "conformance/runner/elan_shapes.hpp"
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

bool is_path(std::string const& name_or_path) {
  return name_or_path.find_first_of("./") != std::string::npos &&
         std::ranges::count(shipped_implementations(), name_or_path) == 0;
}

TomlTable description_of(std::string const& name_or_path) {
  for (EmbeddedFile const& file : embedded::implementations())
    if (fs::path(file.path).stem() == name_or_path) return TomlTable::parse(file.text, std::string(file.path));
  if (!is_path(name_or_path))
    throw InputError(fmt::format("unknown implementation '{}'; give a TOML file or one of: {}", name_or_path,
                                 joined(shipped_implementations())));
  return TomlTable::parse(read_source(name_or_path).text, name_or_path);
}

// A shipped name, or a path from the folder of the file that gives it.
std::string from_folder(std::string const& folder, std::string const& name_or_path) {
  return is_path(name_or_path) ? (fs::path(folder) / name_or_path).lexically_normal().native() : name_or_path;
}

Profile own_profile(TomlTable const& file, std::string const& folder) try {
  return Profile::load(from_folder(folder, file.text("profile")));
} catch (InputError const& error) {
  file.fail("profile", error.what());
}

// How a program must be written for it.
void take_form(Implementation& to, TomlTable const& file) {
  if (file.has("stropping")) to.stropping = file.choice("stropping", algol68::stropping_names());
  if (file.has("shape")) to.shape = file.choices("shape", elan_shape_names());
  to.prologue = file.text_or("prologue", to.prologue);
  to.epilogue = file.text_or("epilogue", to.epilogue);
  if (file.has("file")) {
    to.file = file.text("file");
    if (to.file.empty() || to.file.starts_with('.') || contains(to.file, "/"))
      file.fail("file", "'file' must be the name of a file, without a folder");
  }
  if (file.has("line-width")) {
    if (file.integer("line-width") < 0) file.fail("line-width", "'line-width' must not be negative");
    to.line_width = static_cast<std::size_t>(file.integer("line-width"));
  }
}

// Each key that the file has replaces that of its base. `folder` is the file's own.
void take_keys(Implementation& to, TomlTable const& file, std::string const& folder) {
  to.name = file.text("implementation");
  if (file.has("languages")) to.languages = file.choices("languages", language_names());
  if (file.has("profiles")) to.profiles = file.choices("profiles", shipped_profiles());
  if (file.has("profile")) to.profile = own_profile(file, folder);
  for (auto const& [key, list] : {std::pair{"lacks", &to.lacks}, {"lacks-sections", &to.lacks_sections}})
    if (file.has(key)) *list = file.texts(key);
  for (auto const& [key, command] : {std::pair{"check", &to.check},
                                     {"compile-module", &to.compile_module},
                                     {"compile", &to.compile},
                                     {"run", &to.run},
                                     {"needs", &to.needs}}) {
    if (!file.has(key)) continue;
    *command = file.texts(key);
    replace_all(*command, "{here}", folder);
  }
  for (auto const& [key, sign] : {std::pair{"rejection", &to.rejection},
                                  {"run-time-error", &to.run_time_error},
                                  {"limit", &to.limit},
                                  {"internal-error", &to.internal_error}})
    if (file.has(key)) *sign = sign_of(file.table(key));
  for (auto const& [key, flag] : {std::pair{"oracle", &to.is_oracle}, {"untried", &to.is_untried}})
    if (file.has(key)) *flag = file.flag(key);
  if (file.has("known-faults"))
    to.fault_files.insert(to.fault_files.begin(), fs::path(folder) / file.text("known-faults"));
  take_form(to, file);
}

Implementation load(std::string const& name_or_path, int bases) {
  TomlTable const file = description_of(name_or_path);
  file.require_format(1);
  file.allow_only({"format",         "implementation", "base",           "untried", "languages",
                   "stropping",      "profile",        "profiles",       "lacks",   "lacks-sections",
                   "needs",          "prologue",       "epilogue",       "file",    "line-width",
                   "shape",          "check",          "compile",        "run",     "rejection",
                   "run-time-error", "limit",          "internal-error", "oracle",  "known-failures",
                   "mended",         "known-faults",   "compile-module"});
  fs::path const folder = fs::absolute(name_or_path).lexically_normal().parent_path();
  Implementation implementation;
  if (file.has("base")) {
    if (bases == most_bases) file.fail("base", "the chain of bases does not end");
    implementation = load(from_folder(folder, file.text("base")), bases + 1);
  }
  take_keys(implementation, file, folder);
  if (!is_path(name_or_path)) implementation.shipped_names.insert(implementation.shipped_names.begin(), name_or_path);
  implementation.inherited_failures = implementation.known_failures;
  take_known_failures(implementation.known_failures, file);
  if (implementation.languages.empty()) file.fail("languages", "'languages' must list at least one language");
  if (implementation.run.empty()) file.fail("run", "'run' must be a command, as a list of arguments");
  return implementation;
}

}  // namespace

std::vector<std::string> shipped_implementations() {
  std::vector<std::string> names;
  for (EmbeddedFile const& file : embedded::implementations()) names.push_back(fs::path(file.path).stem());
  return names;
}

Implementation load_implementation(std::string const& name_or_path) { return load(name_or_path, 0); }

bool Implementation::has_language(Language language) const {
  return std::ranges::count(languages, name_of(language)) != 0;
}

bool Implementation::takes_cases_of(std::string const& case_profile) const {
  std::error_code ignored;
  return case_profile == "standard" || std::ranges::count(profiles, case_profile) != 0 ||
         (profile && (profile->name() == case_profile || fs::equivalent(profile->name(), case_profile, ignored)));
}

void require_installed(Implementation const& implementation) {
  std::vector<std::string> programs;
  for (Arguments const* const command : {&implementation.check, &implementation.compile, &implementation.run})
    if (!command->empty()) programs.push_back(command->front());
  programs.insert(programs.end(), implementation.needs.begin(), implementation.needs.end());
  for (std::string const& program : programs) {
    bool const is_made_later = program.starts_with("./") || program.find('{') != std::string::npos;
    if (!is_made_later && found_on_path(program).empty())
      throw InputError(
          fmt::format("cannot start '{}': there is no such program; is {} installed?", program, implementation.name));
  }
}

}  // namespace elab::conformance
