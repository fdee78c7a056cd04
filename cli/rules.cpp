// elab rules: lists the rules that Elab checks, or the features that a profile may have.
#include <fmt/core.h>

#include <algorithm>
#include <memory>

#include "cli/commands.hpp"
#include "cli/json.hpp"
#include "cli/terminal.hpp"
#include "support/text/words.hpp"

namespace elab::cli {
namespace {

struct RulesOptions {
  std::string language;
  std::string format = "text";
  bool features = false;
};

template <class Entry>
std::vector<Entry> of_language(std::vector<Entry> entries, std::string const& language) {
  std::erase_if(entries, [&](Entry const& entry) { return !language.empty() && name_of(entry.language) != language; });
  return entries;
}

std::string row(std::string const& id, std::string const& cited, std::string const& kind, std::string const& summary) {
  return fmt::format("{:36} {:16} {:10} {}\n", id, cited, kind, summary);
}

std::string table_of(std::vector<CatalogueEntry> const& rules) {
  std::string text;
  for (CatalogueEntry const& rule : rules)
    text += row(rule.id, citation(rule.language, rule.section), rule.is_warning ? "warning" : rule.kind, rule.summary);
  return text;
}

std::string table_of(std::vector<Feature> const& features) {
  std::string text;
  for (Feature const& feature : features)
    text += row(feature.name, citation(feature.language, feature.section), feature.kind, feature.summary);
  return text;
}

int list(RulesOptions const& options) {
  auto const show = [&](auto const& all) {
    auto const chosen = of_language(all, options.language);
    print(options.format == "json" ? json_list(chosen) : table_of(chosen));
  };
  options.features ? show(features()) : show(catalogue());
  return exit_status::success;
}

}  // namespace

Command rules_command() {
  auto const options = std::make_shared<RulesOptions>();
  return {
      "rules",
      "List the rules that Elab checks",
      "elab rules --lang algol68 --format json",
      {{"--lang", joined(language_names(), "|"), "Only those of one language",
        set_choice(options->language, language_names())},
       {"--format", "text|json", "How to print them (default: text)", set_choice(options->format, {"text", "json"})},
       {"--features", "", "List the extensions and deviations that a profile may have", set_flag(options->features)}},
      [options] { return list(*options); }};
}

}  // namespace elab::cli
