// Fills the holes of a pattern, if the program may have its words.
#include <algorithm>
#include <stdexcept>

#include "conformance/cases/uses/elan.hpp"
#include "property-tests/generators/elan/generator.hpp"
#include "support/text/characters.hpp"

namespace elab::property_tests::elan {
namespace {

// In the order of the kinds.
constexpr std::string_view primaries = "irbt";
constexpr std::string_view variables = "IRBT";

std::size_t end_of_run(std::string_view text, std::size_t at, bool (*goes_on)(char)) {
  while (at < text.size() && goes_on(text[at])) ++at;
  return at;
}

}  // namespace

std::vector<std::string> terms_in(std::string_view pattern) {
  std::vector<std::string> terms;
  if (pattern.find("+ \"") != std::string_view::npos || pattern.find("+ blank") != std::string_view::npos)
    terms.emplace_back("texts");
  for (std::size_t at = 0, end = 1; at < pattern.size(); at = end++) {
    char const first = pattern[at];
    if (first == '$') {
      char const hole = as_small(pattern[end++]);
      if (hole == 'r' || hole == 't') terms.emplace_back(hole == 'r' ? "reals" : "texts");
    } else if (first == '"') {
      end = std::min(pattern.find('"', end), pattern.size() - 1) + 1;
    } else if (is_digit(first)) {
      end = end_of_run(pattern, at, is_digit);
      if (end + 1 < pattern.size() && pattern[end] == '.' && is_digit(pattern[end + 1])) terms.emplace_back("reals");
    } else if (is_letter(first) || first == '*') {
      end = is_small(first)     ? end_of_run(pattern, at, [](char c) { return is_small(c) || is_digit(c) || c == ' '; })
            : is_capital(first) ? end_of_run(pattern, at, is_capital)
                                : end_of_run(pattern, at, [](char c) { return c == '*'; });
      std::string_view const word = pattern.substr(at, pattern.find_last_not_of(' ', end - 1) + 1 - at);
      for (std::string& term : conformance::elan_terms_of_word(word)) terms.push_back(std::move(term));
    }
  }
  return terms;
}

bool Filler::can_fill(std::string_view pattern) {
  if (!std::ranges::all_of(terms_in(pattern), [&](std::string const& term) { return g_.allows(term); })) return false;
  for (std::size_t kind = 0; kind < variables.size(); ++kind) {
    if (pattern.find(std::string{'$', variables[kind]}) == std::string_view::npos) continue;
    std::optional<Object> const variable = path(g_, &g_.types[kind], true, context_, 0);
    if (!variable) return false;
    fixed_[variables[kind]] = variable->text;
  }
  return true;
}

std::string Filler::filled(std::string_view pattern) {
  std::string text;
  for (std::size_t at = 0; at < pattern.size(); ++at)
    text += pattern[at] == '$' ? indented(for_hole(pattern[++at])).substr(2) : std::string(1, pattern[at]);
  g_.cost += context_.rounds * static_cast<int>(pattern.size() / 8);
  return text;
}

std::string Filler::for_hole(char hole) {
  if (auto const known = fixed_.find(hole); known != fixed_.end()) return known->second;
  if (std::size_t const kind = primaries.find(hole); kind != std::string_view::npos)
    return operand(g_, &g_.types[kind], context_, fuel_).as(Form::primary);
  if (type_ == nullptr && as_small(hole) == 'a') type_ = any_type(g_);
  switch (hole) {
    case 'n':
      if (g_.choices.chance(50))
        if (auto const computed = elan::filled(g_, "(ABS $i MOD 8)", context_, fuel_)) return *computed;
      return std::to_string(g_.choices.between(0, 7));
    case 'z':
    case 'y': return fixed_[hole] = g_.new_name("z");
    case 'Z':
    case 'Y': return fixed_[hole] = g_.new_bold_name("WORD");
    case 'A': return fixed_[hole] = declarer_of(g_, type_);
    case 'a': return source(g_, type_, context_, fuel_).text;
    default: throw std::logic_error(std::string("a pattern of Elan's generator has the hole $") + hole);
  }
}

std::optional<std::string> filled(Generator& g, std::string_view pattern, Context const& context, int fuel) {
  Filler filler(g, context, fuel);
  return filler.can_fill(pattern) ? std::optional(filler.filled(pattern)) : std::nullopt;
}

}  // namespace elab::property_tests::elan
