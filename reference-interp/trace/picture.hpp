// Draws the environs and variables of a run, for the events of a trace.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "reference-interp/machine/observer.hpp"
#include "reference-interp/machine/rows.hpp"
#include "reference-interp/trace/event.hpp"
#include "reference-interp/trace/spellings.hpp"

namespace elab::trace {

// The value, with the number of its mode. One that is united has that already.
inline machine::Value of_mode(machine::Value value, std::uint32_t mode) {
  return value.mode() == 0 ? value.with_mode(mode) : value;
}

// Gives environs and variables their numbers, and shows them and the values in them. It follows pointers only from
// what it is given and from environs that are not left, so it keeps nothing from the collector.
class Picture {
 public:
  Picture(machine::Wording const& wording, Spellings const& spellings) : wording_(wording), spellings_(spellings) {}

  void establish(machine::Environ* established, machine::Locale const& locale);
  void leave(machine::Environ* left);

  // Empty for an environ that was not told of, such as the prelude's.
  std::string id_of(machine::Environ* e);
  [[nodiscard]] Span range_of(machine::Environ const* e) const { return known_.at(e).locale->range; }
  Box box_of(machine::Block* block);
  // Null if no indicator has that cell.
  machine::Locale::Property const* property_at(machine::Environ* e, std::uint32_t cell);
  Shown shown(machine::Value value, machine::Environ* in);
  // What has just been ascribed to the property, and what that refers to if it is a new variable with a value or
  // bounds.
  struct Ascription {
    Shown value;
    std::optional<Shown> referred;
  };
  Ascription ascription_to(machine::Locale::Property const& property, machine::Environ* e);
  // The name and the value of an assignment.
  std::pair<Shown, Shown> assignment(machine::Value name, machine::Value value, machine::Environ* in);
  // The chain of `e`, the newest other environs, and what these and the values last shown refer into; oldest first.
  std::vector<Box> boxes_around(machine::Environ* e);
  void forget_shown() { met_.clear(); }

 private:
  struct Known {
    std::string box;
    machine::Locale const* locale = nullptr;
    bool is_left = false;
    // For the parts of a variable: where that is in the box, and how they are laid out.
    std::optional<std::size_t> row;
    std::string path;
    std::vector<machine::Dimension> dimensions;
    std::vector<machine::Wording::Component> components;
    std::uint32_t mode = 0;  // of the variable, or of each element
    std::uint32_t mode_of_whole = 0;
  };
  struct Place {
    Target target;
    std::string path;
    std::uint32_t mode = 0;  // of what is there
  };

  Known* known(machine::Block* block);
  Known& known_or_new(machine::Block* block);
  void claim_parts_in(machine::Block* block);
  void claim_variable(machine::Environ* e, machine::Locale::Property const& property);
  void claim(machine::Block* parts, Known layout, machine::Block* block, std::uint32_t cell);
  void meet(machine::Block* block, Known const& found);
  Place place_of(machine::Block* block, std::uint32_t cell, machine::Fields fields = 0);
  [[nodiscard]] machine::Wording::Shape const& shape_of(std::uint32_t mode) const;
  [[nodiscard]] bool is_row_of_fields(std::uint32_t mode) const;
  [[nodiscard]] std::string selector_of(std::uint32_t mode, std::size_t field) const;
  [[nodiscard]] std::uint32_t mode_within(std::uint32_t mode) const;
  void show(machine::Value value, Shown& shown);
  void show_cells(machine::Value const* cells, machine::Fields fields, std::uint32_t mode, Shown& shown);
  void show_variable(machine::Block const& block, std::uint32_t mode, Shown& shown);
  void show_structure(machine::Value structure, Shown& shown);
  void show_row(machine::Descriptor const& row, std::uint32_t mode, Shown& shown);
  std::uint32_t show_name(machine::Value name, machine::Fields fields, Shown& shown);
  void show_scene(std::string_view sort, machine::Value scene, Shown& shown);
  void show_property(machine::Environ* e, machine::Locale::Property const& property, Shown& shown);

  machine::Wording const& wording_;
  Spellings const& spellings_;
  std::unordered_map<machine::Block const*, Known> known_;
  std::vector<machine::Environ*> not_left_;
  std::vector<machine::Block*> met_;  // the boxes that what was shown refers into
  std::uint64_t environs_ = 0;
  std::uint64_t variables_ = 0;
};

}  // namespace elab::trace
