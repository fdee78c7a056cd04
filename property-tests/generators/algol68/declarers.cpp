// Writes a mode as a declarer, in one of the ways that it can be spelt.
#include "property-tests/generators/algol68/generator.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algol68 {
namespace {

// A bound that is worked out as the program runs, and is always the same.
std::string actual_bound(Generator& g, int value, Context const& context) {
  if (context.fuel <= 0 || !g.choices.chance("computed-bounds", 25)) return std::to_string(value);
  return within(g, {value, 1}, context.at_most(2)).text;
}

std::string rower(Generator& g, Mode const* rows, Bounds pair, Victal victal, Context const& context) {
  if (victal != Victal::actual) return g.choices.chance("rare-symbols", 15) ? ":" : "";
  if (rows->is_flexible) pair = {1, g.choices.chance(70) ? 0 : 2};
  if (pair.lower == 1 && g.choices.chance(50)) return actual_bound(g, pair.upper(), context);
  return fill("# # #", {actual_bound(g, pair.lower, context), g.choices.chance("two-points", 50) ? ".." : ":",
                        actual_bound(g, pair.upper(), context)});
}

std::string rows_declarator(Generator& g, Mode const* mode, Victal victal, Context const& context) {
  if (mode->is_string() && !g.choices.chance("strings-spelt-out", 30)) return "STRING";
  std::vector<std::string> rowers;
  for (Bounds const pair : mode->bounds) rowers.push_back(rower(g, mode, pair, victal, context));
  bool const has_flex = mode->is_flexible && (victal != Victal::formal || g.choices.chance("formal-flex", 50));
  return fill("#[#] #", {has_flex ? "FLEX " : "", joined(rowers), declarer(g, mode->tail(), victal, context)});
}

std::string structure_declarator(Generator& g, Mode const* mode, Victal victal, Context const& context) {
  if (mode->is_complex() && !g.choices.chance("equivalent-modes", 15))
    return sized(mode->size, g.choices.chance("word-synonyms", 50) ? "COMPLEX" : "COMPL");
  std::vector<std::string> fields;
  for (std::size_t field = 0; field < mode->parts.size(); ++field) {
    bool const shares = field > 0 && mode->parts[field] == mode->parts[field - 1] && g.choices.chance(70);
    fields.push_back((shares ? "" : declarer(g, mode->parts[field], victal, context) + " ") + mode->selectors[field]);
  }
  return fill("STRUCT (#)", {joined(fields)});
}

std::string procedure_declarator(Generator& g, Mode const* mode, Context const& context) {
  std::vector<std::string> parts;
  for (Mode const* const part : mode->parts) parts.push_back(declarer(g, part, Victal::formal, context));
  std::string const yield = parts.back();
  parts.pop_back();
  return parts.empty() ? "PROC " + yield : fill("PROC (#) #", {joined(parts), yield});
}

// RR 4.6.1.s: the moods may come in any order, more than once, and within further unions.
std::string union_declarator(Generator& g, Mode const* mode, Context const& context) {
  std::vector<Mode const*> moods = mode->parts;
  if (g.choices.chance("unravelled-unions", 20)) moods.push_back(g.choices.among(mode->parts));
  if (g.choices.has("equivalent-modes")) g.choices.shuffle(moods);
  std::vector<std::string> members;
  for (Mode const* const mood : moods) members.push_back(declarer(g, mood, Victal::formal, context));
  if (moods.size() > 2 && moods[0] != moods[1] && g.choices.chance("unravelled-unions", 50)) {
    members[1] = fill("UNION (#, #)", {members[0], members[1]});
    members.erase(members.begin());
  }
  return fill("UNION (#)", {joined(members)});
}

}  // namespace

std::string sized(int size, std::string_view word) {
  bool const is_bold = word.front() < 'a';
  return size == 0 ? std::string(word) : (is_bold ? "LONG " : "long ") + sized(size - 1, word);
}

std::string declarator(Generator& g, Mode const* mode, Victal victal, Context const& context) {
  switch (mode->kind) {
    case Kind::void_: return "VOID";
    case Kind::boolean: return "BOOL";
    case Kind::character: return "CHAR";
    case Kind::integral: return sized(mode->size, "INT");
    case Kind::real: return sized(mode->size, "REAL");
    case Kind::bits: return sized(mode->size, "BITS");
    case Kind::bytes: return sized(mode->size, "BYTES");
    case Kind::reference: return "REF " + declarer(g, mode->tail(), Victal::virtual_, context);
    case Kind::procedure: return procedure_declarator(g, mode, context);
    case Kind::structure: return structure_declarator(g, mode, victal, context);
    case Kind::rows: return rows_declarator(g, mode, victal, context);
    default: return union_declarator(g, mode, context);
  }
}

std::string declarer(Generator& g, Mode const* mode, Victal victal, Context const& context) {
  std::vector<std::string> indications;
  for (Property const* const indication : context.visible(Role::indication))
    if (indication->mode == mode) indications.push_back(indication->name);
  if (mode->is_recursive) {
    // RR 7.2.2.c: in an actual declarer the indication would make the outermost range necessary for a routine.
    bool const must_unfold = victal == Victal::actual && !context.may_apply(1);
    if (!must_unfold && !g.choices.chance("equivalent-modes", 15)) return g.choices.among(indications);
  } else if (!indications.empty() && g.choices.chance(85)) {
    return g.choices.among(indications);
  }
  return declarator(g, mode, victal, context);
}

}  // namespace elab::property_tests::algol68
