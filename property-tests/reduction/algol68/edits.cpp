// Walks an ALGOL 68 program's outline, and proposes to delete or simplify each construct.
#include "property-tests/reduction/algol68/edits.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include "property-tests/reduction/algol68/outline.hpp"

namespace elab::property_tests::algol68 {
namespace {

using Form = Node::Form;
using Nodes = std::span<Node const>;

void gather(Node const& node, int depth, std::vector<Node const*>& nodes) {
  for (Node const& part : node.parts) {
    nodes.push_back(&part);
    if (depth != 1) gather(part, depth - 1, nodes);
  }
}

class Editor {
 public:
  Editor(std::string const& text, Node const& root) : text_(text) {
    gather(root, 0, nodes_);
    edits_.push_back({{root.stretch, root.parts.front().stretch.of(text)}});
  }

  std::vector<Edit> edits(Grain grain) && {
    if (grain == Grain::phrases) delete_unused_declarations();
    for (Node const* const node : nodes_) {
      if (node->form == Form::series) delete_phrases(node->parts, grain);
      if (is_unit(*node)) hoist(*node, grain == Grain::phrases ? 2 : grain == Grain::units ? 4 : 0, grain);
      if (grain == Grain::phrases) continue;
      delete_items(*node);
      if (is_unit(*node)) simplify(*node, grain);
      if (is_declarer(*node)) simplify_declarer(*node);
      if (node->form == Form::series) expand_declarations(*node);
      if (node->form == Form::structure) delete_fields(*node);
      if (node->form == Form::routine) delete_parameters(*node);
    }
    return std::move(edits_);
  }

 private:
  [[nodiscard]] std::string text_of(Node const& node) const { return node.stretch.of(text_); }

  [[nodiscard]] std::vector<Node const*> applications(std::string const& name) const {
    std::vector<Node const*> found;
    for (Node const* const node : nodes_)
      if ((node->form == Form::identifier || node->form == Form::declarer) && node->name == name) found.push_back(node);
    return found;
  }

  // Runs of phrases go, or only the statements among them, which nothing else can need.
  void delete_phrases(Nodes phrases, Grain grain) {
    for (std::size_t length = 1; length < phrases.size(); length = grain == Grain::symbols ? length + 1 : length * 2)
      for (std::size_t end = phrases.size(); end > 0; end -= std::min(end, grain == Grain::symbols ? 1 : length)) {
        std::size_t const first = end - std::min(end, length);
        edits_.push_back({without(phrases, first, end - first)});
        Edit statements;
        for (std::size_t index = first; index < end && index + 1 < phrases.size(); ++index)
          if (phrases[index].form != Form::declaration) statements.push_back(without(phrases, index, 1));
        if (!statements.empty()) edits_.push_back(std::move(statements));
      }
  }

  void delete_unused_declarations() {
    Edit edit;
    for (Node const* const series : nodes_)
      for (std::size_t index = 0; series->form == Form::series && index < series->parts.size(); ++index) {
        Node const& phrase = series->parts[index];
        auto const is_unused = [&](Node const& part) {
          return part.form != Form::definition || applications(part.name).empty();
        };
        bool const is_operation = text_.compare(phrase.stretch.begin, 3, "OP ") == 0 || phrase.parts.empty();
        if (phrase.form == Form::declaration && !is_operation && std::ranges::all_of(phrase.parts, is_unused))
          edit.push_back(without(series->parts, index, 1));
      }
    edits_.push_back(std::move(edit));
  }

  // A unit gives way to a unit or a series within it.
  void hoist(Node const& unit, int depth, Grain grain) {
    if (grain == Grain::phrases && unit.stretch.size() < 100) return;
    std::vector<Node const*> inner;
    gather(unit, depth, inner);
    for (Node const* const part : inner) {
      if (!is_unit(*part) && part->form != Form::series) continue;
      if (grain != Grain::phrases) edits_.push_back({{unit.stretch, text_of(*part)}});
      if (!part->parts.empty()) edits_.push_back({{unit.stretch, "(" + text_of(*part) + ")"}});
      // The identifier of a loop that has gone stands for its first value.
      if (part->form == Form::series && !unit.name.empty()) {
        Edit edit{{{unit.stretch.begin, part->stretch.begin}, "("}, {{part->stretch.end, unit.stretch.end}, ")"}};
        for (Node const* const use : applications(unit.name)) edit.push_back({use->stretch, "1"});
        edits_.push_back(std::move(edit));
      }
    }
  }

  void simplify(Node const& unit, Grain grain) {
    for (char const* const simple :
         {"1", "0", "2", "TRUE", "FALSE", "\"a\"", "1.0", "LONG 1", "LONG LONG 1", "2r1", "NIL", "SKIP"})
      edits_.push_back({{unit.stretch, simple}});
    if (grain != Grain::symbols) return;
    std::set<std::string> names;
    for (Node const* const node : nodes_)
      if (node->form == Form::definition && node->stretch.end <= unit.stretch.begin) names.insert(node->name);
    for (std::string const& name : names) edits_.push_back({{unit.stretch, name}});
  }

