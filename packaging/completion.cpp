// Writes the completion script for bash, from the commands' own descriptions.
#include <fmt/core.h>

#include <algorithm>

#include "conformance/runner/implementation.hpp"
#include "packaging/pages.hpp"
#include "support/catalogue/catalogue.hpp"
#include "support/profiles/features.hpp"
#include "support/text/words.hpp"

namespace elab::packaging {
namespace {

constexpr std::string_view script = R"sh(# Bash completion for elab.
_elab() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} words= paths=
  if ((COMP_CWORD == 1)); then
    words="{} --help --version"
  else
    # The command, the word before this one, and a dash if this one is an option.
    case "${{COMP_WORDS[1]}} ${{COMP_WORDS[COMP_CWORD - 1]}} ${{word::1}}" in
{}    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" $paths -- "$word")
}}
complete -o filenames -F _elab elab
)sh";

std::vector<std::string> rule_ids() {
  std::vector<std::string> ids;
  for (CatalogueEntry const& rule : catalogue()) ids.push_back(rule.id);
  for (Feature const& feature : features()) ids.push_back(feature.rule_id());
  return ids;
}

// Sets the words that the option's value may be, and the kind of path.
std::string offer_for(cli::Option const& option) {
  std::string value = option.is_positional() ? option.name : option.value_name;
  std::vector<std::string> words;
  if (option.name == "--profile") words = shipped_profiles();
  if (option.name == "--impl") words = conformance::shipped_implementations();
  if (value == "ID") words = rule_ids();
  bool const is_file = value.ends_with("FILE") || value == "REPORT" || (value == "DIR" && option.is_positional());
  if (!is_file && value.find('|') != std::string::npos) {
    std::ranges::replace(value, '|', ' ');
    words = {value};
  }
  return fmt::format("words=\"{}\" paths={}", joined(words, " "), is_file ? "-f" : value == "DIR" ? "-d" : "");
}

std::string cases_of(cli::Command const& command) {
  std::string cases;
  std::vector<std::string> names{"--help"};
  std::string positional;
  for (cli::Option const& option : command.options) {
    if (option.is_positional()) {
      positional = fmt::format("      \"{} \"*) {} ;;\n", command.name, offer_for(option));
      continue;
    }
    names.push_back(option.name);
    if (!option.value_name.empty())
      cases += fmt::format("      \"{} {} \"*) {} ;;\n", command.name, option.name, offer_for(option));
  }
  return cases + fmt::format("      \"{} \"*\" -\") words=\"{}\" ;;\n", command.name, joined(names, " ")) + positional;
}

}  // namespace

std::string bash_completion(std::vector<cli::Command> const& commands) {
  std::vector<std::string> names;
  std::string cases;
  for (cli::Command const& command : commands) {
    names.push_back(command.name);
    cases += cases_of(command);
  }
  return fmt::format(script, joined(names, " "), cases);
}

}  // namespace elab::packaging
