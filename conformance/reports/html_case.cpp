// Lays out what was expected beside what each implementation did.
#include "conformance/reports/html_case.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "conformance/cases/sections.hpp"
#include "conformance/cases/texts.hpp"
#include "conformance/reports/differences.hpp"
#include "conformance/reports/phrases.hpp"
#include "support/text/markup.hpp"
#include "support/text/words.hpp"

namespace elab::conformance {
namespace {

// A parser drops the first line end of a <pre>, so one is given to it.
std::string block_of(std::string_view text) {
  if (text.empty()) return "<p><small>nothing</small></p>";
  return fmt::format("<pre>\n{}</pre>", markup_text(text));
}

// The lines have the numbers that the implementation saw.
std::string program_html(Trial const& trial) {
  if (trial.program.empty()) return "";
  std::string html = fmt::format(R"(<h3>Program</h3><ol class="lines" start="{}">)", trial.first_line);
  for (std::string_view const line : split(without_final_line_ends(trial.program), "\n"))
    html += fmt::format("<li>{}</li>", markup_text(line));
  return html + "</ol>";
}

std::string diff_html(Entry const& entry) {
  std::string html = "<p>Expected (-) and printed (+):</p><pre>\n";
  for (DiffLine const& line : diff_of(entry.tried.expect.outputs.front(), entry.trial.observed.output)) {
    std::string_view const tag = line.mark == '-'   ? "del"
                                 : line.mark == '+' ? "ins"
                                 : line.mark == '@' ? "small"
                                                    : "span";
    html += fmt::format("<{0}>{1} {2}</{0}>\n", tag, line.mark, markup_text(line.text));
  }
  return html + "</pre>";
}

std::string result_html(Entry const* entry) {
  if (entry == nullptr) return R"(<span class="skipped">not run</span>)";
  return fmt::format(R"(<span class="{}">{}</span>)", entry->standing(), result_text(*entry));
}

// `shown` is the trial whose program stands below all the sides.
std::string side_of(SuiteRun const& run, Entry const& entry, Trial const& shown) {
  Trial const& trial = entry.trial;
  std::string html = fmt::format("<div><h3>{}<br>{}</h3>", markup_text(run.implementation), result_html(&entry));
  if (has_diff(entry))
    html += diff_html(entry);
  else if (trial.is_failure() && !trial.observed.output.empty())
    html += "<p>Output:</p>" + block_of(clipped(trial.observed.output));
  if (!trial.detail.empty() && !has_diff(entry))
    html += trial.is_failure() ? "<p>How it ended:</p>" + block_of(clipped(trial.detail))
                               : fmt::format("<p>{}</p>", markup_text(trial.detail));
  if (entry.listed) html += fmt::format("<p>Listed as known: {}</p>", markup_text(entry.listed->why));
  if (trial.is_failure() && (trial.program != shown.program || trial.first_line != shown.first_line))
    html += program_html(trial);
  return html + "</div>";
}

// Only a failure has its outputs in a report, and the page shows no more than that has.
std::string expected_side(Entry const& entry) {
  Expectation const expect = entry.trial.is_failure() ? entry.tried.expect : Expectation{entry.tried.expect.verdict};
  std::string html = fmt::format("<div><h3>Expected<br>{}</h3>", markup_text(expectation_text(expect)));
  if (!expect.outputs.empty()) html += expect.outputs.size() > 1 ? "<p>Output, any of:</p>" : "<p>Output:</p>";
  for (std::string const& output : expect.outputs) html += block_of(output);
  if (entry.trial.is_failure() && !entry.tried.input.empty()) html += "<p>Input:</p>" + block_of(entry.tried.input);
  return html + "</div>";
}

// What the page's script selects a case by.
std::string kinds_of(CaseRow const& row) {
  std::set<std::string> kinds;
  for (Entry const* const entry : row.entries) {
    if (entry == nullptr) continue;
    if (entry->trial.is_failure() || entry->is_surprise_pass()) kinds.emplace("notable");
    if (entry->is_new_failure()) kinds.emplace("new");
    if (!entry->trial.is_failure()) kinds.emplace(name_of(entry->trial.result));
  }
  return joined({kinds.begin(), kinds.end()}, " ");
}

}  // namespace

std::string link_to(Case const& tried) { return fmt::format(R"(<a href="#{0}">{0}</a>)", markup_text(tried.name)); }

std::string case_html(std::span<SuiteRun const> runs, CaseRow const& row) {
  Case const& tried = row.shown->tried;
  std::string results;
  std::string sides = expected_side(*row.shown);
  for (std::size_t run = 0; run < runs.size(); ++run) {
    results += result_html(row.entries[run]);
    if (row.entries[run] != nullptr) sides += side_of(runs[run], *row.entries[run], row.shown->trial);
  }
  Section const* const section = find_section(tried.language, tried.section);
  std::vector<std::string> const& features = row.shown->trial.features;
  return fmt::format(R"(<details class="case" id="{}" data-kinds="{}"><summary class="row"><span>{}</span>{}</summary>)"
                     R"(<div><p>{} <b>{}</b> {}</p><div class="sides">{}</div>{}{}</div></details>)"
                     "\n",
                     markup_text(tried.name), kinds_of(row),
                     markup_text(tried.description.empty() ? tried.name : tried.description), results, link_to(tried),
                     markup_text(citation(tried.language, tried.section)),
                     markup_text(section != nullptr ? section->title : ""), sides, program_html(row.shown->trial),
                     features.empty() ? "" : "<p><small>Uses " + markup_text(joined(features)) + "</small></p>");
}

}  // namespace elab::conformance
