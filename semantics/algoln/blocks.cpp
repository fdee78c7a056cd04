// ALGOL N 2.2, 2.5.2, 2.5.3 and 2.6: blocks and procedure notations, and the variables and labels that are proper to
// them.
#include <fmt/core.h>

#include <algorithm>

#include "semantics/algoln/checker.hpp"

namespace elab::algoln {
namespace {

using checked::cells_of_quantity;
using checked::Expression;
using checked::Form;

constexpr Rule variable_declared_once{"algoln.variable-declared-twice", "R5.1"};
constexpr Rule donor_variables_differ{"algoln.donor-variable-twice", "R5.2"};
constexpr Rule variable_declared{"algoln.variable-undeclared", "R6"};
constexpr Rule form_fits_procedure{"algoln.form-unlike-procedure", "R8"};
constexpr Rule donor_fits_heading{"algoln.donor-unlike-heading", "R9"};
constexpr Rule operator_form_declared_once{"algoln.operator-form-declared-twice", "R10"};
constexpr Rule labels_differ{"algoln.label-twice", "R22"};
constexpr Rule label_declared{"algoln.label-undeclared", "R23"};

// ALGOL N R5.1 and R5.2
void add_proper_variable(Checker& c, ast::Syllable const& variable, ProperVariable proper) {
  auto const [earlier, is_first] = c.variables.add(variable.text, proper);
  if (is_first) return;
  earlier->type = c.type(Style::erroneous);
  c.judgement.illegal(
      proper.is_parameter ? donor_variables_differ : variable_declared_once, variable.span,
      fmt::format("this {} declares the variable '{}' twice", proper.is_parameter ? "donor" : "block", variable.text),
      {{earlier->span, "it is also declared here"}});
}

// ALGOL N R22
void add_proper_label(Checker& c, Interior const& in, ast::Syllable const& label, std::uint32_t constituent) {
  auto const [earlier, is_first] = c.labels.add(label.text, {&in, label.span, constituent});
  if (is_first) return;
  c.judgement.illegal(labels_differ, label.span, fmt::format("this block has the label '{}' twice", label.text),
                      {{earlier->span, "it also stands here"}});
}

// ALGOL N 2.2.1: the proper variables, marks and labels of a block. Its forms are known only by their types.
Interior const& interior_of(Checker& c, ast::Block const& block, Span span, Interior const& around) {
  auto const quantities = static_cast<std::uint32_t>(std::ranges::count_if(
      block.declarations, [](auto const& each) { return !std::holds_alternative<ast::MarkDeclaration>(each.form); }));
  bool const has_labels = std::ranges::any_of(block.items, [](ast::Item const& item) { return !item.labels.empty(); });
  Interior const& in = c.open(&around, span, quantities * cells_of_quantity + (has_labels ? 1 : 0));
  in.locale->has_labels = has_labels;
  declare_marks(c, block, in);
  std::uint32_t constituent = 0;
  for (ast::Declaration const& declaration : block.declarations) {
    if (auto const* const of_variable = std::get_if<ast::VariableDeclaration>(&declaration.form))
      add_proper_variable(c, of_variable->variable, {&in, of_variable->variable.span, constituent * cells_of_quantity});
    if (!std::holds_alternative<ast::MarkDeclaration>(declaration.form)) ++constituent;
  }
  for (ast::Item const& item : block.items) {
    for (ast::Syllable const& label : item.labels) add_proper_label(c, in, label, constituent);
    ++constituent;
  }
  return in;
}

std::uint32_t next_cell(Interior const& in) {
  return static_cast<std::uint32_t>(in.locale->entries.size()) * cells_of_quantity;
}

void add_entry(Checker& c, Interior const& in, std::string_view kind, checked::Locale::Entry entry) {
  if (c.listing) c.listing->push_back({entry.span, fmt::format("{} {} : {}", kind, entry.name, as_text(entry.type))});
  in.locale->entries.push_back(std::move(entry));
}

// ALGOL N R7: where in the text the type of an expression is known. A procedure notation has it from its heading
// (2.5.4(18)), so a procedure may call itself.
std::uint32_t typed_from(ast::Expression const& text) {
  if (text.run.size() > 1) return text.span.end;
  auto const& form = text.run.front().form;
  if (auto const* const closed = std::get_if<ast::ClosedExpression>(&form)) return typed_from(closed->expression);
  auto const* const notation = std::get_if<ast::ProcedureNotation>(&form);
  return notation != nullptr && notation->donor ? notation->donor->span.begin : text.span.end;
}

// ALGOL N 2.5.2(1.1)
Expression const& process(Checker& c, ast::VariableDeclaration const& declaration, Interior const& in) {
  Expression const& source = check(c, declaration.expression, in);
  ProperVariable& variable = *c.variables.find(declaration.variable.text, in);
  if (variable.type == nullptr) {
    variable.type = source.type;
    variable.typed_from = typed_from(declaration.expression);
  }
  add_entry(c, in, "variable", {declaration.variable.text, source.type, declaration.variable.span, next_cell(in)});
  return source;
}

// ALGOL N R8: gives the result type.
Type const* result_type(Checker& c, OperatorForm const& form, Type const* represented_by, Span span) {
  if (represented_by->is_erroneous()) return represented_by;
  std::vector<Type const*> parts = form.argument_types();
  if (represented_by->is(Style::procedure)) {
    parts.push_back(represented_by->parts.back());
    if (parts == represented_by->parts) return parts.back();
    parts.pop_back();
  }
  std::vector<std::string> words;
  words.reserve(parts.size());
  for (Type const* type : parts) words.push_back(as_text(type));
  c.judgement.illegal(form_fits_procedure, span,
                      fmt::format("the operator form {} needs a procedure that takes ({}), but this has the type {}",
                                  as_text(form), joined(words), as_text(represented_by)));
  return c.type(Style::erroneous);
}

// ALGOL N 2.5.2(1.2)
Expression const& process(Checker& c, ast::FormDeclaration const& declaration, Interior const& in) {
  auto const form = check_form(c, declaration.form, in);
  Expression const& procedure = check(c, declaration.expression, in);
  Span const span = declaration.form.span;
  if (!form) return procedure;
  Type const* const result = result_type(c, *form, procedure.type, declaration.expression.span);
  // ALGOL N R10
  auto const [earlier, is_first] =
      c.forms.add(*form, {&in, span, next_cell(in), result, typed_from(declaration.expression)});
  if (!is_first) {
    earlier->result = c.type(Style::erroneous);
    c.judgement.illegal(operator_form_declared_once, span,
                        fmt::format("this block declares the operator form {} twice", as_text(*form)),
                        {{earlier->span, "it is also declared here"}});
  }
  add_entry(c, in, "form", {as_text(*form), procedure.type, span, next_cell(in)});
  return procedure;
}

// ALGOL N 2.2.2 and R9. `heading` has the types of the typifiers, that of the result last.
void check_donor(Checker& c, ast::ProcedureDonor const& donor, std::vector<Type const*> const& heading,
                 Expression& notation, Interior const& around) {
  auto const count = static_cast<std::uint32_t>(donor.variables.size());
  bool const counts_agree = count + 1 == heading.size();
  if (!counts_agree)
    c.judgement.illegal(donor_fits_heading, donor.span,
                        fmt::format("the donor needs one variable for each typifier in the heading, which has {}, but "
                                    "it has {}",
                                    heading.size() - 1, count));
  Interior const& in = c.open(&around, donor.span, count);
  for (std::uint32_t cell = 0; cell < count; ++cell) {
    ast::Syllable const& variable = donor.variables[cell];
    Type const* const type = counts_agree ? heading[cell] : c.type(Style::erroneous);
    add_proper_variable(c, variable, {&in, variable.span, cell, type, true});
    add_entry(c, in, "parameter", {variable.text, type, variable.span, cell});
  }
  Expression const& body = check(c, donor.body, in);
  if (differ(body.type, heading.back()))
    c.judgement.illegal(donor_fits_heading, donor.body.span,
                        fmt::format("the body has the type {}, but the heading gives the result the type {}",
                                    as_text(body.type), as_text(heading.back())));
  notation.locale = in.locale;
  notation.constituents = {&body};
}

}  // namespace

// ALGOL N 2.5.2(1) and 2.5.4(5)
Expression const& check(Checker& c, ast::Block const& block, Span span, Interior const& around) {
  Interior const& in = interior_of(c, block, span, around);
  std::vector<Expression const*> constituents;
  ++c.declarations_in_process;
  for (ast::Declaration const& declaration : block.declarations) {
    if (auto const* const of_variable = std::get_if<ast::VariableDeclaration>(&declaration.form))
      constituents.push_back(&process(c, *of_variable, in));
    if (auto const* const of_form = std::get_if<ast::FormDeclaration>(&declaration.form))
      constituents.push_back(&process(c, *of_form, in));
  }
  --c.declarations_in_process;
  for (ast::Item const& item : block.items) constituents.push_back(&check(c, item.expression, in));
  Type const* const type = constituents.back()->type;
  Expression& made = c.make(Form::block, span, type, std::move(constituents));
  made.locale = in.locale;
  return made;
}

// ALGOL N 2.5.2(2) and 2.5.4(18). The type needs the heading alone, so the body can wait.
Expression const& check(Checker& c, ast::ProcedureNotation const& notation, Span span, Interior const& in) {
  std::vector<Type const*> heading;
  for (ast::Expression const& typifier : notation.typifiers) heading.push_back(check(c, typifier, in).type);
  heading.push_back(check(c, *notation.result, in).type);
  Expression& made = c.make(Form::procedure_notation, span, c.program->types.of(Style::procedure, heading));
  if (notation.donor)
    c.waiting_bodies.emplace_back([&, heading] { check_donor(c, *notation.donor, heading, made, in); });
  return made;
}

// ALGOL N R6, R7 and 2.5.4(1)
Expression const& check(Checker& c, ast::Variable const& variable, Span span, Interior const& in) {
  std::string const& name = variable.identifier;
  ProperVariable const* const declared = c.variables.find(name, in);
  if (declared == nullptr) {
    bool const is_mark = c.marks.find("'" + name + "'", in) != nullptr;
    c.judgement.illegal(
        variable_declared, span,
        fmt::format("the variable '{}' has no declaration here{}", name,
                    is_mark ? "; the mark of that name is written with quotes" : c.nearest(name, in, c.variables)));
    return c.faulty(span);
  }
  if (declared->type == nullptr) {
    c.judgement.illegal(types_in_order, span,
                        fmt::format("the variable '{}' is used before its declaration has given it a type", name),
                        {{declared->span, "it is declared here, and declarations are processed from left to right"}});
    return c.faulty(span);
  }
  require_typed(c, declared->typed_from, span);
  Expression& made = c.make(declared->is_parameter ? Form::parameter : Form::variable, span, declared->type);
  place(made, in, *declared->on, declared->cell);
  return made;
}

// ALGOL N R23 and 2.5.4(2)
Expression const& check(Checker& c, ast::GoToStatement const& statement, Span span, Interior const& in) {
  ast::Syllable const& label = statement.label;
  Expression& made = c.make(Form::go_to_statement, span, c.type(Style::effect));
  made.text = label.text;
  if (ProperLabel const* const declared = c.labels.find(label.text, in)) {
    place(made, in, *declared->on, declared->constituent);
  } else {
    c.judgement.illegal(
        label_declared, label.span,
        fmt::format("no block around this has the label '{}'{}", label.text, c.nearest(label.text, in, c.labels)));
  }
  return made;
}

}  // namespace elab::algoln
