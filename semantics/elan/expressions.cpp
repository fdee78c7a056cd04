// Formulas, assignments and the primaries other than calls.
#include <fmt/core.h>

#include <charconv>
#include <cmath>

#include "semantics/elan/checker.hpp"
#include "support/catalogue/hints.hpp"
#include "support/text/real_numerals.hpp"

namespace elab::elan {
namespace {

using enum Type::Form;

constexpr Rule denotation_too_large{"elan.denotation-too-large", "denoter"};
constexpr Rule assignment_to_constant{"elan.assignment-to-constant", "constant-declaration"};
constexpr Rule assignment_type{"elan.assignment-type", "expression"};
constexpr Rule not_a_row{"elan.not-a-row", "subscription"};
constexpr Rule subscript_type{"elan.subscript-type", "subscription"};
constexpr Rule no_such_field{"elan.no-such-field", "selection"};
constexpr Rule abstractor_type{"elan.abstractor-type", "abstractor"};
constexpr Rule concretizer_type{"elan.concretizer-type", "concretizer"};
constexpr Rule opaque_type{"elan.opaque-type", "packet"};

// Elan-1 expression: the priorities of the dyadic operators.
int priority(Checker const& c, std::string const& name) {
  constexpr std::pair<std::string_view, int> priorities[] = {
      {"**", 9}, {"*", 8}, {"/", 8},  {"DIV", 8}, {"MOD", 8}, {"+", 7},   {"-", 7},  {"<", 6},
      {"<=", 6}, {">", 6}, {">=", 6}, {"=", 5},   {"<>", 5},  {"AND", 4}, {"OR", 3}, {":=", 1}};
  for (auto const& [known, priority] : priorities)
    if (known == name) return priority;
  bool const is_other_table = c.judgement.profile().has("other-priorities");
  if (name == "XOR" && is_other_table) return 3;
  return (name == "INCR" || name == "DECR" || name == "CAT") && !is_other_table ? 1 : 2;
}

// Elan-1 constant-declaration: only a variable can be assigned to, and only a value of its type.
Unit* assignment(Checker& c, Unit* destination, Unit* source, Span span) {
  if (destination->access == Access::variable)
    return c.make(span, c.action,
                  checked::Assignment{destination, require(c, source, destination->type, assignment_type,
                                                           "the value that is assigned")});
  if (destination->type->is(erroneous)) return c.faulty(span);
  auto const* const name = std::get_if<checked::ObjectName>(&destination->form);
  if (name == nullptr)
    return c.fault(assignment_to_constant, destination->span, "this is no variable, so it cannot be assigned to");
  return c.fault(assignment_to_constant, destination->span,
                 fmt::format("'{}' is a constant, so it cannot be assigned to", name->object->name),
                 {{name->object->span, "it is declared here"}});
}

struct Operand {
  Unit* unit;
  Span span;
};

Operand monadic_formula(Checker& c, ast::Operand const& text) {
  // With neither CONST nor an initialization, a declaration looks like this.
  auto const* const name = std::get_if<ast::Name>(&text.primary.form);
  if (name != nullptr && text.monadic.size() == 1 && find(c, text.monadic.front()) == nullptr &&
      find_type_name(c, text.monadic.front()) != nullptr)
    return {report_constant_without_value(c, name->spelling, name->span), name->span};
  Operand operand{check(c, text.primary), text.primary.span};
  for (auto monadic = text.monadic.rbegin(); monadic != text.monadic.rend(); ++monadic) {
    operand.span = monadic->span.through(operand.span);
    operand.unit = operation(c, *monadic, {{operand.unit}}, operand.span);
  }
  return operand;
}

// Elan-1 expression: monadic operators bind tightest, and equal priorities group to the left.
Unit* check(Checker& c, ast::Formula const& formula, Span /*span*/) {
  std::vector<Operand> operands;
  std::vector<ast::Name const*> waiting;
  auto const apply_down_to = [&](int least) {
    for (; !waiting.empty() && priority(c, waiting.back()->text) >= least; waiting.pop_back()) {
      Operand const right = operands.back();
      operands.pop_back();
      Operand& left = operands.back();
      left.span = left.span.through(right.span);
      left.unit = waiting.back()->text == ":=" ? assignment(c, left.unit, right.unit, left.span)
                                               : operation(c, *waiting.back(), {{left.unit}, {right.unit}}, left.span);
    }
  };
  for (ast::Operand const& operand : formula.operands) {
    if (operand.dyadic) {
      apply_down_to(priority(c, operand.dyadic.text));
      waiting.push_back(&operand.dyadic);
    }
    operands.push_back(monadic_formula(c, operand));
  }
  apply_down_to(0);
  return operands.front().unit;
}

// Elan-1 packet: outside its packet, the realization of an abstract type is not known.
Type const* realization(Checker& c, Type const* type, Span at) {
  if (type->packet == c.packet) return type->inner;
  return c.fault(opaque_type, at, fmt::format("the realization of '{}' is known only in its own packet", type->name))
      ->type;
}

// Elan-1 subscription, selection: they reach through an abstract type.
Type const* composed_type_of(Checker& c, Unit const& primary) {
  Type const* type = primary.type;
  while (type->is(abstract)) type = realization(c, type, primary.span);
  if (type->is(display)) {
    return c.fault(not_a_row, primary.span, "a display takes its type from its context, and here there is none")->type;
  }
  return type;
}

// Elan-1 subscription: an INT selects from a row, and the access is the row's.
Unit* check(Checker& c, ast::Subscription const& subscription, Span span) {
  Unit* const primary = check(c, *subscription.primary);
  Unit* const subscript = require(c, check(c, *subscription.subscript), c.integer, subscript_type, "a subscript");
  Type const* const type = composed_type_of(c, *primary);
  if (type->is(erroneous)) return c.faulty(span);
  if (!type->is(row))
    return c.fault(not_a_row, primary->span,
                   fmt::format("only a row can be subscripted, but this is {}{}", spelled(primary->type),
                               type->is(text) ? "; SUB gives a character of a text" : ""));
  return c.make(span, type->inner, checked::Component{primary, subscript, type->cardinality}, primary->access);
}

// Elan-1 selection: the structure has the field, and the access is the structure's.
Unit* check(Checker& c, ast::Selection const& selection, Span span) {
  Unit* const primary = check(c, *selection.primary);
  Type const* const type = composed_type_of(c, *primary);
  ast::Name const& name = selection.field;
  if (type->is(erroneous)) return c.faulty(span);
  if (!type->is(structure))
    return c.fault(
        no_such_field, name.span,
        fmt::format("only a structure has fields, but '{}' is selected from {}", name.spelling, spelled(primary->type)),
        {{{}, "if a refinement is meant to begin here, a colon must follow its name"}});
  std::optional<std::size_t> const field = c.types.field(type, name.text);
  if (!field) {
    auto const fields = [&] {
      std::vector<std::string> names;
      for (Type::Part const& part : type->parts) names.push_back(part.name);
      return names;
    };
    return c.fault(no_such_field, name.span,
                   fmt::format("{} has no field '{}'{}", spelled(primary->type), name.spelling,
                               hint(c.judgement, name.text, fields)));
  }
  Unit* const number = c.make(name.span, c.integer, checked::IntDenotation{static_cast<std::int64_t>(*field) + 1});
  return c.make(span, type->parts[*field].type, checked::Component{primary, number, std::ssize(type->parts)},
                primary->access);
}

Unit* with_type(Checker& c, Unit* unit, Type const* type, Span span) {
  return type->is(erroneous) ? c.faulty(span) : c.make(span, type, checked::Paragraph{{unit}}, unit->access);
}

// Elan-1 abstractor: it makes a value of an abstract type from one of its realization.
Unit* check(Checker& c, ast::Abstractor const& abstractor, Span span) {
  Unit* const operand = check(c, *abstractor.operand);
  Type const* const type = type_named(c, abstractor.type);
  if (type->is(erroneous)) return c.faulty(span);
  if (!type->is(abstract))
    return c.fault(abstractor_type, abstractor.type.span,
                   fmt::format("'{}' is a synonym for {}, and no abstract type", abstractor.type.text, spelled(type)));
  Type const* const wanted = realization(c, type, abstractor.type.span);
  return with_type(c, require(c, operand, wanted, abstractor_type, "the operand of this abstractor"), type, span);
}

// Elan-1 concretizer: it gives the realization of a value of an abstract type, with the same access.
Unit* check(Checker& c, ast::Concretizer const& concretizer, Span span) {
  Unit* const operand = check(c, *concretizer.operand);
  if (operand->type->is(erroneous)) return operand;
  if (!operand->type->is(abstract))
    return c.fault(concretizer_type, operand->span,
                   fmt::format("CONCR needs an abstract type, but this is {}", spelled(operand->type)));
  return with_type(c, operand, realization(c, operand->type, operand->span), span);
}

Unit* check(Checker& c, ast::Nil const& /*nil*/, Span span) { return c.make(span, c.types.of(nil), checked::Nil{}); }

// Elan-1 synonym-declaration: executing it has no effect.
Unit* check(Checker& c, ast::SynonymDeclaration const& /*declaration*/, Span span) { return c.nothing(span); }

Unit* int_denotation(Checker& c, std::string const& digits, Span span) {
  std::int64_t const max_int = c.judgement.profile().integer("elan.max-int");
  std::int64_t value = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc{} || value > max_int)
    return c.fault(denotation_too_large, span, fmt::format("this number is greater than maxint, which is {}", max_int));
  return c.make(span, c.integer, checked::IntDenotation{value});
}

Unit* real_denotation(Checker& c, std::string const& numeral, Span span) {
  double const value = nearest_real(numeral);
  if (std::isinf(value)) return c.fault(denotation_too_large, span, "this number is greater than maxreal");
  return c.make(span, c.types.of(real), checked::RealDenotation{value});
}

}  // namespace

