// A whole program: a packet, and the three parts of the main-packet in strict or relaxed order.
#include "property-tests/generators/elan/program.hpp"

#include <algorithm>
#include <utility>

#include "property-tests/generators/elan/generator.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::elan {
namespace {

int lines_in(std::vector<std::string> const& texts) {
  int lines = 0;
  for (std::string const& text : texts) lines += count_lines(text);
  return lines;
}

std::string each_ended(std::vector<std::string> const& texts, std::string_view ending) {
  std::string all;
  for (std::string const& text : texts) all.append(text).append(ending);
  return all;
}

// The first units of a root. They call no routine of their own packet, so every routine may use their objects.
std::vector<std::string> declare_globals(Generator& g, Context& context, int count) {
  std::vector<std::string> units;
  for (; count > 0; --count) units.push_back(declaration(g, context, 1));
  return units;
}

// A packet that keeps its variables to itself, and exports some routines and a type that is opaque outside.
std::string packet(Generator& g, Context& main) {
  Context own;
  std::string const root = joined(declare_globals(g, own, 2), ";\n");
  for (int count = g.choices.between(1, 3); count > 0; --count) add_routine(g, own);
  std::vector<std::string> exports;
  for (Routine const* const routine : own.routines)
    if (std::ranges::count(exports, routine->name) == 0) exports.push_back(routine->name);
  main.routines = own.routines;
  if (g.allows("abstract-types") && g.allows("abstractors") && g.allows("concretizers") && g.allows("functions")) {
    Type const* const realization = as_realization(g, any_plain_type(g));
    Type const& type = g.types.emplace_back(
        Type{Kind::abstract, g.new_bold_name("KIND"), {realization}, 1, "", g.new_name("make"), g.new_name("open")});
    for (std::string_view const pattern :
         {"TYPE #1 = #2", "#1 PROC #3 (#2 CONST x): #1: x ENDPROC #3", "#2 PROC #4 (#1 CONST x): CONCR x ENDPROC #4"})
      g.declarations.push_back(fill(pattern, {type.declarer, realization->declarer, type.maker, type.opener}));
    exports.insert(exports.end(), {type.declarer, type.maker, type.opener});
  }
  std::string const name = g.new_name("packet");
  return "PACKET " + name + (exports.empty() ? "" : " DEFINES " + joined(exports)) + ":\n" +
         each_ended(std::exchange(g.declarations, {}), ";\n") + "start:\n" + indented(root) + ".\n" +
         each_ended(std::exchange(g.refinements, {}), ".\n") + "ENDPACKET " + name + ";\n";
}

// Elan-1 main-packet: in relaxed input the root need only be the first of the refinements.
std::string in_relaxed_order(Generator& g, std::string const& root) {
  std::vector<std::string> elements = g.refinements;
  g.choices.shuffle(elements);
  elements.insert(elements.begin(), root);
  for (std::string const& declaration : g.declarations)
    elements.insert(elements.begin() + static_cast<std::ptrdiff_t>(g.choices.index(elements.size() + 1)), declaration);
  return each_ended(elements, ".\n");
}

std::string main_packet(Generator& g, std::vector<std::string> const& units) {
  bool const is_relaxed = g.allows("relaxed-input");
  bool const is_named = g.choices.chance(60) || g.choices.profile_has("relaxed-input");
  std::string const root = is_named ? "main:\n" + indented(joined(units, ";\n")) : joined(units, ";\n");
  if (is_relaxed) return in_relaxed_order(g, root);
  if (g.allows("any-order")) g.choices.shuffle(g.declarations);
  std::ranges::reverse(g.refinements);
  std::string text = each_ended(g.declarations, ";\n") + root;
  for (std::string const& refinement : g.refinements) text += ".\n" + refinement;
  return text + (g.choices.chance(70) ? ".\n" : "\n");
}

}  // namespace

Program program(Choices& choices, int lines, Recipe const& recipe) {
  Generator g{choices};
  g.may_refine = g.allows("refinements");
  add_plain_types(g);
  Context context;
  std::string const packets = g.allows("packets") ? packet(g, context) : "";
  for (int count = choices.between(1, 4); count > 0; --count) add_type(g);
  std::vector<std::string> units = declare_globals(g, context, std::clamp(lines / 12, 1, 6));
  auto const written = [&] {
    return count_lines(packets) + lines_in(g.declarations) + lines_in(g.refinements) + lines_in(units);
  };
  add_library_routines(g, context);
  for (int count = lines / 15 + 1; count > 0 && 5 * written() < 3 * lines; --count) add_routine(g, context);

  // A fault stands after the first declarations, and uses only them.
  Context const at_start = context;
  std::size_t const first_statement = units.size();
  std::vector<std::string> printed;
  for (Object const& object : context.objects) printed.push_back(printing(g, object));
  int length = written() + lines_in(printed);
  do {
    std::size_t const known = g.refinements.size();
    length += count_lines(units.emplace_back(statement(g, context, 2)));
    for (std::size_t i = known; i < g.refinements.size(); ++i) length += count_lines(g.refinements[i]);
  } while (length <= lines);
  units.insert(units.end(), printed.begin(), printed.end());

  Fault fault;
  if (recipe.is_near_miss || recipe.is_undefined) {
    fault = (recipe.is_undefined ? undefined_phrase : illegal_phrase)(g, at_start);
    std::size_t const place = first_statement + choices.index(units.size() - first_statement);
    units.insert(units.begin() + static_cast<std::ptrdiff_t>(place), fault.unit);
  }
  return {fault.before + packets + main_packet(g, units) + fault.after, std::string(fault.rule)};
}

}  // namespace elab::property_tests::elan
