// Loops that climb through all the powers, places or lengths that an implementation has. How many those are is its own
// choice, so they test laws, and print a rung only where one fails.
#include <algorithm>

#include "property-tests/generators/algol68/edges.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algol68 {
namespace {

// The loop gives `p` its value on the rung `n`. `top` is true afterwards unless the loop stopped too soon.
struct Ladder {
  char kind;
  std::string_view start;
  std::string_view loop;
  std::string_view top;
  std::string_view gates;
};

constexpr std::string_view to_max_int = "FOR n WHILE p <= l max int OVER b\nDO p *:= b;";
constexpr std::string_view is_near_max_int = "p > l max int OVER b";

// clang-format off
constexpr Ladder ladders[] = {
    {'2', "L INT b = L 2; L INT p := L 1", to_max_int, is_near_max_int, "- long-limits"},
    {'0', "L INT b = L 10; L INT p := L 1", to_max_int, is_near_max_int, "- long-limits"},
    {'b', "L BITS p := L 2r1", "FOR n TO l bits width\nDO IF n > 1 THEN p := p SHL 1 FI;", "1 ELEM p",
     "- long-bits-operations longest-bits"},
    {'r', "L REAL p := L 2.0;\nPROC near one = (L REAL x) BOOL: ABS (x - L 1.0) <= L 64.0 * l small real",
     "FOR n WHILE p *:= l sqrt (p); p < l max real / p / L 100.0\nDO", "p > L 1e15", "huge-reals long-limits"},
    {'y', "L BYTES p", "FOR n TO l bytes width\nDO p := l bytes pack (n * \"x\");", "l bytes width ELEM p = \"x\""}};

struct Law {
  std::string_view ladders;
  std::string_view pattern;
  std::string_view gates;
};

constexpr Law laws[] = {
    // RR 10.2.3.3, 10.2.3.4, 10.2.3.11
    {"20", "b ** n = p AND (- b) ** n = IF ODD n THEN - p ELSE p FI", "- long-powers"},
    {"20", "(p - L 1) MOD b = b - L 1 AND (p + L 1) MOD p = L 1"},
    {"20", "(L 1 - p) OVER b = L 1 - p OVER b AND (L 1 - p) OVER p = L 0", negative},
    {"20", "- L 1 MOD p = p - L 1 AND (L 1 - p) MOD - b = L 1", negative},
    {"20", "p OVER b * (b - L 1) + p OVER b = p AND (p - L 1) * L 1 + L 1 = p"},
    {"20", "p - L 1 < p AND p + L 1 > p AND p /= p - L 1 AND NOT (p <= L 0)"},
    {"20", "ODD (p - L 1) AND ODD (L 1 - p) AND NOT ODD p", negative},
    {"20", "SIGN p = 1 AND SIGN - p = -1 AND ABS - p = p", negative},
    {"20", "SHORTEN LENG - p = - p AND LENG - p < LENG (L 1 - p)", "negative-long-integers - longest-sizes"},
    {"20", "(L INT v := p; v -:= L 1; v %:= b; v +:= L 1; v *:= b; v = p)"},
    {"20", "ABS (p / b * b / p - L 1.0) <= L 64.0 * l small real"},
    {"20", "IF p * l small real > L 0.01 THEN TRUE ELSE ENTIER (p - L 0.25) = p - L 1 AND ROUND (p - L 0.25) = p FI"},
    {"20", "IF p * l small real > L 0.01 THEN TRUE ELSE ENTIER (L 0.25 - p) = - p AND ROUND (L 0.75 - p) = L 1 - p FI",
     negative},
    {"2", "IF n >= l bits width THEN TRUE ELSE BIN p = L 2r1 SHL n AND ABS BIN (p - L 1) = p - L 1 FI",
     "- long-bits-operations longest-bits"},
    // RR 10.3.2.1
    {"0", R"(whole (p, 0) = "1" + n * "0" AND whole (p - L 1, 0) = n * "9")"},
    {"0", R"(whole (- p, - n - 2) = "-1" + n * "0" AND whole (p - L 1, n + 1) = "+" + n * "9")", negative},
    {"0", "whole (p, - n) = n * errorchar AND whole (p, n + 1) = (n + 1) * errorchar"},
    {"0", R"(IF p * l small real > L 1e-6 THEN TRUE ELSE fixed (p - L 0.004, 0, 2) = "1" + n * "0" + ".00" FI)"},
    {"0", R"((STRING s = float (p * L 0.99996, 11, 3, 4); s[ : 6] = "+1.000" AND s[8 : ] = whole (n, 4)))"},
    {"0", R"((STRING s = float (L 1.25 / p, 11, 3, 4); s[ : 6] = "+1.250" AND s[8 : ] = whole (- n, 4)))"},
    // RR 10.2.3.8, 6.5
    {"b", "(l bits width + 1 - n) ELEM p AND NOT ((l bits width + 1 - n) ELEM NOT p)"},
    {"b", "p SHR (n - 1) = L 2r1 AND p SHL (1 - n) = L 2r1"},
    {"b", "L 2r1 SHL (n - 1) = p AND L 2r1 SHR (1 - n) = p"},
    {"b", "(NOT p AND p) = L 2r0 AND (NOT p OR p) = NOT L 2r0 AND (p AND p OR p) = p"},
    {"b", "p /= L 2r0 AND p >= L 2r0 AND NOT (p <= L 2r0) AND NOT (NOT p >= p)"},
    {"b", "n ELEM NOT L 2r0 SHR (n - 1) AND NOT (n ELEM NOT L 2r0 SHR n)", "whole-width-shifts"},
    {"b", "[] BOOL (p)[ l bits width + 1 - n] AND l bits pack (p) = p"},
    {"b", "SHORTEN LENG p = p AND LENG p SHR (n - 1) = LENG L 2r1", "long-bits-operations longest-sizes"},
    // RR 10.2.3.4, 10.2.3.7, 10.2.3.12
    {"r", "near one (l sqrt (p * p) / p) AND near one (l sqrt (L 1.0 / p / p) * p)"},
    {"r", "near one (p ** 2 / p / p) AND near one (p ** -2 * p * p)"},
    {"r", "near one (l ln (p * p) / l ln (L 1.0 / p) / - L 2.0)"},
    {"r", "near one (l ln (l exp (l ln (p * p))) / l ln (p * p))"},
    {"r", "near one ((l arctan (p) + l arctan (L 1.0 / p)) * L 2.0 / l pi)"},
    {"r", "near one (l tan (l arctan (L 1.0 / p)) * p) AND near one (l sin (l arcsin (L 1.0 / p)) * p)"},
    {"r", "near one (ABS (p I p) / p / l sqrt (L 2.0)) AND near one (IM ((p I p) / (p I L 0.0)))"},
    {"r", "near one (SHORTEN (LENG p * LENG p) / p / p)", "- - longest-sizes"},
    {"r", "L 1.0 / p / p > L 0.0 AND L 1.0 / p / p /= L 2.0 / p / p AND SIGN (- L 1.0 / p / p) = -1",
     "- - longest-signs"},
    {"r", "near one (l sqrt (l max real) / l max real * l sqrt (l max real)) AND l max real / p > p"},
    // RR 10.2.3.9, 6.5
    {"y", R"(n ELEM p = "x" AND (l bytes width ELEM p = null character) = (n < l bytes width))"},
    {"y", R"(l bytes pack ((n - 1) * "x" + "y") > p AND l bytes pack ((n - 1) * "x") /= p)"},
    {"y", R"([] CHAR (p)[n] = "x" AND UPB [] CHAR (p) = l bytes width)"},
    {"y", R"(n ELEM LENG p = "x" AND SHORTEN LENG p = p)", "shortened-bytes longest-sizes"}};
// clang-format on

}  // namespace

Phrase ladder(Generator& g) {
  constexpr std::size_t most_laws = 3;
  Ladder const& chosen = ladders[g.choices.index(std::size(ladders))];
  int const size = edge_size(g);
  if (!passes(g, chosen.gates, size)) return {};
  std::vector<std::string_view> patterns;
  for (Law const& law : laws)
    if (law.ladders.find(chosen.kind) != std::string_view::npos && passes(g, law.gates, size))
      patterns.push_back(law.pattern);
  g.choices.shuffle(patterns);
  patterns.resize(std::min(patterns.size(), most_laws));
  std::vector<std::string> tests;
  tests.reserve(patterns.size());
  for (std::string_view const pattern : patterns)
    tests.push_back(fill("IF NOT (#)\nTHEN print ((whole (n, 0), \" breaks law #\", newline)) FI",
                         {settled(g, pattern, size), static_cast<int>(tests.size()) + 1}));
  return fill("(#;\n #\n  #\n OD;\n print ((#, newline)))",
              {settled(g, chosen.start, size), settled(g, chosen.loop, size), joined(tests, ";\n"),
               settled(g, chosen.top, size)});
}

}  // namespace elab::property_tests::algol68
