// Finds the constructs of an ALGOL N program in its syntax tree, and the standard forms in its checked tree.
#include "conformance/cases/uses/algoln.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <utility>
#include <variant>
#include <vector>

#include "grammar/algoln/priorities.hpp"
#include "grammar/algoln/walk.hpp"
#include "semantics/algoln/judge.hpp"
#include "support/text/characters.hpp"

namespace elab::conformance {
namespace {

namespace ast = algoln::ast;
namespace checked = algoln::checked;
using algoln::StandardForm;
using algoln::Style;
using checked::Form;

bool holds(Span outer, Span inner) { return outer.begin <= inner.begin && inner.end <= outer.end; }

// A word mark without quotes is a standard one, and each standard symbol begins a form.
bool is_standard(std::string const& mark) {
  return is_letter(mark.front()) || !algoln::standard_forms_with(mark).empty();
}

bool is_primary(ast::Element const& element) {
  auto const* const closed = std::get_if<ast::ClosedExpression>(&element.form);
  return (closed == nullptr || closed->is_bracketed) && !std::holds_alternative<ast::ArrayElement>(element.form) &&
         !std::holds_alternative<ast::StructureElement>(element.form) &&
         !std::holds_alternative<ast::ProcedureCall>(element.form);
}

class Survey {
 public:
  std::set<std::string> of(ast::Expression const& text, checked::Program const& program) && {
    for (ast::Element const* const element : algoln::elements_in(text))
      std::visit([&](auto const& form) { add(form, element->span); }, element->form);
    for (checked::Expression const& expression : program.expressions) add_checked(expression, program);
    add_recursion(program);
    return std::move(uses_);
  }

 private:
  void note(char const* name, bool is_used = true) {
    if (is_used) uses_.insert(name);
  }

  template <class Other>
  void add(Other const& /*form*/, Span /*span*/) {}
  void add(ast::GoToStatement const& /*statement*/, Span /*span*/) { note("jumps"); }
  void add(ast::ArrayElement const& /*element*/, Span /*span*/) { note("arrays"); }
  void add(ast::ArrayEnumeration const& /*notation*/, Span /*span*/) { note("arrays"); }
  void add(ast::StructureElement const& /*element*/, Span /*span*/) { note("structures"); }
  void add(ast::StructureNotation const& /*notation*/, Span /*span*/) { note("structures"); }
  void add(ast::ArrayNotation const& notation, Span /*span*/) {
    note("arrays");
    note("array-bounds", !notation.bounds.empty());
    note("unbracketed-expressions", !is_primary(*notation.element));
  }
  void add(ast::CodeCall const& call, Span /*span*/) {
    note("code-calls");
    note("unbracketed-expressions", !is_primary(*call.typifier));
    if (std::ranges::count(algoln::standard_variables, call.body.text) != 0) uses_.insert(call.body.text);
  }
  void add(ast::ProcedureNotation const& notation, Span /*span*/) {
    note("procedures");
    note("unbracketed-expressions", !is_primary(*notation.result));
  }
  void add(ast::PlainNotation const& notation, Span /*span*/) {
    using enum ast::Modifier;
    note("references", notation.type == ast::Plain::reference);
    note("real-modifiers", notation.modifier == grid);
    note("precision-modifiers", notation.modifier == precision);
    note("length-modifiers", notation.modifier == exact || notation.modifier == varying);
  }
  void add(ast::Block const& block, Span span) {
    note("jumps", std::ranges::any_of(block.items, [](ast::Item const& item) { return !item.labels.empty(); }));
    for (ast::Declaration const& declaration : block.declarations) {
      note("form-declarations", std::holds_alternative<ast::FormDeclaration>(declaration.form));
      if (auto const* const of_mark = std::get_if<ast::MarkDeclaration>(&declaration.form)) add_mark(*of_mark, span);
    }
  }

  // Blocks come in the order of the text, so the outermost so far that declares a mark is around this one, or none is.
  void add_mark(ast::MarkDeclaration const& declaration, Span block) {
    note("mark-declarations");
    note("several-marks", algoln::class_of(declaration) != algoln::MarkClass::independent);
    note("priority-lists", !declaration.left.marks.empty() || !declaration.right.marks.empty());
    Span& outermost = blocks_of_marks_[declaration.mark.text];
    note("redeclared-marks", holds(outermost, block) || is_standard(declaration.mark.text));
    if (!holds(outermost, block)) outermost = block;
  }

  void add_checked(checked::Expression const& expression, checked::Program const& program) {
    if (expression.form == Form::standard_form_call) add_standard_form(expression);
    if (expression.form == Form::variable && expression.locale == &program.locales.front())
      uses_.insert(expression.locale->entries[expression.index / checked::cells_of_quantity].name);
    if (expression.form != Form::procedure_notation || expression.type->is_erroneous()) return;
    auto const& parts = expression.type->parts;
    for (std::size_t n = 0; n < parts.size(); ++n)
      note(n + 1 < parts.size() ? "routine-parameters" : "routine-results", parts[n]->is(Style::procedure));
  }

  void add_standard_form(checked::Expression const& call) {
    using enum StandardForm;
    checked::Expression const& first = *call.constituents.front();
    switch (call.standard) {
      case assignment:
        note("assigned-parameters", first.form == Form::parameter);
        note("assigned-procedures", first.type->is(Style::procedure));
        return note("composite-assignments", first.type->is(Style::array) || first.type->is(Style::structure));
      case for_do: note("assigned-parameters", first.form == Form::parameter); return note("for-loops");
      case while_do: return note("while-loops");
      case power: return note("powers");
      case div:
      case mod: return note("div-and-mod");
      case concatenation: return note("concatenation");
      case less:
      case at_most:
      case greater:
      case at_least: return note("string-order", first.type->is(Style::string));
      case conjunction:
      case disjunction:
      case negation: return note("bits-operations");
      case ref:
      case as: return note("references");
      case lwb:
      case upb: return note("lwb-and-upb");
      case size: return note("size");
      default: return;
    }
  }

  // A variable or a form is applied within its own declaration.
  void add_recursion(checked::Program const& program) {
    std::map<std::pair<checked::Locale const*, std::uint32_t>, Span> declared_as;
    for (checked::Expression const& block : program.expressions)
      for (std::size_t n = 0; block.form == Form::block && n < block.locale->entries.size(); ++n)
        declared_as[{block.locale, block.locale->entries[n].cell}] = block.constituents[n]->whole;
    for (checked::Expression const& applied : program.expressions)
      if (applied.form == Form::variable || applied.form == Form::form_call)
        note("recursion", holds(declared_as[{applied.locale, applied.index}], applied.span));
  }

  std::set<std::string> uses_;
  std::map<std::string, Span> blocks_of_marks_;
};

}  // namespace

std::set<std::string> algoln_uses(Judgement& judgement) {
  std::set<std::string> uses;
  algoln::examine(judgement, [&](ast::Expression const& text, checked::Program const& program) {
    uses = Survey().of(text, program);
  });
  return uses;
}

}  // namespace elab::conformance
