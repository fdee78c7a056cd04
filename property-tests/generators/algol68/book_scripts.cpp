// Scripts that write on a book and read it, with event routines that say when they are called.
#include <algorithm>

#include "property-tests/generators/algol68/edges.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algol68 {
namespace {

enum class Transput : std::uint8_t { formatless, formatted, binary };

// A value that is written and then read back. The kinds are those of edge_operands.cpp.
struct Transfer {
  Transput transput;
  char written;
  char read;
  std::string_view pictures;  // to choose from, between apostrophes; if there are none, one is made up
};

// clang-format off
constexpr Transfer transfers[] = {
    {Transput::formatless, 'w', 'i'}, {Transput::formatless, 'm', 'm'}, {Transput::formatless, 'f', 'f'},
    {Transput::formatless, 'z', 'z'}, {Transput::formatless, 'B', 'B'}, {Transput::formatless, 't', 't'},
    {Transput::formatless, 'c', 'c'}, {Transput::formatless, 's', 's'},
    {Transput::formatless, 'N', 'i'}, {Transput::formatless, 'Q', 'f'},
    {Transput::formatted, 'e', 'i', "+5d'-5d'5z+d'5z-d'+4zd'+2d\"/\"3d'+n(5)d'g"},
    {Transput::formatted, 'r', 'r', "+2d.3d'2z+d.4d'-2ds.3d'+d.4de+2d'+2d.3dez+d'g"},
    {Transput::formatted, 'z', 'z', "+d.2di+d.2d'+d.dsi+d.d"},
    {Transput::formatted, 'b', 'b', "2r16d'4r8d'8r5zd'16r4d"},
    {Transput::formatted, 't', 't', "b'b(\"yes\",\"no\")'g"},
    {Transput::formatted, 'c', 'c', "a'2xa'\"<\"a\">\"'5ka"},
    {Transput::formatted, 'F', 'I', R"(c("one","two","three","four","five")'d'2zd)"},
    {Transput::formatted, 'e', 'i'}, {Transput::formatted, 'e', 'i'}, {Transput::formatted, 'o', 'f'},
    {Transput::formatted, 'o', 'f'}, {Transput::formatted, 'z', 'z'}, {Transput::formatted, 'b', 'b'},
    {Transput::binary, 'w', 'i'}, {Transput::binary, 'm', 'm'}, {Transput::binary, 'f', 'f'},
    {Transput::binary, 'z', 'z'}, {Transput::binary, 'B', 'B'}, {Transput::binary, 't', 't'},
    {Transput::binary, 'c', 'c'}};

// RR 10.3.3.1.a: formatless output is that of a conversion, at widths that are the implementation's own.
struct Layout {
  char written;
  std::string_view expected;
};

constexpr Layout layouts[] = {
    {'a', "whole (r, l int width + 1)"},
    {'f', "float (r, l real width + l exp width + 4, l real width - 1, l exp width + 1)"},
    // The character before the imaginary part is open.
    {'z', "(INT w = l real width + l exp width + 4, d = l real width - 1, e = l exp width + 1;\n "
          "float (RE r, w, d, e) + blank + s[UPB s - w] + float (IM r, w, d, e))"}};

// Lines that are written, and another way to read them. `read` may apply c, s, t and n.
struct Exchange {
  Transput transput;
  std::string_view written;
  std::string_view read;
  std::string_view gate;
};

constexpr Exchange exchanges[] = {
    // RR 10.3.1.3, 10.3.1.5, 10.3.1.6
    {Transput::formatless, R"(put (f, (put possible (f), set possible (f), ";", newline)))",
     "get (f, (s, newline)); print ((s, get possible (f), reset possible (f), get possible (stand in)))"},
    {Transput::formatless, R"(put (f, ("ab", space, "c", backspace, "d;", newline)))",
     "get (f, (s, newline)); print (s)"},
    {Transput::formatless, R"(put (f, "abc"); print (whole (char number (f), 0)); put (f, ("de;", newline)))",
     "get (f, (space, c, c, backspace, s)); print ((c, s, whole (char number (f), 0))); newline (f)"},
    {Transput::formatless, R"(put (f, "abcdef"); set char number (f, 3); put (f, "X"); set char number (f, 7); )"
     R"(put (f, (";", newline)))",
     "get (f, c); set char number (f, 5); get (f, s); set char number (f, 2); get (f, (t, newline)); print ((s, t))"},
    {Transput::formatless, R"(put (f, ("skipped;", newline)))" "\n" R"(put (f, ("ab;", newline)))",
     "get (f, (c, newline, s, newline)); print ((c, s))"},
    // RR 10.3.3.2: terminators, and several values on one line.
    {Transput::formatless, R"(put (f, (" a b,c::d;", newline)))",
     R"(make term (f, ",:"); get (f, (s, c, t)); print ((s, "|", c, t)); get (f, (space, s)); )"
     R"(print (whole (UPB s, 2)); )"
     R"(make term (f, ";"); get (f, (t, newline)); print (t))"},
    {Transput::formatless, R"(put (f, ("ab;cd", newline)))",
     R"(make term (f, ""); get (f, (s, newline)); print (s[ : 5]); make term (f, ";"))"},
    {Transput::formatless, R"(put (f, ("a; bcd;", newline)))",
     R"([-1 : 2] CHAR r; s := "older"[@ 4]; get (f, (r, s, newline)); print ((r, "|", s, whole (LWB s, 2))))"},
    {Transput::formatless, R"(put (f, ("1 -2  +30", newline)))" "\n" R"(put (f, ("  4x;", newline)))",
     "[0 : 3] INT r; get (f, (r, c, newline)); FOR k FROM 0 TO 3 DO print (whole (r[k], 4)) OD; print (c)"},
    {Transput::formatless, R"(put (f, ("  ", TRUE, " ", FALSE, "12-3 c;", newline)))",
     "[2] BOOL r; INT m; get (f, (r, n, m, c, newline)); print ((r, whole (n, 3), whole (m, 3), ABS c = ABS blank))"},
    // RR 10.3.2.3: straightening.
    {Transput::formatless, R"(put (f, ([,] INT ((1, 2), (3, -4))[@ 0, @ 5], ";", newline)))",
     "[2, 2] INT r; get (f, (r[ , 2], r[ , 1], newline)); "
     "print ((whole (r[1, 1], 3), whole (r[1, 2], 3), whole (r[2, 1], 3)))"},
    {Transput::formatless, R"(put (f, (7, "x", TRUE, -8, "yz;", newline)))",
     "STRUCT (INT p, STRUCT (CHAR c, BOOL b) q, INT r, [2] CHAR s) r; get (f, (r, newline)); "
     "print ((whole (p OF r, 0), q OF r, whole (r OF r, 3), s OF r))"},
    {Transput::formatless, R"(put (f, ("abcdef;", newline)))",
     "[2, 3] CHAR r; get (f, (r[2 : 1, ], r, newline)); print ((r[2, ], r[ , 2]))"},
    {Transput::formatless, R"(put (f, (bytes pack ((bytes width - 1) * "y" + "z"), ";", newline)))",
     "BYTES r; get (f, (r, c, newline)); print ((1 ELEM r, bytes width ELEM r, c))"},
    {Transput::formatless, R"(put (f, ("  1e999999;", newline)))",
     R"(on value error (f, (REF FILE g) BOOL: (print ("?"); TRUE)); get (f, (LOC REAL, newline)))", "bad-numerals"},
    // RR 10.3.4.8, 10.3.5.2
    {Transput::formatted, R"(put (f, ("abc;", newline)))", R"(getf (f, ($c("abd", "b", "abc", "ab"), a l$, n, c)); )"
     R"(print ((whole (n, 0), c)))"},
    {Transput::formatted, R"(put (f, ("123456;", newline)))",
     "[3] INT r; getf (f, ($2(2d), x d l$, r)); FOR k TO 3 DO print (whole (r[k], 4)) OD"},
    {Transput::formatted, R"(put (f, ("ab-cd;", newline)))", R"(getf (f, ($a sa a "-" n(2)a l$, s)); print (s))"},
    {Transput::formatted, R"(put (f, ("1x3;", newline)))",
     R"(on char error (f, (REF FILE g, REF CHAR d) BOOL: (print (d); d := "7"; TRUE)); getf (f, ($3d l$, n)); )"
     R"(print (whole (n, 0)))",
     "bad-numerals"},
    {Transput::formatted, R"(put (f, ("none;", newline)))",
     R"(on value error (f, (REF FILE g) BOOL: (print ("?"); TRUE)); n := 9; getf (f, ($c("no one", "one") l$, n)); )"
     R"(print (whole (n, 0)))",
     "bad-numerals"},
    {Transput::formatted, R"(put (f, ("abcde;", newline)))",
     R"(on value error (f, (REF FILE g) BOOL: (print ("?"); TRUE)); [0 : 4] CHAR r; r[@ 1] := "vwxyz"; )"
     R"(getf (f, ($2a, 3a l$, r[2 : 3 @ 5], r[0 : 1])); print (r))", "value-errors"},
    {Transput::formatted, R"(put (f, ("a+b;", newline)))",
     R"(on char error (f, (REF FILE g, REF CHAR d) BOOL: (print (d); TRUE)); getf (f, ($a "-" a l$, s)); print (s))",
     "bad-numerals"},
    // RR 10.3.6, 10.5.1
    {Transput::binary, "put bin (f, [,] INT ((1, 2), (3, -4))[ , @ 0])",
     "[2] INT r; get bin (f, (n, r, n)); print ((whole (r[1], 3), whole (r[2], 3), whole (n, 3)))"},
    {Transput::binary, R"(write bin ((STRUCT (INT p, BOOL q) (-7, TRUE), "abc")))",
     "STRUCT (BOOL q, [2] CHAR r) r; read bin ((n, r, c)); print ((whole (n, 0), r, c))", "copied-files"}};
// clang-format on

std::string event(std::string_view name, std::string_view then) {
  return fill(R"(on #1 (f, (REF FILE g) BOOL: (print (("#1", newline)); #2)))", {name, then});
}

struct RoundTrip {
  std::vector<std::string> writes;  // a line each, unless they are binary
  std::vector<std::string> reads;
};

// RR 10.3.5.2.b: an insertion next to a floating sign is not read where it was written.
std::string readable_pattern(Generator& g, char kind) {
  for (;;)
    if (std::string pattern = edge_pattern(g, kind, false);
        pattern.find('z') == std::string::npos || pattern.find_first_of("\"xq") == std::string::npos)
      return pattern;
}

void add_transfer(Generator& g, Transfer const& transfer, RoundTrip& trip) {
  int const size = edge_size(g);
  Operands const operands = edge_operands(g, transfer.written, size, 1);
  if (operands.units.empty()) return;
  if (transfer.read == 'z' && !g.choices.may_use("complex-numbers")) return;
  std::string const& value = operands.units.front();
  Showing const result = showing(g, transfer.read, size);
  auto const add = [&](std::string write, std::string const& read) {
    trip.writes.push_back(std::move(write));
    trip.reads.push_back(fill("(# r; #;\n #)", {result.declarer, read, result.statement}));
  };
  if (transfer.transput == Transput::binary) return add(fill("put bin (f, #)", {value}), "get bin (f, r)");
  if (transfer.transput == Transput::formatless)
    return add(fill("put (f, (#, \";\", newline))", {value}), "get (f, (r, newline))");
  if (transfer.pictures.empty() && g.choices.profile_has("bad-input-is-value-error")) return;
  std::string const format =
      fill("$# l$", {transfer.pictures.empty() ? readable_pattern(g, transfer.written)
                                               : std::string(g.choices.among(split(transfer.pictures, "'")))});
  std::string write = fill("putf (f, (#, #))", {format, value});
  // What a general pattern writes depends on the widths.
  if (format != "$g l$" && transfer.read != 'z')
    write += fill("; # ((#, #))", {g.choices.one_of({"printf", "writef"}), format, value});
  add(write, fill("getf (f, (#, r))", {format}));
}

// A blank comes before a number, unless that begins its line.
void add_layout(Generator& g, RoundTrip& trip) {
  Layout const& layout = layouts[g.choices.index(std::size(layouts))];
  if (layout.written == 'z' && !g.choices.may_use("complex-numbers")) return;
  int const size = edge_size(g);
  Operands const operands = edge_operands(g, layout.written, size, 1);
  bool const is_first = g.choices.chance(50);
  trip.writes.push_back(fill("put (f, (##, \";\", newline))", {is_first ? "" : "\"a\", ", operands.units.front()}));
  trip.reads.push_back(fill(
      "(# r = #; STRING s; get (f, (s, newline));\n print ((s = ##, newline)))",
      {operands.declarer, operands.units.front(), is_first ? "" : "\"a \" + ", settled(g, layout.expected, size)}));
}

template <class Way, std::size_t Count>
Way const& of_transput(Generator& g, Way const (&ways)[Count], bool is_binary) {
  for (;;) {
    Way const& way = ways[g.choices.index(Count)];
    if ((way.transput == Transput::binary) == is_binary &&
        (way.transput != Transput::formatted || g.choices.may_use("formats")))
      return way;
  }
}

void add_exchange(Generator const& g, Exchange const& exchange, RoundTrip& trip) {
  if (!passes(g, exchange.gate, 0)) return;
  if (exchange.read.starts_with("on char error") && g.choices.profile_has("bad-input-is-value-error")) return;
  for (std::string_view const line : split(exchange.written, "\n")) trip.writes.emplace_back(line);
  trip.reads.push_back(fill("(CHAR c; STRING s, t; INT n;\n #;\n print (newline))", {exchange.read}));
}

// RR 10.3.3.2.a: a numeral that is too great, or that has no digit. The name keeps its value, or gets the suggestion.
void add_bad_numeral(Generator& g, RoundTrip& trip) {
  bool const is_too_great = g.choices.chance(50);
  trip.writes.emplace_back(is_too_great ? R"(put (f, (whole (max int, 0), "0;", newline)))"
                                        : R"(put (f, (" x;", newline)))");
  trip.reads.push_back(event("value error", "TRUE"));
  if (!is_too_great)
    trip.reads.emplace_back(
        R"(on char error (f, (REF FILE g, REF CHAR c) BOOL: (print ((c, newline)); c := "7"; TRUE)))");
  trip.reads.emplace_back("(INT r := 5; get (f, (r, newline)); print ((whole (r, 0), newline)))");
}

// `opening` declares the file f, for a book that has room for the lines.
Phrase round_trip(Generator& g, std::string_view opening, bool is_binary) {
  RoundTrip trip;
  for (int count = g.choices.between(3, 5); count > 0; --count) {
    if (g.choices.chance("mixed-lines", 35))
      add_exchange(g, of_transput(g, exchanges, is_binary), trip);
    else if (!is_binary && g.choices.chance("formatless-layout", 15))
      add_layout(g, trip);
    else
      add_transfer(g, of_transput(g, transfers, is_binary), trip);
  }
  if (!is_binary && g.choices.chance("bad-numerals", 40)) add_bad_numeral(g, trip);
  if (trip.writes.empty()) return {};
  // A number is sought beyond any blanks, so it meets the logical end however long the lines are.
  if (g.choices.chance(50) && (!is_binary || g.choices.has("binary-past-the-end")))
    trip.reads.push_back(fill("#;\n# (f, LOC INT := 0);\nprint ((\"beyond\", newline));\nended: SKIP",
                              {event("logical file end", "GOTO ended"), is_binary ? "get bin" : "get"}));
  return fill(
      "(#;\n make term (f, \";\");\n #;\n reset (f);\n #)",
      {fill(opening, {static_cast<int>(trip.writes.size())}), joined(trip.writes, ";\n"), joined(trip.reads, ";\n")});
}

// In a step, #1, #2 and #3 are a page, a line and a character of the book. Each sets the mood before it needs one, and
// passes a character before it goes back.
constexpr std::string_view formatless_steps[] = {R"(put (f, "X"))",
                                                 R"(put (f, #3 * "Y"))",
                                                 R"(put (f, ("A", space, "B", backspace, "C")))",
                                                 R"(put (f, (whole (#3, -3), "")))",
                                                 R"(put (f, (newline, "N")))",
                                                 R"(put (f, ("E", newline)))",
                                                 R"(put (f, (newpage, "P")))",
                                                 R"(put (f, "S"); set char number (f, #3); put (f, "T"))",
                                                 R"(put (f, "U"); set (f, #1, #2, #3); put (f, "V"))",
                                                 R"(reset (f); put (f, "R"))",
                                                 R"(get (f, c); print (c))",
                                                 R"(get (f, (space, c)); print (c))",
                                                 R"(get (f, c); backspace (f); put (f, "Z"))",
                                                 R"(get (f, (newline, c)); print (c))",
                                                 R"(get (f, newpage))",
                                                 R"(get (f, c); set (f, #1, #2, #3); get (f, c); print (c))",
                                                 R"(([0 : #3] CHAR r; get (f, r); print (r)))",
                                                 R"(get (f, s); print (("<", s, ">")))",
                                                 R"((INT r; get (f, r); print (whole (r, 0))))"};

// These need a routine that mends the end of a line (RR 10.3.3.2.c).
constexpr std::string_view formatted_steps[] = {R"(putf (f, ($a x 2a$, "FGH")))",
                                                R"(putf (f, ($l 2d$, #3)))",
                                                R"(putf (f, ($p a$, "J")))",
                                                R"(putf (f, ($a #3k a$, "KL")))",
                                                R"(putf (f, ($a y a q$, "MO")))",
                                                R"(putf (f, ($#2"W" a$, "Q", "D")))",
                                                R"(putf (f, ($2(a), zd$, "I", "J", 0)))",
                                                R"(getf (f, ($#3a$, s)); print (s))",
                                                R"(getf (f, ($a l a$, s)); print (s))",
                                                R"(getf (f, ($#2x a$, c, c)); print (c))"};

// RR 10.3.1.6: steps through a book so small that they keep meeting the ends of its lines and pages.
std::string walk_through_book(Generator& g) {
  Choices& choices = g.choices;
  int const pages = choices.between(2, 4);
  int const lines = choices.between(1, 3);
  int const width = choices.between(2, 8);
  bool const mends_lines = choices.chance(50);
  bool const has_formats = mends_lines && choices.may_use("formats");
  std::vector<std::string> phrases{
      fill("FILE f; CHAR c; STRING s; [1 : #][1 : #][1 : #] CHAR book", {pages, lines, width}),
      fill(R"(FOR p TO #1 DO FOR l TO #2 DO book[p][l] := "ab 12;c 345 d;e6"[p + l : p + l + #3] OD OD)",
           {pages, lines, width - 1}),
      R"(associate (f, book); make term (f, ";"))",
      event("logical file end", "GOTO ended"),
      event("physical file end", "GOTO ended"),
      event("page end", choices.one_of({"FALSE", "newpage (g); TRUE"})),
      event("line end", mends_lines ? "newline (g); TRUE" : "FALSE"),
      R"(on char error (f, (REF FILE g, REF CHAR suggestion) BOOL: TRUE))",
      ("PROC place = VOID:\n  print ((whole (page number (f), 3), whole (line number (f), 3), "
       "whole (char number (f), 3), newline))")};
  if (has_formats) phrases.push_back(event("format end", "FALSE"));
  for (int count = choices.between(4, 9); count > 0; --count) {
    std::string_view const step = has_formats && choices.chance(40)
                                      ? formatted_steps[choices.index(std::size(formatted_steps))]
                                      : formatless_steps[choices.index(std::size(formatless_steps))];
    phrases.push_back(fill(step, {choices.between(1, pages), choices.between(1, lines), choices.between(1, width)}) +
                      "; place");
  }
  phrases.push_back(fill("ended: FOR p TO # DO print ((book[p], newline)) OD", {pages}));
  return fill("(#)", {joined(phrases, ";\n")});
}

// RR 10.3.3.1.a: two numbers and the blank between them just fit a line, or just do not.
std::string numbers_at_line_ends(Generator& g) {
  return settled(
      g,
      "(FILE f; INT w = l int width + 1, room = 2 * l int width + 2'3'4 ; [1 : 1][1 : 4][1 : room] CHAR book;\n"
      " FOR k TO 4 DO book[1][k] := room * blank OD; associate (f, book);\n"
      " TO 3 DO put (f, L 7); print ((whole (line number (f), 0), whole ((char number (f) - 1) MOD w, 2), newline)) "
      "OD)",
      edge_size(g));
}

}  // namespace

Phrase script_on_own_book(Generator& g) {
  if (!g.choices.may_use("associate") || g.choices.profile_has("associate-string")) return {};
  if (g.choices.chance("formatless-layout", 10)) return numbers_at_line_ends(g);
  if (g.choices.chance(70)) return walk_through_book(g);
  return round_trip(g,
                    "FILE f; [1 : 1][1 : #1][1 : 260] CHAR book;\n"
                    "FOR l TO #1 DO book[1][l] := 260 * blank OD;\nassociate (f, book)",
                    false);
}

Phrase script_on_stand_back(Generator& g) { return round_trip(g, "FILE f := stand back", g.choices.chance(25)); }

}  // namespace elab::property_tests::algol68
