// Puts the parser's faults of syntax into words, records them, and recovers from them.
#include "grammar/algol68/parse_state.hpp"

#include <fmt/core.h>

#include "grammar/algol68/ranges.hpp"
#include "grammar/algol68/representations.hpp"
#include "support/text/words.hpp"

namespace elab::algol68::syntax {
namespace {

std::vector<std::string> mode_indications_from(Iterator token) {
  std::vector<std::string> indications;
  for (; !is(*token, Symbol::end_of_text); ++token)
    if (is(*token, Symbol::mode_indication)) indications.push_back(token->text);
  for (auto const& [text, symbol] : reserved_words)
    if (symbol == Symbol::standard) indications.emplace_back(text);
  return indications;
}

}  // namespace

void ParseState::expected(Rule const& rule, std::string_view wanted, Iterator at) const {
  SyntaxFault fault{rule, at->span, fmt::format("expected {}, but found {}", wanted, describe(*at))};
  if (is(*at, Symbol::bold_operator)) {
    fault.notes.push_back({{},
                           fmt::format("'{}' is read as an operator: it is not declared as a mode here{}", at->text,
                                       did_you_mean(at->text, mode_indications_from(first_)))});
  }
  if (is(*at, Symbol::nomad) && at != first_ &&
      is(at[-1], Symbol::monad, Symbol::nomad, Symbol::becomes, Symbol::open)) {
    fault.notes.push_back({{}, "no monadic operator begins with <, >, /, = or * (9.4.2.1.K)"});
  }
  if (Iterator const opener = opener_around(at))
    fault.notes.push_back({opener->span, fmt::format("this '{}' is still open", opener->text)});
  throw fault;
}

Iterator ParseState::opener_around(Iterator at) const {
  for (Iterator opener = at; opener != first_;) {
    --opener;
    if (opener + opener->to_closer >= at) return opener;
  }
  return nullptr;
}

void ParseState::expect_end_of_phrase(Rule const& rule, Iterator at) const {
  if (is(*at, Symbol::go_on, Symbol::completion, Symbol::loop_do) || ends_series(at)) return;
  Iterator const opener = opener_around(at);
  if (opener == nullptr) expected(rule, "';' or the end of the text", at);
  bool const has_parts = opener->has_bar || is(*opener, Symbol::bold_if, Symbol::bold_case);
  expected(rule,
           fmt::format("';'{} or {}", has_parts ? ", the next part of the clause," : "",
                       describe(opener[opener->to_closer])),
           at);
}

void ParseState::note(SyntaxFault const& fault) {
  if (faults_.size() < most_syntax_faults && (faults_.empty() || fault.span.begin != resumed_at_.begin))
    faults_.push_back(fault);
}

Iterator ParseState::recover(SyntaxFault const& fault, Iterator phrase) {
  note(fault);
  if (in_prelude() || faults_.size() == most_syntax_faults) throw SyntaxFault(fault);
  Iterator const end = end_of_phrase(phrase);
  resumed_at_ = end->span;
  return end;
}

void ParseState::uses_extension(std::string_view feature, Iterator at) const {
  if (in_prelude()) throw SyntaxFault{{}, {}, fmt::format("the extension '{}' is used", feature)};
  judgement_->uses_extension(feature, at->span);
}

}  // namespace elab::algol68::syntax
