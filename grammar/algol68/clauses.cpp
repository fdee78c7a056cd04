// RR 3: the grammar of series and of closed, collateral, choice and loop clauses.
#include "grammar/algol68/rules.hpp"
#include "grammar/recovery.hpp"

namespace elab::algol68::syntax {
namespace {

using enum Symbol;
using ast::CasePart;
using ast::ChoiceClause;
using ast::Chooser;
using ast::ClosedClause;
using ast::CollateralClause;
using ast::LoopClause;
using ast::Phrase;
using ast::Series;
constexpr ast::Style bold = ast::Style::bold;

bool begins_label_definition(Iterator at) { return is(*at, tag) && is(at[1], colon); }
bool is_trailing_semicolon(Iterator at) { return is(*at, go_on) && (ends_series(at + 1) || is(at[1], completion)); }
bool begins_brief_choice(Iterator at) { return is(*at, open) && at->has_bar; }
bool begins_collateral_clause(Iterator at) {
  return is(*at, parallel) || (is(*at, open, begin) && (at->to_closer == 1 || begins_joined_portrait_pack(at)));
}

void complete(Series& read, Iterator /*exit*/) {
  if (!read.phrases.empty()) read.phrases.back().completer = true;
}
void add_case_part(Chooser& chooser, CasePart& part) {
  if (std::holds_alternative<Series>(chooser.in_part)) chooser.in_part = std::vector<CasePart>{};
  std::get<std::vector<CasePart>>(chooser.in_part).push_back(std::move(part));
}

bool anywhere(Iterator /*at*/) { return true; }
void end_phrase(Series& /*read*/, Iterator at, ParseState& state) { state.expect_end_of_phrase(clause_syntax, at); }

}  // namespace

constexpr x3::rule<struct PhraseTag, Phrase> phrase{"phrase"};
constexpr x3::rule<struct ClosedTag, ClosedClause> closed_clause{"closed clause"};
constexpr x3::rule<struct CollateralTag, CollateralClause> collateral_clause{"collateral clause"};
constexpr x3::rule<struct ChoiceTag, ChoiceClause> choice_clause{"CHOICE clause"};
constexpr x3::rule<struct BooleanChooserTag, Chooser> boolean_chooser{"chooser choice using boolean bold clause"};
constexpr x3::rule<struct CaseChooserTag, Chooser> case_chooser{"chooser CASE bold clause"};
constexpr x3::rule<struct BriefChooserTag, Chooser> brief_chooser{"chooser CHOICE brief clause"};
constexpr x3::rule<struct CasePartTag, CasePart> case_part{"case part"};
constexpr x3::rule<struct LoopTag, LoopClause> loop_clause{"loop clause"};

// RR 3.2.1.b, c
constexpr auto phrase_body = (ahead(begins_declaration) >> declaration[as_form]) | unit[as_form];
constexpr auto label_definition = token(begins_label_definition)[onto<&Phrase::labels>] >> token(colon);
constexpr auto phrase_def =
    spanned((label_definition >> *label_definition >> expect(phrase_body, clause_syntax, "a unit after the label")) |
            phrase_body);
constexpr auto next_phrase = recovering_by<SyntaxFault, &ParseState::recover>(
    expect(phrase, clause_syntax, "a unit or a declaration")[onto<&Series::phrases>] >>
    ahead(anywhere)[call<end_phrase>]);
constexpr auto series_def =
    spanned(next_phrase >> *(token(is_trailing_semicolon)[Extension{"trailing-semicolon"}] |
                             ((token(go_on) | token(completion)[call<complete>]) >> next_phrase)));

// RR 3.1.1.a
constexpr auto closed_clause_def = (token(open) | token(begin)[set<&ClosedClause::style, bold>]) >>
                                   series[into<&ClosedClause::series>] >>
                                   closer(clause_syntax, "';' or the end of the closed clause");

// RR 3.3.1
constexpr auto joined_portrait = a_unit[onto<&CollateralClause::units>] >> expect(comma, clause_syntax, "','") >>
                                 list_of(a_unit[onto<&CollateralClause::units>]);
constexpr auto begin_pack = token(open) | token(begin)[set<&CollateralClause::style, bold>];
constexpr auto collateral_clause_def = ((token(parallel)[set<&CollateralClause::parallel, true>] >>
                                         expect(begin_pack, clause_syntax, "'(' or 'BEGIN'") >> joined_portrait) |
                                        (begin_pack >> (ahead(one_of<close, end>) | joined_portrait))) >>
                                       closer(clause_syntax, "',' or the end of the collateral clause");

// RR 3.4.1.i to k
constexpr auto specification = token(begins_specification) >> a_declarer[into<&CasePart::declarer>] >>
                               -token(tag)[into<&CasePart::identifier>] >> closer(clause_syntax, "')'") >> token(colon);
constexpr auto case_part_def = -specification >> a_unit[into<&CasePart::unit>];

// RR 3.4.1.b to h
constexpr auto enquiry_clause = series[into<&Chooser::enquiry>];
constexpr auto serial_in_part = series[into<&Chooser::in_part>];
constexpr auto case_in_part = list_of(case_part[call<add_case_part>]);
constexpr auto boolean_chooser_def = enquiry_clause >>
                                     expect(token(then), clause_syntax, "';' or 'THEN'") >> serial_in_part;
constexpr auto case_chooser_def = enquiry_clause >> expect(token(in), clause_syntax, "';' or 'IN'") >> case_in_part;
constexpr auto brief_chooser_def = enquiry_clause >>
                                   ((token(begins_brief_case_parts) >> case_in_part) |
                                    (expect(token(bar), clause_syntax, "';' or '|'") >> serial_in_part));

// RR 3.4.1.a, l and 9.1.1.a, e
template <class ChooserRule>
constexpr auto choosers(ChooserRule const& chooser, Symbol again, Symbol otherwise, char const* wanted) {
  auto const one = chooser[onto<&ChoiceClause::choosers>];
  return one >> *(token(again) >> one) >> -(token(otherwise) >> series[into<&ChoiceClause::out_part>]) >>
         closer(clause_syntax, wanted);
}
constexpr auto choice_clause_def =
    (token(begins_brief_choice) >> choosers(brief_chooser, bar_colon, bar, "the next part of the clause, or ')'")) |
    (token(bold_if)[set<&ChoiceClause::style, bold>] >>
     choosers(boolean_chooser, else_if, bold_else, "';', the next part of the clause, or 'FI'")) |
    (token(bold_case)[set<&ChoiceClause::style, bold>] >>
     choosers(case_chooser, ouse, out, "the next part of the clause, or 'ESAC'"));

// RR 3.5.1
constexpr auto for_part = token(loop_for) >>
                          expect(token(tag), clause_syntax, "an identifier")[into<&LoopClause::identifier>];
constexpr auto to_token = token(to) | token(downto)[Extension{"downto"}][set<&LoopClause::downto, true>];
constexpr auto intervals = -(token(from) >> a_unit[into<&LoopClause::from>]) >>
                           -(token(by) >> a_unit[into<&LoopClause::by>]) >>
                           -(to_token >> a_unit[into<&LoopClause::to>]);
constexpr auto while_part = token(loop_while) >> series[into<&LoopClause::while_part>];
constexpr auto until_part = token(until)[Extension{"until"}] >> series[into<&LoopClause::until_part>];
constexpr auto do_part = expect(token(loop_do), clause_syntax, "'DO'") >>
                         (ahead(one_of<until>) | series[into<&LoopClause::do_part>]) >> -until_part >>
                         closer(clause_syntax, "';' or 'OD'");
constexpr auto loop_clause_def = ahead(one_of<loop_for, from, by, to, downto, loop_while, loop_do>) >> -for_part >>
                                 intervals >> -while_part >> do_part;

constexpr auto enclosed_clause_def =
    spanned(choice_clause[as_form] | (ahead(begins_collateral_clause) >> collateral_clause[as_form]) |
            closed_clause[as_form] | loop_clause[as_form] | access_clause[as_form]);

BOOST_SPIRIT_DEFINE(phrase, series, closed_clause, collateral_clause, case_part, boolean_chooser, case_chooser,
                    brief_chooser, choice_clause, loop_clause, enclosed_clause)
BOOST_SPIRIT_INSTANTIATE(SeriesRule, Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(EnclosedClauseRule, Iterator, Context)

}  // namespace elab::algol68::syntax
