// ALGOL N 2.5.4: the types of the expressions that declare nothing and are no form calls.
#include <fmt/core.h>

#include <stdexcept>

#include "semantics/algoln/checker.hpp"
#include "support/text/real_numerals.hpp"

namespace elab::algoln {
namespace {

using checked::Expression;
using checked::Form;
using Constituents = std::vector<Expression const*>;

constexpr Rule code_selectors_differ{"algoln.code-selector-twice", "R11"};
constexpr Rule array_element_types{"algoln.array-element-types", "R12"};
constexpr Rule structure_has_selector{"algoln.no-such-field", "R13"};
constexpr Rule arguments_fit_procedure{"algoln.arguments-unlike-procedure", "R14"};
constexpr Rule real_modifier_real{"algoln.real-modifier-not-real", "R16"};
constexpr Rule bits_modifier_real{"algoln.bits-modifier-not-real", "R17"};
constexpr Rule string_modifier_real{"algoln.string-modifier-not-real", "R18"};
constexpr Rule bounds_real{"algoln.bound-not-real", "R19"};
constexpr Rule elements_of_one_type{"algoln.element-types-differ", "R20"};
constexpr Rule structure_selectors_differ{"algoln.structure-selector-twice", "R21"};

Expression const& check_as(Checker& c, Type const* wanted, ast::Expression const& text, Interior const& in,
                           Rule const& rule, std::string_view role) {
  Expression const& made = check(c, text, in);
  if (differ(made.type, wanted))
    c.judgement.illegal(
        rule, text.span,
        fmt::format("{} must have the type {}, but this has {}", role, as_text(wanted), as_text(made.type)));
  return made;
}

// Whether the secondary has a type of the style. It is reported if it has not, unless that follows from a fault.
bool has_style(Checker& c, Expression const& made, Span span, Style style, Rule const& rule, std::string_view only) {
  if (!made.type->is(style) && !made.type->is_erroneous())
    c.judgement.illegal(rule, span, fmt::format("only {}, and this has the type {}", only, as_text(made.type)));
  return made.type->is(style);
}

// ALGOL N R11 and R21
bool selectors_differ(Checker& c, std::vector<ast::Field> const& fields, Rule const& rule) {
  std::map<std::string_view, Span> seen;
  for (ast::Field const& field : fields)
    if (auto const [earlier, is_first] = seen.try_emplace(field.selector.text, field.selector.span); !is_first)
      c.judgement.illegal(rule, field.selector.span,
                          fmt::format("two fields have the selector '{}:'", field.selector.text),
                          {{earlier->second, "the other is here"}});
  return seen.size() == fields.size();
}

Constituents check_fields(Checker& c, std::vector<ast::Field> const& fields, Interior const& in) {
  Constituents made;
  for (ast::Field const& field : fields) made.push_back(&check(c, field.expression, in));
  return made;
}

Expression const& check(Checker& /*c*/, ast::Mark const& /*mark*/, Span /*span*/, Interior const& /*in*/) {
  throw std::logic_error("a mark is checked as a secondary");
}

// ALGOL N 2.5.4(2)
Expression const& check(Checker& c, ast::DummyStatement const& /*statement*/, Span span, Interior const& /*in*/) {
  return c.make(Form::dummy_statement, span, c.type(Style::effect));
}

// ALGOL N 2.5.4(3)
Expression const& check(Checker& c, ast::CodeCall const& call, Span span, Interior const& in) {
  selectors_differ(c, call.fields, code_selectors_differ);
  Constituents fields = check_fields(c, call.fields, in);
  Expression& made = c.make(Form::code_call, span, check(c, *call.typifier, in).type, std::move(fields));
  made.text = call.body.text;
  return made;
}

// ALGOL N 2.5.4(4). It passes on its quantity too (E.2), so it leaves no node.
Expression const& check(Checker& c, ast::ClosedExpression const& closed, Span /*span*/, Interior const& in) {
  return check(c, closed.expression, in);
}

// ALGOL N R12 and 2.5.4(6)
Expression const& check(Checker& c, ast::ArrayElement const& element, Span span, Interior const& in) {
  Expression const& array = check(c, *element.array, in);
  Expression const& subscript =
      check_as(c, c.type(Style::real), element.subscript, in, array_element_types, "a subscript");
  if (!has_style(c, array, element.array->span, Style::array, array_element_types, "an array takes a subscript"))
    return c.faulty(span);
  return c.make(Form::array_element, span, array.type->parts.front(), {&array, &subscript});
}

// ALGOL N R13 and 2.5.4(7)
Expression const& check(Checker& c, ast::StructureElement const& element, Span span, Interior const& in) {
  Expression const& structure = check(c, *element.structure, in);
  if (!has_style(c, structure, element.structure->span, Style::structure, structure_has_selector,
                 "a structure takes a selector"))
    return c.faulty(span);
  Type const& type = *structure.type;
  auto const field = type.field_of.find(element.selector.text);
  if (field == type.field_of.end()) {
    c.judgement.illegal(structure_has_selector, element.selector.span,
                        fmt::format("the type {} has no selector '{}:'{}", as_text(&type), element.selector.text,
                                    hint(c.judgement, element.selector.text, [&] { return type.selectors; })));
    return c.faulty(span);
  }
  Expression& made = c.make(Form::structure_element, span, type.parts[field->second], {&structure});
  made.index = field->second;
  return made;
}

// ALGOL N R14 and 2.5.4(8)
Expression const& check(Checker& c, ast::ProcedureCall const& call, Span span, Interior const& in) {
  Expression const& procedure = check(c, *call.procedure, in);
  bool const is_procedure = has_style(c, procedure, call.procedure->span, Style::procedure, arguments_fit_procedure,
                                      "a procedure can be called");
  std::vector<Type const*> const& parts = procedure.type->parts;
  bool const counts_agree = is_procedure && parts.size() == call.arguments.size() + 1;
  if (is_procedure && !counts_agree)
    c.judgement.illegal(arguments_fit_procedure, span,
                        fmt::format("a {} needs one argument for each of its typifiers, but this call has {}",
                                    as_text(procedure.type), call.arguments.size()));
  Constituents constituents{&procedure};
  for (std::size_t i = 0; i < call.arguments.size(); ++i)
    constituents.push_back(&check_as(c, counts_agree ? parts[i] : c.type(Style::erroneous), call.arguments[i], in,
                                     arguments_fit_procedure, fmt::format("argument {}", i + 1)));
  return is_procedure ? c.make(Form::procedure_call, span, parts.back(), std::move(constituents)) : c.faulty(span);
}

// ALGOL N R16, R17, R18 and 2.5.4(10) to (14)
Expression const& check(Checker& c, ast::PlainNotation const& notation, Span span, Interior const& in) {
  using ast::Plain;
  if (notation.type == Plain::effect) return c.make(Form::dummy_statement, span, c.type(Style::effect));
  if (notation.type == Plain::reference) return c.make(Form::reference_notation, span, c.type(Style::reference));
  bool const is_real = notation.type == Plain::real;
  bool const is_bits = notation.type == Plain::bits;
  Rule const& rule = is_real ? real_modifier_real : is_bits ? bits_modifier_real : string_modifier_real;
  Constituents parts;
  for (ast::Expression const& part : notation.parts)
    parts.push_back(part.run.empty() ? nullptr
                                     : &check_as(c, c.type(Style::real), part, in, rule, "a part of a modifier"));
  Expression& made = c.make(is_real ? Form::real_notation : Form::text_notation, span,
                            c.type(is_real   ? Style::real
                                   : is_bits ? Style::bits
                                             : Style::string),
                            std::move(parts));
  made.modifier = notation.modifier;
  made.has_literal = notation.literal.has_value();
  if (made.has_literal) made.text = notation.literal->text;
  if (is_real) made.real = nearest_real(made.text);
  return made;
}

// ALGOL N R19 and 2.5.4(15)
Expression const& check(Checker& c, ast::ArrayNotation const& notation, Span span, Interior const& in) {
  Constituents constituents;
  for (ast::Expression const& bound : notation.bounds)
    constituents.push_back(&check_as(c, c.type(Style::real), bound, in, bounds_real, "a bound"));
  constituents.push_back(&check(c, *notation.element, in));
  Type const* const type = c.program->types.of(Style::array, {constituents.back()->type});
  return c.make(Form::array_notation, span, type, std::move(constituents));
}

// ALGOL N R20 and 2.5.4(16)
Expression const& check(Checker& c, ast::ArrayEnumeration const& notation, Span span, Interior const& in) {
  Constituents elements{&check(c, notation.elements.front(), in)};
  Type const* const first = elements.front()->type;
  Type const* common = first;
  for (std::size_t i = 1; i < notation.elements.size(); ++i) {
    elements.push_back(
        &check_as(c, first, notation.elements[i], in, elements_of_one_type, "each element, like the first,"));
    if (elements.back()->type != first) common = c.type(Style::erroneous);
  }
  return c.make(Form::array_enumeration, span, c.program->types.of(Style::array, {common}), std::move(elements));
}

// ALGOL N R21 and 2.5.4(17)
Expression const& check(Checker& c, ast::StructureNotation const& notation, Span span, Interior const& in) {
  Constituents fields = check_fields(c, notation.fields, in);
  if (!selectors_differ(c, notation.fields, structure_selectors_differ)) return c.faulty(span);
  std::vector<Type const*> types;
  std::vector<std::string> selectors;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    types.push_back(fields[i]->type);
    selectors.push_back(notation.fields[i].selector.text);
  }
  return c.make(Form::structure_notation, span, c.program->types.of(Style::structure, types, selectors),
                std::move(fields));
}

}  // namespace

Expression const& check(Checker& c, ast::Element const& secondary, Interior const& in) {
  return std::visit([&](auto const& form) -> Expression const& { return check(c, form, secondary.span, in); },
                    secondary.form);
}

}  // namespace elab::algoln
