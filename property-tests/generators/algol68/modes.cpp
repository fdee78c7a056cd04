// Builds each of the generator's modes once, works out what its values hold, and compares it with others.
#include "property-tests/generators/algol68/modes.hpp"

#include <algorithm>

#include "support/text/words.hpp"

namespace elab::property_tests::algol68 {
namespace {

void add_roots(Mode const* mode, std::vector<std::string>& roots) {
  while (mode->is_pref()) mode = mode->tail();
  if (!mode->is(Kind::union_)) return roots.push_back(mode->skeleton);
  for (Mode const* const mood : mode->parts) add_roots(mood, roots);
}

void describe(Mode& mode) {
  std::vector<std::string> skeletons;
  for (Mode const* const part : mode.parts) {
    skeletons.push_back(part->skeleton);
    mode.weight += part->weight;
    mode.has_scope |= part->has_scope;
    mode.has_rows |= part->has_rows;
    mode.has_routine |= part->has_routine;
    mode.has_routine_in_name |= mode.is(Kind::reference) ? part->has_routine : part->has_routine_in_name;
  }
  if (mode.is(Kind::union_)) std::ranges::sort(skeletons);
  mode.skeleton = mode.key.substr(0, 2) + std::to_string(mode.bounds.size()) + joined(mode.selectors) + "(" +
                  joined(skeletons) + ")";
  for (Bounds const& pair : mode.bounds) mode.weight *= mode.is_flexible ? 2 : std::max(1, pair.length * 2 / 3 + 1);
  mode.has_routine |= mode.is(Kind::procedure);
  mode.has_rows |= mode.is(Kind::rows);
  if (mode.is(Kind::reference) || mode.is(Kind::procedure)) {
    mode.has_scope = true;
    mode.has_rows = false;
  }
}

}  // namespace

bool Mode::fits(Mode const* goal) const {
  return this == goal ||
         (goal->is_flexible && is(Kind::rows) && tail() == goal->tail() && bounds.size() == goal->bounds.size());
}

bool may_be_firmly_related(Mode const* a, Mode const* b) {
  std::vector<std::string> of_a;
  std::vector<std::string> of_b;
  add_roots(a, of_a);
  add_roots(b, of_b);
  return std::ranges::find_first_of(of_a, of_b) != of_a.end();
}

Mode const* Modes::complex(int size) {
  Mode const* const real = plain(Kind::real, size);
  return compose({.kind = Kind::structure, .size = size, .parts = {real, real}, .selectors = {"re", "im"}});
}

Mode const* Modes::rows(Mode const* element, std::vector<Bounds> bounds) {
  return compose({.kind = Kind::rows, .parts = {element}, .bounds = std::move(bounds)});
}

Mode const* Modes::flexible(Mode const* element, std::size_t rank) {
  return compose({.kind = Kind::rows, .parts = {element}, .bounds = std::vector<Bounds>(rank), .is_flexible = true});
}

Mode const* Modes::rows_like(Mode const* rows, Mode const* element) {
  return compose({.kind = Kind::rows, .parts = {element}, .bounds = rows->bounds, .is_flexible = rows->is_flexible});
}

Mode const* Modes::compose(Mode mode) {
  mode.key = {static_cast<char>('a' + static_cast<int>(mode.kind)), static_cast<char>('0' + mode.size),
              mode.is_flexible ? '~' : '('};
  for (Bounds const& pair : mode.bounds) mode.key += std::to_string(pair.lower) + ":" + std::to_string(pair.length);
  for (std::string const& selector : mode.selectors) mode.key += " " + selector;
  for (Mode const* const part : mode.parts) mode.key += part->key;
  mode.key += ')';
  Mode const*& known = by_key_[mode.key];
  if (known == nullptr) {
    describe(mode);
    known = &all_.emplace_back(std::move(mode));
  }
  return known;
}

Mode& Modes::recursive() {
  std::string const key = "mu" + std::to_string(all_.size());
  return all_.emplace_back(
      Mode{.kind = Kind::structure, .is_recursive = true, .key = key, .skeleton = key, .weight = 4, .has_scope = true});
}

}  // namespace elab::property_tests::algol68
