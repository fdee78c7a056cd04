#include "property-tests/algol68/generator.hpp"

namespace elab::property_tests::algol68 {
namespace {

// A clause that breaks one rule. In its pattern, #1 is a formal and #2 an actual declarer of some mode that is no
// name, routine, row or union; #3 is a coercend of that mode; #4 is a bold word and #5 a tag, both new.
struct Fault {
  std::string_view feature;
  int weight;
  std::string_view rule;
  std::string_view pattern;
};

constexpr Fault faults[] = {
    {"", 5, "a68.declaration-after-label", "(#5: SKIP; #1 x = #3; SKIP)"},
    {"", 5, "a68.series-ends-in-unit", "(SKIP; #1 x = #3)"},
    {"", 5, "a68.completer-needs-label", "(SKIP EXIT #3)"},
    {"", 5, "a68.label-in-enquiry", "IF #5: TRUE THEN #3 FI"},
    {"", 3, "a68.label-in-enquiry", "WHILE #5: FALSE DO #3 OD"},
    {"", 5, "a68.enquiry-mode", "(STRUCT (#1 p, q) x = (#3, #3); IF x THEN SKIP FI)"},
    {"", 3, "a68.enquiry-mode", "CASE 1.5 IN #3, SKIP ESAC"},
    {"meek-skips", 3, "a68.enquiry-mode", "IF SKIP THEN #3 FI"},
    {"", 5, "a68.mixed-choice", "( FALSE | SKIP |: 1 | #3, SKIP )"},
    {"", 5, "a68.specification-mode", "CASE UNION (#1, VOID) (#3) IN ([] #1): SKIP ESAC"},
    {"", 3, "a68.specification-mode", "CASE UNION (#1, VOID) (#3) IN (REF #1): SKIP ESAC"},
    {"", 5, "a68.interval-mode", "TO 1.5 DO #3 OD"},
    {"", 5, "a68.display-mode", "(STRUCT (#1 p, q) x = (#3, #3, #3); SKIP)"},
    {"", 3, "a68.display-mode", "(STRUCT (#1 p, q, r) x = (#3, #3); SKIP)"},
    {"", 3, "a68.display-mode", "(REF [] #1 x = (#3, #3); SKIP)"},
    {"", 3, "a68.display-mode", "(UNION ([] #1, VOID) x = (#3, #3); SKIP)"},
    {"", 5, "a68.operator-arity", "(OP #4 = (#1 x, y, z) VOID: SKIP; SKIP)"},
    {"", 5, "a68.monadic-nomad", "(OP * = (#1 x) VOID: SKIP; SKIP)"},
    {"", 5, "a68.void-declarer", "(REF VOID x = NIL; #3)"},
    {"", 3, "a68.void-declarer", "(STRUCT (#2 p, VOID q) x; SKIP)"},
    {"", 5, "a68.bounds-missing", "([] #2 x; SKIP)"},
    {"", 3, "a68.bounds-missing", "(MODE #4 = [] #2; SKIP)"},
    {"", 5, "a68.bound-mode", "([1 : 2.5] #2 x; SKIP)"},
    {"", 5, "a68.flexible-rows", "(FLEX STRUCT (#2 p, q) x; SKIP)"},
    {"", 5, "a68.selector-repeated", "(STRUCT (#2 p, INT q, p) x; SKIP)"},
    {"", 5, "a68.union-incestuous", "(UNION (#1, REF #1) x; SKIP)"},
    {"", 3, "a68.union-incestuous", "(UNION (PROC REF #1, VOID, #1) x; SKIP)"},
    {"", 3, "a68.union-incestuous", "(MODE #4 = UNION (#1, VOID); UNION (REF #4, #4) x; SKIP)"},
    {"", 5, "a68.mode-not-well-formed", "(MODE #4 = STRUCT (#2 p, #4 q); SKIP)"},
    {"", 3, "a68.mode-not-well-formed", "(MODE #4 = REF [] #4; SKIP)"},
    {"", 3, "a68.mode-not-well-formed", "(MODE #4 = UNION (#1, PROC [] #4); SKIP)"},
    {"", 3, "a68.mode-not-well-formed", "(MODE #4 = STRUCT (#2 p, FLEX [1 : 0] #4 q); SKIP)"},
    {"", 5, "a68.not-independent", "(#1 x = #3; #2 x; SKIP)"},
    {"", 3, "a68.not-independent", "(#2 x; x: SKIP)"},
    {"", 3, "a68.not-independent", "(PROC f = (#1 x, INT x) VOID: SKIP; SKIP)"},
    {"", 3, "a68.not-independent", "(OP #4 = (#1 x) INT: 1, #4 = (REF #1 x) INT: 2; SKIP)"},
    {"related-operators", 3, "a68.not-independent",
     "(OP #4 = (#1 x) INT: 1, #4 = (UNION (VOID, PROC #1) x) INT: 2; SKIP)"},
    {"", 3, "a68.not-independent", "(PRIO #4 = 1, #4 = 2; #3)"},
    {"", 3, "a68.not-independent", "(MODE #4 = #2; MODE #4 = #2; SKIP)"},
    {"", 5, "a68.identifier-not-identified", "((#1 #5 = #3; SKIP); #5)"},
    {"", 3, "a68.identifier-not-identified", "FOR #5 TO #5 DO #3 OD"},
    {"", 3, "a68.identifier-not-identified", "IF TRUE THEN #1 #5 = #3; SKIP ELSE #5 FI"},
    {"", 5, "a68.operator-not-identified", "(OP #4 = ([] #1 x) INT: 1; #4 (#3))"},
    {"", 3, "a68.operator-not-identified", "(OP #4 = (REF #1 x) INT: 1; #4 #1 (#3))"},
    {"", 5, "a68.operator-hidden", "(OP #4 = (#1 x) INT: 1; (OP #4 = (REF #1 x) INT: 2; #4 #1 (#3)))"},
    {"", 5, "a68.priority-not-identified", "(OP #4 = (#1 x, y) INT: 1; (#3) #4 (#3))"},
    {"", 5, "a68.destination-mode", "(#1 x = #3; x := #3)"},
    {"", 5, "a68.source-mode", "(#2 x; x := [] #1 (#3))"},
    {"", 3, "a68.source-mode", "(REF #1 x = #1 (#3); SKIP)"},
    {"", 3, "a68.source-mode", "(#1 x = UNION (#1, VOID) (#3); SKIP)"},
    {"", 3, "a68.source-mode", "(PROC #1 x = #1 (#3); SKIP)"},
    {"", 3, "a68.source-mode", "(UNION ([] #1, VOID) x = #1 (#3); SKIP)"},
    {"", 3, "a68.source-mode", "(STRUCT (#1 p, q) x = STRUCT (#1 q, p) (#3, #3); SKIP)"},
    {"", 3, "a68.source-mode", "(FLEX [1 : 2] #2 x; REF #1 y = x[1]; SKIP)"},
    {"", 3, "a68.source-mode", "(FLEX [1 : 2] #2 x; REF [] #1 y = x[1 : 2]; SKIP)"},
    {"", 3, "a68.source-mode", "([1 : 2] #2 x; REF FLEX [] #1 y = x; SKIP)"},
    {"", 5, "a68.identity-relation-mode", "(#1 x = #3; x IS x)"},
    {"transient-comparisons", 3, "a68.identity-relation-mode", "(FLEX [1 : 2] #2 x; x[1] IS x[2])"},
    {"", 3, "a68.identity-relation-mode", "(#3; NIL IS NIL)"},
    {"", 5, "a68.secondary-mode", "(UNION (#1, VOID) x = #3; p OF x)"},
    {"", 5, "a68.field-not-found", "(STRUCT (#2 p, q) x; r OF x)"},
    {"", 5, "a68.slice-mode", "(#1 x = #3; x[1])"},
    {"", 5, "a68.trimscript-count", "([1 : 2, 1 : 2] #2 x; x[1])"},
    {"", 3, "a68.trimscript-count", "([1 : 2][1 : 2] #2 x; x[1, 1])"},
    {"", 5, "a68.boundscript-mode", "([1 : 2] #2 x; x[1.0])"},
    {"meek-skips", 3, "a68.boundscript-mode", "([1 : 2] #2 x; x[SKIP])"},
    {"", 5, "a68.routine-yield-mode", "(PROC f = REF #1: #1 (#3); SKIP)"},
    {"", 5, "a68.parameter-count", "(PROC f = (#1 x) VOID: SKIP; f (#3, #3))"},
    {"", 5, "a68.parameter-mode", "(PROC f = (REF #1 x) VOID: SKIP; f (#1 (#3)))"},
    {"", 3, "a68.parameter-mode", "(PROC f = (REF [] #1 x) VOID: SKIP; FLEX [1 : 2] #2 y; f (y))"},
    {"jumps-to-identifiers", 5, "a68.jump-to-label", "(#1 x = #3; GOTO x)"},
    {"", 5, "a68.cast-mode", "#1 ([] #1 (#3))"},
    {"", 3, "a68.cast-mode", "#1 (NIL)"},
    {"", 3, "a68.unmatched-bracket", "IF TRUE THEN #3 ESAC"},
    {"", 3, "a68.routine-source", "(PROC f = SKIP; #3)"},
    {"digits-beyond-radix", 3, "a68.bits-denotation", "(#3; 8r18)"},
    {"formats", 3, "a68.format-unit-mode", "(#3; $n(1.5)d$)"}};

}  // namespace

Mutation mutation(Generator& g, Context const& context) {
  Fault const& fault = g.choices.way(faults);
  Mode const* mode = favourite_mode(g);
  // A formal declarer of a mode with rows may differ from the virtual one, which would be a second fault.
  if (mode->is_pref() || mode->has_rows || mode->is(Kind::union_)) mode = g.modes.integral();
  Context const inner = context.operand().at_most(1);
  return {fill(fault.pattern, {declarer(g, mode, Victal::formal, inner), declarer(g, mode, Victal::actual, inner),
                               coercend(g, mode, inner), g.new_bold_word("WORD"), g.new_tag("z")}),
          fault.rule};
}

}  // namespace elab::property_tests::algol68
