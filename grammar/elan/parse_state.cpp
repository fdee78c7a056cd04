// Words a fault of syntax, and finds where parsing goes on after it.
#include "grammar/elan/parse_state.hpp"

#include <fmt/core.h>

namespace elab::elan::syntax {
namespace {

using enum Symbol;

std::string describe(Token const& token) {
  if (is(token, end_of_text)) return "the end of the text";
  if (is(token, text_denotation)) return "a text";
  return fmt::format("'{}'", token.spelling);
}

// What the writer may have meant. There is a token before `at`.
std::string hint_at(Iterator at) {
  if (at->is_stray) return fmt::format("nothing is open that this '{}' could belong to", at->spelling);
  if (is(at[-1], semicolon) && ends_paragraph(at)) return "a semicolon stands only between two units";
  if (is(at[-1], semicolon, period) && begins_closed_declaration(at))
    return "such a declaration belongs in the bottom-up-part, before the root; --relaxed takes it anywhere outside a "
           "routine";
  if (is(*at, colon) && is(at[-1], name)) return "a period must come before a refinement that is not the root";
  if (is(*at, colon) && is(at[-1], otherwise)) return "no colon follows OTHERWISE";
  if (is(*at, becomes) && is(at[-1], name)) return "an initialization is written with '::'";
  return "";
}

}  // namespace

void ParseState::expected(Rule const& rule, std::string_view wanted, Iterator at) {
  has_failed_ = true;
  Iterator const opener = at - at->to_opener;
  bool const is_unclosed = opener != at && opener->to_closer == 0;
  bool const blames_opener = is_unclosed && (is(*at, semicolon) || ends_paragraph(at)) && !is(at[-1], semicolon);
  bool const follows_fault = is(*at, faulty) || (at != first_ && is(at[-1], faulty));
  bool const is_new = reported_.insert(at).second && (!blames_opener || reported_.insert(opener).second);
  if (follows_fault || !is_new) throw SyntaxFault{at};

  std::string const message = fmt::format("expected {}, but found {}", wanted, describe(*at));
  std::string const unclosed = fmt::format("this '{}' is never closed", opener->spelling);
  if (blames_opener) {
    judgement_.illegal(rule, opener->span, unclosed, {{at->span, message}});
    throw SyntaxFault{at};
  }
  std::vector<Note> notes;
  if (std::string hint = at == first_ ? "" : hint_at(at); !hint.empty()) notes.push_back({{}, std::move(hint)});
  if (is_unclosed) notes.push_back({opener->span, unclosed});
  judgement_.illegal(rule, at->span, message, std::move(notes));
  throw SyntaxFault{at};
}

Iterator after_faulty_phrase(Iterator first, SyntaxFault fault) {
  while (first < fault.at) first = next(first);
  return end_of_unit(first);
}

}  // namespace elab::elan::syntax
