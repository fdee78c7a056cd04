// What an observer is told of an ALGOL N program.
#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "reference-interp/algoln/elaboration.hpp"
#include "reference-interp/algoln/reals.hpp"
#include "support/text/quotation.hpp"

namespace elab::algoln {
namespace {

using Property = machine::Locale::Property;

std::string_view construct_of(checked::Form form) {
  using enum checked::Form;
  switch (form) {
    case variable: return "variable";
    case parameter: return "parameter";
    case go_to_statement: return "go to statement";
    case dummy_statement: return "dummy statement";
    case code_call: return "code call";
    case block: return "block";
    case array_element: return "array element";
    case structure_element: return "structure element";
    case procedure_call: return "procedure call";
    case form_call: return "form call";
    case standard_form_call: return "standard form call";
    case real_notation: return "real notation";
    case text_notation: return "bits or string notation";
    case reference_notation: return "reference notation";
    case array_notation:
    case array_enumeration: return "array notation";
    case structure_notation: return "structure notation";
    case procedure_notation: return "procedure notation";
  }
  throw std::logic_error("an expression has no form");
}

std::string text_of_bits_or_string(Value text) {
  constexpr std::size_t most_shown = 72;
  std::string_view const shown = text_of(text).substr(0, most_shown);
  return (is_bits(text) ? "bits " : "") + quotation(shown) + (text.index() > most_shown ? "..." : "");
}

std::vector<machine::Wording::Component> components(Value composite, std::size_t most, Types const& types) {
  std::vector<machine::Wording::Component> found;
  for (std::size_t n = 0; n < std::min(components_of(composite), most); ++n)
    found.push_back({is_array(composite)
                         ? fmt::format("[{}]", as_text(lower_bound_of(composite) + static_cast<double>(n)))
                         : "." + types.numbered(composite.mode())->selectors[n],
                     component_of(composite, n).index()});
  return found;
}

// A label is known only by the statements that go to it.
void add_label(Expression const& go_to, machine::Locale& locale) {
  auto const is_it = [&](Property const& known) {
    return known.holds == Property::Holds::scene && known.indicator == go_to.text;
  };
  if (std::ranges::none_of(locale.properties, is_it))
    locale.properties.push_back({go_to.text, "label", {}, Property::Holds::scene});
}

// A procedure goes by the variable or the form that is declared with its notation.
void name_procedures(Expression const& block, std::vector<machine::Locale>& locales) {
  for (std::size_t n = 0; n < block.locale->entries.size(); ++n)
    if (Expression const& source = *block.constituents[n];
        source.form == checked::Form::procedure_notation && source.locale != nullptr)
      locales[source.locale->number].routine = block.locale->entries[n].name;
}

std::vector<machine::Locale> locales_of(checked::Program const& program) {
  std::vector<machine::Locale> locales;
  for (checked::Locale const& locale : program.locales) {
    locales.push_back({locale.span});
    for (checked::Locale::Entry const& entry : locale.entries)
      locales.back().properties.push_back(
          {entry.name, as_text(entry.type), entry.span, Property::Holds::variable, entry.cell});
  }
  for (Expression const& expression : program.expressions) {
    if (expression.form == checked::Form::block) name_procedures(expression, locales);
    if (expression.form == checked::Form::go_to_statement) add_label(expression, locales[expression.locale->number]);
    if (expression.form == checked::Form::procedure_notation && expression.locale != nullptr)
      for (Property& parameter : locales[expression.locale->number].properties)
        parameter.holds = Property::Holds::value;
  }
  return locales;
}

}  // namespace

void Elaboration::prepare_for_observer() {
  observer()->wording = {
      "E.2",
      "E.2",
      "E.4",
      text_of_bits_or_string,
      [this](Value composite, std::size_t most) { return components(composite, most, program_.types); },
      cells_of_quantity};
  locales_ = locales_of(program_);
  unobserved_ = elaborators_;
  are_phrases_.resize(elaborators_.size());
  for (Expression const& block : program_.expressions)
    if (block.form == checked::Form::block)
      for (Expression const* const phrase : block.constituents) are_phrases_[phrase->number] = true;
  std::ranges::fill(
      elaborators_, +[](Expression const& expression, Environ* e, Elaboration& m) {
        machine::Step const step{expression.span, expression.form == checked::Form::standard_form_call ? "E.4" : "E.2",
                                 construct_of(expression.form), m.are_phrases_[expression.number]};
        return m.as_step(step, e, [&] { return m.unobserved_[expression.number](expression, e, m); });
      });
}

}  // namespace elab::algoln
