// Judges actual and formal declarers, with their bounds, fields and unions.
#include <fmt/core.h>

#include <algorithm>

#include "semantics/algol68/checker.hpp"

namespace elab::algol68 {
namespace {

using Kind = Head::Kind;

constexpr Rule void_declarer{"a68.void-declarer", "4.6.1"};
constexpr Rule bounds_missing{"a68.bounds-missing", "4.6.1.j"};
constexpr Rule bound_mode{"a68.bound-mode", "4.6.1.m"};
constexpr Rule flexible_rows{"a68.flexible-rows", "4.6.1.g"};
constexpr Rule selector_repeated{"a68.selector-repeated", "4.8.1.c"};
constexpr Rule union_incestuous{"a68.union-incestuous", "4.7.1.f"};

// Whether the yield of an actual-declarer for the mode has a descriptor in it.
bool has_bounds(Checker& c, Mode const* mode) {
  if (!mode->is(Kind::structure)) return mode->is(Kind::rows);
  if (auto const known = c.modes_with_bounds.find(mode); known != c.modes_with_bounds.end()) return known->second;
  bool const found = std::ranges::any_of(mode->parts, [&](Mode const* field) { return has_bounds(c, field); });
  return c.modes_with_bounds[mode] = found;
}

checked::Declarer* check_declarer(Checker& c, ast::Declarer const& declarer, Victal victal, bool may_be_void = false);

void check_formal_bounds(Checker& c, Span span) {
  static constexpr Rule outside_specification{"a68.bounds-outside-specification", "4.6.1.l"};
  if (!c.in_specification && c.judgement.profile().has("formal-bounds-only-in-specifications"))
    c.judgement.illegal(outside_specification, span, "this declarer generates no row, so it can have no bounds");
  else
    c.judgement.uses_extension("formal-bounds", span);
}

// The judging of one declarer. `made` is what is to be elaborated, if the declarer is actual and STOWED.
struct DeclarerCheck {
  Checker& c;
  Span span;
  Victal victal;
  Mode const* mode;
  checked::Declarer* made;

  void operator()(ast::PseudoComment const& /*comment*/) const {}

  // RR 4.6.1.a, 7.2.2.c. The declarer for an indication of the preludes applies nothing, so it can be elaborated here.
  void operator()(ast::Indicator const& indication) const {
    Property const* const property = identify_indication(c, indication);
    if (property == nullptr || victal != Victal::actual) return;
    c.nest.apply(*property);
    if (made == nullptr) return;
    if (property->in_range == nullptr) {
      std::visit(*this, property->declarer->form);
      return;
    }
    made->kind = checked::Declarer::Kind::indication;
    made->indication = property->in_range;
  }

  // RR 4.6.1.c
  void operator()(ast::ReferenceDeclarator const& declarator) const {
    check_declarer(c, *declarator.referent, Victal::virtual_);
  }

  // RR 4.6.1.d to f
  void operator()(ast::StructureDeclarator const& declarator) const {
    std::map<std::string_view, Span> selectors;
    for (ast::Portrayer const& portrayer : declarator.portrayers) {
      checked::Declarer const* const declarer = check_declarer(c, *portrayer.declarer, victal);
      if (made != nullptr) made->portrayers.push_back({declarer, portrayer.selectors.size()});
      for (ast::Indicator const& selector : portrayer.selectors) {
        if (auto const [first, is_new] = selectors.emplace(selector.text, selector.span); !is_new)
          c.judgement.illegal(selector_repeated, selector.span, fmt::format("there are two fields `{}`", selector.text),
                              {{first->second, "the other is here"}});
      }
    }
    if (made != nullptr) made->kind = checked::Declarer::Kind::structure;
  }

