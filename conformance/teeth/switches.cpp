// Stands, by the linker's --wrap, in place of the two functions that report a broken rule.
#include "conformance/teeth/switches.hpp"

#include "support/catalogue/judgement.hpp"

namespace elab::conformance {
namespace {

// The linker's seam leaves no other way to reach the two functions below.
std::string rule_turned_off;

}  // namespace

void turn_off(std::string const& rule_id) { rule_turned_off = rule_id; }

using Illegal = void(Judgement*, Rule const&, Span, std::string, std::vector<Note>);
using Undefined = void(Rule const&, Span, std::string, std::vector<Note>);

Illegal real_illegal asm("__real_" ILLEGAL_SYMBOL);
Illegal switched_illegal asm("__wrap_" ILLEGAL_SYMBOL);
Undefined real_undefined asm("__real_" UNDEFINED_SYMBOL);
Undefined switched_undefined asm("__wrap_" UNDEFINED_SYMBOL);

void switched_illegal(Judgement* judgement, Rule const& rule, Span span, std::string message, std::vector<Note> notes) {
  if (rule.id != rule_turned_off) real_illegal(judgement, rule, span, std::move(message), std::move(notes));
}

void switched_undefined(Rule const& rule, Span span, std::string message, std::vector<Note> notes) {
  if (rule.id == rule_turned_off) throw UndefinedAt{{.severity = Severity::warning}};
  real_undefined(rule, span, std::move(message), std::move(notes));
}

}  // namespace elab::conformance
