// Matches brackets, tells the two uses of a period apart, and sees which construct begins at a token.
#include "grammar/elan/lookahead.hpp"

#include <map>
#include <set>

namespace elab::elan {
namespace {

using enum Symbol;

// The opener that a closer or a word in between belongs to; `faulty` for any other symbol.
Symbol opener_of(Symbol symbol) {
  switch (symbol) {
    case close: return open;
    case bus: return sub;
    case elif:
    case bold_else:
    case fi: return bold_if;
    case bold_case:
    case otherwise:
    case endselect: return select;
    case until:
    case endrep: return rep;
    case endproc: return proc;
    case endop: return op;
    case endpacket: return packet;
    default: return faulty;
  }
}

// The token after the type-declarer that begins at `at`, if one does.
Iterator after_declarer(Iterator at) {
  while (is(*at, row) && is(at[1], number, name)) at += 2;
  if (is(*at, structure) && is(at[1], open)) return next(at + 1);
  return is(*at, concrete_type, bold_name) ? at + 1 : at;
}

// Goes on after a fault: a bracket that is not closed where it must be is left without a closer.
class Matcher {
 public:
  void take(Token& token) {
    if (!open_.empty()) token.to_opener = static_cast<std::uint32_t>(&token - open_.back());
    Symbol const opener = opener_of(token.symbol);
    if (opener != faulty) {
      token.is_stray = count_[opener] == 0;
      if (token.is_stray) return;
      while (!is(*open_.back(), opener)) pop();
      if (!is_closer(token)) return;
      open_.back()->to_closer = static_cast<std::uint32_t>(&token - open_.back());
      pop();
    } else if (is(token, period)) {
      while (!open_.empty() && !is(*open_.back(), proc, op, packet)) pop();
    } else if (is(token, open, sub, bold_if, select, rep, packet, op) ||
               (is(token, proc) && (open_.empty() || !is(*open_.back(), open)))) {
      open_.push_back(&token);
      ++count_[token.symbol];
    }
  }

 private:
  void pop() {
    --count_[open_.back()->symbol];
    open_.pop_back();
  }

  std::vector<Token*> open_;
  std::map<Symbol, int> count_;
};

std::set<std::string> field_names(Tokens const& tokens) {
  std::set<std::string> names;
  int depth = 0;
  for (Token const& token : tokens) {
    if (is(token, structure)) ++depth;
    if (is(token, close) && depth > 0) --depth;
    if (is(token, name) && depth > 0) names.insert(token.text);
  }
  return names;
}

// A period before a name that has no colon is a selection's. In relaxed input a unit may follow a refinement, so the
// name must also touch the period or be that of a field.
void mark_selections(Tokens& tokens, bool is_relaxed) {
  std::set<std::string> const fields = is_relaxed ? field_names(tokens) : std::set<std::string>{};
  for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
    Token const& after = tokens[i + 1];
    if (!is(tokens[i], period) || !ends_primary(tokens[i - 1]) || !is(after, name) || begins_refinement(&after))
      continue;
    if (!is_relaxed || tokens[i].span.end == after.span.begin || fields.contains(after.text)) tokens[i].symbol = dot;
  }
}

}  // namespace

void match_brackets(Tokens& tokens) {
  Matcher matcher;
  for (Token& token : tokens) matcher.take(token);
}

void mark_structure(Tokens& tokens, bool is_relaxed) {
  mark_selections(tokens, is_relaxed);
  match_brackets(tokens);
  if (!is_relaxed) return;
  for (Token& token : tokens)
    if (is(token, semicolon) && token.to_opener == 0 &&
        (begins_closed_declaration(&token + 1) || begins_refinement(&token + 1)))
      token.symbol = period;
}

bool is_closer(Token const& token) { return is(token, close, bus, fi, endselect, endrep, endproc, endop, endpacket); }

bool ends_paragraph(Iterator at) {
  return is(*at, period, end_of_text) || (opener_of(at->symbol) != faulty && !at->is_stray);
}

bool ends_primary(Token const& token) {
  return is(token, name, number, real_denotation, bool_denotation, text_denotation, nil, close, bus, fi, endselect,
            endrep);
}

bool begins_refinement(Iterator at) { return is(*at, name) && is(at[1], colon); }
bool begins_abstractor(Iterator at) { return is(*at, bold_name) && is(at[1], colon); }
bool begins_procedure(Iterator at) { return is(*after_declarer(at), proc); }
bool begins_operator(Iterator at) { return is(*after_declarer(at), op); }

bool begins_variable_declaration(Iterator at) { return !is(*at, variable) && is(*after_declarer(at), variable); }

// Without CONST, only the "::" tells a declaration with a type-name from a monadic formula.
bool begins_constant_declaration(Iterator at) {
  if (is(*at, bold_name)) return is(at[1], constant) || (is(at[1], name) && is(at[2], initial));
  return is(*at, concrete_type, row, structure) && !is(*after_declarer(at), variable, proc, op);
}

bool begins_closed_declaration(Iterator at) {
  return is(*at, type, uses, uses_library) || begins_procedure(at) || begins_operator(at);
}

// Without a semicolon after it, a synonym-declaration is the root's only unit.
bool begins_bottom_up_declaration(Iterator at) {
  return begins_closed_declaration(at) || (is(*at, let) && is(*end_of_unit(at), semicolon));
}

bool begins_packet_objects(Iterator at) {
  while (begins_variable_declaration(at) || begins_constant_declaration(at) || is(*at, let)) {
    at = end_of_unit(at);
    if (!is(*at++, semicolon)) return false;
    if (begins_closed_declaration(at) || begins_refinement(at) || is(*at, endpacket)) return true;
  }
  return false;
}

Iterator end_of_unit(Iterator at) {
  while (!is(*at, semicolon) && !ends_paragraph(at)) at = next(at);
  return at;
}

}  // namespace elab::elan