  // RR 4.6.1.g
  void operator()(ast::FlexibleDeclarator const& declarator) const {
    if (victal == Victal::formal) c.judgement.uses_extension("formal-flex", span);
    Mode const* const rows = mode_of(c, *declarator.rows, victal);
    if (!rows->is(Kind::erroneous) && (!rows->is(Kind::rows) || rows->flexible)) {
      c.judgement.illegal(flexible_rows, span, fmt::format("FLEX needs fixed rows after it, not {}", as_text(rows)));
      return;
    }
    checked::Declarer const* const declarer = check_declarer(c, *declarator.rows, victal);
    if (made == nullptr) return;
    made->kind = checked::Declarer::Kind::flexible;
    made->declarer = declarer;
  }

  // RR 4.6.1.h to n
  void operator()(ast::RowsDeclarator const& declarator) const {
    for (ast::Rower const& rower : declarator.rowers) {
      Span const place = rower.span.is_nowhere() ? span : rower.span;
      if (victal != Victal::actual) {
        if (rower.lower || rower.upper) check_formal_bounds(c, place);
      } else if (!rower.upper) {
        c.judgement.illegal(bounds_missing, place, "this declarer is to generate a row, so it needs bounds");
      } else {
        checked::Declarer::Rower const bounds{check_meek_integral(c, rower.lower, bound_mode),
                                              check_meek_integral(c, rower.upper, bound_mode)};
        if (made != nullptr) made->rowers.push_back(bounds);
      }
    }
    checked::Declarer const* const element = check_declarer(c, *declarator.element, victal);
    if (made != nullptr) made->declarer = element;
  }

  // RR 4.6.1.o to r
  void operator()(ast::ProcedureDeclarator const& declarator) const {
    for (ast::Declarer const& parameter : declarator.parameters) check_declarer(c, parameter, Victal::formal);
    check_declarer(c, *declarator.yield, Victal::formal, true);
  }

  // RR 4.6.1.s to u
  void operator()(ast::UnionDeclarator const& declarator) const {
    for (ast::Declarer const& member : declarator.members) check_declarer(c, member, Victal::formal, true);
    if (!mode->is(Kind::union_)) return;
    if (mode->parts.size() < 2) {
      c.judgement.illegal(
          union_incestuous, span,
          fmt::format("a union needs two different modes, but this has only {}", as_text(mode->tail())));
    } else if (Mode const* const mood = c.coercibility.incestuous_mood(mode)) {
      c.judgement.illegal(union_incestuous, span,
                          fmt::format("{} can be firmly coerced to the rest of this union", as_text(mood)));
    }
  }
};

checked::Declarer* check_declarer(Checker& c, ast::Declarer const& declarer, Victal victal, bool may_be_void) {
  Mode const* const mode = mode_of(c, declarer, victal);
  if (mode->is(Kind::void_) && !may_be_void)
    c.judgement.illegal(void_declarer, declarer.span, "VOID is no mode of a value, and cannot stand here");
  checked::Declarer* made = nullptr;
  if (victal == Victal::actual && mode->is_stowed()) {
    // RR 4.6.2.a: it is elaborated in an environ of its own.
    Span const span = declarer.span.is_nowhere() ? c.nest.range().span : declarer.span;
    made = &c.program.declarers.emplace_back(checked::Declarer{.span = span,
                                                               .mode = mode,
                                                               .range = &c.nest.enter(span, RangeKind::absent),
                                                               .has_bounds = has_bounds(c, mode)});
  }
  std::visit(DeclarerCheck{c, declarer.span, victal, mode, made}, declarer.form);
  if (made != nullptr) c.nest.leave();
  return made;
}

}  // namespace

checked::Declarer const* check_actual(Checker& c, ast::Declarer const& declarer, bool may_be_void) {
  return check_declarer(c, declarer, Victal::actual, may_be_void);
}

// RR 4.6.2.d: gives the mode that the declarer specifies.
Mode const* check_formal(Checker& c, ast::Declarer const& declarer, bool may_be_void) {
  check_declarer(c, declarer, Victal::formal, may_be_void);
  return mode_of(c, declarer, Victal::formal);
}

}  // namespace elab::algol68
