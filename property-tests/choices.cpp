#include "property-tests/choices.hpp"

#include <rapidcheck/Random.h>

#include <algorithm>
#include <stdexcept>

namespace elab::property_tests {

Choices::Choices(std::uint64_t seed, std::span<Feature const> features, std::vector<std::string> const& turned_off)
    : random_(std::make_unique<rc::Random>(seed)) {
  for (Feature const& feature : features)
    features_[feature.name] = chance(feature.percent) && std::ranges::count(turned_off, feature.name) == 0;
}

Choices::~Choices() = default;

bool Choices::has(std::string_view feature) const {
  auto const found = features_.find(feature);
  if (found == features_.end()) throw std::logic_error("the generator has no feature " + std::string(feature));
  return found->second;
}

int Choices::between(int least, int most) {
  if (draws_left_ == 0) {
    bits_ = random_->next();
    draws_left_ = 4;
  }
  auto const draw = static_cast<int>(bits_ & 0xffffU);
  bits_ >>= 16U;
  --draws_left_;
  return least + draw % (most - least + 1);
}

}  // namespace elab::property_tests
