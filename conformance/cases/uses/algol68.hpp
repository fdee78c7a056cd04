// What an ALGOL 68 program uses, in the terms of the vocabulary.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "conformance/cases/vocabulary.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::conformance {

// From its symbols and, if it is legal, its checked tree.
std::set<std::string> algol68_uses(Judgement& judgement);

// From the symbols alone, so the text may be any part of a program. Each word of the prelude counts as a use.
std::set<std::string> algol68_uses_by_symbols(std::string const& text, Profile const& profile);

// One for each sized mode, each identifier, and each spelling of an operator.
std::vector<Term> algol68_prelude_terms();

// The word for a size in the names of terms, with its hyphen: "long-long-" for two or more, and nothing for zero.
std::string size_in_terms(int size);

}  // namespace elab::conformance
