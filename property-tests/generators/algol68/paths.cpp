// Finds selections, slices and calls that lead from an identifier or a clause to a value or name of a wanted mode.
#include <algorithm>

#include "property-tests/generators/algol68/generator.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algol68 {
namespace {

using How = Step::How;

// RR 5.3: the parts of a stowed value, or of the name of one.
void add_parts(Generator& g, Mode const* stowed, bool is_name, std::vector<Step>& steps) {
  auto const add = [&](How how, Mode const* to, std::size_t index) {
    steps.push_back({how, is_name ? g.modes.reference_to(to) : to, index});
  };
  if (stowed->is(Kind::structure))
    for (std::size_t field = 0; field < stowed->parts.size(); ++field) add(How::select, stowed->parts[field], field);
  if (!stowed->is(Kind::rows) || (is_name && stowed->is_flexible)) return;
  Mode const* const element = stowed->tail();
  if (element->is(Kind::structure) && g.choices.has("multiple-selection"))
    for (std::size_t field = 0; field < element->parts.size(); ++field)
      if (!element->parts[field]->has_rows || g.choices.has("multiple-selection-of-rows"))
        add(How::select, g.modes.rows_like(stowed, element->parts[field]), field);
  if (stowed->is_flexible || stowed->bounds[0].length == 0) return;
  add(How::subscript, element, 0);
  for (std::size_t index = 0; stowed->bounds.size() > 1 && index < stowed->bounds.size(); ++index) {
    std::vector<Bounds> rest = stowed->bounds;
    rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(index));
    add(How::slice, g.modes.rows(element, rest), index);
  }
}

std::vector<Step> const& steps_from(Generator& g, Mode const* mode, bool is_not_nil) {
  auto const [entry, is_new] = g.steps.try_emplace({mode, is_not_nil});
  std::vector<Step>& steps = entry->second;
  if (!is_new) return steps;
  if (mode->is(Kind::procedure) && !mode->tail()->is(Kind::void_))
    steps.push_back({mode->is_parameterless() ? How::coerce : How::call, mode->tail()});
  if (mode->is(Kind::reference) && (is_not_nil || !mode->may_be_nil())) {
    steps.push_back({How::coerce, mode->tail()});
    add_parts(g, mode->tail(), true, steps);
  }
  add_parts(g, mode, false, steps);
  return steps;
}

Mode const* rows_of(Mode const* mode) { return mode->is(Kind::reference) ? mode->tail() : mode; }

// RR 5.3.2: whether trimmers alone turn one into the other.
bool can_trim(Generator& g, Mode const* from, Mode const* to) {
  if (from->kind != to->kind || from->may_be_nil() || !g.choices.has("trimmers")) return false;
  bool const is_name = from->is(Kind::reference);
  from = rows_of(from);
  to = rows_of(to);
  if (!from->is(Kind::rows) || !to->is(Kind::rows) || from->tail() != to->tail()) return false;
  if (from->bounds.size() != to->bounds.size()) return false;
  if (to->is_flexible) return !is_name;
  auto const is_longer = [](Bounds a, Bounds b) { return a.length >= b.length; };
  return !from->is_flexible && std::ranges::equal(from->bounds, to->bounds, is_longer);
}

bool reaches(Generator& g, Mode const* from, Mode const* goal, bool is_not_nil = false) {
  if (!is_not_nil)
    if (auto const known = g.reaches.find({from, goal}); known != g.reaches.end()) return known->second;
  bool const result =
      from->fits(goal) || can_trim(g, from, goal) ||
      std::ranges::any_of(steps_from(g, from, is_not_nil), [&](Step const& step) { return reaches(g, step.to, goal); });
  if (!is_not_nil) g.reaches[{from, goal}] = result;
  return result;
}

Unit sliced(Generator& g, Unit const& primary, std::vector<std::string> const& trimscripts) {
  bool const is_round = !trimscripts[0].empty() && g.choices.chance("round-brackets", 30);
  return {fill(is_round ? "# (#)" : "#[#]", {primary.at(level::primary), joined(trimscripts)}), level::primary,
          primary.is_exact};
}

