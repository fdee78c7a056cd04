// The table of the standard forms, and how a call is matched with it.
#include "semantics/algoln/standard_declarations.hpp"

#include <algorithm>
#include <map>

namespace elab::algoln {
namespace {

// A family of declarations. In it T is any one type, and X is any one of `styles`.
struct Family {
  std::string_view text;
  std::string_view result;
  StandardForm form;
  std::vector<Style> styles;
  // From the text, in which an operand is empty where there is none.
  std::vector<std::string> marks;
  std::vector<std::string> operands;
};

std::vector<Family> unread_families() {
  using enum StandardForm;
  using enum Type::Style;
  return {{"T := T", "effect", assignment},
          {"if bits then T else T", "T", if_then_else},
          {"if bits do T", "effect", if_do},
          {"while bits do T", "effect", while_do},
          {"for real from real step real until real do T", "effect", for_do},
          {"for real from real until real do T", "effect", for_do},
          {"real + real", "real", sum},
          {"real - real", "real", difference},
          {"real * real", "real", product},
          {"real / real", "real", quotient},
          {"real ^ real", "real", power},
          {"+ real", "real", plus},
          {"- real", "real", minus},
          {"real div real", "real", div},
          {"real mod real", "real", mod},
          {"X + X", "X", concatenation, {bits, string}},
          {"X = X", "bits", equal, {real, bits, string, reference}},
          {"X /= X", "bits", unequal, {real, bits, string, reference}},
          {"X < X", "bits", less, {real, string}},
          {"X <= X", "bits", at_most, {real, string}},
          {"X > X", "bits", greater, {real, string}},
          {"X >= X", "bits", at_least, {real, string}},
          {"bits and bits", "bits", conjunction},
          {"bits or bits", "bits", disjunction},
          {"not bits", "bits", negation},
          {"ref T", "reference", ref},
          {"reference as T", "T", as},
          {"lwb array", "real", lwb},
          {"upb array", "real", upb},
          {"size X", "real", size, {bits, string}},
          {"print X", "effect", print, {real, bits, string}}};
}

// In the order of Style. "array" is any type of that style.
constexpr std::array<std::string_view, 6> style_words{"effect", "real", "bits", "string", "reference", "array"};

std::optional<Style> style_named(std::string_view word) {
  auto const* const found = std::ranges::find(style_words, word);
  return found == style_words.end() ? std::nullopt : std::optional(static_cast<Style>(found - style_words.begin()));
}

std::vector<Family> const& families_with(std::string_view first_mark) {
  static auto const by_first_mark = [] {
    std::map<std::string, std::vector<Family>, std::less<>> read{{"", {}}};
    for (Family& family : unread_families()) {
      family.operands.emplace_back();
      for (std::string_view rest = family.text; !rest.empty();) {
        std::string_view const word = rest.substr(0, rest.find(' '));
        rest.remove_prefix(std::min(word.size() + 1, rest.size()));
        if (word == "T" || word == "X" || style_named(word)) {
          family.operands.back() = word;
        } else {
          family.marks.emplace_back(word);
          family.operands.emplace_back();
        }
      }
      read[family.marks.front()].push_back(family);
    }
    return read;
  }();
  auto const found = by_first_mark.find(first_mark);
  return found != by_first_mark.end() ? found->second : by_first_mark.at("");
}

// The first operand that is T or X sets `chosen`.
bool fits(Type const* type, std::string_view word, Family const& family, Type const*& chosen) {
  if (type == nullptr || word.empty()) return type == nullptr && word.empty();
  if (auto const style = style_named(word)) return type->is(*style);
  if (chosen == nullptr) chosen = type;
  return type == chosen && (word == "T" || std::ranges::find(family.styles, type->style) != family.styles.end());
}

}  // namespace

std::optional<StandardDeclaration> standard_declaration_of(OperatorForm const& form, Types& types) {
  for (Family const& family : families_with(form.marks.front())) {
    Type const* chosen = nullptr;
    auto const fits_here = [&](Type const* type, std::string_view word) { return fits(type, word, family, chosen); };
    if (form.marks != family.marks || !std::ranges::equal(form.operands, family.operands, fits_here)) continue;
    auto const result = style_named(family.result);
    return StandardDeclaration{family.form, result ? types.of(*result) : chosen};
  }
  return std::nullopt;
}

std::vector<std::string> standard_forms_with(std::string_view first_mark) {
  std::vector<std::string> texts;
  for (Family const& family : families_with(first_mark)) {
    std::string const text = "(" + std::string(family.text) + (family.text.ends_with("array") ? " T)" : ")");
    if (family.styles.empty()) texts.push_back(text);
    for (Style const style : family.styles) {
      std::string& member = texts.emplace_back(text);
      while (member.find('X') != std::string::npos)
        member.replace(member.find('X'), 1, style_words.at(static_cast<std::size_t>(style)));
    }
  }
  return texts;
}

}  // namespace elab::algoln
