// RR 10.1.3: the steps that turn a form into declarations. The pseudo-comments of Step 7 are given their
// meaning by the checker and the interpreter, whose routines are also those that Step 8 allows.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace elab::algol68::steps {

using Hidden = std::set<std::string, std::less<>>;

// The symbols that a form declares, by its mark or its chain. Identifiers may be chained as operators are.
std::vector<std::string> symbols_of(std::string_view form);
// Steps 1 and 3: the version of such a form for one of its symbols.
std::string version_for(std::string_view form, std::string_view symbol);

// Step 2: gathers the bold words that are marked with "?", and gives them and marked tags a letter aleph.
void gather_hidden(std::string_view form, Hidden& hidden);
std::string hide(std::string_view form, Hidden const& hidden);

// Step 4: each «sequence» becomes a chain of its copies at each size, and at WORD by the extension "word-size".
std::string chain_sizes(std::string_view form, int shortest, int longest, bool has_word = false);

// Step 5. The mark D is a library's: the first letter of an identifier, for each size from 1 on.
inline constexpr std::string_view size_letters = "dq";
bool has_sizes(std::string_view form);
std::string at_size(std::string_view form, int size);
// Step 5 backwards: takes the leading "long"s or "short"s, small or bold, off some words, and gives their size.
int take_size(std::string_view& words);
// The size, if there is one, at which a symbol of a form is an indicator: 1 for "L max int" and "longmaxint".
std::optional<int> size_spelling(std::string_view symbol, std::string_view indicator);

// Step 6
std::string with_aleph_and_primal(std::string_view form);

// Step 9, for the forms of an EXTERNAL-prelude without their go-on-symbols.
std::vector<std::string> completed(std::vector<std::string> prelude);

}  // namespace elab::algol68::steps
