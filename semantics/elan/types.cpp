// Decides whether one type fits another, and writes a type as a declarer.
#include "semantics/elan/types.hpp"

#include <fmt/core.h>

namespace elab::elan {
namespace {

using enum Type::Form;

// Through synonyms, a type can be far larger than the program.
constexpr std::size_t longest_spelling = 200;

void spell(Type const* type, std::string& text);

void spell_parts(Type const& type, std::string& text) {
  text += type.is(display) ? "[" : "(";
  for (Type::Part const& part : type.parts) {
    if (text.size() > longest_spelling) break;
    if (&part != type.parts.data()) text += ", ";
    spell(part.type, text);
    if (part.access == Access::variable) text += " VAR";
    if (!part.name.empty()) text += " " + part.name;
  }
  text += text.size() > longest_spelling ? " ..." : "";
  text += type.is(display) ? "]" : ")";
}

void spell(Type const* type, std::string& text) {
  if (text.size() > longest_spelling) return;
  switch (type->form) {
    case erroneous: text += "?"; break;
    case leaving: text += "a terminator"; break;
    case action: text += "VOID"; break;
    case integer: text += "INT"; break;
    case real: text += "REAL"; break;
    case boolean: text += "BOOL"; break;
    case Type::Form::text: text += "TEXT"; break;
    case abstract: text += type->name; break;
    case nil: text += "NIL"; break;
    case row:
      text += fmt::format("ROW {} ", type->cardinality);
      spell(type->inner, text);
      break;
    case structure: text += "STRUCT "; [[fallthrough]];
    case display: spell_parts(*type, text); break;
    case procedure:
      if (!type->inner->is(action)) spell(type->inner, text);
      text += type->inner->is(action) ? "PROC" : " PROC";
      if (!type->parts.empty()) spell_parts(*type, text += " ");
  }
}

}  // namespace

std::vector<Type const*> Type::types_of_parts() const {
  std::vector<Type const*> types;
  for (Part const& part : parts) types.push_back(part.type);
  return types;
}

std::string spelled(Type const* type) {
  std::string words;
  spell(type, words);
  return words;
}

std::string spelled_parameters(Type const* procedure) {
  std::string words;
  spell_parts(*procedure, words);
  return procedure->parts.empty() ? "no parameters" : words;
}

Type const* representation(Type const* type) {
  while (type->is(abstract)) type = type->inner;
  return type;
}

Type* Types::new_abstract(std::string name, std::size_t packet) {
  return &abstract_.emplace_back(Type{abstract, of(erroneous), 0, {}, std::move(name), packet});
}

std::optional<std::size_t> Types::field(Type const* structure, std::string const& name) {
  std::map<std::string, std::size_t>& places = known_fields_[structure];
  if (places.empty())
    for (std::size_t i = 0; i < structure->parts.size(); ++i) places.emplace(structure->parts[i].name, i);
  auto const found = places.find(name);
  return found != places.end() ? std::optional(found->second) : std::nullopt;
}

// Elan-1 display: it needs one expression of the right type for each element or field.
bool Types::display_fits(Type const* display, Type const* wanted) {
  std::size_t const count = wanted->is(row) ? static_cast<std::size_t>(wanted->cardinality) : wanted->parts.size();
  if (display->parts.size() != count) return false;
  for (std::size_t i = 0; i < count; ++i)
    if (!fits(display->parts[i].type, wanted->is(row) ? wanted->inner : wanted->parts[i].type)) return false;
  return true;
}

bool Types::fits(Type const* type, Type const* wanted) {
  if (type == wanted || type->is(erroneous, leaving) || wanted->is(erroneous)) return true;
  if (type->is(nil)) return representation(wanted)->is(row, structure, display, erroneous);
  if (!type->is(display) || !wanted->is(row, structure, display)) return false;
  // Misfits are not kept, for each call of a generic name may have one for each of its definitions.
  if (known_fits_.contains({type, wanted})) return true;
  if (!display_fits(type, wanted)) return false;
  known_fits_.emplace(type, wanted);
  return true;
}

Type const* Types::common(Type const* a, Type const* b) {
  if (a->is(erroneous)) return a;
  if (fits(a, b)) return b;
  if (fits(b, a)) return a;
  if (!a->is(display) || !b->is(display) || a->parts.size() != b->parts.size()) return nullptr;
  Type both{display};
  for (std::size_t i = 0; i < a->parts.size(); ++i)
    if (both.parts.emplace_back(Type::Part{common(a->parts[i].type, b->parts[i].type)}).type == nullptr) return nullptr;
  return of(std::move(both));
}

}  // namespace elab::elan
