// The extension "evaluate": what formatless output would write for a unit that is given as a string.
#include "semantics/algol68/evaluation.hpp"

#include <map>
#include <string>
#include <utility>

#include "reference-interp/algol68/constructs.hpp"
#include "reference-interp/algol68/extensions/extensions.hpp"
#include "reference-interp/algol68/prelude/library/library.hpp"
#include "reference-interp/algol68/transput/formatless_output.hpp"
#include "reference-interp/algol68/transput/straightening.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule text_not_a_unit{"a68.evaluate-no-unit", "10.1.2.c"};

// A text is judged once for each site.
struct Evaluations : PreludeState {
  explicit Evaluations(Elaboration& /*m*/) {}
  std::map<std::pair<EvaluationSite const*, std::string>, Evaluation> known;
};

Evaluation judged(Calling const& c, EvaluationSite const& site, std::string const& text) {
  constexpr std::size_t bytes_a_character = 256;
  c.m.heap().charge((text.size() + 2) * bytes_a_character);
  Sources sources;
  // Under the name of the program, a pragmat in the text can include only what the program could.
  sources.add(c.m.program().name, "(" + text + "\n)");
  Judgement judgement(sources, c.m.profile(), {.seconds = c.m.setting().limits.seconds});
  Evaluation evaluation;
  judgement.allowance().on_deep_stack([&] { evaluation = judge_evaluation(site, judgement); });
  if (evaluation.unit == nullptr)
    undefined(text_not_a_unit, c.at,
              "evaluate is given no unit that can be written: " + judgement.findings().front().message);
  if (evaluation.has_texts)
    limit_reached("evaluate", c.at, "Elab does not evaluate a routine-text, a format-text, or `evaluate` itself");
  for (auto const& unit : evaluation.units) unit->span = c.at;
  return evaluation;
}

Value yield_of_text(Calling const& c) {
  auto const& site = static_cast<EvaluationSite const&>(*c.m.text_of(c[0]).text);
  std::pair key{&site, library::text_parameter(c, 1)};
  auto& known = c.m.state<Evaluations>().known;
  auto entry = known.find(key);
  if (entry == known.end()) entry = known.emplace(key, judged(c, site, key.second)).first;
  Evaluation const& evaluation = entry->second;
  Established const e =
      establish({.upon = c.scope, .around = as_scene(c[0]).environ, .according_to = evaluation.range}, c.m);
  return yield_of(evaluation.unit, e, c.m);
}

// The text is in no file, so whatever is found in it is placed at the call.
void place_at(Finding& finding, Span at) {
  finding.span = at;
  finding.notes.clear();
}

}  // namespace

Value evaluate(Calling const& c) try {
  Value const united = defined(yield_of_text(c), c.at, "written");
  std::string written;
  straighten(c, united, c.m.mode_of(united),
             [&](Value value, Mode const* mode) { written += formatless_text(c, value, mode); });
  return machine::string_of(c.m.heap(), written);
} catch (UndefinedAt& end) {
  place_at(end.finding, c.at);
  throw;
} catch (LimitReached& end) {
  place_at(end.finding, c.at);
  throw;
}

}  // namespace elab::algol68
