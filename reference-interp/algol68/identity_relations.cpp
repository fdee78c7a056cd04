// Identity relations, which ask whether two names are the same (RR 5.2.2.2).
#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/names.hpp"

namespace elab::algol68 {
namespace {

bool is_one_cell(Value n1, Value n2) { return n1.block() == n2.block() && n1.index() == n2.index(); }

// Whether two fixed names have the same bounds and subnames. One at least was then generated or built from a name.
bool have_the_same_subnames(Value n1, Value n2) {
  if (!is_fixed(n1) || !is_fixed(n2)) return false;
  Descriptor const& row = descriptor_in(n1);
  if (row.link != descriptor_in(n2).link || !have_identical_bounds(row, descriptor_in(n2))) return false;
  for (std::size_t i = 0; i < row.count(); ++i)
    if (!is_one_cell(subname_for(i, n1), subname_for(i, n2))) return false;
  return true;
}

}  // namespace

// RR 5.2.2.2
Value yield_of_identity_relation(checked::IdentityRelation const& relation, Environ* e, Elaboration& m) {
  // The two sides yield N1 and N2, collaterally.
  Value n1;
  Value n2;
  collaterally(
      m, [&] { n1 = yield_of(relation.left, e, m); }, [&] { n2 = yield_of(relation.right, e, m); });
  // Case A: IS yields whether they are the same. Case B: ISNT yields whether they are not.
  return Value::of_boolean(are_the_same(n1, n2, relation, m) != relation.negated);
}

bool are_the_same(Value n1, Value n2, checked::IdentityRelation const& relation, Elaboration& m) {
  defined(n2, relation.right->span, "compared as a name");
  defined(n1, relation.left->span, "compared as a name");
  // RR 2.1.3.2.a: each mode has one nil name, and a newly created name differs from all others.
  if (n1.is(Kind::nil) || n2.is(Kind::nil)) return n1.kind() == n2.kind();
  if (is_one_cell(n1, n2)) return true;
  // RR 2.1.3.4.j, l and 6.6.2.c: a name that is generated or built need not be newly created, so either answer is
  // right.
  return have_the_same_subnames(n1, n2) && m.pick(2) == 1;
}

}  // namespace elab::algol68
