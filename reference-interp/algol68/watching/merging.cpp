// Tells the machine of the inseparable actions that a chooser needs, beyond dereferencing and assignment.
#include <algorithm>
#include <string_view>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/names.hpp"
#include "reference-interp/algol68/prelude/operation.hpp"
#include "reference-interp/algol68/transput/bindings.hpp"
#include "reference-interp/algol68/watching/watching.hpp"

namespace elab::algol68 {
namespace {

using checked::Form;
using machine::Action;
using UseOfFiles = Merged::UseOfFiles;

// RR 10.3.1.3.b to i, 10.3.1.5.a to c
constexpr std::string_view enquiries[] = {"get possible", "put possible", "bin possible",   "compressible",
                                          "set possible", "chan",         "reset possible", "reidf possible",
                                          "char number",  "line number",  "page number"};

// Of the routines of RR 10.3, the conversions and their like use no file.
UseOfFiles use_of_files(checked::Standard const& standard) {
  if (transput_binding_of(standard.words) == nullptr) return UseOfFiles::none;
  if (std::ranges::count(enquiries, standard.words) != 0) return UseOfFiles::enquiry;
  Mode const& mode = *standard.mode;
  bool const has_file = std::ranges::any_of(mode.parts, [](Mode const* part) {
    return part->is(Head::Kind::reference) && part->tail()->is(Head::Kind::structure);
  });
  return has_file || mode.parameter_count() == 0 || mode.tail()->is(Head::Kind::void_) ? UseOfFiles::transput
                                                                                       : UseOfFiles::none;
}

// A transput routine is taken to assign to each file that it is given, and to each name in a data list.
void use_names_in(Value value, Mode const* mode, Calling const& c) {
  if (!value.is_defined()) return;
  if (mode->is_united()) mode = c.m.mode_of(value);
  if (value.is(Kind::name) && mode->is(Head::Kind::reference)) {
    c.m.before(Action::Kind::assignment, value, mode->tail()->fields, c.at);
  } else if (value.is(Kind::row) && mode->is(Head::Kind::rows) && mode->tail()->is_united()) {
    Descriptor const& items = *descriptor_of(value);
    for_each_element(items,
                     [&](std::uint32_t cell) { use_names_in(items.elements()->cells()[cell], mode->tail(), c); });
  }
}

}  // namespace

// Only among joined declarations (RR 4.1.2) or operation-definitions (4.5.2.a) is an ascription collateral with
// anything.
Merged::Merged(checked::Program const& program, machine::Setting const& setting) : Elaboration(program, setting) {
  auto const contest = [&](checked::Unit const* declaration) {
    for (checked::Definition const& definition : declaration->as<checked::CommonDeclaration>().definitions)
      contested_.insert(definition.property);
  };
  for (auto const& unit : program.units) {
    if (unit->form == Form::declaration) std::ranges::for_each(unit->as<checked::CollateralClause>().units, contest);
    if (unit->form == Form::operation_declaration && unit->as<checked::CommonDeclaration>().definitions.size() > 1)
      contest(unit.get());
    if (unit->form == Form::formula)
      if (checked::Coercion const* const row = dereferenced_for_bounds(unit->as<checked::Call>()))
        dereferenced_for_bounds_.insert(row);
  }
}

Value Merged::elaborate_scene(checked::Unit const& unit, Environ* e) {
  if (unit.form == Form::dereferencing && unit.mode->is(Head::Kind::rows) && dereferenced_for_bounds_.contains(&unit))
    return yield_for_bounds(unit.as<checked::Coercion>(), e);
  if (unit.form == Form::identifier) {
    checked::Property const& property = *unit.as<checked::Identifier>().property;
    if (contested_.contains(&property))
      before(Action::Kind::access, Value::name(environ_for(property.range, e), property.place), 0, unit.span);
  }
  return by_paragraph(unit, e);
}

// No assignment to an element conflicts with this, for the elements of its yield are never looked at.
Value Merged::yield_for_bounds(checked::Coercion const& dereferencing, Environ* e) {
  Value const name = yield_of(dereferencing.unit, e, *this);
  if (!name.is(Kind::name)) return dereference(*this, name, dereferencing.mode, dereferencing.span);
  before(Action::Kind::selection, name, 0, dereferencing.span);
  return refers_to_undefined_row(name) ? Value::undefined() : row_of(copy_descriptor(heap(), descriptor_in(name)));
}

void Merged::before_ascription(checked::Property const& property, Environ* e) {
  if (contested_.contains(&property))
    before(Action::Kind::ascription, Value::name(e, property.place), 0, property.span);
}

// The calling of a transput routine is one inseparable action.
Value Merged::elaborate_pseudo_comment(Native native, Calling const& c) {
  if (c.standard.number >= uses_of_files_.size()) uses_of_files_.resize(c.standard.number + 1);
  if (!uses_of_files_[c.standard.number]) uses_of_files_[c.standard.number] = use_of_files(c.standard);
  UseOfFiles const use = *uses_of_files_[c.standard.number];
  if (use == UseOfFiles::enquiry && c[0].is(Kind::name))
    before(Action::Kind::transput, c[0], c.standard.mode->parts[0]->tail()->fields, c.at);
  if (use != UseOfFiles::transput) return by_pseudo_comment(native, c);
  return as_transput(c.at, [&] {
    for (std::size_t i = 0; i < c.standard.mode->parameter_count(); ++i)
      use_names_in(c[i], c.standard.mode->parts[i], c);
    return native(c);
  });
}

}  // namespace elab::algol68
