// A reduction keeps the symptom: the result, and the words of the message that name the cause. It also keeps the first
// wrong line of output, since all wrong outputs have one symptom.
#include "property-tests/campaigns/disagreement.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <set>
#include <utility>

#include "conformance/cases/texts.hpp"
#include "conformance/cases/toml_text.hpp"
#include "conformance/runner/messages.hpp"
#include "conformance/runner/own_profile.hpp"
#include "property-tests/reduction/idle_observer.hpp"
#include "property-tests/reduction/shrinking.hpp"
#include "reference-interp/string_host.hpp"
#include "support/profiles/features.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests {
namespace {

using conformance::Result;

std::string in_comment(std::string_view text) { return conformance::toml_string(text, true); }

std::string from_anywhere(std::string const& profile) {
  return std::ranges::count(shipped_profiles(), profile) != 0 ? profile : std::filesystem::absolute(profile).native();
}

// RR 10.3.2.1.n: an implementation chooses its real width, but `standard` and `narrow` have the same one.
bool shows_real_width(conformance::Case const& tried, Profile profile) {
  std::vector<std::int64_t> widths = profile.integers("algol68.real-widths");
  for (std::int64_t& width : widths) ++width;
  profile.set("algol68.real-widths", widths);
  return !conformance::is_as_expected(tried, profile);
}

// RR 5.5.2.2: a skip yields any value, with any bounds, so a run that fails after one proves little.
std::size_t count_skips(std::string const& text) {
  return conformance::split(text, "SKIP").size() + conformance::split(text, "skip").size();
}

// RR 4.6.2.a, 5.5.2.2: a program may copy the value of a fresh variable or a skip, but to stop it there does no harm.
// So a run that fails on such a value proves little, and a reduction brings in no more of them.
std::size_t count_undefined_yields(conformance::Case const& tried, Profile const& profile) {
  struct Counter final : IdleObserver {
    void yields(Branch const& /*branch*/, Step const& step, Value yield) override {
      if (!step.is_phrase && !yield.is_defined()) places.emplace(step.at.begin, step.at.end);
    }
    std::set<std::pair<std::size_t, std::size_t>> places;
  } counter;
  if (tried.language != Language::algol68) return 0;
  constexpr Limits limits{.steps = 1'000'000, .memory = std::size_t{256} << 20U};
  StringHost host(tried.input);
  oracle::run(tried.source, tried.language, {.profile = profile, .limits = limits, .host = host, .observer = &counter});
  return counter.places.size();
}

// A failure to check or to compile needs none of the commands after it, and those take most of the time.
Comparison as_far_as_failure(Comparison comparison, Disagreement const& disagreement) {
  conformance::Implementation& implementation = comparison.implementation;
  if (disagreement.commands_before_run == 0 || implementation.is_oracle) return comparison;
  implementation.run = {"true"};
  if (disagreement.commands_before_run == 1 && !implementation.check.empty()) implementation.compile.clear();
  return comparison;
}

std::string fenced(Language language, std::vector<std::string> const& lines) {
  switch (language) {
    case Language::algol68: return "#---\n" + joined(lines, "\n") + "\n---#\n";
    case Language::elan: return "(*---\n" + joined(lines, "\n") + "\n---*)\n";
    default: return "# ---\n# " + joined(lines, "\n# ") + "\n# ---\n";
  }
}

}  // namespace

conformance::Trial Comparison::trial_of(conformance::Case const& tried) const {
  conformance::Trial trial = try_alone(tried, implementation, caps);
  if (caps.must_stop()) throw Interrupted{};
  return trial;
}

std::optional<Disagreement> Comparison::disagreement_in(conformance::Trial const& trial,
                                                        conformance::Case const& tried) const {
  if (!trial.is_failure()) return {};
  if (trial.result == Result::accepts_illegal) return {{tried, {trial.result, tried.expect.rule}, tried.description}};
  if (trial.result == Result::wrong_output) {
    conformance::Expectation const& expect = trial.demanded ? *trial.demanded : tried.expect;
    std::string expected = expect.outputs.empty() ? "" : expect.outputs.front();
    if (fills_lines(implementation)) conformance::drop_filling(expected);
    return {{tried, {trial.result}, trial.detail, conformance::first_wrong_line(trial.observed.output, expected)}};
  }
  conformance::Message const message = conformance::message_of(trial.result, trial.detail, trial.program);
  return {{tried,
           {trial.result, message.gist},
           message.line,
           {},
           trial.observed.is_of_run ? 0 : trial.observed.commands.size()}};
}

