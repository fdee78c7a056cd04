// The mutators of ALGOL 68. They follow the syntax tree, and write bold words in capitals.
#include <optional>

#include "property-tests/generators/layout.hpp"
#include "property-tests/generators/mutation/mutator.hpp"
#include "property-tests/reduction/algol68/outline.hpp"
#include "support/text/characters.hpp"

namespace elab::property_tests {
namespace {

using algol68::Node;
using Form = Node::Form;

// A construct, with what it stands in.
struct Place {
  Node const* node;
  Node const* parent;
  Node const* series;  // the innermost around it; null if there is none
  std::string mode;    // a declarer for what its position wants, if the text gives one
};

bool is_unit(Place const& place) { return place.series != nullptr && algol68::is_unit(*place.node); }

class Tree {
 public:
  Tree(std::string const& text, Node const& root) : text_(text), clause_(root.parts.front().stretch) {
    gather(root, nullptr, "");
  }

  [[nodiscard]] std::vector<Place> const& places() const { return places_; }
  [[nodiscard]] Stretch clause() const { return clause_; }
  [[nodiscard]] std::string text_of(Node const& node) const { return node.stretch.of(text_); }

 private:
  // `declared` is the declarer of the declaration that `node` is a part of.
  void gather(Node const& node, Node const* series, std::string declared) {
    if (node.form == Form::series) series = &node;
    for (Node const& part : node.parts) {
      places_.push_back({&part, &node, series, wanted_of(part, node, declared)});
      gather(part, series, node.form == Form::declaration ? declared : "");
      if (node.form == Form::declaration && is_declarer(part)) declared = text_of(part);
    }
  }

  [[nodiscard]] std::string wanted_of(Node const& unit, Node const& parent, std::string const& declared) const {
    bool const is_last = &unit == &parent.parts.back();
    if (parent.form == Form::series && !is_last) return "VOID";
    if (parent.form == Form::routine && is_last) return text_of(parent.parts[parent.parts.size() - 2]);
    // The plan of an operator, or an actual declarer with its bounds, could not stand in a cast.
    if (parent.form == Form::definition && !declared.starts_with('(') && declared.find(':') == std::string::npos)
      return declared;
    return "";
  }

