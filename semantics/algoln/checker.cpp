// What all the checks do: make checked expressions, open interiors, and place what is applied.
#include "semantics/algoln/checker.hpp"

#include <limits>

namespace elab::algoln {

checked::Expression& Checker::make(checked::Form form, Span span, Type const* type,
                                   std::vector<checked::Expression const*> constituents) {
  auto const number = static_cast<std::uint32_t>(program->expressions.size());
  return program->expressions.emplace_back(checked::Expression{.form = form,
                                                               .number = number,
                                                               .span = span,
                                                               .whole = span,
                                                               .type = type,
                                                               .constituents = std::move(constituents)});
}

Interior const& Checker::open(Interior const* around, Span span, std::uint32_t cells) {
  auto const number = static_cast<std::uint32_t>(program->locales.size());
  checked::Locale& locale =
      program->locales.emplace_back(checked::Locale{.span = span, .number = number, .cells = cells});
  if (around == nullptr)
    return interiors.emplace_back(Interior{{0, std::numeric_limits<std::uint32_t>::max()}, &locale, 1});
  return interiors.emplace_back(Interior{span, &locale, around->environs + (cells != 0 ? 1 : 0)});
}

void place(checked::Expression& applied, Interior const& in, Interior const& on, std::uint32_t index) {
  applied.locale = on.locale;
  applied.hops = in.environs - on.environs;
  applied.index = index;
}

// ALGOL N R7: a body is typed where it stands, unless the profile has it wait for the declarations around it.
void require_typed(Checker& c, std::uint32_t typed_from, Span applied) {
  if (applied.begin < typed_from) c.judgement.uses_extension("bodies-typed-last", applied);
}

}  // namespace elab::algoln
