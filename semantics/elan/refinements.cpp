// Roots, refinements and the terminators that leave them.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "semantics/elan/checker.hpp"
#include "semantics/elan/refinement_graph.hpp"

namespace elab::elan {
namespace {

using Invocation = RefinementGraph::Invocation;

constexpr Rule refinement_cycle{"elan.refinement-cycle", "refinement"};
constexpr Rule unused_refinement{"elan.unused-refinement", "top-down-part"};
constexpr Rule leave_what{"elan.leave-what", "terminator"};
constexpr Rule leave_from_outside{"elan.leave-from-outside", "terminator"};
constexpr Rule leave_type{"elan.leave-type", "terminator"};

// Of a longer cycle, only both ends are shown.
constexpr std::size_t shown_at_each_end = 8;

std::string const& name_of(Checker const& c, std::size_t refinement) {
  return c.level->refinements[refinement].algorithm->name;
}

Unit*& result_of(Leaving const& leaving) { return std::get<checked::Terminator>(leaving.terminator->form).result; }

void for_each_unit_in_body(Checker& c, void (*visit)(Checker&, ast::Unit const&)) {
  for (ast::Refinement const& refinement : c.level->body->refinements)
    ast::for_each_unit(refinement.paragraph, [&](ast::Unit const& unit) { visit(c, unit); });
}

// One edge from each refinement to each that it invokes.
std::vector<Invocation> invocations_in_body(Checker const& c) {
  std::vector<Invocation> invocations;
  for (std::size_t from = 0; from < c.level->refinements.size(); ++from) {
    std::set<std::size_t> invoked;
    ast::for_each_unit(c.level->body->refinements[from].paragraph, [&](ast::Unit const& unit) {
      auto const* const name = std::get_if<ast::Name>(&unit.form);
      Meaning const* const meaning = name != nullptr ? find(c, *name) : nullptr;
      if (meaning != nullptr && meaning->refinement && invoked.insert(*meaning->refinement).second)
        invocations.push_back({from, *meaning->refinement, unit.span});
    });
  }
  return invocations;
}

// A routine is one vertex with the root of its body.
checked::Algorithm const* as_drawn(Checker const& c, std::size_t refinement) {
  return refinement == 0 && c.level->routine != nullptr ? c.level->routine : c.level->refinements[refinement].algorithm;
}

void draw(Checker& c, std::vector<Invocation> const& invocations) {
  for (std::size_t i = 0; i < c.level->refinements.size(); ++i) c.graph.add(as_drawn(c, i), name_of(c, i));
  for (Invocation const& invocation : invocations)
    c.graph.connect(as_drawn(c, invocation.from), as_drawn(c, invocation.to), "");
}

// Elan-1 refinement: it means what its paragraph means, so it cannot be a part of that paragraph.
void report_cycle(Checker& c, RefinementGraph::Path const& cycle) {
  std::string path = name_of(c, cycle.front().from);
  std::vector<Note> notes;
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    if (i >= shown_at_each_end && i + shown_at_each_end < cycle.size()) {
      if (i == shown_at_each_end) path += " -> ...";
      continue;
    }
    path += " -> " + name_of(c, cycle[i].to);
    if (i + 1 < cycle.size())
      notes.push_back(
          {cycle[i].span, fmt::format("'{}' invokes '{}' here", name_of(c, cycle[i].from), name_of(c, cycle[i].to))});
  }
  c.judgement.illegal(refinement_cycle, cycle.back().span, "a refinement invokes itself: " + path, std::move(notes));
}

// Elan-1 refinement: it has the type and access of its paragraph, which its terminators share. Those that can be
// executed are in itself or in refinements that it invokes, so they have been checked.
void check_refinement(Checker& c, RefinementGraph const& graph) {
  ast::Paragraph const& text = c.level->body->refinements[c.refinement].paragraph;
  Refinement const& refinement = c.level->refinements[c.refinement];
  Unit* paragraph = check(c, text, text.span);
  if (refinement.terminators.empty()) {
    refinement.algorithm->unit = paragraph;
    return;
  }
  std::set<std::size_t> within;
  for (Leaving const& leaving : refinement.terminators) within.insert(leaving.within);
  std::set<std::size_t> const outside = graph.out_of_reach(c.refinement, std::move(within));
  std::vector<Unit**> results{&paragraph};
  for (Leaving const& leaving : refinement.terminators)
    if (!outside.contains(leaving.within)) results.push_back(&result_of(leaving));
  Unit* const whole = c.nothing(paragraph->span);
  balance(c, *whole, results, leave_type, fmt::format("the results of '{}'", refinement.algorithm->name));
  whole->form = checked::Paragraph{{paragraph}};
  refinement.algorithm->unit = whole;
}

// Elan-1 terminator: executing the refinement must include it. A refinement that is never used is let off.
void check_reach_of_terminators(Checker& c, RefinementGraph const& graph, std::size_t left) {
  std::vector<Leaving> const& terminators = c.level->refinements[left].terminators;
  std::set<std::size_t> within;
  for (Leaving const& leaving : terminators)
    if (graph.is_used(leaving.within)) within.insert(leaving.within);
  std::set<std::size_t> const outside = graph.out_of_reach(left, std::move(within));
  for (Leaving const& leaving : terminators)
    if (outside.contains(leaving.within))
      c.judgement.illegal(leave_from_outside, leaving.terminator->span,
                          fmt::format("executing '{}' never involves '{}', so it cannot be left from here",
                                      name_of(c, left), name_of(c, leaving.within)));
}

// By an extension, a root whose name has another meaning keeps it only for terminators.
bool gives_up_its_name(Checker& c, ast::Name const& root) {
  Meaning const* const other = find(c, root);
  if (!c.judgement.profile().has("root-name-reused") || other == nullptr || other->refinement) return false;
  if (c.level->names.contains(root.text)) c.judgement.uses_extension("root-name-reused", root.span);
  return true;
}

std::optional<std::size_t> refinement_named(Checker const& c, ast::Name const& name) {
  Meaning const* const meaning = find(c, name);
  if (meaning != nullptr && meaning->refinement) return meaning->refinement;
  if (c.level->body != nullptr && c.level->body->refinements.front().name.text == name.text) return 0;
  return std::nullopt;
}

bool names_enclosing_procedure(Checker const& c, ast::Name const& name) {
  if (c.level->routine == nullptr) return false;
  auto const meaning = c.level->outer->names.find(name.text);
  return meaning != c.level->outer->names.end() &&
         std::ranges::binary_search(meaning->second.routines, c.level->routine->number, {}, &checked::Routine::number);
}

}  // namespace

