#include "reference-interp/algol68/constructs.hpp"

// RR 3.5.2
namespace elab::algol68 {
namespace {

constexpr Rule loop_overflow{"a68.loop-overflow", "3.5.2"};

struct Intervals {
  std::int64_t from = 1;
  std::int64_t by = 1;
  std::int64_t to = 0;
};

// Steps 3 and 4, up to the do-part. Yields whether to go on, or a jump.
Value take_turn(checked::LoopClause const& loop, Environ* e3, Elaboration& m) {
  if (loop.while_part != nullptr && !truth_yield(loop.while_part, e3, m)) return Value::of_boolean(false);
  Value const yield = yield_of(loop.do_part, e3, m);
  if (yield.is(Kind::jumped)) return yield;
  return Value::of_boolean(!loop.until || !defined(yield, loop.do_part->span, "tested").boolean());
}

// Steps 2 to 4. `identifier` is the cell of the for-part's identifier, if it has one.
template <bool is_observed>
Value take_turns(checked::LoopClause const& loop, Intervals const intervals, Value* identifier, Environ* e2,
                 Elaboration& m) {
  auto const [from, by, to] = intervals;
  bool const has_to = loop.to != nullptr;
  for (std::int64_t i = from; !has_to || !((by > 0 && i > to) || (by < 0 && i < to));) {
    if (is_observed && identifier != nullptr) m.before_ascribing(e2, 0, loop.for_range->accesses.front().span);
    if (identifier != nullptr) *identifier = Value::of_integer(i);
    m.step(loop.span);
    Value const go_on = in_range(loop.while_range, e2, m, [&](Environ* e3) { return take_turn(loop, e3, m); });
    if (go_on.is(Kind::jumped)) return go_on;
    if (!go_on.boolean()) break;
    if (__builtin_add_overflow(i, by, &i) || i > m.max_int() || i < -m.max_int()) [[unlikely]] {
      if (has_to) break;
      if (identifier != nullptr) undefined(loop_overflow, loop.span, "the loop counts beyond max int");
    }
  }
  return Value::empty();
}

// Step 1
template <bool is_observed>
Value yield_of_loop_clause(checked::Unit const& unit, Environ* e, Elaboration& m) {
  auto const& loop = unit.as<checked::LoopClause>();
  Intervals intervals;
  m.collaterally(3, [&loop, &intervals, e, &m](std::size_t i) {
    if (i == 0 && loop.from != nullptr) intervals.from = integer_yield(loop.from, e, m, "the start of a loop");
    if (i == 1 && loop.by != nullptr) intervals.by = integer_yield(loop.by, e, m, "the step of a loop");
    if (i == 2 && loop.to != nullptr) intervals.to = integer_yield(loop.to, e, m, "the end of a loop");
  });
  if (loop.downto) intervals.by = -intervals.by;
  return in_range(loop.for_range, e, m, [&](Environ* e2) {
    return take_turns<is_observed>(loop, intervals, e2 != e && e2->size != 0 ? e2->cells() : nullptr, e2, m);
  });
}

}  // namespace

Elaborator for_loop_clause(Elaboration const& m) {
  return m.observer() != nullptr ? yield_of_loop_clause<true> : yield_of_loop_clause<false>;
}

}  // namespace elab::algol68
