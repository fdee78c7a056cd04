// RR 10.3.4: formats that are put together at random, and edge values that are written by them.
#include "property-tests/generators/algol68/edges.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algol68 {
namespace {

std::string replicator(Generator& g, int count) {
  if (count == 1 && g.choices.chance(80)) return "";
  if (count == 0 && g.choices.chance(30)) return "n(-1)";
  return fill(g.choices.chance(20) ? "n(#)" : "#", {count});
}

int some_count(Generator& g, int most) {
  return g.choices.chance("empty-replicators", 12) ? 0 : g.choices.between(1, most);
}

// RR 10.3.4.1.1.d. Whatever follows it must not be a literal.
std::string insertion(Generator& g) {
  return fill("## ", {replicator(g, some_count(g, 2)), g.choices.one_of({"\"-\"", "\",\"", "\"<>\"", "x", "q"})});
}

std::string perhaps_insertion(Generator& g) {
  return g.choices.chance("insertions-in-patterns", 20) ? insertion(g) : "";
}

std::string suppression(Generator& g) { return g.choices.chance("suppressed-frames", 15) ? "s" : ""; }

// RR 10.3.4.1.1.k: frames for so many characters. The first marker is the likelier at first, and the last later.
std::string frames(Generator& g, int characters, std::string_view markers, bool may_suppress = true) {
  std::string text;
  for (int left = characters; left > 0;) {
    int const count = some_count(g, left);
    char const marker = g.choices.chance(left == characters ? 75 : 30) ? markers.front() : markers.back();
    text += fill("#### ", {perhaps_insertion(g), replicator(g, count), may_suppress ? suppression(g) : "",
                           std::string(1, marker)});
    left -= count;
  }
  return text;
}

// RR 10.3.4.2.1. A sign floats through the zero frames before it.
std::string integral_pattern(Generator& g, int digits, bool has_sign) {
  if (!has_sign) return frames(g, digits, "zd");
  int const before_sign = digits > 1 && g.choices.chance(55) ? g.choices.between(1, digits - 1) : 0;
  return fill("###", {frames(g, before_sign, "z", false), g.choices.one_of({"+", "-"}),
                      frames(g, digits - before_sign, before_sign == 0 ? "zd" : "d")});
}

// RR 10.3.4.3.1. The Report's routine and its prose differ on a negative real without a sign mould, so it has one.
std::string variable_point(Generator& g, int before, int after) {
  return fill("##.#", {before == 0 ? "+" : integral_pattern(g, before, true), suppression(g), frames(g, after, "d")});
}

// With at least one digit after the point.
std::string short_variable_point(Generator& g, int least_before) {
  int const before = g.choices.between(least_before, 2);
  return variable_point(g, before, g.choices.between(1, 3));
}

std::string real_pattern(Generator& g, bool may_fail) {
  Choices& choices = g.choices;
  if (choices.chance(55)) {
    int const before = may_fail ? choices.between(0, 4) : 10;
    return variable_point(g, before, choices.between(before == 0 ? 1 : 0, 3));
  }
  std::string const mantissa =
      choices.chance(15) ? integral_pattern(g, choices.between(1, 4), true) : short_variable_point(g, 0);
  return fill("##e#", {mantissa, suppression(g), integral_pattern(g, may_fail ? choices.between(1, 3) : 2, true)});
}

std::string bits_pattern(Generator& g, bool may_fail) {
  constexpr int bits = 16;
  int const bits_a_digit = g.choices.between(1, 4);
  int const enough = (bits + bits_a_digit - 1) / bits_a_digit;
  return fill("#r#", {1 << bits_a_digit, frames(g, may_fail ? g.choices.between(1, enough) : enough, "zd")});
}

// RR 10.3.4.10. Each width leaves room for the digits after the point.
std::string general_pattern(Generator& g, char kind) {
  if (kind == 'e') return settled(g, "g( 0'1'-1'3'-3'5'-6 )", 0);
  if (g.choices.chance(50)) return settled(g, "g( 0'5'-5'8'-8 , 0'1'3 )", 0);
  return settled(g, "g( 10'-10'12 , 0'1'3 , 2'-2'3 )", 0);
}

constexpr std::string_view on_value_error = R"(on value error (stand out, (REF FILE f) BOOL: (put (f, "?"); TRUE)))";

// Each operand by each of three pictures.
Phrase values_by_patterns(Generator& g) {
  std::string_view const kinds = "eeeoooozbbtsX";
  char const kind = kinds[g.choices.index(kinds.size())];
  bool const may_fail = g.choices.chance("value-errors", 70);
  if ((!may_fail && (kind == 's' || kind == 'X')) || (kind == 'z' && !g.choices.may_use("complex-numbers"))) return {};
  int const size = edge_size(g);
  Operands const operands = edge_operands(g, kind, size, 8);
  if (operands.units.empty()) return {};
  auto const pattern = [&] {
    if ((kind == 'e' || kind == 'o') && g.choices.chance(15)) return general_pattern(g, kind);
    // RR 10.3.4.3.1.aa: an integer is widened.
    if (kind == 'e' && g.choices.chance(10)) return variable_point(g, 5, g.choices.between(0, 2));
    // A pattern for another mode takes the value only if that can be widened.
    if (may_fail && g.choices.chance(10))
      return edge_pattern(g, g.choices.one_of({"e", "z", "b", "t", "s", "X"}).front(), true);
    return edge_pattern(g, kind, may_fail);
  };
  std::string const loop =
      fill("#;\nFOR i TO UPB a\nDO printf (($# \"|\",\n  # \"|\",\n  # \"|\" l$, a[i], a[i], a[i])) OD",
           {row_of(operands, "a"), pattern(), pattern(), pattern()});
  return may_fail ? fill("(#;\n #)", {on_value_error, loop}) : fill("(#)", {loop});
}

// RR 10.3.4.1.1.b, 10.3.4.9: each picture takes one digit.
std::string collection(Generator& g, int depth) {
  Choices& choices = g.choices;
  if (depth == 0 || choices.chance(35))
    return fill("###", {choices.chance(30) ? insertion(g) : "", choices.one_of({"d", "zd", "+d", "g(2)"}),
                        choices.chance(40) ? " " + insertion(g) : ""});
  if (choices.chance(12)) return insertion(g);
  if (choices.chance(15)) return fill("#f($#, d$)", {choices.chance(40) ? insertion(g) : "", collection(g, depth - 1)});
  return fill("##(#)#", {choices.chance(30) ? insertion(g) : "", replicator(g, some_count(g, 3)),
                         choices.chance(50) ? collection(g, depth - 1)
                                            : fill("#, #", {collection(g, depth - 1), collection(g, depth - 1)}),
                         choices.chance(30) ? " " + insertion(g) : ""});
}

// RR 10.3.5.b: the routine may supply another format.
std::string format_end(Generator& g) {
  return fill("on format end (f, (REF FILE g) BOOL: (#))",
              {g.choices.one_of({R"(put (g, "$"); FALSE)", R"(putf (g, $"/" 2d$); TRUE)"})});
}

// RR 10.3.2.3, 10.3.5: a format begins again when it ends, and stays with its file from one call to the next.
std::string digits_by_collections(Generator& g) {
  Choices& choices = g.choices;
  std::string const format = fill("$##, #, ##$", {choices.one_of({"", "", "3k "}), collection(g, 2), collection(g, 2),
                                                  choices.chance(30) ? "n(turns +:= 1)\"=\" " : "", "d l"});
  std::string_view const digits =
      choices.one_of({"[] INT (1, 2, 3, 4, 5, 6, 7)[@ -2]", "[,] INT ((1, 2, 3), (4, 5, 6), (7, 8, 9))[ , 2 : ]",
                      "STRUCT (INT p, [] INT q, INT r) (1, (2, 3, 4, 5), 6)", "1, [] INT (1, 2)[2 : 1], 2, 3, 4, 5",
                      "[] STRUCT (INT p, q) ((1, 2), (3, 4), (5, 6))"});
  return fill(
      "(INT turns := 0;\n FILE f := stand out;\n#putf (f, (#,\n  #));\n putf (f, (8, 9, 0));\n print ((\"|\", "
      "newline)))",
      {choices.chance(50) ? " " + format_end(g) + ";\n " : " ", format, digits});
}

}  // namespace

std::string edge_pattern(Generator& g, char kind, bool may_fail) {
  Choices& choices = g.choices;
  switch (kind) {
    case 'e': {
      bool const has_sign = !may_fail || choices.chance(70);
      return integral_pattern(g, choices.between(may_fail ? 1 : 5, 6), has_sign);
    }
    case 'o': return real_pattern(g, may_fail);
    // How the i is written is open, so it is suppressed.
    case 'z': return fill("#si#", {short_variable_point(g, 1), short_variable_point(g, 1)});
    case 'b': return bits_pattern(g, may_fail);
    case 't': return std::string(choices.one_of({"b", "x b", R"(b("yes", "no"))", R"(b(2"y", "n"))"}));
    case 's': return frames(g, choices.between(1, 3), "a");
    default:
      return std::string(
          choices.one_of({R"(c("one", "two", "three"))", R"(c("a", 2"b", "c", "d"))", R"("<" c("p", "q"))"}));
  }
}

Phrase edge_formats(Generator& g) {
  if (!g.choices.may_use("formats")) return {};
  return g.choices.chance("format-collections", 30) ? digits_by_collections(g) : values_by_patterns(g);
}

}  // namespace elab::property_tests::algol68
