// Draws numbers from a seed, and with the first of them settles which features are on.
#include "property-tests/generators/choices.hpp"

#include <rapidcheck/Random.h>

#include <algorithm>
#include <stdexcept>

namespace elab::property_tests {

Choices::Choices(std::uint64_t seed, std::span<Feature const> features, std::vector<std::string> const& turned_off,
                 Profile const* profile)
    : random_(std::make_unique<rc::Random>(seed)), turned_off_(turned_off), profile_(profile) {
  for (Feature const& feature : features) {
    bool const is_on = (feature.percent == 100 || chance(feature.percent)) && may_use(feature.name) &&
                       (!feature.is_extension || profile_has(feature.name));
    features_[feature.name] = is_on;
    has_extensions_ |= is_on && feature.is_extension;
  }
}

Choices::~Choices() = default;

bool Choices::has(std::string_view feature) const {
  auto const found = features_.find(feature);
  if (found == features_.end()) throw std::logic_error("the generator has no feature " + std::string(feature));
  return found->second;
}

bool Choices::may_use(std::string_view feature) const { return std::ranges::count(turned_off_, feature) == 0; }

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

std::size_t Choices::index(std::size_t count) {
  constexpr int values_of_draw = 0x10000;
  if (count <= values_of_draw) return static_cast<std::size_t>(between(0, static_cast<int>(count) - 1));
  std::size_t const high = index(values_of_draw);
  return (high * values_of_draw + index(values_of_draw)) % count;
}

}  // namespace elab::property_tests
