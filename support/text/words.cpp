// Joins words, and finds the known word that a misspelt one is near to.
#include "support/text/words.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace elab {
namespace {

// An edit adds, drops or changes a character, or exchanges two neighbours.
std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<std::size_t> last;
  for (std::size_t i = 0; i < from.size(); ++i) {
    std::vector<std::size_t> const before_last = std::exchange(last, row);
    row[0] = i + 1;
    for (std::size_t j = 0; j < to.size(); ++j) {
      row[j + 1] = std::min({last[j + 1] + 1, row[j] + 1, last[j] + (from[i] == to[j] ? 0 : 1)});
      if (i > 0 && j > 0 && from[i] == to[j - 1] && from[i - 1] == to[j])
        row[j + 1] = std::min(row[j + 1], before_last[j - 1] + 1);
    }
  }
  return row.back();
}

constexpr std::size_t most_edits = 3;

// A slip changes at most a third of a word, and a larger one leaves its first letter alone.
bool is_likely_slip(std::string_view word, std::string_view meant, std::size_t edits) {
  if (edits <= 1) return edits < word.size();
  return edits <= std::min(word.size(), meant.size()) / 3 && word.front() == meant.front();
}

}  // namespace

std::string joined(std::vector<std::string> const& words, std::string_view separator) {
  std::string text;
  for (std::string const& word : words) {
    if (&word != words.data()) text += separator;
    text += word;
  }
  return text;
}

std::string did_you_mean(std::string_view word, std::vector<std::string> const& known) {
  constexpr std::size_t longest_word = 100;  // the time taken grows as the square of this
  if (word.size() > longest_word) return {};
  std::string hint;
  std::size_t least = most_edits + 1;
  for (std::string const& candidate : known) {
    if (std::max(word.size(), candidate.size()) - std::min(word.size(), candidate.size()) >= least) continue;
    std::size_t const distance = edit_distance(word, candidate);
    if (distance >= least || !is_likely_slip(word, candidate, distance)) continue;
    least = distance;
    hint = "; did you mean '" + candidate + "'?";
  }
  return hint;
}

}  // namespace elab
