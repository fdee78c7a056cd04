// Keeps each type once, and writes types and operator forms as text.
#include "semantics/algoln/types.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <string_view>

#include "support/text/words.hpp"

namespace elab::algoln {
namespace {

constexpr std::size_t longest_text = 1000;

void write(std::string& text, Type const* type) {
  constexpr std::array<std::string_view, 9> words{"effect", "real",        "bits",        "string", "reference",
                                                  "array ", "structure (", "procedure (", "?"};
  if (text.size() > longest_text) return;
  text += words.at(static_cast<std::size_t>(type->style));
  if (type->is(Style::structure) || type->is(Style::procedure)) {
    std::size_t const listed = type->parts.size() - (type->is(Style::procedure) ? 1 : 0);
    for (std::size_t i = 0; i < listed && text.size() <= longest_text; ++i) {
      if (i != 0) text += ", ";
      if (type->is(Style::structure)) text += type->selectors[i] + ": ";
      write(text, type->parts[i]);
    }
    text += type->is(Style::procedure) ? ") " : ")";
  }
  if (type->is(Style::array) || type->is(Style::procedure)) write(text, type->parts.back());
}

}  // namespace

Type const* Types::of(Style style, std::vector<Type const*> parts, std::vector<std::string> selectors) {
  if (std::ranges::any_of(parts, &Type::is_erroneous)) return of(Style::erroneous);
  auto const [entry, is_new] = all_.try_emplace({style, parts, selectors});
  Type& type = entry->second;
  if (!is_new) return &type;
  by_number_.push_back(&type);
  type = {style, std::move(parts), std::move(selectors), {}, static_cast<std::uint32_t>(count())};
  for (std::uint32_t field = 0; field < type.selectors.size(); ++field) type.field_of[type.selectors[field]] = field;
  return &type;
}

std::string as_text(Type const* type) {
  std::string text;
  write(text, type);
  return text.size() > longest_text ? text.substr(0, longest_text) + "..." : text;
}

std::vector<Type const*> OperatorForm::argument_types() const {
  std::vector<Type const*> present;
  std::ranges::remove_copy(operands, std::back_inserter(present), nullptr);
  return present;
}

bool OperatorForm::is_erroneous() const {
  return std::ranges::any_of(operands, [](Type const* type) { return type != nullptr && type->is_erroneous(); });
}

bool OperatorForm::operator<(OperatorForm const& other) const {
  return std::tie(marks, operands) < std::tie(other.marks, other.operands);
}

std::string as_text(OperatorForm const& form) {
  std::vector<std::string> words;
  for (std::size_t i = 0; i < form.operands.size(); ++i) {
    if (form.operands[i] != nullptr) words.push_back(as_text(form.operands[i]));
    if (i < form.marks.size()) words.push_back(form.marks[i]);
  }
  return "(" + joined(words, " ") + ")";
}

}  // namespace elab::algoln
