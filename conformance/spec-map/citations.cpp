// Reads a list of sections, with its ranges and its lone letters, from the start of a comment.
#include "conformance/spec-map/citations.hpp"

#include <algorithm>

#include "conformance/cases/sections.hpp"
#include "support/text/characters.hpp"

namespace elab::conformance {
namespace {

bool take(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

// Without the point that may end a sentence.
std::string_view take_word(std::string_view& text, Language language) {
  auto const is_in_word = [&](char c) {
    return is_letter(c) || is_digit(c) || c == '.' || (c == '-' && language == Language::elan);
  };
  std::string_view word(text.begin(), std::ranges::find_if_not(text, is_in_word));
  while (word.ends_with('.')) word.remove_suffix(1);
  text.remove_prefix(word.size());
  return word;
}

// In "3.2.2.a, a series ..." the second "a" is an article: a paragraph's letter ends its phrase.
bool ends_phrase(std::string_view rest) {
  return !rest.starts_with(' ') || rest.starts_with(" and ") || rest.starts_with(" to ") || rest.starts_with(" (");
}

// The section that `word` names after `previous`; nothing if the list has ended and prose has begun.
std::string section_named(Language language, std::string_view word, std::string_view previous, std::string_view rest) {
  if (word.empty()) return "";
  bool const is_listed = find_section(language, word) != nullptr;
  if (language == Language::elan)
    return is_listed || (previous.empty() && rest.starts_with(':')) ? std::string(word) : "";
  bool const is_numbered = is_digit(word[0]) || (word.size() > 1 && word[0] == 'R' && is_digit(word[1]));
  if (is_listed || (is_numbered && (previous.empty() || word.find('.') != std::string_view::npos)))
    return std::string(word);
  bool const is_letter = !is_numbered && (word.size() == 1 || (word.size() == 2 && word[0] == word[1]));
  if (!is_letter || !ends_phrase(rest) || without_paragraph(previous) == previous) return "";
  return std::string(without_paragraph(previous)) + "." + std::string(word);
}

// Those between the two that are numbered as deeply as the first.
void add_between(std::vector<Citation>& citations, std::string const& last) {
  Citation const first = citations.back();
  Section const* const from = find_section(first.language, first.section);
  Section const* const to = find_section(first.language, last);
  if (from == nullptr || to == nullptr) return;
  for (Section const* section = from + 1; section < to; ++section)
    if (std::ranges::count(section->name, '.') == std::ranges::count(first.section, '.'))
      citations.push_back({first.language, section->name});
}

std::vector<Citation> list_in(std::string_view text, Language language) {
  std::vector<Citation> citations;
  for (bool is_range = false;;) {
    std::string_view const word = take_word(text, language);
    std::string const section = section_named(language, word, citations.empty() ? "" : citations.back().section, text);
    if (section.empty()) return citations;
    if (is_range) add_between(citations, section);
    citations.push_back({language, section});
    is_range = take(text, " to ") || take(text, "-");
    if (!is_range && !take(text, ", and ") && !take(text, ", ") && !take(text, " and ")) return citations;
  }
}

}  // namespace

std::vector<Citation> citations_in(std::string_view comment) {
  for (Language const language : all_languages) {
    if (!take(comment, citation(language, ""))) continue;
    std::vector<Citation> citations = list_in(comment, language);
    for (Citation& cited : citations) cited.section = as_listed(cited.section);
    return citations;
  }
  return {};
}

}  // namespace elab::conformance
