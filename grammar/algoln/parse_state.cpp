// Words a fault of syntax, and finds where parsing goes on after it.
#include "grammar/algoln/parse_state.hpp"

#include <fmt/core.h>

#include "support/text/characters.hpp"

namespace elab::algoln::syntax {
namespace {

using enum Symbol;

constexpr Rule syllables_parted{"algoln.syllables-side-by-side", "2.1"};

// ALGOL N 2.1
bool is_delimiter(Token const& token) { return !is(token, identifier, number, bits, string, code_body); }

std::string describe(Token const& token) {
  switch (token.symbol) {
    case end_of_text: return "the end of the text";
    case identifier: return fmt::format("the identifier '{}'", token.written);
    case number: return "a number";
    case bits: return "bits";
    case string: return "a string";
    case code_body: return "a code body";
    case mark: return fmt::format("the mark {}", token.written);
    default: return fmt::format("'{}'", token.written);
  }
}

bool is_reserved(Token const& token) { return !is(token, identifier, end_of_text) && is_letter(token.written.front()); }

// The likely cause of a fault at a token that is not the first.
std::string cause_of_fault(Iterator at, std::string_view wanted) {
  Iterator const named = is(*at, be) ? at - 1 : at;
  bool const names_something =
      is(*at, be) || (!is(*at, end_of_text) && is(at[1], be, colon)) || wanted == "a variable" || wanted == "a label";
  if (names_something && is_reserved(*named) && !is(*named, let, end))
    return fmt::format("'{}' is reserved, so it is not an identifier", named->written);
  if (is(*at, let) && is(at[-1], semicolon, colon)) return "the declarations of a block come before its expressions";
  if (is(*at, end) && is(at[-1], semicolon, colon, begin)) return "a block ends with an expression, such as 'dummy'";
  if (is(*at, mark) && wanted.starts_with("a primary")) return "a form call must be in parentheses here";
  if (begins_primary(at) && is(at[-1], identifier, number, bits, string, end))
    return "two operands need a mark between them, and a word mark that is not standard needs its quotes";
  return "";
}

}  // namespace

bool begins_primary(Iterator at) {
  return is(*at, identifier, number, bits, string, open, begin, code, go, dummy, effect, reference, real, bits_word,
            string_word, array, structure, procedure);
}

void ParseState::expected(Rule const& rule, std::string_view wanted, Iterator at) {
  found_fault_ = true;
  if (is(*at, faulty) || at == resumed_at_) throw SyntaxFault{at};
  std::vector<Note> notes;
  if (at->opener != nullptr && at->opener->is_unclosed && is(*at, close, bus, semicolon, end, end_of_text))
    notes.push_back({at->opener->span, fmt::format("this '{}' is never closed", at->opener->written)});
  if (std::string cause = at == first_ ? "" : cause_of_fault(at, wanted); !cause.empty())
    notes.push_back({{}, std::move(cause)});
  bool const lacks_delimiter = at != first_ && !is_delimiter(*at) && !is_delimiter(at[-1]);
  judgement_.illegal(lacks_delimiter ? syllables_parted : rule, at->span,
                     fmt::format("expected {}, but found {}", wanted, describe(*at)), std::move(notes));
  throw SyntaxFault{at};
}

Iterator ParseState::end_of_phrase(SyntaxFault const& fault, Iterator /*first*/) {
  Iterator at = fault.at;
  for (int blocks = 0; !is(*at, end_of_text) && (blocks > 0 || !is(*at, semicolon, end)); ++at)
    blocks += is(*at, begin) ? 1 : is(*at, end) ? -1 : 0;
  resumed_at_ = at;
  return at;
}

}  // namespace elab::algoln::syntax
