#include "reference-interp/trace/picture.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace elab::trace {
namespace {

using machine::Block;
using machine::Environ;
using Property = machine::Locale::Property;

constexpr std::size_t most_cells_searched = 256;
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

}  // namespace

Picture::Known* Picture::known(Block* block) {
  if (block == nullptr) return nullptr;
  if (block->is_first_met_by(Block::trace)) known_.erase(block);
  auto const found = known_.find(block);
  return found != known_.end() ? &found->second : nullptr;
}

Picture::Known& Picture::known_or_new(Block* block) {
  if (Known* const found = known(block)) return *found;
  return known_[block] = {fmt::format("V{}", ++variables_), block};
}

void Picture::establish(Environ* established, machine::Locale const& locale) {
  known(established);
  known_[established] = {fmt::format("E{}", ++environs_), established, &locale};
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
  for (Property const& property : found->locale->properties)
    if (property.holds != Property::Holds::scene && cell - property.cell < machine::width_of(property.fields))
      return &property;
  return nullptr;
}

// As in "E3.a[2]". A field but the first is given by the number of its cell, as in "V1.2".
std::pair<Target, std::string> Picture::place_of(Block* block, std::uint32_t cell) {
  Known const& found = known_or_new(block);
  if (found.owner != nullptr) met_.push_back(found.owner);
  Target target{found.box, found.row, block->scope};
  auto [index, offset] = index_of(found.dimensions, cell);
  std::string path = found.path.empty() ? found.box : found.path + index;
  if (Property const* const property = property_at(block, cell)) {
    target.row = static_cast<std::size_t>(property - found.locale->properties.data());
    path += "." + property->indicator;
    offset -= property->cell;
  }
  return {target, offset == 0 ? path : fmt::format("{}.{}", path, offset + 1)};
}

// Notes whose elements the rows in these cells of a variable have, so that a subname is shown as a part of it.
void Picture::claim_rows_in(Block* block, std::uint32_t first, std::uint32_t count) {
  for (std::uint32_t cell = first; cell < first + std::min<std::size_t>(count, most_cells_searched); ++cell) {
    if (!block->cells()[cell].is_owned_row()) continue;
    machine::Descriptor const& row = *descriptor_of(block->cells()[cell]);
    if (known(row.link) == nullptr) {
      auto const [target, path] = place_of(block, cell);
      // The elements of a variable that is in no locale can outlast the rest of it.
      Block* const owner = known(block)->owner;
      known_[row.link] = {.box = target.box,
                          .owner = owner != nullptr && owner->role == Block::Role::environ ? owner : nullptr,
                          .row = target.row,
                          .path = path,
                          .dimensions = {row.dimensions().begin(), row.dimensions().end()}};
    }
    if (row.link != block && row.link->role == Block::Role::plain)
      claim_rows_in(row.link, row.first, row.link->size - row.first);
  }
}

Box Picture::box_of(Block* block) {
  Known const& found = known_or_new(block);
  Box box{.id = found.box, .at = {block->origin, block->origin + 1}, .scope = block->scope};
  if (found.locale == nullptr) {
    claim_rows_in(block, 0, block->size);
    show_cells(block->cells(), block->size == 1 ? 0 : block->size,
               box.rows.emplace_back(Box::Row{.is_variable = true}).value);
    return box;
  }
  box = {found.box, true, found.locale->range, block->scope, found.locale->is_local, found.is_left, id_of(block->link)};
  claim_rows_in(block, 0, block->size);
  for (Property const& property : found.locale->properties) {
    Box::Row& row =
        box.rows.emplace_back(Box::Row{property.indicator, property.mode, property.holds == Property::Holds::variable});
    if (property.holds == Property::Holds::scene) {
      row.value.text = "a scene";
    } else {
      show_cells(block->cells() + property.cell, property.fields, row.value);
    }
  }
  return box;
}

Shown Picture::shown(machine::Value value, Environ* in) {
  // Before a name is taken for that of a new variable, the rows of those that it may be a subname of are looked at.
  if (value.has_block()) {
    std::size_t const met = met_.size();
    for (Environ* e = in; known(e) != nullptr; e = e->link) claim_rows_in(e, 0, e->size);
    met_.resize(met);
  }
  Shown shown;
  show(value, shown);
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
