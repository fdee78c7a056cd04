// The grammar of the extensions "modules" and "formal-holes", which are GNU Algol 68's.
#include "grammar/algol68/rules.hpp"

namespace elab::algol68::syntax {
namespace {

using enum Symbol;
using ast::AccessClause;
using ast::FormalHole;
using ast::ModuleCall;
using ast::ModuleText;

void add_private_call(AccessClause& clause, Iterator at) { clause.revelation.push_back({as_node(at)}); }
void take_name(FormalHole& hole, Iterator at) { hole.name = at->denotation.text; }

}  // namespace

constexpr x3::rule<struct ModuleCallTag, ModuleCall> module_call{"module call"};
constexpr x3::rule<struct ModuleDefinitionTag, ModuleText> module_definition{"module definition"};

constexpr auto module_name = expect(token(module_indication), clause_syntax, "the name of a module");

// Only a module may pass on what it accesses.
constexpr auto module_call_def =
    -token(pub)[set<&ModuleCall::is_public, true>] >> module_name[into<&ModuleCall::module>];
constexpr auto revelation = token(bold_access) >> list_of(module_call[onto<&ModuleText::revelation>]);
constexpr auto module_definition_def = spanned(
    module_name[into<&ModuleText::indication>] >> expect(token(such_that<is_defined_as>), clause_syntax, "'='") >>
    -revelation >> expect(token(def), clause_syntax, "'DEF'") >> series[into<&ModuleText::prelude>] >>
    -(token(postlude) >> series[into<&ModuleText::postlude>]) >> closer(clause_syntax, "';' or 'FED'"));
constexpr auto module_declaration_def = token(bold_module)[Extension{"modules"}] >>
                                        list_of(module_definition[call<add_item<ModuleText>>]);

constexpr auto access_clause_def = token(bold_access)[Extension{"modules"}] >>
                                   list_of(module_name[call<add_private_call>]) >>
                                   nested(an_enclosed_clause[into<&AccessClause::clause>]);

constexpr auto formal_hole_def = token(bold_nest)[Extension{"formal-holes"}] >>
                                 -token(one_of<bold_operator, mode_indication>)[into<&FormalHole::language>] >>
                                 expect(token(such_that<is_string>), unit_syntax,
                                        "a string that names the hole")[call<take_name>];

BOOST_SPIRIT_DEFINE(module_call, module_definition, module_declaration, access_clause, formal_hole)
BOOST_SPIRIT_INSTANTIATE(ModuleDeclarationRule, Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(AccessClauseRule, Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(FormalHoleRule, Iterator, Context)

}  // namespace elab::algol68::syntax
