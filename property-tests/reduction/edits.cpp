// The edits that need no syntax tree, and the choice of those that follow one.
#include "property-tests/reduction/edits.hpp"

#include <algorithm>
#include <map>

#include "property-tests/reduction/algol68/edits.hpp"
#include "property-tests/reduction/algoln/edits.hpp"
#include "property-tests/reduction/elan/edits.hpp"
#include "support/text/characters.hpp"
#include "support/text/encoding.hpp"

namespace elab::property_tests {
namespace {

// Deletes each run of 1, 2, 4... pieces, and each short run, between neighbouring cuts.
void delete_runs(std::vector<std::size_t> const& cuts, std::size_t short_run, std::vector<Edit>& edits) {
  for (std::size_t length = 1; length < cuts.size(); length = length < short_run ? length + 1 : length * 2)
    for (std::size_t first = 0; first + length < cuts.size(); first += length <= short_run ? 1 : length / 2)
      edits.push_back({{{cuts[first], cuts[first + length]}, ""}});
}

std::vector<std::size_t> cuts_at(std::string const& text, char mark) {
  std::vector<std::size_t> cuts{0};
  for (std::size_t at = text.find(mark); at != std::string::npos; at = text.find(mark, at + 1)) cuts.push_back(at + 1);
  if (cuts.back() != text.size()) cuts.push_back(text.size());
  return cuts;
}

// What stands in brackets becomes a number, or loses the brackets.
void simplify_brackets(std::string const& text, std::vector<Edit>& edits) {
  std::vector<std::size_t> open;
  for (Stretch const symbol : symbols_of(text)) {
    if (text[symbol.begin] == '(') open.push_back(symbol.begin);
    if (text[symbol.begin] != ')' || open.empty()) continue;
    Stretch const whole{open.back(), symbol.end};
    open.pop_back();
    for (char const* const simple : {"1", "(1)"}) edits.push_back({{whole, simple}});
    edits.push_back({{{whole.begin, whole.begin + 1}, ""}, {symbol, ""}});
  }
}

// A symbol goes, or a number becomes 1, wherever it stands.
void change_everywhere(std::string const& text, std::vector<Edit>& edits) {
  std::map<std::string, Edit> by_symbol;
  for (Stretch const symbol : symbols_of(text)) {
    std::string const simple = is_digit(text[symbol.begin]) ? "1" : "";
    by_symbol[symbol.of(text)].push_back({symbol, simple});
    if (!simple.empty()) edits.push_back({{symbol, simple}});
  }
  for (auto& [symbol, edit] : by_symbol) edits.push_back(std::move(edit));
}

}  // namespace

std::vector<Edit> edits_of(std::string const& text, Language language, Profile const& profile, Grain grain) {
  std::vector<Edit> edits;
  if (language == Language::algol68) edits = algol68::edits_of(text, profile, grain);
  if (language == Language::elan) edits = elan::edits_of(text, profile, grain);
  if (language == Language::algoln) edits = algoln::edits_of(text, profile, grain);
  if (grain == Grain::symbols) {
    std::vector<std::size_t> cuts;
    for (Stretch const symbol : symbols_of(text)) cuts.push_back(symbol.begin);
    cuts.push_back(text.size());
    delete_runs(cuts, edits.empty() ? 8 : 3, edits);
    change_everywhere(text, edits);
  } else if (edits.empty()) {
    std::size_t const short_run = grain == Grain::phrases ? 2 : 12;
    delete_runs(cuts_at(text, '\n'), short_run, edits);
    delete_runs(cuts_at(text, ';'), short_run, edits);
    if (grain == Grain::units) simplify_brackets(text, edits);
  }
  return edits;
}

std::string edited(std::string const& text, Edit edit) {
  std::ranges::stable_sort(edit, {}, [](Replacement const& replacement) { return replacement.stretch.begin; });
  std::string result;
  std::size_t done = 0;
  for (auto const& [stretch, replacement] : edit) {
    if (stretch.begin < done) continue;
    result.append(text, done, stretch.begin - done).append(replacement);
    done = stretch.end;
  }
  return result.append(text, done);
}

std::vector<Stretch> symbols_of(std::string_view text) {
  auto const is_wordy = [&](std::size_t at) {
    char const c = text[at];
    return is_letter(c) || is_digit(c) || c == '_' || static_cast<unsigned char>(c) >= 0x80;
  };
  std::vector<Stretch> symbols;
  for (std::size_t begin = 0, end = 1; begin < text.size(); begin = end++) {
    if (blank_length(text.substr(begin, 1)) != 0) continue;
    if (text[begin] == '"') end = std::min(text.find_first_of("\"\n", end), text.size() - 1) + 1;
    while (is_wordy(begin) && end < text.size() && is_wordy(end)) ++end;
    symbols.push_back({begin, end});
  }
  return symbols;
}

}  // namespace elab::property_tests
