// Makes the outline of a program from its syntax tree, with the types of its checked units.
#include "property-tests/reduction/elan/outline.hpp"

#include <algorithm>
#include <map>
#include <string_view>
#include <type_traits>
#include <utility>
#include <variant>

#include "reference-interp/elan/execute.hpp"
#include "semantics/elan/judge.hpp"

namespace elab::property_tests::elan {
namespace {

namespace ast = elab::elan::ast;
namespace checked = elab::elan::checked;
using TypeForm = elab::elan::Type::Form;
using UnitForm = Outline::Unit::Form;

// The program's own file is the first, so its spans begin at 1.
Stretch stretch_of(Span span) { return {span.begin - 1, span.end - 1}; }

template <class Items>
Outline::List list_of(Items const& items) {
  Outline::List list;
  for (auto const& item : items) list.push_back({stretch_of(item.span)});
  return list;
}

class Outliner {
 public:
  Outliner(std::string const& text, checked::Program const& program) : text_(text) {
    // One that is made later lies around the others, as the value of a variable does.
    for (checked::Unit const& unit : program.units) checked_[{unit.span.begin, unit.span.end}] = &unit;
  }

  Outline outline;

  void add_packet(ast::Packet const& packet) {
    if (packet.name) outline.large_parts.push_back({with_separator(stretch_of(packet.span))});
    add_list(list_of(packet.exports));
    for (ast::Declaration const& declaration : packet.bottom_up_part) {
      Stretch const whole = with_separator(stretch_of(declaration.span));
      outline.large_parts.push_back({whole});
      if (auto const* const routine = std::get_if<ast::RoutineDeclaration>(&declaration.form)) add_routine(*routine);
      if (auto const* const types = std::get_if<ast::TypeDeclaration>(&declaration.form))
        add_definitions(types->definitions, whole);
      if (auto const* const unit = std::get_if<ast::Unit>(&declaration.form)) add_unit(*unit, whole);
    }
    outline.body = add_body(packet.body);
    outline.root = list_of(packet.body.refinements.front().paragraph.units);
    outline.bottom_up_part = {std::min(stretch_of(packet.span).begin, outline.body.begin), outline.body.begin};
  }

 private:
  [[nodiscard]] Stretch with_separator(Stretch part) const {
    std::size_t const next = text_.find_first_not_of(" \t\n", part.end);
    return {part.begin, next != std::string::npos && (text_[next] == ';' || text_[next] == '.') ? next + 1 : part.end};
  }

  void add_list(Outline::List list) {
    if (list.size() > 1) outline.lists.push_back(std::move(list));
  }

  // From the keyword or sign before it.
  void add_optional(std::string_view keyword, Span part) {
    Stretch const stretch = stretch_of(part);
    if (std::size_t const begin = text_.rfind(keyword, stretch.begin); begin != std::string::npos)
      outline.optional_parts.push_back({{begin, stretch.end}});
  }

  Outline::List add_groups(std::vector<ast::Group> const& groups) {
    Outline::List each;
    for (ast::Group const& group : groups) {
      add_declarer(group.declarer);
      for (ast::Name const& name : group.names)
        each.push_back({stretch_of(group.names.size() == 1 ? group.declarer.span.through(name.span) : name.span)});
    }
    return each;
  }

  void add_declarer(ast::Declarer const& declarer) {
    if (declarer.form != ast::Declarer::Form::procedure) outline.declarers.push_back({stretch_of(declarer.span)});
    if (declarer.inner) add_declarer(*declarer.inner);
    add_list(add_groups(declarer.groups));
  }

  // `whole` is their declaration.
  void add_definitions(std::vector<ast::Definition> const& definitions, Stretch whole) {
    Outline::List list;
    for (ast::Definition const& each : definitions) {
      if (each.declarer) add_declarer(*each.declarer);
      Span const meaning = each.value ? each.value->span : each.declarer ? each.declarer->span : each.name.span;
      list.push_back({stretch_of(each.name.span.through(meaning))});
      if (definitions.size() == 1 && (each.value || each.declarer))
        outline.definitions.push_back({each.name.spelling, stretch_of(meaning), whole});
    }
    add_list(std::move(list));
  }

