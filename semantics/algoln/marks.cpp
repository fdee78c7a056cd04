// ALGOL N 2.3: the restrictions on marks and on the construction of form calls.
#include <fmt/core.h>

#include "grammar/algoln/ambiguity.hpp"
#include "semantics/algoln/checker.hpp"

namespace elab::algoln {
namespace {

constexpr Rule mark_declared_once{"algoln.mark-declared-twice", "R1"};
constexpr Rule mark_declared{"algoln.mark-undeclared", "R2"};
constexpr Rule only_mark_independent{"algoln.only-mark-not-independent", "R3.1"};
constexpr Rule marks_in_order{"algoln.marks-unmatched", "R3.2"};
constexpr Rule natural_pairs_leave_one_tree{"algoln.natural-pairs-ambiguous", "R4.1"};
constexpr Rule reverse_pairs_leave_one_tree{"algoln.reverse-pairs-ambiguous", "R4.2"};

// ALGOL N R2
ProperMark const* declaration_of(Checker& c, std::string_view mark, Span span, Interior const& in) {
  ProperMark const* const declared = c.marks.find(mark, in);
  if (declared == nullptr) {
    bool const is_compound = mark.size() > 1 && !mark.starts_with('\'');
    std::vector<Note> notes;
    if (is_compound) notes.push_back({{}, "symbols that stand together are one mark; a space parts them"});
    c.judgement.illegal(
        mark_declared, span,
        fmt::format("the mark {} has no declaration here{}", mark, is_compound ? "" : c.nearest(mark, in, c.marks)),
        std::move(notes));
  } else if (!span.is_nowhere()) {
    c.marks_used.insert(declared->vertex);
  }
  return declared;
}

// ALGOL N 2.2.1(3.1) to (3.4): the marks with which a priority makes reverse pairs.
std::vector<Priorities::Vertex> marks_of(Checker& c, ast::Priority const& priority, Priorities::Vertex all,
                                         Interior const& in) {
  if (priority.is_for_all) return {all};
  std::vector<Priorities::Vertex> vertices;
  for (ast::Syllable const& mark : priority.marks)
    if (auto const* declared = declaration_of(c, mark.text, mark.span, in)) vertices.push_back(declared->vertex);
  return vertices;
}

// ALGOL N R3.1 and R3.2
void report_unmatched(Checker& c, ast::Expression const& expression, std::vector<std::size_t> const& places,
                      Priorities::Declared const& first) {
  ast::Element const& element = expression.run[places.front()];
  std::string const& mark = element.mark()->spelling;
  std::vector<Note> notes;
  MarkClass const mark_class = class_of(*first.declaration);
  if (!first.span.is_nowhere()) notes.push_back({first.span, fmt::format("this makes it {}", name_of(mark_class))});
  if (places.size() > 1 && mark_class != MarkClass::initial) {
    c.judgement.illegal(marks_in_order, element.span,
                        fmt::format("the marks that end with {} begin with {}, which is connecting and not initial",
                                    expression.run[places.back()].mark()->spelling, mark),
                        std::move(notes));
    return;
  }
  if (places.size() > 1) {
    ast::Element const& last = expression.run[places.back()];
    c.judgement.illegal(marks_in_order, element.span,
                        fmt::format("the marks that begin with {} end with {}, which is connecting and not terminal",
                                    mark, last.mark()->spelling),
                        {{last.span, "no terminal mark follows this"}});
    return;
  }
  c.judgement.illegal(only_mark_independent, element.span,
                      fmt::format("the mark {} is {}, not independent, and no {} mark {} it", mark, name_of(mark_class),
                                  mark_class == MarkClass::initial ? "terminal" : "initial",
                                  mark_class == MarkClass::initial ? "follows" : "precedes"),
                      std::move(notes));
}

// ALGOL N R4.1 and R4.2. If the other tree's root is further left, a chain of natural pairs was not transitive.
void warn_of_second_tree(Checker& c, ast::Expression const& expression, Grouping const& grouping,
                         Sequence const& sequence) {
  if (sequence.calls.size() < 3 || is_transitive(sequence, grouping, c.priorities)) return;
  auto const span_of = [&](Extent in) {
    return expression.run[in.begin].span.through(expression.run[in.end - 1].span);
  };
  if (sequence.calls.size() > most_calls_searched) {
    c.judgement.warn(natural_pairs_leave_one_tree, span_of(sequence.extent),
                     fmt::format("R4 may admit a second grouping, for the priorities here are not transitive; Elab "
                                 "does not look for one among more than {} calls",
                                 most_calls_searched));
    return;
  }
  auto const found = second_tree(sequence, grouping, c.priorities);
  if (!found) return;
  auto const text = [&](std::vector<Extent> const& calls) {
    return with_parentheses(expression, found->stretch, calls, c.judgement.sources());
  };
  bool const is_natural = found->other_root < found->chosen_root;
  c.judgement.warn(is_natural ? natural_pairs_leave_one_tree : reverse_pairs_leave_one_tree, span_of(found->stretch),
                   "R4 admits more than one grouping of these form calls; parentheses would settle it",
                   {{{}, "the grouping that is taken is: " + text(found->chosen)},
                    {{}, "another that R4 admits is: " + text(found->other)}});
}

}  // namespace

// ALGOL N R1. A mark is declared throughout its block, so all are known before any priority is read.
void declare_marks(Checker& c, ast::Block const& block, Interior const& in) {
  std::optional<Priorities::Vertex> all;
  std::vector<Priorities::Vertex> declared;
  for (ast::Declaration const& any : block.declarations) {
    auto const* const declaration = std::get_if<ast::MarkDeclaration>(&any.form);
    if (declaration == nullptr) continue;
    if (!all) all = c.priorities.add_block(in.locale->span);
    ast::Syllable const& mark = declaration->mark;
    declared.push_back(c.priorities.add_mark(*declaration, *all));
    if (!mark.span.is_nowhere()) c.marks_used.insert(declared.back());
    auto const [earlier, is_first] = c.marks.add(mark.text, {&in, declared.back()});
    if (is_first) continue;
    earlier->is_declared_twice = true;
    c.judgement.illegal(mark_declared_once, mark.span, fmt::format("this block declares the mark {} twice", mark.text),
                        {{c.priorities[earlier->vertex].span, "it is also declared here"}});
  }
  for (Priorities::Vertex const mark : declared) {
    ast::MarkDeclaration const& declaration = *c.priorities[mark].declaration;
    for (auto const left : marks_of(c, declaration.left, *all, in)) c.priorities.declare_reverse(left, mark);
    for (auto const right : marks_of(c, declaration.right, *all, in)) c.priorities.declare_reverse(mark, right);
  }
}

std::optional<Grouping> grouping_of(Checker& c, ast::Expression const& expression, Interior const& in) {
  std::vector<std::optional<Priorities::Vertex>> marks;
  bool all_have_one_declaration = true;
  for (ast::Element const& element : expression.run) {
    marks.emplace_back();
    if (element.mark() == nullptr) continue;
    ProperMark const* const declared = declaration_of(c, element.mark()->spelling, element.span, in);
    if (declared != nullptr && !declared->is_declared_twice) marks.back() = declared->vertex;
    if (!marks.back()) all_have_one_declaration = false;
  }
  if (!all_have_one_declaration) return std::nullopt;
  Grouping grouping = group(marks, c.priorities);
  if (!grouping.unmatched.empty()) {
    report_unmatched(c, expression, grouping.unmatched, c.priorities[*marks[grouping.unmatched.front()]]);
    return std::nullopt;
  }
  for (Sequence const& sequence : grouping.sequences) warn_of_second_tree(c, expression, grouping, sequence);
  return grouping;
}

}  // namespace elab::algoln
