// Collects the findings on one program, in source order.
#include "support/catalogue/judgement.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "support/catalogue/extension_wording.hpp"
#include "support/profiles/features.hpp"

namespace elab {

void Judgement::add(Finding finding) {
  allowance_.step(finding.span);
  // Nowhere, which is zero, wraps round to come last.
  auto const place = [](Finding const& f) { return f.span.begin - 1U; };
  auto const first_here = std::ranges::lower_bound(findings_, place(finding), {}, place);
  auto const after = std::ranges::upper_bound(findings_, place(finding), {}, place);
  auto const is_alike = [&](Finding const& f) {
    return f.severity == finding.severity && f.rule == finding.rule && f.message == finding.message;
  };
  if (std::none_of(first_here, after, is_alike)) findings_.insert(after, std::move(finding));
}

void Judgement::illegal(Rule const& rule, Span span, std::string message, std::vector<Note> notes) {
  add({Severity::illegal, std::string(rule.id), std::string(rule.section), span, std::move(message), std::move(notes)});
}

void Judgement::warn(Rule const& rule, Span span, std::string message, std::vector<Note> notes) {
  add({Severity::warning, std::string(rule.id), std::string(rule.section), span, std::move(message), std::move(notes)});
}

void Judgement::uses_extension(std::string_view feature, Span span) {
  bool const allowed = profile_.has(feature);
  if (allowed && !warns_of_extensions_) return;
  Feature const* const extension = find_feature(feature);
  if (extension == nullptr) throw std::logic_error(fmt::format("the feature '{}' is not declared", feature));
  if (!allowed) return add(refusal_of(*extension, span, sources_.text_of(span)));
  add({Severity::warning,
       extension->rule_id(),
       extension->section,
       span,
       fmt::format("this uses the extension `{}`", feature),
       {{{}, "only with that extension: " + extension->summary}}});
}

bool Judgement::is_legal() const {
  return std::ranges::find(findings_, Severity::illegal, &Finding::severity) == findings_.end();
}

}  // namespace elab