// Elan-1 refinement: it opens no scope, and may be invoked before it is defined.
void declare_body(Checker& c, ast::Body const& body, ast::Name const* root_name) {
  c.level->body = &body;
  for_each_unit_in_body(c, declare_within);
  std::size_t const count = body.refinements.size();
  c.level->refinements.resize(count);
  // The root is the last, so that every other meaning of its name is known.
  for (std::size_t n = 1; n <= count; ++n) {
    std::size_t const i = n % count;
    ast::Refinement const& text = body.refinements[i];
    ast::Name const* const name = text.name ? &text.name : root_name;
    checked::Algorithm& algorithm = c.program.refinements.emplace_back();
    algorithm.name = name != nullptr ? name->spelling : c.level->routine->name;
    algorithm.span = text.name ? text.name.span : text.span;
    c.level->refinements[i].algorithm = &algorithm;
    if (name == nullptr || (i == 0 && text.name && gives_up_its_name(c, *name))) continue;
    if (Meaning* const meaning = declare(c, *name)) meaning->refinement = i;
  }
}

void give_types_in_body(Checker& c) { for_each_unit_in_body(c, give_types_within); }

// Elan-1 root, top-down-part. Gives what executes the root.
Unit* check_body(Checker& c) {
  std::vector<Refinement> const& refinements = c.level->refinements;
  std::vector<Invocation> const invocations = invocations_in_body(c);
  RefinementGraph const graph(refinements.size(), invocations);
  draw(c, invocations);
  for (RefinementGraph::Path const& cycle : graph.cycles()) report_cycle(c, cycle);
  for (std::size_t const refinement : graph.order()) {
    c.refinement = refinement;
    check_refinement(c, graph);
  }
  for (std::size_t i = 0; i < refinements.size(); ++i) {
    check_reach_of_terminators(c, graph, i);
    if (!graph.is_used(i))
      c.judgement.warn(unused_refinement, refinements[i].algorithm->span,
                       fmt::format("the refinement '{}' is never invoked from the root", name_of(c, i)));
  }
  ast::Refinement const& root = c.level->body->refinements.front();
  Unit* const paragraph = refinements.front().algorithm->unit;
  if (!root.name && c.level->routine != nullptr) return paragraph;
  return invocation(c, 0, root.name ? root.name.span : root.span);
}

checked::Algorithm const* present_algorithm(Checker const& c) {
  return c.level->body == nullptr || c.is_in_synonym ? nullptr : as_drawn(c, c.refinement);
}

// On a cycle, which has been reported, the refinement may not have been checked yet.
Unit* invocation(Checker& c, std::size_t refinement, Span span) {
  checked::Algorithm const* const invoked = c.level->refinements[refinement].algorithm;
  if (invoked->unit == nullptr) return c.faulty(span);
  return c.make(span, invoked->unit->type, checked::Invocation{invoked}, invoked->unit->access);
}

// Elan-1 terminator: it names a refinement of this body, or the procedure that the body belongs to.
Unit* check(Checker& c, ast::Terminator const& terminator, Span span) {
  Unit* result = terminator.result ? check(c, *terminator.result) : c.nothing(span);
  Type const* const leaving = c.types.of(Type::Form::leaving);
  ast::Name const& name = terminator.algorithm;
  if (std::optional<std::size_t> const left = refinement_named(c, name)) {
    Refinement& refinement = c.level->refinements[*left];
    Unit* const unit = c.make(span, leaving, checked::Terminator{refinement.algorithm, result});
    refinement.terminators.push_back({unit, c.refinement});
    return unit;
  }
  if (!names_enclosing_procedure(c, name)) {
    if (identify(c, name) == nullptr) return c.faulty(span);
    return c.fault(leave_what, name.span,
                   fmt::format("'{}' is neither a refinement nor the procedure around the terminator", name.spelling));
  }
  Type const* const wanted = c.level->routine->type->inner;
  result = require(c, result, wanted, leave_type, fmt::format("the result of '{}'", name.spelling));
  return c.make(span, leaving, checked::Terminator{c.level->routine, result});
}

}  // namespace elab::elan
