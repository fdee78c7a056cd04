#include "conformance/cases/selection.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "conformance/cases/sections.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::conformance {
namespace {

using Answers = bool (*)(Case const&, std::string const&);

bool is_in_language(Case const& tried, std::string const& language) { return name_of(tried.language) == language; }
bool is_in_section(Case const& tried, std::string const& section) { return is_within(tried.section, section); }
bool has_feature(Case const& tried, std::string const& name) { return std::ranges::count(tried.features, name) != 0; }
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
  std::set<std::string> features;
  for (Case const& tried : cases) features.insert(tried.features.begin(), tried.features.end());
  for (std::string const& feature : selection.features)
    if (!features.contains(feature))
      throw InputError(fmt::format("no case has the feature '{}'; the features are: {}", feature,
                                   features.empty() ? "none" : joined({features.begin(), features.end()})));
}

}  // namespace

std::vector<Case> selected(std::vector<Case> cases, Selection const& selection) {
  require_known(cases, selection);
  keep(cases, selection.languages, is_in_language);
  keep(cases, selection.sections, is_in_section);
  keep(cases, selection.features, has_feature);
  keep(cases, selection.verdicts, has_verdict);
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
