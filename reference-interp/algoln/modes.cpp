// Rounds a real, or cuts or fills a text, to the mode of the quantity that it is stored in.
#include "reference-interp/algoln/modes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <new>

#include "reference-interp/algoln/reals.hpp"
#include "support/text/real_numerals.hpp"

namespace elab::algoln {
namespace {

using ast::Modifier;

constexpr Rule step_positive{"algoln.mode-step", "E.2"};
constexpr Rule precision_counts_digits{"algoln.mode-precision", "E.2"};
constexpr Rule length_counts{"algoln.mode-length", "E.2"};
constexpr Rule value_within_mode{"algoln.outside-mode", "E.2"};
constexpr Rule mode_admits_a_real{"algoln.empty-mode", "E.2"};

bool is_within(double real, Mode const& mode) {
  return real >= mode.lowest.value_or(real) && real <= mode.highest.value_or(real);
}

// The k for which lowest + k * step is nearest, the greater of two.
double nearest_point(double real, Mode const& mode) {
  double const steps = (real - mode.lowest.value_or(0)) / *mode.step;
  double const below = std::floor(steps);
  return steps - below >= 0.5 ? below + 1 : below;
}
double point(double k, Mode const& mode) { return mode.lowest.value_or(0) + k * *mode.step; }

double finite(double rounded, double real, Mode const& mode, Span at) {
  if (!std::isfinite(rounded))
    undefined(result_finite, at,
              fmt::format("rounding {} by the mode {} gives no finite real", as_text(real), as_text(mode)));
  return rounded;
}

double on_grid(double real, Mode const& mode, Span at) {
  double const rounded = mode.step ? finite(point(nearest_point(real, mode), mode), real, mode, at) : real;
  if (!is_within(rounded, mode))
    undefined(value_within_mode, at,
              fmt::format("{}{} lies outside the mode {}", as_text(real),
                          rounded == real ? "" : " is rounded to " + as_text(rounded) + ", which", as_text(mode)));
  return rounded;
}

double to_precision(double real, Mode const& mode, Span at) {
  if (!mode.count || *mode.count >= std::numeric_limits<double>::max_digits10) return real;
  std::string const digits = fmt::format("{:.{}e}", real, static_cast<int>(*mode.count) - 1);
  return finite(nearest_real(digits), real, mode, at);
}

Value to_length(Value text, Mode const& mode, Heap& heap) {
  double const present = text.index();
  double const length =
      mode.modifier == Modifier::exact ? *mode.count : std::min(mode.count.value_or(present), present);
  if (length == present) return text;
  Value const made = new_text(is_bits(text), length, heap);
  std::fill_n(bytes_of(made), made.index(), is_bits(text) ? '0' : ' ');
  text_of(text).copy(bytes_of(made), made.index());
  return made;
}

}  // namespace

void require_sound(Mode const& mode, Span at) {
  if (mode.step && *mode.step <= 0)
    undefined(step_positive, at,
              fmt::format("the step of a mode must be above 0, and this is {}", as_text(*mode.step)));
  bool const is_precision = mode.modifier == Modifier::precision;
  int const least = is_precision ? 1 : 0;
  if (mode.count && (!is_integer(*mode.count) || *mode.count < least))
    undefined(is_precision ? precision_counts_digits : length_counts, at,
              fmt::format("a {} must be an integer of at least {}, and this is {}",
                          is_precision ? "precision" : "length", least, as_text(*mode.count)));
}

Value as_value(Mode const& mode, Heap& heap) {
  Block* const block = heap.allocate(0, machine::primal_scope, sizeof(Mode));
  new (block->bytes()) Mode(mode);
  return Value::of_block(Kind::boxed, block);
}

Value projected(Value value, Mode const& mode, Span at, Heap& heap) {
  switch (mode.modifier) {
    case Modifier::grid: return Value::of_real(on_grid(value.real(), mode, at));
    case Modifier::precision: return Value::of_real(to_precision(value.real(), mode, at));
    case Modifier::exact:
    case Modifier::varying: return to_length(value, mode, heap);
    default: return value;
  }
}

double admissible_nearest_zero(Mode const& mode, Span at) {
  double nearest = std::max(std::min(0.0, mode.highest.value_or(0)), mode.lowest.value_or(-HUGE_VAL));
  if (mode.step) {
    double const k = nearest_point(nearest, mode);
    nearest = finite(point(is_within(point(k, mode), mode) ? k : k - 1, mode), nearest, mode, at);
  }
  if (!is_within(nearest, mode))
    undefined(mode_admits_a_real, at, fmt::format("the mode {} admits no real to be the first value", as_text(mode)));
  return nearest;
}

std::string as_text(Mode const& mode) {
  auto const part = [](std::optional<double> real) { return real ? as_text(*real) : ""; };
  if (mode.modifier == Modifier::grid)
    return fmt::format("[{}:{}:{}]", part(mode.lowest), part(mode.step), part(mode.highest));
  return fmt::format("[{}{}{}]",
                     mode.modifier == Modifier::precision ? "precision"
                     : mode.modifier == Modifier::exact   ? "exact"
                                                          : "varying",
                     mode.count ? " " : "", part(mode.count));
}

}  // namespace elab::algoln
