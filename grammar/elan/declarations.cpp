// The diagrams of declarations and declarers.
#include "grammar/elan/rules.hpp"

namespace elab::elan::syntax {
namespace {

using enum Symbol;
using ast::Declarer;
using ast::Definition;
using ast::Group;
using ast::ObjectDeclaration;
using ast::RoutineDeclaration;
using ast::RoutineHead;
using Groups = std::vector<Group>;

constexpr Rule routine_syntax{"elan.routine-syntax", "procedure-declaration"};
constexpr Rule object_syntax{"elan.object-syntax", "object-declaration"};
constexpr Rule synonym_syntax{"elan.synonym-syntax", "synonym-declaration"};
constexpr Rule type_syntax{"elan.type-syntax", "type-declaration"};

bool is_equals(Iterator at) { return is(*at, operator_sign) && at->text == "="; }
bool comma_then_name(Iterator at) { return is(*at, comma) && is(at[1], name); }
bool ends_definition(Iterator at) { return !is(*at, becomes); }

void add_group(Groups& groups, Group& group) { groups.push_back(std::move(group)); }

bool is_denoter_or_name(ast::Unit const& unit) {
  if (auto const* const enclosed = std::get_if<ast::Paragraph>(&unit.form))
    return enclosed->units.size() == 1 && is_denoter_or_name(enclosed->units.front());
  return std::holds_alternative<ast::Denoter>(unit.form) || std::holds_alternative<ast::Name>(unit.form);
}

void stand_for(Definition& synonym, ast::Unit& value, ParseState& state) {
  if (!is_denoter_or_name(value)) {
    state.uses_extension("expression-synonyms", value.span);
  } else if (!std::holds_alternative<ast::Denoter>(value.form)) {
    state.uses_either("synonyms-of-synonyms", "expression-synonyms", value.span);
  }
  synonym.value = std::move(value);
}

bool is_internal(Iterator at) { return is(*at, external) && at->text == "INTERNAL"; }

void be_internal(Definition& definition, Iterator text) {
  definition.declarer = Declarer{text[-1].span.through(text->span), Declarer::Form::internal, as_node(text)};
}

}  // namespace

constexpr x3::rule<struct ProcedureTag, RoutineDeclaration> procedure_declaration{"procedure-declaration"};
constexpr x3::rule<struct ProcedureHeadTag, RoutineHead> procedure_head{"procedure-head"};
constexpr x3::rule<struct ProcedureTailTag, ast::Name> procedure_tail{"procedure-tail"};
constexpr x3::rule<struct OperatorTag, RoutineDeclaration> operator_declaration{"operator-declaration"};
constexpr x3::rule<struct OperatorHeadTag, RoutineHead> operator_head{"operator-head"};
constexpr x3::rule<struct OperatorBodyTag, ast::Body> operator_body{"operator-body"};
constexpr x3::rule<struct OperatorTailTag, ast::Name> operator_tail{"operator-tail"};
constexpr x3::rule<struct OperatorNameTag, ast::Name> operator_name{"operator-name"};
constexpr x3::rule<struct FormalPackTag, Groups> formal_parameters_pack{"formal-parameters-pack"};
constexpr x3::rule<struct VirtualPackTag, Groups> virtual_parameters_pack{"virtual-parameters-pack"};
constexpr x3::rule<struct FormalTag, Group> formal{"declarer of a parameter"};
constexpr x3::rule<struct ParametersTag, Group> parameter_group{"parameters with one declarer"};
constexpr x3::rule<struct SynonymTag, Definition> synonym{"one synonym"};
constexpr x3::rule<struct SynonymsTag, ast::SynonymDeclaration> synonyms{"synonyms"};
constexpr x3::rule<struct TypeDefinitionTag, Definition> type_definition{"one type"};
constexpr x3::rule<struct VariableTag, ObjectDeclaration> variable_declaration{"variable-declaration"};
constexpr x3::rule<struct ConstantTag, ObjectDeclaration> constant_declaration{"constant-declaration"};
constexpr x3::rule<struct ObjectTag, Definition> object{"one object"};
constexpr x3::rule<struct TypeDeclarerTag, Declarer> type_declarer{"type-declarer"};
constexpr x3::rule<struct CardinalityTag, ast::Name> cardinality{"cardinality"};
constexpr x3::rule<struct FieldsTag, Groups> fields{"fields"};
constexpr x3::rule<struct FieldGroupTag, Group> field_group{"fields with one declarer"};

constexpr auto a_declarer = expect(type_declarer, declarer_syntax, "a type-declarer");
constexpr auto names(Rule const& rule, char const* wanted) {
  return expect(token(name), rule, wanted)[onto<&Group::names>] >>
         *(token(comma_then_name) >> token(name)[onto<&Group::names>]);
}

// Elan-1 procedure-declaration
constexpr auto procedure_declaration_def = procedure_head[into<&RoutineDeclaration::head>] >>
                                           procedure_body[into<&RoutineDeclaration::body>] >>
                                           expect(procedure_tail, routine_syntax,
                                                  "';', a refinement or 'ENDPROC'")[into<&RoutineDeclaration::tail>];

// Elan-1 procedure-head
constexpr auto result = -type_declarer[into<&RoutineHead::result>];
constexpr auto procedure_head_def = ahead(begins_procedure) >> result >> token(proc) >>
                                    expect(token(name), routine_syntax,
                                           "the name of the procedure")[into<&RoutineHead::name>] >>
                                    -formal_parameters_pack[into<&RoutineHead::parameters>] >>
                                    expect(token(colon), routine_syntax, "':'");

// Elan-1 procedure-tail
constexpr auto procedure_tail_def = token(endproc) >> -token(name)[whole];

// Elan-1 formal-parameters-pack
constexpr auto formal_def = procedure_declarer[into<&Group::declarer>] |
                            (a_declarer[into<&Group::declarer>] >>
                             -(token(constant) | token(variable)[set<&Group::access, ast::Access::variable>]));
constexpr auto parameter_group_def = formal[whole] >> names(routine_syntax, "the name of a parameter");
constexpr auto formal_parameters_pack_def = token(open) >> list_of(parameter_group[call<add_group>]) >>
                                            expect(token(close), routine_syntax, "',' or ')'");

// Elan-1 virtual-parameters-pack
constexpr auto virtual_parameters_pack_def = token(open) >> list_of(formal[call<add_group>]) >>
                                             expect(token(close), routine_syntax, "',' or ')'");
constexpr auto procedure_declarer_def = ahead(begins_procedure) >>
                                        nested(spanned(-type_declarer[into<&Declarer::inner>] >>
                                                       token(proc)[set<&Declarer::form, Declarer::Form::procedure>] >>
                                                       -virtual_parameters_pack[into<&Declarer::groups>]));

// Elan-1 operator-declaration
constexpr auto operator_declaration_def = operator_head[into<&RoutineDeclaration::head>] >>
                                          operator_body[into<&RoutineDeclaration::body>] >>
                                          expect(operator_tail, routine_syntax,
                                                 "';', a refinement or 'ENDOP'")[into<&RoutineDeclaration::tail>];

// Elan-1 operator-head
constexpr auto operator_head_def = ahead(begins_operator) >> result >>
                                   token(op)[set<&RoutineHead::is_operator, true>] >>
                                   expect(operator_name, routine_syntax,
                                          "the name of the operator")[into<&RoutineHead::name>] >>
                                   expect(formal_parameters_pack, routine_syntax,
                                          "'('")[into<&RoutineHead::parameters>] >>
                                   expect(token(colon), routine_syntax, "':'");

// Elan-1 operator-body
constexpr auto operator_body_def = procedure_body[whole];

// Elan-1 operator-tail
constexpr auto operator_tail_def = token(endop) >> -operator_name[whole];

// Elan-1 operator-name
constexpr auto operator_name_def = token(one_of<bold_name, operator_sign>)[whole];

constexpr auto routine_declaration_def = procedure_declaration[whole] | operator_declaration[whole];
constexpr auto library_head_def =
    procedure_head[into<&RoutineDeclaration::head>] | operator_head[into<&RoutineDeclaration::head>];

// Elan-1 synonym-declaration
constexpr auto synonym_def =
    (token(name)[into<&Definition::name>] >> expect(token(is_equals), synonym_syntax, "'='") >>
     expect(expression, synonym_syntax, "a denotation")[call<stand_for>]) |
    (token(bold_name)[into<&Definition::name>] >> expect(token(is_equals), synonym_syntax, "'='") >>
     a_declarer[into<&Definition::declarer>]);
constexpr auto synonyms_def =
    list_of(expect(synonym, synonym_syntax, "a name or a bold name")[onto<&ast::SynonymDeclaration::definitions>]);
constexpr auto synonym_declaration_def = spanned(token(let) >> synonyms[as_form]);

// Elan-1 type-declaration
constexpr auto internal_type = token(is_internal)[Extension{"internal-types"}] >>
                               expect(token(text_denotation), type_syntax, "a text")[call<be_internal>];
constexpr auto type_definition_def = expect(token(bold_name), type_syntax,
                                            "a bold name that is no keyword")[into<&Definition::name>] >>
                                     expect(token(is_equals), type_syntax, "'='") >>
                                     (internal_type | a_declarer[into<&Definition::declarer>]);
constexpr auto type_declaration_def = token(type) >> list_of(type_definition[onto<&ast::TypeDeclaration::definitions>]);

// Elan-1 object-declaration
constexpr auto object_declaration_def = spanned(variable_declaration[as_form] | constant_declaration[as_form]);
constexpr auto object_def = expect(token(name), object_syntax, "the name of an object")[into<&Definition::name>] >>
                            ((token(initial) >> an_expression[into<&Definition::value>]) |
                             expect(ahead(ends_definition), object_syntax, "'::'"));
constexpr auto objects = list_of(object[onto<&ObjectDeclaration::definitions>]);

// Elan-1 variable-declaration
constexpr auto variable_declaration_def =
    ahead(begins_variable_declaration) >> a_declarer[into<&ObjectDeclaration::declarer>] >>
    token(variable)[set<&ObjectDeclaration::access, ast::Access::variable>] >> objects;

// Elan-1 constant-declaration. CONST may be left out. A missing initialization has a rule of its own in semantics/.
constexpr auto constant_declaration_def = ahead(begins_constant_declaration) >>
                                          a_declarer[into<&ObjectDeclaration::declarer>] >> -token(constant) >> objects;

// Elan-1 type-declarer
constexpr auto type_declarer_def = nested(spanned(
    token(one_of<bold_name, concrete_type>)[into<&Declarer::name>] |
    (token(row)[set<&Declarer::form, Declarer::Form::row>] >>
     expect(cardinality, declarer_syntax, "a number or the name of a synonym")[into<&Declarer::name>] >>
     a_declarer[into<&Declarer::inner>]) |
    (token(structure)[set<&Declarer::form, Declarer::Form::structure>] >> expect(token(open), declarer_syntax, "'('") >>
     fields[into<&Declarer::groups>] >> expect(token(close), declarer_syntax, "',' or ')'"))));

// Elan-1 cardinality
constexpr auto cardinality_def = token(one_of<number, name>)[whole];

// Elan-1 fields
constexpr auto field_group_def = a_declarer[into<&Group::declarer>] >> names(declarer_syntax, "the name of a field");
constexpr auto fields_def = list_of(field_group[call<add_group>]);

BOOST_SPIRIT_DEFINE(routine_declaration, library_head, procedure_declaration, procedure_head, procedure_tail,
                    operator_declaration, operator_head, operator_body, operator_tail, operator_name,
                    formal_parameters_pack, virtual_parameters_pack, formal, parameter_group, procedure_declarer,
                    synonym_declaration, synonyms, synonym, type_declaration, type_definition, object_declaration,
                    variable_declaration, constant_declaration, object, type_declarer, cardinality, fields, field_group)
BOOST_SPIRIT_INSTANTIATE(RoutineDeclarationRule, Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(LibraryHeadRule, Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(ProcedureDeclarerRule, Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(SynonymDeclarationRule, Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(TypeDeclarationRule, Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(ObjectDeclarationRule, Iterator, Context)

}  // namespace elab::elan::syntax
