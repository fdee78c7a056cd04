// ALGOL N 2.5.4(15) and E.1: where the element of an array notation ends, if it begins with a mark. The parser gives it
// the rest of its run, for the classes of the marks are not known then.
#include <algorithm>
#include <iterator>

#include "semantics/algoln/checker.hpp"

namespace elab::algoln {
namespace {

// The element or typifier that a notation ends with; otherwise null.
template <class Element>
Element* last_part(Element& notation) {
  if (auto* const array = std::get_if<ast::ArrayNotation>(&notation.form)) return &*array->element;
  auto* const procedure = std::get_if<ast::ProcedureNotation>(&notation.form);
  return procedure != nullptr && !procedure->donor ? &*procedure->result : nullptr;
}

// The element without brackets that a run ends with; otherwise null.
template <class Expression>
Expression* open_element(Expression& text) {
  auto* last = &text.run.back();
  while (last_part(*last) != nullptr) last = last_part(*last);
  auto* const closed = std::get_if<ast::ClosedExpression>(&last->form);
  return closed != nullptr && !closed->is_bracketed ? &closed->expression : nullptr;
}

// The place of the first mark that belongs to a call around the element, or else the length of its run.
std::size_t end_of(Checker const& c, ast::Expression const& element, Interior const& in) {
  int open_calls = 0;
  for (std::size_t place = 0; place < element.run.size(); ++place) {
    ast::Mark const* const mark = element.run[place].mark();
    ProperMark const* const declared = mark != nullptr ? c.marks.find(mark->spelling, in) : nullptr;
    if (declared == nullptr) continue;
    MarkClass const mark_class = class_of(*c.priorities[declared->vertex].declaration);
    if (open_calls == 0 && (mark_class == MarkClass::connecting || mark_class == MarkClass::terminal))
      return place == 0 ? element.run.size() : place;
    open_calls += mark_class == MarkClass::initial ? 1 : mark_class == MarkClass::terminal ? -1 : 0;
  }
  return element.run.size();
}

void give_back_marks(Checker const& c, ast::Expression& text, Interior const& in) {
  ast::Expression* const element = open_element(text);
  if (element == nullptr) return;
  give_back_marks(c, *element, in);
  auto const end = element->run.begin() + static_cast<std::ptrdiff_t>(end_of(c, *element, in));
  std::vector<ast::Element> rest(std::make_move_iterator(end), std::make_move_iterator(element->run.end()));
  element->run.erase(end, element->run.end());
  element->span.end = element->run.back().span.end;
  for (ast::Element* part = &text.run.back(); part != nullptr; part = last_part(*part))
    part->span.end = element->span.end;
  std::ranges::move(rest, std::back_inserter(text.run));
}

}  // namespace

ast::Expression const& with_elements_ended(Checker& c, ast::Expression const& text, Interior const& in) {
  for (auto const* element = open_element(text); element != nullptr; element = open_element(*element)) {
    if (end_of(c, *element, in) == element->run.size()) continue;
    ast::Expression& copy = c.texts_with_elements_ended.emplace_back(text);
    give_back_marks(c, copy, in);
    return copy;
  }
  return text;
}

}  // namespace elab::algoln
