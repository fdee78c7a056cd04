// Tells constructs apart by the tokens ahead, without parsing them.
#include "grammar/algol68/lookahead.hpp"

namespace elab::algol68::syntax {
namespace {

using enum Symbol;

// RR 4.6.1; null if no declarer begins here. A plan's pack is stepped over as a rower's bracket is.
Iterator past_declarer(Iterator at) {
  while (is(*at, reference_to, flexible, procedure, open, sub)) at = past(at);
  if (is(*at, structure, union_of) && is(at[1], open)) return past(at + 1);
  return is(*at, mode_indication, standard, pseudo_comment) ? at + 1 : nullptr;
}

bool declarer_then(Iterator at, Symbol symbol) {
  Iterator const after = past_declarer(at);
  return after != nullptr && is(*after, symbol);
}

}  // namespace

bool is_routine_declarer(Iterator at) { return is(*at, procedure) && is(at[1], tag); }

bool begins_declaration(Iterator at) {
  if (is(*at, mode, priority, op, pub)) return true;
  if (is(*at, local, heap)) ++at;
  return is_routine_declarer(at) || declarer_then(at, tag);
}

bool begins_identity_declaration(Iterator at) {
  Iterator const identifier = is_routine_declarer(at) ? at + 1 : past_declarer(at);
  return identifier != nullptr && is(*identifier, tag) && is_defined_as(identifier[1]);
}

// A formal rower holds nothing but colons and commas (RR 4.6.1.l).
bool begins_parameter_pack(Iterator at) { return is(*at, open) && !is(at[1], close, colon, and_also); }

bool begins_routine_text(Iterator at) { return declarer_then(at, colon); }

bool begins_declarative_pack(Iterator at) { return is(*at, open) && declarer_then(at + 1, tag); }

bool begins_cast(Iterator at) { return !is(*at, open) || past_declarer(at) != nullptr; }

bool begins_joined_portrait_pack(Iterator at) { return at->comma_first && !begins_declaration(at + 1); }

bool begins_brief_case_parts(Iterator at) {
  return is(*at, bar) && (begins_joined_portrait_pack(at) || begins_specification(at + 1));
}

bool begins_specification(Iterator at) { return is(*at, open) && is(*past(at), colon); }

bool begins_operand(Iterator at) {
  return is(*at, tag, denotation, monad, bold_operator, local, heap, open, begin, bold_if, bold_case, open_formatter,
            bold_access) ||
         past_declarer(at) != nullptr;
}

bool ends_operand(Token const& token) { return is_closer(token) || is(token, tag, denotation, skip, nil); }

bool ends_series(Iterator at) { return is_closer(*at) || is_middler(*at) || is(*at, until, end_of_text); }

Iterator end_of_phrase(Iterator at) {
  bool in_loop_head = false;
  bool in_while_part = false;
  for (Iterator const first = at; !ends_series(at); at = past(at)) {
    if (is(*at, go_on, completion) && !in_while_part) break;
    if (is(*at, loop_do) && !in_loop_head && at != first) break;
    in_while_part = (in_while_part || is(*at, loop_while)) && !is(*at, loop_do);
    in_loop_head = (in_loop_head || is(*at, loop_for, from, by, to, downto, loop_while)) && !is(*at, loop_do);
  }
  return at;
}

}  // namespace elab::algol68::syntax