  std::string const& text_;
  Stretch clause_;
  std::vector<Place> places_;
};

// RR 7.3: the same mode, spelt by a new mode-indication, by what an indication is defined as, or with the members of
// a union in another order.
Edit respell_mode(Subject const& subject, Tree const& tree, Choices& choices) {
  Place const* const chosen = any_that(tree.places(), choices, [&](Place const& place) {
    return is_declarer(*place.node) && place.series != nullptr && place.node->name != "VOID" &&
           !tree.text_of(*place.node).starts_with('(');
  });
  if (chosen == nullptr) return {};
  Node const& declarer = *chosen->node;
  std::string text = tree.text_of(declarer);
  if (text.starts_with("UNION") && declarer.parts.size() > 1 && choices.chance(70))
    return {{declarer.parts.front().stretch, tree.text_of(declarer.parts.back())},
            {declarer.parts.back().stretch, tree.text_of(declarer.parts.front())}};
  if (declarer.name == "COMPL" && choices.chance(50)) return {{declarer.stretch, "STRUCT (REAL re, im)"}};
  Place const* const definition = any_that(tree.places(), choices, [&](Place const& place) {
    return is_declarer(*place.node) && place.parent->form == Form::definition && place.parent->name == declarer.name;
  });
  if (definition != nullptr && choices.chance(70)) return {{declarer.stretch, tree.text_of(*definition->node)}};
  // A mode-declaration needs bounds, which count for nothing where the declarer was formal.
  if (text.starts_with("[]")) text.insert(1, "1 : 0");
  std::string const indication = new_word(subject.text, "ZM");
  return {inserted(chosen->series->stretch.begin, "MODE " + indication + " = " + text + "; "),
          {declarer.stretch, " " + indication + " "}};
}

Edit wrap_unit(Subject const& subject, Tree const& tree, Choices& choices) {
  bool const wants_routine = choices.chance(45);
  Place const* const chosen = any_that(tree.places(), choices, [&](Place const& place) {
    return is_unit(place) && (!wants_routine || !place.mode.empty());
  });
  if (chosen == nullptr) return {};
  std::string_view const pattern =
      !wants_routine ? choices.one_of({"(#1)", "BEGIN SKIP; #1 END", "(INT #3 = 1; #1)", "IF TRUE THEN #1 ELSE SKIP FI",
                                       "(FALSE | #1 | #1)", "CASE 2 IN SKIP, #1 ESAC", "(GOTO #3; #3: #1)",
                                       "CASE UNION (INT, BOOL) (1) IN (INT): #1 OUT SKIP ESAC"})
      : chosen->mode == "VOID"
          ? choices.one_of({"(PROC #3 = VOID: #1; #3)", "(TO 1 DO #1 OD)", "((PROC VOID #3) VOID: #3) (VOID: #1)"})
          : choices.one_of({"(PROC #3 = #2: #1; #3)", "((#2 #3) #2: #3) (#1)", "#2 (#1)"});
  return {{chosen->node->stretch,
           " " + fill(pattern, {tree.text_of(*chosen->node), chosen->mode, new_word(subject.text, "zw")}) + " "}};
}

// A denotation keeps its LONGs and SHORTs.
std::string edge_for(std::string_view denotation, Choices& choices) {
  if (denotation == "TRUE" || denotation == "FALSE") return denotation == "TRUE" ? "FALSE" : "TRUE";
  if (denotation.starts_with('"') && denotation.size() == 3)
    return std::string(choices.one_of({R"(" ")", R"("""")", R"("0")", R"("z")"}));
  if (denotation.starts_with('"'))
    return choices.chance(30) ? '"' + std::string(choices.chance(50) ? 33 : 260, 'x') + '"'
                              : std::string(choices.one_of({R"("")", R"("x")", R"("  ")"}));
  std::size_t const numeral = denotation.find_first_of("0123456789.");
  std::string const sizes(denotation.substr(0, numeral));
  if (denotation.find('r') != std::string::npos)
    return sizes + std::string(choices.one_of({"2r0", "2r1", "16rff", "16r8000", "16r7fffffff", "16rffffffff"}));
  if (denotation.find_first_of(".eE\\", numeral) != std::string::npos)
    return sizes + std::string(choices.one_of(
                       {"0.0", "1.0", "0.25", "9.96875", "999.9990234375", "65536.0", "1e9", "0.0009765625"}));
  if (sizes.empty() && choices.chance(25))
    return std::string(choices.one_of({"(- 1)", "(- 2147483647)", "max int", "(- max int)", "bits width"}));
  return sizes + std::string(choices.one_of({"0", "0", "1", "2", "9", "10", "31", "32", "255", "256", "999", "32767",
                                             "65536", "1000000000", "2147483647"}));
}

Edit edge_constant(Subject const& /*subject*/, Tree const& tree, Choices& choices) {
  Place const* const chosen = any_that(tree.places(), choices, [&](Place const& place) {
    if (place.node->form != Form::unit || !place.node->parts.empty()) return false;
    std::string const text = tree.text_of(*place.node);
    bool const is_numeral = is_digit(text.front()) || (is_digit(text.back()) && !text.starts_with("GO"));
    return is_numeral || text.starts_with('"') || text == "TRUE" || text == "FALSE";
  });
  return chosen != nullptr ? Edit{{chosen->node->stretch, edge_for(tree.text_of(*chosen->node), choices)}} : Edit{};
}

// The other program becomes a unit of one of this one's series, where this one's declarations hold.
Edit splice(Subject const& subject, Tree const& tree, Choices& choices) {
  std::optional<Node> const other = algol68::outline_of(subject.other, subject.profile);
  if (!other) return {};
  std::string const guest = "(" + other->parts.front().stretch.of(subject.other) + ")";
  Place const* const next =
      any_that(tree.places(), choices, [](Place const& place) { return place.parent->form == Form::series; });
  if (next != nullptr && choices.chance(75)) return {inserted(next->node->stretch.begin, guest + ";\n")};
  return {inserted(tree.clause().begin, "BEGIN\n("), inserted(tree.clause().end, ");\n" + guest + "\nEND")};
}

// Another unit of the program, mostly of the same sort, takes the place of the chosen one.
Edit replaced(Place const* chosen, Tree const& tree, Choices& choices) {
  if (chosen == nullptr) return {};
  bool const keeps_sort = choices.chance(75);
  Place const* const other = any_that(tree.places(), choices, [&](Place const& place) {
    return is_unit(place) && &place != chosen &&
           (!keeps_sort || (place.node->form == chosen->node->form && place.mode == chosen->mode));
  });
  return other != nullptr ? Edit{{chosen->node->stretch, "(" + tree.text_of(*other->node) + ")"}} : Edit{};
}

// Changes a unit of a series, of a routine or of a case-part, which the run never began.
Edit change_unreached(Subject const& subject, Tree const& tree, Choices& choices) {
  Place const* const chosen = any_that(tree.places(), choices, [&](Place const& place) {
    bool const is_alternative =
        place.parent->form == Form::series || place.parent->form == Form::routine || place.parent->form == Form::part;
    return is_unit(place) && is_alternative && !subject.was_reached(place.node->stretch);
  });
  if (chosen == nullptr || choices.chance(40)) return replaced(chosen, tree, choices);
  std::string_view const pattern =
      choices.one_of({"SKIP", "(print (\"unreached\"); #)", "(print (1 OVER 0); #)", "(DO SKIP OD; #)", "stop"});
  return {{chosen->node->stretch, " " + fill(pattern, {tree.text_of(*chosen->node)}) + " "}};
}

Edit replace_unit(Subject const& /*subject*/, Tree const& tree, Choices& choices) {
  return replaced(any_that(tree.places(), choices, is_unit), tree, choices);
}

Edit move_phrase(Subject const& subject, Tree const& tree, Choices& choices) {
  Place const* const series = any_that(tree.places(), choices, [](Place const& place) {
    return place.node->form == Form::series && place.node->parts.size() > 1;
  });
  return series != nullptr ? with_phrase_moved(series->node->parts, subject.text, choices) : Edit{};
}

template <auto mutate>
Edit outlined(Subject const& subject, Choices& choices) {
  std::optional<Node> const& root = subject.outline(algol68::outline_of);
  return root ? mutate(subject, Tree(subject.text, *root), choices) : Edit{};
}

constexpr Mutator mutators[] = {{"respell-mode", 5, outlined<respell_mode>},
                                {"wrap-unit", 8, outlined<wrap_unit>},
                                {"edge-constant", 6, outlined<edge_constant>},
                                {splice_name, 3, outlined<splice>},
                                {"change-unreached", 4, outlined<change_unreached>},
                                {"replace-unit", 2, outlined<replace_unit>},
                                {"move-phrase", 2, outlined<move_phrase>}};

}  // namespace

std::span<Mutator const> algol68_mutators() { return mutators; }

}  // namespace elab::property_tests
