// Deletes units, declarations and parameters, expands names, and puts simpler units in the place of others.
#include "property-tests/reduction/elan/edits.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

#include "property-tests/reduction/elan/outline.hpp"
#include "property-tests/reduction/parameters.hpp"

namespace elab::property_tests::elan {
namespace {

using Unit = Outline::Unit;

// Shorter units are left to the finer grains.
constexpr std::size_t least_phrase = 40;

std::vector<std::string> simplest_of(std::string const& type) {
  if (type == "INT") return {"0", "1"};
  if (type == "REAL") return {"1.0", "2.0"};
  if (type == "BOOL") return {"TRUE", "FALSE"};
  if (type == "TEXT") return {"\"\"", "\"a\""};
  return {};
}

class Editor {
 public:
  Editor(std::string const& text, Outline const& outline, Grain grain)
      : text_(text), outline_(outline), grain_(grain) {}

  std::vector<Edit> edits() && {
    delete_unused();
    for (Outline::List const& paragraph : outline_.paragraphs) delete_units(paragraph);
    for (Outline::Part const& part : outline_.large_parts) edits_.push_back({{part.stretch, ""}});
    for (auto unit = outline_.units.begin(); unit != outline_.units.end(); ++unit)
      if (grain_ != Grain::phrases || unit->stretch.size() >= least_phrase) simplify(unit);
    if (grain_ == Grain::phrases) return std::move(edits_);
    for (Outline::Part const& part : outline_.optional_parts) edits_.push_back({{part.stretch, " "}});
    for (Outline::List const& list : outline_.lists)
      for (std::size_t n = 0; n < list.size(); ++n) edits_.push_back({without(list, n, 1)});
    for (Outline::Part const& declarer : outline_.declarers) edits_.push_back({{declarer.stretch, "INT"}});
    for (Outline::Definition const& definition : outline_.definitions) expand(definition);
    for (Outline::Routine const& routine : outline_.routines) {
      delete_parameters(routine);
      // Its body becomes that of the program.
      for (Outline::Part const& part : outline_.large_parts)
        if (part.stretch.holds(routine.body))
          edits_.push_back({{part.stretch, ""}, {{outline_.body.begin, text_.size()}, routine.body.of(text_)}});
    }
    return std::move(edits_);
  }

 private:
  [[nodiscard]] std::vector<Stretch> uses_of(std::string const& name) const {
    std::vector<Stretch> uses;
    for (Unit const& unit : outline_.units)
      if (unit.form == Unit::Form::name && unit.stretch.of(text_) == name) uses.push_back(unit.stretch);
    for (Outline::Part const& declarer : outline_.declarers)
      if (declarer.stretch.of(text_) == name) uses.push_back(declarer.stretch);
    return uses;
  }

  // All at once, which saves asking the implementation about each.
  void delete_unused() {
    Edit edit;
    auto const is_named_only_in = [&](std::string const& name, Stretch part) {
      return text_.find(name) >= part.begin && text_.rfind(name) < part.end;
    };
    for (Outline::Definition const& definition : outline_.definitions)
      if (is_named_only_in(definition.name, definition.whole)) edit.push_back({definition.whole, ""});
    for (Outline::Routine const& routine : outline_.routines)
      for (Outline::Part const& part : outline_.large_parts)
        if (part.stretch.holds(routine.body) && is_named_only_in(routine.name, part.stretch))
          edit.push_back({part.stretch, ""});
    edits_.push_back(std::move(edit));
  }

  // Runs of units go, from the end on.
  void delete_units(Outline::List const& units) {
    edits_.push_back({without(units, 0, units.size())});
    for (std::size_t length = 1; length < units.size(); length = grain_ == Grain::symbols ? length + 1 : length * 2)
      for (std::size_t end = units.size(); end > 0; end -= std::min(end, grain_ == Grain::symbols ? 1 : length))
        edits_.push_back({without(units, end - std::min(end, length), std::min(end, length))});
  }

  // A unit gives way to a simple one of its type, to a paragraph or a unit within it, or to the printing of one.
  void simplify(std::vector<Unit>::const_iterator unit) {
    Stretch const whole = unit->stretch;
    if (!unit->is_variable)
      for (std::string const& simple : simplest_of(unit->type)) edits_.push_back({{whole, simple}});
    if (unit->type == "VOID")
      for (Outline::List const& units : outline_.paragraphs)
        if (Stretch const inner{units.front().stretch.begin, units.back().stretch.end}; whole.holds(inner))
          edits_.push_back({{whole, inner.of(text_)}});
    if (grain_ == Grain::phrases) return;
    for (auto inner = unit + 1; inner != outline_.units.end() && whole.holds(inner->stretch); ++inner) {
      std::string const text = inner->stretch.of(text_);
      if (inner->type == unit->type || grain_ == Grain::symbols) edits_.push_back({{whole, " " + text + " "}});
      if (unit->type == "VOID" && !simplest_of(inner->type).empty())
        edits_.push_back({{whole, inner->type == "BOOL" ? "put (text (" + text + "))" : "put (" + text + ")"}});
    }
  }

  // A name gives way to what it stands for.
  void expand(Outline::Definition const& definition) {
    std::string const meaning = definition.meaning.of(text_);
    for (std::string const& spelling : {meaning, "(" + meaning + ")"}) {
      Edit edit{{definition.whole, ""}};
      for (Stretch const use : uses_of(definition.name)) edit.push_back({use, spelling});
      edits_.push_back(std::move(edit));
    }
  }

  // A parameter goes from the head and from each call. The only one takes its parentheses with it.
  void delete_parameters(Outline::Routine const& routine) {
    auto const deletion = [&](Outline::List const& list, std::size_t n) -> Replacement {
      if (list.size() > 1) return without(list, n, 1);
      return {{text_.rfind('(', list[0].stretch.begin - 1), text_.find(')', list[0].stretch.end) + 1}, ""};
    };
    std::vector lists{&routine.parameters};
    for (Outline::Call const& call : outline_.calls)
      if (call.name == routine.name && call.parameters.size() == routine.parameters.size())
        lists.push_back(&call.parameters);
    delete_each_parameter(lists, deletion, edits_);
  }

  std::string const& text_;
  Outline const& outline_;
  Grain grain_;
  std::vector<Edit> edits_;
};

}  // namespace

std::vector<Edit> edits_of(std::string const& text, Profile const& profile, Grain grain) {
  std::optional<Outline> const outline = outline_of(text, profile);
  return outline ? Editor(text, *outline, grain).edits() : std::vector<Edit>{};
}

}  // namespace elab::property_tests::elan