  // The same mode is spelt in several places, and must change in all of them, perhaps with its values.
  void simplify_declarer(Node const& declarer) {
    std::vector<Node const*> inner;
    gather(declarer, 2, inner);
    std::set<std::string> simpler{"INT"};
    for (Node const* const part : inner)
      if (is_declarer(*part)) simpler.insert(text_of(*part));
    for (std::string const& simple : simpler) {
      edits_.push_back({{declarer.stretch, simple}});
      Edit everywhere;
      for (Node const* const node : nodes_)
        if (is_declarer(*node) && text_of(*node) == text_of(declarer)) everywhere.push_back({node->stretch, simple});
      edits_.push_back(std::move(everywhere));
    }
    for (Node const* const node : nodes_)
      if (node->form == Form::declaration && node->parts.size() == 2 &&
          node->parts[0].stretch.holds(declarer.stretch) && !node->parts[1].parts.empty())
        for (Node const* const value : units_in(node->parts[1]))
          for (std::string const& simple : simpler)
            edits_.push_back({{declarer.stretch, simple}, {value->stretch, "1"}});
  }

  static std::vector<Node const*> units_in(Node const& node) {
    std::vector<Node const*> units;
    gather(node, 2, units);
    std::erase_if(units, [](Node const* unit) { return !is_unit(*unit); });
    return units;
  }

  void delete_items(Node const& list) {
    if (list.form == Form::series || list.parts.size() < 2) return;
    for (std::size_t index = 0; index < list.parts.size(); ++index) {
      edits_.push_back({without(list.parts, index, 1)});
      if (list.form == Form::unit && index > 0)
        edits_.push_back({without(Nodes(list.parts).first(index + 1), index, 1)});
    }
  }

  // An indicator gives way to what it is declared as.
  void expand_declarations(Node const& series) {
    for (std::size_t index = 0; index < series.parts.size(); ++index) {
      Node const& phrase = series.parts[index];
      if (phrase.form != Form::declaration || phrase.parts.empty() || phrase.parts.back().parts.empty()) continue;
      Node const& definition = phrase.parts.back();
      std::string const source = text_of(definition.parts[0]);
      std::vector<std::string> spellings{source, "(" + source + ")"};
      if (is_declarer(phrase.parts[0])) spellings.push_back(text_of(phrase.parts[0]) + "(" + source + ")");
      for (std::string const& spelling : spellings) {
        Edit edit{without(series.parts, index, 1)};
        for (Node const* const use : applications(definition.name)) edit.push_back({use->stretch, spelling});
        edits_.push_back(std::move(edit));
      }
    }
  }

  // A field goes from every such structure, and from every display that is as long.
  void delete_fields(Node const& structure) {
    std::size_t const count = structure.parts.size();
    for (std::size_t index = 0; count > 1 && index < count; ++index) {
      Edit edit;
      for (Node const* const node : nodes_)
        if (node->parts.size() == count &&
            (node->form == Form::display ||
             (node->form == Form::structure && node->parts[index].name == structure.parts[index].name)))
          edit.push_back(without(node->parts, index, 1));
      edits_.push_back(std::move(edit));
    }
  }

  // A parameter goes from a routine-text, and from the calls of the identifier that it is declared as.
  void delete_parameters(Node const& routine) {
    Nodes const parameters = Nodes(routine.parts).first(routine.parts.size() - 2);
    auto const definition = std::ranges::find_if(
        nodes_, [&](Node const* node) { return node->form == Form::definition && node->parts.data() == &routine; });
    for (std::size_t index = 0; index < parameters.size(); ++index) {
      bool const is_only = parameters.size() == 1;
      Edit edit{is_only ? Replacement{{routine.stretch.begin, routine.parts[1].stretch.begin}, ""}
                        : without(parameters, index, 1)};
      for (Node const* const call : nodes_)
        if (definition != nodes_.end() && call->form == Form::call && call->parts[0].name == (*definition)->name &&
            call->parts.size() == parameters.size() + 1)
          edit.push_back(is_only ? Replacement{{call->parts[0].stretch.end, call->stretch.end}, ""}
                                 : without(Nodes(call->parts).subspan(1), index, 1));
      edits_.push_back(std::move(edit));
    }
  }

  std::string const& text_;
  std::vector<Node const*> nodes_;
  std::vector<Edit> edits_;
};

}  // namespace

std::vector<Edit> edits_of(std::string const& text, Profile const& profile, Grain grain) {
  std::optional<Node> const root = outline_of(text, profile);
  return root ? Editor(text, *root).edits(grain) : std::vector<Edit>{};
}

}  // namespace elab::property_tests::algol68
