// Hands each unit to its check, and judges the simple ones, such as denotations, casts and skips.
#include <fmt/core.h>

#include <stdexcept>

#include "semantics/algol68/checker.hpp"
#include "semantics/algol68/modules.hpp"
#include "support/text/encoding.hpp"

namespace elab::algol68 {
namespace {

using checked::Form;
using Kind = Head::Kind;
using algol68::check;

constexpr Rule cast_mode{"a68.cast-mode", "5.5.1.1.a"};
constexpr Rule format_unit_mode{"a68.format-unit-mode", "10.3.4.1.1"};

checked::Unit* check(Checker& c, ast::Skip const& /*skip*/, Span span) {
  return c.make<checked::Unit>(Form::skip, span);
}

checked::Unit* check(Checker& c, ast::Nihil const& /*nihil*/, Span span) {
  return c.make<checked::Unit>(Form::nihil, span);
}

// RR 4.8.1.b, 5.4.4.1
checked::Unit* check(Checker& c, ast::Identifier const& identifier, Span span) {
  Property* const property = identify_tag(c, identifier.tag, span);
  if (property == nullptr) return c.erroneous(span);
  return property->kind == Property::Kind::label ? check_jump(c, *property, span) : applied(c, *property, span);
}

checked::Unit* check(Checker& c, ast::Jump const& jump, Span span) {
  static constexpr Rule jump_to_label{"a68.jump-to-label", "5.4.4.1.a"};
  Property const* const property = identify_tag(c, jump.label.text, jump.label.span);
  if (property == nullptr) return c.erroneous(span);
  if (property->kind == Property::Kind::label) return check_jump(c, *property, span);
  c.judgement.illegal(jump_to_label, jump.label.span, fmt::format("`{}` is not a label", jump.label.text));
  return c.erroneous(span);
}

// RR 5.5.1.1
checked::Unit* check(Checker& c, ast::Cast const& cast, Span span) {
  auto* const made = c.make<checked::Coercion>(Form::cast, span, check_formal(c, *cast.declarer, true));
  made->unit = check_strong(c, *cast.clause, made->mode, cast_mode);
  return made;
}

// RR 8
Mode const* mode_denoted(Checker& c, ast::Denotation const& denotation) {
  using Denoted = ast::Denotation::Kind;
  switch (denotation.kind) {
    case Denoted::integral: return sized_mode(c, Kind::integral, denotation.size);
    case Denoted::real: return sized_mode(c, Kind::real, denotation.size);
    case Denoted::bits: return sized_mode(c, Kind::bits, denotation.size);
    case Denoted::boolean: return c.modes.boolean();
    case Denoted::empty: return c.modes.void_mode();
    case Denoted::string: break;
  }
  Mode const* const character = c.modes.plain(Kind::character);
  bool const is_unicode = c.judgement.profile().has("unicode-characters");
  return (is_unicode ? count_characters(denotation.text) : denotation.text.size()) == 1 ? character
                                                                                        : c.modes.rows_of(character);
}

checked::Unit* check(Checker& c, ast::Denotation const& denotation, Span span) {
  auto* const made = c.make<checked::Denotation>(Form::denotation, span, mode_denoted(c, denotation));
  made->denoted = denotation;
  note_size(c, denotation.size, span);
  return made;
}

// RR 10.3.4.1.1
checked::Unit* check(Checker& c, ast::FormatText const& text, Span span) {
  auto* const made = c.make<checked::FormatText>(Form::format_text, span, c.modes.plain(Kind::format));
  made->number = static_cast<std::uint32_t>(c.program.format_texts.size());
  c.program.format_texts.push_back(made);
  made->format = text.format;
  c.nest.begin_text(made->applied);
  made->range = &c.nest.enter(span, RangeKind::absent);
  for (ast::FormatUnit const& unit : text.units) {
    bool const integral = unit.yields == ast::FormatUnit::Yields::integral;
    made->units.push_back(check(c, *unit.unit));
    coerce(c, made->units.back(), Sort::meek, integral ? c.modes.integral() : made->mode, format_unit_mode);
  }
  c.nest.leave();
  c.nest.end_text();
  return made;
}

checked::Unit* check_meek_boolean(Checker& c, ast::Unit const& unit) {
  checked::Unit* made = check(c, unit);
  coerce(c, made, Sort::meek, c.modes.boolean(), enquiry_mode);
  return made;
}

checked::Unit* check(Checker& c, ast::ConditionalFunction const& function, Span span) {
  auto* const made = c.make<checked::ConditionalFunction>(Form::conditional_function, span, c.modes.boolean());
  made->left = check_meek_boolean(c, *function.left);
  made->right = check_meek_boolean(c, *function.right);
  made->conjunction = function.conjunction;
  return made;
}

checked::Unit* check(Checker& c, ast::Assertion const& assertion, Span span) {
  auto* const made = c.make<checked::Coercion>(Form::assertion, span, c.modes.void_mode());
  made->unit = check_meek_boolean(c, *assertion.clause);
  return made;
}

checked::Unit* check(Checker& /*c*/, ast::PseudoComment const& /*comment*/, Span /*span*/) {
  throw std::logic_error("a pseudo-comment stands outside the preludes");
}

}  // namespace

checked::Unit* check(Checker& c, ast::Unit const& unit) {
  c.judgement.allowance().step(unit.span);
  return std::visit([&](auto const& construct) { return check(c, construct, unit.span); }, unit.form);
}

checked::Unit* check_strong(Checker& c, ast::Unit const& unit, Mode const* mode, Rule const& position) {
  checked::Unit* made = check(c, unit);
  coerce(c, made, Sort::strong, mode, position);
  return made;
}

checked::Unit* check_meek_integral(Checker& c, Box<ast::Unit> const& unit, Rule const& position) {
  if (!unit) return nullptr;
  checked::Unit* made = check(c, *unit);
  coerce(c, made, Sort::meek, c.modes.integral(), position);
  return made;
}

}  // namespace elab::algol68
