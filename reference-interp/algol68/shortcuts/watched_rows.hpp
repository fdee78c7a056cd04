// Saves a run that is watched from copying a row at each dereferencing, and a string at each `+:=`, which would make
// linear programs quadratic. These are its only shortcuts, and it tells the machine of the same actions without them.
#pragma once

#include "reference-interp/algol68/names.hpp"
#include "reference-interp/algol68/requirements.hpp"
#include "reference-interp/algol68/shortcuts/appending.hpp"
#include "reference-interp/machine/chooser.hpp"

namespace elab::algol68::shortcuts {

// `Watched` is Merged or Traced.
template <class Watched>
class SharingRows final : public Watched {
 public:
  using Watched::Watched;

 private:
  // A loan is recalled at once here, for an observer must be able to look into a value without allocating.
  Value by_paragraph(checked::Unit const& unit, Environ* e) override {
    if (unit.form == checked::Form::dereferencing && unit.mode->is_stowed()) {
      Value const n = yield_of(unit.as<checked::Coercion>().unit, e, *this);
      if (!n.is(machine::Kind::name)) return dereference(*this, n, unit.mode, unit.span);
      this->before_dereferencing(n, unit.mode->fields, unit.span);
      return referred_stowed(this->heap(), n, unit.mode->fields, machine::Recall::at_once);
    }
    // A subname that is only dereferenced is not held.
    bool const is_held = &unit != dereferenced_;
    if (unit.form == checked::Form::dereferencing) dereferenced_ = unit.as<checked::Coercion>().unit;
    Value const yield = Watched::by_paragraph(unit, e);
    if (is_held && may_give_out_subnames(unit)) give_out(yield);
    return yield;
  }

  // Only where nothing is collateral with the operator, so that no action can come between the two that it stands for.
  Value by_pseudo_comment(Native native, Calling const& c) override {
    if (this->running().collateral != nullptr || !appends(c.standard) || !appended(c[0], c[1], *this)) return native(c);
    this->before_assigning(c[0], row_of(descriptor_of(cell_of(c[0]))), 0, c.at);
    return c[0];
  }

  checked::Unit const* dereferenced_ = nullptr;
};

}  // namespace elab::algol68::shortcuts
