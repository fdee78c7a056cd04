// Finds the steps of coercion that lead from one mode to another.
#include "semantics/algol68/coercibility.hpp"

#include <algorithm>

namespace elab::algol68 {
namespace {

using checked::Form;
using Kind = Head::Kind;

// RR 10.3.2.2.b, d: whether transput can take values of the mode. One that contains a 'reference to' or a 'procedure'
// is known by having a scope.
bool is_straightenable(Mode const* mode) {
  if (mode->has_scope || mode->is_united() || mode->is(Kind::void_)) return false;
  if (mode->flexible && !is_row_of_characters(mode)) return false;
  return std::adjacent_find(mode->parts.begin(), mode->parts.end(), std::not_equal_to()) == mode->parts.end()
             ? mode->parts.empty() || is_straightenable(mode->tail())
             : std::ranges::all_of(mode->parts, is_straightenable);
}

// The unions that the extension "read-into-union" can read into.
bool is_readable_union(Mode const* mode) {
  return mode->is(Kind::union_) && std::ranges::all_of(mode->parts, [](Mode const* mood) {
           return is_straightenable(mood) && (!mood->is_stowed() || mood->is_complex() || is_row_of_characters(mood));
         });
}

bool is_united_from(Mode const* united, Mode const* mood) {
  switch (united->kind) {
    case Kind::any_rows: return mood->is(Kind::rows);
    case Kind::outtype: return is_straightenable(mood);
    case Kind::intype:
      return mood->is(Kind::reference) && (is_straightenable(mood->tail()) || is_readable_union(mood->tail()));
    case Kind::union_:
      // RR 10.1.3 Step 4: NUMBER has a "sufficient number" of sizes. LENG and SHORTEN can lead to sizes that the
      // program never writes, so it takes every size.
      if (united->indication == "ℵNUMBER") return mood->is(Kind::integral) || mood->is(Kind::real);
      return std::ranges::any_of(united->parts, [&](Mode const* m) { return m == mood || is_united_from(m, mood); });
    default: return false;
  }
}

Form deprefing_of(Mode const* mode) { return mode->is(Kind::reference) ? Form::dereferencing : Form::deproceduring; }

// RR 3.2.1.g: a transient name balances one that is not.
bool serves_as(Mode const* mode, Mode const* wanted) {
  return mode == wanted || (wanted->transient && mode->is(Kind::reference) && mode->tail() == wanted->tail());
}

// The order of widening: integral, real, complex; 0 for any other mode.
int arithmetic_rank(Mode const* mode) {
  if (mode->is(Kind::integral)) return 1;
  if (mode->is(Kind::real)) return 2;
  return mode->is_complex() ? 3 : 0;
}

}  // namespace

bool is_for_input(Mode const* mode) {
  auto const is_intype = [](Mode const* mood) { return mood->is(Kind::intype); };
  return is_intype(mode) || (mode->is(Kind::union_) && std::ranges::any_of(mode->parts, is_intype));
}

bool unites_to(Mode const* mode, Mode const* united) {
  if (mode == united || mode->transient) return false;
  if (!mode->is(Kind::union_)) return is_united_from(united, mode);
  return std::ranges::all_of(mode->parts, [&](Mode const* mood) { return is_united_from(united, mood); });
}

bool is_row_of_characters(Mode const* mode) {
  return mode->is(Kind::rows) && mode->rank == 1 && mode->tail()->is(Kind::character);
}

int size_of(Mode const* mode) { return mode->is_complex() ? mode->tail()->size : mode->size; }

std::optional<std::vector<Step>> Coercibility::steps(Mode const* from, Mode const* to, Sort sort) const {
  std::vector<Step> found;
  if (from->is(Kind::erroneous) || to->is(Kind::erroneous) || extend(found, from, to, sort)) return found;
  return std::nullopt;
}

// RR 6.1.1.A to C, 6.2.1.a, 6.3.1.a and 6.4.1.a
bool Coercibility::extend(std::vector<Step>& steps, Mode const* from, Mode const* to, Sort sort) const {
  std::size_t const before = steps.size();
  for (Mode const* mode = from;; mode = steps.back().to) {
    if (serves_as(mode, to)) return true;
    // The extension read-into-transient, as in `read (s[1])`
    bool const read_into = mode->transient && is_for_input(to);
    if (sort >= Sort::firm && to->is_united() && unites_to(read_into ? modes_.reference_to(mode->tail()) : mode, to)) {
      steps.push_back({Form::uniting, to});
      return true;
    }
    if (!mode->is_pref()) {
      if (sort == Sort::strong && widen(steps, mode, to)) return true;
      break;
    }
    steps.push_back({deprefing_of(mode), modes_.depreffed(mode)});
  }
  steps.resize(before);
  return sort == Sort::strong && row(steps, from, to);
}

// RR 6.5.1
bool Coercibility::widen(std::vector<Step>& steps, Mode const* from, Mode const* to) const {
  if (to->is(Kind::rows) && to->rank == 1) {
    bool const unpacked = (from->is(Kind::bits) && to->tail()->is(Kind::boolean)) ||
                          (from->is(Kind::bytes) && to->tail()->is(Kind::character));
    if (unpacked) steps.push_back({Form::widening, to});
    return unpacked;
  }
  int const size = size_of(to);
  int const rank = arithmetic_rank(from);
  bool const fits = rank != 0 ? rank <= arithmetic_rank(to) : from->is(Kind::bits) && to->is(Kind::bits);
  if (!fits || size_of(from) > size || (size_of(from) < size && !lengthening_)) return false;
  if (size_of(from) < size) steps.push_back({Form::widening, from->is_complex() ? to : modes_.plain(from->kind, size)});
  if (rank == 1 && arithmetic_rank(to) > 1) steps.push_back({Form::widening, modes_.plain(Kind::real, size)});
  if (rank < 3 && to->is_complex()) steps.push_back({Form::widening, to});
  return true;
}

// RR 6.6.1
bool Coercibility::row(std::vector<Step>& steps, Mode const* from, Mode const* to) const {
  bool const name = to->is(Kind::reference);
  Mode const* const rows = name ? to->tail() : to;
  if (!rows->is(Kind::rows) || rows->flexible) return false;
  Mode const* const inner = rows->rank == 1 ? rows->tail() : modes_.rows_of(rows->tail(), rows->rank - 1);
  bool const rowed =
      extend(steps, from, name ? modes_.reference_to(inner, to->transient) : inner, Sort::strong) ||
      (to->transient && inner->is(Kind::rows) &&
       extend(steps, from, modes_.reference_to(modes_.rows_of(inner->tail(), inner->rank, true), true), Sort::strong));
  if (rowed) steps.push_back({Form::rowing, to});
  return rowed;
}

std::vector<Step> Coercibility::steps_before_voiding(Mode const* from) const {
  std::vector<Step> steps;
  std::size_t through_last_deproceduring = 0;
  for (Mode const* mode = from; mode->is_pref(); mode = steps.back().to) {
    steps.push_back({deprefing_of(mode), modes_.depreffed(mode)});
    if (mode->is_parameterless()) through_last_deproceduring = steps.size();
  }
  steps.resize(through_last_deproceduring);
  return steps;
}

Mode const* Coercibility::meekly(Mode const* mode) const {
  while (mode->is_pref()) mode = modes_.depreffed(mode);
  return mode;
}

Mode const* Coercibility::weakly(Mode const* mode) const {
  while (mode->is_parameterless() || (mode->is(Kind::reference) && mode->tail()->is_pref()))
    mode = modes_.depreffed(mode);
  return mode;
}

Mode const* Coercibility::softly(Mode const* mode) const {  // RR 6.3.1.b
  while (mode->is_parameterless()) mode = modes_.depreffed(mode);
  return mode;
}

bool Coercibility::firmly_related(Mode const* a, Mode const* b) const {
  auto const some_mood_is_firm = [&](Mode const* from, Mode const* to) {
    auto const is_firm = [&](Mode const* mood) { return steps(mood, to, Sort::firm).has_value(); };
    return from->is(Kind::union_) ? std::ranges::any_of(from->parts, is_firm) : is_firm(from);
  };
  return some_mood_is_firm(a, b) || some_mood_is_firm(b, a);
}

Mode const* Coercibility::incestuous_mood(Mode const* united) const {
  for (Mode const* mood : united->parts) {
    auto const is_another = [&](Mode const* m) { return m != mood && is_united_from(united, m); };
    for (Mode const* mode = mood; mode->is_pref();) {
      mode = modes_.depreffed(mode);
      if (mode->is(Kind::union_) ? std::ranges::all_of(mode->parts, is_another) : is_another(mode)) return mood;
    }
  }
  return nullptr;
}

}  // namespace elab::algol68
