// Elan-1 symbols: the keywords.
#include "grammar/elan/keywords.hpp"

#include <algorithm>
#include <set>
#include <string_view>

namespace elab::elan {
namespace {

using enum Symbol;

struct Keyword {
  std::string_view word;
  Symbol symbol;
  std::string_view strict;   // if that is another spelling
  std::string_view feature;  // if it belongs to an extension
};

// clang-format off
constexpr Keyword keywords[] = {
    {"PROC", proc}, {"ENDPROC", endproc}, {"OP", op}, {"ENDOP", endop}, {"TYPE", type}, {"LET", let},
    {"INT", concrete_type}, {"REAL", concrete_type}, {"BOOL", concrete_type}, {"TEXT", concrete_type},
    {"ROW", row}, {"STRUCT", structure}, {"CONST", constant}, {"VAR", variable},
    {"TRUE", bool_denotation}, {"FALSE", bool_denotation},
    {"IF", bold_if}, {"THEN", then}, {"ELIF", elif}, {"ELSE", bold_else}, {"FI", fi}, {"ENDIF", fi, "FI"},
    {"SELECT", select}, {"OF", of}, {"CASE", bold_case}, {"OTHERWISE", otherwise}, {"ENDSELECT", endselect},
    {"FOR", bold_for}, {"FROM", from}, {"UPTO", upto}, {"DOWNTO", downto}, {"WHILE", bold_while}, {"UNTIL", until},
    {"REP", rep}, {"REPEAT", rep, "REP"}, {"ENDREP", endrep}, {"ENDREPEAT", endrep, "ENDREP"}, {"PER", endrep, "ENDREP"},
    {"LEAVE", leave}, {"WITH", with}, {"CONCR", concr},
    {"PACKET", packet, "", "packets"}, {"DEFINES", defines, "", "packets"}, {"ENDPACKET", endpacket, "", "packets"},
    {"USE", uses, "", "packet-files"}, {"USES", uses, "", "packet-files"}, {"NIL", nil, "", "nil"},
    {"USES_LIBRARY", uses_library, "", "linked-libraries"},
    {"EXTERNAL", external, "", "external-bodies"}, {"INTERNAL", external, "", "external-bodies"}};
// clang-format on

Keyword const* keyword(std::string_view word) {
  Keyword const* const found = std::ranges::find(keywords, word, &Keyword::word);
  return found != std::end(keywords) ? found : nullptr;
}

bool is_of_extension(Token const& token) {
  return is(token, packet, defines, endpacket, uses, uses_library, nil, external);
}

}  // namespace

void recognize_keyword(Tokens& tokens) {
  if (tokens.size() > 1) {
    Token& before = tokens[tokens.size() - 2];
    if (is(before, bold_name) && before.text == "END" && keyword("END" + tokens.back().text) != nullptr) {
      before.text += tokens.back().text;
      before.span = before.span.through(tokens.back().span);
      tokens.pop_back();
    }
  }
  Token& word = tokens.back();
  if (Keyword const* const found = keyword(word.text)) {
    word.symbol = found->symbol;
    word.spelling = found->strict.empty() ? found->word : found->strict;
  }
}

void release_defined_words(Tokens& tokens, Profile const& profile) {
  std::set<std::string> defined;
  for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
    if (!is_of_extension(tokens[i]) || profile.has(keyword(tokens[i].text)->feature)) continue;
    if (is(tokens[i - 1], op) || (is(tokens[i - 1], type, let, comma) && tokens[i + 1].spelling == "="))
      defined.insert(tokens[i].text);
  }
  for (Token& token : tokens)
    if (is_of_extension(token) && defined.contains(token.text)) token.symbol = bold_name;
}

}  // namespace elab::elan
