// RR 6 and 7.1: which modes can be coerced to which.
#pragma once

#include <optional>
#include <vector>

#include "semantics/algol68/checked.hpp"
#include "semantics/algol68/modes.hpp"

namespace elab::algol68 {

// RR 1.2.2.C. Soft and weak positions find their mode by `softly` and `weakly`, and reach it as meek ones do.
enum class Sort : std::uint8_t { meek, firm, strong };

struct Step {
  checked::Form coercion;
  Mode const* to;
};

class Coercibility {
 public:
  // `lengthening` is the extension by which a number is widened to a longer size.
  Coercibility(Modes& modes, bool lengthening) : modes_(modes), lengthening_(lengthening) {}

  // The coercions, other than voiding, that lead from one mode to another in a position of that sort.
  [[nodiscard]] std::optional<std::vector<Step>> steps(Mode const* from, Mode const* to, Sort sort) const;
  // RR 6.7.1.a: those that a MORF undergoes before it is voided.
  [[nodiscard]] std::vector<Step> steps_before_voiding(Mode const* from) const;

  // RR 6.1.1.c, d, e: the mode that is left when a position has done all that it can.
  [[nodiscard]] Mode const* meekly(Mode const* mode) const;
  [[nodiscard]] Mode const* weakly(Mode const* mode) const;
  [[nodiscard]] Mode const* softly(Mode const* mode) const;

  // RR 7.1.1.k
  [[nodiscard]] bool firmly_related(Mode const* a, Mode const* b) const;
  // RR 4.7.1.f: the mood that makes a union incestuous, or null.
  [[nodiscard]] Mode const* incestuous_mood(Mode const* united) const;

 private:
  bool extend(std::vector<Step>& steps, Mode const* from, Mode const* to, Sort sort) const;
  bool widen(std::vector<Step>& steps, Mode const* from, Mode const* to) const;
  bool row(std::vector<Step>& steps, Mode const* from, Mode const* to) const;

  Modes& modes_;
  bool lengthening_;
};

// RR 10.3.2.2.d: whether the mode is that of an element of a data list for input.
bool is_for_input(Mode const* mode);

// RR 6.4.1.b
bool unites_to(Mode const* mode, Mode const* united);

// Whether the mode is 'row of character', be it flexible or not.
bool is_row_of_characters(Mode const* mode);

// The size of an integral, real, complex, bits or bytes mode; otherwise 0.
int size_of(Mode const* mode);

}  // namespace elab::algol68
