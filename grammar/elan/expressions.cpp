// The diagrams of expressions and of composed units.
#include "grammar/elan/rules.hpp"

namespace elab::elan::syntax {
namespace {

using enum Symbol;
using ast::Branch;
using ast::Denoter;
using ast::Operand;
using ast::Repetition;
using ast::Unit;

constexpr Rule choice_syntax{"elan.choice-syntax", "choice"};
constexpr Rule repetition_syntax{"elan.repetition-syntax", "repetition"};

template <Denoter::Form form>
void denote(Denoter& denoter, Iterator read) {
  denoter = {form, read->text};
}

void be_nil(Unit& /*unit*/, Iterator read, ParseState& state) { state.uses_extension("nil", read); }

// The primary that has been read so far becomes a part of what follows it.
template <class Form>
void extend(Unit& primary, Form& follower) {
  Span const begin = primary.span;
  follower.primary = std::move(primary);
  primary = {begin, std::move(follower)};
}
void deepen(Unit& /*primary*/, Iterator at, ParseState& state) { state.deepen(at); }
void end_before(Unit& primary, Iterator at) { primary.span.end = at[-1].span.end; }

void add_operand(ast::Formula& formula, Operand& operand) { formula.operands.push_back(std::move(operand)); }

void be_expression(Unit& unit, ast::Formula& formula) {
  if (formula.operands.size() == 1 && formula.operands.front().monadic.empty()) {
    unit = std::move(formula.operands.front().primary);
  } else {
    unit.form = std::move(formula);
  }
}

template <class... Forms>
bool has_form(Unit const& unit) {
  return (std::holds_alternative<Forms>(unit.form) || ...);
}

void enclose(Unit& unit, ast::Paragraph& read, ParseState& state) {
  bool const is_expression =
      read.units.size() == 1 && !has_form<ast::ObjectDeclaration, ast::SynonymDeclaration>(read.units.front());
  if (!is_expression && !state.has_failed()) state.uses_extension("closed-clauses", read.span);
  unit.form = std::move(read);
}

bool is_closed(Iterator at) { return is(*at, open) && at->to_closer != 0; }

// An operator after a compact-primary would have the terminator for its operand, which no writer means.
void leave_with(ast::Terminator& terminator, Unit& result, ParseState& state) {
  if (!has_form<Denoter, ast::Nil, ast::Name, ast::ConditionalChoice, ast::NumericalChoice, ast::Display,
                ast::Paragraph>(result))
    state.uses_extension("expression-after-with", result.span);
  terminator.result = std::move(result);
}

bool begins_call(Iterator at) { return is(*at, name) && is(at[1], open); }
bool begins_wide_operand(Iterator at) { return is(*at, concr) || begins_abstractor(at) || begins_call(at); }
void be_wide(Unit& /*operand*/, Iterator at, ParseState& state) {
  if (begins_call(at)) return state.uses_extension("wide-operands", at);
  state.uses_either("nested-abstractors", "wide-operands", at->span);
}
bool is_monadic_operator(Iterator at) { return is(*at, operator_sign, bold_name) && !begins_abstractor(at); }
bool is_dyadic_operator(Iterator at) { return is(*at, becomes) || is_monadic_operator(at); }
bool begins_operand(Iterator at) { return !ends_paragraph(at); }

}  // namespace

constexpr x3::rule<struct FormulaTag, ast::Formula> formula{"operands and operators"};
constexpr x3::rule<struct FirstOperandTag, Operand> first_operand{"operand"};
constexpr x3::rule<struct NextOperandTag, Operand> next_operand{"operator and operand"};
constexpr x3::rule<struct PrimaryTag, Unit> primary{"primary"};
constexpr x3::rule<struct DenoterTag, Denoter> denoter{"denoter"};
constexpr x3::rule<struct CallTag, ast::Call> procedure_call{"procedure-call"};
constexpr x3::rule<struct ActualTag, Unit> actual_parameter{"actual-parameter"};
constexpr x3::rule<struct ProcedureNameTag, ast::ProcedureName> actual_procedure{"procedure as a parameter"};
constexpr x3::rule<struct SubscriptionTag, ast::Subscription> subscription{"subscription"};
constexpr x3::rule<struct SelectionTag, ast::Selection> selection{"selection"};
constexpr x3::rule<struct AbstractorTag, ast::Abstractor> abstractor{"abstractor"};
constexpr x3::rule<struct CompactTag, Unit> compact_primary{"compact-primary"};
constexpr x3::rule<struct WideTag, Unit> wide_operand{"operand that is not compact"};
constexpr x3::rule<struct ConcretizerTag, ast::Concretizer> concretizer{"concretizer"};
constexpr x3::rule<struct TerminatorTag, ast::Terminator> terminator{"terminator"};
constexpr x3::rule<struct DisplayTag, ast::Display> display{"display"};
constexpr x3::rule<struct ComposedTag, Unit> composed_unit{"composed-unit"};
constexpr x3::rule<struct ChoiceTag, Unit> choice{"choice"};
constexpr x3::rule<struct ConditionalTag, ast::ConditionalChoice> conditional_choice{"conditional-choice"};
constexpr x3::rule<struct NumericalTag, ast::NumericalChoice> numerical_choice{"numerical-choice"};
constexpr x3::rule<struct ThenTag, Branch> then_part{"condition and THEN part"};
constexpr x3::rule<struct CaseTag, Branch> case_part{"CASE part"};
constexpr x3::rule<struct ElseTag, Branch> last_part{"ELSE or OTHERWISE part"};
constexpr x3::rule<struct RepetitionTag, Repetition> repetition{"repetition"};

// Elan-1 expression
constexpr auto monadic_operator = token(is_monadic_operator)[onto<&Operand::monadic>];
constexpr auto a_primary = expect(primary, expression_syntax, "an operand")[into<&Operand::primary>];
constexpr auto first_operand_def =
    (monadic_operator >> *monadic_operator >> a_primary) | primary[into<&Operand::primary>];
constexpr auto next_operand_def = token(is_dyadic_operator)[into<&Operand::dyadic>] >> *monadic_operator >> a_primary;
constexpr auto formula_def = first_operand[call<add_operand>] >> *next_operand[call<add_operand>];
constexpr auto expression_def = spanned(formula[call<be_expression>]);

// Elan-1 denoter, bool-denotation
constexpr auto denoter_def = token(number)[call<denote<Denoter::Form::integer>>] |
                             token(real_denotation)[call<denote<Denoter::Form::real>>] |
                             token(bool_denotation)[call<denote<Denoter::Form::boolean>>] |
                             token(text_denotation)[call<denote<Denoter::Form::text>>];

// Elan-1 primary. A call, a subscription and a selection begin with a primary, so their rules read what follows it.
constexpr auto closing_parenthesis = expect(token(close), expression_syntax, "an operator or ')'");
constexpr auto enclosed = (token(is_closed) >> expect(ahead(begins_operand), expression_syntax, "an expression") >>
                           paragraph[call<enclose>] >> closing_parenthesis) |
                          (token(open) >> an_expression >> closing_parenthesis);
constexpr auto plain_primary = token(name)[as_form] | denoter[as_form] | token(nil)[call<be_nil>] | enclosed;
constexpr auto follower = ahead(one_of<open, sub, dot>)[call<deepen>] >>
                          (procedure_call[call<extend<ast::Call>>] | subscription[call<extend<ast::Subscription>>] |
                           selection[call<extend<ast::Selection>>]) >>
                          ahead([](Iterator /*at*/) { return true; })[call<end_before>];
constexpr auto primary_def = nested(
    spanned(plain_primary | abstractor[as_form] | concretizer[as_form] | terminator[as_form] | composed_unit[whole]) >>
    *follower);

// Elan-1 procedure-call
constexpr auto procedure_call_def = token(open) >> list_of(expect(actual_parameter, expression_syntax,
                                                                  "a parameter")[onto<&ast::Call::parameters>]) >>
                                    expect(token(close), expression_syntax, "an operator, ',' or ')'");

// Elan-1 actual-parameter
constexpr auto actual_procedure_def = procedure_declarer[into<&ast::ProcedureName::declarer>] >>
                                      expect(token(name), expression_syntax,
                                             "the name of a procedure")[into<&ast::ProcedureName::name>];
constexpr auto actual_parameter_def = spanned(actual_procedure[as_form]) | expression[whole];

// Elan-1 subscription
constexpr auto subscription_def = token(sub) >> an_expression[into<&ast::Subscription::subscript>] >>
                                  expect(token(bus), expression_syntax, "an operator or ']'");

// Elan-1 selection
constexpr auto selection_def = token(dot) >> token(name)[into<&ast::Selection::field>];

// Elan-1 compact-primary
constexpr auto compact_primary_def = spanned(plain_primary | choice[whole] | display[as_form]);
constexpr auto wide_operand_def = ahead(begins_wide_operand)[call<be_wide>] >>
                                  nested(spanned(abstractor[as_form] | concretizer[as_form] |
                                                 (spanned(token(name)[as_form]) >>
                                                  procedure_call[call<extend<ast::Call>>])));
template <auto operand>
constexpr auto an_operand = expect(wide_operand[into<operand>] | compact_primary[into<operand>], expression_syntax,
                                   "a denoter, a name, a choice, a display or '('");

// Elan-1 abstractor
constexpr auto abstractor_def = token(begins_abstractor)[into<&ast::Abstractor::type>] >>
                                token(colon) >> an_operand<&ast::Abstractor::operand>;

// Elan-1 concretizer
constexpr auto concretizer_def = token(concr) >> an_operand<&ast::Concretizer::operand>;

// Elan-1 terminator
constexpr auto terminator_def = token(leave) >>
                                expect(token(name), expression_syntax,
                                       "the name of a refinement or procedure")[into<&ast::Terminator::algorithm>] >>
                                -(token(with) >> an_expression[call<leave_with>]);

// Elan-1 display
constexpr auto display_def = token(sub) >> list_of(an_expression[onto<&ast::Display::elements>]) >>
                             expect(token(bus), expression_syntax, "an operator, ',' or ']'");

// Elan-1 composed-unit
constexpr auto composed_unit_def = choice[whole] | repetition[as_form] | display[as_form];

// Elan-1 choice
constexpr auto choice_def = conditional_choice[as_form] | numerical_choice[as_form];
constexpr auto last_part_def = paragraph[into<&Branch::paragraph>];

// Elan-1 conditional-choice
constexpr auto then_part_def = an_expression[into<&Branch::condition>] >>
                               expect(token(then), choice_syntax, "an operator or 'THEN'") >> last_part_def;
constexpr auto then_branch = then_part[onto<&ast::ConditionalChoice::branches>];
constexpr auto conditional_choice_def = token(bold_if) >> then_branch >> *(token(elif) >> then_branch) >>
                                        -(token(bold_else) >> last_part[onto<&ast::ConditionalChoice::branches>]) >>
                                        expect(token(fi), choice_syntax, "';' or 'FI'");

// Elan-1 numerical-choice
constexpr auto label = expect(token(one_of<number, name>), choice_syntax, "a number or the name of a synonym");
constexpr auto case_part_def = token(bold_case) >> list_of(label[onto<&Branch::labels>]) >>
                               expect(token(colon), choice_syntax, "',' or ':'") >> last_part_def;
constexpr auto case_branch = case_part[onto<&ast::NumericalChoice::branches>];
constexpr auto numerical_choice_def = token(select) >> an_expression[into<&ast::NumericalChoice::expression>] >>
                                      expect(token(of), choice_syntax, "an operator or 'OF'") >>
                                      expect(case_branch, choice_syntax, "'CASE'") >> *case_branch >>
                                      -(token(otherwise) >> last_part[onto<&ast::NumericalChoice::branches>]) >>
                                      expect(token(endselect), choice_syntax, "';' or 'ENDSELECT'");

// Elan-1 repetition
constexpr auto repetition_def =
    ahead(one_of<bold_for, from, upto, downto, bold_while, rep>) >>
    -(token(bold_for) >>
      expect(token(name), repetition_syntax, "the name of a variable")[into<&Repetition::variable>]) >>
    -(token(from) >> an_expression[into<&Repetition::from>]) >>
    -((token(upto) | token(downto)[set<&Repetition::is_downward, true>]) >> an_expression[into<&Repetition::limit>]) >>
    -(token(bold_while) >> an_expression[into<&Repetition::while_condition>]) >>
    expect(token(rep), repetition_syntax, "'REP'") >> paragraph[into<&Repetition::paragraph>] >>
    -(token(until) >> an_expression[into<&Repetition::until_condition>]) >>
    expect(token(endrep), repetition_syntax, "'ENDREP'");

BOOST_SPIRIT_DEFINE(expression, formula, first_operand, next_operand, primary, denoter, procedure_call,
                    actual_parameter, actual_procedure, subscription, selection, abstractor, compact_primary,
                    wide_operand, concretizer, terminator, display, composed_unit, choice, conditional_choice,
                    numerical_choice, then_part, case_part, last_part, repetition)
BOOST_SPIRIT_INSTANTIATE(ExpressionRule, Iterator, Context)

}  // namespace elab::elan::syntax
