// The mutators of Elan-1, which know the type and the access of each unit.
#include <optional>

#include "property-tests/generators/layout.hpp"
#include "property-tests/generators/mutation/mutator.hpp"
#include "property-tests/reduction/elan/outline.hpp"

namespace elab::property_tests {
namespace {

using elan::Outline;
using Unit = Outline::Unit;

bool is_typed(Unit const& unit) { return !unit.type.empty() && unit.form != Unit::Form::declaration; }

Replacement declared(Outline const& outline, std::string const& declaration) {
  return inserted(outline.bottom_up_part.begin, declaration + ";\n");
}

// A declarer becomes a new synonym.
Edit respell_mode(Subject const& subject, Outline const& outline, Choices& choices) {
  Outline::Part const* const chosen = any_among(outline.declarers, choices);
  if (chosen == nullptr) return {};
  std::string const name = new_word(subject.text, "ZT");
  return {declared(outline, "LET " + name + " = " + chosen->stretch.of(subject.text)), {chosen->stretch, name}};
}

// A unit goes into a refinement, a procedure's parameter, a repetition, a choice or parentheses.
Edit wrap_unit(Subject const& subject, Outline const& outline, Choices& choices) {
  Unit const* const chosen = any_that(outline.units, choices, is_typed);
  if (chosen == nullptr) return {};
  std::string const text = chosen->stretch.of(subject.text);
  std::string const name = new_word(subject.text, "zw");
  if (chosen->end_of_body >= chosen->stretch.end && choices.chance(30))
    return {{chosen->stretch, name}, inserted(chosen->end_of_body, ".\n" + name + ": " + text)};
  if (chosen->type == "VOID" && choices.chance(50))
    return {{chosen->stretch, fill(choices.one_of({"UPTO 1 REP # ENDREP", "REP # UNTIL TRUE ENDREP"}), {text})}};
  if (chosen->type != "VOID" && !chosen->is_variable && choices.chance(40))
    return {declared(outline, fill("#1 PROC #2 (#1 CONST x): x ENDPROC #2", {chosen->type, name})),
            {chosen->stretch, name + " (" + text + ")"}};
  return {{chosen->stretch,
           fill(choices.one_of({"(#1)", "IF TRUE THEN #1 ELSE #1 FI", "SELECT 2 OF CASE 1: #1 OTHERWISE #1 ENDSELECT"}),
                {text})}};
}

Edit edge_constant(Subject const& /*subject*/, Outline const& outline, Choices& choices) {
  Unit const* const chosen =
      any_that(outline.units, choices, [](Unit const& unit) { return unit.form == Unit::Form::denoter; });
  if (chosen == nullptr) return {};
  std::string_view edge = choices.one_of({"0", "1", "2", "255", "256", "32767", "65536", "2147483647"});
  if (chosen->type == "REAL")
    edge = choices.one_of({"0.0", "0.1", "0.5", "9.9999996", "1.0e-5", "2147483648.0", "1.0e100"});
  if (chosen->type == "BOOL") edge = choices.one_of({"TRUE", "FALSE"});
  if (chosen->type == "TEXT" && choices.chance(25)) return {{chosen->stretch, '"' + std::string(250, 'x') + '"'}};
  if (chosen->type == "TEXT") edge = choices.one_of({R"("")", R"(" ")", R"("""")", R"(""126"")", R"x("{ (* }")x"});
  return {{chosen->stretch, std::string(edge)}};
}

// The other program's declarations join this one's, and its root becomes a procedure that this root calls.
Edit splice(Subject const& subject, Outline const& outline, Choices& choices) {
  std::optional<Outline> const other = elan::outline_of(subject.other, subject.profile);
  Outline::Part const* const next = any_among(outline.root, choices);
  if (!other || other->root.empty() || next == nullptr) return {};
  std::string const name = new_word(subject.text + subject.other, "zs");
  std::string const body = Stretch{other->root.front().stretch.begin, other->body.end}.of(subject.other);
  return {declared(outline, other->bottom_up_part.of(subject.other) + fill("PROC #1:\n  #2\nENDPROC #1", {name, body})),
          inserted(next->stretch.begin, name + ";\n")};
}

// Another unit of the program, mostly of the same type, takes the place of the chosen one.
Edit replaced(Unit const* chosen, Subject const& subject, Outline const& outline, Choices& choices) {
  if (chosen == nullptr) return {};
  bool const keeps_type = choices.chance(70);
  Unit const* const other = any_that(outline.units, choices, [&](Unit const& each) {
    return &each != chosen && is_typed(each) && (!keeps_type || each.type == chosen->type);
  });
  return other != nullptr ? Edit{{chosen->stretch, "(" + other->stretch.of(subject.text) + ")"}} : Edit{};
}

Edit change_unreached(Subject const& subject, Outline const& outline, Choices& choices) {
  auto const is_unreached = [&](Unit const& unit) {
    return is_typed(unit) && !subject.was_reached(unit.stretch) && !unit.is_in_synonym;
  };
  Unit const* const chosen = any_that(outline.units, choices, is_unreached);
  if (chosen == nullptr || chosen->type != "VOID" || choices.chance(50))
    return replaced(chosen, subject, outline, choices);
  return {{chosen->stretch, std::string(choices.one_of({"put (\"unreached\")", "put (1 DIV 0)"}))}};
}

Edit replace_unit(Subject const& subject, Outline const& outline, Choices& choices) {
  return replaced(any_among(outline.units, choices), subject, outline, choices);
}

Edit move_phrase(Subject const& subject, Outline const& outline, Choices& choices) {
  Outline::List const* const units =
      any_that(outline.paragraphs, choices, [](Outline::List const& list) { return list.size() > 1; });
  return units != nullptr ? with_phrase_moved(*units, subject.text, choices) : Edit{};
}

// An expression loses its parentheses, or a formula gets another operator.
Edit regroup(Subject const& /*subject*/, Outline const& outline, Choices& choices) {
  Unit const* const enclosed =
      any_that(outline.units, choices, [](Unit const& unit) { return unit.form == Unit::Form::enclosed; });
  if (enclosed != nullptr && choices.chance(50)) {
    auto const [begin, end] = enclosed->stretch;
    return {{{begin, begin + 1}, " "}, {{end - 1, end}, " "}};
  }
  Outline::Part const* const chosen = any_among(outline.operators, choices);
  if (chosen == nullptr) return {};
  return {{chosen->stretch,
           fill(" # ", {choices.one_of({"**", "*", "DIV", "+", "-", "<", "=", "AND", "OR", "SUB", "INCR"})})}};
}

template <auto mutate>
Edit outlined(Subject const& subject, Choices& choices) {
  std::optional<Outline> const& outline = subject.outline(elan::outline_of);
  return outline ? mutate(subject, *outline, choices) : Edit{};
}

constexpr Mutator mutators[] = {
    {"respell-mode", 4, outlined<respell_mode>},         {"wrap-unit", 8, outlined<wrap_unit>},
    {"edge-constant", 5, outlined<edge_constant>},       {splice_name, 3, outlined<splice>},
    {"change-unreached", 4, outlined<change_unreached>}, {"replace-unit", 2, outlined<replace_unit>},
    {"move-phrase", 2, outlined<move_phrase>},           {"regroup", 3, outlined<regroup>}};

}  // namespace

std::span<Mutator const> elan_mutators() { return mutators; }

}  // namespace elab::property_tests
