// What must hold among the values of a profile's [algol68] table, and which of them follow from others.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "support/files/toml_table.hpp"
#include "support/profiles/profile.hpp"

namespace elab {

// `profile` is `base` with the values that the table `given` sets. Works out the values that follow from those, and
// throws an InputError with the line of any value that contradicts another.
void settle_algol68_values(Profile& profile, Profile const& base, TomlTable const& given);

// RR 10.2.1.c: the numeral of max int for each size, the shortest first.
std::vector<std::string> max_ints(Profile const& profile);
// The extension "word-size": the size whose values WORD has.
inline constexpr int size_of_word = 1;
// Where a size has its entry in such a list. One beyond the extra lengths or shorths is as the last of them.
std::size_t place_of_size(Profile const& profile, int size);
// The entry for size 0 of a list that has one for each size. `key` is as in "bits-widths".
std::int64_t at_size_0(Profile const& profile, std::string const& key);

// Whether ABS gives each character of ASCII its code there.
bool has_ascii(Profile const& profile);
// Whether a plain REAL is the host's double and a character's ABS is its byte, so that the host can work on them.
bool has_host_values(Profile const& profile);

}  // namespace elab
