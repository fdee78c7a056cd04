// Slices of slices of a row with unusual bounds. Each is passed on in one of several ways, and printed with its bounds.
#include <algorithm>

#include "property-tests/generators/algol68/edges.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algol68 {
namespace {

constexpr std::size_t most_dimensions = 3;
// A bound from here on is written, and printed, as its distance from max int. This number stands for max int itself.
constexpr int max_int = 2'000'000'000;
constexpr int near_max_int = max_int - 100;

// A name of rows of characters. A length below 0 is that of an empty row whose bounds are further apart.
struct View {
  std::string text;
  std::vector<Bounds> bounds;
};

std::string bound(int value) {
  return value < near_max_int ? std::to_string(value) : fill("max int - #", {max_int - value});
}

int some_lower_bound(Generator& g) {
  constexpr int far[] = {255, -129, 32767, 65536, -70000, 1'000'000'000, -1'000'000'000};
  if (g.choices.chance("bounds-near-max-int", 15)) return max_int - 9;
  return g.choices.chance(70) ? g.choices.between(-3, 3) : far[g.choices.index(std::size(far))];
}

std::string rowers(std::vector<Bounds> const& bounds) {
  std::vector<std::string> pairs;
  pairs.reserve(bounds.size());
  for (Bounds const pair : bounds) pairs.push_back(bound(pair.lower) + " : " + bound(pair.upper()));
  return joined(pairs);
}

// RR 5.3.2.2: a trimmer is defined if neither of its bounds lies outside on its own side.
std::string some_trimmer(Generator& g, Bounds& pair) {
  Choices& choices = g.choices;
  if (choices.chance(15)) return "";
  std::string text;
  if (choices.chance(85)) {
    int const room =
        std::max(0, choices.chance("flat-rows", 20) ? pair.length + 2 : pair.length - choices.between(0, 1));
    int const left = choices.chance(35) ? 0 : choices.between(0, room);
    int const right = choices.chance(35) ? 0 : choices.between(0, room - left);
    text = fill("# : #", {left == 0 && choices.chance(60) ? "" : bound(pair.lower + left),
                          right == 0 && choices.chance(60) ? "" : bound(pair.upper() - right)});
    pair = {1, pair.length - left - right};
    if (choices.chance(60)) return text;
  }
  pair.lower = some_lower_bound(g);
  return fill("# @ #", {text, bound(pair.lower)});
}

View slice_of(Generator& g, View const& whole) {
  View part;
  std::vector<std::string> trimscripts;
  std::size_t const kept = g.choices.index(whole.bounds.size());
  for (Bounds pair : whole.bounds) {
    if (trimscripts.size() != kept && pair.length > 0 && g.choices.chance(40)) {
      trimscripts.push_back(bound(pair.lower + g.choices.between(0, pair.length - 1)));
    } else {
      trimscripts.push_back(some_trimmer(g, pair));
      part.bounds.push_back(pair);
    }
  }
  part.text = fill("#[#]", {whole.text, joined(trimscripts)});
  return part;
}

// A display of those lengths, of the letters from `next` on. Each length is 2 or more.
std::string display_of_letters(std::span<Bounds const> bounds, int& next) {
  std::vector<std::string> parts(static_cast<std::size_t>(bounds.front().length));
  for (std::string& part : parts)
    part = bounds.size() == 1 ? std::string(1, static_cast<char>('a' + next++ % 26))
                              : display_of_letters(bounds.subspan(1), next);
  return bounds.size() == 1 ? '"' + joined(parts, "") + '"' : fill("(#)", {joined(parts)});
}

class Showings {
 public:
  // The identifier of the routine that prints rows of that rank.
  std::string of(std::size_t rank) {
    is_used_[rank] = true;
    return fill("show#", {static_cast<int>(rank)});
  }

  [[nodiscard]] std::vector<std::string> declarations() const {
    std::vector<std::string> all{
        "PROC bound = (INT n) STRING: whole (IF n > 1000000099 THEN n - max int ELSE n FI, 0) + \" \""};
    std::string bounds;
    for (int rank = 1; rank < std::ssize(is_used_); ++rank) {
      bounds += fill(rank == 1 ? "bound (LWB r), bound (UPB r), " : "bound (#1 LWB r), bound (#1 UPB r), ", {rank});
      if (is_used_[rank])
        all.push_back(fill("PROC show# = ([#] CHAR r) VOID:\n  print ((#r, newline))",
                           {rank, std::string(static_cast<std::size_t>(rank - 1), ','), bounds}));
    }
    return all;
  }

 private:
  bool is_used_[most_dimensions + 2] = {};
};

// RR 3.3.2, 5.2.1.2, 6.4.2, 6.6.2: how each way of passing rows on keeps their bounds, or adds to them.
std::string passed_on(Generator& g, View const& view, Showings& show) {
  std::size_t const rank = view.bounds.size();
  std::string const commas(rank - 1, ',');
  switch (g.choices.between(0, 12)) {
    case 0: return fill("# (#)", {show.of(rank + 1), view.text});
    case 1: return fill("#1 ((#2, #2))", {show.of(rank + 1), view.text});
    case 2: return fill("([#] CHAR w := #; # (w))", {rowers(view.bounds), view.text, show.of(rank)});
    case 3:
      return fill("(FLEX [#] CHAR w; w := #; # (w))",
                  {rowers(std::vector(rank, Bounds{1, 2})), view.text, show.of(rank)});
    case 4: return fill("(REF [#] CHAR w = #; # (w))", {commas, view.text, show.of(rank)});
    case 5:
      if (!g.choices.may_use("unions")) break;
      return fill("CASE UNION (INT, [#1] CHAR) (#2) IN ([#1] CHAR w): #3 (w) ESAC", {commas, view.text, show.of(rank)});
    case 6:
    case 7:
      if (rank != 1) break;
      return fill("#[@ 1] := (# * \"X\")[1 : # ]; print ((v, newline))",
                  {view.text, std::max(view.bounds[0].length, 0), view.bounds[0].length});
    case 8: return fill("(REF [,#] CHAR w = #; # (w))", {commas, view.text, show.of(rank + 1)});
    default: break;
  }
  return fill("# (#)", {show.of(rank), view.text});
}

}  // namespace

Phrase edge_slices(Generator& g) {
  View whole{"v", std::vector<Bounds>(g.choices.chance(15) ? most_dimensions : g.choices.index(2) + 1)};
  for (Bounds& pair : whole.bounds)
    pair = {some_lower_bound(g), g.choices.between(2, 6 - static_cast<int>(whole.bounds.size()))};
  Showings show;
  std::vector<std::string> uses;
  for (int count = g.choices.between(3, 5); count > 0; --count) {
    View view = slice_of(g, whole);
    while (g.choices.chance(35)) view = slice_of(g, view);
    uses.push_back(passed_on(g, view, show));
  }
  int first = 0;
  return fill("([#] CHAR v;\n v[#] := #;\n #;\n #)",
              {rowers(whole.bounds), joined(std::vector<std::string>(whole.bounds.size(), "@ 1")),
               display_of_letters(whole.bounds, first), joined(show.declarations(), ";\n"), listed(uses, ";")});
}

}  // namespace elab::property_tests::algol68
