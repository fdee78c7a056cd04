// RR 5: the grammar of units, from primaries and formulas to assignations and routine-texts.
#include "grammar/algol68/rules.hpp"

namespace elab::algol68::syntax {
namespace {

using enum Symbol;
using ast::Application;
using ast::Parameters;
using ast::RoutineText;
using ast::Trimscript;
using ast::Unit;

bool begins_selection(Iterator at) { return is(*at, tag) && is(at[1], of); }
// RR 9.4.1.c, f: "~" is the tilde-symbol only before an operand.
bool is_skip_token(Iterator at) {
  return is(*at, skip) || (is(*at, monad) && at->text == "~" && !begins_operand(at + 1));
}

// Takes out what has been read, to be the first part of a construct that begins where it does.
Unit first_part(Unit& read) { return {std::exchange(read.form, {}), read.span}; }

// As `rule[whole]`, but the rule reads straight into the unit, which spares a move at each of the levels of RR 5.1.
// The rule must leave the unit as it was if it fails.
template <class Subject>
struct Itself : x3::unary_parser<Subject, Itself<Subject>> {
  using attribute_type = x3::unused_type;
  static bool const has_attribute = false;
  using x3::unary_parser<Subject, Itself>::unary_parser;

  template <class AnyContext, class Attribute>
  bool parse(Iterator& at, Iterator last, AnyContext const& context, Unit& read, Attribute& /*attribute*/) const {
    return this->subject.parse(at, last, context, read, read);
  }
};
template <class Subject>
constexpr Itself<Subject> itself(Subject const& rule) {
  return {rule};
}

void assign(Unit& left, Unit& source) { left.form = ast::Assignation{first_part(left), std::move(source)}; }
template <bool negated>
void relate(Unit& left, Unit& right) {
  left.form = ast::IdentityRelation{first_part(left), negated, std::move(right)};
}
template <bool conjunction>
void condition(Unit& left, Unit& right) {
  Span const span = left.span.through(right.span);
  left = {ast::ConditionalFunction{first_part(left), conjunction, std::move(right)}, span};
}
// ga68 has only ANDTH and OREL, and does not chain them.
void note_conditional_function(Unit& left, Iterator at, ParseState& state) {
  bool const is_gnu = state.allows("andth-orel") && (at->text == "ANDTH" || at->text == "OREL") &&
                      !std::holds_alternative<ast::ConditionalFunction>(left.form);
  state.uses_extension(is_gnu ? "andth-orel" : "conditional-functions", at);
}
void apply_to(Unit& primary, Application& application) {
  application.primary = first_part(primary);
  primary.form = std::move(application);
}
void end_at(Unit& read, Iterator last) { read.span = read.span.through(last->span); }
void deepen(Unit& /*read*/, Iterator at, ParseState& state) { state.deepen(at); }

// An operand that is itself a dyadic formula is always enclosed, so only the first operator finds none here.
void add_operator(Unit& read, Iterator at) {
  if (!std::holds_alternative<ast::DyadicFormulas>(read.form)) {
    ast::DyadicFormulas formulas;
    formulas.operands.push_back(first_part(read));
    read.form = std::move(formulas);
  }
  std::get<ast::DyadicFormulas>(read.form).operators.push_back(as_node(at));
}
void add_operand(Unit& read, Unit& right) {
  std::get<ast::DyadicFormulas>(read.form).operands.push_back(std::move(right));
}

void identify(Unit& read, Iterator at) { read.form = ast::Identifier{at->text}; }
void denote(Unit& read, Iterator at) { read.form = at->denotation; }
void make_nihil(Unit& read, Iterator /*nil*/) { read.form = ast::Nihil{}; }
void jump_to(Unit& read, Iterator at) { read.form = ast::Jump{as_node(at)}; }
void make_assertion(Unit& read, Unit& clause) { read.form = ast::Assertion{std::move(clause)}; }

}  // namespace

constexpr x3::rule<struct TertiaryTag, Unit> tertiary{"TERTIARY"};
constexpr x3::rule<struct OperandTag, Unit> operand{"MONADIC operand"};
constexpr x3::rule<struct SecondaryTag, Unit> secondary{"SECONDARY"};
constexpr x3::rule<struct PrimaryTag, Unit> primary{"PRIMARY"};
constexpr x3::rule<struct GeneratorTag, ast::Generator> generator{"LEAP generator"};
constexpr x3::rule<struct SelectionTag, ast::Selection> selection{"selection"};
constexpr x3::rule<struct TrimscriptTag, Trimscript> trimscript{"trimscript"};
constexpr x3::rule<struct IndexerTag, Application> indexer{"indexer"};
constexpr x3::rule<struct DeclarativeTag, Parameters> declarative{"declarative"};
constexpr x3::rule<struct RoutineTextTag, RoutineText> routine_text{"routine text"};
constexpr x3::rule<struct MonadicFormulaTag, ast::MonadicFormula> monadic_formula{"MONADIC formula"};
constexpr x3::rule<struct CastTag, ast::Cast> cast{"cast"};

// RR 5.5.1.1.a
constexpr auto cast_def =
    ahead(begins_cast) >> declarer[into<&ast::Cast::declarer>] >>
    expect(enclosed_clause, unit_syntax,
           "an identifier, ':' or an enclosed clause after the declarer")[into<&ast::Cast::clause>];

// RR 5.1.D and 8.0.1.a, less slices and calls, which begin with a PRIMARY.
constexpr auto primary_def = spanned(token(tag)[call<identify>] | token(denotation)[call<denote>] |
                                     token(pseudo_comment)[call<take_pseudo_comment<Unit>>] | format_text[as_form] |
                                     cast[as_form] | itself(enclosed_clause));

// RR 5.3.2.1 and 5.4.3.1
constexpr auto revised_lower_bound = token(at) >> a_unit[into<&Trimscript::at>];
constexpr auto rest_of_trimmer =
    token(colon)[set<&Trimscript::up_to, true>] >> -unit[into<&Trimscript::upper>] >> -revised_lower_bound;
constexpr auto trimscript_def = spanned(revised_lower_bound | (-unit[into<&Trimscript::lower>] >> -rest_of_trimmer));
constexpr auto indexer_def = (token(open) | token(sub)[set<&Application::square, true>]) >>
                             list_of(trimscript[onto<&Application::trimscripts>]);
constexpr auto slice_or_call = ahead(one_of<open, sub>)[call<deepen>] >> indexer[call<apply_to>] >>
                               closer(unit_syntax, "',' or the closing bracket")[call<end_at>];

// RR 5.2.3.1.a, 5.3.1.1.a and 5.1.C
constexpr auto generator_def = (token(local) | token(heap)[set<&ast::Generator::leap, ast::Leap::heap>]) >>
                               a_declarer[into<&ast::Generator::declarer>];
constexpr auto selection_def = token(begins_selection)[into<&ast::Selection::selector>] >> token(of) >>
                               nested(expect(secondary, unit_syntax, "a secondary")[into<&ast::Selection::secondary>]);
constexpr auto secondary_def = spanned(generator[as_form] | selection[as_form] | (itself(primary) >> *slice_or_call));

// RR 5.4.2.1, 5.2.4.1.a and 5.1.B
constexpr auto an_operand = expect(operand, unit_syntax, "an operand");
constexpr auto monadic_formula_def = token(one_of<monad, bold_operator>)[into<&ast::MonadicFormula::op>] >>
                                     nested(an_operand[into<&ast::MonadicFormula::operand>]);
constexpr auto operand_def = spanned(monadic_formula[as_form] | itself(secondary));
constexpr auto dyadic_operator = token(one_of<monad, nomad, bold_operator>);
constexpr auto tertiary_def =
    spanned(token(nil)[call<make_nihil>] |
            (itself(operand) >> *(dyadic_operator[call<add_operator>] >> nested(an_operand[call<add_operand>]))));

// RR 5.4.1.1
constexpr auto parameter = expect(token(tag), unit_syntax, "a parameter's identifier")[onto<&Parameters::identifiers>];
constexpr auto declarative_def = a_declarer[into<&Parameters::declarer>] >> parameter >>
                                 *(token(comma_then<tag>) >> parameter);
constexpr auto routine_text_def = ahead(begins_routine_text) >>
                                  -(token(begins_declarative_pack) >>
                                    list_of(declarative[onto<&RoutineText::declarative>]) >>
                                    closer(unit_syntax, "',' or ')'")) >>
                                  a_declarer[into<&RoutineText::yield>] >>
                                  token(colon) >> a_unit[into<&RoutineText::unit>];

// RR 5.2.1.1.a, 5.2.2.1, 5.4.4.1, 5.5.2.1.a, 3.2.1.d and 5.1.A
constexpr auto a_tertiary = expect(tertiary, unit_syntax, "a tertiary");
constexpr auto assignation = token(becomes) >> a_unit[call<assign>];
constexpr auto identity_relation =
    (token(Symbol::is_same) >> a_tertiary[call<relate<false>>]) | (token(is_not) >> a_tertiary[call<relate<true>>]);
constexpr auto jump = token(go_to) >> expect(token(tag), unit_syntax, "a label")[call<jump_to>];
constexpr auto conditional_function = ahead(one_of<and_then, or_else>)[call<note_conditional_function>][call<deepen>] >>
                                      ((token(and_then) >> a_tertiary[call<condition<true>>]) |
                                       (token(or_else) >> a_tertiary[call<condition<false>>]));
constexpr auto assert_clause = token(assertion)[Extension{"assertions"}] >> an_enclosed_clause[call<make_assertion>];
constexpr auto unit_def =
    spanned(nested(token(is_skip_token) | jump | assert_clause | formal_hole[as_form] | routine_text[as_form] |
                   (itself(tertiary) >> (assignation | identity_relation | *conditional_function))));

BOOST_SPIRIT_DEFINE(cast, primary, trimscript, indexer, generator, selection, secondary, monadic_formula, operand,
                    tertiary, declarative, routine_text, unit)
BOOST_SPIRIT_INSTANTIATE(UnitRule, Iterator, Context)

}  // namespace elab::algol68::syntax
