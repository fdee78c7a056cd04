// Judges formal holes, which stand for variables and functions of C.
#include <fmt/core.h>

#include <cstddef>
#include <set>

#include "semantics/algol68/checked_modules.hpp"
#include "semantics/algol68/modules.hpp"

namespace elab::algol68 {
namespace {

using Kind = Head::Kind;

constexpr Rule formal_hole{"a68.formal-hole", "5.1"};

// Whether C has such values. A string can only be a parameter. `met` has the modes that are already being looked at.
bool is_of_c(Mode const* mode, std::set<Mode const*>& met) {
  if (!met.insert(mode).second) return true;
  if (mode->is(Kind::rows) || mode->is_united() || mode->is(Kind::format) || mode->is(Kind::bytes)) return false;
  for (std::size_t i = 0; i < mode->parts.size(); ++i) {
    bool const is_parameter = mode->is(Kind::procedure) && i < mode->parameter_count();
    if (is_parameter && is_row_of_characters(without_reference(mode->parts[i]))) continue;
    if (!is_of_c(mode->parts[i], met)) return false;
  }
  return true;
}

}  // namespace

// Like a skip, it takes the mode that its strong position asks for.
checked::Unit* check(Checker& c, ast::FormalHole const& hole, Span span) {
  if (!hole.language.text.empty() && hole.language.text != "C")
    c.judgement.illegal(formal_hole, hole.language.span,
                        fmt::format("the only language of a hole is C, not {}", hole.language.text));
  auto* const made = c.make<checked::FormalHole>(checked::Form::formal_hole, span);
  made->name = hole.name;
  return made;
}

void check_modes_of_holes(Checker& c) {
  if (!c.judgement.profile().has("formal-holes")) return;
  for (auto const& unit : c.program.units) {
    if (unit->form != checked::Form::formal_hole || unit->mode == nullptr) continue;
    if (std::set<Mode const*> met; !is_of_c(unit->mode, met))
      c.judgement.illegal(formal_hole, unit->span,
                          fmt::format("a hole cannot have the mode {}, which C has no values of", as_text(unit->mode)));
  }
}

}  // namespace elab::algol68
