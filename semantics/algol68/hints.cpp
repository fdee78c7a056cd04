// What a finding adds to help: the indicator that was probably meant, or the extension that is needed.
#include "support/catalogue/hints.hpp"

#include <algorithm>

#include "semantics/algol68/checker.hpp"
#include "support/catalogue/extension_wording.hpp"
#include "support/profiles/features.hpp"

namespace elab::algol68 {
namespace {

std::vector<std::string> other_indicators(Checker& c, std::string const& indicator,
                                          std::vector<Property::Kind> const& kinds) {
  auto const is_wanted = [&](Property::Kind kind) { return std::ranges::count(kinds, kind) != 0; };
  std::vector<std::string> known;
  for (Property const* property : c.nest.properties()) {
    bool const is_faulty = property->mode != nullptr && property->mode->is(Head::Kind::erroneous);
    if (is_wanted(property->kind) && !is_faulty) known.push_back(property->indicator);
  }
  std::ranges::reverse(known);
  static constexpr std::pair<Property::Kind, PreludeForm::Kind> forms[] = {
      {Property::Kind::identifier, PreludeForm::Kind::identity},
      {Property::Kind::indication, PreludeForm::Kind::mode},
      {Property::Kind::operation, PreludeForm::Kind::operation}};
  for (auto const& [kind, form] : forms)
    if (is_wanted(kind)) std::ranges::move(c.prelude.indicators(form), std::back_inserter(known));
  std::erase(known, indicator);
  return known;
}

}  // namespace

std::string nearest(Checker& c, std::string const& indicator, std::vector<Property::Kind> const& kinds) {
  return hint(c.judgement, indicator, [&] { return other_indicators(c, indicator, kinds); });
}

Note note_on_extension(std::string_view feature) { return note_on_profile(*find_feature(feature)); }

}  // namespace elab::algol68
