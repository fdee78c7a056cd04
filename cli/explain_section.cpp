// Gathers what belongs to a section from the catalogue, the features and the suite.
#include "cli/explain_section.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <vector>

#include "cli/own_suite.hpp"
#include "conformance/cases/case.hpp"
#include "conformance/cases/sections.hpp"
#include "support/catalogue/catalogue.hpp"
#include "support/profiles/features.hpp"
#include "support/text/input_error.hpp"

namespace elab::cli {
namespace {

using conformance::is_within;

std::string list(std::string_view heading, std::string const& lines) {
  return fmt::format("\n{}:{}", heading, lines.empty() ? " none\n" : "\n" + lines);
}

std::string rules_in(Language language, std::string_view section) {
  std::string lines;
  for (CatalogueEntry const& rule : catalogue())
    if (rule.language == language && is_within(rule.section, section))
      lines += fmt::format("  {} ({})\n      {}\n", rule.id, rule.section, rule.summary);
  return list("Rules", lines);
}

std::string features_in(Language language, std::string_view section) {
  std::string lines;
  for (Feature const& feature : features())
    if (feature.language == language && is_within(feature.section, section))
      lines += fmt::format("  {} ({})\n", feature.rule_id(), feature.section);
  return lines.empty() ? "" : list("Extensions and deviations that depart from it", lines);
}

std::string cases_in(Language language, std::string_view section) try {
  std::filesystem::path const suite = own_suite();
  auto const is_wanted = [&](std::string const& cited) { return is_within(cited, section); };
  std::string lines;
  for (conformance::Case const& tried : conformance::read_cases({suite / name_of(language)}))
    if (is_wanted(tried.section) || std::ranges::any_of(tried.also, is_wanted))
      lines += fmt::format("  {} ({}){}\n", tried.name, name_of(tried.expect.verdict),
                           tried.description.empty() ? "" : "\n      " + tried.description);
  return list("Cases, in " + suite.native(), lines);
} catch (InputError const& error) {
  return fmt::format("\nThe cases cannot be listed: {}\n", error.what());
}

// A paragraph that the table of contents does not list is known if a rule cites it.
conformance::Section const* listed_section(Language language, std::string_view section) {
  if (auto const* const listed = conformance::find_section(language, section)) return listed;
  bool const is_cited = std::ranges::any_of(
      catalogue(), [&](CatalogueEntry const& rule) { return rule.language == language && rule.section == section; });
  return is_cited ? conformance::find_section(language, conformance::without_paragraph(section)) : nullptr;
}

}  // namespace

std::string explanation_of_section(std::string_view name) {
  std::string_view const section = name.substr(name.rfind(' ') + 1);
  std::string text;
  for (Language const language : conformance::all_languages) {
    std::string const cited = citation(language, section);
    conformance::Section const* const listed = listed_section(language, section);
    if (listed == nullptr || (name != section && name != cited)) continue;
    text += fmt::format("{}{}{}\n{}{}{}", text.empty() ? "" : "\n", cited,
                        listed->title.empty() ? "" : ": " + listed->title, rules_in(language, section),
                        features_in(language, section), cases_in(language, section));
  }
  return text;
}

}  // namespace elab::cli
