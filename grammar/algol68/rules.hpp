// The grammar rules that clauses, declarations, units, formats and modules take from each other. Each is compiled
// once, in the file that defines it.
#pragma once

#include "grammar/algol68/combinators.hpp"

namespace elab::algol68::syntax {

inline constexpr Rule clause_syntax{"a68.clause-syntax", "3"};
inline constexpr Rule declaration_syntax{"a68.declaration-syntax", "4.1.1"};
inline constexpr Rule declarer_syntax{"a68.declarer-syntax", "4.6.1"};
inline constexpr Rule unit_syntax{"a68.unit-syntax", "5.1"};

using SeriesRule = x3::rule<struct SeriesTag, ast::Series>;
using EnclosedClauseRule = x3::rule<struct EnclosedClauseTag, ast::Unit>;
using DeclarationRule = x3::rule<struct DeclarationTag, ast::Declaration>;
using DeclarerRule = x3::rule<struct DeclarerTag, ast::Declarer>;
using UnitRule = x3::rule<struct UnitTag, ast::Unit>;
using FormatTextRule = x3::rule<struct FormatTextTag, ast::FormatText>;
using AccessClauseRule = x3::rule<struct AccessClauseTag, ast::AccessClause>;
using FormalHoleRule = x3::rule<struct FormalHoleTag, ast::FormalHole>;
using ModuleDeclarationRule = x3::rule<struct ModuleDeclarationTag, std::vector<ast::ModuleText>>;

inline constexpr SeriesRule series{"series"};
inline constexpr EnclosedClauseRule enclosed_clause{"ENCLOSED clause"};
inline constexpr DeclarationRule declaration{"declaration"};
inline constexpr DeclarerRule declarer{"declarer"};
inline constexpr UnitRule unit{"unit"};
inline constexpr FormatTextRule format_text{"format text"};
inline constexpr AccessClauseRule access_clause{"access clause"};
inline constexpr FormalHoleRule formal_hole{"formal hole"};
inline constexpr ModuleDeclarationRule module_declaration{"module declaration"};

BOOST_SPIRIT_DECLARE(SeriesRule, EnclosedClauseRule, DeclarationRule, DeclarerRule, UnitRule, FormatTextRule)
BOOST_SPIRIT_DECLARE(AccessClauseRule, FormalHoleRule, ModuleDeclarationRule)

inline constexpr auto an_enclosed_clause = expect(enclosed_clause, clause_syntax, "an enclosed clause");
inline constexpr auto a_declarer = expect(declarer, declarer_syntax, "a declarer");
inline constexpr auto a_unit = expect(unit, unit_syntax, "a unit");
inline constexpr auto comma = token(Symbol::and_also);

// Brackets are matched before any rule runs, so the next closer is the right one.
constexpr auto closer(Rule const& rule, char const* wanted) {
  return expect(token(such_that<is_closer>), rule, wanted);
}

// RR 1.3.3.c
template <class Item>
constexpr auto list_of(Item const& item) {
  return item >> *(comma >> item);
}

}  // namespace elab::algol68::syntax
