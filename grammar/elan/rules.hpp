// The combinators for Elan's tokens, and the rules that one family takes from another. Each rule is compiled once, in
// its family's file.
#pragma once

#include "grammar/elan/ast.hpp"
#include "grammar/elan/parse_state.hpp"
#include "grammar/recovery.hpp"

namespace elab::elan {

inline ast::Name as_node(Iterator read) { return {read->text, read->spelling, read->span}; }

}  // namespace elab::elan

namespace elab::elan::syntax {

using namespace combinators;

using Context = ContextOf<ParseState>;
using Tested = TokenTest<Token>;

constexpr Terminal<Token> token(Symbol symbol) { return Terminal<Token>(symbol); }
constexpr Tested token(Tested::Test test) { return {test, 1}; }
constexpr Tested ahead(Tested::Test test) { return {test, 0}; }

template <Symbol... symbols>
bool one_of(Iterator at) {
  return is(*at, symbols...);
}

template <class Item>
constexpr auto list_of(Item const& item) {
  return item >> *(token(Symbol::comma) >> item);
}

// After a fault in its subject, goes on at the end of the phrase.
inline Iterator resume(ParseState& /*state*/, SyntaxFault fault, Iterator first) {
  return after_faulty_phrase(first, fault);
}
constexpr auto recovering(auto const& subject) { return combinators::recovering_by<SyntaxFault, resume>(subject); }

inline constexpr Rule paragraph_syntax{"elan.paragraph-syntax", "paragraph"};
inline constexpr Rule expression_syntax{"elan.expression-syntax", "expression"};
inline constexpr Rule declarer_syntax{"elan.declarer-syntax", "type-declarer"};

using BodyRule = x3::rule<struct BodyTag, ast::Body>;
using ParagraphRule = x3::rule<struct ParagraphTag, ast::Paragraph>;
using ExpressionRule = x3::rule<struct ExpressionTag, ast::Unit>;
using ObjectDeclarationRule = x3::rule<struct ObjectDeclarationTag, ast::Unit>;
using SynonymDeclarationRule = x3::rule<struct SynonymDeclarationTag, ast::Unit>;
using TypeDeclarationRule = x3::rule<struct TypeDeclarationTag, ast::TypeDeclaration>;
using RoutineDeclarationRule = x3::rule<struct RoutineDeclarationTag, ast::RoutineDeclaration>;
using ProcedureDeclarerRule = x3::rule<struct ProcedureDeclarerTag, ast::Declarer>;
using LibraryHeadRule = x3::rule<struct LibraryHeadTag, ast::RoutineDeclaration>;

inline constexpr BodyRule procedure_body{"procedure-body"};
inline constexpr ParagraphRule paragraph{"paragraph"};
inline constexpr ExpressionRule expression{"expression"};
inline constexpr ObjectDeclarationRule object_declaration{"object-declaration"};
inline constexpr SynonymDeclarationRule synonym_declaration{"synonym-declaration"};
inline constexpr TypeDeclarationRule type_declaration{"type-declaration"};
inline constexpr RoutineDeclarationRule routine_declaration{"procedure- or operator-declaration"};
inline constexpr ProcedureDeclarerRule procedure_declarer{"declarer of a procedure"};
inline constexpr LibraryHeadRule library_head{"head of a library routine"};

BOOST_SPIRIT_DECLARE(BodyRule, ParagraphRule, ExpressionRule, ObjectDeclarationRule, SynonymDeclarationRule,
                     TypeDeclarationRule, RoutineDeclarationRule, ProcedureDeclarerRule, LibraryHeadRule)

inline constexpr auto an_expression = expect(expression, expression_syntax, "an expression");

}  // namespace elab::elan::syntax