  void add_routine(ast::RoutineDeclaration const& routine) {
    if (routine.head.result) add_declarer(*routine.head.result);
    if (routine.tail) outline.optional_parts.push_back({stretch_of(routine.tail.span)});
    Outline::List parameters = add_groups(routine.head.parameters);
    if (!routine.body.is_external)
      outline.routines.push_back({routine.head.name.spelling, std::move(parameters), add_body(routine.body)});
  }

  // The span of an empty paragraph is that of the symbol after it.
  [[nodiscard]] Stretch extent_of(ast::Refinement const& refinement) const {
    std::vector<ast::Unit> const& units = refinement.paragraph.units;
    std::size_t const begin = refinement.span.is_nowhere() ? 0 : stretch_of(refinement.span).begin;
    if (!units.empty()) return {begin, stretch_of(units.back().span).end};
    return {begin, refinement.name ? text_.find(':', begin) + 1 : begin};
  }

  Stretch add_body(ast::Body const& body) {
    Stretch const root = extent_of(body.refinements.front());
    end_of_body_ = std::max(root.end, extent_of(body.refinements.back()).end);
    for (ast::Refinement const& refinement : body.refinements) {
      add_paragraph(refinement.paragraph);
      Stretch const extent = extent_of(refinement);
      std::size_t const period = text_.rfind('.', extent.begin);
      if (&refinement == &body.refinements.front() || period == std::string::npos) continue;
      outline.large_parts.push_back({{period, extent.end}});
      if (!refinement.paragraph.units.empty())
        outline.definitions.push_back(
            {refinement.name.spelling, stretch_of(refinement.paragraph.span), {period, extent.end}});
    }
    return {root.begin, end_of_body_};
  }

  void add_paragraph(ast::Paragraph const& paragraph) {
    Outline::List const units = list_of(paragraph.units);
    if (!units.empty()) outline.paragraphs.push_back(units);
    for (std::size_t i = 0; i < units.size(); ++i) add_unit(paragraph.units[i], without(units, i, 1).stretch);
  }

  void add_unit(Box<ast::Unit> const& unit) {
    if (unit) add_unit(*unit);
  }

  // `whole` is the unit with its separator, if it has one.
  void add_unit(ast::Unit const& unit, Stretch whole = {}) {
    Outline::Unit made{.stretch = stretch_of(unit.span), .end_of_body = end_of_body_};
    Span typed = unit.span;
    if (std::holds_alternative<ast::Name>(unit.form)) made.form = UnitForm::name;
    if (std::holds_alternative<ast::Denoter>(unit.form)) made.form = UnitForm::denoter;
    if (std::holds_alternative<ast::ObjectDeclaration>(unit.form) ||
        std::holds_alternative<ast::SynonymDeclaration>(unit.form))
      made.form = UnitForm::declaration;
    if (auto const* const enclosed = std::get_if<ast::Paragraph>(&unit.form);
        enclosed != nullptr && enclosed->units.size() == 1) {
      made.form = UnitForm::enclosed;
      typed = enclosed->units.front().span;
    }
    if (auto const found = checked_.find({typed.begin, typed.end}); found != checked_.end()) {
      elab::elan::Type const* const type = found->second->type;
      if (!type->is(TypeForm::erroneous, TypeForm::leaving, TypeForm::display, TypeForm::nil, TypeForm::procedure))
        made.type = spelled(type);
      made.is_variable = found->second->access == ast::Access::variable;
    }
    outline.units.push_back(std::move(made));
    std::visit([&](auto const& form) { add_parts(form, whole); }, unit.form);
  }

  void add_units(std::vector<ast::Unit> const& units) {
    add_list(list_of(units));
    for (ast::Unit const& unit : units) add_unit(unit);
  }

