// RR 10.3.4: the grammar of format-texts, as rows of items that pictures.cpp then groups.
#include "grammar/algol68/pictures.hpp"
#include "grammar/algol68/rules.hpp"

namespace elab::algol68::syntax {
namespace {

using enum Symbol;
using Collections = std::vector<WrittenCollection>;

template <char letter>
bool is_letter(Iterator at) {
  return is(*at, format_mark) && at->text.front() == letter;
}
template <char letter>
bool is_letter_before_pack(Iterator at) {
  return is_letter<letter>(at) && is(at[1], open);
}
bool is_numeral(Iterator at) { return at->denotation.kind == ast::Denotation::Kind::integral; }

void take_numeral(FormatItem& item, Iterator at) { item.replicator = ast::Unit{at->denotation, at->span}; }
void take_mark(FormatItem& item, Iterator at) { item.mark = at->text.front(); }
void take_literal(FormatItem& item, Iterator at) {
  item.mark = FormatItem::literal;
  item.text = at->denotation.text;
}
void make_text(ast::FormatText& text, Collections& list, ParseState& state) { text = make_format_text(list, state); }
void begin_item(FormatItem& item, Iterator at) { item.first = at; }
void add_part(FormatItem& item, FormatItem& part) {
  item.collections.resize(1);
  item.collections.front().items.push_back(std::move(part));
}
bool follows_c_flag(Iterator at) {
  return std::string_view("%-+.").find(at[-1].text.front()) != std::string_view::npos;
}
bool is_general(Iterator at) { return is_letter_before_pack<'g'>(at) || is_letter_before_pack<'h'>(at); }

}  // namespace

constexpr x3::rule<struct FormatItemTag, FormatItem> format_item{"frame, alignment, literal or pack"};
constexpr x3::rule<struct CPartTag, FormatItem> c_part{"part of a % pattern"};
constexpr x3::rule<struct CollectionTag, WrittenCollection> collection{"collection"};
constexpr x3::rule<struct CollectionListTag, Collections> collection_list{"collection list"};

// RR 10.3.4.1.1.h
constexpr auto unsuppressible_replicator = token(is_numeral)[call<take_numeral>] |
                                           (token(is_letter<'n'>) >> an_enclosed_clause[into<&FormatItem::replicator>]);

// RR 10.3.4.8.1 to 10.3.4.10.1
constexpr auto collection_pack = token(open) >> nested(collection_list[into<&FormatItem::collections>]) >>
                                 closer(format_syntax, "',' or ')'");
constexpr auto choice_pattern = (token(is_letter<'c'>)[call<take_mark>] |
                                 token(is_letter_before_pack<'b'>)[call<take_mark>]) >>
                                expect(collection_pack, format_syntax, "'('");
constexpr auto format_pattern = token(is_letter<'f'>)[call<take_mark>] >> an_enclosed_clause[onto<&FormatItem::units>];
constexpr auto parameter_of_pattern = a_unit[onto<&FormatItem::units>];
constexpr auto general_pattern = token(is_general)[call<take_mark>] >> token(open) >> parameter_of_pattern >>
                                 *(comma >> parameter_of_pattern) >> closer(format_syntax, "')'");

// The feature c-patterns: each part is a mark after an optional replicator, and the first letter ends the pattern.
constexpr auto c_part_def = spanned(-unsuppressible_replicator >> expect(token(format_mark)[call<take_mark>],
                                                                         format_syntax, "the letter of a % pattern"));
constexpr auto c_pattern = token(is_letter<'%'>)[call<take_mark>] >> *(ahead(follows_c_flag) >> c_part[call<add_part>]);

// RR 10.3.4.1.1.a to l
constexpr auto format_item_def =
    spanned(ahead(one_of<format_mark, denotation, open>)[call<begin_item>] >> -unsuppressible_replicator >>
            -token(is_letter<'s'>)[set<&FormatItem::suppressed, true>] >>
            expect(token(such_that<is_string>)[call<take_literal>] | collection_pack | choice_pattern | format_pattern |
                       general_pattern | c_pattern | token(format_mark)[call<take_mark>],
                   format_syntax, "a marker, an alignment code, a string or '('"));
constexpr auto collection_def = spanned(*format_item[onto<&WrittenCollection::items>]);
constexpr auto collection_list_def = list_of(collection[call<add_item<WrittenCollection>>]);
constexpr auto format_text_def = token(open_formatter) >> collection_list[call<make_text>] >>
                                 closer(format_syntax, "',' or '$'");

BOOST_SPIRIT_DEFINE(c_part, format_item, collection, collection_list, format_text)
BOOST_SPIRIT_INSTANTIATE(FormatTextRule, Iterator, Context)

}  // namespace elab::algol68::syntax
