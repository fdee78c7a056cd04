#include <fmt/core.h>

#include <algorithm>

#include "conformance/cases/sections.hpp"
#include "conformance/cases/texts.hpp"
#include "conformance/reports/comparison.hpp"
#include "conformance/reports/reports.hpp"
#include "support/text/markup.hpp"

namespace elab::conformance {
namespace {

using Runs = std::span<SuiteRun const>;

constexpr std::string_view style = R"(
h2 { margin: 2rem 0 .25rem; font-size: 1.2rem }
h3 { margin: .75rem 0 .2rem; font-size: .9rem }
a { color: inherit }
small, dd { color: var(--faint) }
dl { display: grid; grid-template-columns: auto 1fr; gap: .2rem 1rem }
dt { font-weight: 600 }
dd { margin: 0 }
.row { display: grid; grid-template-columns: minmax(9rem, 1fr) repeat(var(--runs), minmax(4.5rem, 12rem)); gap: 0 1rem;
  align-items: center; padding: .3rem .5rem; border-top: 1px solid var(--rule); overflow-wrap: anywhere }
.head { position: sticky; top: 0; background: var(--panel); font-weight: 600 }
.rate { font-variant-numeric: tabular-nums }
.bar { display: flex; height: 4px }
.bar i { background: currentColor }
.pass { color: var(--good) }
.known-failure, .surprise-pass { color: var(--warn) }
.failure { color: var(--bad); font-weight: 600 }
.skipped { color: var(--faint) }
summary.row { cursor: pointer; border-top: 0; font-size: .9rem }
summary.row:hover, details[open] { background: var(--panel) }
summary > :first-child { padding-left: 1.75rem; text-indent: -.9rem }
summary > :first-child::before { content: "\25B8\A0"; color: var(--faint) }
details[open] > summary > :first-child::before { content: "\25BE\A0" }
.case { padding: 0 1rem 1rem 2.25rem }
.case p { margin: .2rem 0; overflow-wrap: anywhere }
.sides { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr)); gap: 0 1rem }
pre { margin: .2rem 0; padding: .5rem; max-height: 28rem; overflow: auto; background: var(--paper);
  border: 1px solid var(--rule) }
#failing:checked ~ * .clean, #failing:checked ~ .clean { display: none }
)";

// A parser drops the first line end of a <pre>, so one is given to it.
std::string block_of(std::string_view text) {
  if (text.empty()) return "<p><small>nothing</small></p>";
  return fmt::format("<pre>\n{}</pre>", markup_text(text));
}

std::string name_and_title(Part const& part) {
  return fmt::format("<b>{}</b> {}", markup_text(part.citation), markup_text(part.title));
}

std::string head_row(Runs runs, std::string_view label) {
  std::string cells;
  for (SuiteRun const& run : runs) cells += fmt::format("<span>{}</span>", markup_text(run.implementation));
  return fmt::format("<div class=\"row head\"><span>{}</span>{}</div>\n", label, cells);
}

std::string rate_cell(Summary const& summary) {
  if (summary.tried() == 0) return R"(<span class="skipped">not tried</span>)";
  return fmt::format(
      R"(<span class="rate">{} <small>{}/{}</small><span class="bar"><i class="pass" style="flex:{}"></i>)"
      R"(<i class="known-failure" style="flex:{}"></i><i class="failure" style="flex:{}"></i></span></span>)",
      pass_rate(summary), summary.passed, summary.tried(), summary.passed, summary.known_failures,
      summary.new_failures());
}

std::string rate_row(std::string const& label, Part const& part) {
  std::string cells;
  for (Summary const& summary : part.summaries) cells += rate_cell(summary);
  return fmt::format("<div class=\"row\"><span>{}</span>{}</div>\n", label, cells);
}

std::string result_of(Entry const* entry) {
  if (entry == nullptr) return R"(<span class="skipped">not run</span>)";
  return fmt::format(R"(<span class="{}">{}{}</span>)", entry->standing(), name_of(entry->trial.result),
                     entry->is_known_failure()   ? " (known)"
                     : entry->is_surprise_pass() ? " (a surprise)"
                                                 : "");
}

bool is_notable(Entry const* entry) {
  return entry != nullptr && (entry->trial.is_failure() || entry->is_surprise_pass());
}

