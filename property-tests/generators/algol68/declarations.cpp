// Makes declarations of variables, identities, routines and modes, some of which hide outer identifiers.
#include <algorithm>

#include "property-tests/generators/algol68/generator.hpp"

namespace elab::property_tests::algol68 {
namespace {

using Tags = std::vector<std::string>;

std::string take_tag(Generator& g, Tags& spare_tags, std::string_view stem) {
  if (spare_tags.empty()) return g.new_tag(stem);
  std::string tag = std::move(spare_tags.back());
  spare_tags.pop_back();
  return tag;
}

// RR 4.4.1.e. Joined definitions are collateral, so neither applies the other, unless the profile has
// `definitions-in-turn`.
Phrase variable_declaration(Generator& g, Context& context, Tags& spare_tags) {
  Mode const* const mode = favourite_mode(g);
  bool const is_heap = g.choices.chance("heap", 25);
  int const scope = is_heap ? 0 : context.depth;
  Context source = context.aside().yielding(scope, false);
  std::string const head = fill("##", {is_heap                ? "HEAP "
                                       : g.choices.chance(10) ? "LOC "
                                                              : "",
                                       declarer(g, mode, Victal::actual, context.operand())});
  std::vector<std::string> definitions;
  std::vector<std::string> assignations;
  for (int count = g.choices.chance(20) ? 2 : 1; count > 0; --count) {
    std::string const tag = take_tag(g, spare_tags, "v");
    std::string const assignation = fill("# :=\n  #", {tag, strong(g, mode, source)});
    bool const is_later = g.choices.chance(15);
    definitions.push_back(is_later ? tag : assignation);
    if (is_later) assignations.push_back(assignation);
    g.declare(context, {Role::identifier, tag, g.modes.reference_to(mode), 0, scope, true, true});
    if (!is_later && g.choices.has("definitions-in-turn")) source.nest = context.nest;
  }
  assignations.insert(assignations.begin(), fill("# #", {head, listed(definitions)}));
  return listed(assignations, ";");
}

// RR 4.4.1.a
Phrase identity_declaration(Generator& g, Context& context, Tags& spare_tags) {
  Mode const* mode = favourite_mode(g);
  if (g.choices.chance("names", 30)) mode = g.modes.reference_to(mode);
  int const scope = g.choices.chance(70) ? context.depth : g.choices.between(0, context.depth);
  std::string const tag = take_tag(g, spare_tags, "c");
  std::string const text = fill("# # =\n  #", {declarer(g, mode, Victal::formal, context), tag,
                                               strong(g, mode, context.inside().yielding(scope, true))});
  g.declare(context, {Role::identifier, tag, mode, 0, scope});
  return text;
}

// RR 5.2.3.2: a local name, which is as new as the range that declares it.
Phrase generator_declaration(Generator& g, Context& context, Tags& spare_tags) {
  Mode const* const mode = favourite_mode(g);
  Mode const* const name = g.modes.reference_to(mode);
  std::string const tag = take_tag(g, spare_tags, "v");
  std::string const text = fill("# # = LOC # :=\n  #", {declarer(g, name, Victal::formal, context), tag,
                                                        declarer(g, mode, Victal::actual, context.operand()),
                                                        strong(g, mode, context.operand())});
  g.declare(context, {Role::identifier, tag, name, 0, context.depth, true, true});
  return text;
}

// RR 4.4.1.b
Phrase routine_declaration(Generator& g, Context& context, Tags& spare_tags) {
  Mode const* mode = routine_mode(g, g.choices.chance(40) ? g.modes.plain(Kind::void_) : favourite_mode(g));
  bool const is_recursive = g.choices.chance("recursion", 35);
  if (is_recursive) {
    Mode counted{.kind = Kind::procedure, .parts = mode->parts};
    counted.parts.insert(counted.parts.begin(), g.modes.integral());
    mode = g.modes.compose(counted);
  }
  if (mode->tail()->is(Kind::void_) && !context.is_free()) return {};
  bool const is_variable = !is_recursive && g.choices.chance("routine-values", 20);
  std::string const tag = is_recursive ? g.new_tag("f") : take_tag(g, spare_tags, "f");
  Unit const text = routine_text(g, mode, context.yielding(context.depth, true), is_recursive ? tag : "");
  g.declare(context,
            {Role::identifier, tag, is_variable ? g.modes.reference_to(mode) : mode, 0, context.depth, is_variable});
  return fill(is_variable ? "PROC # := #" : "PROC # = #", {tag, text});
}

// RR 4.2. The bounds are elaborated wherever the indication is applied, as a routine would be.
Phrase mode_declaration(Generator& g, Context& context, Tags&) {
  Mode const* const mode = favourite_mode(g);
  if (mode->is_recursive) return {};
  std::string const word = g.new_bold_word("TYPE");
  Context bounds = context.operand();
  g.declare(bounds, {.role = Role::routine, .scope = context.depth});
  std::string const text = fill("MODE # = #", {word, declarer(g, mode, Victal::actual, bounds)});
  g.declare(context, {Role::indication, word, mode});
  return text;
}

struct DeclarationWay {
  std::string_view feature;
  int weight;
  Phrase (*make)(Generator&, Context&, Tags&);
};

constexpr DeclarationWay declaration_ways[] = {
    {"", 10, variable_declaration},
    {"", 5, identity_declaration},
    {"names", 1, generator_declaration},
    {"routines", 6, routine_declaration},
    {"mode-declarations", 3, mode_declaration},
    {"operators", 4, [](Generator& g, Context& context, Tags&) { return operation_declaration(g, context); }}};

}  // namespace

std::string declaration(Generator& g, Context& context, Tags& spare_tags) {
  for (;;)
    if (Phrase phrase = g.choices.way(declaration_ways).make(g, context, spare_tags)) return *phrase;
}

std::vector<std::string> hide_some(Generator& g, Context& context) {
  if (!g.choices.chance("hidden-identifiers", 40)) return {};
  std::vector<Property const*> const outer = context.visible(Role::identifier);
  if (outer.empty()) return {};
  std::string const& tag = g.choices.among(outer)->name;
  if (tag.starts_with('i') && !g.choices.has("hidden-counters")) return {};
  return {g.declare(context, {Role::hidden, tag})->name};
}

}  // namespace elab::property_tests::algol68
