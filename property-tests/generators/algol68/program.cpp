// The features of the ALGOL 68 generator, the outermost series of its programs, and the new names in them.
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

// clang-format off
constexpr Feature all_features[] = {
    // Modes.
    {"reals", 40}, {"complex-numbers", 20}, {"bits", 20}, {"bytes", 10}, {"strings", 50}, {"long-modes", 25},
    {"structures", 65}, {"rows", 70}, {"flexible-rows", 45}, {"dimensions", 45}, {"lower-bounds", 50},
    {"empty-rows", 25}, {"rows-within-rows", 50}, {"unions", 50}, {"nested-unions", 50}, {"united-void", 35},
    {"united-rows", 50}, {"unravelled-unions", 25}, {"names", 60}, {"routine-values", 45}, {"recursive-modes", 30},
    {"equivalent-modes", 45}, {"flexible-parts", 30}, {"strings-spelt-out", 20}, {"rows-of-flexible-names", 30},
    {"longest-bits", 45},
    // Declarations.
    {"mode-declarations", 55}, {"computed-bounds", 35}, {"heap", 50}, {"routines", 70}, {"recursion", 50},
    {"operators", 40}, {"operator-symbols", 40}, {"operator-plans", 35}, {"hidden-operators", 25},
    {"hidden-identifiers", 40}, {"hidden-counters", 30}, {"ascribed-rows", 35},
    // Clauses.
    {"loops", 70}, {"jumps", 40}, {"jumps-from-units", 50}, {"procedured-jumps", 50}, {"completers", 30},
    {"united-specifications", 50}, {"collateral-clauses", 25}, {"parallel-clauses", 5}, {"vacuums", 35},
    {"vacuums-of-rows", 50}, {"skips", 25},
    // Coercions.
    {"balancing", 50}, {"balanced-unions", 30}, {"weak-balancing", 35}, {"soft-balancing", 35}, {"coercion-chains", 40},
    {"widening", 60}, {"widened-bits", 15}, {"rowing", 50}, {"rowed-names", 40}, {"voiding", 40},
    {"chains-to-characters", 100},
    // Units.
    {"trimmers", 60}, {"overlapping-slices", 40}, {"multiple-selection", 40}, {"multiple-selection-of-rows", 40},
    {"parts-of-clauses", 45}, {"identity-relations", 40}, {"copies", 60}, {"counted-units", 40},
    // The prelude.
    {"negative-modulus", 30}, {"negative-long-integers", 65}, {"zero-powers", 40}, {"large-integers", 50},
    {"functions", 20}, {"packing", 50}, {"negative-repetition", 40}, {"conversions", 25}, {"narrow-conversions", 50},
    {"shortest-fixed", 40}, {"formats", 20}, {"longest-signs", 50},
    {"insertions-after-i-frames", 50}, {"enquiries", 25}, {"random-numbers", 10}, {"long-powers", 60},
    {"long-bits-operations", 60}, {"shortened-bytes", 50}, {"long-general-patterns", 50}, {"bits-remainders", 100},
    // Edges of values and of shapes, and books.
    {"edges-of-values", 90}, {"long-edges", 70}, {"short-edges", 15}, {"long-limits", 60}, {"longest-sizes", 55},
    {"huge-reals", 60}, {"null-characters", 40}, {"shifted-out-bits", 60}, {"whole-width-shifts", 70},
    {"long-complex-negation", 60}, {"binary-past-the-end", 60},
    {"edges-of-shape", 60}, {"deep-nests", 30}, {"loops-to-max-int", 60}, {"books", 50}, {"stand-back-scripts", 40},
    {"spaced-numerals", 40}, {"bad-numerals", 60}, {"mixed-lines", 80}, {"formatless-layout", 70},
    {"symbols-in-strings", 70}, {"prelude-routines-as-values", 70}, {"ladders", 50}, {"edges-of-slices", 40},
    {"flat-rows", 60}, {"bounds-near-max-int", 25}, {"edges-of-formats", 50}, {"value-errors", 60},
    {"insertions-in-patterns", 60}, {"suppressed-frames", 50}, {"empty-replicators", 40}, {"format-collections", 70},
    {"copied-files", 60}, {"seeded-random", 100}, {"nonlocal-ranges", 70}, {"spaced-denotations", 40},
    // Representations.
    {"brief-clauses", 60}, {"round-brackets", 15}, {"rare-symbols", 30}, {"spaced-tags", 15},
    {"digits-in-bold-words", 3},
    {"pragments", 15},
    // Kinds of near miss.
    {"meek-skips", 100}, {"related-operators", 100}, {"transient-comparisons", 100},
    {"jumps-to-identifiers", 100}, {"digits-beyond-radix", 100}, {"voided-nihils", 100},
    {"comments-in-pictures", 100},
    // Extensions of the syntax and the modes.
    {"bare-series", 30, true}, {"trailing-semicolon", 20, true}, {"underscores", 20, true}, {"downto", 60, true},
    {"until", 60, true}, {"conditional-functions", 60, true}, {"assertions", 40, true}, {"word-synonyms", 30, true},
    {"two-points", 20, true}, {"lengthening", 60, true}, {"whole-union-specification", 40, true},
    {"single-unit-case", 40, true}, {"partial-parametrization", 50, true}, {"formal-flex", 20, true},
    {"formal-bounds", 80, true}, {"definitions-in-turn", 50, true}, {"flexible-for-fixed", 40, true},
    {"operators-not-hidden", 40, true}, {"precision-pragmat", 20, true}, {"modules", 100, true}, {"postludes", 100},
    // Extensions of the prelude.
    {"character-routines", 40, true}, {"string-routines", 50, true}, {"regular-expressions", 35, true},
    {"not-equal-symbols", 30, true}, {"exclusive-or", 40, true}, {"real-exponents", 40, true},
    {"bits-operators", 50, true}, {"elems", 40, true}, {"pseudo-operators", 60, true}, {"number-enquiries", 30, true},
    {"real-functions", 50, true}, {"complex-functions", 40, true}, {"tausworthe-random", 30, true},
    {"evaluate", 25, true}, {"resource-enquiries", 25, true}, {"program-environment", 20, true}};
