// Applies the filters of a run, and refuses one that names nothing.
#include "conformance/cases/selection.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "conformance/cases/sections.hpp"
#include "conformance/cases/vocabulary.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::conformance {
namespace {

using Answers = bool (*)(Case const&, std::string const&);

bool is_in_language(Case const& tried, std::string const& language) { return name_of(tried.language) == language; }
bool is_in_section(Case const& tried, std::string const& section) { return is_within(tried.section, section); }
bool has_feature(Case const& tried, std::string const& name) { return features_of(tried).contains(name); }
bool has_name(Case const& tried, std::string const& name) { return tried.name == name; }
bool has_verdict(Case const& tried, std::string const& verdict) { return name_of(tried.expect.verdict) == verdict; }

void keep(std::vector<Case>& cases, std::vector<std::string> const& wanted, Answers answers) {
  if (wanted.empty()) return;
  std::erase_if(cases, [&](Case const& tried) {
    return std::ranges::none_of(wanted, [&](std::string const& one) { return answers(tried, one); });
  });
}

// A misspelt word beside a right one would otherwise go unnoticed.
void require_known(std::vector<Case> const& cases, Selection const& selection) {
  for (std::string const& section : selection.sections)
    if (std::ranges::none_of(cases, [&](Case const& tried) { return is_in_section(tried, section); }))
      throw InputError(fmt::format("no case is in the section '{}'", section));
  std::vector<std::string> names;
  std::vector<std::string> features;
  for (Case const& tried : cases) {
    names.push_back(tried.name);
    features.insert(features.end(), tried.features.begin(), tried.features.end());
  }
  for (std::string const& name : selection.names)
    if (std::ranges::count(names, name) == 0)
      throw InputError(fmt::format("no case is named '{}'{}", name, did_you_mean(name, names)));
  if (selection.features.empty()) return;
  for (Language const language : all_languages)
    std::ranges::move(feature_names(language), std::back_inserter(features));
  for (std::string const& feature : selection.features)
    if (std::ranges::count(features, feature) == 0)
      throw InputError(fmt::format("no case has the feature '{}' (elab features lists them){}", feature,
                                   did_you_mean(feature, features)));
}

}  // namespace

std::string Selection::options() const {
  std::vector<std::string> options;
  for (auto const& [option, values] : {std::pair{"--lang ", &languages},
                                       {"--section ", &sections},
                                       {"--feature ", &features},
                                       {"--verdict ", &verdicts},
                                       {"--case ", &names}})
    for (std::string const& value : *values) options.push_back(option + value);
  return joined(options, " ");
}

std::vector<Case> selected(std::vector<Case> cases, Selection const& selection) {
  require_known(cases, selection);
  keep(cases, selection.languages, is_in_language);
  keep(cases, selection.sections, is_in_section);
  keep(cases, selection.verdicts, has_verdict);
  keep(cases, selection.names, has_name);
  keep(cases, selection.features, has_feature);
  if (cases.empty()) throw InputError("no case answers to all the filters");
  return cases;
}

std::vector<Case> share_of(std::vector<Case> cases, Shard shard) {
  std::vector<Case> share;
  for (std::size_t i = 0; i < cases.size(); ++i)
    if (shard.has(i)) share.push_back(std::move(cases[i]));
  return share;
}

}  // namespace elab::conformance
