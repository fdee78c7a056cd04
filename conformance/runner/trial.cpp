#include "conformance/runner/trial.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "conformance/cases/sections.hpp"
#include "conformance/runner/observe.hpp"

namespace elab::conformance {
namespace {

using End = Observation::End;

constexpr std::array result_names{"pass",          "accepts-illegal", "rejects-legal", "wrong-output", "run-time-error",
                                  "wrong-finding", "crash",           "time-out",      "skipped"};

bool needs_converting(Case const& tried, Implementation const& implementation) {
  return tried.language == Language::algol68 && implementation.stropping != "upper";
}

// Empty if the case is to be tried.
std::string reason_to_skip(Case const& tried, Implementation const& implementation) {
  if (std::ranges::count(implementation.languages, name_of(tried.language)) == 0) return "it is in another language";
  if (tried.profile != "standard" && std::ranges::count(implementation.profiles, tried.profile) == 0)
    return "it needs the profile " + tried.profile;
  for (std::string const& feature : tried.features)
    if (std::ranges::count(implementation.lacks, feature) != 0) return "it needs " + feature;
  for (std::string const& section : implementation.lacks_sections)
    if (is_within(tried.section, section)) return "it needs " + citation(tried.language, section);
  if (needs_converting(tried, implementation) && std::ranges::count(tried.features, "representation") != 0)
    return "it is about its own spelling";
  if (tried.expect.verdict == Verdict::limit && !implementation.is_oracle) return "it shows one of Elab's own limits";
  return "";
}

// Implementations differ on whether locking stand out ends its last line.
std::string_view without_final_line_ends(std::string_view text) {
  return text.substr(0, text.find_last_not_of('\n') + 1);
}

std::string quoted(std::string_view text) {
  constexpr std::size_t most = 200;
  std::string shown = "\"";
  for (char const c : without_final_line_ends(text).substr(0, most)) shown += c == '\n' ? "\\n" : std::string(1, c);
  return shown + (text.size() > most ? "\"..." : "\"");
}

Trial by_output(Expectation const& expect, Observation const& observed) {
  auto const is_printed = [&](std::string const& output) {
    return without_final_line_ends(output) == without_final_line_ends(observed.output);
  };
  if (expect.outputs.empty() || std::ranges::any_of(expect.outputs, is_printed)) return {Result::pass};
  return {Result::wrong_output, fmt::format("printed {}, not {}{}", quoted(observed.output), quoted(expect.outputs[0]),
                                            expect.outputs.size() > 1 ? " or another permitted output" : "")};
}

Trial by_finding(Expectation const& expect, Observation const& observed) {
  if (!expect.rule.empty() && observed.rule != expect.rule)
    return {Result::wrong_finding, fmt::format("found '{}', not '{}'", observed.rule, expect.rule)};
  if (expect.line != 0 && observed.line != expect.line)
    return {Result::wrong_finding, fmt::format("found it on line {}, not {}", observed.line, expect.line)};
  return by_output(expect, observed);
}

Trial try_as_written(Case const& tried, Implementation const& implementation, Caps const& caps) {
  Observation observed = observe(tried, implementation, caps);
  Trial trial = classify(tried.expect, observed, implementation.is_oracle);
  trial.observed = std::move(observed);
  return trial;
}

}  // namespace

Trial classify(Expectation const& expect, Observation const& observed, bool is_oracle) {
  Verdict const verdict = expect.verdict;
  End const end = observed.end;
  if (end == End::rejected && verdict != Verdict::illegal) return {Result::rejects_legal, observed.remark};
  // The definition permits anything once it is left, so only an oracle can fail here.
  if (verdict == Verdict::undefined && !is_oracle)
    return {Result::pass, end == End::stopped ? noticed_detail : not_noticed_detail};
  if (end == End::rejected) return is_oracle ? by_finding(expect, observed) : Trial{Result::pass};
  if ((end == End::stopped && verdict == Verdict::undefined) || (end == End::limited && verdict == Verdict::limit))
    return by_finding(expect, observed);
  if (end == End::crashed) return {Result::crash, observed.remark};
  if (end == End::timed_out || end == End::limited) return {Result::time_out, observed.remark};
  if (verdict == Verdict::illegal) return {Result::accepts_illegal};
  if (end == End::flooded) return {Result::wrong_output, "printed more than the cap on output"};
  if (end == End::stopped) return {Result::run_time_error, observed.remark};
  if (verdict != Verdict::defined) return {Result::wrong_finding, "completed the elaboration"};
  return by_output(expect, observed);
}

std::string_view name_of(Result result) { return result_names.at(static_cast<std::size_t>(result)); }

std::optional<Result> result_named(std::string_view name) {
  auto const* const found = std::ranges::find(result_names, name);
  if (found == result_names.end()) return std::nullopt;
  return static_cast<Result>(found - result_names.begin());
}

Trial try_case(Case const& tried, Implementation const& implementation, Caps const& caps) {
  if (std::string reason = reason_to_skip(tried, implementation); !reason.empty())
    return {Result::skipped, std::move(reason)};
  if (!needs_converting(tried, implementation)) return try_as_written(tried, implementation, caps);
  Case converted = tried;
  converted.source.text =
      oracle::format(tried.source, tried.language, Profile::load(tried.profile), implementation.stropping).text;
  converted.expect.line = 0;  // it is laid out afresh
  if (converted.source.text.empty())
    return {Result::skipped, "it cannot be parsed, so its stropping cannot be changed"};
  Trial trial = try_as_written(converted, implementation, caps);
  trial.converted = std::move(converted.source.text);
  return trial;
}

}  // namespace elab::conformance
