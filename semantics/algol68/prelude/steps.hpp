#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

// RR 10.1.3: the steps that turn a form into declarations. Step 7 is the parser's and the interpreter's.
namespace elab::algol68::steps {

using Hidden = std::set<std::string, std::less<>>;

// The operator symbols that a form which begins with OP stands for, by its mark or its chain.
std::vector<std::string> symbols_of(std::string_view form);
// Steps 1 and 3: the version of such a form for one of its symbols.
std::string version_for(std::string_view form, std::string_view symbol);

// Step 2: gathers the bold words that are marked with "?", and gives them and marked tags a letter aleph.
void gather_hidden(std::string_view form, Hidden& hidden);
std::string hide(std::string_view form, Hidden const& hidden);

// Step 4: each «sequence» becomes a chain of its copies at each size.
std::string chain_sizes(std::string_view form, int shortest, int longest);

// Step 5
bool has_sizes(std::string_view form);
std::string at_size(std::string_view form, int size);

}  // namespace elab::algol68::steps
