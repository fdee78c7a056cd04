// Finds the names of modules among the tokens, and judges where PUB stands.
#include "grammar/algol68/module_symbols.hpp"

#include "grammar/algol68/ranges.hpp"

namespace elab::algol68::syntax {
namespace {

using enum Symbol;

constexpr Rule misplaced_pub{"a68.misplaced-pub", "4.1.1"};

bool class_as_module(Token& token) {
  if (is(token, bold_word)) token.symbol = module_indication;
  return is(token, module_indication);
}

void class_revelation(Token* at) {
  do {
    at += is(at[1], pub) ? 2 : 1;
  } while (class_as_module(*at) && is(*++at, and_also));
}

}  // namespace

void class_module_indications(Tokens& tokens) {
  Token const* unclosed = nullptr;
  for (Token& token : tokens) {
    Token* const at = &token;
    if (is(token, bold_module)) class_as_module(at[1]);
    if (is(token, fed) && is(at[1], and_also)) class_as_module(at[2]);
    if (is(token, bold_access)) class_revelation(at);
    if (is(token, def, fed)) unclosed = is(token, def) ? at : nullptr;
  }
  if (unclosed != nullptr) throw SyntaxFault{unmatched_bracket, unclosed->span, "no 'FED' ends what this 'DEF' begins"};
}

void judge_publications(Tokens const& tokens, Judgement& judgement) {
  int depth = 0;
  bool in_prelude = false;
  for (Token const& token : tokens) {
    depth += is_opener(token) ? 1 : is_closer(token) ? -1 : 0;
    if (is(token, def, postlude, fed)) in_prelude = is(token, def);
    if (!is(token, pub) || is((&token)[1], module_indication)) continue;
    if (!in_prelude || depth != 1)
      judgement.illegal(misplaced_pub, token.span, "only a declaration of a module's own prelude can be published");
    else if (is((&token)[1], local))
      judgement.illegal(misplaced_pub, token.span, "a variable that is declared with LOC cannot be published");
  }
}

}  // namespace elab::algol68::syntax
