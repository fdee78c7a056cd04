// Finds how a program must be written for the implementation to take it at all.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "conformance/cases/texts.hpp"
#include "conformance/cases/vocabulary.hpp"
#include "conformance/probe/prober.hpp"
#include "conformance/runner/elan_shapes.hpp"
#include "grammar/algol68/stropping.hpp"
#include "support/text/encoding.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::conformance {
namespace {

std::string indented(std::string_view text) {
  return "    " + replaced(printable(clipped(without_final_line_ends(text), 2000)), "\n", "\n    ") + "\n";
}

[[noreturn]] void fail_at_simplest(Answer const& answer, Prober const& prober, Language language) {
  Observation const& observed = answer.observed;
  ProcessEnd const& end = observed.last_command;
  std::string const how = end.how == ProcessEnd::How::exited ? fmt::format("exit status {}", end.code)
                          : observed.remark.empty()          ? "too much output"
                                                             : observed.remark.substr(0, observed.remark.find('\n'));
  std::string const said = end.output + (end.output.empty() || end.errors.empty() ? "" : "\n") + end.errors;
  throw InputError(fmt::format(
      "{} fails on the simplest program{}, which should print \"ok\":\n{}The command was:\n{}Its end was: {}. {}"
      "Check the commands, and give a `prologue` and an `epilogue` if a program needs words around it.",
      prober.implementation.name, language == Language::algol68 ? " in every stropping" : "", indented(answer.program),
      indented(observed.commands.empty() ? "none" : observed.commands.back()), how,
      said.empty() ? "It printed nothing.\n" : "It printed:\n" + indented(said)));
}

bool takes_simplest(Prober& prober, Language language) { return prober.ask(simplest_case(language)).is_ok(); }

bool find_stropping(Prober& prober) {
  return std::ranges::any_of(algol68::stropping_names(), [&](std::string const& name) {
    prober.implementation.stropping = name;
    return takes_simplest(prober, Language::algol68);
  });
}

// Each such program is in every shape but one, so its failure can only be for that one.
bool find_shape(Prober& prober) {
  std::vector<std::string> needed = std::exchange(prober.implementation.shape, {});
  for (std::string const& shape : elan_shape_names()) {
    Case const needing = question(Language::elan, elan_program_needing(shape));
    if (std::ranges::count(needed, shape) != 0 || prober.ask(needing).is_ok()) continue;
    prober.implementation.shape = {shape};
    if (prober.ask(needing).is_ok()) needed.push_back(shape);
    prober.implementation.shape.clear();
  }
  prober.implementation.shape = needed;
  return takes_simplest(prober, Language::elan);
}

// The line is made long by blanks after the bracket or before the text, where no other limit can be met. It is
// written for the implementation first, since laying a program out would take the blanks away.
void find_line_width(Prober& prober, Language language) {
  constexpr std::size_t any_width = 20'000;
  Implementation const described = prober.implementation;
  if (described.line_width != 0) return;
  std::string const program = prober.ask(simplest_case(language)).program;
  std::size_t const place = program.find('"', described.prologue.size());
  std::size_t const line_start = program.rfind('\n', place) + 1;
  std::size_t const length = std::min(program.find('\n', place), program.size()) - line_start;
  prober.implementation.stropping = "upper";
  prober.implementation.shape.clear();
  prober.implementation.prologue = prober.implementation.epilogue = "";
  auto const takes = [&](std::size_t width) {
    return prober.ask(question(language, std::string(program).insert(place, width - length, ' '))).is_ok();
  };
  std::size_t longest = length < any_width && !takes(any_width) ? length : 0;
  for (std::size_t too_long = any_width; longest != 0 && too_long - longest > 1;) {
    std::size_t const middle = (longest + too_long) / 2;
    (takes(middle) ? longest : too_long) = middle;
  }
  prober.implementation = described;
  prober.implementation.line_width = longest;
}

}  // namespace

void find_form(Prober& prober, Language language) {
  Answer const first = prober.ask(simplest_case(language));
  bool const works = language == Language::elan
                         ? find_shape(prober)
                         : first.is_ok() || (language == Language::algol68 && find_stropping(prober));
  if (!works) fail_at_simplest(first, prober, language);
  find_line_width(prober, language);

  Implementation const& found = prober.implementation;
  if (language == Language::algol68) prober.tell(fmt::format("Stropping: {}.", found.stropping));
  if (language == Language::elan)
    prober.tell(fmt::format("Shape of a program: {}.", found.shape.empty() ? "any" : joined(found.shape)));
  prober.tell(found.line_width == 0 ? "Lines: of any length."
                                    : fmt::format("Lines: of at most {} characters.", found.line_width));
}

}  // namespace elab::conformance
