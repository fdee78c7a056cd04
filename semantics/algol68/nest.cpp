// Keeps the layers of the nest, and records each of them as a range of the checked program.
#include "semantics/algol68/nest.hpp"

#include <algorithm>
#include <utility>

namespace elab::algol68 {

checked::Range& Nest::enter(Span span, checked::Range::Kind kind) {
  auto const number = static_cast<std::uint32_t>(program_.ranges.size());
  checked::Range& entered =
      program_.ranges.emplace_back(checked::Range{number, kind, span, layers_.empty() ? nullptr : &range()});
  layers_.push_back({&entered, {}});
  return entered;
}

void Nest::leave() {
  for (Property const* property : layers_.back().properties) by_indicator_[property->indicator].pop_back();
  layers_.pop_back();
}

Property& Nest::add(Property property) {
  Property& added = properties_.emplace_back(std::move(property));
  if (added.in_range == nullptr) added.in_range = &add_to_range({added.kind, added.indicator, added.span, added.mode});
  added.level = level();
  layers_.back().properties.push_back(&added);
  by_indicator_[added.indicator].push_back(&added);
  return added;
}

checked::Property& Nest::add_to_range(checked::Property property) {
  checked::Property& added = program_.properties.emplace_back(std::move(property));
  added.range = &range();
  added.place = static_cast<std::uint32_t>(range().properties.size());
  range().properties.push_back(&added);
  return added;
}

std::vector<Property*> Nest::properties() const {
  std::vector<Property*> all;
  for (Layer const& layer : layers_) all.insert(all.end(), layer.properties.begin(), layer.properties.end());
  return all;
}

// The innermost text comes first. If a text has the range already, then so have those around it.
void Nest::apply(Property const& property) {
  if (property.in_range == nullptr) return;
  for (auto text = texts_.rbegin(); text != texts_.rend() && text->level >= property.level; ++text) {
    if (std::ranges::count(*text->applied, property.in_range->range) != 0) return;
    text->applied->push_back(property.in_range->range);
  }
}

}  // namespace elab::algol68
