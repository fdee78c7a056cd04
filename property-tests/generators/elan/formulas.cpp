// Denotations, and the formulas and library calls that yield each plain type.
#include "property-tests/generators/elan/generator.hpp"
#include "support/text/characters.hpp"

namespace elab::property_tests::elan {
namespace {

struct Way {
  int weight;
  std::string_view pattern;
  std::string_view feature;  // besides what its words show
};

// MOD and `int` are given no negative number, because descriptions of Elan differ on the result.
constexpr Way integers[] = {{10, "($i + $i) DIV 2"},
                            {10, "($i - $i) DIV 2"},
                            {8, "$i * $n DIV 8"},
                            {8, "ABS ($i + $i) MOD 997"},
                            {6, "$n + $n * $n - $n"},
                            {3, "$n * $n ** 2 - $n - $n"},
                            {2, "-$n ** 3"},
                            {3, "$i DIV ($n + 1)"},
                            {2, "$i DIV -($n + 1)"},
                            {4, "-$i"},
                            {1, "+$i"},
                            {2, "abs ($i)"},
                            {2, "SIGN $i * $n"},
                            {1, "sign ($i)"},
                            {3, "min ($i, $i)"},
                            {3, "max ($i, $i)"},
                            {1, "SIGN (maxint - $n)"},
                            {4, "trunc ($r)"},
                            {2, "int (real ($n) * 1.25)", "real-comparisons"},
                            {2, "round (real ($n) + 0.75)"},
                            {1, "round (real ($i) / 2.0 + 0.25)", "negative-rounding"},
                            {1, "SIGN $r", "real-comparisons"},
                            {1, "sign ($r)", "real-comparisons"},
                            {4, "LENGTH $t"},
                            {2, "length ($t + $t)"},
                            {3, "pos ($t, \"a\")"},
                            {2, "pos ($t, \"b\", $n + 1)"},
                            {2, "pos ($t, \"ab\", $n + 1, $n + 3)"},
                            {2, "code ($t + \"z\")"},
                            {1, "ascii ($t + \"y\")"},
                            {2, "int (text ($i))"},
                            {2, "trunc (100.0 * sin ($r) + 0.5)", "mathematics"},
                            {2, "trunc (100.0 * cos ($r) + 0.5)", "mathematics"},
                            {1, "trunc (100.0 * tan (real ($n) / 8.0) + 0.5)", "mathematics"},
                            {2, "trunc (100.0 * sqrt (real ($n)) + 0.5)", "mathematics"},
                            {1, "trunc (100.0 * exp (real ($n) / 4.0) + 0.5)", "mathematics"},
                            {1, "trunc (100.0 * ln (real ($n) + e) + 0.5)", "mathematics"},
                            {1, "trunc (100.0 * log2 (real ($n) + 1.0) + 0.5)", "mathematics"},
                            {1, "trunc (100.0 * log10 (real ($n) + pi) + 0.5)", "mathematics"},
                            {1, "trunc (100.0 * arcsin (real ($n) / 8.0) + 0.5)", "mathematics"},
                            {1, "trunc (100.0 * arccos (real ($n) / 8.0) + 0.5)", "mathematics"},
                            {1, "trunc (100.0 * arctan ($r) + 0.5)", "mathematics"},
                            {1, "trunc (100.0 * (real ($n) + 1.0) ** 0.25 + 0.5)", "real-comparisons"}};

constexpr Way reals[] = {{8, "real ($i)"},
                         {6, "$i / 4"},
                         {8, "real (trunc ($r + $r)) / 4.0"},
                         {8, "real (trunc ($r - $r)) * 0.25"},
                         {4, "real ($n) * 1.5 - real ($n) / 2.0"},
                         {2, "real ($n) ** 2"},
                         {1, "2.0 ** -2 * real ($n)"},
                         {5, "-$r"},
                         {2, "ABS $r", "real-comparisons"},
                         {2, "abs ($r)", "real-comparisons"},
                         {2, "min ($r, $r)", "real-comparisons"},
                         {2, "max ($r, $r)", "real-comparisons"},
                         {2, "real (text ($n) + \".25\")"},
                         {2, "real (text ($r))", "signed-conversions"}};

constexpr Way booleans[] = {{6, "$i < $i"},
                            {4, "$i <= $i"},
                            {4, "$i > $i"},
                            {4, "$i >= $i"},
                            {4, "$n = $n"},
                            {4, "$n <> $n"},
                            {2, "$r < $r", "real-comparisons"},
                            {2, "$r <= $r", "real-comparisons"},
                            {2, "$r > $r", "real-comparisons"},
                            {2, "$r >= $r", "real-comparisons"},
                            {2, "$r = $r", "real-comparisons"},
                            {2, "$r <> $r", "real-comparisons"},
                            {1, "$r < maxreal AND smallreal < 0.25", "real-comparisons"},
                            {2, "$t < $t"},
                            {2, "$t <= $t"},
                            {2, "$t > $t"},
                            {2, "$t >= $t"},
                            {2, "$t = $t"},
                            {2, "$t <> $t"},
                            {5, "NOT $b"},
                            {4, "$b AND $b"},
                            {4, "$b OR $b"},
                            {2, "$b XOR $b"},
                            {2, "$b = $b"},
                            {2, "$b <> $b"},
                            {3, "$b OR NOT $b AND $i < $n + 1"},
                            {1, "true AND $b OR false"},
                            {2, "even ($i)"},
                            {2, "odd ($n)"},
                            {1, "odd ($i)", "negative-odd"}};

constexpr Way texts[] = {{10, "subtext ($t + $t, 1, 12)"},
                         {4, "subtext ($t, $n)"},
                         {4, "subtext ($t, $n, $n)"},
                         {5, "$t SUB $n"},
                         {3, "($t SUB $n + 1) + ($t SUB 1)"},
                         {4, "HEAD $t + HEAD $t"},
                         {4, "TAIL $t"},
                         {4, "$n * HEAD $t"},
                         {3, "compress ($t)"},
                         {3, "text ($t, $n)"},
                         {2, "text ($t, $n, $n + 1)"},
                         {4, "text ($i)"},
                         {3, "text ($i, $n + 1)"},
                         {2, "text ($b)"},
                         {2, "subtext (text ($r), 1, 12)"},
                         {2, "text ($r, $n + 2)", "real-comparisons"},
                         {2, "text ($r, $n + 4, 2)", "real-comparisons"},
                         {2, "code (65 + $n)"},
                         {1, "ascii (97 + $n)"},
                         {1, "digits SUB $n"},
                         {1, "niltext + blank + quote"}};

// Whether the first parenthesis follows a name, and is closed at the end.
bool is_call(std::string_view pattern) {
  std::size_t at = pattern.find('(');
  if (!is_small(pattern.front()) || at == std::string_view::npos) return false;
  for (int depth = 1; depth > 0;) {
    at = pattern.find_first_of("()", at + 1);
    depth += pattern[at] == '(' ? 1 : -1;
  }
  return at + 1 == pattern.size();
}

std::string real_denotation(Generator& g) {
  int const whole = g.choices.between(0, g.choices.chance(60) ? 9 : 99);
  if (!g.chance("exponents", 25)) return fill("#.#", {whole, g.choices.one_of({"0", "25", "5", "75"})});
  return fill("#.##", {whole, g.chance("capital-exponent", 50) ? "0E" : "0e", g.choices.one_of({"0", "1", "+1"})});
}

std::string_view text_denotation(Generator& g) {
  if (g.chance("doubled-quotes", 15)) return g.choices.one_of({R"("""")", R"("a""b")"});
  if (g.chance("character-codes", 15)) return g.choices.one_of({R"(""65"")", R"("a"98"c")"});
  if (g.chance("backslash-escapes", 15)) return g.choices.one_of({R"("a\\b")", R"("\"a")"});
  return g.choices.one_of({"\"\"", "\"a\"", "\"ab\"", "\"abc\"", "\"ba ba\"", "\" cab \"", "\"A; b.\""});
}

}  // namespace

std::string denotation(Generator& g, Type const* type) {
  switch (type->kind) {
    case Kind::real: return real_denotation(g);
    case Kind::boolean: return g.choices.chance(50) ? "TRUE" : "FALSE";
    case Kind::text: return std::string(text_denotation(g));
    default: return std::to_string(g.choices.between(0, g.choices.chance(60) ? 9 : 999));
  }
}

std::optional<Expression> formula(Generator& g, Type const* type, Context const& context, int fuel) {
  Filler filler(g, context, fuel);
  auto const fits = [&](Way const& way) { return g.allows(way.feature) && filler.can_fill(way.pattern); };
  Way const* const way = type->kind == Kind::integer   ? g.some(integers, fits)
                         : type->kind == Kind::real    ? g.some(reals, fits)
                         : type->kind == Kind::boolean ? g.some(booleans, fits)
                                                       : g.some(texts, fits);
  if (way == nullptr) return std::nullopt;
  return Expression{filler.filled(way->pattern), is_call(way->pattern) ? Form::primary : Form::formula};
}

}  // namespace elab::property_tests::elan
