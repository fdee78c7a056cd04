// Calls and operations: which definition of a generic name they identify, and procedures as parameters.
#include <fmt/core.h>

#include <algorithm>

#include "semantics/elan/checker.hpp"
#include "support/text/words.hpp"

namespace elab::elan {
namespace {

using enum Type::Form;
using checked::Routine;

constexpr Rule no_definition{"elan.no-definition", "procedure-call"};
constexpr Rule no_operator{"elan.no-operator", "expression"};
constexpr Rule ambiguous_call{"elan.ambiguous-call", "procedure-call"};
constexpr Rule not_a_procedure{"elan.not-a-procedure", "procedure-call"};
constexpr Rule variable_wanted{"elan.variable-wanted", "actual-parameter"};
constexpr Rule no_such_procedure{"elan.no-such-procedure", "actual-parameter"};

constexpr std::size_t most_definitions_shown = 12;

bool is_procedure(Meaning const& meaning) {
  return meaning.object != nullptr ? meaning.object->type->is(procedure) : !meaning.routines.empty();
}

// `how` is the word for it in the graph.
Routine const* applied(Checker& c, Routine const* routine, Span at, std::string const& how) {
  if (routine->number >= c.library_heads.size()) {
    if (checked::Algorithm const* const applying = present_algorithm(c)) c.graph.connect(applying, routine, how);
  } else if (c.library_heads[routine->number].offered == LibraryHead::Offered::by_extension) {
    c.judgement.uses_extension("system-library", at);
  }
  return routine;
}

// The type of the formal parameter that a name stands for, or of its definition, if that takes these parameters.
Type const* type_taking(Checker const& c, ast::Name const& name, Parameters const& parameters) {
  if (checked::Object const* const formal = find(c, name)->object)
    return formal->type->types_of_parts() == parameters ? formal->type : nullptr;
  Routine const* const routine = definition_taking(c, name, parameters);
  return routine != nullptr ? routine->type : nullptr;
}

bool stands_for(Checker const& c, ast::Name const& name, Type const* type) {
  return type_taking(c, name, type->types_of_parts()) == type;
}

// Null if the name stands for several procedures.
Type const* only_type(Checker const& c, ast::Name const& name) {
  if (checked::Object const* const formal = find(c, name)->object) return formal->type;
  Routines const definitions = first_definitions(c, name, 2);
  return definitions.size() == 1 ? definitions.front()->type : nullptr;
}

// The procedure of that type which the name stands for, uncalled.
Unit* procedure_value(Checker& c, ast::Name const& name, Type const* type) {
  if (checked::Object const* const formal = find(c, name)->object)
    return c.make(name.span, type, checked::ObjectName{formal});
  Routine const* const routine = definition_taking(c, name, type->types_of_parts());
  return c.make(name.span, type, checked::ProcedureName{applied(c, routine, name.span, "passes")});
}

Unit* bare_procedure_value(Checker& c, ast::Name const& name, Type const* type) {
  c.judgement.uses_extension("bare-procedure-names", name.span);
  return procedure_value(c, name, type);
}

bool is_faulty(Argument const& argument) { return argument.unit != nullptr && argument.unit->type->is(erroneous); }

// How well arguments agree with a routine's parameters in number and type. Access takes no part.
enum class Agreement : std::uint8_t { none, by_bare_names, full };

Agreement agreement(Checker& c, Arguments const& arguments, Type const* routine) {
  if (arguments.size() != routine->parts.size()) return Agreement::none;
  Agreement least = Agreement::full;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    auto const& [unit, bare] = arguments[i];
    Type const* const wanted = routine->parts[i].type;
    if (wanted->is(erroneous) || (unit != nullptr && c.types.fits(unit->type, wanted))) continue;
    if (bare == nullptr || !stands_for(c, *bare, wanted)) return Agreement::none;
    least = Agreement::by_bare_names;
  }
  return least;
}

std::string spelled(Arguments const& arguments) {
  std::vector<std::string> types;
  for (auto const& [unit, bare] : arguments)
    types.push_back(unit != nullptr ? spelled(unit->type) : fmt::format("the procedure '{}'", bare->spelling));
  return arguments.empty() ? "no parameters" : "(" + joined(types) + ")";
}

std::vector<Note> notes_on(Routines const& definitions) {
  std::vector<Note> notes;
  std::vector<std::string> of_library;
  for (Routine const* const routine : definitions) {
    if (notes.size() + of_library.size() == most_definitions_shown) break;
    if (routine->span.is_nowhere()) {
      of_library.push_back(spelled_parameters(routine->type));
    } else {
      notes.push_back({routine->span, "this one is " + spelled(routine->type)});
    }
  }
  if (!of_library.empty()) notes.push_back({{}, "in the library it takes " + joined(of_library, " or ")});
  return notes;
}

// Elan-1 actual-parameter: a VAR parameter needs a variable.
Unit* call_of(Checker& c, checked::Call call, Type const* type, Arguments const& arguments, Span span) {
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    Type::Part const& parameter = type->parts[i];
    Unit* unit = arguments[i].unit;
    if (parameter.type->is(erroneous)) return c.faulty(span);
    if (unit == nullptr || !c.types.fits(unit->type, parameter.type))
      unit = bare_procedure_value(c, *arguments[i].bare_procedure, parameter.type);
    if (parameter.access == Access::variable && unit->access != Access::variable && !unit->type->is(erroneous))
      c.judgement.illegal(variable_wanted, unit->span,
                          fmt::format("{} VAR is wanted here, but this is no variable", spelled(parameter.type)));
    call.parameters.push_back(parameter.access == Access::variable ? unit : as_constant(c, unit));
  }
  return c.make(span, type->inner, std::move(call));
}

