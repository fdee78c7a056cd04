#include "reference-interp/algol68/watching.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/transput/bindings.hpp"

namespace elab::algol68 {
namespace {

using checked::Form;

// RR 4.1.2. Only where declarations are joined can an ascription be collateral with an access. Gives where each of
// their defining-indicators begins.
std::set<std::uint32_t> joined_definitions(checked::Program const& program) {
  std::set<std::uint32_t> joined;
  for (auto const& unit : program.units) {
    if (unit->form != Form::collateral_clause || !joins_declarations(unit->as<checked::CollateralClause>())) continue;
    for (checked::Unit const* declaration : unit->as<checked::CollateralClause>().units)
      for (checked::Definition const& definition : declaration->form == Form::identity_declaration
                                                       ? declaration->as<checked::IdentityDeclaration>().definitions
                                                       : declaration->as<checked::VariableDeclaration>().definitions)
        joined.insert(definition.span.begin);
  }
  return joined;
}

// A range's accesses are in the order of their cells.
Span defining_indicator_of(checked::Identifier const& identifier) {
  return std::ranges::lower_bound(identifier.reach.range->accesses, identifier.cell, {}, &checked::Access::cell)->span;
}

// RR 10.2.3.1: the dereferencing that gives LWB or UPB its row, if the formula is such.
checked::Unit const* dereferencing_for_bounds(checked::Call const& formula) {
  if (formula.routine->form != Form::standard_indicator) return nullptr;
  checked::Standard const& standard = *formula.routine->as<checked::StandardIndicator>().standard;
  if (standard.words != "lwb operator" && standard.words != "upb operator") return nullptr;
  checked::Unit const* row = formula.parameters.back();
  if (row->form == Form::uniting) row = row->as<checked::Coercion>().unit;
  return row->form == Form::dereferencing && row->mode->is(Head::Kind::rows) ? row : nullptr;
}

enum class UseOfFiles : std::uint8_t { none, enquiry, transput };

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

struct UsesOfFiles : PreludeState {
  explicit UsesOfFiles(Elaboration& /*m*/) {}
  std::vector<std::optional<UseOfFiles>> known;  // by the numbers of the standard indicators
};

// A transput routine is taken to assign to each file that it is given, and to each name in a data list.
void use_names_in(Value value, Mode const* mode, Calling const& c) {
  if (!value.is_defined()) return;
  if (mode->is_united()) mode = c.m.mode_of(value);
  if (value.is(Kind::name) && mode->is(Head::Kind::reference)) {
    c.m.before(machine::Action::Kind::assignment, value, mode->tail()->fields, c.at);
  } else if (value.is(Kind::row) && mode->is(Head::Kind::rows) && mode->tail()->is_united()) {
    Descriptor const& items = *descriptor_of(value);
    for_each_element(items,
                     [&](std::uint32_t cell) { use_names_in(items.elements()->cells()[cell], mode->tail(), c); });
  }
}

}  // namespace

void prepare_for_watching(Elaboration& m) {
  std::set<std::uint32_t> const joined = joined_definitions(m.program());
  for (auto const& unit : m.program().units) {
    if (unit->form == Form::identifier && joined.contains(defining_indicator_of(unit->as<checked::Identifier>()).begin))
      elaborate_by(*unit, yield_of_contested_identifier);
    if (unit->form != Form::formula) continue;
    if (checked::Unit const* const row = dereferencing_for_bounds(unit->as<checked::Call>()))
      elaborate_by(*row, yield_for_bounds);
  }
  if (m.observer() != nullptr) prepare_for_tracing(m);
}

Value watched_calling(Native native, Calling const& c) {
  auto& known = c.m.state<UsesOfFiles>().known;
  if (c.standard.number >= known.size()) known.resize(c.standard.number + 1);
  if (!known[c.standard.number]) known[c.standard.number] = use_of_files(c.standard);
  UseOfFiles const use = *known[c.standard.number];
  if (use == UseOfFiles::enquiry && c[0].is(Kind::name))
    c.m.before(machine::Action::Kind::transput, c[0], c.standard.mode->parts[0]->tail()->fields, c.at);
  if (use != UseOfFiles::transput) return native(c);
  return c.m.as_transput(c.at, [&] {
    for (std::size_t i = 0; i < c.standard.mode->parameter_count(); ++i)
      use_names_in(c[i], c.standard.mode->parts[i], c);
    return native(c);
  });
}

}  // namespace elab::algol68
