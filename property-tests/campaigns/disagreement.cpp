#include "property-tests/campaigns/disagreement.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "property-tests/generators/layout.hpp"
#include "property-tests/reduction/edits.hpp"
#include "property-tests/reduction/shrinking.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests {
namespace {

using conformance::Result;

// The first line that speaks of an error, or else the first of all.
std::string_view main_line(std::string_view remark) {
  std::size_t const error = remark.find("error");
  if (error != std::string_view::npos) remark.remove_prefix(remark.rfind('\n', error) + 1);
  return remark.substr(0, remark.find('\n'));
}

// Modes, tags, numbers and whatever is quoted or in brackets come from the program.
std::string gist_of(std::string_view remark) {
  std::string const line(main_line(remark));
  std::vector<std::string> words;
  int depth = 0;
  for (Stretch const symbol : symbols_of(line)) {
    std::string const word = symbol.of(line);
    depth += word == "(" ? 1 : word == ")" ? -1 : 0;
    auto const is_small_letter = [](char c) { return c >= 'a' && c <= 'z'; };
    if (depth == 0 && word.size() > 1 && std::ranges::all_of(word, is_small_letter)) words.push_back(word);
  }
  return joined(words, " ");
}

// The marks that would end a comment in any of the languages are escaped too.
std::string toml_string(std::string_view text) {
  std::string quoted = "\"";
  for (char const c : text) {
    if (c == '\n' || c == '"' || c == '\\')
      quoted += {'\\', c == '\n' ? 'n' : c};
    else if (static_cast<unsigned char>(c) < ' ' || c == '\x7f' || c == '#' || c == '*')
      quoted += fmt::format("\\u{:04x}", static_cast<int>(c));
    else
      quoted += c;
  }
  return quoted + '"';
}

// RR 5.5.2.2: a skip yields any value, with any bounds, so a run that fails after one proves little.
std::size_t count_skips(std::string const& text) { return split(text, "SKIP").size(); }

std::string fenced(Language language, std::vector<std::string> const& lines) {
  switch (language) {
    case Language::algol68: return "#---\n" + joined(lines, "\n") + "\n---#\n";
    case Language::elan: return "(*---\n" + joined(lines, "\n") + "\n---*)\n";
    default: return "# ---\n# " + joined(lines, "\n# ") + "\n# ---\n";
  }
}

}  // namespace

std::optional<Disagreement> Comparison::compare(conformance::Case const& tried) const {
  conformance::Trial const trial = try_case(tried, implementation, caps);
  if (caps.must_stop()) throw Interrupted{};
  if (trial.result == Result::skipped)
    throw InputError(fmt::format("{} cannot be given the program: {}", implementation.name, trial.detail));
  if (!trial.is_failure()) return {};
  if (trial.result == Result::accepts_illegal) return {{tried, {trial.result, tried.expect.rule}, tried.description}};
  if (trial.result == Result::wrong_output) return {{tried, {trial.result}, trial.detail}};
  return {{tried, {trial.result, gist_of(trial.detail)}, std::string(main_line(trial.detail))}};
}

Disagreement Comparison::reduced(Disagreement disagreement) const {
  Result const result = disagreement.symptom.result;
  bool const is_run = result != Result::rejects_legal && result != Result::accepts_illegal;
  int time_outs_left = 20;  // each takes the whole of the cap
  auto const is_interesting = [&](std::string const& text) {
    if (caps.must_stop()) throw Interrupted{};
    if (time_outs_left == 0 || (is_run && count_skips(text) > count_skips(disagreement.tried.source.text)))
      return false;
    Ruling const ruling = referee.first_ruling(text);
    conformance::Expectation const& expect = disagreement.tried.expect;
    if (!ruling.tried || ruling.tried->expect.verdict != expect.verdict || ruling.tried->expect.rule != expect.rule)
      return false;
    std::optional<Disagreement> const found = compare(*ruling.tried);
    if (found && found->symptom.result == Result::time_out) --time_outs_left;
    if (!found || found->symptom != disagreement.symptom || !referee.second_thoughts(found->tried).tried) return false;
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
  std::vector<std::string> profiles = implementation.profiles;
  profiles.emplace_back("narrow");
  return profiles;
}

std::string case_text(Disagreement const& disagreement, std::string const& origin) {
  conformance::Case const& tried = disagreement.tried;
  std::vector<std::string> lines{
      "description = " +
          toml_string(fmt::format("{}: {} ({})", name_of(disagreement.symptom.result), disagreement.detail, origin)),
      "section = " + toml_string(tried.section)};
  if (tried.profile != "standard") lines.push_back("profile = " + toml_string(tried.profile));
  if (!tried.input.empty()) lines.push_back("input = " + toml_string(tried.input));
  lines.push_back("expect.verdict = " + toml_string(name_of(tried.expect.verdict)));
  lines.push_back(tried.expect.outputs.empty() ? "expect.rule = " + toml_string(tried.expect.rule)
                                               : "expect.output = " + toml_string(tried.expect.outputs[0]));
  return fenced(tried.language, lines) + tried.source.text + (tried.source.text.ends_with('\n') ? "" : "\n");
}

}  // namespace elab::property_tests
