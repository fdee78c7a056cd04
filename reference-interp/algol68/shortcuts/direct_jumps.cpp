// Saves throwing an exception for most jumps. Where only serial-, choice- and loop-clauses and the callings of routines
// stand between a jump and its label, the jump is yielded like a value, and each of them stops at once and hands it on.
// They have nothing left to terminate but themselves. A routine cannot know where it is called from, so its unit yields
// every such jump, and it is the call that throws one that it cannot hand on.
#include <algorithm>
#include <vector>

#include "reference-interp/algol68/prelude/gnu/integers.hpp"
#include "reference-interp/algol68/shortcuts/closures.hpp"

namespace elab::algol68::shortcuts {
namespace {

using checked::Property;
using Using = checked::ChoiceClause::Using;

struct Phrase {
  Node const* node;
  bool completes;
};

[[gnu::always_inline]] inline Value yield_from(Phrase const* phrase, Environ* e, Shortcuts& m) {
  for (; !phrase->completes; ++phrase)
    if (Value const yield = (*phrase->node)(e, m); yield.is(Kind::jumped)) [[unlikely]]
      return yield;
  return (*phrase->node)(e, m);
}

Part labelled_series(std::vector<Phrase> series, Shortcuts& m) {
  return m.part([series = std::move(series)](Environ* e, Shortcuts& m) {
    for (std::size_t first = 0;;) {
      try {
        Value const yield = yield_from(&series[first], e, m);
        if (!yield.is(Kind::jumped) || m.environ_of_label != e) return yield;
        first = m.jump->label->construct;
      } catch (Termination const& jump) {
        if (jump.replacement.environ != e) throw;
        first = jump.replacement.construct;
      }
    }
  });
}

Rule const* if_it_has_scope(checked::Unit const& clause, Rule const& rule) {
  return clause.mode->has_scope ? &rule : nullptr;
}

[[gnu::always_inline]] inline bool is_true(Value v, checked::Unit const* unit) {
  return defined(v, unit->span, "tested").boolean();
}

// A mode that a specification accepts, with the part that it chooses.
struct Arm {
  std::uint32_t mode;
  Part unit;
  checked::Range const* range;  // null if no environ is established
};

Part conformity(checked::ChoiceClause const& clause, Part enquiry, Part out, Environ* e, Scope direct, Shortcuts& m) {
  std::vector<Arm> arms;
  for (checked::CasePart const& part : clause.in_parts) {
    StandIn const inner(part.range, e, m);
    Arm arm{part.specified->number, closure_of(part.unit, inner, direct, m),
            inner.is_established() ? part.range : nullptr};
    if (!part.specified->is_united()) arms.push_back(arm);
    for (std::size_t i = 0; part.specified->is_united() && i < part.specified->parts.size(); ++i)
      arms.push_back({part.specified->parts[i]->number, arm.unit, arm.range});
  }
  return m.part([&clause, enquiry, out, arms = std::move(arms)](Environ* e, Shortcuts& m) {
    Value const v = enquiry(e, m);
    if (v.mode() == 0) undefined_value(clause.enquiry->span, "tested for its mode");
    for (Arm const& arm : arms) {
      if (arm.mode != v.mode()) continue;
      if (arm.range == nullptr) return arm.unit(e, m);
      alignas(Environ) std::byte storage[machine::bytes_of_environ(1)];
      Environ* const inner = machine::establish_unfilled(storage, e->scope, e, 1, arm.range->number);
      inner->cells()[0] = v;
      Value const yield = arm.unit(inner, m);
      return clause.mode->has_scope ? not_newer(m, yield, e->scope, choice_scope, clause.span) : yield;
    }
    return out(e, m);
  });
}

Part chosen(checked::ChoiceClause const& clause, Environ* e, Scope direct, Shortcuts& m) {
  Part const enquiry = closure_of(clause.enquiry, e, m);
  Part const out = closure_of(clause.out_part, e, direct, m);
  if (clause.choice == Using::united) return conformity(clause, enquiry, out, e, direct, m);
  std::vector<Part> in;
  for (checked::CasePart const& part : clause.in_parts) in.push_back(closure_of(part.unit, e, direct, m));
  if (clause.choice == Using::boolean)
    return m.part([enquiry, in = in.front(), out, tested = clause.enquiry](Environ* e, Shortcuts& m) {
      return is_true(enquiry(e, m), tested) ? in(e, m) : out(e, m);
    });
  return m.part([enquiry, in = std::move(in), out, tested = clause.enquiry](Environ* e, Shortcuts& m) {
    auto const place = static_cast<std::uint64_t>(defined(enquiry(e, m), tested->span, "tested").integer()) - 1;
    return place < in.size() ? in[place](e, m) : out(e, m);
  });
}

// The loop around `turn`, which gives whether to go on, and otherwise leaves in `ended` what the loop yields.
template <class Turn>
Part counting(checked::LoopClause const& loop, bool is_established, Turn turn, Environ* e, Shortcuts& m) {
  auto const part_or = [&](checked::Unit const* unit, std::int64_t otherwise) {
    return unit != nullptr ? closure_of(unit, e, m) : constant(Value::of_integer(otherwise), m);
  };
  return m.part([&loop, is_established, turn, from = part_or(loop.from, 1), by = part_or(loop.by, 1),
                 to = part_or(loop.to, 0), range = gnu::counting_in(m)](Environ* e, Shortcuts& m) {
    auto const integer = [](Value v, checked::Unit const* unit, std::string_view use) {
      if (!v.is_defined()) undefined_value(unit->span, use);
      return v.integer();
    };
    std::int64_t i = integer(from(e, m), loop.from, "the start of a loop");
    std::int64_t const b = integer(by(e, m), loop.by, "the step of a loop") * (loop.downto ? -1 : 1);
    std::int64_t const t = integer(to(e, m), loop.to, "the end of a loop");
    std::int64_t const least = loop.to != nullptr && b < 0 ? t : range.least;
    std::int64_t const greatest = loop.to != nullptr && b > 0 ? t : m.max_int();
    if (i < least || i > greatest) return Value::empty();

    alignas(Environ) std::byte storage[machine::bytes_of_environ(1)];
    Environ* const own = machine::establish_unfilled(storage, e->scope, e, 1, loop.for_range->number);
    Environ* const e2 = is_established ? own : e;
    for (Value ended;;) {
      own->cells()[0] = Value::of_integer(i);
      m.step(loop.span);
      if (!turn(e2, m, ended)) return ended;
      std::int64_t next = 0;
      if (!__builtin_add_overflow(i, b, &next) && least <= next && next <= greatest) [[likely]] {
        i = next;
      } else if (loop.to != nullptr || range.ends_at_overflow || !goes_on_beyond_max_int(loop)) {
        return Value::empty();
      }
    }
  });
}

// Yields a jump, or whether to go on.
Part whole_turn(checked::LoopClause const& loop, Environ* e3, Scope direct, Shortcuts& m) {
  Part const test =
      loop.while_part != nullptr ? closure_of(loop.while_part, e3, m) : constant(Value::of_boolean(true), m);
  return m.part([&loop, test, body = closure_of(loop.do_part, e3, direct, m)](Environ* e, Shortcuts& m) {
    Value const w = test(e, m);
    if (loop.while_part != nullptr && !is_true(w, loop.while_part)) return w;
    Value const yield = body(e, m);
    return yield.is(Kind::jumped) ? yield : Value::of_boolean(!loop.until || !is_true(yield, loop.do_part));
  });
}

}  // namespace

Part series_of(checked::SerialClause const& clause, Environ* e, Scope direct, Shortcuts& m) {
  bool const has_labels = std::ranges::count(clause.range->properties, Property::Kind::label, &Property::kind) != 0;
  if (clause.series.size() == 1 && !has_labels) return closure_of(clause.series.front().unit, e, direct, m);
  std::vector<Phrase> series;
  for (checked::Phrase const& phrase : clause.series)
    series.push_back({closure_of(phrase.unit, e, direct, m).node, phrase.completes});
  if (has_labels) return labelled_series(std::move(series), m);
  return m.part([series = std::move(series)](Environ* e, Shortcuts& m) { return yield_from(series.data(), e, m); });
}

Part serial_clause(checked::SerialClause const& clause, Environ* e, Scope direct, Shortcuts& m) {
  StandIn const inner(clause.range, e, m);
  Part const series = series_of(clause, inner, direct, m);
  if (!inner.is_established()) return series;
  return within(clause.range, series, if_it_has_scope(clause, yield_scope), clause.span, m);
}

Part choice_clause(checked::ChoiceClause const& clause, Environ* e, Scope direct, Shortcuts& m) {
  if (clause.choice == Using::united && m.setting().keeps_going) return by_paragraph(clause, m);
  StandIn const e2(clause.range, e, m);
  Part const choice = chosen(clause, e2, direct, m);
  if (!e2.is_established()) return choice;
  return within(clause.range, choice, if_it_has_scope(clause, choice_scope), clause.span, m);
}

Part loop_clause(checked::LoopClause const& loop, Environ* e, Scope direct, Shortcuts& m) {
  StandIn const e2(loop.for_range, e, m);
  if (e2.is_established() && m.setting().keeps_going) return by_paragraph(loop, m);
  bool const has_e3 = loop.while_part != nullptr && can_be_told_from(loop.while_range, e2, m);
  if (has_e3 || loop.until) {
    Part const turn = has_e3 ? within(loop.while_range, whole_turn(loop, StandIn(loop.while_range, e2, m), direct, m),
                                      nullptr, loop.span, m)
                             : whole_turn(loop, e2, direct, m);
    auto const take_whole_turn = [&turn = *turn.node](Environ* e, Shortcuts& m, Value& ended) {
      ended = turn(e, m);
      return ended.is(Kind::boolean) && ended.boolean();
    };
    return counting(loop, e2.is_established(), take_whole_turn, e, m);
  }
  Node const* const test = loop.while_part != nullptr ? closure_of(loop.while_part, e2, m).node : nullptr;
  auto const take_turn = [test, tested = loop.while_part, &body = *closure_of(loop.do_part, e2, direct, m).node](
                             Environ* e, Shortcuts& m, Value& ended) {
    if (test != nullptr && !is_true((*test)(e, m), tested)) {
      ended = Value::empty();
      return false;
    }
    ended = body(e, m);
    return !ended.is(Kind::jumped);
  };
  return counting(loop, e2.is_established(), take_turn, e, m);
}

Part jump(checked::Jump const& jump, Environ* e, Scope direct, Shortcuts& m) {
  Environ const* const of_label = environ_for(jump.label->range, e);
  return m.part(
      [&jump, hops = hops_between(e, of_label), is_direct = of_label->scope >= direct](Environ* e, Shortcuts& m) {
        m.step(jump.span);
        m.jump = &jump;
        m.environ_of_label = machine::outward(e, hops);
        if (!is_direct) m.throw_jump();
        return Value::jumped(&jump);
      });
}

}  // namespace elab::algol68::shortcuts
