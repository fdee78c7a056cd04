// Reads the sizes from the profile, which was checked when it was loaded.
#include "reference-interp/algol68/prelude/sizes.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "support/profiles/algol68_values.hpp"

namespace elab::algol68 {
namespace {

class Sizes : public PreludeState {
 public:
  explicit Sizes(Elaboration& m)
      : profile_(m.profile()), shorths_(count("extra-shorths")), lengths_(count("extra-lengths")) {
    for (std::string const& numeral : max_ints(profile_)) sizes_.push_back({.max_int = mpz_class(numeral, 10)});
    read("real-precisions", &Size::precision);
    read("real-exponents", &Size::exponent);
    read("bits-widths", &Size::bits_width);
    read("bytes-widths", &Size::bytes_width);
    read("int-widths", &Size::int_width);
    read("real-widths", &Size::real_width);
    read("exp-widths", &Size::exp_width);
    if (lengths_ == 0) return;
    sizes_.back().is_decimal = profile_.has("decimal-reals");
    if (m.program().precision != 0) set_precision(m.program().precision);
  }

  Size& at(int size) {
    int const place = std::clamp(size == ast::word_size ? size_of_word : size, -shorths_, lengths_) + shorths_;
    return sizes_[static_cast<std::size_t>(place)];
  }

 private:
  [[nodiscard]] int count(std::string const& key) const { return static_cast<int>(profile_.integer("algol68." + key)); }

  void read(std::string const& key, int Size::*field) {
    auto const& values = profile_.integers("algol68." + key);
    for (std::size_t i = 0; i < sizes_.size(); ++i) sizes_[i].*field = static_cast<int>(values[i]);
  }

  // The longest size gets at least so many decimal digits, and no fewer than the size before it has. Reals show all
  // but the last group.
  void set_precision(int wanted) {
    Size const& before = at(lengths_ - 1);
    int const digits =
        (std::max({wanted, before.int_width, before.real_width + digits_in_radix}) + digits_in_radix - 1) /
        digits_in_radix * digits_in_radix;
    Size& longest = sizes_.back();
    mpz_ui_pow_ui(longest.max_int.get_mpz_t(), 10, static_cast<unsigned long>(digits));
    longest.max_int -= 1;
    longest.precision = static_cast<int>(std::ceil(digits * std::log2(10.0)));
    longest.int_width = digits + (profile_.has("long-int-width-has-sign") ? 1 : 0);
    longest.real_width = digits - digits_in_radix;
  }

  Profile const& profile_;
  int shorths_;
  int lengths_;
  std::vector<Size> sizes_;
};

}  // namespace

void set_to_max_real(mpfr_ptr real, Size const& size) {
  mpfr_set_ui_2exp(real, 1, size.exponent, MPFR_RNDN);
  mpfr_nextbelow(real);
}

Size const& size_of(Elaboration& m, int size) { return m.state<Sizes>().at(size); }

}  // namespace elab::algol68