// Elan-1 unit
Unit* check(Checker& c, ast::Unit const& unit) {
  c.judgement.allowance().step(unit.span);
  return std::visit([&](auto const& form) { return check(c, form, unit.span); }, unit.form);
}

// Elan-1 denoter
Unit* check(Checker& c, ast::Denoter const& denoter, Span span) {
  switch (denoter.form) {
    case ast::Denoter::Form::integer: return int_denotation(c, denoter.text, span);
    case ast::Denoter::Form::real: return real_denotation(c, denoter.text, span);
    case ast::Denoter::Form::boolean: return c.make(span, c.boolean, checked::BoolDenotation{denoter.text == "TRUE"});
    default:
      c.program.texts.push_back(denoter.text);
      return c.make(span, c.types.of(text), checked::TextDenotation{c.program.texts.size() - 1});
  }
}

// Elan-1 primary: a name applies an object, a synonym, a refinement or a procedure.
Unit* check(Checker& c, ast::Name const& name, Span span) {
  Meaning const* const meaning = identify(c, name);
  if (meaning == nullptr) return c.faulty(span);
  if (meaning->refinement) return invocation(c, *meaning->refinement, span);
  if (meaning->synonym != nullptr) {
    if (meaning->synonym->level == &c.levels.front()) c.library_synonyms.insert(meaning->name->spelling);
    Unit const& value = *found(c, *meaning->synonym).value;
    return c.make(span, value.type, value.form, value.access);
  }
  checked::Object const* const object = meaning->object;
  if (object == nullptr || object->type->is(procedure)) return procedure_alone(c, name, *meaning);
  return c.make(span, object->type, checked::ObjectName{object}, object->access);
}

}  // namespace elab::elan
