// What synonyms stand for.
#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "semantics/elan/checker.hpp"

namespace elab::elan {
namespace {

constexpr Rule circular_synonym{"elan.circular-synonym", "synonym-declaration"};
constexpr Rule synonym_not_fixed{"elan.synonym-not-fixed", "synonym-declaration"};

using Integer = std::optional<std::int64_t>;

// A monadic operator has zero for `a`.
Integer applied(std::string const& name, std::int64_t a, std::int64_t b) {
  std::int64_t result = 1;
  if (name == "+" && !__builtin_add_overflow(a, b, &result)) return result;
  if (name == "-" && !__builtin_sub_overflow(a, b, &result)) return result;
  if (name == "*" && !__builtin_mul_overflow(a, b, &result)) return result;
  if (name == "min") return std::min(a, b);
  if (name == "max") return std::max(a, b);
  if (name == "ABS" || name == "abs") return std::abs(b);
  if (name == "DIV" && b != 0) return a / b;
  if (name == "MOD" && b != 0) return a % b;
  if (name != "**" || b < 0 || b > 64) return std::nullopt;
  for (result = 1; b > 0; --b)
    if (__builtin_mul_overflow(result, a, &result)) return std::nullopt;
  return result;
}

// The value of an expression that is made of integers and arithmetic operators, unless computing it is undefined.
Integer folded(Unit const& unit, std::int64_t max_int) {
  if (auto const* const denotation = std::get_if<checked::IntDenotation>(&unit.form)) return denotation->value;
  auto const* const formula = std::get_if<checked::Call>(&unit.form);
  if (formula == nullptr || formula->routine == nullptr) return std::nullopt;
  if (formula->routine->name == "maxint") return max_int;
  if (formula->parameters.empty() || formula->parameters.size() > 2) return std::nullopt;
  Integer const left = formula->parameters.size() == 1 ? 0 : folded(*formula->parameters.front(), max_int);
  Integer const right = left ? folded(*formula->parameters.back(), max_int) : std::nullopt;
  Integer const result = right ? applied(formula->routine->name, *left, *right) : std::nullopt;
  return result && -max_int <= *result && *result <= max_int ? result : std::nullopt;
}

bool is_fixed(Checker& c, ast::Unit const& part) {
  if (auto const* const name = std::get_if<ast::Name>(&part.form)) {
    Meaning const* const meaning = find(c, *name);
    return meaning == nullptr || meaning->synonym != nullptr ||
           (!meaning->routines.empty() && !generic_meanings(c, *name).empty());
  }
  if (auto const* const enclosed = std::get_if<ast::Paragraph>(&part.form)) return enclosed->units.size() == 1;
  return std::holds_alternative<ast::Denoter>(part.form) || std::holds_alternative<ast::Formula>(part.form) ||
         std::holds_alternative<ast::Call>(part.form);
}

// Elan-1 synonym-declaration: a denotation or, by an extension, an expression that needs nothing but the library.
Unit const* value_of(Checker& c, ast::Unit const& expression) {
  Span unfixed;
  ast::for_each_unit(expression, [&](ast::Unit const& part) {
    if (unfixed.is_nowhere() && !is_fixed(c, part)) unfixed = part.span;
  });
  if (!unfixed.is_nowhere())
    return c.fault(synonym_not_fixed, unfixed, "a synonym may be made only of denoters, synonyms and the library");
  Unit const* const value = check(c, expression);
  // The grammar cannot tell the name of a procedure from that of a synonym.
  if (std::holds_alternative<checked::Call>(value->form))
    c.judgement.uses_extension("expression-synonyms", expression.span);
  if (Integer const integer = folded(*value, c.judgement.profile().integer("elan.max-int")))
    return c.make(value->span, c.integer, checked::IntDenotation{*integer});
  return value;
}

}  // namespace

void declare_synonyms(Checker& c, ast::SynonymDeclaration const& declaration) {
  for (ast::Definition const& definition : declaration.definitions)
    if (Meaning* const meaning = definition.value ? declare(c, definition.name) : declare_type_name(c, definition.name))
      meaning->synonym = &c.synonyms.emplace_back(Synonym{&definition, c.level});
}

Synonym const& found(Checker& c, Synonym& synonym) {
  if (synonym.type != nullptr) return synonym;
  ast::Definition const& definition = *synonym.definition;
  if (std::exchange(synonym.is_being_found, true)) {
    synonym.value = c.fault(circular_synonym, definition.name.span,
                            fmt::format("'{}' is defined in terms of itself", definition.name.spelling));
    synonym.type = c.erroneous;
    return synonym;
  }
  Level* const applying = std::exchange(c.level, synonym.level);
  bool const was_in_synonym = std::exchange(c.is_in_synonym, true);
  if (definition.value) synonym.value = value_of(c, *definition.value);
  synonym.type = definition.value ? synonym.value->type : type_of(c, *definition.declarer);
  c.level = applying;
  c.is_in_synonym = was_in_synonym;
  return synonym;
}

std::optional<std::int64_t> fixed_integer(Checker& c, ast::Name const& name, Rule const& rule, std::string_view what) {
  Unit const* value = nullptr;
  if (name.text.front() <= '9') {
    value = check(c, ast::Denoter{ast::Denoter::Form::integer, name.text}, name.span);
  } else if (Meaning const* const meaning = identify(c, name); meaning == nullptr) {
    return std::nullopt;
  } else if (meaning->synonym != nullptr) {
    value = found(c, *meaning->synonym).value;
  }
  if (auto const* const denotation = value != nullptr ? std::get_if<checked::IntDenotation>(&value->form) : nullptr)
    return denotation->value;
  if (value == nullptr || value->type != c.erroneous)
    c.judgement.illegal(rule, name.span,
                        fmt::format("{} must be a number or a synonym for one, and '{}' is not", what, name.spelling));
  return std::nullopt;
}

}  // namespace elab::elan