// clang-format on

constexpr char site_opener = '\1';
constexpr char site_closer = '\2';

std::string without_sites(std::string text) {
  for (std::size_t at = text.find(site_opener); at != std::string::npos; at = text.find(site_opener, at))
    text.erase(at, text.find(site_closer, at) + 1 - at);
  return text;
}

// Gives the number of lines that it adds.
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
    if (turns_off_terms && shows_use_of_turned_off(without_sites(phrase), g.choices)) {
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

std::string Generator::new_tag(std::string_view stem) {
  if (choices.chance("underscores", 30)) return fill("#_#", {stem, ++names});
  return fill(choices.chance("spaced-tags", 30) ? "# #" : "##", {stem, ++names});
}

std::string Generator::new_bold_word(std::string_view stem) {
  ++names;
  bool const has_digits = choices.has("digits-in-bold-words") && !choices.profile_has("bold-words-without-digits");
  return std::string(stem) + (has_digits ? std::to_string(names) : letters_for(names));
}

Property const* Generator::declare(Context& context, Property property) {
  property.depth = context.depth;
  property.older = context.nest;
  return context.nest = &properties.emplace_back(std::move(property));
}

std::string Generator::site(Context const& context) {
  sites.push_back(context);
  return site_opener + std::to_string(sites.size() - 1) + site_closer;
}

std::span<Feature const> features() { return all_features; }

Program program(Choices& choices, int lines, Recipe const& recipe) {
  Generator g{choices};
  std::string const marked = particular_program(g, lines, recipe);
  Program program;
  std::vector<std::pair<std::size_t, std::size_t>> sites;  // the place in the text, and the number
  std::string_view rest = marked;
  for (std::size_t at = 0; (at = rest.find(site_opener)) != std::string_view::npos;
       rest.remove_prefix(rest.find(site_closer) + 1)) {
    program.text += rest.substr(0, at);
    sites.emplace_back(program.text.size(), std::stoul(std::string(rest.substr(at + 1, 8))));
  }
  program.text += rest;
  // Only the outermost phrases are sure to be elaborated.
  if (recipe.is_undefined) std::erase_if(sites, [&](auto const& site) { return g.sites[site.second].depth != 1; });
  if (recipe.is_near_miss || recipe.is_undefined) {
    auto const [place, number] = choices.among(sites);
    Mutation const fault = (recipe.is_undefined ? undefined_phrase : illegal_phrase)(g, g.sites[number]);
    program.text.insert(place, fault.phrase + "; ");
    program.broken_rule = fault.rule;
  }
  if (is_for_gnu(recipe.profile)) program.text = as_gnu_text(program.text, *recipe.profile);
  return program;
}

}  // namespace elab::property_tests::algol68
