// Deletes phrases, parameters and items of lists, and puts simpler expressions in the place of others.
#include "property-tests/reduction/algoln/edits.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <utility>

#include "property-tests/reduction/algoln/outline.hpp"
#include "property-tests/reduction/parameters.hpp"

namespace elab::property_tests::algoln {
namespace {

using Expression = Outline::Expression;
using Phrases = std::vector<Outline::Phrase>;

// Its typifier is an expression of any type.
std::vector<std::string> simplest_of(std::string const& type) {
  if (type == "real") return {"0", "1", "2"};
  if (type == "bits") return {"$0", "$1"};
  if (type == "string") return {"\"\"", "\"a\""};
  if (type == "effect") return {"dummy"};
  return {type, "0"};
}

class Editor {
 public:
  Editor(std::string const& text, Outline const& outline, Grain grain)
      : text_(text), outline_(outline), grain_(grain) {}

  std::vector<Edit> edits() && {
    edits_.push_back({{{0, text_.size()}, outline_.whole.of(text_)}});
    for (Phrases const& phrases : outline_.blocks) delete_phrases(phrases);
    for (Expression const& expression : outline_.expressions)
      if (grain_ != Grain::phrases || expression.stretch.size() >= 60) simplify(expression);
    if (grain_ == Grain::phrases) return std::move(edits_);
    for (Outline::List const& list : outline_.lists)
      for (std::size_t n = 0; n < list.size(); ++n) edits_.push_back({without(list, n, 1)});
    for (Stretch const closed : outline_.closed_expressions)
      edits_.push_back({{{closed.begin, closed.begin + 1}, " "}, {{closed.end - 1, closed.end}, " "}});
    for (Phrases const& phrases : outline_.blocks)
      for (std::size_t n = 0; n < phrases.size(); ++n)
        if (!phrases[n].variable.empty()) expand_variable(phrases, n);
    for (Outline::Procedure const& procedure : outline_.procedures) delete_parameters(procedure);
    return std::move(edits_);
  }

 private:
  // Runs of phrases go. If they are all the block's expressions, a short one takes their place.
  void delete_phrases(Phrases const& phrases) {
    for (std::size_t length = 1; length < phrases.size(); length = grain_ == Grain::symbols ? length + 1 : length * 2)
      for (std::size_t end = phrases.size(); end > 0; end -= std::min(end, grain_ == Grain::symbols ? 1 : length)) {
        std::size_t const first = end - std::min(end, length);
        edits_.push_back({without(phrases, first, end - first)});
      }
    auto const first_item = std::ranges::find(phrases, false, &Outline::Phrase::is_declaration);
    edits_.push_back({{{first_item->stretch.begin, phrases.back().stretch.end}, "0"}});
  }

  // An expression gives way to a simple one of its type, or to one within it: of its type, or near the top.
  void simplify(Expression const& expression) {
    for (std::string const& simple : simplest_of(expression.type)) edits_.push_back({{expression.stretch, simple}});
    std::span<Expression const> const within = outline_.within(expression);
    std::size_t top_ends = 0;
    for (Expression const& inner : within) {
      bool const is_top = inner.stretch.begin >= top_ends;
      if (is_top) top_ends = inner.stretch.end;
      if (!is_top && (grain_ == Grain::phrases || (grain_ == Grain::units && inner.type != expression.type))) continue;
      edits_.push_back({{expression.stretch, inner.stretch.of(text_)}});
      if (!inner.is_variable) edits_.push_back({{expression.stretch, "(" + inner.stretch.of(text_) + ")"}});
    }
  }

  // A variable gives way to what it is declared as.
  void expand_variable(Phrases const& phrases, std::size_t n) {
    Stretch const after{phrases[n].stretch.end, phrases.back().stretch.end};
    std::string const source = phrases[n].source.of(text_);
    for (std::string const& spelling : {source, "(" + source + ")"}) {
      Edit edit{without(phrases, n, 1)};
      for (Expression const& use : outline_.expressions)
        if (use.is_variable && after.holds(use.stretch) && use.stretch.of(text_) == phrases[n].variable)
          edit.push_back({use.stretch, spelling});
      edits_.push_back(std::move(edit));
    }
  }

  // A parameter goes from a notation, and from the calls of that or of the variable that it is declared as.
  void delete_parameters(Outline::Procedure const& procedure) {
    std::string name;
    for (Phrases const& phrases : outline_.blocks)
      for (Outline::Phrase const& phrase : phrases)
        if (phrase.source.begin == procedure.stretch.begin) name = phrase.variable;
    std::vector lists{&procedure.typifiers, &procedure.variables};
    for (Outline::Call const& call : outline_.calls)
      if (call.procedure.holds(procedure.stretch) || call.procedure.of(text_) == name) lists.push_back(&call.arguments);
    delete_each_parameter(
        lists, [](Outline::List const& list, std::size_t n) { return without(list, n, 1); }, edits_);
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

}  // namespace elab::property_tests::algoln
