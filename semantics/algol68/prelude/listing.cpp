// Writes the preludes' expanded declarations out, section by section.
#include "semantics/algol68/prelude/listing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "semantics/algol68/prelude/prelude.hpp"
#include "semantics/algol68/prelude/steps.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::algol68 {
namespace {

using Expansions = std::vector<Prelude::Expansion>;

constexpr std::pair<External, std::string_view> externals[] = {{External::standard, "standard-prelude"},
                                                               {External::library, "library-prelude"},
                                                               {External::system, "system-prelude"},
                                                               {External::particular, "particular-prelude"},
                                                               {External::postlude, "particular-postlude"}};

bool lies_in(std::string_view section, std::string_view whole) {
  return section.starts_with(whole) && (section.size() == whole.size() || section[whole.size()] == '.');
}

// Each is headed by a comment if its section or feature is not that of the one before.
template <class Wanted>
std::vector<std::string> phrases_of(Expansions const& all, Wanted wanted) {
  std::vector<std::string> phrases;
  std::string last_heading;
  for (auto const& [form, indicator, text] : all) {
    if (!wanted(*form)) continue;
    std::string const heading =
        fmt::format("# {}{}{} #\n", form->section, form->feature.empty() ? "" : ", feature ", form->feature);
    phrases.push_back(heading == std::exchange(last_heading, heading) ? text : heading + text);
  }
  return phrases;
}

std::string listing_of_section(Expansions const& all, std::string_view section) {
  auto const phrases = phrases_of(all, [&](PreludeForm const& form) { return lies_in(form.section, section); });
  if (!phrases.empty()) return joined(phrases, ";\n") + ";\n";
  std::vector<std::string> sections;
  for (Prelude::Expansion const& expansion : all)
    if (std::ranges::count(sections, expansion.form->section) == 0) sections.emplace_back(expansion.form->section);
  throw InputError(
      fmt::format("nothing is declared in the section '{}'; the sections are: {}", section, joined(sections)));
}

}  // namespace

std::string listing_of_preludes(Profile const& profile, std::string_view section) {
  Expansions const all = Prelude(profile).expansions();
  if (!section.empty()) return listing_of_section(all, section);
  std::vector<std::string> parts;
  for (auto const& part : externals) {
    auto const phrases = phrases_of(all, [&](PreludeForm const& form) { return form.external() == part.first; });
    bool const is_prelude = part.first != External::postlude;
    parts.push_back(fmt::format("# The {} #\n{}{}\n", part.second,
                                joined(is_prelude ? steps::completed(phrases) : phrases, ";\n"),
                                is_prelude ? ";" : ""));
  }
  return joined(parts, "\n");
}

}  // namespace elab::algol68
