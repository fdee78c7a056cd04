// Saves the lists of yields, bounds and fields by which the paragraphs take stowed values apart and put them together.
// Where a field lies is known beforehand, and where an element lies is a sum over its subscripts.
#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "reference-interp/algol68/names.hpp"
#include "reference-interp/algol68/shortcuts/closures.hpp"

namespace elab::algol68::shortcuts {
namespace {

enum class Wanted : std::uint8_t { element, subname, referred };

// Null unless the paragraph would find a descriptor.
template <bool is_name>
[[gnu::always_inline]] inline Descriptor const* descriptor_for(Value v) {
  if (!is_name) return v.is(Kind::row) ? descriptor_of(v) : nullptr;
  return v.is(Kind::name) && !refers_to_undefined_row(v) ? &descriptor_in(v) : nullptr;
}

[[gnu::always_inline]] inline std::int64_t integer_in(Value v, checked::Unit const* unit, std::string_view use) {
  if (!v.is_defined()) [[unlikely]]
    undefined_value(unit->span, use);
  return v.integer();
}

template <std::size_t rank>
[[gnu::cold, gnu::noinline]] Value subscripted_by_paragraph(checked::Slice const& slice, Value v,
                                                            std::array<std::int64_t, rank> index, Shortcuts& m) {
  std::array<TrimscriptYield, rank> indexer;
  for (std::size_t i = 0; i < rank; ++i) indexer[i] = {true, index[i]};
  return sliced_by(slice, v, indexer, m);
}

template <Wanted wanted, std::size_t... i>
Part subscripting(checked::Slice const& slice, Environ* e, Shortcuts& m, std::index_sequence<i...> /*dimensions*/) {
  Part const primary = closure_of(slice.primary, e, m);
  std::array const subscripts{closure_of(slice.trimscripts[i].lower, e, m)...};
  auto const closure = [&slice, primary, subscripts](Environ* e, Shortcuts& m) {
    Value const v = wanted == Wanted::element ? primary(e, m) : primary.name(e, m);
    auto const subscript = [&](std::size_t place) __attribute__((always_inline)) {
      Value const yield = subscripts[place](e, m);
      if (!yield.is_defined()) [[unlikely]]
        undefined_value(slice.trimscripts[place].lower->span, "a subscript");
      return yield.integer();
    };
    std::array const index{subscript(i)...};
    Descriptor const* const row = descriptor_for<wanted != Wanted::element>(v);
    if (row == nullptr || !(row->dimensions()[i].holds(index[i]) && ...)) [[unlikely]]
      return subscripted_by_paragraph(slice, v, index, m);
    auto const cell = static_cast<std::uint32_t>((row->first + ... + row->dimensions()[i].offset_of(index[i])));
    if (wanted == Wanted::element) return part_at(m.heap(), row->elements(), cell, row->fields);
    return wanted == Wanted::subname ? Value::name(row->link, cell) : row->link->cells()[cell];
  };
  return m.part(closure, (primary.is_quiet && ... && subscripts[i].is_quiet));
}

template <Wanted wanted>
Part subscripting(checked::Slice const& slice, Environ* e, Shortcuts& m) {
  if (slice.trimscripts.size() == 1) return subscripting<wanted>(slice, e, m, std::make_index_sequence<1>());
  if (slice.trimscripts.size() == 2) return subscripting<wanted>(slice, e, m, std::make_index_sequence<2>());
  return subscripting<wanted>(slice, e, m, std::make_index_sequence<3>());
}

// The parts of one trimscript. One that is absent has no node.
struct Boundscripts {
  checked::Trimscript const* written;
  Part lower;
  Part upper;
  Part at;
};

// Any other slice, of up to `most_dimensions`. From its yields on, it is the paragraph's.
constexpr std::size_t most_dimensions = 4;
Part trimming(checked::Slice const& slice, Environ* e, Shortcuts& m) {
  Part const primary = closure_of(slice.primary, e, m);
  auto const part_of = [&](checked::Unit const* unit) { return unit != nullptr ? closure_of(unit, e, m) : Part(); };
  std::vector<Boundscripts> indexer;
  for (checked::Trimscript const& trimscript : slice.trimscripts)
    indexer.push_back({&trimscript, part_of(trimscript.lower), part_of(trimscript.upper), part_of(trimscript.at)});
  return m.part([&slice, primary, indexer = std::move(indexer)](Environ* e, Shortcuts& m) {
    Value const v = primary.name(e, m);
    std::array<TrimscriptYield, most_dimensions> yields;
    for (std::size_t i = 0; i < indexer.size(); ++i) {
      auto const& [written, lower, upper, at] = indexer[i];
      yields[i].is_integer = written->is_subscript;
      if (written->is_trimmer) yields[i].revised_l = 1;
      if (lower.node != nullptr)
        yields[i].l = integer_in(lower(e, m), written->lower, written->is_subscript ? "a subscript" : "a bound");
      if (upper.node != nullptr) yields[i].u = integer_in(upper(e, m), written->upper, "a bound");
      if (at.node != nullptr) yields[i].revised_l = integer_in(at(e, m), written->at, "a bound");
    }
    return sliced_by(slice, v, {yields.data(), indexer.size()}, m);
  });
}

// The commonest trim: a trimmer alone, with no revised lower bound.
template <bool is_name>
Part substring(checked::Slice const& slice, Environ* e, Shortcuts& m) {
  checked::Trimscript const& trimmer = slice.trimscripts.front();
  auto const part_of = [&](checked::Unit const* unit) {
    return unit != nullptr ? closure_of(unit, e, m) : constant(Value::empty(), m);
  };
  Part const primary = closure_of(slice.primary, e, m);
  return m.part([&slice, &trimmer, primary, lower = part_of(trimmer.lower), upper = part_of(trimmer.upper)](
                    Environ* e, Shortcuts& m) {
    Value const v = primary.name(e, m);
    TrimscriptYield triplet{.revised_l = 1};
    if (trimmer.lower != nullptr) triplet.l = integer_in(lower(e, m), trimmer.lower, "a bound");
    if (trimmer.upper != nullptr) triplet.u = integer_in(upper(e, m), trimmer.upper, "a bound");
    Descriptor const* const row = descriptor_for<is_name>(v);
    if (row == nullptr) return sliced_by(slice, v, {&triplet, 1}, m);
    Dimension const pair = row->dimensions()[0];
    std::int64_t const l = triplet.l.value_or(pair.lower);
    std::int64_t const u = triplet.u.value_or(pair.upper);
    if (l < pair.lower || u > pair.upper || u < l || u - l >= m.max_int()) return sliced_by(slice, v, {&triplet, 1}, m);
    Descriptor* const part =
        new_descriptor(m.heap(), 1, row->link, row->first + static_cast<std::uint32_t>(pair.offset_of(l)), row->fields);
    part->dimensions()[0] = {1, u - l + 1, pair.stride};
    return is_name ? generated_name(m.heap(), part) : row_of(part);
  });
}

Part then_dereferenced(Part const& subname, Shortcuts& m) {
  return m.part([subname](Environ* e, Shortcuts& m) { return cell_of(subname(e, m)); });
}

}  // namespace

Part slice(checked::Slice const& slice, bool is_dereferenced, Environ* e, Shortcuts& m) {
  auto const& trimscripts = slice.trimscripts;
  bool const is_name = slice.primary->mode->is(Head::Kind::reference);
  if (trimscripts.size() <= 3 && std::ranges::all_of(trimscripts, &checked::Trimscript::is_subscript)) {
    if (!is_name) return subscripting<Wanted::element>(slice, e, m);
    return is_dereferenced ? subscripting<Wanted::referred>(slice, e, m) : subscripting<Wanted::subname>(slice, e, m);
  }
  if (trimscripts.size() == 1 && trimscripts.front().is_trimmer && trimscripts.front().at == nullptr)
    return is_name ? substring<true>(slice, e, m) : substring<false>(slice, e, m);
  Part const part = trimscripts.size() <= most_dimensions ? trimming(slice, e, m) : by_paragraph(slice, m);
  return is_dereferenced ? then_dereferenced(part, m) : part;
}

Part selection(checked::Selection const& selection, bool is_dereferenced, Environ* e, Shortcuts& m) {
  Part const secondary = closure_of(selection.secondary, e, m);
  Field const field = fields_of(selection.structure)[selection.field];
  Mode const* const mode = selection.secondary->mode;
  bool const is_name = mode->is(Head::Kind::reference);
  if ((is_name ? mode->tail() : mode)->is(Head::Kind::rows))
    return m.part(
        [&selection, secondary](Environ* e, Shortcuts& m) { return selected_by(selection, secondary(e, m), m); });
  if (!is_name)
    return m.part(
        [secondary, offset = field.offset, fields = field.mode->fields](Environ* e, Shortcuts& m) {
          Value const v = secondary(e, m);
          return v.is_defined() ? part_at(m.heap(), v.block(), offset, fields) : Value::undefined();
        },
        secondary.is_quiet);
  return m.part(
      [&selection, secondary, offset = field.offset, is_dereferenced](Environ* e, Shortcuts& m) {
        Value const v = secondary(e, m);
        if (!v.is(Kind::name)) [[unlikely]]
          return selected_by(selection, v, m);
        return is_dereferenced ? cell_of(subname(v, offset)) : subname(v, offset);
      },
      secondary.is_quiet);
}

// A structure, or a row of one dimension. Nothing that is yielded in `e` is newer than that or the heap.
Part display(checked::CollateralClause const& clause, Environ* e, Shortcuts& m) {
  Mode const* const mode = clause.mode;
  bool const is_row = mode->is(Head::Kind::rows);
  if (!mode->is_stowed() || (is_row && (mode->rank > 1 || clause.units.empty()))) return by_paragraph(clause, m);
  struct Portrait {
    Part unit;
    machine::Fields fields;
  };
  std::vector<Portrait> portraits;
  for (checked::Unit const* unit : clause.units)
    portraits.push_back({closure_of(unit, e, m), (is_row ? mode->tail() : mode->parts[portraits.size()])->fields});
  return m.part([mode, is_row, portraits = std::move(portraits)](Environ* e, Shortcuts& m) {
    Scope const newest = !mode->has_scope          ? machine::primal_scope
                         : m.setting().keeps_going ? machine::any_scope
                                                   : std::max(e->scope, heap_scope);
    Descriptor* const row = is_row ? new_row(m.heap(), portraits.size(), mode->tail()->fields, newest) : nullptr;
    Block* const block = is_row ? row->link : m.heap().allocate(mode->fields, newest);
    Value* next = block->cells();
    for (Portrait const& portrait : portraits) {
      lay_out(next, portrait.unit(e, m), portrait.fields);
      next += machine::width_of(portrait.fields);
    }
    return is_row ? row_of(row) : Value::of_block(Kind::structure, block);
  });
}

}  // namespace elab::algol68::shortcuts