// ISNIL takes any composed type, so the library cannot declare it.
Unit* nil_test(Checker& c, ast::Name const& name, Arguments const& arguments, Span span) {
  Unit* const operand = arguments.size() == 1 ? arguments.front().unit : nullptr;
  if ((name.text != "ISNIL" && name.text != "isnil") || operand == nullptr ||
      !representation(operand->type)->is(row, structure, nil, erroneous))
    return nullptr;
  c.judgement.uses_extension("nil", name.span);
  return c.make(span, c.boolean, checked::NilTest{operand});
}

// Elan-1 procedure-call: the one definition whose parameters agree with the arguments.
Unit* generic_call(Checker& c, ast::Name const& name, Arguments const& arguments, Span span, Rule const& rule) {
  if (std::ranges::any_of(arguments, is_faulty)) return c.faulty(span);
  Routines best;
  Agreement wanted = Agreement::by_bare_names;
  for (Routine const* const routine : candidates_for(c, name, arguments)) {
    Agreement const found = agreement(c, arguments, routine->type);
    if (found > wanted) best.clear();
    if (found >= wanted) best.push_back(routine);
    wanted = std::max(wanted, found);
  }
  if (best.size() == 1)
    return call_of(c, {applied(c, best.front(), name.span, "calls")}, best.front()->type, arguments, span);
  if (std::ranges::any_of(best, [&](Routine const* routine) {
        return std::ranges::count(routine->type->parts, c.erroneous, &Type::Part::type) != 0;
      }))
    return c.faulty(span);
  if (!best.empty())
    return c.fault(ambiguous_call, name.span,
                   fmt::format("more than one definition of '{}' takes {}", name.spelling, spelled(arguments)),
                   notes_on(best));
  if (Unit* const test = nil_test(c, name, arguments, span)) return test;
  return c.fault(rule, name.span,
                 arguments.empty() ? fmt::format("'{}' needs parameters", name.spelling)
                                   : fmt::format("no definition of '{}' takes {}", name.spelling, spelled(arguments)),
                 notes_on(first_definitions(c, name, most_definitions_shown)));
}

Unit* call_through(Checker& c, Unit* primary, Arguments const& arguments, Span span) {
  if (primary->type->is(erroneous)) return c.faulty(span);
  if (!primary->type->is(procedure))
    return c.fault(not_a_procedure, primary->span,
                   fmt::format("only a procedure takes parameters, but this is {}", spelled(primary->type)));
  if (agreement(c, arguments, primary->type) == Agreement::none)
    return c.fault(no_definition, primary->span,
                   fmt::format("this is {}, which does not take {}", spelled(primary->type), spelled(arguments)));
  return call_of(c, {nullptr, primary}, primary->type, arguments, span);
}

Unit* call_by_name(Checker& c, ast::Name const& name, Meaning const& meaning, Arguments const& arguments, Span span) {
  if (meaning.object == nullptr) return generic_call(c, name, arguments, span, no_definition);
  return call_through(c, procedure_value(c, name, meaning.object->type), arguments, span);
}

