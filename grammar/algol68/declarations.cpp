// RR 4: the grammar of declarations and declarers.
#include "grammar/algol68/rules.hpp"

namespace elab::algol68::syntax {
namespace {

using enum Symbol;
using ast::Definition;
using ast::IdentityDeclaration;
using ast::ModeDefinition;
using ast::OperationDeclaration;
using ast::Portrayer;
using ast::PriorityDefinition;
using ast::ProcedureDeclarator;
using ast::Rower;
using ast::RowsDeclarator;
using ast::VariableDeclaration;

constexpr Rule reserved_word{"a68.reserved-word", "9.4.2.2.b"};
constexpr Rule routine_source{"a68.routine-source", "4.4.1.d"};

bool is_priority_digit(Iterator at) {
  ast::Denotation const& digit = at->denotation;
  return digit.kind == ast::Denotation::Kind::integral && digit.size == 0 && digit.text.size() == 1 &&
         digit.text != "0";
}

// In "OP +=(INT a)INT:" the lexer reads "+=" as one symbol, but its "=" is the is-defined-as-symbol.
bool ends_with_is_defined_as(Iterator at) {
  std::string_view const text = at->text;
  return is(*at, monad, nomad) && text.size() > 1 && text.ends_with('=') && !is_defined_as(at[1]) &&
         (!text.ends_with(":=") || text.ends_with("=:="));
}
void take_all_but_last_mark(ast::Indicator& defined, Iterator at, ParseState const& state) {
  // RR 9.4.2.1.F: the assigns-to-symbol is only ever the end of an operator.
  if (at->text == "=:=") state.uses_extension("assigns-to-operator", at);
  defined = as_node(at);
  defined.text.pop_back();
  if (!defined.span.is_nowhere()) --defined.span.end;
}

bool joins_definition(Iterator at) {
  return is(*at, and_also) && is(at[1], mode_indication, standard, bold_operator) && is_defined_as(at[2]);
}
bool joins_operator_definition(Iterator at) { return comma_then<monad, nomad>(at) || joins_definition(at); }

void define_standard(ModeDefinition& definition, Iterator at, ParseState const& state) {
  if (!state.in_prelude()) state.expected(reserved_word, "a bold word that is not reserved", at);
  definition.indication = as_node(at);
}
void take_priority(PriorityDefinition& definition, Iterator at) { definition.priority = at->text.front() - '0'; }
void take_upper_bound(Rower& rower, ast::Unit& bound) { rower.lower = std::exchange(rower.upper, std::move(bound)); }
void refer_to(ast::Declarer& read, ast::Declarer& referent) {
  read.form = ast::ReferenceDeclarator{std::move(referent)};
}
void make_flexible(ast::Declarer& read, ast::Declarer& rows) { read.form = ast::FlexibleDeclarator{std::move(rows)}; }

}  // namespace

constexpr x3::rule<struct PortrayerTag, Portrayer> portrayer{"portrayer"};
constexpr x3::rule<struct StructuredTag, ast::StructureDeclarator> structured_declarator{"structured with declarator"};
constexpr x3::rule<struct RowerTag, Rower> rower{"row rower"};
constexpr x3::rule<struct RowsTag, RowsDeclarator> rows_declarator{"ROWS of MODE declarator"};
constexpr x3::rule<struct PlanTag, ProcedureDeclarator> plan{"plan"};
constexpr x3::rule<struct UnionTag, ast::UnionDeclarator> union_declarator{"union of declarator"};
constexpr x3::rule<struct ModeDefinitionTag, ModeDefinition> mode_definition{"mode definition"};
constexpr x3::rule<struct ModeTag, ast::ModeDeclaration> mode_declaration{"mode declaration"};
constexpr x3::rule<struct DefiningOperatorTag, ast::Indicator> defining_operator{"defining operator"};
constexpr x3::rule<struct PriorityDefinitionTag, PriorityDefinition> priority_definition{"priority definition"};
constexpr x3::rule<struct PriorityTag, ast::PriorityDeclaration> priority_declaration{"priority declaration"};
constexpr x3::rule<struct IdentityDefinitionTag, Definition> identity_definition{"identity definition"};
constexpr x3::rule<struct IdentityTag, IdentityDeclaration> identity_declaration{"identity declaration"};
constexpr x3::rule<struct VariableDefinitionTag, Definition> variable_definition{"variable definition"};
constexpr x3::rule<struct VariableTag, VariableDeclaration> variable_declaration{"variable declaration"};
constexpr x3::rule<struct OperationPlanTag, ast::Declarer> operation_plan{"formal MODE plan"};
constexpr x3::rule<struct OperationDefinitionTag, Definition> operation_definition{"operation definition"};
constexpr x3::rule<struct OperationTag, OperationDeclaration> operation_declaration{"operation declaration"};

constexpr auto open_pack = expect(token(open), declarer_syntax, "'('");
constexpr auto close_pack = closer(declarer_syntax, "',' or ')'");

// RR 4.6.1.d to f
constexpr auto field_selector = expect(token(tag), declarer_syntax, "a field selector")[onto<&Portrayer::selectors>];
constexpr auto portrayer_def = a_declarer[into<&Portrayer::declarer>] >> field_selector >>
                               *(token(comma_then<tag>) >> field_selector);
constexpr auto structured_declarator_def =
    token(structure) >> open_pack >> list_of(portrayer[onto<&ast::StructureDeclarator::portrayers>]) >> close_pack;

// RR 4.6.1.h to l
constexpr auto rower_def =
    spanned(token(colon) | -(unit[into<&Rower::upper>] >> -(token(colon) >> a_unit[call<take_upper_bound>])));
constexpr auto rows_declarator_def = token(one_of<sub, open>) >> list_of(rower[onto<&RowsDeclarator::rowers>]) >>
                                     closer(declarer_syntax, "',' or the end of the bounds") >>
                                     a_declarer[into<&RowsDeclarator::element>];

// RR 4.6.1.p to u
constexpr auto plan_def =
    -(token(begins_parameter_pack) >> list_of(a_declarer[onto<&ProcedureDeclarator::parameters>]) >> close_pack) >>
    a_declarer[into<&ProcedureDeclarator::yield>];
constexpr auto union_declarator_def = token(union_of) >> open_pack >>
                                      list_of(a_declarer[onto<&ast::UnionDeclarator::members>]) >> close_pack;

// RR 4.6.1.a to c, g, o
constexpr auto declarer_def =
    spanned(token(one_of<mode_indication, standard>)[as_form] |
            token(pseudo_comment)[call<take_pseudo_comment<ast::Declarer>>] |
            nested((token(reference_to) >> a_declarer[call<refer_to>]) |
                   (token(flexible) >> a_declarer[call<make_flexible>]) | (token(procedure) >> plan[as_form]) |
                   rows_declarator[as_form] | structured_declarator[as_form] | union_declarator[as_form]));

constexpr auto is_defined_as_symbol = expect(token(such_that<is_defined_as>), declaration_syntax, "'='");
constexpr auto bold_tag = token(one_of<mode_indication, bold_operator>);

// RR 4.1.1.b
template <class DefinitionRule>
constexpr auto joined(DefinitionRule const& definition, Tested::Test joins) {
  return definition >> *(token(joins) >> definition);
}

// RR 4.2.1
constexpr auto mode_definition_def =
    expect(bold_tag[into<&ModeDefinition::indication>] | token(standard)[call<define_standard>], reserved_word,
           "a bold word that is not reserved") >>
    is_defined_as_symbol >> a_declarer[into<&ModeDefinition::declarer>];
constexpr auto mode_declaration_def = token(mode) >> joined(mode_definition[onto<&ast::ModeDeclaration::definitions>],
                                                            joins_definition);

// RR 4.3.1. A defining-operator is read with its is-defined-as-symbol.
constexpr auto defining_operator_def =
    token(ends_with_is_defined_as)[call<take_all_but_last_mark>] |
    (expect(token(one_of<monad, nomad, bold_operator, mode_indication>), reserved_word,
            "an operator symbol or a bold word that is not reserved")[whole] >>
     is_defined_as_symbol);
constexpr auto priority_definition_def = defining_operator[into<&PriorityDefinition::op>] >>
                                         expect(token(is_priority_digit), declaration_syntax,
                                                "a priority from 1 to 9")[call<take_priority>];
constexpr auto priority_declaration_def = token(priority) >>
                                          joined(priority_definition[onto<&ast::PriorityDeclaration::definitions>],
                                                 joins_operator_definition);

// RR 4.4.1
constexpr auto defining_identifier =
    expect(token(tag), declaration_syntax, "an identifier")[into<&Definition::indicator>];
constexpr auto source = a_unit[into<&Definition::source>];
constexpr auto identity_definition_def = defining_identifier >> is_defined_as_symbol >> source;
constexpr auto identity_declaration_def = ahead(begins_identity_declaration) >>
                                          (token(is_routine_declarer) |
                                           declarer[into<&IdentityDeclaration::declarer>]) >>
                                          joined(identity_definition[onto<&IdentityDeclaration::definitions>],
                                                 comma_then<tag>);
constexpr auto variable_definition_def = defining_identifier >> -(token(becomes) >> source);
constexpr auto variable_declaration_def =
    -(token(local) | token(heap)[set<&VariableDeclaration::leap, ast::Leap::heap>]) >>
    (token(is_routine_declarer) | declarer[into<&VariableDeclaration::declarer>]) >>
    joined(variable_definition[onto<&VariableDeclaration::definitions>], comma_then<tag>);

// RR 4.5.1
constexpr auto operation_plan_def = spanned(ahead(one_of<open>) >> plan[as_form]);
constexpr auto operation_definition_def = defining_operator[into<&Definition::indicator>] >> source;
constexpr auto operation_declaration_def = token(op) >> -operation_plan[into<&OperationDeclaration::plan>] >>
                                           joined(operation_definition[onto<&OperationDeclaration::definitions>],
                                                  joins_operator_definition);

namespace {

// RR 4.4.1.d, f: where MODINE is 'routine', each definition has a routine-text.
void require_routine_texts(Box<ast::Declarer> const& given, std::vector<Definition> const& definitions) {
  if (given) return;
  for (auto const& [indicator, text] : definitions) {
    if (text && std::holds_alternative<ast::RoutineText>(text->form)) continue;
    throw SyntaxFault{routine_source, text ? text->span : indicator.span,
                      "expected a routine text, since the mode of '" + indicator.text + "' is not written out"};
  }
}
template <class Common, auto given>
void join(ast::Declaration& read, Common& common) {
  require_routine_texts(common.*given, common.definitions);
  read.joined.emplace_back(std::move(common));
}
void publish_next(ast::Declaration& read, Iterator /*pub*/) { read.published.push_back(read.joined.size()); }

}  // namespace

// RR 4.1.1.a
constexpr auto declaration_def = list_of(
    -token(pub)[call<publish_next>] >>
    expect(mode_declaration[onto<&ast::Declaration::joined>] | priority_declaration[onto<&ast::Declaration::joined>] |
               operation_declaration[call<join<OperationDeclaration, &OperationDeclaration::plan>>] |
               identity_declaration[call<join<IdentityDeclaration, &IdentityDeclaration::declarer>>] |
               variable_declaration[call<join<VariableDeclaration, &VariableDeclaration::declarer>>],
           declaration_syntax, "a declaration"));

BOOST_SPIRIT_DEFINE(portrayer, structured_declarator, rower, rows_declarator, plan, union_declarator, declarer,
                    mode_definition, mode_declaration, defining_operator, priority_definition, priority_declaration,
                    identity_definition, identity_declaration, variable_definition, variable_declaration,
                    operation_plan, operation_definition, operation_declaration, declaration)
BOOST_SPIRIT_INSTANTIATE(DeclarerRule, Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(DeclarationRule, Iterator, Context)

}  // namespace elab::algol68::syntax
