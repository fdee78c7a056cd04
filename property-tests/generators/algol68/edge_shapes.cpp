// Clauses that have many of something, so that a table or a counter of a compiler may overflow.
#include <algorithm>

#include "property-tests/generators/algol68/edges.hpp"
#include "support/text/letter_case.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algol68 {
namespace {

// `item` of each number from 1 to `count`, several to a line.
template <class Item>
std::string each_of(int count, std::string_view separator, Item item) {
  constexpr std::size_t line_width = 90;
  std::string text;
  std::size_t line_start = 0;
  for (int number = 1; number <= count; ++number) {
    bool const is_full = text.size() - line_start > line_width;
    if (number > 1) text.append(separator).append(is_full ? "\n" : " ");
    if (is_full) line_start = text.size();
    text += item(number);
  }
  return text;
}

std::string many(int count, std::string_view separator, std::string_view pattern) {
  return each_of(count, separator, [&](int number) { return fill(pattern, {number}); });
}

// Mostly just past a power of two.
int many_up_to(Generator& g, int most) {
  int power = 4;
  while (2 * power < most && g.choices.chance(70)) power *= 2;
  return std::min(most, power + g.choices.between(1, 4));
}

// Values of modes that differ in size.
struct Sample {
  std::string_view declarer;
  std::string_view value;
  std::string_view shown;
};

constexpr Sample samples[] = {{"INT", "#", "whole (#, 0)"},
                              {"BOOL", "ODD #", "#"},
                              {"CHAR", R"("abc"[1 + # MOD 3])", "#"},
                              {"STRING", "whole (#, 3)", "#"},
                              {"REAL", "#.25", "fixed (#, 0, 2)"}};

// For the parameters of a routine, or the fields of a structure.
class Members {
 public:
  Members(Generator& g, int most) : count_(many_up_to(g, most)) {
    std::size_t const kinds = g.choices.chance(40) ? 1 : std::size(samples) - (g.choices.has("reals") ? 0 : 1);
    for (int number = 0; number < count_; ++number) samples_.push_back(&samples[g.choices.index(kinds)]);
  }

  [[nodiscard]] std::string declared() const {
    return each_of(count_, ",", [&](int number) { return fill("# p#", {at(number).declarer, number}); });
  }
  [[nodiscard]] std::string values() const {
    return each_of(count_, ",", [&](int number) { return fill(at(number).value, {number}); });
  }
  [[nodiscard]] std::string printed(std::string_view pattern) const {
    return line_of(each_of(count_, ",", [&](int number) {
      return fill(at(number).shown, {fill(pattern, {number})}) + (number % 16 == 0 ? ", newline" : "");
    }));
  }

 private:
  [[nodiscard]] Sample const& at(int number) const { return *samples_[static_cast<std::size_t>(number - 1)]; }

