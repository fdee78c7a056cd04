// Saves copying a string at each `+:=`. The string's block is given room to spare, and the new characters go there.
//
// But the assignment endows the name with new subnames (RR 5.2.1.2.b, case C), and a program that still holds an old
// one could tell. So a block grows in place only while it is marked as having given out no subname since it was made.
#include "reference-interp/algol68/names.hpp"
#include "reference-interp/algol68/shortcuts/closures.hpp"

namespace elab::algol68::shortcuts {
namespace {

// The mark is in the block's `rank`, which otherwise only a chooser or an observer uses.
constexpr std::uint16_t has_given_out_nothing = 1;

bool is_character(Mode const* mode) { return mode->is(Head::Kind::character); }

}  // namespace

std::optional<Part> appending(checked::Call const& formula, std::span<Part const> operands, Shortcuts& m) {
  checked::Standard const& standard = *formula.routine->as<checked::StandardIndicator>().standard;
  if (standard.words != "plusab operator" || !standard.mode->parts[0]->tail()->is(Head::Kind::rows))
    return std::nullopt;
  return m.part([&formula, left = operands[0], right = operands[1]](Environ* e, Shortcuts& m) {
    Value const n = left.name(e, m);
    Value const more = right(e, m);
    if (!n.is(Kind::name) || !more.is_defined() || !is_flexible(n) || refers_to_undefined_row(n))
      return operate_fully(formula, n, more, e, m);
    Descriptor const& string = descriptor_in(n);
    std::size_t const count = more.is(Kind::row) ? descriptor_of(more)->count() : 1;
    if (string.dimensions()[0].extent() + count > static_cast<std::size_t>(m.max_int()))
      return operate_fully(formula, n, more, e, m);

    Value* next = extend(m.heap(), n, count, string.link->rank != has_given_out_nothing);
    string.link->rank = has_given_out_nothing;
    if (more.is(Kind::row)) {
      Value const* const characters = descriptor_of(more)->elements()->cells();
      for_each_element(*descriptor_of(more), [&](std::uint32_t cell) { *next++ = characters[cell]; });
    } else {
      *next = more;
    }
    return n;
  });
}

// Only slices, rowings and the pseudo-operators get at the subnames of a flexible name.
Part giving_out_subnames(checked::Unit const& unit, Part const& part, Shortcuts& m) {
  if (!unit.mode->is(Head::Kind::reference)) return part;
  Mode const* const referred = unit.mode->tail();
  bool const is_row = referred->is(Head::Kind::rows);
  if (referred->flexible || !is_character(is_row ? referred->tail() : referred)) return part;
  return m.part(
      [part, is_row](Environ* e, Shortcuts& m) {
        Value const n = part(e, m);
        if (n.is(Kind::name)) (is_row ? descriptor_in(n).link : n.block())->rank = 0;
        return n;
      },
      part.is_quiet);
}

}  // namespace elab::algol68::shortcuts
