// How a Picture writes a value.
#include <fmt/core.h>

#include <algorithm>

#include "reference-interp/trace/picture.hpp"
#include "support/text/code_points.hpp"
#include "support/text/quotation.hpp"

namespace elab::trace {
namespace {

using machine::Value;

// Once a value's text is this long, further fields and elements are left out.
constexpr std::size_t room = 72;

std::string text_of_real(double real) {
  std::string const text = fmt::format("{}", real);
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

std::string text_of_character(Value character) {
  return character.code_point() > 0xFF ? utf8_of(character.code_point())
                                       : std::string{static_cast<char>(character.character())};
}

std::string quoted(std::string_view text) {
  return quotation(text.substr(0, room)) + (text.size() > room ? "..." : "");
}

// As much as there is room for, and one more, if it is all characters.
std::optional<std::string> characters_of(machine::Descriptor const& row) {
  if (row.rank != 1 || row.fields != 0 || row.is_flat() || row.dimensions()[0].lower != 1) return std::nullopt;
  std::string text;
  for (std::size_t n = 0; n < std::min(row.count(), room + 1); ++n) {
    Value const element = row.elements()->cells()[row.cell_of_element(n)];
    if (!element.is(machine::Kind::character)) return std::nullopt;
    text += text_of_character(element);
  }
  return text;
}

// Shows `count` parts in brackets.
template <class Show>
void show_list(std::size_t count, Shown& shown, Show show_part) {
  shown.text += "(";
  for (std::size_t i = 0; i < count; ++i) {
    if (i != 0) shown.text += ", ";
    if (shown.text.size() > room) {
      shown.text += "...";
      break;
    }
    show_part(i);
  }
  shown.text += ")";
}

}  // namespace

void Picture::show(Value value, Shown& shown) {
  std::string& text = shown.text;
  switch (value.kind()) {
    case machine::Kind::vacant: text += "nothing yet"; break;
    case machine::Kind::undefined: text += "undefined"; break;
    case machine::Kind::empty: text += "EMPTY"; break;
    case machine::Kind::boolean: text += value.boolean() ? "TRUE" : "FALSE"; break;
    case machine::Kind::character: text += quoted(text_of_character(value)); break;
    case machine::Kind::integer: text += fmt::format("{}", value.integer()); break;
    case machine::Kind::real: text += text_of_real(value.real()); break;
    case machine::Kind::bits: text += fmt::format("16r{:x}", value.bits()); break;
    case machine::Kind::nil: text += "NIL"; break;
    case machine::Kind::jumped: text += "a jump"; break;
    case machine::Kind::boxed:
      text += wording_.text_of_boxed != nullptr ? wording_.text_of_boxed(value) : "a value";
      break;
    case machine::Kind::name: show_name(value, shape_of(mode_within(value.mode())).fields, shown); break;
    case machine::Kind::routine: show_scene("routine", value, shown); break;
    case machine::Kind::structure: show_structure(value, shown); break;
    case machine::Kind::row:
    case machine::Kind::fixed_row:
    case machine::Kind::flexible_row: show_row(*descriptor_of(value), value.mode(), shown); break;
  }
}

void Picture::show_cells(Value const* cells, machine::Fields fields, std::uint32_t mode, Shown& shown) {
  if (fields == 0 || cells->is(machine::Kind::vacant)) return show(of_mode(*cells, mode), shown);
  machine::Wording::Shape const& shape = shape_of(mode);
  if (shape.fields != fields) return show_list(fields, shown, [&](std::size_t i) { show(cells[i], shown); });
  show_list(shape.parts.size(), shown, [&](std::size_t i) {
    machine::Fields const within = shape_of(shape.parts[i]).fields;
    shown.text += selector_of(mode, i) + " ";
    show_cells(cells, within, shape.parts[i], shown);
    cells += machine::width_of(within);
  });
}

void Picture::show_variable(machine::Block const& block, std::uint32_t mode, Shown& shown) {
  std::size_t const count = block.size / wording_.cells_of_variable;
  if (count == 1 || shape_of(mode).fields == count)
    return show_cells(block.cells(), shape_of(mode).fields, mode, shown);
  show_list(count, shown, [&](std::size_t i) { show(block.cells()[i * wording_.cells_of_variable], shown); });
}

void Picture::show_structure(Value structure, Shown& shown) {
  Value const* const cells = structure.block()->cells();
  if (!wording_.components_of) return show_cells(cells, structure.block()->size, structure.mode(), shown);
  auto const components = wording_.components_of(structure, room);
  show_list(components.size(), shown, [&](std::size_t i) {
    shown.text += components[i].selector + " ";
    show(cells[components[i].cell], shown);
  });
}

void Picture::show_row(machine::Descriptor const& row, std::uint32_t mode, Shown& shown) {
  if (row.role == machine::Block::Role::undefined_descriptor) return show(Value::undefined(), shown);
  if (std::optional<std::string> const characters = characters_of(row)) {
    shown.text += quoted(*characters);
    return;
  }
  if (is_row_of_fields(mode))
    return show_list(row.count(), shown, [&](std::size_t n) {
      shown.text += selector_of(mode, n) + " ";
      show(of_mode(row.elements()->cells()[n], shape_of(mode).parts[n]), shown);
    });
  shown.text += bounds_as_text(row) + " ";
  show_list(row.count(), shown, [&](std::size_t n) {
    show_cells(row.elements()->cells() + row.cell_of_element(n), row.fields, mode_within(mode), shown);
  });
}

// Gives the mode of what the name refers to, which has so many fields.
std::uint32_t Picture::show_name(Value name, machine::Fields fields, Shown& shown) {
  machine::Block* const block = name.block();
  // A name that was generated from another (RR 2.1.3.4.j, l) has elements that are known already.
  if (known(block) == nullptr && block->size == 1 && block->cells()[0].is(machine::Kind::fixed_row)) {
    machine::Descriptor const& row = *descriptor_of(block->cells()[0]);
    if (known(row.link) != nullptr) {
      auto const [target, path, mode] = place_of(row.link, row.first, row.fields);
      shown.text += fmt::format("name of {} from {}", bounds_as_text(row), path);
      shown.targets.push_back(target);
      return mode_within(name.mode());
    }
  }
  // A generated name is first seen as a whole.
  if (known(block) == nullptr && name.index() == 0) known_or_new(block).mode = mode_within(name.mode());
  auto const [target, path, mode] = place_of(block, name.index(), fields);
  if (known(block)->path.empty()) claim_parts_in(block);
  shown.text += "name " + path;
  shown.targets.push_back(target);
  return mode;
}

void Picture::show_scene(std::string_view sort, Value scene, Shown& shown) {
  std::string const in = id_of(scene.block());
  shown.text += sort;
  if (in.empty()) return;
  shown.text += " in " + in;
  shown.targets.push_back({in, std::nullopt, scene.block()->scope});
  met_.push_back(scene.block());
}

}  // namespace elab::trace
