// elab explain: shows a rule, a feature, a section, or something that an implementation may lack.
#include <fmt/core.h>
#include <unistd.h>

#include <memory>

#include "cli/commands.hpp"
#include "cli/explain_section.hpp"
#include "cli/judging.hpp"
#include "cli/terminal.hpp"
#include "conformance/cases/assumptions.hpp"
#include "conformance/cases/sections.hpp"
#include "conformance/cases/vocabulary.hpp"
#include "reference-interp/string_host.hpp"
#include "support/catalogue/catalogue.hpp"
#include "support/profiles/features.hpp"
#include "support/text/characters.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::cli {
namespace {

std::string indented(std::string_view text) {
  std::string lines;
  while (!text.empty()) {
    std::string_view const line = text.substr(0, text.find('\n'));
    lines += fmt::format("    {}\n", line);
    text.remove_prefix(std::min(line.size() + 1, text.size()));
  }
  return lines.empty() ? "    (an empty file)\n" : lines;
}

std::string explanation(CatalogueEntry const& rule) {
  Profile const profile = Profile::load(rule.profile);
  StringHost host(rule.input);
  Outcome const outcome = oracle::run({fmt::format("example{}", extension_of(rule.language)), rule.breaks},
                                      rule.language, {profile, {}, host});
  std::string_view const effect = rule.is_warning           ? "gets a warning"
                                  : rule.kind == "legality" ? "is illegal"
                                                            : "is undefined";
  return fmt::format("{} ({})\n\n{}\n\nThis program breaks the rule, and {}{}:\n\n{}\n{}\nThis one keeps it:\n\n{}",
                     rule.id, citation(rule.language, rule.section), rule.summary, effect,
                     rule.profile == "standard" ? "" : " under --profile " + rule.profile, indented(rule.breaks),
                     indented(findings_text(outcome, shows_colour(STDOUT_FILENO))), indented(rule.keeps));
}

std::string explanation(Feature const& feature) {
  return fmt::format("{} (departs from {})\n\n{}\n\nShipped profiles that have it: {}\n", feature.rule_id(),
                     citation(feature.language, feature.section), feature.summary,
                     feature.profiles.empty() ? "none" : joined(feature.profiles));
}

// A name that `elab features` lists. Several languages may have it.
std::string explanation_of_term(std::string const& name) {
  std::string text;
  for (Language const language : conformance::all_languages)
    for (conformance::Term const& term : conformance::terms_of(language))
      if (term.name == name) text += fmt::format("{} ({}): {}\n", name, name_of(language), term.summary);
  if (!text.empty()) text += "\nAn implementation that does not have this lists it under `lacks`.\n";
  for (conformance::Assumption const& assumption : conformance::assumptions())
    if (assumption.name == name)
      text += fmt::format("{}: {}\n\nA case that assumes this lists it under `features`.\n", name, assumption.summary);
  return text;
}

std::vector<std::string> names_with_explanations() {
  std::vector<std::string> names;
  for (Feature const& feature : features()) names.push_back(feature.rule_id());
  for (CatalogueEntry const& rule : catalogue()) names.push_back(rule.id);
  for (conformance::Section const& section : conformance::sections_of(Language::elan)) names.push_back(section.name);
  for (Language const language : conformance::all_languages)
    for (std::string const& name : conformance::feature_names(language)) names.push_back(name);
  return names;
}

std::string explanation(std::string const& id) {
  if (CatalogueEntry const* const rule = find_rule(id)) return explanation(*rule);
  for (Feature const& feature : features())
    if (id == feature.name || id == feature.rule_id()) return explanation(feature);
  if (std::string text = explanation_of_section(id); !text.empty()) return text;
  if (std::string text = explanation_of_term(id); !text.empty()) return text;
  if (std::string_view const number = std::string_view(id).substr(id.rfind(' ') + 1);
      !number.empty() && is_digit(number.front()))
    throw InputError(fmt::format("no definition has a section '{}'", id));
  if (id.starts_with("limit."))
    throw InputError(
        fmt::format("'{}' is no rule: limits are Elab's own, and say nothing of a program; see elab run --help", id));
  std::string const hint = did_you_mean(id, names_with_explanations());
  throw InputError(fmt::format("unknown rule '{}'{}", id, hint.empty() ? "; elab rules lists them" : hint));
}

}  // namespace

Command explain_command() {
  auto const id = std::make_shared<std::string>();
  return {"explain",
          "Show a rule with an example, or list the rules and cases of a section",
          "elab explain a68.assign-scope",
          {{"ID", "", "A rule, a feature, or a section such as 5.2.1 (ALGOL 68), repetition (Elan-1) or R7 (ALGOL N)",
            set_text(*id), true}},
          [id] {
            print(explanation(*id));
            return exit_status::success;
          }};
}

}  // namespace elab::cli
