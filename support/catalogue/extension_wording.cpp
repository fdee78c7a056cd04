// What each definition refuses, for the extensions that are a matter of syntax or modes.
#include "support/catalogue/extension_wording.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <string>

namespace elab {
namespace {

struct Refusal {
  std::string_view extension;
  std::string_view refused;  // follows "the Report allows no"
};

constexpr auto refusals = std::to_array<Refusal>({
    {"bare-series", "program without BEGIN and END, or brackets, around it"},
    {"trailing-semicolon", "semicolon before END, or before anything else that ends a series"},
    {"underscores", "underscore in a tag or a bold word"},
    {"ignored-underscores", "underscore in a tag or a bold word"},
    {"downto", "DOWNTO; count downwards with BY -1 TO"},
    {"until", "UNTIL; put the test after WHILE"},
    {"capital-e-exponent", "capital E before an exponent; write e"},
    {"two-points", "two points for a colon"},
    {"refinements", "refinements after the program"},
    {"radix-ten", "radix but 2, 4, 8 and 16"},
    {"whole-union-specification", "specification that has the whole united mode of its enquiry"},
    {"single-unit-case", "case-clause with only one unit after IN"},
    {"partial-parametrization", "call that leaves out a parameter"},
    {"formal-flex", "FLEX in a formal declarer, such as that of a parameter or a constant"},
    {"formal-bounds", "bounds after REF, or in a formal declarer, such as that of a parameter or a constant"},
    {"pictures-without-commas", "two pictures without a comma between them"},
    {"c-patterns", "pattern in the manner of C"},
    {"read-into-union", "reading into a variable of a united mode"},
    {"read-into-string-parts", "reading into a structure or a row that has a STRING in it"},
    {"read-into-transient", "reading into a part of a flexible row"},
    {"packet-objects", "declaration of an object in the bottom-up-part"},
    {"recursive-types", "type that contains itself"},
    {"expression-synonyms", "synonym for anything but a denotation"},
    {"voiding", "value where none is wanted"},
    {"repeated-labels", "label twice in one SELECT"},
    {"bare-procedure-names", "procedure as a parameter without PROC before its name"},
    {"semicolon-before-tail", "semicolon before ENDPROC or ENDOP"},
    {"underscores-in-names", "underscore in a name"},
    {"comments-in-names", "comment between the words of a name"},
    {"digits-in-bold-names", "digit or underscore in a bold name"},
    {"capital-exponent", "capital E before an exponent; write e"},
});

std::string_view definition_of(Language language) {
  return language == Language::algol68 ? "the Report" : language == Language::elan ? "Elan-1" : "ALGOL N";
}

std::string general_refusal(Feature const& extension, std::string_view text) {
  constexpr std::size_t longest_quoted = 40;
  std::string_view const definition = definition_of(extension.language);
  if (text.empty() || text.size() > longest_quoted || text.find('\n') != std::string_view::npos)
    return fmt::format("{} does not allow this", definition);
  if (extension.section == "10.1.2.c") return fmt::format("{} does not declare `{}`", definition, text);
  return fmt::format("{} does not allow `{}` here", definition, text);
}

}  // namespace

Finding refusal_of(Feature const& extension, Span span, std::string_view text) {
  Finding finding{Severity::illegal, extension.rule_id(), extension.section, span, "", {note_on_profile(extension)}};
  auto const* const own = std::ranges::find(refusals, extension.name, &Refusal::extension);
  if (own != refusals.end()) {
    finding.message = fmt::format("{} allows no {}", definition_of(extension.language), own->refused);
  } else {
    finding.message = general_refusal(extension, text);
    finding.notes.push_back({{}, "only with that extension: " + extension.summary});
  }
  return finding;
}

Note note_on_profile(Feature const& extension) {
  if (extension.profiles.empty())
    return {{}, fmt::format("a profile file accepts it if it lists the extension `{}`", extension.name)};
  return {{}, fmt::format("`--profile {}` accepts it (extension `{}`)", extension.profiles.front(), extension.name)};
}

std::vector<std::string_view> extensions_with_own_refusal() {
  std::vector<std::string_view> names(refusals.size());
  std::ranges::transform(refusals, names.begin(), &Refusal::extension);
  return names;
}

}  // namespace elab
