// The mutators of ALGOL N, which know the type of each expression and the grouping of each form call.
#include <optional>

#include "property-tests/generators/layout.hpp"
#include "property-tests/generators/mutation/mutator.hpp"
#include "property-tests/reduction/algoln/outline.hpp"

namespace elab::property_tests {
namespace {

using algoln::Outline;
using Expression = Outline::Expression;
using Phrase = Outline::Phrase;

bool is_typed(Expression const& expression) { return !expression.type.empty(); }

// A type is named by a variable or by a form without operands, in a block around the program; or gets a modifier.
Edit respell_mode(Subject const& subject, Outline const& outline, Choices& choices) {
  Expression const* const chosen = any_that(outline.expressions, choices, [&](Expression const& expression) {
    return expression.stretch.of(subject.text) == expression.type;
  });
  if (chosen == nullptr) return {};
  std::string const& type = chosen->type;
  if (type == "real" && choices.chance(30))
    return {{chosen->stretch, std::string(choices.one_of({"(real [::])", "(real [precision])", "(real [:1:])"}))}};
  if ((type == "bits" || type == "string") && choices.chance(30))
    return {{chosen->stretch, "(" + type + " [varying])"}};
  std::string const name = new_word(subject.text, "zt");
  bool const is_form = choices.chance(50);
  std::string_view const declaration =
      is_form ? "let '#1' operate before left after right;\nlet '#1' represent procedure () #2 by (() #2)"
              : "let #1 be #2";
  return {inserted(outline.whole.begin, "begin " + fill(declaration, {name, type}) + ";\n"),
          {chosen->stretch, is_form ? "('" + name + "')" : name},
          inserted(outline.whole.end, "\nend")};
}

Edit wrap_unit(Subject const& subject, Outline const& outline, Choices& choices) {
  Expression const* const chosen = any_that(outline.expressions, choices, is_typed);
  if (chosen == nullptr) return {};
  std::string_view const pattern = choices.one_of(
      {"begin #1 end", "begin let #3 be 0; #1 end", "begin go to #3; #3: #1 end", "(if true then (#1) else (#2))",
       "((ref (#1)) as (#2))", "(procedure () (#2) by (() #1))()", "(procedure (#2) (#2) by ((#3) #3))(#1)",
       "begin let #3 be #1; #3 end", "structure (#3: #1)[#3:]", "array (#1)[1]",
       ("begin let '#3' operate before all left after all right;\n"
        "  let '#3' (#2) represent procedure (#2) (#2) by ((#3) #3);\n  '#3' (#1) end")});
  return {
      {chosen->stretch, fill(pattern, {chosen->stretch.of(subject.text), chosen->type, new_word(subject.text, "zw")})}};
}

Edit edge_constant(Subject const& subject, Outline const& outline, Choices& choices) {
  Stretch const* const chosen = any_among(outline.literals, choices);
  if (chosen == nullptr) return {};
  char const first = subject.text[chosen->begin];
  if (first == '"')
    return {{*chosen, choices.chance(25) ? '"' + std::string(300, 'x') + '"'
                                         : std::string(choices.one_of({R"("")", R"(" ")", R"("\"\\")", R"("\n")"}))}};
  if (first < '0' || first > '9')
    return {
        {*chosen, choices.chance(25) ? "$" + std::string(65, '1') : std::string(choices.one_of({"$", "$0", "$1"}))}};
  return {{*chosen,
           std::string(choices.one_of({"0", "1", "2", "0.5", "2.5", "0.1", "255", "65536", "2147483648",
                                       "999999999999999", "9007199254740992", "1e15", "1e-5", "1e308", "1e-300"}))}};
}

// The other program becomes an expression of one of this one's blocks, where this one's marks and forms hold.
Edit splice(Subject const& subject, Outline const& outline, Choices& choices) {
  std::optional<Outline> const other = algoln::outline_of(subject.other, subject.profile);
  if (!other) return {};
  std::string const guest = other->whole.of(subject.other);
  std::vector<Phrase> const* const block = any_among(outline.blocks, choices);
  if (block == nullptr || choices.chance(20))
    return {inserted(outline.whole.begin, "begin\n"), inserted(outline.whole.end, ";\n" + guest + "\nend")};
  Phrase const* const next = any_that(*block, choices, [](Phrase const& phrase) { return !phrase.is_declaration; });
  return {inserted(next->stretch.begin, guest + ";\n")};
}

// Another expression of the program takes the place of the chosen one. It is sure to have the same type `same_type`
// times in a hundred.
Edit replaced(Expression const* chosen, int same_type, Subject const& subject, Outline const& outline,
              Choices& choices) {
  if (chosen == nullptr) return {};
  bool const keeps_type = choices.chance(same_type);
  Expression const* const other = any_that(outline.expressions, choices, [&](Expression const& each) {
    return &each != chosen && (!keeps_type || each.type == chosen->type);
  });
  if (other == nullptr) return {};
  std::string const text = other->stretch.of(subject.text);
  return {{chosen->stretch, other->is_variable ? text : "(" + text + ")"}};
}

Edit change_unreached(Subject const& subject, Outline const& outline, Choices& choices) {
  Expression const* const chosen = any_that(outline.expressions, choices, [&](Expression const& expression) {
    return is_typed(expression) && !subject.was_reached(expression.stretch);
  });
  if (chosen == nullptr || choices.chance(60)) return replaced(chosen, 80, subject, outline, choices);
  return {
      {chosen->stretch, fill("begin print #; # end", {choices.one_of({"\"unreached\"", "(1 / 0)"}), chosen->type})}};
}

Edit replace_unit(Subject const& subject, Outline const& outline, Choices& choices) {
  return replaced(any_among(outline.expressions, choices), 60, subject, outline, choices);
}

Edit move_phrase(Subject const& subject, Outline const& outline, Choices& choices) {
  std::vector<Phrase> const* const block =
      any_that(outline.blocks, choices, [](std::vector<Phrase> const& phrases) { return phrases.size() > 1; });
  return block != nullptr ? with_phrase_moved(*block, subject.text, choices) : Edit{};
}

// A mark gets other priorities, or a call another mark, or an operand loses its brackets.
Edit regroup(Subject const& subject, Outline const& outline, Choices& choices) {
  Stretch const* const mark = any_among(outline.marks, choices);
  if (mark == nullptr) return {};
  if (choices.chance(25)) return {{*mark, " " + choices.among(outline.marks).of(subject.text) + " "}};
  if (Stretch const* const closed = any_among(outline.closed_expressions, choices); closed && choices.chance(30))
    return {{{closed->begin, closed->begin + 1}, " "}, {{closed->end - 1, closed->end}, " "}};
  auto const priority = [&] {
    return choices.chance(50) ? choices.among(outline.marks).of(subject.text)
                              : std::string(choices.one_of({"all", ""}));
  };
  std::string const priorities = fill("operate before # left after # right", {priority(), priority()});
  if (auto const* const declared = any_among(outline.mark_declarations, choices); declared && choices.chance(60))
    return {{declared->stretch, "let " + declared->mark + " " + priorities}};
  return {inserted(outline.whole.begin, "begin let " + mark->of(subject.text) + " " + priorities + ";\n"),
          inserted(outline.whole.end, "\nend")};
}

template <auto mutate>
Edit outlined(Subject const& subject, Choices& choices) {
  std::optional<Outline> const& outline = subject.outline(algoln::outline_of);
  return outline ? mutate(subject, *outline, choices) : Edit{};
}

constexpr Mutator mutators[] = {
    {"respell-mode", 4, outlined<respell_mode>},         {"wrap-unit", 8, outlined<wrap_unit>},
    {"edge-constant", 5, outlined<edge_constant>},       {splice_name, 3, outlined<splice>},
    {"change-unreached", 4, outlined<change_unreached>}, {"replace-unit", 2, outlined<replace_unit>},
    {"move-phrase", 2, outlined<move_phrase>},           {"regroup", 3, outlined<regroup>}};

}  // namespace

std::span<Mutator const> algoln_mutators() { return mutators; }

}  // namespace elab::property_tests
