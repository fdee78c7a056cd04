// Makes up new tags and bold words, and records what a program declares.
#include <utility>

#include "property-tests/generators/algol68/generator.hpp"

namespace elab::property_tests::algol68 {

std::string Generator::new_tag(std::string_view stem) {
  if (choices.chance("underscores", 30)) return fill("#_#", {stem, ++names});
  return fill(choices.chance("spaced-tags", 30) ? "# #" : "##", {stem, ++names});
}

std::string Generator::new_bold_word(std::string_view stem) {
  ++names;
  bool const has_digits = choices.has("digits-in-bold-words") && !choices.profile_has("bold-words-without-digits");
  return std::string(stem) + (has_digits ? std::to_string(names) : letters_for(names));
}

Property const* Generator::declare(Context& context, Property property) {
  property.depth = context.depth;
  property.older = context.nest;
  return context.nest = &properties.emplace_back(std::move(property));
}

}  // namespace elab::property_tests::algol68
