// The deviation "tausworthe-random": L'Ecuyer's combined generator of period 2^113, with one state for all sizes.
#include <array>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/library/library.hpp"

namespace elab::algol68::library {
namespace {

// A recurrence on the upper `degree` digits of a word, which is taken `stride` steps at a time.
struct Component {
  int degree;
  int tap;
  int stride;

  [[nodiscard]] constexpr std::uint32_t least() const { return 1U << (32 - degree); }
  [[nodiscard]] constexpr std::uint32_t after(std::uint32_t z) const {
    return ((z & ~(least() - 1)) << stride) ^ (((z << tap) ^ z) >> (degree - stride));
  }
};
constexpr std::array<Component, 4> components{{{31, 6, 18}, {29, 2, 2}, {28, 13, 7}, {25, 3, 13}}};

class Generator : public PreludeState {
 public:
  explicit Generator(Elaboration& m) { start(m.setting().seed); }

  void start(std::uint64_t seed) {
    constexpr std::uint32_t multiplier = 69069;
    constexpr int discarded = 10;
    auto word = static_cast<std::uint32_t>(seed == 0 ? 1 : seed);
    for (std::size_t i = 0; i < components.size(); ++i) {
      word *= multiplier;
      if (word < components[i].least()) word += components[i].least();
      state_[i] = word;
    }
    for (int i = 0; i < discarded; ++i) next();
  }

  double next() {
    std::uint32_t combined = 0;
    for (std::size_t i = 0; i < components.size(); ++i) combined ^= state_[i] = components[i].after(state_[i]);
    return combined * 0x1p-32;
  }

 private:
  std::array<std::uint32_t, components.size()> state_{};
};

// Its state is outside the program, as a book is, so the order in which it is used can be seen.
Generator& generator(Calling const& c) {
  c.m.before_transput(c.at);
  return c.m.state<Generator>();
}

Value first_random(Calling const& c) {
  generator(c).start(parameter(c, 0).bits());
  return Value::empty();
}

constexpr PseudoComment tausworthe_table[] = {
    {"first random", first_random},
    {"tausworthe", [](Calling const& c) { return real_within_range(site_of(c), generator(c).next()); }},
    {"signed tausworthe", [](Calling const& c) { return real_within_range(site_of(c), 2 * generator(c).next() - 1); }},
};

}  // namespace

std::span<PseudoComment const> tausworthe() { return tausworthe_table; }

}  // namespace elab::algol68::library
