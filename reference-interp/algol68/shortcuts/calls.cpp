// Saves the two environs and the list of values that a call needs. The parameters' environ is left out if it is local
// to no generator, and their yields go straight into the routine's frame, on the stack of the caller. That outlasts
// the check on the scope of the yield, which is the last thing that could look at it.
#include <alloca.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "reference-interp/algol68/extensions/extensions.hpp"
#include "reference-interp/algol68/shortcuts/closures.hpp"

namespace elab::algol68::shortcuts {
namespace {

// Room of a fixed size is quicker than `alloca`, and this much will do for most calls.
constexpr std::size_t usual_bytes = 160;

struct Site {
  Span at;
  Rule const* rule;  // null if the yield has no scope
  // How many environs, from that of the call outwards, have labels to which a jump can be handed on from here.
  std::uint64_t environs_in_reach;
};

Site site_of(checked::Unit const& unit, Rule const& rule, Environ const* e, Scope direct) {
  return {unit.span, unit.mode->has_scope ? &rule : nullptr,
          direct == machine::primal_scope ? machine::any_scope : e->scope + 1 - direct};
}

[[gnu::noinline]] Value yield_deeper(Node const& unit, Environ* e, Span at, Shortcuts& m) {
  return m.deeper(at, [&] { return unit(e, m); });
}

[[gnu::always_inline]] inline Value within_scope(Value yield, Site const& site, Environ* e, Shortcuts& m) {
  return site.rule != nullptr ? not_newer(m, yield, e->scope, *site.rule, site.at) : yield;
}

// The yield of the routine's unit in `e2`, which has the parameters.
[[gnu::always_inline]] inline Value yield_of_body(Node const& unit, Environ* e2, std::uint32_t text, Site const& site,
                                                  Shortcuts& m) {
  m.step(site.at);
  try {
    return m.stack_is_low() ? yield_deeper(unit, e2, site.at, m) : unit(e2, m);
  } catch (UndefinedAt& end) {
    note_call(end.finding, *m.program().routine_texts[text], site.at);
    throw;
  }
}

[[gnu::always_inline]] inline void fill(Value* cells, std::span<Part const> parameters, Environ* e, Shortcuts& m) {
  for (Part const& parameter : parameters) *cells++ = parameter(e, m);
}
template <std::size_t count>
[[gnu::always_inline]] inline void fill(Value* cells, std::array<Part, count> const& parameters, Environ* e,
                                        Shortcuts& m) {
  cells[0] = parameters[0](e, m);
  if constexpr (count > 1) cells[1] = parameters[1](e, m);
  if constexpr (count > 2) cells[2] = parameters[2](e, m);
}

// The routine is none of the program's texts.
[[gnu::noinline]] Value call_other(Value routine, std::span<Part const> parameters, Site const& site, Environ* e,
                                   Shortcuts& m) {
  alignas(Value) std::byte usual[usual_bytes];
  std::size_t const bytes = parameters.size() * sizeof(Value);
  auto* const values = static_cast<Value*>(bytes <= usual_bytes ? usual : alloca(bytes));
  fill(values, parameters, e, m);
  Routine const* const text = routine.is_defined() ? &m.text_of(routine) : nullptr;
  return within_scope(text != nullptr && text->native != nullptr
                          ? text->native({m, values, *text->standard, site.at, e->scope})
                          : calling(routine, e->scope, {values, parameters.size()}, site.at, m),
                      site, e, m);
}

// `Parameters` is an array of up to three, which need no loop, or a vector.
template <class Parameters>
Part call_in_frame(Part primary, Parameters parameters, Site site, Shortcuts& m) {
  return m.part([primary, parameters = std::move(parameters), site](Environ* e, Shortcuts& m) {
    Value const routine = primary(e, m);
    Shortcuts::Body const* const body = m.body_of(routine);
    if (body == nullptr) [[unlikely]]
      return call_other(routine, parameters, site, e, m);
    auto const count = static_cast<std::uint32_t>(parameters.size());
    alignas(Environ) std::byte usual[usual_bytes];
    void* const frame = body->frame_bytes <= usual_bytes ? usual : alloca(body->frame_bytes);
    Environ* const e2 = machine::establish_unfilled(frame, e->scope, routine.block(), count, body->range);
    fill(e2->cells(), parameters, e, m);
    Value const yield = yield_of_body(*body->unit, e2, routine.index(), site, m);
    if (yield.is(Kind::jumped) && m.environ_of_label->scope + site.environs_in_reach <= e->scope) [[unlikely]]
      m.throw_jump();
    return within_scope(yield, site, e, m);
  });
}

// A label may have outlasted its series here, so no jump is handed on.
Part call_keeping_going(Part primary, std::vector<Part> parameters, Site site, Shortcuts& m) {
  return m.part([primary, parameters = std::move(parameters), site](Environ* e, Shortcuts& m) {
    Value const routine = primary(e, m);
    Shortcuts::Body const* const body = m.body_of(routine);
    if (body == nullptr) return call_other(routine, parameters, site, e, m);
    Environ* const e2 =
        establish_on_heap(e->scope, routine.block(), static_cast<std::uint32_t>(parameters.size()), body->range, m);
    fill(e2->cells(), parameters, e, m);
    Value const yield = yield_of_body(*body->unit, e2, routine.index(), site, m);
    if (yield.is(Kind::jumped)) m.throw_jump();
    return within_scope(yield, site, e, m);
  });
}

// The commonest routine of the prelude in a program's inner loop. The host's root is the prelude's, where there is one.
Part square_root(Part primary, Part parameter, Site site, Shortcuts& m) {
  return m.part([primary, parameter, site](Environ* e, Shortcuts& m) {
    Value const x = parameter(e, m);
    if (x.is(Kind::real) && x.real() >= 0 && std::isfinite(x.real())) [[likely]]
      return Value::of_real(std::sqrt(x.real()));
    return calling(primary(e, m), e->scope, {&x, 1}, site.at, m);
  });
}

Part call_with(checked::Unit const* routine, std::vector<Part> p, Site site, Environ* e, Shortcuts& m) {
  Part const primary = closure_of(routine, e, m);
  bool const is_standard = routine->form == checked::Form::standard_indicator;
  if (is_standard && routine->as<checked::StandardIndicator>().standard->words == "sqrt")
    return square_root(primary, p.front(), site, m);
  if (is_standard)
    return m.part([primary, p = std::move(p), site](Environ* e, Shortcuts& m) {
      return call_other(primary(e, m), p, site, e, m);
    });
  if (m.setting().keeps_going) return call_keeping_going(primary, std::move(p), site, m);
  switch (p.size()) {
    case 1: return call_in_frame(primary, std::array{p[0]}, site, m);
    case 2: return call_in_frame(primary, std::array{p[0], p[1]}, site, m);
    case 3: return call_in_frame(primary, std::array{p[0], p[1], p[2]}, site, m);
    default: return call_in_frame(primary, std::move(p), site, m);
  }
}

// Nothing has yet seen the environ that a paragraph has established, so a copy can begin the frame. A yield that is too
// new ends the elaboration, with a finding that tells only of its newest part. That part must not be left in the frame.
Part in_new_frame(Shortcuts::Body body, bool has_scope, Shortcuts& m) {
  return m.part([body, has_scope](Environ* e, Shortcuts& m) {
    Scope const upon = e->scope - 1;
    Environ* const e2 = machine::establish_unfilled(alloca(body.frame_bytes), upon, e->link, e->size, body.range);
    std::copy_n(e->cells(), e->size, e2->cells());
    Value const yield = (*body.unit)(e2, m);
    Value const newest = has_scope ? machine::part_newer_than(yield, upon) : Value();
    if (!newest.is_defined()) return yield;
    return newest.block() == e2 ? Value::of_block(newest.kind(), e, newest.index()) : newest;
  });
}

}  // namespace

Part routine_text(checked::RoutineText const& text, Environ* e, Shortcuts& m) {
  Environ* const necessary = necessary_for(text.applied, e);
  StandIn const e2(text, necessary, m);
  Part const unit = closure_of(text.unit, e2, machine::primal_scope, m);
  Shortcuts::Body const body{unit.node, text.range->number, static_cast<std::uint32_t>(e2.frame_bytes())};
  bool const has_inner_environs = body.frame_bytes > machine::bytes_of_environ(text.range->properties.size());
  m.set_body(text, body, has_inner_environs ? in_new_frame(body, text.unit->mode->has_scope, m) : unit);
  return scene(text.number, necessary, e, m);
}

Part call_or_formula(checked::Call const& call, Environ* e, Scope direct, Shortcuts& m) {
  if (is_partial(call) || can_be_told_from(call.range, e, m) || call.parameters.size() > most_cells_on_stack)
    return by_paragraph(call, m);
  bool const is_formula = call.form == checked::Form::formula;
  if (is_formula && call.routine->form == checked::Form::standard_indicator)
    if (std::optional<Part> const standard = standard_formula(call, e, direct, m)) return *standard;
  checked::Coercion const* const for_bounds = is_formula ? dereferenced_for_bounds(call) : nullptr;
  std::vector<Part> parameters;
  for (checked::Unit const* parameter : call.parameters)
    parameters.push_back(for_bounds != nullptr && parameter == call.parameters.back() ? own_row(*for_bounds, e, m)
                                                                                      : closure_of(parameter, e, m));
  return call_with(call.routine, std::move(parameters),
                   site_of(call, is_formula ? formula_scope : call_scope, e, direct), e, m);
}

Part deproceduring(checked::Coercion const& form, Environ* e, Scope direct, Shortcuts& m) {
  return call_with(form.unit, {}, site_of(form, deproceduring_scope, e, direct), e, m);
}

// Its declaration is elaborated when it is first applied, and the machine keeps the yield from then on.
Part standard_indicator(checked::StandardIndicator const& indicator, Shortcuts& m) {
  Value& known = m.new_cell({});
  Part part = m.part([&indicator, &known](Environ* /*e*/, Shortcuts& m) {
    if (known.is(Kind::vacant)) known = yield_of_standard_indicator(indicator, m);
    return known;
  });
  part.way = Part::Way::cell;
  part.place = Address(&known);
  return part;
}

}  // namespace elab::algol68::shortcuts
