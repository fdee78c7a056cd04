// RR 10.2.3.12: standard mathematical constants and functions.
#include <fmt/core.h>

#include <cmath>
#include <map>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/bindings.hpp"
#include "reference-interp/algol68/prelude/long_work.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"
#include "reference-interp/algol68/requirements.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule nil_random{"a68.nil-random", "10.2.3.12.k"};

// k. A linear congruence modulo max int + 1, whose multiplier is near the golden section of the modulus. Since it
// leaves 21 on division by 200, the period is full for a modulus that is a power of 2 or of 10.
Value next_random(Site const& site, Value name) {
  Mode const* const integral = site.m.program().modes.integral();
  Value const last = defined(dereference(site.m, name, integral, site.at), site.at, "the last random integer");
  Size const& size = size_of(site.m, site.size);
  mpz_class const modulus = size.max_int + 1;
  mpz_class const multiplier = (sqrt(5 * modulus * modulus) - modulus) / 400 * 200 + 21;
  mpz_class next = multiplier * (integer_in(last) + 1);
  mpz_mod(next.get_mpz_t(), next.get_mpz_t(), modulus.get_mpz_t());
  assign(site.m, integral_value(site.m, next), name, integral, site.at);
  Real fraction(size.precision);
  mpfr_set_z(fraction.get(), next.get_mpz_t(), MPFR_RNDZ);
  mpfr_div_z(fraction.get(), fraction.get(), modulus.get_mpz_t(), MPFR_RNDZ);
  return real_within_range(site, fraction);
}

// RR 10.5.1: a variable for each size, which starts at half of max int, plus the seed.
class LastRandom : public PreludeState {
 public:
  explicit LastRandom(Elaboration& m) : m_(m) {}

  Value name(int size) {
    if (auto const known = names_.find(size); known != names_.end()) return known->second;
    mpz_class const modulus = size_of(m_, size).max_int + 1;
    Value const name = m_.heap().keep(Value::name(m_.heap().allocate(1, user_task_scope), 0));
    machine::cell_of(name) = integral_value(m_, (modulus / 2 + m_.setting().seed) % modulus);
    return names_[size] = name;
  }

 private:
  Elaboration& m_;
  std::map<int, Value> names_;
};

Value last_random(Calling const& c) { return c.m.state<LastRandom>().name(c.standard.size); }

constexpr PseudoComment functions[] = {
    {"pi", [](Calling const& c) { return pi(site_of(c)); }},
    {"sqrt", real_function<std::sqrt, mpfr_sqrt>},
    {"exp", real_function<std::exp, mpfr_exp>},
    {"ln", real_function<std::log, mpfr_log>},
    {"cos", real_function<std::cos, mpfr_cos>},
    {"arccos", real_function<std::acos, mpfr_acos>},
    {"sin", real_function<std::sin, mpfr_sin>},
    {"arcsin", real_function<std::asin, mpfr_asin>},
    {"tan", real_function<std::tan, mpfr_tan>},
    {"arctan", real_function<std::atan, mpfr_atan>},
    {"next random",
     [](Calling const& c) { return next_random(site_of(c), not_nil(c[0], nil_random, c.at, "given to next random")); }},
    {"last random", last_random},
    {"random", [](Calling const& c) { return next_random(site_of(c), last_random(c)); }},
};

}  // namespace

Value function_of_real(Calling const& c, double (*quick)(double), int (*exact)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t)) {
  Value const x = defined(c[0], c.at, "the parameter of a mathematical function");
  if (x.is(machine::Kind::real))
    if (double const y = quick(x.real()); std::isfinite(y)) return Value::of_real(y);
  Real const parameter(x);
  Real y(size_of(c.m, c.standard.size).precision);
  set_within_time(c, y.get(), [&] { exact(y.get(), parameter.get(), MPFR_RNDN); });
  bool const is_pole = mpfr_inf_p(y.get()) != 0 && mpfr_zero_p(parameter.get()) != 0;
  if (mpfr_nan_p(y.get()) != 0 || is_pole)
    undefined(outside_domain, c.at,
              fmt::format("{} has no value at {}", c.standard.words, mpfr_get_d(parameter.get(), MPFR_RNDN)));
  return real_within_range(site_of(c), y);
}

std::span<PseudoComment const> mathematical_functions() { return functions; }

}  // namespace elab::algol68
