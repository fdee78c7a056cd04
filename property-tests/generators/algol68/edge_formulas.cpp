// Applies an operator or a routine of the standard prelude to edge operands.
#include <algorithm>

#include "property-tests/generators/algol68/edges.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algol68 {
namespace {

// The pattern is defined for every choice of its operands, whose kinds edge_operands.cpp lists.
struct EdgeForm {
  std::string_view feature;  // that the user can turn off
  int weight;
  std::string_view pattern;
  std::string_view operands;
  char shown;
  std::string_view gates;
};

constexpr std::string_view powers = "- long-powers";
constexpr std::string_view complex = "complex-numbers";

// clang-format off
constexpr EdgeForm forms[] = {
    // RR 10.2.3.2
    {"", 3, "#1 AND'OR'='/='EQ'NE #2", "tt", 't'},
    {"", 1, "ABS NOT #1", "t", 'I'},
    {"", 1, "~ #1 & #2", "tt", 't', "rare-symbols"},
    // RR 10.2.3.3
    {"", 10, "#1 <'<='='/='>='> #2", "aa", 't'},
    {"", 7, "#1 LT'LE'EQ'NE'GE'GT #2", "aa", 't'},
    {"", 4, "#1 +'- #2", "ww", 'i'},
    {"", 3, "#1 * #2", "ii", 'i'},
    {"", 10, "#1 OVER'%'MOD'%* #2", "nk", 'i'},
    {"", 8, "#1 OVER'%'MOD'%* #2", "wd", 'i'},
    {"", 3, "#1 / #2", "wd", 'f'},
    {"", 5, "#1 **'UP'^ #2", "kE", 'i', powers},
    {"", 5, "#1 **'UP'^ #2", "nE", 'i', "zero-powers long-powers"},
    {"", 2, "#1 ** (#2 + 5)", "kU", 'i', powers},
    {"", 3, "-'+'ABS #1", "w", 'i', "- negative-long-integers"},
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
    // RR 10.2.3.4, 10.2.3.5
    {"", 8, "#1 <'<='='/='>='> #2", "gg", 't'},
    {"", 5, "#1 LT'LE'EQ'NE'GE'GT #2", "gg", 't'},
    {"", 5, "#1 +'-'* #2", "ff", 'f'},
    {"", 2, "#1 / #2", "fq", 'f'},
    {"", 3, "-'+'ABS #1", "f", 'f'},
    {"", 2, "SIGN #1", "g", 'I', "- - longest-signs"},
    {"", 8, "ROUND'ENTIER #1", "h", 'i'},
    {"", 2, "SHORTEN LENG #1", "f", 'f', "- - longest-sizes"},
    {"", 6, "#1 **'UP'^ #2", "xX", 'f'},
    {"", 3, "#1 ** #2", "rE", 'f', "zero-powers"},
    {"", 4, "#1 +'-'*'/ #2", "wq", 'f'},
    {"", 4, "#1 +'-'*'/ #2", "fd", 'f'},
    {"", 4, "#1 <'<='='/='>='> #2", "nh", 't'},
    {"", 4, "#1 <'<='='/='>='> #2", "hn", 't'},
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
    {complex, 1, "#1 ='/= #2", "zn", 't'},
    {complex, 1, "#1 ='/= #2", "rz", 't'},
    {complex, 1, "SHORTEN LENG #1", "z", 'z', "- longest-sizes"},
    // RR 10.2.3.8
    {"", 8, "#1 ='/='<='>='EQ'NE'LE'GE #2", "BB", 't'},
    {"", 3, "#1 AND'OR #2", "BB", 'B'},
    {"", 1, "NOT #1", "B", 'B'},
    {"", 2, "~ #1 & #2", "BB", 'B', "rare-symbols"},
    {"", 5, "#1 SHL'SHR'UP'DOWN #2", "bS", 'b'},
    {"", 10, "#1 SHL'SHR'UP'DOWN #2", "BW", 'B', "shifted-out-bits"},
    {"", 3, "#1 ^ #2", "bS", 'b', "rare-symbols"},
    {"", 3, "#1 SHR ABS #2", "BW", 'B'},
    {"", 3, "#1 SHL #2", "bV", 'b'},
    {"", 3, "#1 ELEM #2", "PB", 't'},
    {"", 3, "BIN #1", "p", 'b', "- long-bits-operations longest-bits"},
    {"", 3, "l bits pack (#1)", "T", 'B'},
    {"", 2, "l bits pack (#1)", "B", 'B'},
    {"", 2, "SHORTEN LENG #1", "B", 'B', "long-bits-operations longest-sizes"},
    // RR 10.2.3.6, 10.2.3.9, 10.2.3.10
    {"", 4, "#1 <'<='='/='>='>'LT'LE'EQ'NE'GE'GT #2", "cc", 't'},
    {"", 1, "REPR ABS #1 + #2", "cc", 's'},
    {"", 5, "l bytes pack (#1) <'<='='/='>='> l bytes pack (#2)", "00", 't'},
    {"", 2, "(#1 + 1) ELEM l bytes pack (#2) = null character", "Es", 't'},
    {"", 2, R"(1 ELEM l bytes pack (#1 + "z"))", "s", 'c'},
    {"", 1, "SHORTEN LENG l bytes pack (#1) = l bytes pack (#2)", "ss", 't', "shortened-bytes"},
    {"", 10, "#1 <'<='='/='>='> #2", "00", 't'},
    {"", 5, "#1 LT'LE'EQ'NE'GE'GT #2", "00", 't'},
    {"", 3, "#1 <'<='='/='>='> #2", "sc", 't'},
    {"", 3, "#1 <'<='='/='>='> #2", "cs", 't'},
    {"", 3, "#1 + #2", "ss", 's'},
    {"", 2, "#1 + #2", "sc", 's'},
    {"", 2, "#1 + #2", "cs", 's'},
    {"", 2, "#1 * #2", "sR", 's'},
    {"", 2, "#1 * #2", "Rs", 's'},
    {"", 1, "#1 * #2", "cR", 's'},
    {"", 1, "#1 * #2", "Rc", 's'},
    {"", 2, R"("abcd"[#1 : #2 @ -9'0'1'300 ])", "FU", 's'},
    {"", 1, "([#1 : #2, #2 : #1] INT v; 1'2 LWB'UPB v)", "FU", 'I'},
    // RR 10.2.3.11
    {"", 4, "(L INT v := #1; v +:='-:='*:='PLUSAB'MINUSAB'TIMESAB #2; v)", "ii", 'i'},
    {"", 7, "(L INT v := #1; v %:='%*:='OVERAB'MODAB #2; v)", "ek", 'i'},
    {"", 5, "(L REAL v := #1; v +:='-:='*:='/:='PLUSAB'MINUSAB'TIMESAB'DIVAB #2; v)", "fq", 'f'},
    {"", 3, "(L REAL v := #1; v +:='-:='*:='/:= #2; v)", "rk", 'f'},
    {complex, 5, "(L COMPL v := #1; v +:='-:='*:='/:='PLUSAB'MINUSAB'TIMESAB'DIVAB #2; v)", "zy", 'z'},
    {complex, 2, "(L COMPL v := #1; v +:='-:='*:='/:= #2; v)", "zx", 'z'},
    {complex, 2, "(L COMPL v := #1; v +:='-:='*:='/:= #2; v)", "zk", 'z'},
    {complex, 1, "(L COMPL v := #1; v +:='-:='*:='/:= v; v)", "y", 'z'},
    {"", 3, "(STRING v := #1; v +:='PLUSAB #2; v)", "ss", 's'},
    {"", 3, "(STRING v := #1; #2 +=:'PLUSTO v; v)", "ss", 's'},
    {"", 1, "(STRING v := #1; v +:= #2; v)", "sc", 's'},
    {"", 1, "(STRING v := #1; #2 +=: v; v)", "sc", 's'},
    {"", 2, "(STRING v := #1; v *:='TIMESAB #2; v)", "sR", 's'},
    // RR 10.2.3.12
    {"functions", 2, "l sqrt (ABS #1)", "f", 'f'},
    {"functions", 2, "l exp (#1)", "r", 'f'},
    {"functions", 2, "l ln (#1)", "+", 'r'},
    {"functions", 3, "l sin'cos (#1)", "2", 'r'},
    {"functions", 2, "l tan (#1)", "3", 'r'},
    {"functions", 4, "l arcsin'arccos (#1)", "1", 'r'},
    {"functions", 2, "l arctan (#1)", "f", 'r'},
    {"functions", 3, "(PROC (L REAL) L REAL p := l exp'sin'cos'tan'arcsin'arccos'arctan ; p (#1))", "1", 'r'},
    {"functions", 1, "ABS (l sqrt (#1) ** 2 / #1 - L 1.0) <= L 64.0 * l small real", "+", 't'},
    {"functions", 1, "ABS (l ln (l exp (#1)) - #1) <= L 64.0 * l small real", "1", 't'},
    {"functions", 1, "ABS (l sin (#1) ** 2 + l cos (#1) ** 2 - L 1.0) <= L 64.0 * l small real", "2", 't'},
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
    {"", 2, "(INT v := 99; char in string (#1, v, #2); v)", "cs", 'I'}};
// clang-format on

// Each pair of operands from two rows.
std::string in_loops(std::string const& pattern, std::vector<Operands> const& operands, Showing const& result) {
  std::string text = fill("# r = #;\n#", {result.declarer, fill(pattern, {"a[i]", "b[j]"}), result.statement});
  if (operands.size() == 1)
    return fill("([] # a = (#);\n FOR i TO UPB a\n DO # OD)", {operands[0].declarer, joined(operands[0].units), text});
  return fill("([] # a = (#);\n [] # b = (#);\n FOR i TO UPB a DO FOR j TO UPB b\n DO # OD OD)",
              {operands[0].declarer, joined(operands[0].units), operands[1].declarer, joined(operands[1].units), text});
}

// The operands stand in the formula, where a compiler may fold them.
std::string in_place(std::string const& pattern, std::vector<Operands> const& operands, Showing const& result) {
  std::vector<std::string> const& left = operands.front().units;
  std::vector<std::string> const& right = operands.back().units;
  std::vector<std::string> calls;
  for (std::size_t index = 0; index < std::min<std::size_t>({left.size(), right.size(), 3}); ++index)
    calls.push_back(fill("show (#)", {fill(pattern, {left[index], right[index]})}));
  return fill("(PROC show = (# r) VOID: #;\n #)", {result.declarer, result.statement, listed(calls, ";")});
}

EdgeForm const& some_form(Choices& choices) {
  for (;;) {
    EdgeForm const& form = forms[choices.index(std::size(forms))];
    if (choices.between(1, 10) <= form.weight && choices.may_use(form.feature)) return form;
  }
}

}  // namespace

Phrase edge_formulas(Generator& g) {
  EdgeForm const& form = some_form(g.choices);
  int const size = edge_size(g);
  if (!passes(g, form.gates, size)) return {};
  std::vector<Operands> operands;
  for (char const kind : form.operands) {
    operands.push_back(edge_operands(g, kind, size, form.operands.size() == 1 ? 12 : 6));
    if (operands.back().units.empty()) return {};
  }
  std::string const pattern = settled(g, form.pattern, size);
  Showing const result = showing(g, form.shown, size);
  return (g.choices.chance(80) ? in_loops : in_place)(pattern, operands, result);
}

}  // namespace elab::property_tests::algol68