std::string side_of(SuiteRun const& run, Entry const& entry) {
  std::string html = fmt::format("<div><h3>{}<br>{}</h3>", markup_text(run.implementation), result_of(&entry));
  if (entry.trial.is_failure()) html += "<p>Output:</p>" + block_of(clipped(entry.trial.observed.output));
  // The detail of a wrong output only quotes what is shown here in full.
  if (!entry.trial.detail.empty() && entry.trial.result != Result::wrong_output)
    html += "<p>How it ended:</p>" + block_of(clipped(entry.trial.detail));
  if (entry.is_listed) html += fmt::format("<p>Listed as known: {}</p>", markup_text(entry.why_listed));
  return html + "</div>";
}

std::string expected_side(Expectation const& expect) {
  std::string html = fmt::format("<div><h3>Expected<br>{}</h3>", markup_text(expectation_text(expect)));
  if (!expect.outputs.empty()) html += expect.outputs.size() > 1 ? "<p>Output, any of:</p>" : "<p>Output:</p>";
  for (std::string const& output : expect.outputs) html += block_of(output);
  return html + "</div>";
}

std::string case_html(Runs runs, CaseRow const& row) {
  Case const& tried = *row.tried;
  std::string results;
  std::string sides = expected_side(tried.expect);
  for (std::size_t run = 0; run < runs.size(); ++run) {
    results += result_of(row.entries[run]);
    if (is_notable(row.entries[run])) sides += side_of(runs[run], *row.entries[run]);
  }
  Section const* const section = find_section(tried.language, tried.section);
  std::string body = fmt::format("<p><b>{}</b> {} <small>{}</small></p><div class=\"sides\">{}</div>",
                                 markup_text(citation(tried.language, tried.section)),
                                 markup_text(section != nullptr ? section->title : ""), markup_text(tried.name), sides);
  if (!tried.source.text.empty()) body += "<h3>Program</h3>" + block_of(tried.source.text);
  if (!tried.input.empty()) body += "<h3>Input</h3>" + block_of(tried.input);
  return fmt::format(
      "<details><summary class=\"row\"><span>{}</span>{}</summary><div class=\"case\">{}</div></details>\n",
      markup_text(tried.description.empty() ? tried.name : tried.description), results, body);
}

// The class of what the box on the page hides.
std::string_view class_of(Part const& part) {
  auto const is_clean = [](Summary const& summary) { return summary.failed + summary.surprise_passes == 0; };
  return std::ranges::all_of(part.summaries, is_clean) ? " class=\"clean\"" : "";
}

std::string chapter_html(Runs runs, Part const& chapter, std::size_t number) {
  std::string html = fmt::format("<section id=\"c{}\"{}><h2>{}</h2>\n{}", number, class_of(chapter),
                                 name_and_title(chapter), head_row(runs, "Section"));
  for (Part const& section : chapter.sections) {
    html += fmt::format("<div{}>{}", class_of(section), rate_row(name_and_title(section), section));
    for (CaseRow const& row : section.cases)
      if (std::ranges::any_of(row.entries, is_notable)) html += case_html(runs, row);
    html += "</div>\n";
  }
  return html + "</section>\n";
}

}  // namespace

std::string html_report(Runs runs) {
  std::vector<Part> const chapters = chapters_of(runs);
  std::string body = fmt::format("<main style=\"--runs:{}\">\n<h1>Conformance</h1>\n<dl>", runs.size());
  for (SuiteRun const& run : runs)
    body += fmt::format("<dt>{}</dt><dd>{}</dd>\n", markup_text(run.implementation), totals_text(run));
  body += "</dl>\n<div>" + head_row(runs, "Chapter");
  for (std::size_t i = 0; i < chapters.size(); ++i)
    body += rate_row(fmt::format("<a href=\"#c{}\">{}</a>", i, name_and_title(chapters[i])), chapters[i]);
  body += R"(</div>
<p>A rate is of the cases that were tried: <span class="pass">passed</span>, <span class="known-failure">failed as
known</span> or <span class="failure">failed</span>. A failure opens to its program and outputs.</p>
<input type="checkbox" id="failing"> <label for="failing">Show only the sections with a failure or a surprise</label>
)";
  for (std::size_t i = 0; i < chapters.size(); ++i) body += chapter_html(runs, chapters[i], i);
  return html_page("Conformance", style, body + "</main>\n");
}

}  // namespace elab::conformance
