#include "semantics/algol68/nest.hpp"

#include <algorithm>

namespace elab::algol68 {
namespace {

// RR 5.2.3.2.a: the user task, the particular-program's labels and its outermost range have scopes of their own.
constexpr std::size_t levels_always_established = 3;

}  // namespace

checked::Range& Nest::enter(Span span, bool local) {
  checked::Range& entered = program_.ranges.emplace_back();
  entered.number = static_cast<std::uint32_t>(program_.ranges.size() - 1);
  entered.span = span;
  entered.around = layers_.empty() ? nullptr : &range();
  entered.local = local;
  entered.established = layers_.size() < levels_always_established;
  layers_.push_back({&entered, {}});
  return entered;
}

checked::Range& Nest::enter_text(Span span) {
  checked::Range& entered = enter(span, true);
  entered.established = true;
  layers_.back().necessary = 1;  // the preludes cannot be told from the user task
  texts_.push_back(level());
  return entered;
}

checked::Range const* Nest::leave() {
  Layer const left = std::move(layers_.back());
  layers_.pop_back();
  for (Property const* property : left.properties) by_indicator_[property->indicator].pop_back();
  if (left.necessary != 0) {
    texts_.pop_back();
    layers_[left.necessary - 1].range->established = true;
    left.range->around = layers_[left.necessary - 1].range;
  }
  return left.range->around;
}

checked::Range const& Nest::local_range() {
  auto const layer = std::find_if(layers_.rbegin(), layers_.rend(), [](Layer const& l) { return l.range->local; });
  layer->range->established = true;
  return *layer->range;
}

Property& Nest::add(Property property) {
  Property& added = properties_.emplace_back(std::move(property));
  added.range = &range();
  added.level = level();
  layers_.back().properties.push_back(&added);
  by_indicator_[added.indicator].push_back(&added);
  return added;
}

std::vector<Property*> Nest::properties() const {
  std::vector<Property*> all;
  for (Layer const& layer : layers_) all.insert(all.end(), layer.properties.begin(), layer.properties.end());
  return all;
}

void Nest::apply(Property const& property) {
  for (auto text = texts_.rbegin(); text != texts_.rend() && *text > property.level; ++text) {
    std::size_t& necessary = layers_[*text - 1].necessary;
    necessary = std::max(necessary, property.level);
  }
}

void Nest::reach(checked::Reach& reach, checked::Range const* range) {
  reach.range = range;
  reaches_.emplace_back(&reach, &this->range());
}

// A range is numbered after the one that it is around.
void Nest::count_hops() {
  for (checked::Range& range : program_.ranges)
    range.depth = (range.around != nullptr ? range.around->depth : 0) + (range.established ? 1 : 0);
  for (auto const& [reach, from] : reaches_) reach->hops = from->depth - reach->range->depth;
}

}  // namespace elab::algol68
