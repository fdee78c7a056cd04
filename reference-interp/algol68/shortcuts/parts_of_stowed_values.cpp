// Saves the lists of yields, bounds and fields by which the paragraphs take stowed values apart.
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

// The descriptor of the row that is in a cell, or that the name there refers to; or null. That of an undefined row is
// flat, so no subscript is within it.
[[gnu::always_inline]] inline Descriptor const* row_at_hand(Value held) {
  if (held.is(Kind::name)) held = cell_of(held);
  return held.kind() >= Kind::row ? descriptor_of(held) : nullptr;
}

// The element itself, or a field that is selected from it at once. It has no fields if it is wanted as `referred`.
struct Portion {
  std::uint32_t offset;
  machine::Fields fields;
};

template <Wanted wanted, std::size_t... i>
Part subscripting(checked::Slice const& slice, Portion portion, Environ* e, Shortcuts& m,
                  std::index_sequence<i...> /*dimensions*/) {
  Part const primary = closure_of(slice.primary, e, m);
  std::array const subscripts{closure_of(slice.trimscripts[i].lower, e, m)...};
  auto const closure = [&slice, primary, subscripts, portion](Environ* e, Shortcuts& m) {
    Value const v = wanted == Wanted::element ? primary(e, m) : primary.name(e, m);
    auto const subscript = [&](std::size_t place) __attribute__((always_inline)) {
      Value const yield = subscripts[place](e, m);
      if (!yield.is_defined()) [[unlikely]]
        undefined_value(slice.trimscripts[place].lower->span, "a subscript");
      return yield.integer();
    };
    std::array const index{subscript(i)...};
    Descriptor const* const row = row_at_hand(v);
    if (row == nullptr || !(row->dimensions()[i].holds(index[i]) && ...)) [[unlikely]]
      return subscripted_by_paragraph(slice, v, index, m);  // which is undefined
    auto const cell =
        static_cast<std::uint32_t>(((row->first + portion.offset) + ... + row->dimensions()[i].offset_of(index[i])));
    if (wanted == Wanted::element) return part_at(m.heap(), row->elements(), cell, portion.fields);
    return wanted == Wanted::subname ? Value::name(row->link, cell) : row->link->cells()[cell];
  };
  Part const general = m.part(closure, (primary.is_quiet && ... && subscripts[i].is_quiet));
  if (primary.way == Part::Way::computed || ((subscripts[i].way != Part::Way::cell) || ...) ||
      (wanted == Wanted::element && portion.fields != 0))
    return general;
  // All is at hand, so this closure calls nothing, unless it hands the whole slice to the other.
  return m.part(
      [primary = primary.place, subscripts = std::array{subscripts[i].place...}, offset = portion.offset,
       &general = *general.node](Environ* e, Shortcuts& m) {
        Descriptor const* const row = row_at_hand(primary.cell(e));
        std::array const index{subscripts[i].cell(e)...};
        if (row == nullptr || !((index[i].is(Kind::integer) && row->dimensions()[i].holds(index[i].integer())) && ...))
            [[unlikely]]
          return general(e, m);
        auto const cell = static_cast<std::uint32_t>(
            ((row->first + offset) + ... + row->dimensions()[i].offset_of(index[i].integer())));
        Block* elements = row->link;
        if (wanted == Wanted::element && elements->role >= Block::Role::loan) {
          if (elements->role != Block::Role::loan) return general(e, m);
          elements = elements->link;
        }
        return wanted == Wanted::subname ? Value::name(elements, cell) : elements->cells()[cell];
      },
      true);
}

template <Wanted wanted>
Part subscripting(checked::Slice const& slice, Portion portion, Environ* e, Shortcuts& m) {
  if (slice.trimscripts.size() == 1) return subscripting<wanted>(slice, portion, e, m, std::make_index_sequence<1>());
  if (slice.trimscripts.size() == 2) return subscripting<wanted>(slice, portion, e, m, std::make_index_sequence<2>());
  return subscripting<wanted>(slice, portion, e, m, std::make_index_sequence<3>());
}

bool has_few_subscripts(checked::Slice const& slice) {
  return slice.trimscripts.size() <= 3 && std::ranges::all_of(slice.trimscripts, &checked::Trimscript::is_subscript);
}

Part subscripting(checked::Slice const& slice, Portion portion, bool is_dereferenced, Environ* e, Shortcuts& m) {
  if (!slice.primary->mode->is(Head::Kind::reference)) return subscripting<Wanted::element>(slice, portion, e, m);
  return is_dereferenced ? subscripting<Wanted::referred>(slice, portion, e, m)
                         : subscripting<Wanted::subname>(slice, portion, e, m);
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

Part field_of_value(Part const& secondary, Portion field, Shortcuts& m) {
  Part const general = m.part(
      [secondary, field](Environ* e, Shortcuts& m) {
        Value const v = secondary(e, m);
        return v.is_defined() ? part_at(m.heap(), v.block(), field.offset, field.fields) : Value::undefined();
      },
      secondary.is_quiet);
  if (secondary.way != Part::Way::cell || field.fields != 0) return general;
  return m.part(
      [secondary = secondary.place, field, &general = *general.node](Environ* e, Shortcuts& m) {
        Value const v = secondary.cell(e);
        return v.is(Kind::structure) ? v.block()->cells()[field.offset] : general(e, m);
      },
      true);
}

Part then_dereferenced(Part const& subname, Shortcuts& m) {
  return m.part([subname](Environ* e, Shortcuts& m) { return cell_of(subname(e, m)); });
}

}  // namespace