Unit trimmed(Generator& g, Unit const& primary, Mode const* from, Mode const* to) {
  std::vector<std::string> trimmers;
  for (std::size_t index = 0; index < from->bounds.size(); ++index) {
    Bounds wanted = to->bounds[index];
    if (to->is_flexible) wanted = new_bounds(g, 1)[0];
    wanted.length = std::min(wanted.length, from->bounds[index].length);
    trimmers.push_back(from->is_flexible ? fill(g.choices.one_of({":", "@ #", ": @ #"}), {wanted.lower})
                                         : trimmer(g, from->bounds[index], wanted));
  }
  return sliced(g, primary, trimmers);
}

Unit take(Generator& g, Step const& step, Unit const& unit, Mode const* from, Context const& context) {
  Mode const* const stowed = rows_of(from);
  switch (step.how) {
    case How::coerce: return {unit.text, unit.level, false};
    case How::call: return {fill("# (#)", {unit.at(level::primary), actual_parameters(g, from, context)})};
    case How::select: {
      Mode const* const structure = stowed->is(Kind::rows) ? stowed->tail() : stowed;
      return {fill("# OF #", {structure->selectors[step.index], unit.at(level::secondary)}), level::secondary,
              unit.is_exact};
    }
    default: {
      std::vector<std::string> trimscripts(stowed->bounds.size());
      for (std::size_t index = 0; index < trimscripts.size(); ++index)
        if (step.how == How::subscript || index == step.index)
          trimscripts[index] = within(g, stowed->bounds[index], context).text;
      return sliced(g, unit, trimscripts);
    }
  }
}

// Goes from the path's mode, which reaches the goal, to the goal. It gives up rather than break a limit of the context.
std::optional<Path> walk(Generator& g, Path path, bool is_not_nil, Mode const* goal, Context const& context) {
  Context const inner = goal->has_scope || goal->has_rows ? context : context.yielding(context.depth, false);
  for (; !path.mode->fits(goal) && !can_trim(g, path.mode, goal); is_not_nil = false) {
    std::vector<Step> steps = steps_from(g, path.mode, is_not_nil);
    std::erase_if(steps, [&](Step const& step) { return !reaches(g, step.to, goal); });
    Step const step = g.choices.among(steps);
    if (step.how == How::call && context.fuel <= 0) return {};
    if (step.how == How::coerce && goal->has_rows && context.is_ascribed && !g.choices.has("ascribed-rows")) return {};
    path.is_direct &= step.how != How::coerce && step.how != How::call;
    path.unit = take(g, step, path.unit, path.mode, inner);
    path.mode = step.to;
  }
  if (can_trim(g, path.mode, goal) && (!path.mode->fits(goal) || g.choices.chance(20)))
    path.unit = trimmed(g, path.unit, rows_of(path.mode), rows_of(goal));
  path.mode = goal;
  return path;
}

std::optional<Path> walk_from(Generator& g, Property const* root, Mode const* goal, Context const& context) {
  return walk(g, {{root->name}, root->mode, root, root->is_variable}, root->is_not_nil, goal, context);
}

std::optional<Path> name_from(Generator& g, Property const* root, Mode const* goal, Context const& context) {
  std::optional<Path> path = walk_from(g, root, goal, context.operand());
  if (!path || (!path->is_direct && !context.is_free())) return {};
  // RR 5.2.1.1.b: a destination is soft.
  if (!path->unit.is_exact) path->unit = cast(g, goal, path->unit, context);
  return path;
}

// The newer identifiers are the likelier.
Property const* one_of(Generator& g, std::vector<Property const*> const& identifiers) {
  std::size_t const first = g.choices.index(identifiers.size());
  return identifiers[std::min(first, g.choices.index(identifiers.size()))];
}

