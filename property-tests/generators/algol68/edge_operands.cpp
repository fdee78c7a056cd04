// The operands at which compilers tend to go wrong, by kinds. A letter or digit names each kind.
#include <algorithm>

#include "property-tests/generators/algol68/edges.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algol68 {
namespace {

struct Edges {
  std::string_view kinds;    // that have these operands
  std::string_view pattern;  // of each
  std::string_view items;    // between commas
  int least_size = -1;
  std::string_view gates;
};

constexpr std::string_view limits = "- long-limits";
constexpr std::string_view bits = "- long-bits-operations longest-bits";

// clang-format off
constexpr Edges all_edges[] = {
    // Integers, within 31, 63 and 127 bits at the sizes 0, 1 and 2. u: 1 and -1. n: up to 10. k: as n, but not zero.
    // e: up to five digits. i: no product of two overflows. w: no sum of two overflows. d: as w, but not zero.
    // p: not negative. m: the limits. v: ten from a limit. M: up to the limits. a: any. j: up to 2, but not zero.
    {"neiwpa", "L #", "0"},
    {"junkeiwdpa", "L #", "1"},
    {"junkeiwda", "- L #", "1", -1, negative},
    {"j", "L #", "2"},
    {"j", "- L #", "2", -1, negative},
    {"nkeiwdpa", "L #", "2,4,8"},
    {"nkeiwdpa", "L #", "3,7,10,010,09"},
    {"nkeiwda", "- L #", "2,4,8", -1, negative},
    {"nkeiwda", "- L #", "3,7,10", -1, negative},
    {"eiwdp", "L #", "99,100,255,256,9999,10000,32768", 0},
    {"eiwdp", "L #", "1 000,12 3 45", 0, "spaced-denotations"},
    {"eiwd", "- L #", "99,128,1000,46340", 0, negative},
    {"wdpa", "L #", "65536,1000000000,1073741823", 0},
    {"wda", "- L #", "16777217,999999999", 0, negative},
    {"iwdp", "L #", "2147483648,3000000000", 1},
    {"wdpa", "L #", "4294967296,9007199254740993,1000000000000000000", 1},
    {"wda", "- L #", "4294967297,4611686018427387903", 1, negative},
    {"iwdp", "L #", "9223372036854775808,10000000000000000000", 2},
    {"wdpa", "L #", "18446744073709551616,99999999999999999999999999999999999", 2},
    {"Mma", "#", "l max int,- l max int,(l max int - L 1),(L 1 - l max int)", -1, limits},
    {"v", "#", "(l max int - L 10),(L 10 - l max int)", -1, limits},
    {"M", "#", "(l max int OVER L 2),(l max int OVER L 2 + L 1),(l max int OVER L 3),(- l max int OVER L 7)",
     -1, limits},

    // Reals. r: moderate. x: as r, but not zero. f: of any magnitude. q: as f, but not zero. +: positive.
    // g: with the limits. h: near an integer. o: about to round up, but never half way. 1: from -1 to 1. 2: angles.
    // 3: angles that are no poles of tan. 4: far from 0, for exp.
    {"rfgho123", "L #", "0.0"},
    {"rxfq+g123", "L #", "1.0,0.5,.1,0.9996,0.003e2"},
    {"rxfqg123", "- L #", "1.0,0.5,0.1"},
    {"rxfq+g23", "L #", "2.0,2.75,10.0,03250e-3,9e+0"},
    {"rxfqg23", "- L #", "2.0,7.25"},
    {"fq+g", "L #", "1e15,3e-15,65536.0,2.718281828459045235360287471352662497757"},
    {"fqg", "- L #", "7e12,1e-12"},
    {"fq+g", "L #", "1.5e150,1e-100", 0, "huge-reals"},
    {"fqg", "- L #", "1e100,2e-150", 0, "huge-reals"},
    {"g", "#", "l max real,- l max real,(L 1.0 + L 4.0 * l small real)", -1, limits},
    {"h", "L #", "0.25,0.499,0.501,1.499,2.501"},
    {"h", "L #", "2.0,9.75,0.999,1e-15"},
    {"h", "- L #", "0.25,0.499,0.501,1.499,2.501", -1, negative},
    {"h", "- L #", "1.0,2.0,3.0", -1, negative},
    {"h", "- L #", "2.25,2.75,0.999,1e-15", -1, negative},
    {"h", "#", "L 32767.75,- L 65536.25,L 1999999999.75", 0},
    {"h", "#", "L 4294967296.75,- L 1000000000000.25", 1},
    {"o", "L #", "1.0,1000.0,123.446,1234567.8"},
    {"o", "L #", "9.996,0.9996,99.96,999.7"},
    {"o", "L #", "0.096,0.004,0.3,3e-15"},
    {"o", "- L #", "9.996,0.9996,99.7,12.3"},
    {"o", "- L #", "0.004,0.096,0.3"},
    {"o", "#", "L 6000000000.7,- L 100.07,L 20.04", 0},
    {"4", "#", "L 20.0,- L 20.0,L 80.0,- L 80.0,L 1e-9"},
    {"4", "#", "L 700.0,- L 700.0", 0, "huge-reals"},
    {"23", "#", "l pi,- l pi,(l pi / L 4.0),(l pi * L 0.75),(l pi * L 2.0),L 100.0"},
    {"2", "#", "(l pi / L 2.0),(- l pi / L 2.0),(l pi * L 1.5)"},

    // Complex numbers with exact parts. z: any. y: all but zero.
    {"z", "(#)", "L 0.0 I L 0.0"},
    {"zy", "(#)", "L 2.0 I L 0.0,- L 1.0 I L 0.0"},
    {"zy", "(#)", "L 0.0 I L 1.0,L 0.0 I - L 2.0"},
    {"zy", "(#)", "L 1.0 I L 1.0,L 3.0 I L 4.0,L 2.0 I - L 0.5,L 1.0 I - L 3.0"},
    {"zy", "(#)", "- L 0.5 I L 2.0,- L 4.0 I L 3.0"},
    {"zy", "(#)", "- L 3.0 I - L 1.0,- L 1.0 I - L 2.5"},

    // Bits. b: in the last 16 places. B: in the first or last 8 places, with the rest alike.
    {"bB", "L #", "2r0,2r1,16r80,16rff", -1, bits},
    {"bB", "L #", "4r12,4r3210,8r77,8r056,16rde,16rb9,2r00000101", -1, bits},
    {"b", "L #", "16r100,16ra5c3,8r177777", 0, bits},
    {"B", "NOT #", "L 2r0,L 2r101,(NOT L 2r0 SHR 1),(NOT L 16r0 SHR 3)", 0, bits},

    {"t", "#", "TRUE,FALSE"},
    // Characters. C: with those that are never printed.
    {"cC", "\"#\"", "a,b,z"},
    {"C", "#", "blank,REPR max abs char"},
    {"C", "#", "null character", -1, "null-characters"},
    // Rows. s: strings of up to three characters. 0: with characters that are never printed.
    // =: with some whose order is open. T: truth values. N, Q: numerals to be read.
    {"s0", "#", R"("","abz"[3 : 1],"ab"[2 : 1 @ 7])"},
    {"s0=", "#", R"("ab","abb","aba")"},
    {"s0", "#", R"("ba","zaz"[2 : 2],"bb")"},
    {"s0", "#", R"("ab"[@ 0],"ab"[@ 5],"bab"[@ -7])"},
    {"=", "#", R"("AB","aB","ab "," ab","a  b")"},
    {"=", "#", R"("a""b","""""","#a#","CO a","$)(")", -1, "symbols-in-strings"},
    {"0", "(#)", R"("ab" + blank,"a" + REPR max abs char)"},
    {"0", "(#)", R"("ab" + null character,"a" + null character + "a","a" + null character + "b")", -1,
     "null-characters"},
    {"T", "[] BOOL (L 2r1101)[ # ]", "1 : 0,l bits width :,l bits width - 3 :,l bits width - 3 : @ 0", -1, bits},
    {"T", "[] BOOL (L 2r1101)[ # ]", "l bits width - 2 : @ 7,1 : l bits width,@ -3", -1, bits},
    {"N", "\"#\"", "0,-0,+7,007,-010, 42,3x,10.5"},
    {"NQ", "\"#\"", "-  12,+ 999", -1, "spaced-numerals"},
    {"Q", "\"#\"", "2e - 1,1.5e 2", -1, "spaced-numerals"},
    {"Q", "\"#\"", "0,-3,.5,-.05,-0.25,007.50,1e2,25e-2,-1.5e+10,0.000001,0e5,3.333333333333333333333333"},

    // Of the mode INT. E, X: exponents. S, W, V: shifts. P: places in bits. R: repetitions. F, U: bounds. D: widths.
    // H: large exponents. J: indices of cases. K: many decimals.
    {"EXSWRJ", "#", "0"},
    {"EXSWRJ", "#", "1,2,3"},
    {"XJ", "#", "-1,-2,-3,4"},
    {"H", "#", "5,7,8,15,16,29,30", 0},
    {"J", "#", "257,65538,-255,max int,- max int,(1 - max int),(max int OVER 2 + 2)"},
    {"K", "#", "5,7,9", 0},
    {"SW", "#", "7,-1,-2,-7"},
    {"W", "#", "(l bits width - 1),(1 - l bits width),(l bits width - 3)"},
    {"W", "#", "l bits width,- l bits width", -1, "whole-width-shifts"},
    {"V", "#", "15,16,31,32,33,46", 1},
    {"P", "#", "1,2,4,(l bits width - 7),(l bits width - 2),(l bits width - 1),l bits width"},
    {"R", "#", "-1,-9", -1, "negative-repetition"},
    {"F", "#", "1,2,4,5"},
    {"U", "#", "-1,0,1,3,4"},
    {"D", "#", "0,5,-5,6,-6,9,-12"}};
// clang-format on

struct Declarer {
  std::string_view kinds;
  std::string_view pattern;
};

constexpr Declarer declarers[] = {{"junkeiwdpmMva", "L INT"},
                                  {"rxfq+gho1234", "L REAL"},
                                  {"zy", "L COMPL"},
                                  {"bB", "L BITS"},
                                  {"t", "BOOL"},
                                  {"cC", "CHAR"},
                                  {"s0=NQ", "STRING"},
                                  {"T", "[] BOOL"},
                                  {"EXSWVPRFUDHJKI", "INT"}};

}  // namespace

std::string declarer_of(Generator& g, char kind, int size) {
  auto const has_kind = [&](Declarer const& one) { return one.kinds.find(kind) != std::string_view::npos; };
  return settled(g, std::ranges::find_if(declarers, has_kind)->pattern, size);
}

// One is taken from each line of the table in turn, so a few already have each sign and magnitude.
Operands edge_operands(Generator& g, char kind, int size, std::size_t most) {
  std::vector<std::pair<std::string_view, std::vector<std::string_view>>> lines;
  for (Edges const& edges : all_edges)
    if (std::ranges::count(edges.kinds, kind) != 0 && size >= edges.least_size && passes(g, edges.gates, size))
      lines.emplace_back(edges.pattern, split(edges.items, ","));
  g.choices.shuffle(lines);
  Operands operands{declarer_of(g, kind, size), {}};
  for (std::size_t line = 0; operands.units.size() < most && !lines.empty();) {
    auto& [pattern, items] = lines[line %= lines.size()];
    std::swap(items[g.choices.index(items.size())], items.back());
    std::string const unit = fill(pattern, {items.back()});
    operands.units.push_back(unit.starts_with('"') ? unit : settled(g, unit, size));
    items.pop_back();
    if (items.empty())
      lines.erase(lines.begin() + static_cast<std::ptrdiff_t>(line));
    else
      ++line;
  }
  return operands;
}

std::string row_of(Operands const& operands, std::string_view tag) {
  return fill("[] # # = (#)", {operands.declarer, tag, joined(operands.units)});
}

}  // namespace elab::property_tests::algol68
