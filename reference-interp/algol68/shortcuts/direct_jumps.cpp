// Saves throwing an exception for most jumps. Where only clauses, the callings of routines, standard operators and the
// sources of plain assignations and declarations stand between a jump and its label, the jump is yielded like a value,
// and each of them stops at once and hands it on. They have nothing left to terminate but themselves. A routine cannot
// know where it is called from, so its unit yields every such jump, and it is the call that throws one that it cannot
// hand on.
#include <algorithm>
#include <vector>

#include "reference-interp/algol68/prelude/gnu/integers.hpp"
#include "reference-interp/algol68/shortcuts/closures.hpp"
#include "reference-interp/algol68/shortcuts/comparisons.hpp"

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

// What a test has yielded in the place of a value: a jump, unless it is undefined.
[[gnu::cold, gnu::noinline]] Value untested(Value v, checked::Unit const* unit) {
  return defined(v, unit->span, "tested");
}

// A mode that a specification accepts, with the part that it chooses.
struct Arm {
  std::uint32_t mode;
  Part unit;
  Lodging lodging;
};

Part conformity(checked::ChoiceClause const& clause, Part enquiry, Part out, Environ* e, Scope direct, Shortcuts& m) {
  std::vector<Arm> arms;
  for (checked::CasePart const& part : clause.in_parts) {
    StandIn const inner(part.range, e, m);
    Arm arm{part.specified->number, closure_of(part.unit, inner, direct, m), inner.lodging()};
    if (!part.specified->is_united()) arms.push_back(arm);
    for (std::size_t i = 0; part.specified->is_united() && i < part.specified->parts.size(); ++i)
      arms.push_back({part.specified->parts[i]->number, arm.unit, arm.lodging});
  }
  return m.part([&clause, enquiry, out, arms = std::move(arms)](Environ* e, Shortcuts& m) {
    Value const v = enquiry(e, m);
    if (v.mode() == 0) [[unlikely]] {
      if (v.is(Kind::jumped)) return v;
      undefined_value(clause.enquiry->span, "tested for its mode");
    }
    for (Arm const& arm : arms) {
      if (arm.mode != v.mode()) continue;
      if (!arm.lodging.is_established()) return arm.unit(e, m);
      Environ* const inner = arm.lodging.establish(e, m);
      inner->cells()[0] = v;
      if (!clause.mode->has_scope) return arm.unit(inner, m);
      return not_newer(m, arm.unit(inner, m), e->scope, choice_scope, clause.span);
    }
    return out(e, m);
  });
}

Part conditional(checked::ChoiceClause const& clause, Environ* e, Scope direct, Shortcuts& m) {
  Part const in = closure_of(clause.in_parts.front().unit, e, direct, m);
  Part const out = closure_of(clause.out_part, e, direct, m);
  return with_test(clause.enquiry, e, direct, m, [&](auto const& test) {
    return m.part([test, in, out, tested = clause.enquiry](Environ* e, Shortcuts& m) {
      Value const v = test(e, m);
      if (!v.is(Kind::boolean)) [[unlikely]]
        return untested(v, tested);
      return v.boolean() ? in(e, m) : out(e, m);
    });
  });
}

Part chosen(checked::ChoiceClause const& clause, Environ* e, Scope direct, Shortcuts& m) {
  if (clause.choice == Using::boolean) return conditional(clause, e, direct, m);
  Part const enquiry = closure_of(clause.enquiry, e, direct, m);
  Part const out = closure_of(clause.out_part, e, direct, m);
  if (clause.choice == Using::united) return conformity(clause, enquiry, out, e, direct, m);
  std::vector<Part> in;
  for (checked::CasePart const& part : clause.in_parts) in.push_back(closure_of(part.unit, e, direct, m));
  return m.part([enquiry, in = std::move(in), out, tested = clause.enquiry](Environ* e, Shortcuts& m) {
    Value const v = enquiry(e, m);
    if (!v.is(Kind::integer)) [[unlikely]]
      return untested(v, tested);
    auto const place = static_cast<std::uint64_t>(v.integer()) - 1;
    return place < in.size() ? in[place](e, m) : out(e, m);
  });
}

