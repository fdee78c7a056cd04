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
  std::string_view pictures;  // to choose from, between apostrophes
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
    {Transput::binary, 'w', 'i'}, {Transput::binary, 'm', 'm'}, {Transput::binary, 'f', 'f'},
    {Transput::binary, 'z', 'z'}, {Transput::binary, 'B', 'B'}, {Transput::binary, 't', 't'},
    {Transput::binary, 'c', 'c'}};
// clang-format on

std::string event(std::string_view name, std::string_view then) {
  return fill(R"(on #1 (f, (REF FILE g) BOOL: (print (("#1", newline)); #2)))", {name, then});
}

struct RoundTrip {
  std::vector<std::string> writes;  // a line each, unless they are binary
  std::vector<std::string> reads;
};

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
  std::string const format = fill("$# l$", {g.choices.among(split(transfer.pictures, "'"))});
  std::string write = fill("putf (f, (#, #))", {format, value});
  // What a general pattern writes depends on the widths.
  if (format != "$g l$" && transfer.read != 'z') write += fill("; printf ((#, #))", {format, value});
  add(write, fill("getf (f, (#, r))", {format}));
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
  for (int count = g.choices.between(2, 5); count > 0;) {
    Transfer const& transfer = transfers[g.choices.index(std::size(transfers))];
    if ((transfer.transput == Transput::binary) != is_binary) continue;
    if (transfer.transput == Transput::formatted && !g.choices.may_use("formats")) continue;
    add_transfer(g, transfer, trip);
    --count;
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

// RR 10.3.1.6: steps through a small book, whose lines and pages they keep meeting the ends of.
std::string walk(Generator& g) {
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

}  // namespace

Phrase script_on_own_book(Generator& g) {
  if (!g.choices.may_use("associate") || g.choices.profile_has("associate-string")) return {};
  if (g.choices.chance(60)) return walk(g);
  return round_trip(g,
                    "FILE f; [1 : 1][1 : #1][1 : 260] CHAR book;\n"
                    "FOR l TO #1 DO book[1][l] := 260 * blank OD;\nassociate (f, book)",
                    false);
}

Phrase script_on_stand_back(Generator& g) { return round_trip(g, "FILE f := stand back", g.choices.chance(40)); }

}  // namespace elab::property_tests::algol68