Disagreement Comparison::reduced(Disagreement disagreement) const {
  Result const result = disagreement.symptom.result;
  bool const is_run = result != Result::rejects_legal && result != Result::accepts_illegal;
  int time_outs_left = 20;  // each takes the whole of the cap
  bool const may_show_real_width = shows_real_width(disagreement.tried, referee.profile());
  bool const is_stop =
      (result == Result::run_time_error || result == Result::crash) && disagreement.commands_before_run == 0;
  std::size_t undefined_yields = is_stop ? count_undefined_yields(disagreement.tried, referee.profile()) : 0;
  Comparison const shortened = as_far_as_failure(*this, disagreement);
  bool is_steady = true;  // an implementation that prints what happens to be in memory may never print it again
  auto const is_alike = [&](Disagreement const& found) {
    return found.symptom == disagreement.symptom && found.wrong_line.expected == disagreement.wrong_line.expected &&
           (!is_steady || found.wrong_line.printed == disagreement.wrong_line.printed);
  };
  auto const expects_wrong_line = [&](conformance::Case const& tried) {
    return !tried.expect.outputs.empty() &&
           conformance::contains(tried.expect.outputs.front(), disagreement.wrong_line.expected);
  };
  auto const is_interesting = [&](std::string const& text) {
    if (caps.must_stop()) throw Interrupted{};
    if (time_outs_left == 0 || (is_run && count_skips(text) > count_skips(disagreement.tried.source.text)))
      return false;
    Ruling const ruling = referee.first_ruling(text);
    conformance::Expectation const& expect = disagreement.tried.expect;
    if (!ruling.tried || ruling.tried->expect.verdict != expect.verdict || ruling.tried->expect.rule != expect.rule)
      return false;
    // This spares the implementation most of the trials.
    if (expects_wrong_line(disagreement.tried) && !expects_wrong_line(*ruling.tried)) return false;
    std::optional<Disagreement> const found = disagreement_in(shortened.trial_of(*ruling.tried), *ruling.tried);
    if (found && found->symptom.result == Result::time_out) --time_outs_left;
    if (!found || !is_alike(*found) || !referee.second_thoughts(found->tried).tried) return false;
    if (!may_show_real_width && shows_real_width(found->tried, referee.profile())) return false;
    std::size_t const now_undefined = is_stop ? count_undefined_yields(found->tried, referee.profile()) : 0;
    if (now_undefined > undefined_yields) return false;
    undefined_yields = now_undefined;
    disagreement = *found;
    return true;
  };
  try {
    if (result == Result::wrong_output) {
      std::optional<Disagreement> const again = disagreement_in(trial_of(disagreement.tried), disagreement.tried);
      is_steady = again && is_alike(*again);
    }
    std::string const text =
        shrunk(disagreement.tried.source.text, referee.language(), referee.profile(), is_interesting);
    std::string const laid_out = oracle::format({"program", text}, referee.language(), referee.profile()).text;
    if (!laid_out.empty()) is_interesting(laid_out);
  } catch (Interrupted const&) {
    return disagreement;
  }
  return disagreement;
}

std::vector<std::string> profiles_to_agree(conformance::Implementation const& implementation) {
  // An oracle is told the profile of each program, so its others have no bearing on it.
  std::vector<std::string> profiles = implementation.is_oracle ? std::vector<std::string>{} : implementation.profiles;
  profiles.emplace_back("narrow");
  return profiles;
}

std::string case_text(Disagreement const& disagreement, std::string const& origin) {
  conformance::Case const& tried = disagreement.tried;
  std::vector<std::string> lines{
      "description = " +
          in_comment(fmt::format("{}: {} ({})", name_of(disagreement.symptom.result), disagreement.detail, origin)),
      "section = " + in_comment(tried.section)};
  if (tried.profile != "standard") lines.push_back("profile = " + in_comment(from_anywhere(tried.profile)));
  if (!tried.input.empty()) lines.push_back("input = " + in_comment(tried.input));
  lines.push_back("expect.verdict = " + in_comment(name_of(tried.expect.verdict)));
  lines.push_back(tried.expect.outputs.empty() ? "expect.rule = " + in_comment(tried.expect.rule)
                                               : "expect.output = " + in_comment(tried.expect.outputs[0]));
  return fenced(tried.language, lines) + tried.source.text + (tried.source.text.ends_with('\n') ? "" : "\n");
}

}  // namespace elab::property_tests
