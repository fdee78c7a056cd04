// Adds what declarations define to their range, and judges their definitions.
#include <fmt/core.h>

#include "semantics/algol68/checker.hpp"

namespace elab::algol68 {
namespace {

using checked::Form;
using Kind = Head::Kind;

constexpr Rule operator_arity{"a68.operator-arity", "4.5.1.c"};
constexpr Rule monadic_nomad{"a68.monadic-nomad", "9.4.2.1.K"};

// RR 4.5.1.A, 9.4.2.1.K
Mode const* mode_of_operation(Checker& c, ast::OperationDeclaration const& declaration,
                              ast::Definition const& definition) {
  Mode const* const mode = mode_defined(c, declaration.plan, Victal::formal, definition);
  if (mode->is(Kind::erroneous)) return mode;
  ast::Indicator const& op = definition.indicator;
  if (mode->parameter_count() != 1 && mode->parameter_count() != 2) {
    c.judgement.illegal(
        operator_arity, op.span,
        fmt::format("an operator has one or two operands, but `{}` has {}", op.text, mode->parameter_count()));
    return c.modes.erroneous();
  }
  if (mode->parameter_count() == 1 && (op.text.find_first_of("<>/=*") == 0 || op.text.starts_with("×")))
    c.judgement.illegal(monadic_nomad, op.span, fmt::format("`{}` can be a dyadic operator only", op.text));
  return mode;
}

void declare_accesses(Checker& c, ast::CommonDeclaration const& common, Defined& defined) {
  if (auto const* priorities = std::get_if<ast::PriorityDeclaration>(&common)) {
    for (auto const& [op, priority] : priorities->definitions)
      define(c, {.kind = Property::Kind::priority, .indicator = op.text, .span = op.span, .priority = priority});
    return;
  }
  if (auto const* identities = std::get_if<ast::IdentityDeclaration>(&common)) {
    for (ast::Definition const& d : identities->definitions)
      defined[&d.indicator] =
          &declare_identifier(c, d.indicator, mode_defined(c, identities->declarer, Victal::formal, d));
  } else if (auto const* variables = std::get_if<ast::VariableDeclaration>(&common)) {
    for (ast::Definition const& d : variables->definitions) {
      Mode const* const mode = c.modes.reference_to(mode_defined(c, variables->declarer, Victal::actual, d));
      Property& variable = declare_identifier(c, d.indicator, mode);
      variable.in_range->is_variable = variables->leap == ast::Leap::local;
      defined[&d.indicator] = &variable;
    }
  } else if (auto const* operations = std::get_if<ast::OperationDeclaration>(&common)) {
    for (ast::Definition const& d : operations->definitions)
      defined[&d.indicator] = &define(
          c, {Property::Kind::operation, d.indicator.text, d.indicator.span, mode_of_operation(c, *operations, d)});
  }
}

std::vector<checked::Definition> check_definitions(Checker& c, std::vector<ast::Definition> const& definitions,
                                                   Defined const& defined, bool variables) {
  std::vector<checked::Definition> made;
  for (ast::Definition const& definition : definitions) {
    Property const& property = *defined.at(&definition.indicator);
    Mode const* const mode = variables && property.mode->is(Kind::reference) ? property.mode->tail() : property.mode;
    checked::Unit* const source =
        definition.source ? check_strong(c, *definition.source, c.modes.deflexed(mode), source_mode) : nullptr;
    if (source != nullptr && source->form == Form::routine_text && !variables)
      source->as<checked::RoutineText>().ascribed_to = property.in_range;
    made.push_back({property.in_range, source});
  }
  return made;
}

// RR 4.4.1.a, 4.5.1.a
checked::Unit* check_identities(Checker& c, Form form, Box<ast::Declarer> const& declarer,
                                std::vector<ast::Definition> const& definitions, Defined const& defined, Span span) {
  if (declarer) check_formal(c, *declarer);
  auto* const made = c.make<checked::CommonDeclaration>(form, span, c.modes.void_mode());
  made->definitions = check_definitions(c, definitions, defined, false);
  return made;
}

checked::Unit* check_common(Checker& c, ast::CommonDeclaration const& common, Defined const& defined, Span span) {
  if (auto const* identities = std::get_if<ast::IdentityDeclaration>(&common))
    return check_identities(c, Form::identity_declaration, identities->declarer, identities->definitions, defined,
                            span);
  if (auto const* operations = std::get_if<ast::OperationDeclaration>(&common))
    return check_identities(c, Form::operation_declaration, operations->plan, operations->definitions, defined, span);
  if (auto const* variables = std::get_if<ast::VariableDeclaration>(&common)) {
    auto* const made = c.make<checked::VariableDeclaration>(Form::variable_declaration, span, c.modes.void_mode());
    made->leap = variables->leap;
    if (variables->declarer) made->declarer = check_actual(c, *variables->declarer);
    made->definitions = check_definitions(c, variables->definitions, defined, true);
    return made;
  }
  if (auto const* modes = std::get_if<ast::ModeDeclaration>(&common)) {
    for (ast::ModeDefinition const& definition : modes->definitions) {
      checked::ModeDefinition& made =
          c.program.mode_definitions[defined.at(&definition.indication)->in_range->construct];
      c.nest.begin_text(made.applied);
      made.declarer = check_actual(c, definition.declarer, true);
      c.nest.end_text();
    }
  }
  return nullptr;
}

}  // namespace

// RR 4.4.1.d
Mode const* mode_defined(Checker& c, Box<ast::Declarer> const& declarer, Victal victal,
                         ast::Definition const& definition) {
  return declarer ? mode_of(c, *declarer, victal) : mode_of(c, std::get<ast::RoutineText>(definition.source->form));
}

Property& declare_identifier(Checker& c, ast::Indicator const& identifier, Mode const* mode) {
  return define(c, {Property::Kind::identifier, identifier.text, identifier.span, mode});
}

Property& declare_label(Checker& c, ast::Indicator const& identifier, std::uint32_t phrase) {
  Property& property = define(c, {Property::Kind::label, identifier.text, identifier.span});
  property.in_range->construct = phrase;
  return property;
}

// Mode-indications come first, for the modes of all other properties may depend on them.
Defined declare(Checker& c, ast::Series const& series) {
  std::vector<ast::CommonDeclaration const*> commons;
  for (ast::Phrase const& phrase : series.phrases)
    if (auto const* declaration = std::get_if<ast::Declaration>(&phrase.form))
      for (ast::CommonDeclaration const& common : declaration->joined) commons.push_back(&common);

  Defined defined;
  std::vector<Property*> indications;
  for (ast::CommonDeclaration const* common : commons) {
    auto const* modes = std::get_if<ast::ModeDeclaration>(common);
    if (modes == nullptr) continue;
    for (auto const& [indication, declarer] : modes->definitions) {
      indications.push_back(&define(c, {.kind = Property::Kind::indication,
                                        .indicator = indication.text,
                                        .span = indication.span,
                                        .declarer = &declarer}));
      defined[&indication] = indications.back();
      indications.back()->in_range->construct = static_cast<std::uint32_t>(c.program.mode_definitions.size());
      c.program.mode_definitions.emplace_back();
    }
  }
  if (!indications.empty()) resolve_indications(c, indications);
  for (ast::CommonDeclaration const* common : commons) declare_accesses(c, *common, defined);
  for (ast::Phrase const& phrase : series.phrases)
    for (ast::Indicator const& label : phrase.labels) defined[&label] = &declare_label(c, label, 0);
  return defined;
}

// RR 4.1.1.a
checked::Unit* check(Checker& c, ast::Declaration const& declaration, Defined const& defined, Span span) {
  std::vector<checked::Unit*> actions;
  for (ast::CommonDeclaration const& common : declaration.joined)
    if (checked::Unit* action = check_common(c, common, defined, span)) actions.push_back(action);
  if (actions.size() <= 1) return actions.empty() ? nullptr : actions.front();
  auto* const made = c.make<checked::CollateralClause>(Form::declaration, span, c.modes.void_mode());
  made->units = std::move(actions);
  return made;
}

}  // namespace elab::algol68
