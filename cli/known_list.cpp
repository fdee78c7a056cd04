// Reads the list that a file has, brings it up to date, and replaces the file in one step.
#include "cli/known_list.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>

#include "cli/terminal.hpp"
#include "conformance/cases/texts.hpp"
#include "conformance/cases/toml_text.hpp"
#include "conformance/reports/known_update.hpp"
#include "support/files/files.hpp"
#include "support/text/counted.hpp"
#include "support/text/input_error.hpp"

namespace elab::cli {
namespace {

namespace fs = std::filesystem;
using conformance::KnownFailures;

std::string text_of(std::string const& path) { return ::access(path.c_str(), F_OK) == 0 ? read_source(path).text : ""; }

std::string new_description(std::string const& path, std::string const& base, std::string const& name) {
  bool const is_shipped = std::ranges::count(conformance::shipped_implementations(), base) != 0;
  fs::path const from_here = "." / fs::proximate(base, fs::absolute(path).parent_path());
  return fmt::format("format = 1\nimplementation = {}\nbase = {}\n\n", conformance::toml_string(name),
                     conformance::toml_string(is_shipped ? base : from_here.native()));
}

}  // namespace

void require_known_list(std::string const& path) {
  KnownFailures listed;
  conformance::take_known_failures(listed, TomlTable::parse(text_of(path), path));
  if (::access(fs::absolute(path).parent_path().c_str(), W_OK) != 0) fail_to("write", path);
}

void update_known_list(std::string const& path, std::string const& implementation, conformance::SuiteRun const& run) {
  std::string text = text_of(path);
  KnownFailures inherited;
  if (conformance::trimmed(text).empty()) {
    text = new_description(path, implementation, run.implementation);
    inherited = conformance::load_implementation(implementation).known_failures;
  } else if (TomlTable::parse(text, path).has("base")) {
    inherited = conformance::load_implementation(fs::absolute(path)).inherited_failures;
  }
  KnownFailures listed = inherited;
  conformance::take_known_failures(listed, TomlTable::parse(text, path));
  listed = updated(std::move(listed), run);
  text = conformance::with_known_failures(text, known_failures_text(listed, inherited));
  (void)TomlTable::parse(text, path);  // what could not be read again is never written
  write_file(path, text);
  complain(fmt::format("{} now has {}", path, counted(listed.size(), "known failure")));
}

}  // namespace elab::cli
