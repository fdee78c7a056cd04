// Gives one program the preludes' declarations, and notes which of them it applies.
#include "semantics/algol68/prelude/prelude.hpp"

#include <algorithm>
#include <optional>
#include <stdexcept>

#include "semantics/algol68/prelude/versions.hpp"

namespace elab::algol68 {

using std::string_view;
using Kind = PreludeForm::Kind;

Prelude::Prelude(Profile const& profile) : versions_(Versions::of(PreludeChoices(profile))) {}

bool Prelude::is_mode_indication(string_view bold_word) const { return versions_->declares_mode(bold_word); }

void Prelude::suffice_for(int most_longs, int most_shorts) {
  PreludeChoices choices = versions_->choices();
  choices.longest = std::max(choices.longest, most_longs);
  choices.shortest = std::min(choices.shortest, -most_shorts);
  if (choices == versions_->choices()) return;
  if (!applied_.empty()) throw std::logic_error("the preludes' sizes are changed after they have been applied");
  versions_ = Versions::of(choices);
}

ast::CommonDeclaration const* Prelude::declaration_of(string_view indicator) {
  Versions::Found const& found = versions_->declaration_of(indicator);
  if (found.declaration != nullptr) applied_.insert(&found.text);
  return found.declaration;
}

std::vector<ast::OperationDeclaration const*> const& Prelude::operations_of(string_view op, int size) {
  return versions_->operations_of(op, size, true);
}

std::vector<ast::OperationDeclaration const*> Prelude::lacking_operations_of(string_view op, int size) {
  return versions_->operations_of(op, size, false);
}

Prelude::Priority Prelude::standard_priority(string_view op) {
  Versions::Found const& found = versions_->priority_of(op);
  if (!found.version) return {};
  if (found.text.empty()) return {0, found.version->form->feature};
  applied_.insert(&found.text);
  return {found.text.back() - '0', found.version->form->feature};
}

std::vector<PreludeForm const*> Prelude::postlude_labels() const {
  std::vector<PreludeForm const*> labels;
  for (PreludeForm const& form : shipped_forms())
    if (form.kind == Kind::label && versions_->has(form)) labels.push_back(&form);
  return labels;
}

string_view Prelude::feature_declaring(string_view indicator) const {
  std::optional<Version> const& version = versions_->find(indicator).version;
  return version ? version->form->feature : "";
}

string_view Prelude::feature_of(ast::Definition const& definition) const {
  return versions_->origin_of(definition).feature;
}

std::vector<std::string> Prelude::indicators(Kind kind) const {
  std::vector<std::string> indicators;
  for (PreludeForm const& form : shipped_forms()) {
    if (form.kind != kind || !versions_->has(form) || form.head.starts_with('?')) continue;
    for (Version const& version : versions_->versions_of(form)) indicators.push_back(version.indicator());
  }
  return indicators;
}

std::vector<Prelude::Expansion> Prelude::expansions() const {
  std::vector<Expansion> all;
  for (PreludeForm const& form : shipped_forms()) {
    if (!versions_->has(form)) continue;
    for (Version const& version : versions_->versions_of(form))
      all.push_back({&form, version.indicator(), versions_->text_of(version)});
  }
  return all;
}

std::set<std::string> Prelude::applied() const {
  std::set<std::string> texts;
  for (std::string const* const text : applied_) texts.insert(*text);
  return texts;
}

void Prelude::apply(ast::Definition const& definition) { applied_.insert(&versions_->origin_of(definition).text); }

}  // namespace elab::algol68
