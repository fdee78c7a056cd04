// Scope: which declaration a name identifies.
#include <fmt/core.h>

#include <algorithm>

#include "semantics/elan/checker.hpp"
#include "support/catalogue/hints.hpp"

namespace elab::elan {
namespace {

constexpr Rule declared_twice{"elan.declared-twice", "object-declaration"};
constexpr Rule unknown_name{"elan.unknown-name", "primary"};
constexpr Rule refinement_from_bottom_up{"elan.refinement-from-bottom-up", "top-down-part"};

using Names = std::unordered_map<std::string, Meaning>;

// Elan-1 object-declaration: on one level a name has one meaning.
Meaning* declare_in(Checker& c, Names& names, ast::Name const& name) {
  auto const [place, is_new] = names.try_emplace(name.text, Meaning{&name});
  if (is_new) return &place->second;
  auto const [first, second] =
      std::minmax({place->second.name->span, name.span}, [](Span a, Span b) { return a.begin < b.begin; });
  c.judgement.illegal(declared_twice, second, fmt::format("'{}' is declared twice in one scope", name.spelling),
                      {{first, "the other one is here"}});
  return nullptr;
}

// Elan-1 top-down-part: a refinement is visible only in the body that it belongs to.
Meaning const* visible_on(Checker const& c, Level const& level, ast::Name const& name) {
  auto const found = level.names.find(name.text);
  if (found == level.names.end() || (found->second.refinement && &level != c.level)) return nullptr;
  return &found->second;
}

std::string suggestion(Checker& c, ast::Name const& name, Names Level::*names, std::vector<std::string> known = {}) {
  return hint(c.judgement, name.spelling, [&] {
    for (Level const* level = c.level; level != nullptr; level = level->outer) {
      auto const inner = static_cast<std::ptrdiff_t>(known.size());
      for (auto const& [text, meaning] : level->*names) known.push_back(meaning.name->spelling);
      std::sort(known.begin() + inner, known.end());
    }
    return known;
  });
}

}  // namespace

Meaning* declare(Checker& c, ast::Name const& name) { return declare_in(c, c.level->names, name); }

Meaning* declare_type_name(Checker& c, ast::Name const& name) { return declare_in(c, c.level->type_names, name); }

void declare_routine(Checker& c, ast::Name const& name, checked::Routine& routine) {
  auto const known = c.level->names.find(name.text);
  bool const is_generic = known != c.level->names.end() && !known->second.routines.empty();
  if (Meaning* const meaning = is_generic ? &known->second : declare(c, name)) meaning->routines.push_back(&routine);
}

Meaning const* find(Checker const& c, ast::Name const& name) {
  for (Level const* level = c.level; level != nullptr; level = level->outer)
    if (Meaning const* const meaning = visible_on(c, *level, name)) return meaning;
  return nullptr;
}

Meaning const* find_type_name(Checker const& c, ast::Name const& name) {
  for (Level const* level = c.level; level != nullptr; level = level->outer)
    if (auto const found = level->type_names.find(name.text); found != level->type_names.end()) return &found->second;
  return nullptr;
}

Meaning const* identify(Checker& c, ast::Name const& name) {
  if (Meaning const* const meaning = find(c, name)) return meaning;
  if (Level const* const packet = c.level->outer; packet != nullptr && packet->names.contains(name.text)) {
    c.judgement.illegal(
        refinement_from_bottom_up, name.span,
        fmt::format("'{}' is a refinement of the packet, so the bottom-up-part cannot invoke it", name.spelling),
        {{packet->names.at(name.text).name->span, "it is defined here"}});
    return nullptr;
  }
  if (c.uses_robot)
    limit_reached(
        "library", name.span,
        fmt::format("'{}' is not declared, but may be a part of the packet 'kareltje' that Elab does not know",
                    name.spelling));
  c.judgement.illegal(unknown_name, name.span,
                      fmt::format("'{}' is not declared{}", name.spelling, suggestion(c, name, &Level::names)));
  return nullptr;
}

Meaning const* identify_type_name(Checker& c, ast::Name const& name) {
  if (Meaning const* const meaning = find_type_name(c, name)) return meaning;
  c.judgement.illegal(unknown_type, name.span,
                      fmt::format("no type '{}' is declared{}", name.spelling,
                                  suggestion(c, name, &Level::type_names, {"INT", "REAL", "BOOL", "TEXT"})));
  return nullptr;
}

// Elan-1 procedure-call: a meaning that is no routine hides all outer ones. A synonym's expression may be needed for
// the types of the program's own routines, so it has only the library's.
std::vector<Meaning const*> generic_meanings(Checker const& c, ast::Name const& name) {
  std::vector<Meaning const*> meanings;
  for (Level const* level = c.is_in_synonym ? &c.levels.front() : c.level; level != nullptr; level = level->outer) {
    Meaning const* const meaning = visible_on(c, *level, name);
    if (meaning == nullptr) continue;
    if (meaning->routines.empty()) break;
    meanings.push_back(meaning);
  }
  return meanings;
}

}  // namespace elab::elan
