// What a mutator is, and what all languages' mutators share. A mutator need not keep the program legal, because the
// oracle judges each mutant afresh.
#pragma once

#include <any>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "property-tests/generators/choices.hpp"
#include "property-tests/reduction/edits.hpp"

namespace elab::property_tests {

// What is to be changed. Neither text has a case's header, and either may be illegal or fail to parse.
struct Subject {
  std::string const& text;
  std::string const& other;  // a second program of the language, to splice in
  Profile const& profile;
  // Whether the run of `text` began a construct that lies in the stretch. If the program is illegal or meets a limit,
  // all of it counts as reached.
  std::function<bool(Stretch)> was_reached;
  std::any& kept_outline;  // for `outline`; it must be emptied when `text` changes

  // What `outline_of` makes of `text`. That is kept, because many mutators may be tried before one finds a change.
  template <class Outline>
  std::optional<Outline> const& outline(std::optional<Outline> (*outline_of)(std::string const&,
                                                                             Profile const&)) const {
    if (!kept_outline.has_value()) kept_outline = outline_of(text, profile);
    return std::any_cast<std::optional<Outline> const&>(kept_outline);
  }
};

struct Mutator {
  std::string_view name;  // shared by the languages that have such a change; docs/mutation.md lists them
  int weight;             // from 1 to 10
  // Gives no replacement if the program has no place for such a change.
  Edit (*mutate)(Subject const& subject, Choices& choices);
};

// Only this mutator may read `Subject::other`.
inline constexpr std::string_view splice_name = "splice";

std::span<Mutator const> algol68_mutators();
std::span<Mutator const> elan_mutators();
std::span<Mutator const> algoln_mutators();

// One of the items that `fits`, or null if none does.
template <class Item, class Fits>
Item const* any_that(std::vector<Item> const& items, Choices& choices, Fits fits) {
  std::vector<Item const*> fitting;
  for (Item const& item : items)
    if (fits(item)) fitting.push_back(&item);
  return fitting.empty() ? nullptr : choices.among(fitting);
}
template <class Item>
Item const* any_among(std::vector<Item> const& items, Choices& choices) {
  return items.empty() ? nullptr : &items[choices.index(items.size())];
}

// A word that the text does not have: the stem, with its last letter repeated as often as that takes.
inline std::string new_word(std::string const& text, std::string stem) {
  while (text.find(stem) != std::string::npos) stem += stem.back();
  return stem;
}

inline Replacement inserted(std::size_t at, std::string text) { return {{at, at}, std::move(text)}; }

// Deletes or repeats one of several phrases, or swaps two. Each has a `stretch`, and semicolons stand between them.
template <class Phrase>
Edit with_phrase_moved(std::vector<Phrase> const& phrases, std::string const& text, Choices& choices) {
  std::size_t const first = choices.index(phrases.size() - 1);
  Stretch const one = phrases[first].stretch;
  Stretch const later = phrases[first + 1 + choices.index(phrases.size() - first - 1)].stretch;
  switch (choices.between(0, 2)) {
    case 0: return {without(phrases, first, 1)};
    case 1: return {inserted(later.begin, one.of(text) + ";\n")};
    default: return {{one, later.of(text)}, {later, one.of(text)}};
  }
}

}  // namespace elab::property_tests
