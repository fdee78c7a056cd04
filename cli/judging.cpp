#include "cli/judging.hpp"

#include <fmt/core.h>

#include "support/features.hpp"
#include "support/files.hpp"
#include "support/finding_text.hpp"
#include "support/input_error.hpp"
#include "support/words.hpp"

namespace elab::cli {

void JudgingOptions::add_to(Command& command) {
  command.options.insert(
      command.options.end(),
      {{"--lang", joined(language_names(), "|"), "The language, if the file's extension does not say",
        set_choice(language, language_names())},
       {"--profile", "NAME|FILE", "A TOML file, or one of: " + joined(shipped_profiles()) + " (default: standard)",
        set_text(profile)},
       {"--report", "FILE", "Write the verdict and the findings there as JSON", set_text(report)}});
}

Language JudgingOptions::language_of(std::string const& path) const {
  if (!language.empty()) return language_named(language);
  if (auto const by_extension = language_of_file(path)) return *by_extension;
  throw InputError(fmt::format("cannot tell the language of {}; give --lang {}", path == "-" ? "standard input" : path,
                               joined(language_names(), "|")));
}

void prepare_report(std::string const& path) {
  if (path.empty()) return;
  if (language_of_file(path))
    throw InputError(fmt::format("--report: {} has the name of a program, so Elab does not write over it", path));
  write_file(path, "");
}

std::string findings_text(Outcome const& outcome, bool colour) {
  std::string text;
  for (Finding const& finding : outcome.findings)
    text += finding_text(finding, outcome.sources, outcome.language, colour);
  return text;
}

int exit_status_of(Verdict verdict) {
  switch (verdict) {
    case Verdict::illegal: return exit_status::illegal;
    case Verdict::undefined: return exit_status::undefined;
    case Verdict::limit: return exit_status::limit;
    default: return exit_status::success;
  }
}

}  // namespace elab::cli
