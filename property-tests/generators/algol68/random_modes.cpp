// Chooses the modes of a generated program at random, recursive ones among them.
#include <algorithm>

#include "conformance/cases/uses/algol68.hpp"
#include "property-tests/generators/algol68/generator.hpp"

namespace elab::property_tests::algol68 {
namespace {

constexpr int most_weight = 24;

Mode const* new_mode(Generator& g, int nesting);

Mode const* part_mode(Generator& g, int nesting) {
  Mode const* const mode = !g.favourites.empty() && g.choices.chance(30) ? favourite_mode(g) : new_mode(g, nesting - 1);
  return mode->is_flexible && !mode->is_string() && !g.choices.has("flexible-parts") ? plain_mode(g) : mode;
}

std::vector<std::string> selectors(Generator& g, std::size_t count) {
  std::vector<std::string> tags{"p", "q", "r", "s", "t"};
  if (g.choices.chance(30)) g.choices.shuffle(tags);
  tags.resize(count);
  return tags;
}

Mode const* structure(Generator& g, int nesting) {
  Mode mode{.kind = Kind::structure};
  for (int count = g.choices.chance(10) ? 1 : g.choices.between(2, 3); count > 0; --count)
    mode.parts.push_back(!mode.parts.empty() && g.choices.chance(25) ? mode.tail() : part_mode(g, nesting));
  mode.selectors = selectors(g, mode.parts.size());
  return g.modes.compose(mode);
}

std::size_t rank(Generator& g) { return g.choices.chance("dimensions", 40) ? (g.choices.chance(20) ? 3 : 2) : 1; }

Mode const* element(Generator& g, int nesting) {
  Mode const* const mode = g.choices.chance("multiple-selection", 40) && g.choices.has("structures")
                               ? structure(g, nesting - 1)
                               : part_mode(g, nesting);
  bool const is_flexible_name = mode->is(Kind::reference) && mode->tail()->is_flexible;
  if (is_flexible_name && !g.choices.has("rows-of-flexible-names")) return plain_mode(g);
  return mode->has_rows && !g.choices.has("rows-within-rows") ? g.modes.integral() : mode;
}

Mode const* fixed_rows(Generator& g, int nesting) {
  Mode const* const of = element(g, nesting);
  return g.modes.rows(of, new_bounds(g, rank(g)));
}

Mode const* flexible_rows(Generator& g, int nesting) {
  Mode const* const of = element(g, nesting);
  return g.modes.flexible(of, std::min<std::size_t>(rank(g), 2));
}

// RR 4.7.1.f: no mood may be firmly related to another.
Mode const* union_from(Generator& g, std::vector<Mode const*> const& candidates) {
  Mode mode{.kind = Kind::union_};
  for (Mode const* const candidate : candidates) {
    Mode const* root = candidate;
    while (root->is_pref()) root = root->tail();
    auto const is_related = [&](Mode const* mood) { return may_be_firmly_related(mood, candidate); };
    bool const is_allowed = !root->is(Kind::union_) && (!root->is(Kind::void_) || root == candidate) &&
                            (!candidate->has_rows || g.choices.has("united-rows"));
    if (is_allowed && std::ranges::none_of(mode.parts, is_related)) mode.parts.push_back(candidate);
  }
  if (mode.parts.size() < 2) return union_from(g, {g.modes.integral(), g.modes.boolean()});
  std::ranges::sort(mode.parts, {}, &Mode::key);
  return g.modes.compose(mode);
}

Mode const* union_of(Generator& g, int nesting) {
  std::vector<Mode const*> candidates;
  for (int count = g.choices.between(2, 4); count > 0; --count) {
    Mode const* const part = g.choices.chance("united-void", 15) ? g.modes.plain(Kind::void_) : part_mode(g, nesting);
    if (part->is(Kind::union_))
      candidates.insert(candidates.end(), part->parts.begin(), part->parts.end());
    else
      candidates.push_back(part);
  }
  return union_from(g, candidates);
}

Mode const* reference(Generator& g, int nesting) { return g.modes.reference_to(part_mode(g, nesting)); }

Mode const* procedure(Generator& g, int nesting) {
  return routine_mode(g, g.choices.chance(25) ? g.modes.plain(Kind::void_) : part_mode(g, nesting));
}

struct ModeWay {
  std::string_view feature;
  int weight;
  Mode const* (*make)(Generator&, int nesting);
};

constexpr ModeWay mode_ways[] = {{"", 4, [](Generator& g, int) { return plain_mode(g); }},
                                 {"structures", 8, structure},
                                 {"rows", 10, fixed_rows},
                                 {"flexible-rows", 6, flexible_rows},
                                 {"unions", 8, union_of},
                                 {"names", 6, reference},
                                 {"routine-values", 5, procedure}};

Mode const* new_mode(Generator& g, int nesting) {
  if (nesting <= 0) return plain_mode(g);
  Mode const* const mode = g.choices.way(mode_ways).make(g, nesting);
  return mode->weight <= most_weight ? mode : new_mode(g, nesting - 1);
}

// RR 7.4: a field that leads back to a recursive structure, through the REF that keeps the mode well formed.
Mode const* link_to(Generator& g, Mode const* structure) {
  Mode const* const name = g.modes.reference_to(structure);
  if (g.choices.chance("rows", 15)) return g.modes.rows(name, {{1, 2}});
  if (g.choices.chance("flexible-parts", 15)) return g.modes.flexible(name, 1);
  if (g.choices.chance("unions", 25)) return union_from(g, {name, plain_mode(g)});
  return name;
}

void define(Generator& g, Mode& mode, Mode const* next) {
  mode.parts = {plain_mode(g), link_to(g, next)};
  if (g.choices.chance(30)) mode.parts.push_back(link_to(g, &mode));
  g.choices.shuffle(mode.parts);
  // The selectors differ from those of any other structure, so it is equivalent to none.
  for (std::size_t field = 0; field < mode.parts.size(); ++field) mode.selectors.push_back(g.new_tag("f"));
  mode.has_rows = std::ranges::any_of(mode.parts, &Mode::has_rows);
}

std::vector<std::string> recursive_modes(Generator& g, Context& context) {
  std::vector<Mode*> cycle;
  for (int count = g.choices.between(1, 2); count > 0; --count) cycle.push_back(&g.modes.recursive());
  std::vector<Property const*> indications;
  for (std::size_t index = 0; index < cycle.size(); ++index) {
    define(g, *cycle[index], cycle[(index + 1) % cycle.size()]);
    for (int count = g.choices.has("equivalent-modes") ? 2 : 1; count > 0; --count) {
      // At depth 0 it can be applied in any routine-text, which virtual declarers allow (RR 7.2.2.c).
      Context outermost{.nest = context.nest};
      indications.push_back(g.declare(outermost, {Role::indication, g.new_bold_word("NODE"), cycle[index]}));
      context.nest = outermost.nest;
    }
    g.favourites.push_back(g.modes.reference_to(cycle[index]));
    g.favourites.push_back(cycle[index]);
  }
  std::vector<std::string> declarations;
  for (Property const* const indication : indications)
    declarations.push_back(
        fill("MODE # = #", {indication->name, declarator(g, indication->mode, Victal::actual, context.at_most(0))}));
  return declarations;
}

}  // namespace

Mode const* plain_mode(Generator& g) {
  Choices& choices = g.choices;
  int const size = some_size(g);
  auto const at_most = [&](int longest, std::string const& kind) {
    while (longest > 0 && !choices.may_use(conformance::size_in_terms(longest) + kind)) --longest;
    return longest;
  };
  if (choices.chance("reals", 20)) return g.modes.plain(Kind::real, at_most(size, "reals"));
  if (choices.chance("complex-numbers", 12)) return g.modes.complex(at_most(at_most(size, "reals"), "complex"));
  if (choices.chance("bits", 12))
    return g.modes.plain(Kind::bits, at_most(choices.has("longest-bits") ? size : std::min(size, 1), "bits"));
  if (choices.chance("bytes", 8)) return g.modes.plain(Kind::bytes, at_most(std::min(size, 1), "bytes"));
  if (choices.chance("strings", 20)) return g.modes.string();
  if (choices.chance(25)) return g.modes.plain(choices.chance(50) ? Kind::boolean : Kind::character);
  return g.modes.plain(Kind::integral, size);
}

Mode const* favourite_mode(Generator& g) {
  Mode const* mode = g.choices.among(g.favourites);
  while (!mode->parts.empty() && !mode->is_string() && g.choices.chance(20)) mode = g.choices.among(mode->parts);
  return mode->is(Kind::void_) ? g.modes.integral() : mode;
}

Mode const* favourite_mode(Generator& g, Kind kind) {
  for (int tries = 0; tries < 8; ++tries)
    if (Mode const* const mode = favourite_mode(g); mode->is(kind)) return mode;
  return nullptr;
}

// A value and its name are often parameters side by side.
Mode const* routine_mode(Generator& g, Mode const* yield) {
  Mode mode{.kind = Kind::procedure};
  for (int count = g.choices.between(0, 2); count > 0; --count) {
    Mode const* const parameter = g.favourites.empty() ? plain_mode(g) : favourite_mode(g);
    if (g.choices.chance(70)) mode.parts.push_back(parameter);
    if (g.choices.chance("names", yield->is(Kind::void_) ? 50 : 15))
      mode.parts.push_back(g.modes.reference_to(parameter));
  }
  mode.parts.push_back(yield);
  return g.modes.compose(mode);
}

std::vector<Bounds> new_bounds(Generator& g, std::size_t rank) {
  std::vector<Bounds> bounds(rank);
  for (Bounds& pair : bounds) {
    pair.lower = g.choices.chance("lower-bounds", 40) ? g.choices.between(-2, 4) : 1;
    pair.length = g.choices.between(1, 5 - static_cast<int>(rank));
  }
  if (rank == 1 && g.choices.chance("empty-rows", 12)) bounds[0].length = 0;
  return bounds;
}

std::vector<std::string> choose_modes(Generator& g, Context& context) {
  std::vector<std::string> declarations;
  if (g.choices.has("recursive-modes")) declarations = recursive_modes(g, context);
  g.favourites.push_back(g.modes.integral());
  if (g.choices.has("multiple-selection") && g.choices.has("rows") && g.choices.has("structures")) {
    Mode const* const of = structure(g, 1);
    g.favourites.push_back(g.modes.rows(of, new_bounds(g, rank(g))));
  }
  for (int count = g.choices.between(2, 5); count > 0; --count)
    g.favourites.push_back(new_mode(g, g.choices.between(1, 3)));
  return declarations;
}

}  // namespace elab::property_tests::algol68
