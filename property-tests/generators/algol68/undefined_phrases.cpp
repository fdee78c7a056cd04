// Legal clauses whose elaboration is undefined by one rule, which test an implementation's checks at run time.
#include "property-tests/generators/algol68/generator.hpp"

namespace elab::property_tests::algol68 {
namespace {

constexpr Breach undefined_breaches[] = {
    // Scopes.
    {"", 5, "a68.yield-scope", "(REF #1 r = (#2 x := #3; x); SKIP)"},
    {"", 3, "a68.yield-scope", "(PROC #1 f = (#1 x = #3; #1: x); SKIP)"},
    {"", 3, "a68.yield-scope", "([] REF #1 r = (#2 x := #3; (NIL, x)); SKIP)"},
    {"", 5, "a68.choice-scope", "(REF #1 r = (#2 x := #3; #6 > 0 | x | NIL); SKIP)"},
    {"", 5, "a68.assign-scope", "(REF #1 r; (#2 x := #3; r := x; SKIP))"},
    {"", 3, "a68.assign-scope", "(STRUCT (INT p, REF #1 q) r; (#2 x; r := (#6, LOC #2); SKIP))"},
    {"", 3, "a68.assign-scope", "(PROC #1 f; (#1 x = #3; f := #1: x; SKIP))"},
    {"", 5, "a68.formula-scope", "(OP #4 = (#1 x) PROC #1: #1: x; #4 #1 (#3); SKIP)"},
    {"", 5, "a68.call-scope", "(PROC f = (#1 x) PROC #1: #1: x; f (#3); SKIP)"},
    {"", 5, "a68.deproceduring-scope", "(PROC f = REF #1: LOC #2; f := #3)"},
    // Nil.
    {"", 5, "a68.assign-nil", "(REF #1 r = NIL; r := #3)"},
    {"", 5, "a68.dereference-nil", "(REF #1 r = NIL; #1 x = r; SKIP)"},
    {"", 5, "a68.select-nil", "(REF STRUCT (#1 p, q) r = NIL; q OF r := #3)"},
    {"", 5, "a68.slice-nil", "(REF [] #1 r = NIL; r[#6] := #3)"},
    {"", 5, "a68.nil-operand", "(REF L INT r = NIL; r +:='-:='*:= L 1)"},
    {"", 3, "a68.nil-random", "(REF L INT r = NIL; l next random (r))", "tausworthe-random"},
    // Bounds.
    {"", 5, "a68.display-bounds", "([,] #1 x = ((#3, #3), (#3, #3, #3)); SKIP)"},
    {"", 5, "a68.assign-bounds", "([#6 + 2] #2 x; x := (#3, #3))"},
    {"", 3, "a68.assign-bounds", "([2][#6 : 4] INT x; x := ((1, 2), (3, 4)))"},
    {"", 5, "a68.subscript-bounds", "([3] #2 x; x[#6 + 3] := #3)"},
    {"", 3, "a68.subscript-bounds", "([2, 2] #2 x; x[1, - #6] := #3)"},
    {"", 3, "a68.subscript-bounds", "([] #1 x = (#3, #3); x[#6 + 2])"},
    {"", 5, "a68.trimmer-bounds", "([3] #2 x; x[2 : #6 + 3])"},
    {"", 3, "a68.trimmer-bounds", "([3] #2 x; x[- #6 : 2])"},
    {"", 3, "a68.revised-bound-overflow", "([#6 + 1] #2 x; x[@ max int])"},
    {"", 5, "a68.no-such-bound", "([2, 2] #2 x; (#6 + 2) LWB'UPB x)"},
    // Values that are not there.
    {"", 5, "a68.not-ascribed", "(#1 x = y; #1 y = #3; SKIP)"},
    {"", 3, "a68.not-ascribed", "(f (#3); PROC f = (#1 x) VOID: SKIP; SKIP)"},
    {"", 5, "a68.undefined-value", "(L INT'REAL'COMPL x; x +'-'* L 1)"},
    {"", 3, "a68.undefined-value", "(BOOL x = SKIP; IF x THEN #3 FI)"},
    {"", 3, "a68.undefined-value", "(UNION (#1, VOID) x; CASE x IN (#1): SKIP ESAC)"},
    {"", 3, "a68.undefined-value", "(PROC (#1) VOID f; f (#3))"},
    {"", 3, "a68.undefined-value", "(REF #1 r = SKIP; r := #3)"},
    // Arithmetic.
    {"", 5, "a68.integer-overflow", "(l max int +'* L 2)"},
    {"", 3, "a68.integer-overflow", "(L INT x := - l max int; x -:='*:= L 2)"},
    {"", 3, "a68.integer-overflow", "(L 7 ** (#6 + 200))"},
    {"", 3, "a68.integer-overflow", "(ENTIER'ROUND l max real)"},
    {"", 5, "a68.real-overflow", "(l max real * L 2'2.5)"},
    {"", 3, "a68.real-overflow", "(l exp (l max real))"},
    {"", 5, "a68.division-by-zero", "(L 7 OVER'MOD L 0)"},
    {"", 5, "a68.real-division-by-zero", "(L 7'7.5 / L 0'0.0)"},
    {"", 3, "a68.real-division-by-zero", "(L 1 I L 2 / L 0 I L 0)"},
    {"", 5, "a68.negative-exponent", "(L 2 ** - #6)"},
    {"", 3, "a68.arg-of-zero", "(ARG (L 0 I L 0))"},
    {"", 5, "a68.outside-domain", "(l sqrt'ln'arcsin'arccos (- L 1.5))"},
    {"", 3, "a68.loop-overflow", "FOR i FROM max int - #6 DO #3 OD"},
    {"", 3, "a68.denotation-too-large", "(#3; 99999999999999999999999999999999999999999)", "lengthening"},
    {"", 3, "a68.denotation-too-large", "(#3; L 1e9999999)"},
    // Characters, bits, bytes and semaphores.
    {"", 4, "a68.no-such-character", "(REPR (max abs char + #6))"},
    {"", 4, "a68.shift-too-far", "(L 2r1 SHL'SHR (l bits width + #6))"},
    {"", 4, "a68.bin-of-negative", "(BIN - #6)"},
    {"", 4, "a68.no-such-bit", "((l bits width + #6) ELEM L 2r1)"},
    {"", 4, "a68.too-many-bits", "([ l bits width + #6] BOOL x; FOR i TO UPB x DO x[i] := ODD i OD; l bits pack (x))"},
    {"", 3, "a68.bits-denotation-too-long", "(#3; 16r1ffffffffffffffff)", "lengthening"},
    {"", 4, "a68.no-such-byte", "((1 - #6) ELEM bytes pack (\"ab\"))"},
    {"", 4, "a68.too-many-bytes", "(bytes pack (\"a\" * (bytes width + #6)))"},
    {"", 4, "a68.deadlock", "(SEMA s = LEVEL (1 - #6); PAR (DOWN s, SKIP))"},
    // Extensions.
    {"assertions", 10, "a68.false-assertion", "ASSERT (#6 > 3)"},
    {"program-environment", 10, "a68.abend", "abend (\"on purpose\")"},
    {"string-routines", 10, "a68.no-such-character-of-string", "((#6 + 2) ELEM \"ab\")"},
    {"pseudo-operators", 10, "a68.no-such-diagonal", "([2, 2] #2 x; ((#6 + 1) DIAG x))"},
    {"bits-operators", 10, "a68.bits-out-of-range", "(L 2r1 - L 2r10)"},
    {"real-functions", 10, "a68.outside-domain", "(l inverf'inverfc'arctanh'arccosdg (L 2.5))"},
    {"evaluate", 10, "a68.evaluate-no-unit", "evaluate (\"#5\")"},
    {"evaluate", 10, "a68.division-by-zero", "evaluate (\"1 OVER'MOD 0\")"}};

}  // namespace

Mutation undefined_phrase(Generator& g, Context const& context) {
  return mutation(g, some_breach(g, undefined_breaches), context);
}

}  // namespace elab::property_tests::algol68
