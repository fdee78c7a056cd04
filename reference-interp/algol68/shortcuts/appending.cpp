// Saves copying a string at each `+:=`. The string's block is given room to spare, and the new characters go there.
//
// But the assignment endows the name with new subnames (RR 5.2.1.2.b, case C), and a program that still holds an old
// one could tell. So a block grows in place only while it is marked as having given out no subname since it was made.
#include "reference-interp/algol68/shortcuts/appending.hpp"

#include "reference-interp/algol68/names.hpp"
#include "reference-interp/algol68/shortcuts/closures.hpp"

namespace elab::algol68::shortcuts {
namespace {

// The mark is a bit of the block's `rank`, beside those of the watchers.
constexpr std::uint16_t has_given_out_nothing = 2 * Block::trace;

}  // namespace

bool appends(checked::Standard const& standard) {
  return standard.words == "plusab operator" && standard.mode->parts[0]->tail()->is(Head::Kind::rows);
}

bool appended(Value n, Value more, Elaboration& m) {
  if (!n.is(Kind::name) || !more.is_defined() || !is_flexible(n) || refers_to_undefined_row(n)) return false;
  Descriptor const& string = descriptor_in(n);
  std::size_t const count = more.is(Kind::row) ? descriptor_of(more)->count() : 1;
  if (string.dimensions()[0].extent() + count > static_cast<std::size_t>(m.max_int())) return false;

  Value* next = extend(m.heap(), n, count, (string.link->rank & has_given_out_nothing) == 0);
  string.link->rank |= has_given_out_nothing;
  if (more.is(Kind::row)) {
    Value const* const characters = descriptor_of(more)->elements()->cells();
    for_each_element(*descriptor_of(more), [&](std::uint32_t cell) { *next++ = characters[cell]; });
  } else {
    *next = more;
  }
  return true;
}

// Only slices, rowings and the pseudo-operators get at the subnames of a flexible name.
bool may_give_out_subnames(checked::Unit const& unit) {
  using checked::Form;
  if (unit.form != Form::slice && unit.form != Form::rowing && unit.form != Form::formula) return false;
  if (!unit.mode->is(Head::Kind::reference) || unit.mode->tail()->flexible) return false;
  Mode const* const referred = unit.mode->tail();
  return (referred->is(Head::Kind::rows) ? referred->tail() : referred)->is(Head::Kind::character);
}

void give_out(Value n) {
  if (!n.is(Kind::name)) return;
  Block* const subnames = is_fixed(n) ? descriptor_in(n).link : n.block();
  subnames->rank &= static_cast<std::uint16_t>(~has_given_out_nothing);
}

Part appending(checked::Call const& formula, StandardFormula const& fully, Environ* e, Shortcuts& m) {
  Part const left = closure_of(formula.parameters[0], e, m);
  return m.part([fully, left, right = closure_of(formula.parameters[1], e, m)](Environ* e, Shortcuts& m) {
    Value const n = left.name(e, m);
    Value const more = right(e, m);
    return appended(n, more, m) ? n : fully(n, more, e, m);
  });
}

Part giving_out_subnames(checked::Unit const& unit, Part const& part, Shortcuts& m) {
  if (!may_give_out_subnames(unit)) return part;
  return m.part(
      [part](Environ* e, Shortcuts& m) {
        Value const n = part(e, m);
        give_out(n);
        return n;
      },
      part.is_quiet);
}

}  // namespace elab::algol68::shortcuts
