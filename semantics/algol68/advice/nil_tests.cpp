// Finds a comparison with NIL that tests the wrong name, and so never finds NIL.
// RR 5.2.2.1.a: one side of an identity-relation is soft, so "x ISNT NIL" tests the variable and not the name in it.
#include <fmt/core.h>

#include "semantics/algol68/advice/causes.hpp"
#include "semantics/algol68/judge.hpp"

namespace elab::algol68::advice {
namespace {

using checked::Form;

// The side of a relation with NIL that is a variable for names; or null.
checked::Unit const* variable_in(checked::Unit const& unit) {
  if (unit.form != Form::identity_relation) return nullptr;
  auto const& relation = unit.as<checked::IdentityRelation>();
  if (relation.left->form != Form::nihil && relation.right->form != Form::nihil) return nullptr;
  checked::Unit const* const side = relation.left->form == Form::nihil ? relation.right : relation.left;
  bool const holds_names =
      side->mode != nullptr && side->mode->is(Head::Kind::reference) && side->mode->tail()->is(Head::Kind::reference);
  return holds_names && side->form != Form::cast ? side : nullptr;
}

}  // namespace

Cause test_that_never_finds_nil(Finding const& finding, Judgement& judgement) {
  auto const program = judge(judgement);
  if (!program) return std::nullopt;
  // The last one before the fault, or else the first.
  checked::Unit const* tested = nullptr;
  for (auto const& unit : program->units)
    if (checked::Unit const* const variable = variable_in(*unit);
        variable != nullptr && (tested == nullptr || variable->span.begin < finding.span.begin))
      tested = variable;
  if (tested == nullptr) return std::nullopt;
  return Note{tested->span,
              fmt::format("this compares the variable itself with NIL, and not the name that it holds; for that, write "
                          "the cast `{} ({})`",
                          as_text(tested->mode->tail()), judgement.sources().text_of(tested->span))};
}

}  // namespace elab::algol68::advice
