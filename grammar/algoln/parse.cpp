// The phrases of ALGOL N. Section 2 shows the shape of most; the rest, and the layers, are the project's (E.1).
#include "grammar/algoln/parse.hpp"

#include "grammar/algoln/parse_state.hpp"
#include "grammar/recovery.hpp"

namespace elab::algoln {

ast::Syllable as_node(Iterator read) { return {read->text, read->span}; }

namespace syntax {
namespace {

using namespace combinators;
using namespace ast;
using enum Symbol;

constexpr Terminal<Token> token(Symbol symbol) { return Terminal<Token>(symbol); }

template <Symbol... symbols>
bool spells(Iterator at) {
  return (is(*at++, symbols) && ...);
}
// Looks at the next syllables, and reads none.
template <Symbol... symbols>
constexpr TokenTest<Token> ahead() {
  return {spells<symbols...>, 0};
}
constexpr TokenTest<Token> after_mark{[](Iterator at) { return is(at[-1], mark); }, 0};
constexpr TokenTest<Token> before_primary{begins_primary, 0};
constexpr TokenTest<Token> heading_with_donor{[](Iterator at) { return at->has_donor; }, 0};

constexpr auto wanted(Symbol symbol, char const* words, Rule const& rule = expression_syntax) {
  return expect(token(symbol), rule, words);
}

// After a fault in a declaration or an item, the next is read.
constexpr auto phrase(auto const& subject) { return recovering_by<SyntaxFault, &ParseState::end_of_phrase>(subject); }

void take_mark(Expression& read, Iterator at) { read.run.push_back({Mark{at->text}, at->span}); }
void take_variable(Element& read, Iterator at) { read.form = Variable{at->text}; }
void take_label(Element& read, Iterator at) { read.form = GoToStatement{as_node(at)}; }
void enclose(Element& read, Expression& inner) { read.form = ClosedExpression{std::move(inner)}; }
void begin_part(PlainNotation& read, Iterator /*before*/) { read.parts.emplace_back(); }
void take_part(PlainNotation& read, Expression& part) { read.parts.back() = std::move(part); }
void take_unbracketed(Element& read, Expression& inner) {
  Span const span = inner.span;
  bool const is_secondary = inner.run.size() == 1 && inner.run.front().mark() == nullptr;
  read = is_secondary ? std::move(inner.run.front()) : Element{ClosedExpression{std::move(inner), false}, span};
}
void require_mark(FormDeclaration& read, Iterator at, ParseState& state) {
  if (read.form.run.size() == 1 && read.form.run.front().mark() == nullptr)
    state.expected(block_syntax, "a mark, of which a form has at least one", at);
}

// Takes out what has been read, to be the first part of a secondary that begins where it does.
Element first_part(Element& read) { return {std::exchange(read.form, {}), read.span}; }
void subscript(Element& read, Expression& inner) { read.form = ArrayElement{first_part(read), std::move(inner)}; }
void select(Element& read, Iterator at) { read.form = StructureElement{first_part(read), as_node(at)}; }
void begin_call(Element& read, Iterator /*open*/) { read.form = ProcedureCall{first_part(read)}; }
void take_argument(Element& read, Expression& argument) {
  std::get<ProcedureCall>(read.form).arguments.push_back(std::move(argument));
}
void deepen(Element& /*read*/, Iterator at, ParseState& state) { state.deepen(at); }
void end_at(Element& read, Iterator last) { read.span = read.span.through(last->span); }

// `first` and `next` read the same, but only `next` must be there.
template <class First, class Next>
constexpr auto pack(First const& first, Next const& next, char const* if_empty) {
  return (first >> *(token(comma) >> next) >> wanted(close, "',' or ')'")) | wanted(close, if_empty);
}

}  // namespace

constexpr x3::rule<struct ExpressionTag, Expression> expression{"expression"};
constexpr x3::rule<struct SecondaryTag, Element> secondary{"secondary"};
constexpr x3::rule<struct PrimaryTag, Element> primary{"primary"};
constexpr x3::rule<struct UnbracketedTag, Element> unbracketed{"expression that is a part of a primary"};
constexpr x3::rule<struct FieldTag, Field> field{"field"};
constexpr x3::rule<struct CodeCallTag, CodeCall> code_call{"code call"};
constexpr x3::rule<struct PlainNotationTag, PlainNotation> plain_notation{"plain notation"};
constexpr x3::rule<struct ArrayModifierTag, std::vector<Expression>> array_modifier{"array modifier"};
constexpr x3::rule<struct ArrayNotationTag, ArrayNotation> array_notation{"array notation"};
constexpr x3::rule<struct ArrayEnumerationTag, ArrayEnumeration> array_enumeration{"array enumeration"};
constexpr x3::rule<struct StructureNotationTag, StructureNotation> structure_notation{"structure notation"};
constexpr x3::rule<struct ProcedureNotationTag, ProcedureNotation> procedure_notation{"procedure notation"};
constexpr x3::rule<struct ProcedureDonorTag, ProcedureDonor> procedure_donor{"procedure donor"};
constexpr x3::rule<struct PriorityTag, Priority> priority{"priority"};
constexpr x3::rule<struct VariableDeclarationTag, VariableDeclaration> variable_declaration{"variable declaration"};
constexpr x3::rule<struct FormDeclarationTag, FormDeclaration> form_declaration{"form declaration"};
constexpr x3::rule<struct MarkDeclarationTag, MarkDeclaration> mark_declaration{"mark declaration"};
constexpr x3::rule<struct DeclarationTag, Declaration> declaration{"declaration"};
constexpr x3::rule<struct ItemTag, Item> item{"item"};
constexpr x3::rule<struct BlockTag, Block> block{"block"};

constexpr auto an_expression = expect(expression, expression_syntax, "an expression");
constexpr auto a_typifier = expect(unbracketed, expression_syntax, "a typifier");
constexpr auto a_field = expect(field, expression_syntax, "a selector, as in 'x:'");

// ALGOL N 2.2.1: declarations.
constexpr auto variable_declaration_def = ahead<identifier, be>() >>
                                          token(identifier)[into<&VariableDeclaration::variable>] >>
                                          token(be) >> an_expression[into<&VariableDeclaration::expression>];
constexpr auto form_declaration_def =
    expression[into<&FormDeclaration::form>] >>
    wanted(represent, "'be' after a variable, 'operate' after a mark or 'represent' after a form",
           block_syntax)[call<require_mark>] >>
    an_expression[into<&FormDeclaration::expression>];
constexpr auto priority_def = (token(before) | token(after))[set<&Priority::is_present, true>] >>
                              -(token(all)[set<&Priority::is_for_all, true>] |
                                (token(mark)[onto<&Priority::marks>] >>
                                 *(token(comma) >> wanted(mark, "a mark", block_syntax)[onto<&Priority::marks>])));
constexpr auto mark_declaration_def = ahead<mark, operate>() >> token(mark)[into<&MarkDeclaration::mark>] >>
                                      token(operate) >>
                                      -(ahead<before>() >> priority[into<&MarkDeclaration::left>] >>
                                        wanted(left, "'left' after 'all' or a list of marks", block_syntax)) >>
                                      -(ahead<after>() >> priority[into<&MarkDeclaration::right>] >>
                                        wanted(right, "'right' after 'all' or a list of marks", block_syntax));
constexpr auto declaration_def =
    spanned(token(let) >> expect(variable_declaration[as_form] | mark_declaration[as_form] | form_declaration[as_form],
                                 block_syntax, "a variable, a mark or a form"));

// ALGOL N 2.2.1: blocks.
constexpr auto item_def =
    spanned(*(ahead<identifier, colon>() >> token(identifier)[onto<&Item::labels>] >> token(colon)) >>
            expect(expression, block_syntax, "an expression")[into<&Item::expression>]);
constexpr auto declaration_phrase =
    phrase(declaration[onto<&Block::declarations>] >> expect(ahead<semicolon>(), block_syntax, "';'"));
constexpr auto item_phrase =
    phrase(item[onto<&Block::items>] >> expect(ahead<semicolon>() | ahead<end>(), block_syntax, "';' or 'end'"));
constexpr auto block_def = token(begin) >> *(declaration_phrase >> -token(semicolon)) >> item_phrase >>
                           *(token(semicolon) >> item_phrase) >> wanted(end, "'end'", block_syntax);

// ALGOL N 2.5.4: code calls and notations.
constexpr auto field_def = token(identifier)[into<&Field::selector>] >>
                           wanted(colon, "':' to end the selector") >> an_expression[into<&Field::expression>];
template <auto member>
constexpr auto fields() {
  return wanted(open, "'('") >> pack(field[onto<member>], a_field[onto<member>], "a selector, as in 'x:', or ')'");
}
constexpr auto code_call_def = token(code) >> fields<&CodeCall::fields>() >> a_typifier[into<&CodeCall::typifier>] >>
                               wanted(by, "'by'") >> wanted(open, "'('") >>
                               wanted(code_body, "a code body, as in {sqrt}")[into<&CodeCall::body>] >>
                               wanted(close, "')'");
constexpr auto structure_notation_def = token(structure) >> fields<&StructureNotation::fields>();

template <Plain type>
constexpr auto of_type = set<&PlainNotation::type, type>;
template <Modifier modifier>
constexpr auto modifies = set<&PlainNotation::modifier, modifier>;
constexpr auto part = -expression[call<take_part>];
constexpr auto next_part = wanted(colon, "':', of which a real modifier has two")[call<begin_part>] >> part;
constexpr auto real_modifier = token(sub)[call<begin_part>][modifies<Modifier::grid>] >>
                               ((token(precision)[modifies<Modifier::precision>] >> part) |
                                (part >> next_part >> next_part)) >>
                               wanted(bus, "']'");
constexpr auto length_modifier = token(sub)[call<begin_part>] >>
                                 (token(exact)[modifies<Modifier::exact>] |
                                  wanted(varying, "'exact' or 'varying'")[modifies<Modifier::varying>]) >>
                                 part >> wanted(bus, "']'");
constexpr auto literal(Symbol symbol) { return token(symbol)[into<&PlainNotation::literal>]; }
constexpr auto plain_notation_def =
    literal(number)[of_type<Plain::real>] | literal(bits)[of_type<Plain::bits>] |
    literal(string)[of_type<Plain::string>] | token(effect) | token(reference)[of_type<Plain::reference>] |
    (token(real)[of_type<Plain::real>] >> -real_modifier >> -literal(number)) |
    (token(bits_word)[of_type<Plain::bits>] >> -length_modifier >> -literal(bits)) |
    (token(string_word)[of_type<Plain::string>] >> -length_modifier >> -literal(string));

constexpr auto bound = an_expression[([](auto const& c) { x3::_val(c).push_back(std::move(x3::_attr(c))); })];
constexpr auto array_modifier_def = token(sub) >> bound >> wanted(colon, "':' between the bounds") >> bound >>
                                    wanted(bus, "']'");
// The element is a primary, or else an expression that begins with a mark.
constexpr auto array_notation_def = token(array) >> -array_modifier[into<&ArrayNotation::bounds>] >>
                                    nested(primary[into<&ArrayNotation::element>] |
                                           expect(unbracketed, expression_syntax,
                                                  "an element")[into<&ArrayNotation::element>]);
constexpr auto enumerated = an_expression[onto<&ArrayEnumeration::elements>];
constexpr auto array_enumeration_def = ahead<array, open>() >> token(array) >> token(open) >> enumerated >>
                                       *(token(comma) >> enumerated) >> wanted(close, "',' or ')'");

// ALGOL N 2.2.2: procedure notations. The last typifier is any expression if a donor ends it, and else a primary.
constexpr auto typifiers = token(procedure) >> wanted(open, "'('") >>
                           pack(expression[onto<&ProcedureNotation::typifiers>],
                                an_expression[onto<&ProcedureNotation::typifiers>], "a typifier or ')'");
constexpr auto procedure_notation_def =
    (heading_with_donor >> typifiers >> a_typifier[into<&ProcedureNotation::result>] >>
     expect(procedure_donor, expression_syntax, "'by'")[into<&ProcedureNotation::donor>]) |
    (typifiers >>
     nested(expect(primary, expression_syntax, "a primary as the typifier")[into<&ProcedureNotation::result>]));
constexpr auto procedure_donor_def =
    spanned(token(by) >> wanted(open, "'('") >> wanted(open, "'(' and the donor's variables") >>
            pack(token(identifier)[onto<&ProcedureDonor::variables>],
                 wanted(identifier, "a variable")[onto<&ProcedureDonor::variables>], "a variable or ')'") >>
            an_expression[into<&ProcedureDonor::body>] >> wanted(close, "')'"));

constexpr auto primary_def = spanned(
    token(identifier)[call<take_variable>] | plain_notation[as_form] |
    (token(open) >> an_expression[call<enclose>] >> wanted(close, "')'")) | block[as_form] | token(dummy) |
    (token(go) >> wanted(to, "'to'") >> wanted(identifier, "a label")[call<take_label>]) | code_call[as_form] |
    structure_notation[as_form] | array_enumeration[as_form] | array_notation[as_form] | procedure_notation[as_form]);
constexpr auto unbracketed_def = expression[call<take_unbracketed>];

// ALGOL N 2.5.4: elements and procedure calls.
constexpr auto element_suffix = token(sub)[call<deepen>] >>
                                ((ahead<identifier, colon>() >> token(identifier)[call<select>] >> token(colon)) |
                                 an_expression[call<subscript>]) >>
                                wanted(bus, "']'")[call<end_at>];
constexpr auto call_suffix = token(open)[call<deepen>][call<begin_call>] >>
                             -(expression[call<take_argument>] >>
                               *(token(comma) >> an_expression[call<take_argument>])) >>
                             wanted(close, "',' or ')'")[call<end_at>];
constexpr auto secondary_def = before_primary >> nested(primary[whole] >> *(element_suffix | call_suffix));

// ALGOL N 2.3: a run has no two secondaries side by side.
constexpr auto a_mark = token(mark)[call<take_mark>];
constexpr auto operand = secondary[onto<&Expression::run>];
constexpr auto expression_def = spanned((a_mark | operand) >> *(a_mark | (after_mark >> operand)));

BOOST_SPIRIT_DEFINE(expression, secondary, primary, unbracketed, field, code_call, plain_notation, array_modifier,
                    array_notation, array_enumeration, structure_notation, procedure_notation, procedure_donor,
                    priority, variable_declaration, form_declaration, mark_declaration, declaration, item, block)

}  // namespace syntax

// ALGOL N 2.1: a program is one expression.
std::optional<ast::Expression> parse(Tokens const& tokens, Judgement& judgement) try {
  using namespace syntax;
  Iterator at = tokens.data();
  ParseState state(at, judgement);
  ast::Expression program;
  an_expression.parse(at, at + tokens.size(), combinators::ContextOf<ParseState>(state), combinators::x3::unused,
                      program);
  if (!is(*at, Symbol::end_of_text))
    state.expected(expression_syntax, "the end of the text, for a program is one expression", at);
  if (state.found_fault()) return std::nullopt;
  return program;
} catch (syntax::SyntaxFault const&) {
  return std::nullopt;
}

}  // namespace elab::algoln
