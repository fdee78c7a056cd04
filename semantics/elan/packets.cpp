// The main-packet with its bottom-up-part, the packets before it, and the library, which is the first of them.
#include <fmt/core.h>

#include "semantics/elan/checker.hpp"

namespace elab::elan {
namespace {

constexpr Rule definitions_clash{"elan.definitions-clash", "procedure-head"};
constexpr Rule operand_count{"elan.operand-count", "operator-head"};
constexpr Rule cannot_export{"elan.cannot-export", "packet"};
constexpr Rule packet_tail_name{"elan.packet-tail-name", "packet"};

// What a bottom-up-part declares, between the passes over it.
struct Declared {
  std::vector<std::pair<Type*, ast::Definition const*>> abstract_types;
  std::vector<std::pair<checked::Routine*, ast::RoutineDeclaration const*>> routines;
};

void declare_types(Checker& c, ast::TypeDeclaration const& declaration, Declared& declared) {
  for (ast::Definition const& definition : declaration.definitions) {
    Type* const type = c.types.new_abstract(definition.name.text, c.packet);
    declared.abstract_types.emplace_back(type, &definition);
    if (Meaning* const meaning = declare_type_name(c, definition.name))
      meaning->synonym = &c.synonyms.emplace_back(Synonym{.type = type});
  }
}

bool is_offered(Checker const& c, checked::Routine const& routine) {
  return routine.number >= c.library_heads.size() || c.uses_robot ||
         c.library_heads[routine.number].offered != LibraryHead::Offered::by_robot_packet;
}

// Elan-1 bottom-up-part: each of its names is visible in the whole packet.
Declared declare_part(Checker& c, ast::BottomUpPart const& part) {
  Declared declared;
  for (ast::Declaration const& declaration : part) {
    if (auto const* const unit = std::get_if<ast::Unit>(&declaration.form))
      ast::for_each_unit(*unit, [&](ast::Unit const& within) { declare_within(c, within); });
    if (auto const* const types = std::get_if<ast::TypeDeclaration>(&declaration.form))
      declare_types(c, *types, declared);
    if (auto const* const text = std::get_if<ast::RoutineDeclaration>(&declaration.form)) {
      checked::Routine& routine = c.program.routines.emplace_back();
      routine.name = text->head.name.spelling;
      routine.span = text->head.name.span;
      routine.number = static_cast<std::uint32_t>(c.program.routines.size() - 1);
      declared.routines.emplace_back(&routine, text);
      if (is_offered(c, routine)) declare_routine(c, text->head.name, routine);
    }
  }
  return declared;
}

// Elan-1 procedure-head: two definitions of a name differ in the number or the types of their parameters.
// Elan-1 operator-head: an operator has one or two.
void give_types_to_routines(Checker& c, Declared const& declared) {
  for (auto const& [routine, text] : declared.routines) {
    routine->type = type_of(c, text->head);
    if (text->head.is_operator && routine->type->parts.size() > 2)
      c.judgement.illegal(operand_count, routine->span,
                          fmt::format("an operator has one or two parameters, but '{}' has {}", routine->name,
                                      routine->type->parts.size()));
    if (!is_offered(c, *routine)) continue;
    if (checked::Routine const* const other = index_definition(c, text->head.name, *routine))
      c.judgement.illegal(definitions_clash, routine->span,
                          fmt::format("'{}' is defined twice with parameters of the same types", routine->name),
                          {{other->span, "the other definition is here; results and access do not tell them apart"}});
  }
}

void give_types(Checker& c, ast::BottomUpPart const& part, Declared const& declared) {
  check_realizations(c, declared.abstract_types);
  give_types_to_routines(c, declared);
  for (ast::Declaration const& declaration : part)
    if (auto const* const unit = std::get_if<ast::Unit>(&declaration.form))
      ast::for_each_unit(*unit, [&](ast::Unit const& within) { give_types_within(c, within); });
}

// With its parameters, which tell the definitions of a generic name apart.
std::string heading(checked::Routine const& routine, ast::RoutineHead const& head) {
  return (head.is_operator ? "OP " : "PROC ") + routine.name +
         (routine.type->parts.empty() ? "" : " " + spelled_parameters(routine.type));
}

bool can_be_exported(Meaning const& meaning) {
  return !meaning.refinement && (meaning.object == nullptr || meaning.object->access == Access::constant);
}

// Elan-1 packet: later packets see only what it exports, which is no variable and no refinement.
void export_from(Checker& c, ast::Packet const& packet) {
  Level const& own = *c.level;
  Level& exported = c.levels.emplace_back(Level{own.outer});
  for (ast::Name const& name : packet.exports) {
    auto const meaning = own.names.find(name.text);
    auto const type = own.type_names.find(name.text);
    if (type != own.type_names.end()) exported.type_names.insert(*type);
    if (meaning != own.names.end()) {
      exported.names.insert(*meaning);
      if (can_be_exported(meaning->second)) continue;
      c.judgement.illegal(cannot_export, name.span,
                          fmt::format("'{}' is a {}, which stays private to its packet", name.spelling,
                                      meaning->second.refinement ? "refinement" : "variable"));
      exported.names.erase(name.text);
    } else if (type == own.type_names.end() && name.text == "ALL") {
      exported.type_names.insert(own.type_names.begin(), own.type_names.end());
      for (auto const& each : own.names)
        if (can_be_exported(each.second)) exported.names.insert(each);
    } else if (type == own.type_names.end()) {
      c.judgement.illegal(cannot_export, name.span, fmt::format("the packet does not declare '{}'", name.spelling));
    }
  }
  c.level = &exported;
}

}  // namespace

void declare_library(Checker& c, ast::BottomUpPart const& library) {
  c.level = &c.levels.emplace_back();
  give_types(c, library, declare_part(c, library));
}

// Elan-1 main-packet: executing it is executing its bottom-up-part and then its root.
void check_packet(Checker& c, ast::Packet const& packet) {
  ++c.packet;
  c.level = &c.levels.emplace_back(Level{c.level});
  // Elan-1 root: one that is a paragraph is named `program`.
  std::string const root_name = packet.name ? "PACKET " + packet.name.spelling : "program";
  ast::Name const& root =
      c.given_names.emplace_back(ast::Name{root_name, root_name, packet.body.refinements.front().span});
  Declared const declared = declare_part(c, packet.bottom_up_part);
  declare_body(c, packet.body, &root);
  give_types(c, packet.bottom_up_part, declared);
  give_types_in_body(c);
  for (auto const& [routine, text] : declared.routines) c.graph.add(routine, heading(*routine, text->head));

  // Only the objects that an extension allows there have anything to execute, and they cannot see the refinements.
  checked::Paragraph executed;
  Level* const level = c.level;
  c.level = &c.levels.emplace_back(Level{level});
  for (ast::Declaration const& declaration : packet.bottom_up_part)
    if (auto const* const unit = std::get_if<ast::Unit>(&declaration.form)) executed.units.push_back(check(c, *unit));
  c.level = level;
  executed.units.push_back(check_body(c));
  c.program.packets.push_back(c.make(packet.span, c.action, std::move(executed)));
  for (auto const& [routine, text] : declared.routines) check_routine(c, *text, *routine);

  if (packet.tail && packet.tail.text != packet.name.text)
    c.judgement.illegal(packet_tail_name, packet.tail.span,
                        fmt::format("'{}' is closed with the name '{}'", packet.name.spelling, packet.tail.spelling));
  export_from(c, packet);
}

}  // namespace elab::elan
