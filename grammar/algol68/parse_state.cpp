#include "grammar/algol68/parse_state.hpp"

#include <fmt/core.h>

namespace elab::algol68::syntax {
namespace {

constexpr int deepest_nesting = 10'000;

}  // namespace

void ParseState::expected(Rule const& rule, std::string_view wanted, Iterator at) const {
  SyntaxFault fault{rule, at->span, fmt::format("expected {}, but found {}", wanted, describe(*at))};
  if (is(*at, Symbol::bold_operator)) {
    fault.notes.push_back(
        {{}, fmt::format("'{}' is read as an operator: it is not declared as a mode here", at->text)});
  }
  if (is(*at, Symbol::nomad) && at != first_ &&
      is(at[-1], Symbol::monad, Symbol::nomad, Symbol::becomes, Symbol::open)) {
    fault.notes.push_back({{}, "no monadic operator begins with <, >, /, = or * (9.4.2.1.K)"});
  }
  for (Iterator opener = at; opener != first_;) {
    --opener;
    if (opener + opener->to_closer < at) continue;
    fault.notes.push_back({opener->span, fmt::format("this '{}' is still open", opener->text)});
    break;
  }
  throw fault;
}

void ParseState::uses_extension(std::string_view feature, Iterator at) const {
  if (in_prelude()) throw SyntaxFault{{}, {}, fmt::format("the extension '{}' is used", feature)};
  judgement_->uses_extension(feature, at->span);
}

void ParseState::deepen(Iterator at) {
  if (++depth_ <= deepest_nesting) return;
  limit_reached("nesting", at->span, fmt::format("constructs are nested more than {} deep", deepest_nesting));
}

}  // namespace elab::algol68::syntax
