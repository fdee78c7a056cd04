// The names and file extensions of the three languages, and the order of their sections.
#include "support/findings/language.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "support/text/characters.hpp"
#include "support/text/input_error.hpp"
#include "support/text/letter_case.hpp"
#include "support/text/words.hpp"

namespace elab {
namespace {

struct Facts {
  Language language;
  std::string_view name;
  std::string_view definition;
  std::array<std::string_view, 3> extensions;
};

constexpr std::array<Facts, 3> languages{{
    {Language::algol68, "algol68", "RR", {".a68", ".alg", ".algol68"}},
    {Language::elan, "elan", "Elan-1", {".elan", ".e", ".eln"}},
    {Language::algoln, "algoln", "ALGOL N", {".aln"}},
}};

Facts const& facts_of(Language language) { return languages.at(static_cast<std::size_t>(language)); }

// Takes from the front of `text` a whole numeral, or else one character.
std::string_view take_piece(std::string_view& text) {
  std::string_view const piece = text.substr(0, std::max<std::size_t>(text.find_first_not_of("0123456789"), 1));
  text.remove_prefix(piece.size());
  return piece;
}

}  // namespace

std::string_view name_of(Language language) { return facts_of(language).name; }

std::vector<std::string> language_names() {
  std::vector<std::string> names;
  names.reserve(languages.size());
  for (Facts const& facts : languages) names.emplace_back(facts.name);
  return names;
}

Language language_named(std::string_view name) {
  for (Facts const& facts : languages)
    if (facts.name == name) return facts.language;
  throw InputError(fmt::format("unknown language '{}'; the languages are: {}", name, joined(language_names())));
}

std::optional<Language> language_of_file(std::string_view path) {
  std::size_t const dot = path.rfind('.');
  if (dot == std::string_view::npos) return std::nullopt;
  std::string const extension = in_small_letters(path.substr(dot));
  for (Facts const& facts : languages)
    if (std::ranges::find(facts.extensions, extension) != facts.extensions.end()) return facts.language;
  return std::nullopt;
}

std::string_view extension_of(Language language) { return facts_of(language).extensions.front(); }

std::string citation(Language language, std::string_view section) {
  return fmt::format("{} {}", facts_of(language).definition, section);
}

bool section_precedes(std::string_view a, std::string_view b) {
  while (!a.empty() && !b.empty()) {
    std::string_view const left = take_piece(a);
    std::string_view const right = take_piece(b);
    if (left == right) continue;
    bool const are_numerals = is_digit(left[0]) && is_digit(right[0]);
    return are_numerals && left.size() != right.size() ? left.size() < right.size() : left < right;
  }
  return !b.empty();
}

}  // namespace elab