Part slice(checked::Slice const& slice, bool is_dereferenced, Environ* e, Shortcuts& m) {
  auto const& trimscripts = slice.trimscripts;
  bool const is_name = slice.primary->mode->is(Head::Kind::reference);
  if (has_few_subscripts(slice)) return subscripting(slice, {0, slice.mode->fields}, is_dereferenced, e, m);
  if (trimscripts.size() == 1 && trimscripts.front().is_trimmer && trimscripts.front().at == nullptr)
    return is_name ? substring<true>(slice, e, m) : substring<false>(slice, e, m);
  Part const part = trimscripts.size() <= most_dimensions ? trimming(slice, e, m) : by_paragraph(slice, m);
  return is_dereferenced ? then_dereferenced(part, m) : part;
}

Part selection(checked::Selection const& selection, bool is_dereferenced, Environ* e, Shortcuts& m) {
  Field const field = fields_of(selection.structure)[selection.field];
  Mode const* const mode = selection.secondary->mode;
  bool const is_name = mode->is(Head::Kind::reference);
  if (selection.secondary->form == checked::Form::slice &&
      has_few_subscripts(selection.secondary->as<checked::Slice>()) &&
      (is_name ? mode->tail() : mode)->is(Head::Kind::structure) &&
      selection.secondary->as<checked::Slice>().primary->mode->is(Head::Kind::reference) == is_name)
    return subscripting(selection.secondary->as<checked::Slice>(), {field.offset, field.mode->fields}, is_dereferenced,
                        e, m);
  Part const secondary = closure_of(selection.secondary, e, m);
  if ((is_name ? mode->tail() : mode)->is(Head::Kind::rows))
    return m.part(
        [&selection, secondary](Environ* e, Shortcuts& m) { return selected_by(selection, secondary(e, m), m); });
  if (!is_name) return field_of_value(secondary, {field.offset, field.mode->fields}, m);
  Part const general = m.part(
      [&selection, secondary, offset = field.offset, is_dereferenced](Environ* e, Shortcuts& m) {
        Value const v = secondary(e, m);
        if (!v.is(Kind::name)) [[unlikely]]
          return selected_by(selection, v, m);
        return is_dereferenced ? cell_of(subname(v, offset)) : subname(v, offset);
      },
      secondary.is_quiet);
  if (secondary.way != Part::Way::cell) return general;
  return m.part(
      [secondary = secondary.place, offset = field.offset, is_dereferenced, &general = *general.node](Environ* e,
                                                                                                      Shortcuts& m) {
        Value const v = secondary.cell(e);
        if (!v.is(Kind::name)) [[unlikely]]
          return general(e, m);
        return is_dereferenced ? cell_of(subname(v, offset)) : subname(v, offset);
      },
      true);
}

// RR 10.2.3.1.b, c. The row is united to ROWS, which the operator does not need.
Part bound_enquiry(checked::Call const& formula, StandardFormula const& fully, Environ* e, Shortcuts& m) {
  bool const is_dyadic = formula.parameters.size() == 2;
  Part const n = is_dyadic ? closure_of(formula.parameters[0], e, m) : constant(Value::of_integer(1), m);
  checked::Unit const* unit = formula.parameters.back();
  if (unit->form == checked::Form::uniting) unit = unit->as<checked::Coercion>().unit;
  checked::Coercion const* const dereferencing = dereferenced_for_bounds(formula);
  Part const row = dereferencing != nullptr ? own_row(*dereferencing, e, m) : closure_of(unit, e, m);
  auto const bound = fully.operation() == Operation::lwb ? &Dimension::lower : &Dimension::upper;
  auto const bound_of = [bound](Value n, Descriptor const* row) {
    if (row == nullptr || row->role == Block::Role::undefined_descriptor || !n.is(Kind::integer) || n.integer() < 1 ||
        n.integer() > row->rank)
      return Value::undefined();
    return Value::of_integer(row->dimensions()[static_cast<std::size_t>(n.integer() - 1)].*bound);
  };
  Part const general = m.part(
      [fully, is_dyadic, n, row, bound_of](Environ* e, Shortcuts& m) {
        Value const a = n(e, m);
        Value const b = row(e, m);
        Value const result = bound_of(a, row_at_hand(b));
        return result.is_defined() ? result : fully(is_dyadic ? a : b, b, e, m);
      },
      n.is_quiet && row.is_quiet);
  if (dereferencing != nullptr) unit = dereferencing->unit;
  if (n.way != Part::Way::cell || unit->form != checked::Form::identifier) return general;
  return m.part(
      [n = n.place, row = closure_of(unit, e, m).place, bound_of, &general = *general.node](Environ* e, Shortcuts& m) {
        Value const result = bound_of(n.cell(e), row_at_hand(row.cell(e)));
        return result.is_defined() ? result : general(e, m);
      },
      true);
}

}  // namespace elab::algol68::shortcuts
