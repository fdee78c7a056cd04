// A reduction keeps the symptom: the result, and the words of the message that name the cause.
#include "property-tests/campaigns/disagreement.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "conformance/cases/texts.hpp"
#include "conformance/cases/toml_text.hpp"
#include "conformance/runner/messages.hpp"
#include "conformance/runner/own_profile.hpp"
#include "property-tests/reduction/shrinking.hpp"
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

std::optional<Disagreement> disagreement_in(conformance::Trial const& trial, conformance::Case const& tried) {
  if (!trial.is_failure()) return {};
  if (trial.result == Result::accepts_illegal) return {{tried, {trial.result, tried.expect.rule}, tried.description}};
  if (trial.result == Result::wrong_output) return {{tried, {trial.result}, trial.detail}};
  conformance::Message const message = conformance::message_of(trial.result, trial.detail, trial.program);
  return {{tried, {trial.result, message.gist}, message.line}};
}

Disagreement Comparison::reduced(Disagreement disagreement) const {
  Result const result = disagreement.symptom.result;
  bool const is_run = result != Result::rejects_legal && result != Result::accepts_illegal;
  int time_outs_left = 20;  // each takes the whole of the cap
  bool const may_show_real_width = shows_real_width(disagreement.tried, referee.profile());
  auto const is_interesting = [&](std::string const& text) {
    if (caps.must_stop()) throw Interrupted{};
    if (time_outs_left == 0 || (is_run && count_skips(text) > count_skips(disagreement.tried.source.text)))
      return false;
    Ruling const ruling = referee.first_ruling(text);
    conformance::Expectation const& expect = disagreement.tried.expect;
    if (!ruling.tried || ruling.tried->expect.verdict != expect.verdict || ruling.tried->expect.rule != expect.rule)
      return false;
    std::optional<Disagreement> const found = disagreement_in(trial_of(*ruling.tried), *ruling.tried);
    if (found && found->symptom.result == Result::time_out) --time_outs_left;
    if (!found || found->symptom != disagreement.symptom || !referee.second_thoughts(found->tried).tried) return false;
    if (!may_show_real_width && shows_real_width(found->tried, referee.profile())) return false;
    disagreement = *found;
    return true;
  };
  try {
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
