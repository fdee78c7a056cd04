// Phrases that break exactly one rule: of legality, for a near miss, or of execution, for an undefined program.
#include <algorithm>

#include "property-tests/generators/elan/generator.hpp"
#include "support/text/input_error.hpp"

namespace elab::property_tests::elan {
namespace {

// One way to break a rule. Its pieces of program text are patterns, and may be empty.
struct Breach {
  std::string_view rule;
  std::string_view unit;
  std::string_view declaration;  // for the bottom-up-part
  std::string_view refinement;   // for the top-down-part
  std::string_view needs;        // a feature that the profile must have
  std::string_view unless;       // a feature of the profile under which this breaks no rule, or another rule
  std::string_view before;       // text to put before the program
  std::string_view after;        // and after it
  int weight = 10;
};

constexpr Breach of_packet(std::string_view rule, std::string_view packet, std::string_view unit = "put ($i)") {
  return {.rule = rule, .unit = unit, .needs = "packets", .before = packet};
}

constexpr Breach of_extension(std::string_view rule, std::string_view unit, std::string_view declaration = "") {
  return {
      .rule = rule, .unit = unit, .declaration = declaration, .unless = rule.substr(rule.find('.') + 1), .weight = 4};
}

constexpr Breach illegal[] = {
    {"elan.character", "put ($i ? $i)"},
    {.rule = "elan.unclosed-comment", .unit = "put ($i)", .after = "{ never closed\n"},
    {"elan.unclosed-text", "TEXT CONST $z :: \"never closed\n"},
    {"elan.text-item-code", "put (\"a\"256\"\")"},
    {.rule = "elan.unknown-escape", .unit = "put (\"\\q\")", .needs = "few-escapes"},
    {.rule = "elan.program-syntax",
     .unit = "put ($i)",
     .declaration = "TYPE $Z = INT TYPE $Y = INT",
     .unless = "relaxed-input"},
    {"elan.paragraph-syntax", "IF $b THEN put ($i); FI"},
    {"elan.paragraph-syntax", "put ($i) put ($i)"},
    {"elan.expression-syntax", "put ($i +)"},
    {"elan.expression-syntax", "put ($i, )"},
    {"elan.choice-syntax", "IF ($b) put ($i) FI"},
    {"elan.choice-syntax", "SELECT $i OF CASE 1 THEN put ($i) ENDSELECT"},
    {"elan.repetition-syntax", "UPTO $n FROM 1 REP put ($i) ENDREP"},
    {"elan.declarer-syntax", "ROW INT VAR $z"},
    {"elan.declarer-syntax", "STRUCT (INT p, BOOL) VAR $z"},
    {"elan.object-syntax", "$A VAR $z := $a"},
    {"elan.routine-syntax", "put ($i)", "PROC $z (INT CONST $y) put ($y) ENDPROC $z"},
    {"elan.routine-syntax", "put ($i)", "INT OP $Z: 1 ENDOP $Z"},
    {"elan.synonym-syntax", "LET $z :: 1"},
    {"elan.type-syntax", "put ($i)", "TYPE OF = INT"},

    {"elan.declared-twice", "$A VAR $z :: $a; INT VAR $z"},
    {"elan.declared-twice", "put ($i)", "PROC $z (INT CONST $y): BOOL VAR $y ENDPROC $z"},
    {"elan.unknown-name", "put ($i + $z)"},
    {"elan.unknown-name", "put ($y)", "PROC $z: INT CONST $y :: 1 ENDPROC $z"},
    {"elan.unknown-type", "$Z VAR $z"},
    {"elan.refinement-from-bottom-up", "$z; $y", "PROC $z: $y ENDPROC $z", "$y: put ($i)"},
    {"elan.refinement-cycle", "$z", "", "$z: IF $b THEN $y FI.\n$y: put ($i); $z"},
    {"elan.leave-what", "$A VAR $z :: $a; LEAVE $z"},
    {"elan.leave-what", "LEAVE $z", "PROC $z: put (1) ENDPROC $z"},
    {"elan.leave-from-outside", "$z; LEAVE $z", "", "$z: put ($i)"},
    {"elan.leave-type", "put ($z)", "INT PROC $z: LEAVE $z WITH TRUE; 1 ENDPROC $z"},
    {"elan.leave-type", "put ($z)", "", "$z: IF $b THEN LEAVE $z FI; $i", "", "voiding"},
    {"elan.cardinality", "INT CONST $z :: $i; ROW $z INT VAR $y"},
    {"elan.field-twice", "STRUCT ($A p, INT q, p) VAR $z"},
    {"elan.circular-type", "put ($i)", "TYPE $Z = $Y, $Y = $Z"},
    {"elan.circular-synonym", "put ($i)", "LET $Z = ROW 2 $Z"},
    {.rule = "elan.synonym-not-fixed", .unit = "INT VAR $z :: $i; LET $y = $z + 1", .needs = "expression-synonyms"},
    {"elan.constant-without-value", "$A CONST $z :: $a, $y"},
    {"elan.initialization-type", "REAL VAR $z :: $i"},
    {"elan.initialization-type", "$Z VAR $z :: $i", "TYPE $Z = INT"},
    {"elan.assignment-to-constant", "$A CONST $z :: $a; $z := $a"},
    {"elan.assignment-to-constant", "($i + 1) := $i"},
    {"elan.assignment-type", "BOOL VAR $z; $z := $i"},
    {"elan.assignment-type", "ROW 2 INT VAR $z; ROW 3 INT VAR $y; $z := $y"},
    {"elan.result-type", "put ($z)", "INT PROC $z: TRUE ENDPROC $z"},
    {"elan.tail-name", "$z", "PROC $z: put (1) ENDPROC $y"},
    {"elan.tail-name", "put ($i)", "INT OP $Z (INT CONST $z): $z ENDOP +"},
    {"elan.definitions-clash", "put ($i)",
     "PROC $z ($A CONST $y): put (1) ENDPROC;\nINT PROC $z ($A VAR $y): 1 ENDPROC"},
    {"elan.operand-count", "put ($i)", "INT OP $Z (INT CONST $z, $y, third): third ENDOP $Z"},
    {"elan.no-definition", "put (max ($i, $i, $i))"},
    {"elan.no-definition", "$z ($b)", "PROC $z (INT CONST $y): put ($y) ENDPROC $z"},
    {"elan.no-operator", "put ($i + $r)"},
    {"elan.no-operator", "put (-$b)"},
    {"elan.ambiguous-call", "$z ([$i, $i])",
     "PROC $z (ROW 2 INT CONST $y): put (1) ENDPROC;\nPROC $z (STRUCT (INT p, q) CONST $y): put (2) ENDPROC"},
    {"elan.not-a-procedure", "$A CONST $z :: $a; put ($z ($i))"},
    {"elan.variable-wanted", "INT CONST $z :: $i; $z INCR $i"},
    {"elan.variable-wanted", "$z (-$i)", "PROC $z (INT VAR $y): $y := 1 ENDPROC $z"},
    {"elan.no-such-procedure", "$z (PROC (BOOL CONST) put)", "PROC $z (PROC (BOOL CONST) $y): $y (TRUE) ENDPROC $z"},
    {"elan.denotation-too-large", "put ($i + 99999999999999999999)"},
    {"elan.denotation-too-large", "put ($r + 1.0e999)"},
    {"elan.not-a-row", "INT CONST $z :: $i; put ($z [1])"},
    {"elan.subscript-type", "ROW 2 $A VAR $z; $z [$b] := $a"},
    {"elan.no-such-field", "STRUCT ($A p, q) VAR $z; $z.r := $a"},
    {"elan.no-such-field", "INT CONST $z :: $i; put ($z.p)"},
    {"elan.abstractor-type", "$Z CONST $z :: $Z: ($b)", "TYPE $Z = INT"},
    {"elan.abstractor-type", "$Z CONST $z :: $Z: ($i)", "LET $Z = INT"},
    {"elan.concretizer-type", "put (CONCR ($i))"},
    {"elan.display-type", "ROW 3 $A VAR $z :: [$a, $a]"},
    {"elan.display-type", "STRUCT (INT p, q) VAR $z :: [$i, $b]"},
    {"elan.condition-type", "IF $i THEN put ($i) FI"},
    {"elan.condition-type", "REP put ($i) UNTIL $i ENDREP"},
    {"elan.branch-types", "INT CONST $z :: IF $b THEN $i ELSE $b FI", "", "", "", "voiding"},
    {"elan.select-type", "SELECT $b OF CASE 1: put ($i) ENDSELECT"},
    {"elan.label-not-fixed", "INT CONST $z :: $i; SELECT $i OF CASE $z: put ($i) ENDSELECT"},
    {"elan.label-twice", "SELECT $i OF CASE 1: put ($i) CASE 2, 1: put ($i) ENDSELECT", "", "", "", "repeated-labels"},
    {"elan.for-variable", "INT CONST $z :: $i; FOR $z UPTO $n REP put ($i) ENDREP"},
    {"elan.bound-type", "FROM $i UPTO $b REP put ($i) ENDREP"},

    of_packet("elan.packet-syntax", "PACKET $y DEFINES $z, : LET $z = 1; ENDPACKET $y;\n"),
    of_packet("elan.opaque-type", "PACKET $y DEFINES $Z: TYPE $Z = INT; ENDPACKET $y;\n", "$Z CONST $z :: $Z: ($i)"),
    of_packet("elan.cannot-export", "PACKET $y DEFINES $z: start: INT VAR $z :: 1. ENDPACKET $y;\n"),
    of_packet("elan.packet-tail-name", "PACKET $y DEFINES $z: LET $z = 1; ENDPACKET $z;\n"),
    {.rule = "elan.unknown-packet", .unit = "put ($i)", .declaration = "USES no such packet", .needs = "packet-files"},

    of_extension("extension.voiding", "$i + $i; put ($i)"),
    of_extension("extension.closed-clauses", "put ((put ($i); $i))"),
    of_extension("extension.expression-synonyms", "LET $z = 2 + 2"),
    of_extension("extension.wide-operands", "$Z CONST $z :: $Z: abs ($i)", "TYPE $Z = INT"),
    of_extension("extension.recursive-types", "put ($i)", "TYPE $Z = STRUCT (INT p, $Z q)"),
    of_extension("extension.semicolon-before-tail", "$z", "PROC $z: put (1); ENDPROC $z")};

constexpr Breach undefined[] = {
    {"elan.undefined-value", "$A VAR $z; $A VAR $y :: $z"},
    {"elan.undefined-value", "ROW 2 INT VAR $z; $z [1] := $i; put ($z [2])"},
    {"elan.undefined-value", "$z (TRUE); $z (FALSE)",
     "PROC $z (BOOL CONST first): INT VAR $y; IF first THEN $y := 1 FI; put ($y) ENDPROC $z"},
    {"elan.not-yet-declared", "$z := $a; $A VAR $z"},
    {"elan.not-yet-declared", "IF $n > 7 THEN INT VAR $z :: $i FI; put ($z)"},
    {"elan.constant-partly-undefined", "STRUCT ($A p, q) VAR $z; $z.p := $a; STRUCT ($A p, q) CONST $y :: $z", "", "",
     "", "partly-defined-constants"},
    {"elan.subscript-out-of-range", "ROW 2 $A VAR $z; $z [$n + 3] := $a"},
    {"elan.subscript-out-of-range", "ROW 1 INT CONST $z :: [$i]; put ($z [-$n])"},
    {.rule = "elan.component-of-nil", .unit = "STRUCT (INT p) VAR $z :: NIL; $z.p := $i", .needs = "nil"},
    {"elan.leave-inactive", "$z; $y", "", "$z: $y.\n$y: LEAVE $z"},
    {"elan.overflow", "put (maxint - $n + 8)", "", "", "", "wrapping-integers"},
    {"elan.overflow", "put (($n + 2) ** 99)", "", "", "", "wrapping-integers"},
    {"elan.overflow", "put (maxreal * real ($n + 2))"},
    {"elan.overflow", "put (trunc (maxreal / real ($n + 1)))"},
    {"elan.division-by-zero", "put ($i DIV ($n DIV 8))"},
    {"elan.division-by-zero", "put ($r / 0.0)"},
    {"elan.outside-domain", "put (sqrt (real (-$n - 1)))"},
    {"elan.outside-domain", "put (ln (real (-$n)))"},
    {"elan.outside-domain", "put ($i ** (-$n - 1))"},
    {"elan.outside-domain", "put ((-$n - 1) * $t)"},
    {"elan.outside-domain", "put (code (256 + $n))"},
    {"elan.end-of-input", "INT VAR $z; page; cursor ($n, $n); get cursor ($z, $z); get ($z)"},
    {"elan.end-of-input", "TEXT VAR $z :: incharety; beep; flush; get line ($z)"},
    {"elan.end-of-input", "TEXT VAR $z :: $t; edit ($z, $n)"},
    {"elan.end-of-input", "put (text (yes ($t)))"},
    {"elan.file-not-open", "FILE CONST $z :: sequential file (output, \"$z\"); erase ($z); put ($z, $i)"},
    {"elan.file-not-open", "close file; write ($i)"},
    {"elan.no-number-in-file",
     "new file (\"$z\"); write (\"x\"); close file; old file (\"$z\"); INT VAR $y; read ($y)"},
    {"elan.error-stop", "assert ($n > 7)"},
    {"elan.error-stop", "error stop ($t)"}};

// What the implementation lacks is kept out, but not what this program has turned off by chance.
bool may_commit(Generator const& g, Breach const& breach) {
  std::string const all =
      std::string(breach.unit).append(" ; ").append(breach.declaration).append(" ; ").append(breach.refinement);
  std::vector<std::string> terms = terms_in(all);
  if (!breach.refinement.empty()) terms.emplace_back("refinements");
  if (all.find("(PROC") != std::string::npos) terms.emplace_back("procedure-arguments");
  return (breach.needs.empty() || g.choices.profile_has(breach.needs)) && !g.choices.profile_has(breach.unless) &&
         std::ranges::all_of(terms, [&](std::string const& term) { return g.choices.may_use(term); });
}

Fault committed(Generator& g, Breach const* breach, Context const& context) {
  if (breach == nullptr) throw InputError("too many features are turned off for the generator to add a fault");
  Filler filler(g, context, 1);
  if (!breach->declaration.empty()) g.declarations.push_back(filler.filled(breach->declaration));
  if (!breach->refinement.empty()) g.refinements.push_back(filler.filled(breach->refinement));
  Fault fault{breach->rule, filler.filled(breach->unit), filler.filled(breach->before), filler.filled(breach->after)};
  if (g.may_refine && g.choices.chance(30)) fault.unit = g.refine(g.new_name("step"), fault.unit);
  return fault;
}

}  // namespace

Fault illegal_phrase(Generator& g, Context const& context) {
  return committed(g, g.some(illegal, [&](Breach const& breach) { return may_commit(g, breach); }), context);
}

Fault undefined_phrase(Generator& g, Context const& context) {
  return committed(g, g.some(undefined, [&](Breach const& breach) { return may_commit(g, breach); }), context);
}

}  // namespace elab::property_tests::elan
