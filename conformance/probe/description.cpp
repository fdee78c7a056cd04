// Writes each key of a description as TOML.
// The keys are in the order in which a reader needs them. One that has its default is left out.
#include "conformance/probe/description.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "conformance/cases/texts.hpp"
#include "conformance/cases/toml_text.hpp"

namespace elab::conformance {
namespace {

std::string key(std::string_view name, std::string const& value, bool is_default = false) {
  return is_default ? "" : fmt::format("{} = {}\n", name, value);
}

std::string list_key(std::string_view name, std::vector<std::string> const& list) {
  return key(name, toml_list(list), list.empty());
}

std::string text_key(std::string_view name, std::string const& text, std::string_view otherwise = "") {
  return key(name, toml_string(text), text == otherwise);
}

std::string sign_key(std::string_view name, Sign const& sign) { return key(name, sign.as_toml(), sign.is_empty()); }

std::string paragraph(std::string_view comment, std::string const& keys) {
  return keys.empty() ? "" : fmt::format("\n# {}\n{}", replaced(std::string(comment), "\n", "\n# "), keys);
}

// A path that is within the folder above `folder`, as a compiler's is when the description is kept with its source,
// is given from {here}, so that the two can be moved together.
std::string commands_of(Implementation implementation, std::filesystem::path const& folder) {
  std::string const above = folder.parent_path();
  std::string keys;
  for (auto const& [name, command] : {std::pair{"check", &implementation.check},
                                      {"compile-module", &implementation.compile_module},
                                      {"compile", &implementation.compile},
                                      {"run", &implementation.run},
                                      {"needs", &implementation.needs}}) {
    for (std::string& argument : *command) {
      if (argument.starts_with(folder.native() + "/"))
        argument.replace(0, folder.native().size(), "{here}");
      else if (folder.parent_path().has_relative_path() && argument.starts_with(above + "/"))
        argument.replace(0, above.size(), "{here}/..");
    }
    keys += list_key(name, *command);
  }
  return keys;
}

}  // namespace

std::string description_text(Implementation const& implementation, std::string const& profile,
                             std::string const& folder) {
  Implementation const& it = implementation;
  return "# Written by `elab probe`. Give it to `elab conform --impl` or `elab fuzz --impl`, and edit it as you like.\n"
         "format = 1\n" +
         key("implementation", toml_string(it.name)) + list_key("languages", it.languages) +
         key("oracle", "true", !it.is_oracle) + paragraph("The commands, as you gave them.", commands_of(it, folder)) +
         paragraph("How a program must be written for it. Elab rewrites each one so.",
                   text_key("stropping", it.stropping, it.has_language(Language::algol68) ? "" : "upper") +
                       list_key("shape", it.shape) +
                       key("line-width", std::to_string(it.line_width), it.line_width == 0) +
                       text_key("file", it.file, "program") + text_key("prologue", it.prologue) +
                       text_key("epilogue", it.epilogue)) +
         paragraph("How it ends when it rejects a program, and when it stops one. Any other failure is a crash.",
                   sign_key("rejection", it.rejection) + sign_key("run-time-error", it.run_time_error) +
                       sign_key("limit", it.limit)) +
         paragraph(
             "A failure with these words is a crash, and earns no credit as a rejection. They are only the usual\n"
             "ones, so add the words of your own internal errors.",
             sign_key("internal-error", it.internal_error)) +
         paragraph("Its sizes, characters and extensions.",
                   text_key("profile", profile) + list_key("profiles", it.profiles)) +
         paragraph(
             "It rejected the smallest program with each of these, so a program that uses one is skipped.\n"
             "`elab features` says what they are. Take a name off the list when you have built it.",
             key("lacks", toml_list(it.lacks)) + list_key("lacks-sections", it.lacks_sections)) +
         paragraph("`elab conform --update-known` fills this list.",
                   text_key("known-faults", it.fault_files.empty() ? "" : it.fault_files.front()) +
                       known_failures_text(it.known_failures, {}));
}

}  // namespace elab::conformance
