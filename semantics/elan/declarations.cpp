// Object declarations and the bodies of routines.
#include <fmt/core.h>

#include <utility>

#include "semantics/elan/checker.hpp"

namespace elab::elan {
namespace {

constexpr Rule constant_without_value{"elan.constant-without-value", "constant-declaration"};
constexpr Rule initialization_type{"elan.initialization-type", "variable-declaration"};
constexpr Rule result_type{"elan.result-type", "procedure-body"};
constexpr Rule tail_name{"elan.tail-name", "procedure-tail"};

void declare_parameters(Checker& c, ast::RoutineHead const& head, checked::Routine const& routine) {
  for (ast::Group const& group : head.parameters)
    for (ast::Name const& name : group.names) {
      checked::Object* const parameter = declare_object(c, name, group.access);
      parameter->type = routine.type->parts[parameter->cell].type;
      parameter->is_parameter = true;
    }
}

}  // namespace

checked::Object* declare_object(Checker& c, ast::Name const& name, Access access) {
  bool const is_local = c.level->routine != nullptr;
  std::vector<checked::Object const*>& locale = is_local ? c.level->routine->locale : c.program.locale;
  checked::Object& object = c.program.objects.emplace_back(checked::Object{
      name.spelling, name.span, c.erroneous, access, false, is_local, static_cast<std::uint32_t>(locale.size())});
  locale.push_back(&object);
  if (Meaning* const meaning = declare(c, name)) meaning->object = &object;
  return &object;
}

// Elan-1 object-declaration: wherever it stands, its names are visible on the whole level.
void declare_within(Checker& c, ast::Unit const& unit) {
  if (auto const* const synonyms = std::get_if<ast::SynonymDeclaration>(&unit.form)) declare_synonyms(c, *synonyms);
  if (auto const* const declaration = std::get_if<ast::ObjectDeclaration>(&unit.form))
    for (ast::Definition const& definition : declaration->definitions)
      c.objects[&definition] = declare_object(c, definition.name, declaration->access);
}

void give_types_within(Checker& c, ast::Unit const& unit) {
  if (auto const* const declaration = std::get_if<ast::ObjectDeclaration>(&unit.form)) {
    Type const* const type = type_of(c, *declaration->declarer);
    for (ast::Definition const& definition : declaration->definitions) c.objects.at(&definition)->type = type;
  }
  // A synonym that is never applied must be right as well.
  if (auto const* const synonyms = std::get_if<ast::SynonymDeclaration>(&unit.form))
    for (ast::Definition const& definition : synonyms->definitions) {
      Meaning const* const meaning = definition.value ? find(c, definition.name) : find_type_name(c, definition.name);
      if (meaning->synonym != nullptr) found(c, *meaning->synonym);
    }
}

Unit* report_constant_without_value(Checker& c, std::string const& name, Span span) {
  return c.fault(constant_without_value, span, fmt::format("the constant '{}' has no initialization", name),
                 {{{}, "an object that is declared without VAR is a constant"}});
}

// Elan-1 variable-declaration, constant-declaration: an initialization has the object's type, and a constant has one.
Unit* check(Checker& c, ast::ObjectDeclaration const& declaration, Span span) {
  checked::Paragraph each;
  for (ast::Definition const& definition : declaration.definitions) {
    checked::Object const* const object = c.objects.at(&definition);
    Unit* initialization = nullptr;
    if (definition.value) {
      initialization = require(c, check(c, *definition.value), object->type, initialization_type,
                               fmt::format("the initialization of '{}'", object->name));
    } else if (object->access == Access::constant) {
      report_constant_without_value(c, object->name, object->span);
    }
    each.units.push_back(c.make(object->span, c.action, checked::ObjectDeclaration{object, initialization}));
  }
  return each.units.size() == 1 ? each.units.front() : c.make(span, c.action, std::move(each));
}

// Elan-1 procedure-body, operator-body: a level of its own, which yields the routine's result.
void check_routine(Checker& c, ast::RoutineDeclaration const& declaration, checked::Routine& routine) {
  // Elan-1 procedure-tail, operator-tail: a name there is that of the head.
  if (declaration.tail && declaration.tail.text != declaration.head.name.text)
    c.judgement.illegal(tail_name, declaration.tail.span,
                        fmt::format("'{}' is closed with the name '{}'", routine.name, declaration.tail.spelling),
                        {{routine.span, "its head is here"}});
  if (declaration.body.is_external) return;

  Level level{.outer = c.level, .routine = &routine};
  Level* const packet = std::exchange(c.level, &level);
  declare_parameters(c, declaration.head, routine);
  declare_body(c, declaration.body, nullptr);
  give_types_in_body(c);
  Unit* const root = check_body(c);
  Type const* const result = routine.type->inner;
  routine.unit = result == c.action
                     ? as_action(c, root)
                     : require(c, root, result, result_type, fmt::format("the result of '{}'", routine.name));
  c.level = packet;
}

}  // namespace elab::elan