  void add_branches(std::vector<ast::Branch> const& branches) {
    for (std::size_t i = 0; i < branches.size(); ++i) {
      add_unit(branches[i].condition);
      add_list(list_of(branches[i].labels));
      add_paragraph(branches[i].paragraph);
      if (i > 0 && !branches[i - 1].paragraph.units.empty() && !branches[i].paragraph.units.empty())
        outline.optional_parts.push_back(
            {stretch_of({branches[i - 1].paragraph.span.end, branches[i].paragraph.span.end})});
    }
  }

  void add_formula(ast::Formula const& formula) {
    for (std::size_t i = 0; i < formula.operands.size(); ++i) {
      ast::Operand const& operand = formula.operands[i];
      for (ast::Name const& monadic : operand.monadic) outline.optional_parts.push_back({stretch_of(monadic.span)});
      add_unit(operand.primary);
      if (i == 0) continue;
      outline.operators.push_back({stretch_of(operand.dyadic.span)});
      outline.optional_parts.push_back({stretch_of(operand.dyadic.span.through(operand.primary.span))});
      outline.optional_parts.push_back({stretch_of(formula.operands[i - 1].primary.span.through(operand.dyadic.span))});
    }
  }

  void add_repetition(ast::Repetition const& repetition) {
    auto const add_part = [&](std::string_view keyword, Box<ast::Unit> const& unit) {
      if (unit) add_optional(keyword, unit->span);
      add_unit(unit);
    };
    if (repetition.variable) add_optional("FOR", repetition.variable.span);
    add_part("FROM", repetition.from);
    add_part(repetition.is_downward ? "DOWNTO" : "UPTO", repetition.limit);
    add_part("WHILE", repetition.while_condition);
    add_paragraph(repetition.paragraph);
    add_part("UNTIL", repetition.until_condition);
  }

  template <class Form>
  void add_parts(Form const& form, [[maybe_unused]] Stretch whole) {
    if constexpr (requires { form.declarer; }) add_declarer(*form.declarer);
    if constexpr (requires { form.definitions; }) {
      add_definitions(form.definitions, whole);
      std::size_t const first = outline.units.size();
      for (ast::Definition const& definition : form.definitions) add_unit(definition.value);
      if (std::is_same_v<Form, ast::SynonymDeclaration>)
        for (std::size_t i = first; i < outline.units.size(); ++i) outline.units[i].is_in_synonym = true;
    }
    if constexpr (requires { form.primary; }) add_unit(form.primary);
    if constexpr (requires { form.parameters; }) {
      outline.calls.push_back({stretch_of(form.primary->span).of(text_), list_of(form.parameters)});
      add_units(form.parameters);
    }
    if constexpr (requires { form.subscript; }) add_unit(form.subscript);
    if constexpr (requires { form.operand; }) add_unit(form.operand);
    if constexpr (requires { form.result; }) add_unit(form.result);
    if constexpr (requires { form.elements; }) add_units(form.elements);
    if constexpr (requires { form.expression; }) add_unit(form.expression);
    if constexpr (requires { form.branches; }) add_branches(form.branches);
    if constexpr (std::is_same_v<Form, ast::Paragraph>) add_paragraph(form);
    if constexpr (std::is_same_v<Form, ast::Formula>) add_formula(form);
    if constexpr (std::is_same_v<Form, ast::Repetition>) add_repetition(form);
  }

  std::string const& text_;
  std::map<std::pair<std::uint32_t, std::uint32_t>, checked::Unit const*> checked_;
  std::size_t end_of_body_ = 0;
};

}  // namespace

std::optional<Outline> outline_of(std::string const& text, Profile const& profile) try {
  Sources sources;
  sources.add(std::string(name_of_no_file), text);
  Judgement judgement(sources, profile);
  std::optional<Outline> outline;
  judgement.allowance().on_deep_stack([&] {
    elab::elan::Survey const found = elab::elan::survey(judgement, elab::elan::library_heads());
    if (found.packets.empty()) return;
    Outliner outliner(text, *found.program);
    for (ast::Packet const& packet : found.packets) outliner.add_packet(packet);
    outline = std::move(outliner.outline);
  });
  return outline;
} catch (LimitReached const&) {
  return std::nullopt;
}

}  // namespace elab::property_tests::elan
