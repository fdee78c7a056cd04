#include "reference-interp/algol68/prelude/sizes.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>
#include <string>
#include <vector>

#include "support/text/input_error.hpp"

namespace elab::algol68 {
namespace {

constexpr int greatest_setting = 1 << 24;

class Sizes : public PreludeState {
 public:
  explicit Sizes(Elaboration& m)
      : profile_(m.profile()), shorths_(count("extra-shorths")), lengths_(count("extra-lengths")) {
    sizes_.resize(static_cast<std::size_t>(shorths_) + 1 + static_cast<std::size_t>(lengths_));
    read("real-precisions", &Size::precision);
    read("real-exponents", &Size::exponent);
    read("bits-widths", &Size::bits_width);
    read("bytes-widths", &Size::bytes_width);
    read("int-widths", &Size::int_width);
    read("real-widths", &Size::real_width);
    read("exp-widths", &Size::exp_width);
    read_max_ints(m.max_int());
    if (!at(0).has_double_precision()) refuse("real-precisions", "and real-exponents must be 53 and 1024 at size 0");
    if (lengths_ == 0) return;
    sizes_.back().is_decimal = profile_.has("decimal-reals");
    if (m.program().precision != 0) set_precision(m.program().precision);
  }

  Size& at(int size) {
    int const place = std::clamp(size, -shorths_, lengths_) + shorths_;
    return sizes_[static_cast<std::size_t>(place)];
  }

 private:
  [[noreturn]] void refuse(std::string const& key, std::string const& why) const {
    throw InputError("in the profile " + profile_.name() + ", algol68." + key + " " + why);
  }

  [[nodiscard]] int count(std::string const& key) const { return static_cast<int>(profile_.integer("algol68." + key)); }

  void read(std::string const& key, int Size::*field) {
    auto const& values = profile_.integers("algol68." + key);
    if (values.size() != sizes_.size())
      refuse(key, "must have " + std::to_string(sizes_.size()) + " entries, one for each size");
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (values[i] < 1 || values[i] > greatest_setting)
        refuse(key, "must have entries from 1 to " + std::to_string(greatest_setting));
      sizes_[i].*field = static_cast<int>(values[i]);
    }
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

  void read_max_ints(std::int64_t at_size_0) {
    std::istringstream numerals(profile_.text("algol68.other-max-ints"));
    for (int size = -shorths_; size <= lengths_; ++size) {
      mpz_class& max_int = at(size).max_int;
      std::string numeral;
      if (size == 0)
        max_int = at_size_0;
      else if (!(numerals >> numeral) || max_int.set_str(numeral, 10) != 0 || max_int < 1)
        refuse("other-max-ints", "must have a positive decimal numeral for each size but 0");
      if (size > -shorths_ && max_int < at(size - 1).max_int) refuse("other-max-ints", "must not fall as sizes grow");
    }
  }

  Profile const& profile_;
  int shorths_;
  int lengths_;
  std::vector<Size> sizes_;
};

}  // namespace

Size const& size_of(Elaboration& m, int size) { return m.state<Sizes>().at(size); }

}  // namespace elab::algol68
