#include <fmt/core.h>

#include "semantics/algol68/checker.hpp"

namespace elab::algol68 {
namespace {

using checked::Form;
using Kind = Head::Kind;

constexpr Rule operator_arity{"a68.operator-arity", "4.5.1.c"};
constexpr Rule monadic_nomad{"a68.monadic-nomad", "9.4.2.1.K"};

// A larger variable is kept apart from its locale, which is on a stack.
constexpr std::uint32_t most_cells_in_locale = 64;

Property& declare_access(Checker& c, Property::Kind kind, ast::Indicator const& indicator, Mode const* mode,
                         bool variable) {
  checked::Range& range = c.nest.range();
  Property& property = define(c, {.kind = kind, .indicator = indicator.text, .span = indicator.span, .mode = mode});
  property.cell = range.cells;
  property.is_variable = variable && mode->is(Kind::reference) && mode->tail()->width() <= most_cells_in_locale;
  range.cells += property.is_variable ? mode->tail()->width() : 1;
  range.established = true;
  range.accesses.push_back({indicator.text, indicator.span, mode, property.cell, property.is_variable});
  return property;
}

// RR 4.4.1.d: without a declarer, the mode is that of the routine-text.
Mode const* mode_defined(Checker& c, Box<ast::Declarer> const& declarer, Victal victal,
                         ast::Definition const& definition) {
  return declarer ? mode_of(c, *declarer, victal) : mode_of(c, std::get<ast::RoutineText>(definition.source->form));
}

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
  c.nest.range().local = true;  // RR 3.2.2.b
  if (auto const* identities = std::get_if<ast::IdentityDeclaration>(&common)) {
    for (ast::Definition const& d : identities->definitions)
      defined[&d.indicator] =
          &declare_identifier(c, d.indicator, mode_defined(c, identities->declarer, Victal::formal, d));
  } else if (auto const* variables = std::get_if<ast::VariableDeclaration>(&common)) {
    for (ast::Definition const& d : variables->definitions)
      defined[&d.indicator] = &declare_identifier(
          c, d.indicator, c.modes.reference_to(mode_defined(c, variables->declarer, Victal::actual, d)),
          variables->leap == ast::Leap::local);
  } else if (auto const* operations = std::get_if<ast::OperationDeclaration>(&common)) {
    for (ast::Definition const& d : operations->definitions)
      defined[&d.indicator] =
          &declare_access(c, Property::Kind::operation, d.indicator, mode_of_operation(c, *operations, d), false);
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
    made.push_back({property.cell, source, definition.indicator.span, mode, property.is_variable});
  }
  return made;
}

// RR 4.4.1.a, 4.5.1.a
checked::Unit* check_identities(Checker& c, Box<ast::Declarer> const& declarer,
                                std::vector<ast::Definition> const& definitions, Defined const& defined, Span span) {
  if (declarer) check_formal(c, *declarer);
  auto* const made = c.make<checked::IdentityDeclaration>(Form::identity_declaration, span, c.modes.void_mode());
  made->definitions = check_definitions(c, definitions, defined, false);
  return made;
}

checked::Unit* check_common(Checker& c, ast::CommonDeclaration const& common, Defined const& defined, Span span) {
  if (auto const* identities = std::get_if<ast::IdentityDeclaration>(&common))
    return check_identities(c, identities->declarer, identities->definitions, defined, span);
  if (auto const* operations = std::get_if<ast::OperationDeclaration>(&common))
    return check_identities(c, operations->plan, operations->definitions, defined, span);
  if (auto const* variables = std::get_if<ast::VariableDeclaration>(&common)) {
    auto* const made = c.make<checked::VariableDeclaration>(Form::variable_declaration, span, c.modes.void_mode());
    made->leap = variables->leap;
    if (variables->declarer) made->declarer = check_actual(c, *variables->declarer);
    made->definitions = check_definitions(c, variables->definitions, defined, true);
    return made;
  }
  if (auto const* modes = std::get_if<ast::ModeDeclaration>(&common)) {
    for (ast::ModeDefinition const& definition : modes->definitions)
      *defined.at(&definition.indication)->developed = check_actual(c, definition.declarer, true);
  }
  return nullptr;
}

}  // namespace

Property& declare_identifier(Checker& c, ast::Indicator const& identifier, Mode const* mode, bool variable) {
  return declare_access(c, Property::Kind::identifier, identifier, mode, variable);
}

Property& declare_label(Checker& c, ast::Indicator const& identifier, std::size_t phrase) {
  Property& property =
      define(c, {.kind = Property::Kind::label, .indicator = identifier.text, .span = identifier.span});
  property.label = &c.program.labels.emplace_back(checked::Label{property.range, phrase});
  property.range->established = true;
  property.range->scenes.push_back({identifier.text, identifier.span, true});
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
                                        .declarer = &declarer,
                                        .developed = &c.program.mode_definitions.emplace_back()}));
      defined[&indication] = indications.back();
      c.nest.range().established = true;
      c.nest.range().scenes.push_back({indication.text, indication.span});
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
  auto* const made = c.make<checked::CollateralClause>(Form::collateral_clause, span, c.modes.void_mode());
  made->units = std::move(actions);
  return made;
}

}  // namespace elab::algol68
