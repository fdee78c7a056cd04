// The types that declarers specify.
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "semantics/elan/checker.hpp"

namespace elab::elan {
namespace {

using enum Type::Form;

constexpr Rule cardinality_rule{"elan.cardinality", "cardinality"};
constexpr Rule field_twice{"elan.field-twice", "fields"};
constexpr Rule circular_type{"elan.circular-type", "type-declaration"};

// A type with a faulty part is itself faulty, so that one fault gives one finding.
Type const* composed(Checker& c, Type type) {
  bool const is_faulty =
      type.inner == c.erroneous || std::ranges::find(type.parts, c.erroneous, &Type::Part::type) != type.parts.end();
  return is_faulty ? c.erroneous : c.types.of(std::move(type));
}

// Elan-1 cardinality: a positive integer that is fixed by the text.
Type const* row_type(Checker& c, ast::Declarer const& declarer) {
  Type const* const element = type_of(c, *declarer.inner);
  std::optional<std::int64_t> const cardinality = fixed_integer(c, declarer.name, cardinality_rule, "a cardinality");
  if (!cardinality) return c.erroneous;
  if (*cardinality < 1) return c.fault(cardinality_rule, declarer.name.span, "a row has at least one element")->type;
  return composed(c, {row, element, *cardinality});
}

// Elan-1 fields: their names differ, and are a part of the type.
Type const* structure_type(Checker& c, ast::Declarer const& declarer) {
  Type type{structure};
  std::set<std::string> names;
  for (ast::Group const& group : declarer.groups) {
    Type const* const field = type_of(c, group.declarer);
    for (ast::Name const& name : group.names) {
      if (!names.insert(name.text).second)
        c.judgement.illegal(field_twice, name.span, fmt::format("the structure has two fields '{}'", name.spelling));
      type.parts.push_back({field, name.text});
    }
  }
  return composed(c, std::move(type));
}

// Elan-1 formal-parameters-pack, virtual-parameters-pack
Type procedure_type(Checker& c, Box<ast::Declarer> const& result, std::vector<ast::Group> const& parameters) {
  Type type{procedure, result ? type_of(c, *result) : c.action};
  for (ast::Group const& group : parameters)
    type.parts.insert(type.parts.end(), std::max<std::size_t>(group.names.size(), 1),
                      {type_of(c, group.declarer), "", group.access});
  return type;
}

// By an extension. Only a routine with an external body can give a value of it, so it is opaque in every packet.
Type const* internal_type(Checker& c, ast::Name const& name) {
  if (name.text != "addr")
    return c.fault(unknown_type, name.span, fmt::format("the only internal type is \"addr\", not {}", name.spelling))
        ->type;
  return c.types.of({abstract, c.integer, 0, {}, "INTERNAL " + name.spelling});
}

// Finds the types that contain themselves, in a time that is in step with the number of types.
class Containment {
 public:
  // Whether a type is reached again from within itself, other than one that was found before.
  bool recurs_from(Type const* type) {
    auto const [place, is_new] = is_open_.try_emplace(type, true);
    if (!is_new) return place->second;
    bool recurs = type->inner != nullptr && recurs_from(type->inner);
    for (Type::Part const& part : type->parts) recurs = recurs_from(part.type) || recurs;
    place->second = false;
    return recurs;
  }

 private:
  std::map<Type const*, bool> is_open_;
};

// Whether a chain of realizations from `type` comes back to it. `ending` holds the types whose chains are known to end.
bool realizes_itself(Type const* type, std::set<Type const*>& ending) {
  std::set<Type const*> chain;
  Type const* link = type;
  while (link->is(abstract) && !ending.contains(link) && chain.insert(link).second) link = link->inner;
  if (chain.contains(link)) return link == type;
  ending.merge(chain);
  return false;
}

}  // namespace

// Elan-1 type-declarer
Type const* type_of(Checker& c, ast::Declarer const& declarer) {
  switch (declarer.form) {
    case ast::Declarer::Form::row: return row_type(c, declarer);
    case ast::Declarer::Form::structure: return structure_type(c, declarer);
    case ast::Declarer::Form::procedure: return composed(c, procedure_type(c, declarer.inner, declarer.groups));
    case ast::Declarer::Form::internal: return internal_type(c, declarer.name);
    default: return type_named(c, declarer.name);
  }
}

Type const* type_of(Checker& c, ast::RoutineHead const& head) {
  return c.types.of(procedure_type(c, head.result, head.parameters));
}

Type const* type_named(Checker& c, ast::Name const& name) {
  if (name.text == "INT") return c.integer;
  if (name.text == "BOOL") return c.boolean;
  if (name.text == "REAL") return c.types.of(real);
  if (name.text == "TEXT") return c.types.of(text);
  Meaning const* const meaning = identify_type_name(c, name);
  return meaning != nullptr ? found(c, *meaning->synonym).type : c.erroneous;
}

// Elan-1 type-declaration: each new type gets its realization. Without NIL, a type that contains itself has no values.
void check_realizations(Checker& c, std::vector<std::pair<Type*, ast::Definition const*>> const& abstract_types) {
  for (auto const& [type, definition] : abstract_types) type->inner = type_of(c, *definition->declarer);
  std::set<Type const*> ending;
  for (auto const& [type, definition] : abstract_types)
    if (realizes_itself(type, ending))
      type->inner =
          c.fault(circular_type, definition->name.span, fmt::format("'{}' is its own realization", type->name))->type;
  Containment containment;
  for (auto const& [type, definition] : abstract_types)
    if (containment.recurs_from(type)) c.judgement.uses_extension("recursive-types", definition->name.span);
}

}  // namespace elab::elan