// The loop around `turn`, which gives whether to go on, and otherwise leaves in `ended` what the loop yields.
template <class Turn>
Part counting(checked::LoopClause const& loop, Lodging lodging, Turn turn, Environ* e, Shortcuts& m) {
  auto const part_or = [&](checked::Unit const* unit, std::int64_t otherwise) {
    return unit != nullptr ? closure_of(unit, e, m) : constant(Value::of_integer(otherwise), m);
  };
  return m.part([&loop, lodging, turn, from = part_or(loop.from, 1), by = part_or(loop.by, 1), to = part_or(loop.to, 0),
                 range = gnu::counting_in(m)](Environ* e, Shortcuts& m) {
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

    Environ* const e2 = lodging.establish(e, m);
    Value unused;
    Value& counter = lodging.is_established() ? e2->cells()[0] : unused;
    for (Value ended;;) {
      counter = Value::of_integer(i);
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
      loop.while_part != nullptr ? closure_of(loop.while_part, e3, direct, m) : constant(Value::of_boolean(true), m);
  return m.part([&loop, test, body = closure_of(loop.do_part, e3, direct, m)](Environ* e, Shortcuts& m) {
    Value const w = test(e, m);
    if (!w.is(Kind::boolean)) return untested(w, loop.while_part);
    if (!w.boolean()) return w;
    Value const yield = body(e, m);
    if (yield.is(Kind::jumped)) return yield;
    return Value::of_boolean(!loop.until || !defined(yield, loop.do_part->span, "tested").boolean());
  });
}

Part turn_in_new_environ(checked::LoopClause const& loop, Environ* e2, Scope direct, Shortcuts& m) {
  StandIn const e3(loop.while_range, e2, m);
  return within(e3, loop.while_range, whole_turn(loop, e3, direct, m), nullptr, loop.span, m);
}

}  // namespace

Part series_of(checked::SerialClause const& clause, Environ* e, Scope direct, Shortcuts& m) {
  bool const has_labels = std::ranges::count(clause.range->properties, Property::Kind::label, &Property::kind) != 0;
  if (clause.series.size() == 1 && !has_labels) return closure_of(clause.series.front().unit, e, direct, m);
  std::vector<Phrase> series;
  for (checked::Phrase const& phrase : clause.series)
    series.push_back({closure_of(phrase.unit, e, direct, m).node, phrase.completes});
  if (has_labels) return labelled_series(std::move(series), m);
  if (series.size() == 2 && !series[0].completes)
    return m.part([&first = *series[0].node, &second = *series[1].node](Environ* e, Shortcuts& m) {
      Value const yield = first(e, m);
      return yield.is(Kind::jumped) ? yield : second(e, m);
    });
  return m.part([series = std::move(series)](Environ* e, Shortcuts& m) { return yield_from(series.data(), e, m); });
}

Part serial_clause(checked::SerialClause const& clause, Environ* e, Scope direct, Shortcuts& m) {
  StandIn const inner(clause.range, e, m);
  return within(inner, clause.range, series_of(clause, inner, direct, m), if_it_has_scope(clause, yield_scope),
                clause.span, m);
}

Part choice_clause(checked::ChoiceClause const& clause, Environ* e, Scope direct, Shortcuts& m) {
  StandIn const e2(clause.range, e, m);
  return within(e2, clause.range, chosen(clause, e2, direct, m), if_it_has_scope(clause, choice_scope), clause.span, m);
}

Part loop_clause(checked::LoopClause const& loop, Environ* e, Scope direct, Shortcuts& m) {
  StandIn const e2(loop.for_range, e, m);
  bool const has_e3 = loop.while_part != nullptr && can_be_told_from(loop.while_range, e2, m);
  if (has_e3 || loop.until) {
    Part const turn = has_e3 ? turn_in_new_environ(loop, e2, direct, m) : whole_turn(loop, e2, direct, m);
    auto const take_whole_turn = [&turn = *turn.node](Environ* e, Shortcuts& m, Value& ended) {
      ended = turn(e, m);
      return ended.is(Kind::boolean) && ended.boolean();
    };
    return counting(loop, e2.lodging(), take_whole_turn, e, m);
  }
  Node const& body = *closure_of(loop.do_part, e2, direct, m).node;
  auto const take_turn = [&body](Environ* e, Shortcuts& m, Value& ended) {
    ended = body(e, m);
    return !ended.is(Kind::jumped);
  };
  if (loop.while_part == nullptr) return counting(loop, e2.lodging(), take_turn, e, m);
  return with_test(loop.while_part, e2, direct, m, [&](auto const& test) {
    auto const test_and_take_turn = [test, tested = loop.while_part, take_turn](Environ* e, Shortcuts& m,
                                                                                Value& ended) {
      ended = test(e, m);
      if (ended.is(Kind::boolean)) [[likely]]
        return ended.boolean() && take_turn(e, m, ended);
      ended = untested(ended, tested);
      return false;
    };
    return counting(loop, e2.lodging(), test_and_take_turn, e, m);
  });
}

Part jump(checked::Jump const& jump, Environ* e, Scope direct, Shortcuts& m) {
  Environ const* const of_label = environ_for(jump.label->range, e);
  return m.part(
      [&jump, address = address_of(of_label, e), is_direct = of_label->scope >= direct](Environ* e, Shortcuts& m) {
        m.step(jump.span);
        m.jump = &jump;
        m.environ_of_label = address.environ(e);
        if (!is_direct) m.throw_jump();
        return Value::jumped(&jump);
      });
}

}  // namespace elab::algol68::shortcuts
