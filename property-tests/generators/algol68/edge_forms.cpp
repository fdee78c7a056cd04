// The formulas, calls and clauses that are tried on edge operands.
#include "property-tests/generators/algol68/edges.hpp"

namespace elab::property_tests::algol68 {
namespace {

constexpr std::string_view powers = "- long-powers";
constexpr std::string_view complex = "complex-numbers";
constexpr std::string_view nonlocal = "nonlocal-ranges";
constexpr std::string_view as_values = "prelude-routines-as-values";

// clang-format off
constexpr EdgeForm forms[] = {
    // RR 10.2.1
    {"enquiries", 1, "#1 = ((int lengths > 1) = (long max int > LENG max int))", "t", 't'},
    {"enquiries", 1, "#1 = ((bits lengths > 1) = (long bits width > bits width))", "t", 't'},
    // RR 10.2.3.2
    {"", 3, "#1 AND'OR'='/='EQ'NE #2", "tt", 't'},
    {"", 1, "ABS NOT #1", "t", 'I'},
    {"", 1, "~ #1 & #2", "tt", 't', "rare-symbols"},
    // RR 10.2.3.3
    {"", 6, "#1 <'<='='/='>='> #2", "aa", 't'},
    {"", 4, "#1 LT'LE'EQ'NE'GE'GT #2", "aa", 't'},
    {"", 4, "#1 +'- #2", "ww", 'i'},
    {"", 3, "#1 * #2", "ii", 'i'},
    {"", 7, "#1 OVER'%'MOD'%* #2", "nk", 'i'},
    {"", 8, "#1 OVER'%'MOD'%* #2", "wd", 'i'},
    {"", 3, "#1 / #2", "wd", 'f'},
    {"", 5, "#1 **'UP'^ #2", "kE", 'i', powers},
    {"", 5, "#1 **'UP'^ #2", "nE", 'i', "zero-powers long-powers"},
    {"", 2, "#1 ** (#2 + 5)", "kU", 'i', powers},
    {"", 2, "#1 ** #2", "jH", 'i', powers},
    {"", 1, "#1 ** 100'1001", "u", 'i', powers},
    {"", 1, "L 3 ** (#1 - 7)", "V", 'i', powers},
    {"", 3, "-'+'ABS #1", "w", 'i', negative},
    {"", 2, "SIGN #1", "a", 'I'},
    {"", 2, "ODD #1", "w", 't'},
    {"", 2, "SHORTEN LENG #1", "w", 'i', "- - longest-sizes"},
    {"", 2, "whole (LENG #1 * LENG #2, 0)", "ii", 's', "negative-long-integers - longest-sizes"},
    {"", 2, "#1 +'- #2", "vn", 'm'},
    {"", 2, "#1 *'OVER #2", "mu", 'm'},
    {"", 3, "#1 OVER'MOD #2", "nm", 'm'},
    {"", 2, "#1 OVER'MOD #2", "mm", 'm'},
    {"", 2, "-'+'ABS #1", "m", 'm'},
    {"", 1, "SHORTEN LENG #1", "m", 'm', "- - longest-sizes"},
    {"", 3, "ABS (#1 - #1 OVER #2 * #2) = ABS #1 MOD #2", "Md", 't', negative},
    {"", 2, "(#1 MOD #2 + - #1 MOD #2) MOD #2 = L 0", "Md", 't', negative},
    {"", 1, "ODD #1 = (#1 MOD L 2 = L 1)", "M", 't'},
    {"", 2, "ABS (#1 / #2 * #2 / #1 - L 1.0) <= L 64.0 * l small real", "Md", 't'},
    {"", 2, "LENG #1 <'= LENG #2", "aa", 't', "negative-long-integers - longest-sizes"},
    // RR 10.2.3.4, 10.2.3.5
    {"", 5, "#1 <'<='='/='>='> #2", "gg", 't'},
    {"", 3, "#1 LT'LE'EQ'NE'GE'GT #2", "gg", 't'},
    {"", 5, "#1 +'-'* #2", "ff", 'f'},
    {"", 2, "#1 / #2", "fq", 'f'},
    {"", 3, "-'+'ABS #1", "f", 'f'},
    {"", 2, "SIGN #1", "g", 'I', "- - longest-signs"},
    {"", 8, "ROUND'ENTIER #1", "h", 'i'},
    {"", 2, "SHORTEN LENG #1", "f", 'f', "- - longest-sizes"},
    {"", 6, "#1 **'UP'^ #2", "xX", 'f'},
    {"", 3, "#1 ** #2", "rE", 'f', "zero-powers"},
    {"", 2, "#1 ** +'- #2", "xH", 'f'},
    {"", 1, "LENG #1 <'= LENG #2", "gg", 't', "- - longest-sizes"},
    {"", 2, "L REAL (#1)", "w", 'f'},
    {"", 2, "ABS (#1 * L 1e4 - ROUND (#1 * L 1e4)) <= L 64e4 * l small real", "1", 't', negative},
    {"", 4, "#1 +'-'*'/ #2", "wq", 'f'},
    {"", 4, "#1 +'-'*'/ #2", "fd", 'f'},
    {"", 4, "#1 <'LE'='NE'>='GT'LT'<='EQ'/='GE'> #2", "nh", 't'},
    {"", 4, "#1 <'LE'='NE'>='GT'LT'<='EQ'/='GE'> #2", "hn", 't'},
    {"", 2, "ABS (#1 / #2 * #2 - #1) <= L 64.0 * l small real * ABS #1", "rx", 't'},
    // RR 10.2.3.7
    {complex, 1, "#1 I #2", "nr", 'z'},
    {complex, 1, "#1 I #2", "rn", 'z'},
    {complex, 1, "#1 I #2", "nn", 'z'},
    {complex, 2, "#1 +* #2", "rr", 'z', "rare-symbols"},
    {complex, 4, "RE'IM'ABS #1", "z", 'r'},
    {complex, 4, "ARG #1", "y", 'r'},
    {complex, 3, "+'CONJ #1", "z", 'z'},
    {complex, 2, "- #1", "z", 'z', "- long-complex-negation"},
    {complex, 4, "#1 ='/='EQ'NE #2", "zz", 't'},
    {complex, 4, "#1 +'-'* #2", "zz", 'z'},
    {complex, 3, "#1 / #2", "zy", 'z'},
    {complex, 5, "#1 **'UP'^ #2", "yX", 'z'},
    {complex, 2, "#1 +'-'*'/ #2", "zk", 'z'},
    {complex, 2, "#1 +'-'*'/ #2", "zx", 'z'},
    {complex, 2, "#1 +'-'*'/ #2", "ny", 'z'},
    {complex, 2, "#1 +'-'*'/ #2", "ry", 'z'},
    {complex, 1, "#1 ='/='EQ'NE #2", "zn", 't'},
    {complex, 1, "#1 ='/='EQ'NE #2", "nz", 't'},
    {complex, 1, "#1 ='/='EQ'NE #2", "zr", 't'},
    {complex, 1, "#1 ='/='EQ'NE #2", "rz", 't'},
    {complex, 1, "ABS (#1 I #2)", "ff", 'f'},
    {complex, 2, "ARG (#1 I #2)", "qq", 'r'},
    {complex, 1, "L COMPL (#1)", "n", 'z'},
    {complex, 1, "L COMPL (#1)", "r", 'z'},
    {complex, 1, "RE LENG #1 = LENG RE #1 AND IM LENG #1 = LENG IM #1", "z", 't', "- longest-sizes"},
    {complex, 1, "SHORTEN LENG #1", "z", 'z', "- longest-sizes"},
    // RR 10.2.3.8
    {"", 6, "#1 ='/='<='>='EQ'NE'LE'GE #2", "BB", 't'},
    {"", 3, "#1 AND'OR #2", "BB", 'B'},
    {"", 1, "NOT #1", "B", 'B'},
    {"", 2, "~ #1 & #2", "BB", 'B', "rare-symbols"},
    {"", 5, "#1 SHL'SHR'UP'DOWN #2", "bS", 'b'},
    {"", 10, "#1 SHL'SHR'UP'DOWN #2", "BW", 'B', "shifted-out-bits"},
    {"", 3, "#1 ^ #2", "bS", 'b', "rare-symbols"},
    {"", 3, "#1 SHR ABS #2", "BW", 'B'},
    {"", 3, "#1 SHL #2", "bV", 'b'},
    {"", 3, "#1 ELEM #2", "PB", 't'},
    {"", 1, "[] BOOL (#2)[#1]", "PB", 't'},
    {"", 3, "BIN #1", "p", 'b', "- long-bits-operations longest-bits"},
    {"", 3, "l bits pack (#1)", "T", 'B'},
    {"", 2, "l bits pack (#1)", "B", 'B'},
    {"", 2, "SHORTEN LENG #1", "B", 'B', "long-bits-operations longest-sizes"},
    // RR 10.2.3.6, 10.2.3.9, 10.2.3.10
    {"", 4, "#1 <'LE'='NE'>='GT'LT'<='EQ'/='GE'> #2", "CC", 't'},
    {"", 1, "REPR ABS #1 + #2", "cc", 's'},
    {"", 5, "l bytes pack (#1) <'LE'='NE'>='GT'LT'<='EQ'/='GE'> l bytes pack (#2)", "00", 't'},
    {"", 2, "(#1 + 1) ELEM l bytes pack (#2) = null character", "Es", 't'},
    {"", 2, R"(1 ELEM l bytes pack (#1 + "z"))", "s", 'c'},
    {"", 1, "SHORTEN LENG l bytes pack (#1) = l bytes pack (#2)", "ss", 't', "shortened-bytes - longest-sizes"},
    {"", 6, "#1 <'<='='/='>='> #2", "00", 't'},
    {"", 2, "#1 LT'LE'EQ'NE'GE'GT #2", "00", 't'},
    {"", 3, "#1 <'LE'='NE'>='GT'LT'<='EQ'/='GE'> #2", "0C", 't'},
    {"", 3, "#1 <'LE'='NE'>='GT'LT'<='EQ'/='GE'> #2", "C0", 't'},
    {"", 3, "#1 + #2", "ss", 's'},
    {"", 1, "#1 + #2", "==", 's'},
    {"", 1, "#1 ='/= #2", "==", 't'},
    {"", 2, "#1 + #2", "sc", 's'},
    {"", 2, "#1 + #2", "cs", 's'},
    {"", 2, "#1 * #2", "sR", 's'},
    {"", 2, "#1 * #2", "Rs", 's'},
    {"", 1, "#1 * #2", "cR", 's'},
    {"", 1, "#1 * #2", "Rc", 's'},
    {"", 2, R"("abcd"[#1 : #2 @ -9'0'1'300 ])", "FU", 's'},
    {"", 1, "([#1 : #2, #2 : #1] INT v; 1'2 LWB'UPB v)", "FU", 'I'},
    // RR 10.2.3.11
    {"", 6, "(L INT v := #1; v +:='-:='*:='PLUSAB'MINUSAB'TIMESAB #2; v)", "ii", 'i'},
    {"", 7, "(L INT v := #1; v %:='%*:='OVERAB'MODAB #2; v)", "ek", 'i'},
    {"", 8, "(L REAL v := #1; v +:='-:='*:='/:='PLUSAB'MINUSAB'TIMESAB'DIVAB #2; v)", "fq", 'f'},
    {"", 6, "(L REAL v := #1; v +:='MINUSAB'*:='DIVAB'PLUSAB'-:='TIMESAB'/:= #2; v)", "rk", 'f'},
    {complex, 7, "(L COMPL v := #1; v +:='-:='*:='/:='PLUSAB'MINUSAB'TIMESAB'DIVAB #2; v)", "zy", 'z'},
    {complex, 5, "(L COMPL v := #1; v +:='MINUSAB'*:='DIVAB'PLUSAB'-:='TIMESAB'/:= #2; v)", "zx", 'z'},
    {complex, 5, "(L COMPL v := #1; v +:='MINUSAB'*:='DIVAB'PLUSAB'-:='TIMESAB'/:= #2; v)", "zk", 'z'},
    {complex, 1, "(L COMPL v := #1; v +:='-:='*:='/:= v; v)", "y", 'z'},
    {"", 3, "(STRING v := #1; v +:='PLUSAB #2; v)", "ss", 's'},
    {"", 3, "(STRING v := #1; #2 +=:'PLUSTO v; v)", "ss", 's'},
    {"", 1, "(STRING v := #1; v +:='PLUSAB #2; v)", "sc", 's'},
    {"", 1, "(STRING v := #1; #2 +=:'PLUSTO v; v)", "sc", 's'},
    {"", 2, "(STRING v := #1; v *:='TIMESAB #2; v)", "sR", 's'},
    {"", 1, "(STRING v := #1; v +:='+=: v; v)", "s", 's'},
    {"", 1, "(STRING v := #1; STRING w = v; v +:= #2 +:= w; w + v)", "ss", 's'},
    // RR 10.2.3.12
    {"functions", 2, "l sqrt (ABS #1)", "f", 'f'},
    {"functions", 2, "l exp (#1)", "r", 'f'},
    {"functions", 2, "l exp (#1)", "4", 'f'},
    {"functions", 2, "l ln (#1)", "+", 'r'},
    {"functions", 3, "l sin'cos (#1)", "2", 'r'},
    {"functions", 2, "l tan (#1)", "3", 'r'},
    {"functions", 4, "l arcsin'arccos (#1)", "1", 'r'},
    {"functions", 2, "l arctan (#1)", "f", 'r'},
    {"functions", 2, "ABS (l sin (l arcsin (#1)) - l cos (l arccos (#1))) <= L 64.0 * l small real", "1", 't'},
    {"functions", 1, "ABS (l tan (l arctan (#1)) - #1) <= L 64.0 * l small real", "1", 't'},
    {"functions", 1, "ABS (l sqrt (#1) ** 2 / #1 - L 1.0) <= L 64.0 * l small real", "+", 't'},
    {"functions", 1, "ABS (l ln (l exp (#1)) - #1) <= L 64.0 * l small real", "1", 't'},
    {"functions", 1, "ABS (l sin (#1) ** 2 + l cos (#1) ** 2 - L 1.0) <= L 64.0 * l small real", "2", 't'},
    {"random-numbers", 1,
     "(L INT v := #1, w := #1; L REAL p = l next random (v); L REAL q = l next random (w); p = q AND v = w AND "
     "p < L 1)", "p", 't', "seeded-random"},
    // RR 10.3.2.1
    {"conversions", 4, "whole (#1, #2)", "wD", 's'},
    {"conversions", 3, "whole (#1, #2)", "eX", 's'},
    {"conversions", 1, "whole (#1, 0) = whole (#1 OVER L 10, 0) + whole (ABS #1 MOD L 10, 0)", "m", 't'},
    {"conversions", 4, "whole (#1, #2)", "oD", 's'},
    {"conversions", 10, "fixed (#1, #2, 0'1'2'3)", "oD", 's'},
    {"conversions", 4, "fixed (#1, 3'-3'4'-4 , #2 MOD 2)", "oE", 's', "narrow-conversions"},
    {"conversions", 2, "fixed (#1, #2, 0'1'2'3)", "eD", 's', "- long-general-patterns"},
    {"conversions", 8, "float (#1, 10'-10'12 , #2, 2'-2'3)", "oE", 's'},
    {"conversions", 3, "float (#1 * L 1.0137001373, 11'-12 , #2, 2'3'-4)", "fE", 's'},
    {"conversions", 4, "float (#1, 7'-7'8'9 , #2 MOD 3, 2)", "oE", 's'},
    {"conversions", 2, "fixed (#1, 0'14'-14 , #2)", "rK", 's'},
    {"conversions", 2, "float (#1, 12'-12 , #2, 3'-3)", "eE", 's', "- long-general-patterns"},
    {"", 3, "(INT v := 99; IF char in string (#1, v, #2) THEN v ELSE v - 1000 FI)", "C0", 'I'},
    // RR 5.4.3, 10.2.3.12: the prelude's routines are values like any other.
    {"functions", 3, "(PROC (L REAL) L REAL p := l exp'sin'cos'tan'arcsin'arccos'arctan ; p (#1))",
     "1", 'r', as_values},
    {"functions", 2, "[] PROC (L REAL) L REAL (l sqrt, l ln, l arctan, l sqrt)[#2 + 1] (#1)", "+E", 'f', as_values},
    {"functions", 1, "(OP (L REAL) L REAL OWN = l sqrt'ln ; OWN #1)", "+", 'f', as_values},
    {"", 1, "(PROC ([] BOOL) L BITS p := l bits pack; p (#1))", "T", 'B', as_values},
    {"", 1, "(PROC (STRING) L BYTES p = l bytes pack; 1 ELEM p (#1 + \"z\"))", "s", 'c', as_values},
    {"", 1, "(PROC (CHAR, REF INT, STRING) BOOL p := char in string; p (#1, LOC INT, #2))", "cs", 't', as_values},
    {"conversions", 1, "IF #2 > 1 THEN whole ELSE whole FI (#1, #2)", "eX", 's', as_values},
    {"", 1, "([] PROC (REF FILE) VOID p = (space, newline); IF #1 THEN print ELSE write FI (p[ABS #1 + 1]); 1)",
     "t", 'I',
     as_values},
    // RR 5.4.2.1, 10.2.3.0: priorities, with no brackets.
    {"", 3, "#1 -'+ #2 -'*'OVER'MOD #2 -'+ L 3", "nk", 'i'},
    {"", 3, "#1 *'OVER'MOD'% #2 MOD'*'%*'OVER L 3", "nk", 'i'},
    {"", 2, "L 2 *'-'MOD - #1 **'UP'^ 2 ** #2", "jE", 'i', powers},
    {"", 1, "#1 /'*'- #2 /'*'+ L 4.0 - #2", "rx", 'r'},
    {"", 2, "#1 OR'AND'= #2 AND'/='OR NOT #1 OR'AND #2", "tt", 't'},
    {"", 2, "#1 + L 1 <'>= #2 ='/='AND'OR #2 * L 2 <'> L 1", "nn", 't'},
    {"", 2, "#1 OR'AND #2 AND'OR #1 SHR'DOWN'SHL 1 SHR 2", "bb", 'b'},
    {complex, 1, "#1 *'- #2 I L 1 *'+ L 2", "nn", 'z'},
    {"", 1, "#1 + #2 * 2 + \"c\" * UPB \"ab\"", "ss", 's'},
    {"", 1, "(L INT v := #1; v +:='*:= #2 *:='-:= L 3 + #2; v)", "nn", 'i'},
    // RR 3.5.2: a step of either sign or of none, and parts that are elaborated once.
    {"", 5, "(INT n := 0, v := 0; FOR k FROM #1 BY #2 TO -3'4 WHILE n < 5 DO n +:= 1; v +:= n * k OD; v * 9 + n)",
     "XX", 'I'},
    {"", 2, "(INT n := 0, v := 0; FOR k FROM #1 BY #2 WHILE (n +:= 1) < 4 DO v +:= k OD; v)", "XX", 'I'},
    {"", 2, "(INT n := 0; FROM'BY #1 TO #2 WHILE n < 9 DO n +:= 1 OD; n)", "XX", 'I'},
    {"", 2, "(INT v := 0; FOR k FROM #1 TO #2 DO v := v * 2 + k OD; TO #2 DO v +:= 500 OD; v)", "XX", 'I'},
    {"", 2, "(INT s := #1, t := #2, n := 0; BY s TO t WHILE n < 9 DO s -:= 1; t +:= 1; n +:= 1 OD; n)", "XX", 'I'},
    {"", 1, "(INT s = 1'-1 ; INT m = s * max int; INT n := 0; FROM #1 * s - m BY m OVER 3 TO m OVER 2 DO n +:= 1 OD; "
     "n)", "E", 'I'},
    // RR 3.4.2: an index that is out of range, also in all but its last bits.
    {"", 2, "CASE #1 IN 11, 12, 13 OUT 0 ESAC", "J", 'I'},
    {"", 1, "(INT v := 0; CASE #1 IN v := 11, v := 12 ESAC; v)", "J", 'I'},
    {"", 1, "CASE #1 IN 11, 12 OUSE #2 IN 21, 22, 23 OUT 0 ESAC", "JX", 'I'},
    // RR 3.2.2.b, 5.2.3.2: these ranges declare nothing that bounds the life of a name.
    {"", 1, "(REF INT p; FOR k FROM #1 TO #1 DO p := LOC INT := k OD; p)", "E", 'I', nonlocal},
    {"", 1, "(REF INT p; CASE UNION (INT, BOOL) (#1) IN (INT n): p := LOC INT := n ESAC; p)", "E", 'I', nonlocal},
    {"", 1, "(REF INT p; IF p := LOC INT := #1; p > 1 THEN p +:= 10 FI; p)", "E", 'I', nonlocal},
    {"", 1, "(INT v := 0; FOR k TO #1 WHILE INT w := k * 2, n := k; w < 5 DO v +:= w + n + k OD; v)", "E", 'I'},
    // RR 5.4.1.2, 5.4.4.2: a routine and a jump keep their own call of a recursive routine.
    {"", 2, "(PROC p = (INT n, PROC INT q) INT: IF n = 0 THEN q ELSE p (n - 1, INT: n + 10 * q) FI; p (#1, INT: #2))",
     "EE", 'I'},
    {"", 2,
     "(PROC p = (INT n, PROC VOID q) INT:\n  (INT v := n; PROC leave = VOID: GOTO left;\n"
     "   IF n = 0 THEN q ELSE v +:= p (n - 1, IF n = #2 THEN leave ELSE q FI) FI; "
     "v EXIT left: v * 10);\n p (#1 + 1, VOID: SKIP))", "EE", 'I'},
    // RR 3.4.2, 5.2.1.2, 6.4.2: a value is copied with all its parts, and a union tells it from its parts.
    {"", 1, "([2] INT v := (#1, 2); UNION (BOOL, [] INT) u := v; v[1] := 9; CASE u IN ([] INT w): w[1] OUT 7 ESAC)",
     "E", 'I'},
    {"", 1, "(STRING v := #1; UNION (REF STRING, INT) u = v; CASE u IN (REF STRING w): w +:= #2 ESAC; v)", "ss", 's'},
    {"", 1, "(STRUCT ([2] CHAR p, STRING q) v, w; v := (\"pq\", #1); w := v; (p OF v)[1] := \"z\"; q OF v +:= #2; "
     "p OF w + q OF w)", "ss", 's'},
    {"", 1, "CASE UNION ([] INT, STRUCT (INT p, q), INT) (#1) IN ([] INT): 7, (STRUCT (INT p, q)): 8, (INT n): n ESAC",
     "E", 'I'},
    {"", 1, "(MODE DUO = [2] CHAR; FLEX DUO v; STRUCT (INT p, q) w := SKIP; v := #1; v)", "s", 's'},
    // RR 5.2.2.2, 6.6.2
    {"", 1, "(INT v; REF INT p = IF #1 THEN v ELSE NIL FI; NIL IS'ISNT p)", "t", 't'},
    {"", 1, "(INT v; REF INT p = IF #1 THEN v ELSE NIL FI; REF [] INT (p) IS NIL)", "t", 't'},
    // RR 5.3.2.2
    {"", 1, R"(UPB "abc"[@ max int - 2 - #1] - max int)", "E", 'I', "bounds-near-max-int"},
    {"", 1, R"(LWB "abc"[@ #1 - max int] + max int)", "E", 'I', "bounds-near-max-int"},
    // RR 4.6.2: bounds are elaborated each time that a mode-indication is.
    {"", 1, "(INT n := #1; MODE LINE = [n +:= 1] INT; LINE v; [2] LINE w; UPB v * 9 + UPB w[2])", "X", 'I'}};
// clang-format on

}  // namespace

EdgeForm const& some_edge_form(Choices& choices) {
  for (;;) {
    EdgeForm const& form = forms[choices.index(std::size(forms))];
    if (choices.between(1, 10) <= form.weight && choices.may_use(form.feature)) return form;
  }
}

}  // namespace elab::property_tests::algol68
