// Judges assignations, identity-relations, generators, selections and slices.
#include <fmt/core.h>

#include <algorithm>

#include "semantics/algol68/checker.hpp"
#include "support/catalogue/hints.hpp"

namespace elab::algol68 {
namespace {

using checked::Form;
using Kind = Head::Kind;

constexpr Rule destination_mode{"a68.destination-mode", "5.2.1.1.b"};
constexpr Rule identity_relation_mode{"a68.identity-relation-mode", "5.2.2.1.a"};
constexpr Rule secondary_mode{"a68.secondary-mode", "5.3.1.1.a"};
constexpr Rule field_not_found{"a68.field-not-found", "4.8.1.d"};
constexpr Rule slice_mode{"a68.slice-mode", "5.3.2.1.a"};
constexpr Rule trimscript_count{"a68.trimscript-count", "5.3.2.1.b"};
constexpr Rule boundscript_mode{"a68.boundscript-mode", "5.3.2.1.e"};

// RR 10.1.3 Steps 2 and 6 hide the others.
std::vector<std::string> visible_selectors(Mode const* structure) {
  std::vector<std::string> selectors = structure->selectors;
  std::erase_if(selectors, [](std::string const& selector) { return selector.find("ℵ") != std::string::npos; });
  return selectors;
}

// RR 5.1.A, B. Only here can a TERTIARY be strong, so anywhere else a jump is refused for having no mode.
void require_tertiary(Checker& c, ast::Unit const& written, checked::Unit const* unit) {
  if (std::holds_alternative<ast::Identifier>(written.form) && unit->form == Form::jump)
    c.judgement.illegal(identity_relation_mode, written.span,
                        "a label alone is a jump, which needs brackets to be a side of an identity-relation");
}

// RR 5.2.2.1.a: the mode of names that `soft` leads to softly and `strong` strongly.
Mode const* mode_of_names(Checker& c, checked::Unit* soft, checked::Unit* strong) {
  Mode const* const found = balanced_mode(c, soft, [&](Mode const* mode) {
    mode = c.coercibility.softly(mode);
    return mode->is(Kind::reference) && can_coerce(c, strong, Sort::strong, mode) ? mode : nullptr;
  });
  return found != nullptr && !found->transient ? found : nullptr;
}

}  // namespace

Mode const* without_reference(Mode const* mode) { return mode->is(Kind::reference) ? mode->tail() : mode; }

// RR 5.3.1.1.b, c
Mode const* derived_from(Checker& c, Mode const* whole, Mode const* part) {
  return whole->is(Kind::reference) ? c.modes.reference_to(part, whole->transient || whole->tail()->flexible) : part;
}

// RR 5.2.1.1
checked::Unit* check(Checker& c, ast::Assignation const& assignation, Span span) {
  auto* const made = c.make<checked::Assignation>(Form::assignation, span);
  made->destination = check(c, *assignation.destination);
  auto const name = [&](Mode const* mode) {
    mode = c.coercibility.softly(mode);
    return mode->is(Kind::reference) ? mode : nullptr;
  };
  made->mode = balance(c, made->destination, name, destination_mode, "a name to assign to");
  made->source = check_strong(c, *assignation.source, c.modes.deflexed(without_reference(made->mode)), source_mode);
  return made;
}

// RR 5.2.2.1
checked::Unit* check(Checker& c, ast::IdentityRelation const& relation, Span span) {
  auto* const made = c.make<checked::IdentityRelation>(Form::identity_relation, span, c.modes.boolean());
  made->left = check(c, *relation.left);
  made->right = check(c, *relation.right);
  made->negated = relation.negated;
  require_tertiary(c, *relation.left, made->left);
  require_tertiary(c, *relation.right, made->right);
  if (is_erroneous(made->left) || is_erroneous(made->right)) return made;
  Mode const* mode = mode_of_names(c, made->left, made->right);
  if (mode == nullptr) mode = mode_of_names(c, made->right, made->left);
  if (mode == nullptr) {
    c.judgement.illegal(identity_relation_mode, span,
                        fmt::format("{} and {} cannot be made names of one mode, neither of them transient",
                                    describe(made->left), describe(made->right)));
    return made;
  }
  coerce(c, made->left, Sort::strong, mode, identity_relation_mode);
  coerce(c, made->right, Sort::strong, mode, identity_relation_mode);
  return made;
}

// RR 5.2.3.1
checked::Unit* check(Checker& c, ast::Generator const& generator, Span span) {
  auto* const made = c.make<checked::Generator>(Form::generator, span,
                                                c.modes.reference_to(mode_of(c, *generator.declarer, Victal::actual)));
  made->leap = generator.leap;
  made->declarer = check_actual(c, *generator.declarer);
  made->nest = &c.nest.range();
  return made;
}

// RR 5.3.1.1
checked::Unit* check(Checker& c, ast::Selection const& selection, Span span) {
  checked::Unit* secondary = check(c, *selection.secondary);
  auto const structure_in = [](Mode const* mode) {
    mode = without_reference(mode);
    return mode->is(Kind::rows) ? mode->tail() : mode;
  };
  auto const structured = [&](Mode const* mode) {
    mode = c.coercibility.weakly(mode);
    return structure_in(mode)->is(Kind::structure) ? mode : nullptr;
  };
  Mode const* const whole = balance(c, secondary, structured, secondary_mode, "a structure or a row of structures");
  if (whole->is(Kind::erroneous)) return c.erroneous(span);

  Mode const* const structure = structure_in(whole);
  auto const selector = std::ranges::find(structure->selectors, selection.selector.text);
  if (selector == structure->selectors.end()) {
    c.judgement.illegal(
        field_not_found, selection.selector.span,
        fmt::format("{} has no field `{}`{}", as_text(structure), selection.selector.text,
                    hint(c.judgement, selection.selector.text, [&] { return visible_selectors(structure); })));
    return c.erroneous(span);
  }
  auto const index = static_cast<std::size_t>(selector - structure->selectors.begin());
  Mode const* const field = structure->parts[index];
  auto* const made = c.make<checked::Selection>(Form::selection, span);
  made->secondary = secondary;
  made->structure = structure;
  made->field = index;
  Mode const* const stowed = without_reference(whole);
  made->mode = derived_from(c, whole, stowed->is(Kind::rows) ? c.modes.rows_of(field, stowed->rank) : field);
  return made;
}

// RR 5.3.2.1
checked::Unit* check_slice(Checker& c, ast::Application const& slice, checked::Unit* primary, Span span) {
  auto const multiple = [&](Mode const* mode) {
    mode = c.coercibility.weakly(mode);
    return without_reference(mode)->is(Kind::rows) ? mode : nullptr;
  };
  Mode const* const whole = balance(c, primary, multiple, slice_mode,
                                    slice.square ? "a row to slice" : "a routine with parameters, or a row,");
  auto* const made = c.make<checked::Slice>(Form::slice, span, c.modes.erroneous());
  if (whole->is(Kind::erroneous)) {
    for (ast::Trimscript const& trimscript : slice.trimscripts)
      if (trimscript.lower) check(c, *trimscript.lower);
    return made;
  }
  made->primary = primary;
  int rank = 0;  // of what is left
  for (ast::Trimscript const& trimscript : slice.trimscripts) {
    bool const is_subscript = trimscript.lower && !trimscript.up_to;
    made->trimscripts.push_back({check_meek_integral(c, trimscript.lower, boundscript_mode),
                                 check_meek_integral(c, trimscript.upper, boundscript_mode),
                                 check_meek_integral(c, trimscript.at, boundscript_mode), is_subscript,
                                 trimscript.up_to});
    rank += is_subscript ? 0 : 1;
  }
  Mode const* const rows = without_reference(whole);
  if (made->trimscripts.size() != static_cast<std::size_t>(rows->rank)) {
    c.judgement.illegal(trimscript_count, span,
                        fmt::format("{} has {} dimension(s), but the slice has {} trimscript(s)", as_text(rows),
                                    rows->rank, made->trimscripts.size()));
    return made;
  }
  made->mode = derived_from(c, whole, rank == 0 ? rows->tail() : c.modes.rows_of(rows->tail(), rank));
  return made;
}

}  // namespace elab::algol68
