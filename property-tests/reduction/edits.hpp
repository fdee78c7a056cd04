// Ways to make a program's text shorter. Most of them leave no program at all, which the oracle soon finds.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "support/findings/language.hpp"
#include "support/profiles/profile.hpp"

namespace elab::property_tests {

struct Stretch {
  std::size_t begin = 0;
  std::size_t end = 0;

  [[nodiscard]] std::size_t size() const { return end - begin; }
  [[nodiscard]] std::string of(std::string const& text) const { return text.substr(begin, size()); }
  [[nodiscard]] bool holds(Stretch inner) const { return begin <= inner.begin && inner.end <= end; }
};

struct Replacement {
  Stretch stretch;
  std::string text;
};

// Replacements that are made together. One that overlaps an earlier one is dropped.
using Edit = std::vector<Replacement>;

// Deletes some items of a list, with a separator for each. An item has a `stretch`.
template <class Items>
Replacement without(Items const& items, std::size_t first, std::size_t count) {
  std::size_t const after = first + count;
  if (after < items.size()) return {{items[first].stretch.begin, items[after].stretch.begin}, ""};
  return {{first == 0 ? items[0].stretch.begin : items[first - 1].stretch.end, items.back().stretch.end}, ""};
}

// The coarse edits are worth trying on a long program, and the fine ones only once those have done what they can.
enum class Grain : int { phrases, units, symbols };

std::vector<Edit> edits_of(std::string const& text, Language language, Profile const& profile, Grain grain);

std::string edited(std::string const& text, Edit edit);

// Words, numbers, strings and single marks, as all three languages have them.
std::vector<Stretch> symbols_of(std::string_view text);

}  // namespace elab::property_tests
