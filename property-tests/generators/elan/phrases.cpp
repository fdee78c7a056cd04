// Stock statements: those of the library that change variables or use files, and those that need an extension.
#include "property-tests/generators/elan/generator.hpp"

namespace elab::property_tests::elan {
namespace {

struct Phrase {
  int weight;
  std::string_view feature;  // besides what its words show
  std::string_view unit;
  std::string_view declaration;  // for the bottom-up-part
};

// These touch nothing but their variables.
constexpr Phrase changes[] = {
    {8, "", "$I INCR $i; $I := $I DIV 2"},
    {8, "", "$I DECR $i; $I := $I DIV 2"},
    {5, "", "$R INCR $r; $R := real (trunc ($R)) / 2.0"},
    {5, "", "$R DECR $r; $R := real (trunc ($R)) / 2.0"},
    {8, "", "$T CAT $t; $T := subtext ($T, 1, 12)"},
    {5, "", "replace ($T, $n + 1, $t); $T := subtext ($T, 1, 12)"},
    {5, "", "change ($T, \"a\", $t); $T := subtext ($T, 1, 12)"},
    {5, "", "change all ($T, \"b\", $t); $T := subtext ($T, 1, 12)"},
    {3, "", "BOOL VAR $z; $I := int (text ($i), $z); $B := $z"},
    {2, "", "BOOL VAR $z; INT CONST $y :: int (\"x\" + $t, $z); $B := $z"},
    {3, "", "BOOL VAR $z; $R := real (text ($n) + \".5e1\", $z); $B := $z"},
    {3, "voiding", "$i + $i; $I := $i"},
    {3, "voiding", "IF $b THEN $i ELSE $b FI; $I := $i"},
    {3, "closed-clauses", "$I := (INT CONST $z :: $i; -$z)"},
    {3, "wrapping-integers", "$I := (maxint + $n + 1) DIV 4194304"},
    {3, "partly-defined-constants", "ROW 2 INT VAR $z; $z [2] := $i; ROW 2 INT CONST $y :: $z; $I := $y [2]"},
    {3, "synonyms-of-synonyms", "$I := $y", "LET $z = (7), $y = $z"},
    {3, "expression-synonyms", "ROW $z INT VAR $y; $y [$z] := $i; $I := $y [5]",
     "LET $z = max (2 ** 2, ABS -3) * 3 DIV 2 - min (7 MOD 3, maxint) + 0"},
    {3, "nested-abstractors", "$Y CONST $z :: $Y: $Z: $n; $I := CONCR CONCR $z", "TYPE $Z = INT, $Y = $Z"},
    {3, "wide-operands", "$I := CONCR $Z: min ($i, $i)", "TYPE $Z = INT"}};

constexpr Phrase effects[] = {
    {6, "files",
     "FILE VAR $z :: sequential file (output, \"$z\");\nput ($z, $i); put ($z, \" word \"); put ($z, $n); line ($z);\n"
     "close ($z); $z := sequential file (input, \"$z\");\n"
     "TEXT VAR $y; get ($z, $I); put ($I); get ($z, $y); put ($y); get ($z, $I);\nerase ($z)"},
    {4, "files",
     "FILE VAR $z :: sequential file (output, \"$z\");\nput line ($z, \">\" + $t); line ($z, $n); close ($z);\n"
     "$z := sequential file (input, \"$z\"); TEXT VAR $y;\n"
     "WHILE NOT eof ($z) REP get line ($z, $y); put line ($y + \"|\") ENDREP;\nerase ($z)"},
    {3, "files",
     "FILE VAR $z :: sequential file (output, \"$z\");\nput ($z, real ($n) / 4.0); line ($z); close ($z);\n"
     "$z := sequential file (input, \"$z\"); get ($z, $R); put (text (opened ($z)));\n"
     "erase ($z); put (text (opened (sequential file (input, \"$z\"))))"},
    // Elan-0's two files are closed together, so both are opened.
    {4, "files",
     "close (sequential file (output, \"$y\")); old file (\"$y\"); new file (\"$z\");\n"
     "write ($i); write (\" a\"); write line; close file;\n"
     "old file (\"$z\"); new file (\"$y\"); TEXT VAR $y; read ($I); read ($y); put ($y); close file"},
    {3, "files",
     "close (sequential file (output, \"$y\")); old file (\"$y\"); new file (\"$z\");\n"
     "write line (\">\" + $t); write (real ($n)); write line; close file;\n"
     "old file (\"$z\"); new file (\"$y\"); TEXT VAR $y; read line ($y); put ($y + text (file ended));\n"
     "read ($R); close file"},
    {2, "", "line ($n DIV 3); put line"},
    {2, "", "assert ($n < 8)"},
    {1, "", "assert ($n >= 0, $t)"},
    // What is drawn, and the time, are only compared.
    {2, "", "initialize random ($i); INT CONST $z :: random (9, 1); put (text (1 <= $z AND $z <= 9))"},
    {1, "", "INT VAR $z; random ($z); REAL CONST $y :: random; put (text (choose128 < 128))"},
    {1, "", "INT CONST $z :: exectime; sleep (0); put (text (exectime >= $z))"},
    {1, "", "put (text (screen width > 0 AND screen length > 0))"},
    // The definition leaves open what these write, so they are only compiled.
    {1, "keyboard", "IF $n > 7 THEN get ($I); inchar ($T); get line ($T); edit ($T, $n); $B := yes ($t) FI"},
    {1, "keyboard", "IF $n > 7 THEN get ($R); get ($T, $t); $T := incharety; $B := no ($t) FI"},
    {1, "ansi-screen", "IF $n > 7 THEN page; cursor ($i, $i); get cursor ($I, $I); beep; flush FI"},
    {1, "", "IF $n > 7 THEN stop ELIF $n < 0 THEN error stop FI"},
    {5, "recursive-types",
     "$Z VAR $z :: NIL;\nUPTO $n REP $z := $Z: [$i, $z] ENDREP;\n"
     "WHILE NOT ISNIL $z REP put (CONCR $z.p); $z := CONCR $z.q ENDREP",
     "TYPE $Z = STRUCT (INT p, $Z q)"}};

bool may_have(Generator const& g, Phrase const& phrase) {
  bool const needs_nil = phrase.feature == "recursive-types";
  return g.allows(phrase.feature) && (!needs_nil || g.choices.profile_has("nil"));
}

}  // namespace

std::optional<std::string> stock_phrase(Generator& g, Context& context, int /*fuel*/) {
  Filler filler(g, context, 1);
  auto const fits = [&](Phrase const& phrase) {
    return may_have(g, phrase) && filler.can_fill(phrase.declaration) && filler.can_fill(phrase.unit);
  };
  Phrase const* const phrase =
      context.may_have_effects && g.choices.chance(40) ? g.some(effects, fits) : g.some(changes, fits);
  if (phrase == nullptr) return std::nullopt;
  if (!phrase->declaration.empty()) g.declarations.push_back(filler.filled(phrase->declaration));
  return filler.filled(phrase->unit);
}

}  // namespace elab::property_tests::elan
