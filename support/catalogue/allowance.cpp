// Sizes the stack for checking, and words each limit that checking can reach.
#include "support/catalogue/allowance.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/findings/finding.hpp"
#include "support/stacks/deep_stack.hpp"

namespace elab {

void Allowance::on_deep_stack(std::function<void()> const& checking) {
  constexpr std::size_t bytes_a_level = std::size_t{100} << 10U;
  Reservation const stack(std::max(limits_.nesting, Limits{}.nesting) * bytes_a_level);
  most_nesting_ = std::min(limits_.nesting, stack.size() / bytes_a_level);
  elab::on_deep_stack(stack, checking);
}

void Allowance::look_at_clock(Span at) const {
  if (std::chrono::steady_clock::now() - start_ > std::chrono::duration<double>(limits_.seconds))
    limit_reached("time", at, fmt::format("checking took more than {} s; raise that with --timeout", limits_.seconds));
}

void Allowance::admit(Source const& source) const {
  if (source.is_too_large || source.text.size() > limits_.source_bytes())
    limit_reached("source", {},
                  fmt::format("{} is larger than {} MiB; raise that with --max-memory", source.name,
                              limits_.source_bytes() >> 20U));
}

void Allowance::count_symbol(Span at) {
  if (++symbols_ > limits_.symbols())
    limit_reached("source", at,
                  fmt::format("the program has more than {} symbols; raise that with --max-memory", limits_.symbols()));
  step(at);
}

void Allowance::nest_deeper(std::size_t depth, Span at) {
  if (depth > most_nesting_)
    limit_reached("nesting", at,
                  fmt::format("constructs are nested more than {} deep; raise that with {}", most_nesting_,
                              most_nesting_ < limits_.nesting ? "ulimit -v" : "--max-nesting"));
  deepest_ = depth;
}

}  // namespace elab
