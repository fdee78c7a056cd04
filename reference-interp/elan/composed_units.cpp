// Paragraphs, choices, repetitions and displays.
#include "reference-interp/elan/execution.hpp"
#include "reference-interp/elan/library/library.hpp"
#include "reference-interp/machine/rows.hpp"

namespace elab::elan {
namespace {

// The variable after FOR or, if there is none, a hidden one that no limit on integers binds.
class Counter {
 public:
  Counter(checked::Repetition const& repetition, Environ* e, Execution& m)
      : variable_(repetition.variable), name_(variable_ != nullptr ? yield_of(variable_, e, m) : Value{}), m_(m) {}

  [[nodiscard]] std::int64_t value() const {
    return variable_ != nullptr ? value_of(name_, *variable_, m_).integer() : hidden_;
  }
  void set(std::int64_t value) {
    hidden_ = value;
    if (variable_ != nullptr) assign(name_, Value::of_integer(value), *variable_, variable_->span, m_);
  }
  // False if the hidden counter has passed every limit that there can be.
  bool add(std::int64_t step) {
    if (variable_ == nullptr) return !__builtin_add_overflow(hidden_, step, &hidden_);
    set(sum(value(), step, variable_->span, m_));
    return true;
  }

 private:
  Unit const* variable_;
  Value name_;
  Execution& m_;
  std::int64_t hidden_ = 0;
};

}  // namespace

// Elan-1 paragraph: its units are executed in textual order, and the last gives the value. An empty one has none.
Value executed(checked::Paragraph const& paragraph, Unit const& /*unit*/, Environ* e, Execution& m) {
  Value yield = Value::empty();
  for (Unit const* const unit : paragraph.units) {
    yield = yield_of(unit, e, m);
    if (yield.is(Kind::jumped)) break;
  }
  return yield;
}

// Elan-1 conditional-choice: the first condition that holds chooses the paragraph.
Value executed(checked::ConditionalChoice const& choice, Unit const& /*unit*/, Environ* e, Execution& m) {
  std::size_t chosen = 0;
  while (chosen < choice.conditions.size() && !wanted_yield(choice.conditions[chosen], e, m).boolean()) ++chosen;
  return yield_of(choice.paragraphs[chosen], e, m);
}

// Elan-1 numerical-choice: the paragraph with the label, or else the OTHERWISE part.
Value executed(checked::NumericalChoice const& choice, Unit const& /*unit*/, Environ* e, Execution& m) {
  auto const label = choice.labels.find(wanted_yield(choice.expression, e, m).integer());
  return yield_of(label != choice.labels.end() ? choice.paragraphs[label->second] : choice.paragraphs.back(), e, m);
}

// Elan-1 repetition
Value executed(checked::Repetition const& repetition, Unit const& unit, Environ* e, Execution& m) {
  // 1. The counter gets the FROM value, or 1. Then the limit is evaluated, once.
  Counter counter(repetition, e, m);
  counter.set(repetition.from != nullptr ? wanted_yield(repetition.from, e, m).integer() : 1);
  bool const has_limit = repetition.limit != nullptr;
  std::int64_t const limit = has_limit ? wanted_yield(repetition.limit, e, m).integer() : 0;
  // 2. Stop if the counter is beyond the limit.
  while (!has_limit || (repetition.step > 0 ? counter.value() <= limit : counter.value() >= limit)) {
    m.step(unit.span);
    // 3. Stop unless the WHILE condition holds.
    if (repetition.while_condition != nullptr && !wanted_yield(repetition.while_condition, e, m).boolean()) break;
    // 4. Execute the paragraph.
    if (Value const yield = yield_of(repetition.paragraph, e, m); yield.is(Kind::jumped)) return yield;
    // 5. Stop if the UNTIL condition holds.
    if (repetition.until_condition != nullptr && wanted_yield(repetition.until_condition, e, m).boolean()) break;
    // 6. Count on.
    if (!counter.add(repetition.step) && has_limit) break;
  }
  return Value::empty();
}

// Elan-1 display: its elements are executed collaterally.
Value executed(checked::Display const& display, Unit const& /*unit*/, Environ* e, Execution& m) {
  machine::Descriptor* const row = machine::new_row(m.heap(), display.elements.size(), 0, machine::primal_scope);
  Value const ending = m.collaterally(display.elements.size(), [&display, row, e, &m](std::size_t i) {
    Value const element = yield_of(display.elements[i], e, m);
    return row->link->cells()[i] = element;
  });
  return ending.is(Kind::jumped) ? ending : machine::row_of(row);
}

}  // namespace elab::elan
