// Chooses the events that are wanted, and holds each until what it tells of has taken place.
#include "reference-interp/trace/tracer.hpp"

#include <tuple>
#include <utility>

#include "reference-interp/machine/chooser.hpp"
#include "reference-interp/machine/names.hpp"
#include "reference-interp/machine/scopes.hpp"

namespace elab::trace {

using machine::Branch;
using machine::Environ;
using machine::Value;
using Kind = Event::Kind;

std::string_view name_of(Kind kind) {
  constexpr std::string_view names[] = {"step",    "yield",  "establish", "leave",
                                        "ascribe", "assign", "output",    "undefined"};
  return names[static_cast<std::size_t>(kind)];
}

bool Tracer::admits(Span at) {
  if (!at.is_nowhere() && !wishes_.includes(at)) return false;
  if (is_full()) return ++omitted_, false;
  return ++admitted_, true;
}

Event Tracer::event_of(Kind kind, Branch const& branch, Span at, std::string_view paragraph, std::string_view text) {
  return {kind,
          at,
          std::string(paragraph),
          std::string(text),
          branch.steps_open,
          branch.number,
          picture_.id_of(branch.environ_now)};
}

void Tracer::hold(Event event, Environ* in) {
  if (wishes_.wants_pictures) event.picture = picture_.boxes_around(in);
  picture_.forget_shown();
  held_.push_back(std::move(event));
}

void Tracer::show_assignment(Pending const& assignment, Event& event) {
  std::tie(event.destination, event.value) = picture_.assignment(assignment.name, assignment.value, assignment.in);
}

void Tracer::settle() {
  if (!pending_) return;
  Pending pending = *std::exchange(pending_, std::nullopt);
  if (!admits(pending.event.at)) return;
  if (pending.event.kind == Kind::assign) {
    show_assignment(pending, pending.event);
  } else if (auto const* const property = picture_.property_at(pending.name.block(), pending.name.index())) {
    Picture::Ascription ascription = picture_.ascription_to(*property, pending.name.block());
    pending.event.text = property->indicator;
    pending.event.value = std::move(ascription.value);
    pending.event.referred = std::move(ascription.referred);
  }
  hold(std::move(pending.event), pending.in);
}

void Tracer::deliver() {
  for (Event const& event : std::exchange(held_, {})) take_(event);
}

void Tracer::go_on() {
  settle();
  deliver();
  yielded_ = {};
  outliving_.reset();
}

void Tracer::begins(Branch const& branch, machine::Step const& step) {
  go_on();
  if (!admits(step.at)) return;
  Event event = event_of(Kind::step, branch, step.at, step.paragraph, step.construct);
  event.is_phrase = step.is_phrase;
  hold(std::move(event), branch.environ_now);
}

void Tracer::yields(Branch const& branch, machine::Step const& step, Value yield) {
  go_on();
  yielded_ = machine::part_newer_than(yield, machine::primal_scope);
  scope_yielded_ = machine::scope_of(yielded_);
  if (yield.is(machine::Kind::empty) || yield.is(machine::Kind::jumped) || !admits(step.at)) return;
  Event event = event_of(Kind::yield, branch, step.at, step.paragraph, step.construct);
  event.value = picture_.shown(yield, branch.environ_now);
  hold(std::move(event), branch.environ_now);
}

void Tracer::establishes(Branch const& branch, Environ* established, machine::Locale const& locale) {
  go_on();
  picture_.establish(established, locale);
  if (!admits(locale.range)) return;
  Event event = event_of(Kind::establish, branch, locale.range, wording.establishing);
  event.established = picture_.box_of(established);
  hold(std::move(event), established);
}

void Tracer::leaves(Branch const& branch, Environ* left) {
  settle();
  picture_.leave(left);
  if (yielded_.is_defined() && scope_yielded_ >= left->scope) {
    outliving_ = {picture_.shown(std::exchange(yielded_, {}), left), picture_.box_of(left)};
    picture_.forget_shown();
  }
  Span const range = picture_.range_of(left);
  if (!is_interrupted_ && admits(range)) hold(event_of(Kind::leave, branch, range, {}), left);
}

void Tracer::ascribes(Branch const& branch, Environ* in, std::uint32_t cell, Span at) {
  go_on();
  pending_ = {event_of(Kind::ascribe, branch, at, wording.ascribing), in, Value::name(in, cell)};
}

void Tracer::assigns(Branch const& branch, Value name, Value value, Span at) {
  go_on();
  pending_ = {event_of(Kind::assign, branch, at, wording.assigning), branch.environ_now, name, value};
}

// An assignment or a yield that breaks a rule of scope is shown with the finding.
void Tracer::is_undefined(Branch const& branch, Finding const& finding) {
  if (std::exchange(is_interrupted_, true)) return;
  Event event = event_of(Kind::undefined, branch, finding.span, finding.section, finding.message);
  bool const is_of_scope = finding.rule.ends_with("scope");
  if (pending_ && pending_->event.kind == Kind::assign && pending_->event.at.begin == finding.span.begin) {
    show_assignment(*pending_, event);
    pending_.reset();
  } else if (is_of_scope && outliving_) {
    event.value = outliving_->first;
  } else if (is_of_scope && yielded_.is_defined()) {
    event.value = picture_.shown(yielded_, branch.environ_now);
  }
  settle();
  hold(std::move(event), branch.environ_now);
  if (is_of_scope && outliving_ && wishes_.wants_pictures) held_.back().picture.push_back(outliving_->second);
  yielded_ = {};
  deliver();
}

void Tracer::writes(std::string_view output) {
  if (!output.empty() && admits({})) held_.push_back({.kind = Kind::output, .text = std::string(output)});
}

}  // namespace elab::trace
