// The report for a browser: the overall rates, the causes of failure, and then every case by section.
#include <fmt/core.h>

#include "conformance/reports/causes.hpp"
#include "conformance/reports/html_case.hpp"
#include "conformance/reports/phrases.hpp"
#include "conformance/reports/reports.hpp"
#include "support/files/embedded_file.hpp"
#include "support/text/markup.hpp"

namespace elab::embedded {
std::span<EmbeddedFile const> report_page();
}  // namespace elab::embedded

namespace elab::conformance {
namespace {

using Runs = std::span<SuiteRun const>;

constexpr std::string_view explanation = R"(<p>A rate is of the cases that <span class="pass">passed</span>,
<span class="known-failure">failed as known</span> or <span class="failure">failed</span>. A <i>skipped</i> case needs
what the implementation does not claim to have. An <i>inconclusive</i> one was tried, but proves nothing either way.</p>
)";

constexpr std::string_view tools = R"(<div class="tools">
<input id="search" type="search" placeholder="Search names, programs and messages" aria-label="Search">
<select id="kind" aria-label="Cases to show"><option value="notable">Failures and surprises</option>
<option value="new">New failures</option><option value="pass">Passed</option>
<option value="inconclusive">Inconclusive</option><option value="skipped">Skipped</option>
<option value="all">All cases</option></select> <small id="shown"></small></div>
)";

std::string name_and_title(Part const& part) {
  return fmt::format("<b>{}</b> {}", markup_text(part.citation), markup_text(part.title));
}

std::string bar_of(Summary const& summary) {
  return fmt::format(R"(<span class="bar"><i class="pass" style="flex:{}"></i>)"
                     R"(<i class="known-failure" style="flex:{}"></i><i class="failure" style="flex:{}"></i></span>)",
                     summary.passed, summary.known_failures, summary.new_failures());
}

std::string card_of(SuiteRun const& run) {
  std::string const filters = filters_text(run);
  return fmt::format(
      "<div class=\"card\"><b>{}</b><span class=\"overall\">{}</span>{}<p>{}</p><p><small>Elab "
      "{}{}</small></p></div>\n",
      markup_text(run.implementation), pass_rate(run.summary()), bar_of(run.summary()), totals_text(run),
      markup_text(run.version), filters.empty() ? "" : ", with " + markup_text(filters));
}

std::string head_row(Runs runs, std::string_view label) {
  std::string cells;
  for (SuiteRun const& run : runs) cells += fmt::format("<span>{}</span>", markup_text(run.implementation));
  return fmt::format("<div class=\"row head\"><span>{}</span>{}</div>\n", label, cells);
}

std::string rate_row(std::string const& label, Part const& part) {
  std::string cells;
  for (Summary const& summary : part.summaries)
    cells += summary.judged() == 0 ? R"(<span class="skipped">no rate</span>)"
                                   : fmt::format(R"(<span class="rate">{} <small>{}/{}</small>{}</span>)",
                                                 pass_rate(summary), summary.passed, summary.judged(), bar_of(summary));
  return fmt::format("<div class=\"row\"><span>{}</span>{}</div>\n", label, cells);
}

std::string causes_html(SuiteRun const& run) {
  std::string html;
  for (Cause const& cause : causes_of(run)) {
    html += fmt::format("<details class=\"cause\"><summary><b>{}</b> {}</summary><ul>", cause.failures.size(),
                        markup_text(cause.title));
    for (Entry const* const failure : cause.failures) html += "<li>" + link_to(failure->tried) + "</li>";
    html += "</ul></details>\n";
  }
  return html.empty() ? "" : fmt::format("<h2>Failures of {} by cause</h2>\n{}", markup_text(run.implementation), html);
}

std::string chapter_html(Runs runs, Part const& chapter, std::size_t number) {
  std::string html = fmt::format("<section class=\"part\" id=\"c{}\"><h2>{}</h2>\n{}", number, name_and_title(chapter),
                                 head_row(runs, "Section"));
  for (Part const& section : chapter.sections) {
    html += "<div class=\"part\">" + rate_row(name_and_title(section), section);
    for (CaseRow const& row : section.cases) html += case_html(runs, row);
    html += "</div>\n";
  }
  return html + "</section>\n";
}

}  // namespace

std::string html_report(Runs runs) {
  std::vector<Part> const chapters = chapters_of(runs);
  std::string body =
      fmt::format("<main style=\"--runs:{}\">\n<h1>Conformance</h1>\n<div class=\"cards\">", runs.size());
  for (SuiteRun const& run : runs) body += card_of(run);
  body += fmt::format("</div>\n{}<div>{}", explanation, head_row(runs, "Chapter"));
  for (std::size_t i = 0; i < chapters.size(); ++i)
    body += rate_row(fmt::format("<a href=\"#c{}\">{}</a>", i, name_and_title(chapters[i])), chapters[i]);
  body += "</div>\n";
  for (SuiteRun const& run : runs) body += causes_html(run);
  body += tools;
  for (std::size_t i = 0; i < chapters.size(); ++i) body += chapter_html(runs, chapters[i], i);
  body +=
      fmt::format("</main>\n<script>\n{}</script>\n", embedded_text(embedded::report_page(), "reports/page/report.js"));
  return html_page("Conformance", embedded_text(embedded::report_page(), "reports/page/report.css"), body);
}

}  // namespace elab::conformance