  int count_;
  std::vector<Sample const*> samples_;
};

std::string parameters(Generator& g) {
  Members const members(g, 40);
  return fill("(PROC p = (#) VOID:\n  #;\n p (#))", {members.declared(), members.printed("p#"), members.values()});
}

std::string fields(Generator& g) {
  Members const members(g, 70);
  return fill("(STRUCT (#) s, t;\n s := (#);\n t := s;\n #)",
              {members.declared(), members.values(), members.printed("p# OF t")});
}

std::string dimensions(Generator& g) {
  int const rank = g.choices.between(3, 9);
  std::vector<std::string> rowers;
  std::vector<std::string> trimscripts;
  for (int dimension = 1, elements = 1; dimension <= rank; ++dimension) {
    int const lower = g.choices.between(-2, 3);
    int const length = elements < 24 ? g.choices.between(1, 3) : 1;
    elements *= length;
    rowers.push_back(fill("# : #", {lower, lower + length - 1}));
    trimscripts.push_back(std::to_string(lower + g.choices.between(0, length - 1)));
  }
  trimscripts[g.choices.index(trimscripts.size())] = "";
  return fill(
      "([#1] INT a, b;\n INT n := 0;\n #2\n  a[#3] := n +:= 1\n #4;\n b := a;\n [] INT r = b[#5];\n"
      " FOR k FROM LWB r TO UPB r DO print ((whole (k, 0), whole (r[k], 4), newline)) OD)",
      {joined(rowers), many(rank, "", "FOR i#1 FROM #1 LWB a TO #1 UPB a DO"), many(rank, ",", "i#"),
       many(rank, "", "OD"), joined(trimscripts)});
}

std::string moods(Generator& g) {
  int const count = many_up_to(g, 40);
  auto const tried = [&](int number) { return fill("show (STRUCT (INT f#1, g) (0, #1))", {number}); };
  return fill("(PROC show = (UNION (#) u) VOID:\n  print ((whole (CASE u IN\n  #\n  ESAC, 0), newline));\n #;\n #)",
              {many(count, ",", "STRUCT (INT f#, g)"), many(count, ",", "(STRUCT (INT f#1, g) m): g OF m * #1"),
               tried(count), tried(g.choices.between(1, count))});
}

std::string case_parts(Generator& g) {
  int const count = many_up_to(g, 300);
  return fill(
      "([] INT a = (0, 1, #2, #1 - 1, #1, #1 + 1, 257, 65537, -255);\n FOR i TO UPB a\n"
      " DO print ((whole (CASE a[i] IN\n  #3\n  OUT 0 ESAC, 0), newline)) OD)",
      {count, g.choices.between(1, count), many(count, ",", "#")});
}

std::string display(Generator& g) {
  int const count = many_up_to(g, 300);
  return fill("([] INT a = (#);\n print ((whole (UPB a, 0), whole (a[#], 5), whole (a[UPB a], 5), newline)))",
              {many(count, ",", "#"), g.choices.between(1, count)});
}

std::string letters(Generator& g, int most) {
  std::string text;
  for (int count = many_up_to(g, most); count > 0; --count) text += static_cast<char>('a' + g.choices.between(0, 25));
  return text;
}

// Two that differ only at their ends.
std::string indicators(Generator& g) {
  if (g.choices.chance(25))
    return fill("(MODE W#1Y = INT;\n (MODE W#1Z = BOOL;\n  W#1Y v = 1; print ((whole (v, 0), W#1Z (TRUE), newline))))",
                {in_capitals(letters(g, 70))});
  if (g.choices.chance(25))
    return fill("(STRUCT (INT w#1y, w#1z) s = (1, 2);\n print ((whole (w#1z OF s, 0), newline)))", {letters(g, 70)});
  return fill("(INT w#1y = 1;\n (INT w#1z = 2;\n  print ((whole (w#1y, 0), whole (w#1z, 2), newline))))",
              {letters(g, 70)});
}

std::string strings(Generator& g) {
  return fill(
      "(STRING s := \"#\";\n s +:= # * s;\n"
      " print ((whole (UPB s, 0), s[UPB s - 3 : ], s + \"ab\" = s + \"aa\", s < s + \"a\", newline)))",
      {letters(g, 300), g.choices.between(0, 4)});
}

std::string nest(Generator& g) {
  struct Level {
    std::string_view opener;
    std::string_view closer;
  };
  constexpr Level levels[] = {
      {"# - (", ")"}, {"(INT n# = n0 + 1;", ")"}, {"IF n0 = # THEN 0 ELSE", "FI"}, {"CASE n0 + 1 IN #,", "OUT 0 ESAC"}};
  Level const& level = levels[g.choices.index(std::size(levels))];
  int const depth = g.choices.has("deep-nests") ? g.choices.between(21, 70) : g.choices.between(5, 10);
  return fill("(INT n0 := 1;\n n0 := #\n  n0 + 6\n  #;\n print ((whole (n0, 0), newline)))",
              {many(depth, "", level.opener), many(depth, "", level.closer)});
}

int some_depth(Generator& g) {
  return g.choices.chance("deep-nests", 50) ? g.choices.between(21, 40) : g.choices.between(3, 12);
}

std::string declarations(Generator& g) {
  int const count = many_up_to(g, 300);
  return fill("(#1;\n v#2 +:= v1;\n print ((whole (v1, 0), whole (v#2, 5), whole (v#3, 5), newline)))",
              {many(count, ";", "INT v#1 := #1"), count, g.choices.between(1, count)});
}

std::string labels(Generator& g) {
  int const count = many_up_to(g, 40);
  return fill("(INT n := 0;\n GOTO l#;\n #;\n print ((whole (n, 0), newline)))",
              {g.choices.between(count - 3, count), many(count, ";", "l#1: n +:= #1")});
}

std::string formula(Generator& g) {
  int const count = many_up_to(g, 140);
  return fill("(INT n := 3;\n print ((whole (n #, 0), newline)))", {each_of(count, "", [&](int number) {
                return fill(g.choices.one_of({"+ #", "- #", "- n * #"}), {number});
              })});
}

std::string alternatives(Generator& g) {
  int const count = some_depth(g);
  return fill("FOR n FROM #1 - 1 TO #1 + 1\nDO print ((whole (IF n = 0 THEN 0\n  #2\n  ELSE -1 FI, 0), newline)) OD",
              {count, many(count, "", "ELIF n = #1 THEN #1")});
}

// The innermost routine applies the parameters of all those around it, and calls the outermost again.
std::string routines_within_routines(Generator& g) {
  int const depth = some_depth(g);
  return fill("(#\n  IF a1 < 3 THEN p1 (a1 + 1) ELSE 0 FI #\n #;\n print ((whole (p1 (1), 0), newline)))",
              {many(depth, "", "PROC p#1 = (INT a#1) INT: ("), many(depth, "", "+ #1 * a#1"),
               each_of(depth - 1, "", [&](int number) {
                 return fill("); p# (a# + 1)", {depth + 1 - number, depth - number});
               }) + ")"});
}

std::string recursion(Generator& g) {
  return fill(
      "(PROC p = (INT n) INT: IF n = 0 THEN # ELSE INT v := n; v +:= p (n - 1) FI;\n"
      " print (whole (p (#), 0));\n ended: print (newline))",
      {g.choices.one_of({"0", "0", "GOTO ended"}), many_up_to(g, g.choices.has("deep-nests") ? 1030 : 70)});
}

std::string names_of_names(Generator& g) {
  int const count = g.choices.between(3, 10);
  std::string declarer = "INT";
  std::string const chain = each_of(count, ";", [&](int number) {
    return fill("# r# := r#", {declarer.insert(0, "REF "), number, number - 1});
  });
  return fill("(INT r0 := 5;\n #1;\n REF INT (r#2) := r#2 + 1;\n print ((whole (r0, 0), whole (r#2, 3), newline)))",
              {chain, count});
}

std::string structures_within_structures(Generator& g) {
  int const depth = g.choices.between(3, 12);
  return fill(
      "(#1 INT #2 s, t;\n s := #3 0 #4;\n t := s;\n #5 s := 7;\n print ((whole (#5 s, 0), whole (#5 t, 2), whole (q OF "
      "p OF s, 3), newline)))",
      {many(depth, "", "STRUCT (CHAR c,"), many(depth, "", "p, INT q)"), many(depth, "", "(\"a\","),
       many(depth, "", ", #)"), many(depth, "", "p OF")});
}

// Only a few elements are given values: those that a subscript cut to too few bits would confuse.
std::string large_row(Generator& g) {
  int const length = (1 << (g.choices.chance(70) ? g.choices.between(8, 12) : g.choices.between(15, 16))) + 2;
  if (g.choices.chance(40))
    return fill(
        "(STRING s := #1 * \"ab\" + \"c\"; INT k := 0;\n"
        " print ((whole (UPB s, 0), s[UPB s - 2 : ], s < s[ : UPB s - 1] + \"d\", char in string (\"c\", k, s)));\n"
        " print ((whole (k, 0), newline)))",
        {length / 2});
  return fill(
      "([#1] INT a;\n a[2] := 1; a[#1] := 2; a[#1 - 1] := 3; a[1] := 4;\n"
      " print ((whole (UPB a, 0), whole (a[2], 2), whole (a[#1 - 1], 2), whole (a[#1 - 1 : ][2], 2), newline)))",
      {length});
}

// A list, a slice and a field outlive the garbage that is made meanwhile.
std::string garbage(Generator& g) {
  return fill(
      "(MODE CELL = STRUCT (REF INT field, REF [] INT part, REF CELL next);\n REF CELL list := NIL;\n"
      " FOR i TO #\n DO HEAP [#] INT waste; waste[1] := i;\n"
      "  list := HEAP CELL := (q OF (HEAP STRUCT (INT p, q) := (0, i)), (HEAP [3] INT := (0, i, 2 * i))[2 : ], list)\n "
      "OD;\n"
      " INT sum := 0;\n WHILE REF CELL (list) ISNT NIL DO sum +:= field OF list + (part OF list)[2]; list := next OF "
      "list OD;\n"
      " print ((whole (sum, 0), newline)))",
      {g.choices.between(20, 200), g.choices.one_of({"10", "10", "100", "2000"})});
}

// The while-part ends a loop whose counter has wrapped round.
std::string loop_near_limit(Generator& g) {
  int const step = g.choices.between(1, 3);
  int const margin = g.choices.has("loops-to-max-int") ? g.choices.between(0, 1) : step;
  return fill(
      "(INT n := 0;\n FOR i FROM #1(max int - #2) BY #1#3 TO #1(max int - #4) WHILE n < 9\n"
      " DO n +:= 1; print ((whole (max int - ABS i, 0), newline)) OD)",
      {g.choices.one_of({"", "-"}), g.choices.between(0, 7), step, margin});
}

}  // namespace

Phrase edge_of_shape(Generator& g) {
  using Shape = std::string (*)(Generator&);
  constexpr Shape shapes[] = {parameters,      fields,         dimensions,
                              moods,           case_parts,     display,
                              indicators,      strings,        nest,
                              loop_near_limit, declarations,   labels,
                              formula,         alternatives,   routines_within_routines,
                              recursion,       names_of_names, structures_within_structures,
                              large_row,       garbage};
  // The first half are where limits are most often met.
  std::size_t const count = std::size(shapes) / (g.choices.chance(40) ? 2 : 1);
  return shapes[g.choices.index(count)](g);
}

}  // namespace elab::property_tests::algol68
