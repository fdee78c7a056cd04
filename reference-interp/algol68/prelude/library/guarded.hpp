// Reals with spare digits, for the library's functions that take several steps.
#pragma once

#include "reference-interp/algol68/prelude/numbers.hpp"

namespace elab::algol68::library {

// A real with more digits than its size has, in which a function of several steps is worked out and then rounded once.
// It may be infinite, or no number, and its zeros have signs.
class Guarded {
 public:
  using Function = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
  using Dyadic = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);

  // A real or integral value, which is required to be defined, for a routine of the calling's size.
  Guarded(Calling const& c, Value number);
  Guarded(Guarded const& other);
  Guarded& operator=(Guarded const& other);

  // Each of these has the digits of this.
  [[nodiscard]] Guarded like(double number) const;
  [[nodiscard]] Guarded pi() const;
  [[nodiscard]] Guarded then(Function function) const;
  [[nodiscard]] Guarded with(Dyadic function, Guarded const& other) const;
  // The same for one of the four operations, which are too quick to need timing.
  [[nodiscard]] Guarded combined(Dyadic operation, Guarded const& other) const;

  // Whether adding this to `sum` no longer matters.
  [[nodiscard]] bool is_negligible_beside(Guarded const& sum) const;
  [[nodiscard]] mpfr_srcptr get() const { return real_.get(); }
  // The nearest real of the calling's size. It is required that there be one.
  [[nodiscard]] Value yield(Calling const& c) const;

 private:
  Calling const* c_;
  Real real_;
};

Guarded operator-(Guarded const& a);
Guarded operator+(Guarded const& a, Guarded const& b);
Guarded operator-(Guarded const& a, Guarded const& b);
Guarded operator*(Guarded const& a, Guarded const& b);
Guarded operator/(Guarded const& a, Guarded const& b);
inline Guarded operator+(Guarded const& a, double b) { return a + a.like(b); }
inline Guarded operator-(Guarded const& a, double b) { return a - a.like(b); }
inline Guarded operator*(Guarded const& a, double b) { return a * a.like(b); }
inline Guarded operator/(Guarded const& a, double b) { return a / a.like(b); }
inline Guarded operator-(double a, Guarded const& b) { return b.like(a) - b; }
inline Guarded operator/(double a, Guarded const& b) { return b.like(a) / b; }
inline bool operator<(Guarded const& a, Guarded const& b) { return mpfr_less_p(a.get(), b.get()) != 0; }
inline bool operator<(Guarded const& a, double b) { return a < a.like(b); }
inline bool operator>(Guarded const& a, double b) { return a.like(b) < a; }

// Ends the elaboration: the function has no value for its parameters.
[[noreturn]] void has_no_value(Calling const& c);

}  // namespace elab::algol68::library