Argument argument_of(Checker& c, ast::Unit const& parameter) {
  auto const* const name = std::get_if<ast::Name>(&parameter.form);
  Meaning const* const meaning = name != nullptr ? find(c, *name) : nullptr;
  if (meaning == nullptr || !is_procedure(*meaning)) return {check(c, parameter)};
  bool const can_be_called = type_taking(c, *name, {}) != nullptr;
  return {can_be_called ? call_by_name(c, *name, *meaning, {}, name->span) : nullptr, name};
}

// Tells the names that a primary can yield what it is called with.
void mark_callees(Checker& c, ast::Unit const& primary, Arguments const& arguments) {
  auto const mark_last = [&](ast::Paragraph const& paragraph) {
    if (!paragraph.units.empty()) mark_callees(c, paragraph.units.back(), arguments);
  };
  if (auto const* const name = std::get_if<ast::Name>(&primary.form)) c.callees[name] = &arguments;
  if (auto const* const enclosed = std::get_if<ast::Paragraph>(&primary.form)) mark_last(*enclosed);
  if (auto const* const choice = std::get_if<ast::ConditionalChoice>(&primary.form))
    for (ast::Branch const& branch : choice->branches) mark_last(branch.paragraph);
  if (auto const* const choice = std::get_if<ast::NumericalChoice>(&primary.form))
    for (ast::Branch const& branch : choice->branches) mark_last(branch.paragraph);
}

}  // namespace

Unit* operation(Checker& c, ast::Name const& name, Arguments const& operands, Span span) {
  return generic_call(c, name, operands, span, no_operator);
}

// Elan-1 procedure-call, with parameters
Unit* check(Checker& c, ast::Call const& call, Span span) {
  Arguments arguments;
  for (ast::Unit const& parameter : call.parameters) arguments.push_back(argument_of(c, parameter));
  if (auto const* const name = std::get_if<ast::Name>(&call.primary->form)) {
    Meaning const* const meaning = find(c, *name);
    if (meaning != nullptr && is_procedure(*meaning)) return call_by_name(c, *name, *meaning, arguments, span);
    if (Unit* const test = meaning == nullptr ? nil_test(c, *name, arguments, span) : nullptr) return test;
  }
  mark_callees(c, *call.primary, arguments);
  return call_through(c, check(c, *call.primary), arguments, span);
}

// Elan-1 procedure-call, without parameters. By an extension, the name may yield the procedure for a later call.
Unit* procedure_alone(Checker& c, ast::Name const& name, Meaning const& meaning) {
  if (auto const callee = c.callees.find(&name); callee != c.callees.end()) {
    std::vector<Type const*> types;
    if (meaning.object != nullptr) types.push_back(meaning.object->type);
    for (Routine const* const routine : candidates_for(c, name, *callee->second)) types.push_back(routine->type);
    for (Type const* const type : types)
      if (agreement(c, *callee->second, type) != Agreement::none) return bare_procedure_value(c, name, type);
    return call_by_name(c, name, meaning, *callee->second, name.span);
  }
  return call_by_name(c, name, meaning, {}, name.span);
}

// Elan-1 actual-parameter: the declarer picks the procedure. A name that is not generic needs only PROC.
Unit* check(Checker& c, ast::ProcedureName const& procedure, Span span) {
  Type const* const wanted = type_of(c, *procedure.declarer);
  Meaning const* const meaning = identify(c, procedure.name);
  if (meaning == nullptr || wanted->is(erroneous)) return c.faulty(span);
  if (!is_procedure(*meaning))
    return c.fault(no_such_procedure, procedure.name.span,
                   fmt::format("'{}' is no procedure", procedure.name.spelling));
  if (stands_for(c, procedure.name, wanted)) return procedure_value(c, procedure.name, wanted);
  if (Type const* const only = only_type(c, procedure.name);
      only != nullptr && wanted->parts.empty() && wanted->inner->is(action))
    return procedure_value(c, procedure.name, only);
  return c.fault(no_such_procedure, procedure.name.span,
                 fmt::format("no definition of '{}' is {}", procedure.name.spelling, spelled(wanted)),
                 notes_on(first_definitions(c, procedure.name, most_definitions_shown)));
}

}  // namespace elab::elan
