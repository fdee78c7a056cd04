// Defines indicators, and finds the definition that an applied identifier or mode-indication identifies.
#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "semantics/algol68/checker.hpp"
#include "semantics/algol68/identification_rules.hpp"
#include "semantics/algol68/prelude/steps.hpp"

namespace elab::algol68 {
namespace {

using checked::Form;
using Kind = Head::Kind;

constexpr Rule not_independent{"a68.not-independent", "7.1.1"};

// The identifier or mode-indication that the preludes declare, or null.
Property* standard_property(Checker& c, std::string const& indicator) {
  if (auto const known = c.standard_properties.find(indicator); known != c.standard_properties.end())
    return &known->second;
  ast::CommonDeclaration const* const declaration = c.prelude.declaration_of(indicator);
  if (declaration == nullptr) return nullptr;
  Property property{.kind = Property::Kind::indication, .indicator = indicator};
  if (auto const* identity = std::get_if<ast::IdentityDeclaration>(declaration)) {
    property = standard_access(c, Property::Kind::identifier, identity->declarer, identity->definitions.front());
  } else {
    property.feature = c.prelude.feature_declaring(indicator);
    property.declarer = &std::get<ast::ModeDeclaration>(*declaration).definitions.front().declarer;
  }
  return &c.standard_properties.emplace(indicator, std::move(property)).first->second;
}

void report_unidentified(Checker& c, std::string const& indicator, Span span, Property::Kind kind) {
  if (span.is_nowhere()) throw std::logic_error("the preludes apply " + indicator + " but do not declare it");
  std::string_view const feature = c.prelude.feature_declaring(indicator);
  if (!feature.empty() && !c.judgement.profile().has(feature)) {
    c.judgement.uses_extension(feature, span);
  } else {
    bool const is_mode = kind == Property::Kind::indication;
    c.judgement.illegal(
        not_identified, span,
        fmt::format("`{}` is not declared here as {}{}", indicator, is_mode ? "a mode" : "an identifier or label",
                    nearest(c, indicator, is_mode ? std::vector{kind} : std::vector{kind, Property::Kind::label})));
  }
}

void note_standard_indication(Checker& c, Property const& indication, Span span) {
  if (!indication.feature.empty()) c.judgement.uses_extension(indication.feature, span);
  std::string_view words = indication.indicator;
  note_size(c, steps::take_size(words), span);
}

checked::Unit* standard_indicator(Checker& c, checked::Standard const* standard, Span span) {
  auto* const made = c.make<checked::StandardIndicator>(Form::standard_indicator, span, standard->mode);
  made->standard = standard;
  return made;
}

checked::Standard const* added(Checker& c, checked::Standard standard) {
  standard.number = static_cast<std::uint32_t>(c.program.standards.size());
  return &c.program.standards.emplace_back(std::move(standard));
}

checked::Unit* applied_standard(Checker& c, Property& property, Span span) {
  if (property.standard == nullptr) {
    c.prelude.apply(*property.standard_definition);
    property.feature = c.prelude.feature_of(*property.standard_definition);
    property.standard = added(c, standard_for(property));
  }
  if (!property.feature.empty()) c.judgement.uses_extension(property.feature, span);
  if (property.standard->words == "evaluate") return applied_evaluate(c, property.mode, span);
  return standard_indicator(c, property.standard, span);
}

// A tag as its author wrote it, for findings and traces.
std::string with_single_spaces(std::string_view written) {
  std::string tag;
  for (char const c : written)
    if (bool const is_blank = static_cast<unsigned char>(c) <= ' '; !is_blank || !tag.ends_with(' '))
      tag += is_blank ? ' ' : c;
  return tag;
}

}  // namespace

Property standard_access(Checker& c, Property::Kind kind, Box<ast::Declarer> const& declarer,
                         ast::Definition const& definition) {
  Mode const* const mode = mode_defined(c, declarer, Victal::formal, definition);
  return {.kind = kind, .indicator = definition.indicator.text, .mode = mode, .standard_definition = &definition};
}

// RR 10.1.3 Step 7
checked::Standard standard_for(Property const& property) {
  ast::Unit const& source = *property.standard_definition->source;
  auto const* const text = std::get_if<ast::RoutineText>(&source.form);
  std::string_view words = std::get<ast::PseudoComment>(text != nullptr ? text->unit->form : source.form).words;
  int const size = steps::take_size(words);
  return {0, property.indicator, property.mode, std::string(words), size, text != nullptr};
}

// RR 7.1.1.c to j, for two properties with one indicator.
bool are_independent(Checker& c, Property const& a, Property const& b) {
  using Of = Property::Kind;
  if (a.kind != Of::operation || b.kind != Of::operation)
    return a.kind != b.kind && std::min(a.kind, b.kind) == Of::operation;
  if (a.mode->is(Kind::erroneous) || a.mode->parts.size() != b.mode->parts.size()) return true;
  for (std::size_t i = 0; i < a.mode->parameter_count(); ++i)
    if (!c.coercibility.firmly_related(a.mode->parts[i], b.mode->parts[i])) return true;
  return false;
}

Property& define(Checker& c, Property property) {
  std::vector<Property*> const& others = c.nest.properties_of(property.indicator);
  for (auto other = others.rbegin(); other != others.rend() && (*other)->level == c.nest.level(); ++other) {
    c.judgement.allowance().step(property.span);
    if (are_independent(c, property, **other)) continue;
    bool const operations = property.kind == Property::Kind::operation && (*other)->kind == property.kind;
    c.judgement.illegal(not_independent, property.span,
                        fmt::format("`{}` is declared twice in one range{}", property.indicator,
                                    operations ? ", for firmly related operands" : ""),
                        {{(*other)->span, "the other declaration is here"}});
    break;
  }
  Property& added = c.nest.add(std::move(property));
  if (added.kind <= Property::Kind::label && !added.span.is_nowhere())
    added.in_range->indicator = with_single_spaces(c.judgement.sources().text_of(added.span));
  return added;
}

Property* identify_tag(Checker& c, std::string const& tag, Span span) {  // RR 7.2.1.b, c and 7.2.2.a, b
  if (auto const& declared = c.nest.properties_of(tag); !declared.empty()) return declared.back();
  Property* const standard = standard_property(c, tag);
  if (standard == nullptr) report_unidentified(c, tag, span, Property::Kind::identifier);
  return standard;
}

// An indication that is applied in the preludes, and so nowhere in the source, is not sought in the program's layers.
Property* identify_indication(Checker& c, ast::Indicator const& indication) {
  auto const* const declared = indication.span.is_nowhere() ? nullptr : &c.nest.properties_of(indication.text);
  Property* const found =
      declared == nullptr || declared->empty() ? standard_property(c, indication.text) : declared->back();
  if (found != nullptr && found->kind == Property::Kind::indication) {
    if (found->in_range == nullptr && !indication.span.is_nowhere())
      note_standard_indication(c, *found, indication.span);
    return found;
  }
  report_unidentified(c, indication.text, indication.span, Property::Kind::indication);
  return nullptr;
}

checked::Unit* applied_routine(Checker& c, std::string const& indicator, std::string words, Mode const* mode,
                               Span span) {
  return standard_indicator(c, added(c, {0, indicator, mode, std::move(words), 0, true}), span);
}

checked::Unit* applied(Checker& c, Property& property, Span span) {
  if (property.standard_definition != nullptr) return applied_standard(c, property, span);
  auto* const made = c.make<checked::Identifier>(Form::identifier, span, property.mode);
  made->property = property.in_range;
  c.nest.apply(property);
  return made;
}

}  // namespace elab::algol68
