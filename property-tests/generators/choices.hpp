// The random choices that a generator makes, and the features that are turned on for one program.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "support/profiles/profile.hpp"

namespace rc {
class Random;
}

namespace elab::property_tests {

// Something that a generator can put in a program. Each program turns on a random subset of them.
struct Feature {
  std::string_view name;
  int percent;                // of the programs that have it turned on
  bool is_extension = false;  // it needs a profile that has the feature of this name
};

// Every choice of a generator, from RapidCheck's source of randomness, which is the same on every platform.
class Choices {
 public:
  // Neither turning a feature off nor adding one that is always on changes which of the others are on.
  Choices(std::uint64_t seed, std::span<Feature const> features, std::vector<std::string> const& turned_off,
          Profile const* profile = nullptr);
  ~Choices();

  [[nodiscard]] bool has(std::string_view feature) const;
  // False for a construct or routine that is turned off, for instance because the implementation lacks it.
  [[nodiscard]] bool may_use(std::string_view feature) const;
  [[nodiscard]] bool has_extensions() const { return has_extensions_; }
  // Whether the program will be judged with that extension or deviation, used or not.
  [[nodiscard]] bool profile_has(std::string_view feature) const {
    return profile_ != nullptr && profile_->has(feature);
  }

  // One draw has 16 bits, so the bounds are less than 65,536 apart.
  int between(int least, int most);
  bool chance(int percent) { return between(1, 100) <= percent; }
  bool chance(std::string_view feature, int percent) { return has(feature) && chance(percent); }
  std::size_t index(std::size_t count);
  std::string_view one_of(std::initializer_list<std::string_view> texts) { return texts.begin()[index(texts.size())]; }
  template <class Item>
  Item among(std::vector<Item> const& items) {
    return items[index(items.size())];
  }
  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t count = items.size(); count > 1; --count) std::swap(items[count - 1], items[index(count)]);
  }

  // One of the `ways` whose feature, if it names one, is on, by their weights.
  template <class Way, std::size_t Count>
  Way const& way(Way const (&ways)[Count]) {
    for (;;) {
      Way const& way = ways[index(Count)];
      if (between(1, most_weight) <= way.weight && (way.feature.empty() || has(way.feature))) return way;
    }
  }

  // Like `way`, among those that `fits`. It gives null after a few tries, so all the features may be off.
  template <class Way, std::size_t Count, class Fits>
  Way const* some_way(Way const (&ways)[Count], Fits fits) {
    for (std::size_t tries = 0; tries < Count; ++tries) {
      Way const& way = ways[index(Count)];
      if (fits(way) && between(1, most_weight) <= way.weight && has(way.feature)) return &way;
    }
    return nullptr;
  }

 private:
  static constexpr int most_weight = 10;

  std::unique_ptr<rc::Random> random_;
  std::uint64_t bits_ = 0;
  int draws_left_ = 0;  // in `bits_`
  std::map<std::string_view, bool> features_;
  std::vector<std::string> turned_off_;
  Profile const* profile_;
  bool has_extensions_ = false;
};

}  // namespace elab::property_tests
