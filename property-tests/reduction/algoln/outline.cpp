// Makes the outline of an ALGOL N program from its syntax tree and its checked tree.
#include "property-tests/reduction/algoln/outline.hpp"

#include <algorithm>
#include <utility>
#include <variant>

#include "grammar/algoln/walk.hpp"
#include "semantics/algoln/judge.hpp"

namespace elab::property_tests::algoln {
namespace {

namespace ast = elab::algoln::ast;
namespace checked = elab::algoln::checked;

Stretch stretch_of(Span span) { return {span.begin - 1, span.end - 1}; }

template <class Spanned>
Outline::List list_of(std::vector<Spanned> const& parts) {
  Outline::List list;
  for (Spanned const& part : parts) list.push_back({stretch_of(part.span)});
  return list;
}

struct Outliner {
  Outline& outline;
  Stretch stretch;  // of the element

  template <class Other>
  void operator()(Other const& /*form*/) const {}
  void operator()(ast::Mark const& /*mark*/) const { outline.marks.push_back(stretch); }
  void operator()(ast::ClosedExpression const& closed) const {
    if (closed.is_bracketed) outline.closed_expressions.push_back(stretch);
  }
  void operator()(ast::PlainNotation const& notation) const {
    if (notation.literal) outline.literals.push_back(stretch_of(notation.literal->span));
  }
  void operator()(ast::ArrayEnumeration const& notation) const { outline.lists.push_back(list_of(notation.elements)); }
  void operator()(ast::StructureNotation const& notation) const {
    Outline::List& list = outline.lists.emplace_back();
    for (ast::Field const& field : notation.fields)
      list.push_back({stretch_of(field.selector.span.through(field.expression.span))});
  }
  void operator()(ast::ProcedureCall const& call) const {
    outline.calls.push_back({stretch_of(call.procedure->span), list_of(call.arguments)});
  }
  void operator()(ast::ProcedureNotation const& notation) const {
    outline.procedures.push_back({stretch, list_of(notation.typifiers), stretch_of(notation.result->span),
                                  notation.donor ? list_of(notation.donor->variables) : Outline::List{}});
  }
  void operator()(ast::Block const& block) const {
    std::vector<Outline::Phrase>& phrases = outline.blocks.emplace_back();
    for (ast::Declaration const& declaration : block.declarations) {
      Outline::Phrase& phrase = phrases.emplace_back(Outline::Phrase{stretch_of(declaration.span), true});
      if (auto const* const of_variable = std::get_if<ast::VariableDeclaration>(&declaration.form)) {
        phrase.variable = of_variable->variable.text;
        phrase.source = stretch_of(of_variable->expression.span);
      }
      if (auto const* const of_mark = std::get_if<ast::MarkDeclaration>(&declaration.form)) {
        outline.mark_declarations.push_back({phrase.stretch, of_mark->mark.text});
        outline.lists.push_back(list_of(of_mark->left.marks));
        outline.lists.push_back(list_of(of_mark->right.marks));
      }
    }
    for (ast::Item const& item : block.items) phrases.push_back({stretch_of(item.span)});
  }
};

Outline outlined(ast::Expression const& text, checked::Program const& program) {
  Outline outline{stretch_of(text.span)};
  for (ast::Element const* const element : elab::algoln::elements_in(text))
    std::visit(Outliner{outline, stretch_of(element->span)}, element->form);
  for (checked::Expression const& each : program.expressions)
    outline.expressions.push_back({stretch_of(each.whole), each.type->is_erroneous() ? "" : as_text(each.type),
                                   each.form == checked::Form::variable || each.form == checked::Form::parameter});
  std::ranges::stable_sort(outline.expressions, [](Outline::Expression const& a, Outline::Expression const& b) {
    return std::pair(a.stretch.begin, b.stretch.end) < std::pair(b.stretch.begin, a.stretch.end);
  });
  return outline;
}

}  // namespace

std::span<Outline::Expression const> Outline::within(Expression const& expression) const {
  auto const first = expressions.begin() + (&expression - expressions.data()) + 1;
  return {first, std::find_if(first, expressions.end(),
                              [&](Expression const& next) { return !expression.stretch.holds(next.stretch); })};
}

std::optional<Outline> outline_of(std::string const& text, Profile const& profile) try {
  Sources sources;
  sources.add("program", text);
  Judgement judgement(sources, profile);
  std::optional<Outline> outline;
  judgement.allowance().on_deep_stack([&] {
    elab::algoln::examine(judgement, [&](ast::Expression const& tree, checked::Program const& program) {
      outline = outlined(tree, program);
    });
  });
  return outline;
} catch (LimitReached const&) {
  return {};
}

}  // namespace elab::property_tests::algoln
