// Loads a description, and looks each of its names up among those of the suite and the generator.
// A misspelt name in a description would otherwise skip nothing and excuse nothing, without a word.
#include "cli/descriptions.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <set>

#include "cli/own_suite.hpp"
#include "cli/terminal.hpp"
#include "conformance/cases/sections.hpp"
#include "property-tests/generators/generate.hpp"
#include "support/files/reading_record.hpp"
#include "support/text/encoding.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::cli {
namespace {

using conformance::Case;
using conformance::Implementation;

struct Names {
  std::set<std::string> features;
  std::set<std::string> sections;
  std::set<std::string> cases;

  void add(std::vector<Case> const& more) {
    for (Case const& tried : more) {
      features.insert(tried.features.begin(), tried.features.end());
      sections.insert(tried.section);
      cases.insert(tried.name);
    }
  }
};

std::vector<std::string> warnings_of(Implementation const& implementation, Names const& names, bool is_of_cases) {
  constexpr std::size_t most_with_hints = 20;  // each hint compares with every name
  std::vector<std::string> warnings;
  auto const warn = [&](char const* key, std::string const& name, char const* kind,
                        std::set<std::string> const& known) {
    warnings.push_back(
        fmt::format("warning: '{}' under {} of {} is no {}{}", name, key, implementation.name, kind,
                    warnings.size() < most_with_hints ? did_you_mean(name, {known.begin(), known.end()}) : ""));
  };
  for (std::string const& name : implementation.lacks)
    if (!names.features.contains(name)) warn("lacks", name, "feature", names.features);
  if (!is_of_cases) return warnings;
  for (std::string const& name : implementation.lacks_sections)
    if (std::ranges::none_of(names.sections,
                             [&](auto const& section) { return conformance::is_within(section, name); }))
      warn("lacks-sections", name, "section", names.sections);
  for (auto const& [name, failure] : implementation.known_failures)
    if (!names.cases.contains(name)) warn("known-failures", name, "case", names.cases);
  return warnings;
}

std::vector<Case> own_cases() try { return conformance::read_cases({own_suite()}); } catch (InputError const&) {
  return {};
}

}  // namespace

Implementation installed_implementation(std::string const& name_or_path) {
  Implementation loaded = conformance::load_implementation(name_or_path);
  require_installed(loaded);
  // A script or a compiler that the commands name is an input too.
  for (conformance::Arguments const& command : {loaded.check, loaded.compile, loaded.run})
    std::ranges::for_each(command, record_file);
  if (loaded.is_untried)
    complain(
        fmt::format("the description of {} is untried, so a failure may be a fault of the description", loaded.name));
  return loaded;
}

void warn_of_unknown_names(Implementation const& implementation, std::vector<Case> const& cases) {
  if (implementation.lacks.empty() && implementation.lacks_sections.empty() && implementation.known_failures.empty())
    return;
  Names names;
  names.add(cases);
  for (std::string const& language : implementation.languages) {
    std::ranges::move(property_tests::feature_names(language_named(language)),
                      std::inserter(names.features, names.features.end()));
    for (conformance::Section const& section : conformance::sections_of(language_named(language)))
      names.sections.insert(section.name);
  }
  if (warnings_of(implementation, names, !cases.empty()).empty()) return;
  names.add(own_cases());
  for (std::string const& warning : warnings_of(implementation, names, !cases.empty())) complain(printable(warning));
}

}  // namespace elab::cli
