// Suggests the word that a misspelt one was meant to be, within a bound on the work.
#pragma once

#include "support/catalogue/judgement.hpp"
#include "support/text/words.hpp"

namespace elab {

// As did_you_mean, among the words that `known` gives. Each search compares with all of those, so a text full of faults
// gets hints for its first ones only.
std::string hint(Judgement const& judgement, std::string_view word, auto const& known) {
  constexpr std::size_t most_findings_with_hints = 50;
  return judgement.findings().size() < most_findings_with_hints ? did_you_mean(word, known()) : "";
}

}  // namespace elab