// The mode of some name that can be had from the identifier, or null.
Mode const* some_name(Generator& g, Property const& root) {
  Mode const* found = nullptr;
  bool is_not_nil = root.is_not_nil;
  for (Mode const* mode = root.mode;; is_not_nil = false) {
    if (mode->is(Kind::reference) && (is_not_nil || !mode->may_be_nil())) found = mode;
    std::vector<Step> const& steps = steps_from(g, mode, is_not_nil);
    if (steps.empty() || (found != nullptr && g.choices.chance(25))) break;
    mode = g.choices.among(steps).to;
  }
  if (found == nullptr || !found->tail()->is(Kind::rows) || found->tail()->is_flexible) return found;
  if (!g.choices.chance("trimmers", 30)) return found;
  std::vector<Bounds> bounds = found->tail()->bounds;
  for (Bounds& pair : bounds) pair = {1, g.choices.between(std::min(1, pair.length), pair.length)};
  return g.modes.reference_to(g.modes.rows(found->tail()->tail(), bounds));
}

}  // namespace

std::string trimmer(Generator& g, Bounds from, Bounds to) {
  int const lower = g.choices.between(from.lower, from.upper() - to.length + 1);
  int const upper = lower + to.length - 1;
  std::string at = fill("# #", {g.choices.chance("rare-symbols", 40) ? "AT" : "@", to.lower});
  if (to.length == from.length && g.choices.chance(50)) return at;
  std::string text = lower == from.lower && g.choices.chance(40) ? ":" : std::to_string(lower) + " :";
  if (upper != from.upper() || g.choices.chance(60)) text += " " + std::to_string(upper);
  return to.lower == 1 ? text : text + " " + at;
}

std::optional<Unit> applied_identifier(Generator& g, Mode const* mode, Context const& context) {
  std::vector<Property const*> roots = context.visible(Role::identifier);
  std::erase_if(roots, [&](Property const* root) {
    return (mode->has_scope && root->scope > context.scope) ||
           !reaches(g, root->mode, mode, root->is_not_nil && root->mode->may_be_nil());
  });
  if (roots.empty()) return {};
  std::optional<Path> const path = walk_from(g, one_of(g, roots), mode, context);
  return path ? std::optional(path->unit) : std::nullopt;
}

// RR 5.3.1.1, 5.3.2.1, 5.4.3.1: a clause or a cast in a weak or meek position.
std::optional<Unit> part_of_clause(Generator& g, Mode const* mode, Context const& context) {
  Mode const* whole = favourite_mode(g);
  if (g.choices.chance("names", 30)) whole = g.modes.reference_to(whole);
  if (whole->fits(mode) || !reaches(g, whole, mode)) return {};
  Unit const start =
      g.choices.chance(70) ? enclosed_clause(g, whole, Sort::exact, context.aside()) : exact(g, whole, context.aside());
  std::optional<Path> const path = walk(g, {start, whole}, false, mode, context.inside());
  // A balanced clause is no coercend.
  if (!path || path->unit.text == start.text) return {};
  return path->unit;
}

std::optional<Path> destination(Generator& g, Mode const* referent, Context const& context) {
  Mode const* goal = referent == nullptr ? nullptr : g.modes.reference_to(referent);
  if (goal != nullptr && goal->may_be_nil()) return {};
  std::vector<Property const*> roots = context.visible(Role::identifier);
  std::erase_if(roots, [&](Property const* root) {
    return !root->mode->has_scope || (!context.is_free() && (!root->is_variable || root->depth < context.fence)) ||
           (goal != nullptr && !reaches(g, root->mode, goal, root->is_not_nil));
  });
  if (roots.empty()) return {};
  Property const* const root = one_of(g, roots);
  return goal == nullptr ? part_of_name(g, root, context) : name_from(g, root, goal, context);
}

std::optional<Path> part_of_name(Generator& g, Property const* root, Context const& context) {
  Mode const* const goal = some_name(g, *root);
  return goal == nullptr ? std::nullopt : name_from(g, root, goal, context);
}

}  // namespace elab::property_tests::algol68
