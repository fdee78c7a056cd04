// Sorts the mentions by section, and finds the sections that lack code or a case.
#include "conformance/spec-map/accounts.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace elab::conformance {
namespace {

bool is_case(Mention const& mention) { return mention.role == Mention::Role::suite; }

// The lists begin with the Report's second chapter; the first is on its notation.
bool is_of_metalanguage(Citation const& cited) {
  return cited.language == Language::algol68 && is_within(cited.section, "1");
}

}  // namespace

bool Account::has_own_code() const { return !std::ranges::all_of(mentions, is_case); }
bool Account::has_case() const { return std::ranges::any_of(mentions, is_case); }

std::vector<Account> accounts_of(Language language, std::vector<Section> const& sections,
                                 std::vector<Mention> const& mentions) {
  std::vector<Account> accounts;
  for (Section const& section : sections) {
    Account account{language, &section};
    Citation const cited{language, section.name};
    std::ranges::copy_if(mentions, std::back_inserter(account.mentions),
                         [&](Mention const& m) { return m.cited == cited; });
    for (Account& earlier : accounts) {
      if (is_within(section.name, earlier.section->name)) earlier.is_heading = true;
      if (without_paragraph(section.name) == earlier.section->name)
        account.has_code_of_section = earlier.has_own_code();
    }
    accounts.push_back(std::move(account));
  }
  return accounts;
}

std::vector<std::string> gaps_in(std::vector<Account> const& accounts, std::vector<Mention> const& mentions) {
  std::vector<std::string> gaps;
  std::set<std::string_view> names;
  for (Account const& account : accounts) {
    Section const& section = *account.section;
    names.insert(section.name);
    if (account.is_heading || !section.reason.empty() || (account.has_code() && account.has_case())) continue;
    gaps.push_back(fmt::format("{} ({}): {}", citation(account.language, section.name), section.title,
                               account.has_code()   ? "no case"
                               : account.has_case() ? "no code"
                                                    : "no code, no case"));
  }
  for (Mention const& mention : mentions)
    if (!accounts.empty() && mention.cited.language == accounts.front().language &&
        !names.contains(mention.cited.section) && !is_of_metalanguage(mention.cited))
      gaps.push_back(fmt::format("{}: no such section, but {} cites it",
                                 citation(mention.cited.language, mention.cited.section), mention.file));
  return gaps;
}

}  // namespace elab::conformance
