// Repetitions with every choice of parts. None has more than a few rounds.
#include "property-tests/generators/elan/generator.hpp"

namespace elab::property_tests::elan {
namespace {

constexpr int most_rounds = 5;

// What makes sure that a repetition ends.
enum class End : std::uint8_t { limit, while_part, until_part, terminator };

End any_end(Generator& g) {
  if (g.chance("while-parts", 20)) return End::while_part;
  if (g.chance("until-parts", 20)) return End::until_part;
  if (g.may_refine && g.allows("conditional-choices") && g.chance("exits", 15)) return End::terminator;
  return End::limit;
}

std::string bounds(Generator& g, Context const& context) {
  std::string const few = g.choices.chance(50) ? filled(g, "$n DIV 2", context, 1).value_or("2") : "3";
  if (g.chance("downto-parts", 35))
    return g.choices.chance(80) ? fill("FROM # DOWNTO # ", {few, g.choices.between(-1, 1)}) : "DOWNTO -1 ";
  return (g.choices.chance(50) ? fill("FROM # ", {g.choices.between(-1, 2)}) : "") + "UPTO " + few + " ";
}

}  // namespace

// Descriptions of Elan differ on the variable after FOR, so nothing assigns to it, and nothing reads it afterwards.
std::optional<std::string> repetition(Generator& g, Context& context, int fuel) {
  if (fuel == 0) return std::nullopt;
  End const end = any_end(g);
  bool const has_for_part = g.chance("for-parts", 65);
  std::string const counter = has_for_part || end != End::limit ? g.new_name("i") : "";
  std::string const left = end == End::terminator ? g.new_name("rounds") : "";
  Context inner = context;
  inner.rounds *= most_rounds;
  if (!counter.empty()) inner.objects.push_back({counter, g.plain(Kind::integer)});

  std::string head = has_for_part ? "FOR " + counter + " " : "";
  if (end == End::limit) {
    head += bounds(g, context);
  } else if (has_for_part && g.choices.chance(50)) {
    head += "FROM 0 ";
  }
  if (end == End::while_part) {
    head += "WHILE " + counter + " < 3 ";
  } else if (g.chance("while-parts", 25)) {
    head += "WHILE " + condition(g, inner, 0) + " ";
  }
  std::string body = paragraph(g, inner, fuel - 1);
  if (end == End::terminator) body = fill("IF # > 2 THEN LEAVE # FI;\n#", {counter, left, body});
  if (!has_for_part && !counter.empty()) body = fill("#1 := #1 + 1;\n#2", {counter, body});
  std::string tail;
  if (end == End::until_part) {
    tail = "UNTIL " + counter + " >= 3 ";
  } else if (g.chance("until-parts", 20)) {
    tail = "UNTIL " + condition(g, inner, 0) + " ";
  }

  std::string text = fill("##\n  #\n##", {head, g.keyword("REP"), body, tail, g.keyword("ENDREP")});
  if (!counter.empty()) text = "INT VAR " + counter + (has_for_part ? "" : " :: 0") + ";\n" + text;
  return end == End::terminator ? g.refine(left, text) : text;
}

}  // namespace elab::property_tests::elan
