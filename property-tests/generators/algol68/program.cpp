// Puts a whole ALGOL 68 program together, phrase by phrase, and inserts a faulty phrase if the recipe asks for one.
#include "property-tests/generators/algol68/program.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "property-tests/generators/algol68/edges.hpp"
#include "property-tests/generators/algol68/generator.hpp"
#include "property-tests/generators/algol68/gnu.hpp"
#include "property-tests/generators/algol68/turned_off.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algol68 {
namespace {

// Adds the clause, unless it uses a term that is turned off. Gives the number of lines added.
int add_clause(Generator const& g, Phrase const& clause, bool turns_off_terms, std::vector<std::string>& phrases) {
  if (!clause || (turns_off_terms && uses_turned_off(*clause, g.choices))) return 0;
  phrases.push_back(*clause);
  return count_lines(*clause);
}

Phrase edge_or_script(Generator& g) {
  if (g.choices.chance("edges-of-shape", 9)) return edge_of_shape(g);
  if (g.choices.chance("books", 8)) return script_on_own_book(g);
  if (g.choices.chance("ladders", 9)) return ladder(g);
  if (g.choices.chance("edges-of-slices", 7)) return edge_slices(g);
  if (g.choices.chance("edges-of-formats", 12)) return edge_formats(g);
  return g.choices.chance("edges-of-values", 62) ? edge_formulas(g) : Phrase();
}

// If there are to be modules, the first phrases go to their preludes, which are as one range around the series.
std::string outermost_series(Generator& g, int lines, Recipe const& recipe, std::vector<std::string>& preludes) {
  constexpr int longest_phrase = 40;
  constexpr int most_refused_for_a_line = 10;
  Context context{.depth = 1, .scope = 1};
  std::vector<std::string> phrases = choose_modes(g, context);
  if (g.choices.has("counted-units")) phrases.emplace_back("INT count := 0");
  std::size_t const first_phrases = phrases.size();
  if (is_for_gnu(recipe.profile)) std::ranges::move(own_transput(), std::inserter(phrases, phrases.begin()));
  std::size_t least_phrases = 5 + phrases.size() - first_phrases;
  bool const turns_off_terms = recipe.turns_off_terms();
  int const modules = g.choices.chance("modules", 60) ? g.choices.between(1, 3) : 0;
  if (modules != 0) std::ranges::transform(phrases, phrases.begin(), published);
  std::vector<std::string> spare_tags;
  for (int written = 0, refused = 0; written < lines && refused < most_refused_for_a_line * lines;) {
    if (std::ssize(preludes) < modules && written * (modules + 1) > lines * (std::ssize(preludes) + 1)) {
      phrases.push_back(g.site(context) + "SKIP");
      preludes.push_back(joined(std::exchange(phrases, {}), ";\n"));
      if (std::ssize(preludes) == modules) context = context.range().yielding(context.depth + 1, false);
      least_phrases = 1;
    }
    Context next = context;
    next.fuel = g.choices.between(2, 4);
    g.may_count = g.choices.has("counted-units");
    bool const declares = phrases.size() < least_phrases || g.choices.chance(35);
    std::string phrase = declares ? "" : g.site(next);
    phrase += declares ? declaration(g, next, spare_tags) : statement(g, next);
    g.may_count = false;
    if (declares && next.nest->role == Role::identifier && g.choices.chance(50))
      phrase += ";\n" + show(g, *next.nest, next);
    if (count_lines(phrase) > longest_phrase) continue;
    if (turns_off_terms && shows_use_of_turned_off(unmarked(phrase).text, g.choices)) {
      ++refused;
      continue;
    }
    if (declares && std::ssize(preludes) < modules) phrase = published(phrase);
    if (g.choices.chance("pragments", 30))
      phrase.insert(
          0, g.choices.one_of({"# ; # ", "CO ( CO ", "COMMENT # COMMENT ", "# \" CO # ", "CO COUNT $ CO ", "## "}));
    context = next;
    written += count_lines(phrase);
    phrases.push_back(phrase);
    if (written < lines) written += add_clause(g, edge_or_script(g), turns_off_terms, phrases);
  }
  if (std::ssize(preludes) < modules) {
    preludes.push_back(joined(std::exchange(phrases, {}), ";\n") + ";\n" + g.site(context) + "SKIP");
    context = context.range();
  }
  if (g.choices.has("stand-back-scripts")) add_clause(g, script_on_stand_back(g), turns_off_terms, phrases);
  if (g.choices.has("counted-units")) phrases.push_back(show(g, {"count"}, g.modes.integral(), context));
  phrases.push_back(g.site(context) + "print ((\"done\", newline))");
  return joined(phrases, ";\n") + (g.choices.has("trailing-semicolon") ? ";" : "");
}

std::string particular_program(Generator& g, int lines, Recipe const& recipe) {
  std::string const pragmat =
      g.choices.has("precision-pragmat") ? fill("PR precision # PR", {g.choices.between(60, 200)}) + "\n" : "";
  std::vector<std::string> preludes;
  std::string const series = outermost_series(g, lines, recipe, preludes);
  bool const is_bare = g.choices.has("bare-series") && preludes.empty();
  return pragmat + with_modules(g.choices, fill(is_bare ? "#" : "BEGIN\n  #\nEND", {series}), preludes);
}

}  // namespace

Program program(Choices& choices, int lines, Recipe const& recipe) {
  Generator g{choices};
  Unmarked made = unmarked(particular_program(g, lines, recipe));
  Program program{std::move(made.text)};
  // Only the outermost phrases are sure to be elaborated.
  if (recipe.is_undefined) std::erase_if(made.sites, [&](Site const& site) { return g.sites[site.number].depth != 1; });
  if (recipe.is_near_miss || recipe.is_undefined) {
    auto const [place, number] = choices.among(made.sites);
    Mutation const fault = (recipe.is_undefined ? undefined_phrase : illegal_phrase)(g, g.sites[number]);
    program.text.insert(place, fault.phrase + "; ");
    program.broken_rule = fault.rule;
  }
  if (is_for_gnu(recipe.profile)) program.text = as_gnu_text(program.text, *recipe.profile);
  return program;
}

}  // namespace elab::property_tests::algol68
