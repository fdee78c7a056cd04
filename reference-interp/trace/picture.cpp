// Numbers the boxes of a picture, and finds which part of which variable a name refers to.
#include "reference-interp/trace/picture.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "reference-interp/machine/names.hpp"

namespace elab::trace {
namespace {

using machine::Block;
using machine::Environ;
using Property = machine::Locale::Property;

constexpr std::size_t most_searched = 256;  // cells of a block, or environs
constexpr std::size_t most_environs_off_the_chain = 6;
constexpr std::size_t most_boxes = 32;

// As in "[2, 3]", and what is left over of the cell's number.
std::pair<std::string, std::size_t> index_of(std::vector<machine::Dimension> const& dimensions, std::size_t cell) {
  std::string index;
  for (machine::Dimension const& dimension : dimensions) {
    auto const stride = static_cast<std::size_t>(std::max<std::int64_t>(dimension.stride, 1));
    index +=
        fmt::format("{}{}", index.empty() ? "[" : ", ", dimension.lower + static_cast<std::int64_t>(cell / stride));
    cell %= stride;
  }
  return {index.empty() ? "" : index + "]", cell};
}

bool is_variable(Property const& property) {
  return property.holds == Property::Holds::variable || property.holds == Property::Holds::new_name;
}

}  // namespace

Picture::Known* Picture::known(Block* block) {
  if (block == nullptr) return nullptr;
  if (block->is_first_met_by(Block::trace)) known_.erase(block);
  auto const found = known_.find(block);
  return found != known_.end() ? &found->second : nullptr;
}

Picture::Known& Picture::known_or_new(Block* block) {
  if (Known* const found = known(block)) return *found;
  return known_[block] = {fmt::format("V{}", ++variables_)};
}

void Picture::establish(Environ* established, machine::Locale const& locale) {
  known(established);
  known_[established] = {fmt::format("E{}", ++environs_), &locale};
  not_left_.push_back(established);
}

void Picture::leave(Environ* left) {
  known_.at(left).is_left = true;
  not_left_.erase(std::find(not_left_.rbegin(), not_left_.rend(), left).base() - 1);
}

std::string Picture::id_of(Environ* e) {
  Known const* const found = known(e);
  return found != nullptr ? found->box : "";
}

Property const* Picture::property_at(Environ* e, std::uint32_t cell) {
  Known const* const found = known(e);
  if (found == nullptr || found->locale == nullptr) return nullptr;
  for (Property const& property : found->locale->properties) {
    std::uint32_t const width = property.holds == Property::Holds::variable ? machine::width_of(property.fields) : 1;
    if (property.holds != Property::Holds::scene && cell - property.cell < width) return &property;
  }
  return nullptr;
}

// The parts of a variable can outlast the rest of its box, unless that is an environ which is not left.
void Picture::meet(Block* block, Known const& found) {
  if (found.path.empty()) return met_.push_back(block);
  auto const last = not_left_.rbegin() + static_cast<std::ptrdiff_t>(std::min(not_left_.size(), most_searched));
  auto const owner = std::find_if(not_left_.rbegin(), last, [&](Environ* e) { return id_of(e) == found.box; });
  if (owner != last) met_.push_back(*owner);
}

// A mode that is not known has no shape.
machine::Wording::Shape const& Picture::shape_of(std::uint32_t mode) const {
  static machine::Wording::Shape const none;
  return mode != 0 && wording_.shape_of ? wording_.shape_of(mode) : none;
}

// Whether it is a structure that is not laid out in line, but held as a row with an element for each field.
bool Picture::is_row_of_fields(std::uint32_t mode) const {
  return shape_of(mode).fields == 0 && !shape_of(mode).selectors.empty();
}

std::string Picture::selector_of(std::uint32_t mode, std::size_t field) const {
  return "." + spellings_.of(shape_of(mode).selectors[field]);
}

// That of an element, or of what a name refers to.
std::uint32_t Picture::mode_within(std::uint32_t mode) const {
  return shape_of(mode).parts.size() == 1 ? shape_of(mode).parts.front() : 0;
}

// The part of a variable that begins at the cell and has so many fields, as in "E3.a[2].re".
Picture::Place Picture::place_of(Block* block, std::uint32_t cell, machine::Fields fields) {
  Known const& found = known_or_new(block);
  meet(block, found);
  Target target{found.box, found.row, block->scope};
  if (std::uint32_t const whole = found.mode_of_whole; is_row_of_fields(whole))
    return {target, found.path + selector_of(whole, cell), shape_of(whole).parts[cell]};
  std::uint32_t mode = found.mode;
  auto [index, offset] = index_of(found.dimensions, cell);
  auto const component = std::ranges::find(found.components, cell, &machine::Wording::Component::cell);
  if (component != found.components.end()) return {target, found.path + component->selector};
  std::string path = found.path.empty() ? found.box : found.path + index;
  if (Property const* const property = property_at(block, cell)) {
    target.row = static_cast<std::size_t>(property - found.locale->properties.data());
    path += "." + property->indicator;
    offset -= property->cell;
    if (property->holds == Property::Holds::variable) mode = mode_within(property->mode_number);
  }
  while (offset < shape_of(mode).fields && (offset != 0 || shape_of(mode).fields != fields)) {
    machine::Wording::Shape const& structure = shape_of(mode);
    std::size_t field = 0;
    for (; offset >= machine::width_of(shape_of(structure.parts[field]).fields); ++field)
      offset -= machine::width_of(shape_of(structure.parts[field]).fields);
    path += selector_of(mode, field);
    mode = structure.parts[field];
  }
  return {target, offset == 0 ? path : fmt::format("{}.{}", path, offset + 1), mode};
}

// Notes where the parts of the variables in a block are, so that a subname is shown as a part of its variable.
void Picture::claim_parts_in(Block* block) {
  if (Known const* const found = known(block); found != nullptr && found->locale != nullptr)
    for (std::size_t i = 0; i < std::min(found->locale->properties.size(), most_searched); ++i)
      claim_variable(block, found->locale->properties[i]);
  for (std::uint32_t cell = 0; cell < std::min<std::size_t>(block->size, most_searched); ++cell) {
    machine::Value const held = block->cells()[cell];
    if (held.is_owned_row()) {
      auto const dimensions = descriptor_of(held)->dimensions();
      claim(held.block()->link, {.dimensions = {dimensions.begin(), dimensions.end()}}, block, cell);
    } else if (held.is(machine::Kind::structure) && wording_.components_of && known(held.block()) == nullptr) {
      claim(held.block(), {.components = wording_.components_of(held, most_searched)}, block, cell);
    }
  }
}

// A variable that was generated for an identifier is shown as if it lay in the locale.
void Picture::claim_variable(Environ* e, Property const& property) {
  if (property.holds != Property::Holds::new_name) return;
  machine::Value const name = e->cells()[property.cell];
  if (name.is(machine::Kind::name)) claim(name.block(), {.mode = mode_within(property.mode_number)}, e, property.cell);
}

void Picture::claim(Block* parts, Known layout, Block* block, std::uint32_t cell) {
  if (known(parts) == nullptr) {
    std::size_t const met = met_.size();
    auto const [target, path, mode] = place_of(block, cell);
    met_.resize(met);
    layout.box = target.box;
    layout.row = target.row;
    layout.path = path;
    if (!layout.dimensions.empty()) layout.mode_of_whole = mode;
    if (layout.mode == 0) layout.mode = mode_within(mode);
    known_[parts] = std::move(layout);
  }
  if (parts->role == Block::Role::plain && !known(parts)->path.empty()) claim_parts_in(parts);
}

Box Picture::box_of(Block* block) {
  Known const& found = known_or_new(block);
  Box box{.id = found.box, .at = {block->origin, block->origin + 1}, .scope = block->scope};
  if (found.locale == nullptr) {
    claim_parts_in(block);
    show_variable(*block, found.mode, box.rows.emplace_back(Box::Row{.is_variable = true}).value);
    return box;
  }
  box = {found.box, true, found.locale->range, block->scope, found.locale->is_local, found.is_left, id_of(block->link)};
  box.routine = found.locale->routine;
  claim_parts_in(block);
  for (Property const& property : found.locale->properties) {
    Box::Row& row = box.rows.emplace_back(Box::Row{property.indicator, property.mode, is_variable(property)});
    show_property(block, property, row.value);
  }
  return box;
}

void Picture::show_property(Environ* e, Property const& property, Shown& shown) {
  if (property.holds == Property::Holds::scene) {
    shown.text = "a scene";
    return;
  }
  machine::Value const* const cells = e->cells() + property.cell;
  if (cells->is(machine::Kind::vacant)) return show(*cells, shown);
  if (property.holds == Property::Holds::ascribed_scene) return show_scene("scene", *cells, shown);
  if (!is_variable(property)) return show_cells(cells, property.fields, property.mode_number, shown);
  show_cells(property.holds == Property::Holds::new_name ? cells->block()->cells() : cells, property.fields,
             mode_within(property.mode_number), shown);
}

Picture::Ascription Picture::ascription_to(Property const& property, Environ* e) {
  claim_variable(e, property);
  if (property.holds == Property::Holds::ascribed_scene) {
    Shown scene;
    show_property(e, property, scene);
    return {scene};
  }
  machine::Value const ascribed =
      property.holds == Property::Holds::variable ? machine::Value::name(e, property.cell) : e->cells()[property.cell];
  Ascription ascription{shown(of_mode(ascribed, property.mode_number), e)};
  if (is_variable(property) && property.fields == 0 && cell_of(ascribed).is_defined())
    ascription.referred = shown(of_mode(cell_of(ascribed), mode_within(property.mode_number)), e);
  return ascription;
}

Shown Picture::shown(machine::Value value, Environ* in) {
  // Before a name is taken for that of a new variable, the rows of those that it may be a subname of are looked at.
  if (value.has_block())
    for (Environ* e = in; known(e) != nullptr; e = e->link) claim_parts_in(e);
  Shown shown;
  show(value, shown);
  return shown;
}

std::pair<Shown, Shown> Picture::assignment(machine::Value name, machine::Value value, Environ* in) {
  for (Environ* e = in; known(e) != nullptr; e = e->link) claim_parts_in(e);
  std::pair<Shown, Shown> shown;
  bool const is_in_line = wording_.shape_of && value.is(machine::Kind::structure);
  std::uint32_t const mode = show_name(name, is_in_line ? value.block()->size : 0, shown.first);
  show(of_mode(value, mode), shown.second);
  return shown;
}

std::vector<Box> Picture::boxes_around(Environ* e) {
  std::vector<Block*> blocks;
  auto const add = [&](Block* block) {
    if (blocks.size() < most_boxes && std::ranges::find(blocks, block) == blocks.end()) blocks.push_back(block);
  };
  for (; known(e) != nullptr; e = e->link) add(e);
  std::for_each(not_left_.end() - static_cast<std::ptrdiff_t>(std::min(not_left_.size(), most_environs_off_the_chain)),
                not_left_.end(), add);
  std::vector<Box> boxes;
  for (std::size_t i = 0;; ++i) {
    std::ranges::for_each(std::exchange(met_, {}), add);
    if (i == blocks.size()) break;
    boxes.push_back(box_of(blocks[i]));
  }
  std::ranges::sort(boxes, {}, [](Box const& box) { return std::tuple(box.scope, box.id.size(), box.id); });
  return boxes;
}

}  // namespace elab::trace
