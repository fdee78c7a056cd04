// Loop clauses (RR 3.5.2).
#include <optional>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/prelude/gnu/integers.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule loop_overflow{"a68.loop-overflow", "3.5.2"};

// Step 3, and step 4 as far as the do-part. False if the loop is completed.
bool takes_a_turn(checked::LoopClause const& loop, Environ* e2, Elaboration& m) {
  // Step 3, case A: with no while-part, E3 is E2 and w is true.
  // Case B: E3 is established around E2 according to the enquiry-clause, and w is the yield of that in E3.
  bool const has_while_part = loop.while_part != nullptr;
  Established const e3 =
      has_while_part ? establish({.around = e2, .according_to = loop.while_range}, m) : Established(e2);
  bool const w = !has_while_part || truth_yielded_by(loop.while_part, e3, m);
  // Step 4: if w is true, the do-part is elaborated in E3. With the extension UNTIL, it yields whether to stop.
  if (!w) return false;
  if (loop.until) return !truth_yielded_by(loop.do_part, e3, m);
  yield_of(loop.do_part, e3, m);
  return true;
}

// Absent if the sum is no integer of size 0.
std::optional<std::int64_t> sum_of(std::int64_t i, std::int64_t b, std::int64_t min_int, std::int64_t max_int) {
  bool const fits = b >= 0 ? i <= max_int - b : i >= min_int - b;
  return fits ? std::optional(i + b) : std::nullopt;
}

}  // namespace

// RR 3.5.2
Value elaborate_loop_clause(checked::LoopClause const& loop, Environ* e1, Elaboration& m) {
  // Step 1: the from-, by- and to-parts are elaborated collaterally in E1. Without them f and b are 1, and t is absent.
  std::optional<std::int64_t> from;
  std::optional<std::int64_t> by;
  std::optional<std::int64_t> t;
  find_collaterally({{loop.from, &from, "the start of a loop"},
                     {loop.by, &by, "the step of a loop"},
                     {loop.to, &t, "the end of a loop"}},
                    e1, m);
  Value const f = Value::of_integer(from.value_or(1));
  std::int64_t const b = loop.downto ? -by.value_or(1) : by.value_or(1);
  // E2 is established around E1 according to the for-part, with f.
  Established const e2 = establish({.around = e1, .according_to = loop.for_range, .with = {&f, 1}}, m);
  checked::Property const& tag2 = *loop.for_range->properties.front();
  auto const [least, ends_at_overflow] = gnu::counting_in(m);
  for (;;) {
    // Step 2: i is what the identifier accesses. If it has passed t, the loop is completed.
    std::int64_t const i = accessed_inside(e2, tag2).integer();
    if (t && ((b > 0 && i > *t) || (b < 0 && i < *t))) return Value::empty();
    m.step(loop.span);
    // Steps 3 and 4: take a turn, make the identifier access i + b, and take step 2 again.
    if (!takes_a_turn(loop, e2, m)) return Value::empty();
    if (std::optional<std::int64_t> const next = sum_of(i, b, least, m.max_int())) {
      ascribe(Value::of_integer(*next), tag2, e2, m);
    } else if (ends_at_overflow || !goes_on_beyond_max_int(loop)) {
      return Value::empty();
    }
  }
}

// Such an integer would have passed any t. Without a to-part, only an identifier could tell that there is none.
bool goes_on_beyond_max_int(checked::LoopClause const& loop) {
  if (loop.to != nullptr) return false;
  if (!loop.for_range->properties.front()->span.is_nowhere())
    undefined(loop_overflow, loop.span, "the loop counts beyond max int");
  return true;
}

}  // namespace elab::algol68
