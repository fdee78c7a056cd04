// Conditional, case and conformity clauses (RR 3.4.2).
#include <algorithm>
#include <utility>

#include "reference-interp/algol68/constructs.hpp"

namespace elab::algol68 {
namespace {

using Using = checked::ChoiceClause::Using;

struct Chosen {
  checked::Unit const* unit;
  Established environ;
};

// RR 2.1.3.6.d, for a value of the mode `m1`
bool is_acceptable_to(Mode const* m1, Mode const* m2) {
  return m1 == m2 || (m2->is_united() && std::ranges::count(m2->parts, m1) != 0);
}

// Null if no specification accepts V. If several do, the Report does not say which one is chosen.
checked::CasePart const* part_accepting(Value v, checked::ChoiceClause const& clause, Elaboration& m) {
  Mode const* const mode = m.mode_of(v);
  if (mode == nullptr) undefined_value(clause.enquiry->span, "tested for its mode");
  std::vector<checked::CasePart const*> accepting;
  for (checked::CasePart const& part : clause.in_parts)
    if (is_acceptable_to(mode, part.specified)) accepting.push_back(&part);
  return accepting.empty() ? nullptr : accepting[m.pick(accepting.size())];
}

// RR 3.4.2.b: the scene that a value chooses from a clause
Chosen chosen_by(Value v, checked::ChoiceClause const& clause, Environ* e2, Elaboration& m) {
  if (clause.choice != Using::united) defined(v, clause.enquiry->span, "tested");
  // Case A: true chooses the in-part, in E2.
  if (clause.choice == Using::boolean && v.boolean()) return {clause.in_parts.front().unit, Established(e2)};
  // Case B: an integer from 1 to n chooses that unit of the in-part, in E2.
  if (clause.choice == Using::integral && 1 <= v.integer() && v.integer() <= std::ssize(clause.in_parts))
    return {clause.in_parts[static_cast<std::size_t>(v.integer() - 1)].unit, Established(e2)};
  // Case C: a value chooses the unit after a specification that accepts it, in an environ established with it.
  if (checked::CasePart const* const part = clause.choice == Using::united ? part_accepting(v, clause, m) : nullptr)
    return {part->unit, establish({.around = e2, .according_to = part->range, .with = {&v, 1}}, m)};
  // Other cases: the out-part, in E2. The checker has put a skip for one that is left out.
  return {clause.out_part, Established(e2)};
}

}  // namespace

// RR 3.4.2.a: the yield of a chooser-clause
Value yield_of_choice_clause(checked::ChoiceClause const& clause, Environ* e1, Elaboration& m) {
  // Establish E2 around E1 according to the enquiry-clause, and elaborate that there.
  Established const e2 = establish({.around = e1, .according_to = clause.range}, m);
  Value const v = yield_of(clause.enquiry, e2, m);
  // W is the yield of the scene that V chooses, and may not be newer in scope than E1.
  Chosen const scene = chosen_by(v, clause, e2, m);
  Value const w = yield_of(scene.unit, scene.environ, m);
  return not_newer(m, w, e1->scope, choice_scope, clause.span);
}

}  // namespace elab::algol68
