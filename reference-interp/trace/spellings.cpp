// Takes each run of small words on one line for a tag. What is no tag is never asked for.
#include "reference-interp/trace/spellings.hpp"

#include <algorithm>
#include <utility>

#include "support/text/characters.hpp"

namespace elab::trace {

Spellings::Spellings(std::string_view text) {
  auto const goes_on = [](char c) { return is_small(c) || is_digit(c) || c == '_' || c == ' '; };
  for (auto const* begin = text.begin(); (begin = std::find_if(begin, text.end(), is_small)) != text.end();) {
    auto const* const end = std::find_if_not(begin, text.end(), goes_on);
    std::string spelling(std::exchange(begin, end), end);
    spelling.erase(spelling.find_last_not_of(' ') + 1);
    std::string tag = spelling;
    std::erase(tag, ' ');
    first_.try_emplace(std::move(tag), std::move(spelling));
  }
}

std::string Spellings::of(std::string const& tag) const {
  auto const found = first_.find(tag);
  return found != first_.end() ? found->second : tag;
}

}  // namespace elab::trace
