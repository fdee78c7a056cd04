// A trace as JSON Lines, and as a page that holds the same events and their pictures.
#include <fmt/core.h>

#include <map>
#include <nlohmann/json.hpp>

#include "reference-interp/trace/writers.hpp"
#include "support/files/embedded_file.hpp"
#include "support/text/markup.hpp"

namespace elab::embedded {
std::span<EmbeddedFile const> trace_page();
}  // namespace elab::embedded

namespace elab::trace {
namespace {

using Json = nlohmann::ordered_json;

std::string text_of(Json const& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

Json json_of(Span span, Sources const& sources) {
  Position const begin = sources.position_of(span);
  Position const end = sources.position_of({span.end, span.end});
  return {{"file", begin.file},
          {"line", begin.line},
          {"column", begin.column},
          {"end_line", end.line},
          {"end_column", end.column}};
}

Json json_of(Shown const& shown) {
  Json json{{"text", shown.text}};
  for (Target const& target : shown.targets) {
    Json& into = json["into"].emplace_back(Json{{"id", target.box}, {"scope", target.scope}});
    if (target.row) into["row"] = *target.row;
  }
  return json;
}

Json json_of(Box const& box) {
  Json json{{"id", box.id}, {"scope", box.scope}};
  if (box.is_environ) json["local"] = box.is_local;
  if (!box.around.empty()) json["around"] = box.around;
  if (!box.routine.empty()) json["routine"] = box.routine;
  if (box.is_left) json["left"] = true;
  Json& locale = json["locale"] = Json::array();
  for (Box::Row const& row : box.rows)
    locale.push_back({{"indicator", row.indicator},
                      {"mode", row.mode},
                      {"variable", row.is_variable},
                      {"value", json_of(row.value)}});
  return json;
}

char const* key_of_text(Event::Kind kind) {
  switch (kind) {
    case Event::Kind::ascribe: return "indicator";
    case Event::Kind::output: return "output";
    case Event::Kind::undefined: return "message";
    default: return "construct";
  }
}

Json json_of(Event const& event, Sources const& sources) {
  Json json{{"event", name_of(event.kind)}};
  if (!event.text.empty()) json[key_of_text(event.kind)] = event.text;
  if (event.kind == Event::Kind::output) return json;
  if (!event.paragraph.empty()) json["section"] = event.paragraph;
  json.update(json_of(event.at, sources));
  if (event.is_phrase) json["phrase"] = true;
  json["depth"] = event.depth;
  json["branch"] = event.branch;
  json["environ"] = event.in;
  if (event.established) json.update(json_of(*event.established));
  if (event.value) json["value"] = json_of(*event.value);
  if (event.referred) json["refers_to"] = json_of(*event.referred);
  if (event.destination) json["destination"] = json_of(*event.destination);
  return json;
}

Json json_of_end(Outcome const& outcome, std::uint64_t omitted) {
  Json json{{"event", "end"}, {"format", 1}, {"verdict", name_of(outcome.verdict)}, {"omitted", omitted}};
  if (outcome.verdict != Verdict::defined) {
    json["rule"] = outcome.findings.front().rule;
    json["message"] = outcome.findings.front().message;
  }
  return json;
}

class JsonLinesWriter final : public Writer {
 public:
  std::string event(Event const& event, Sources const& sources) override {
    return text_of(json_of(event, sources)) + "\n";
  }
  std::string end(Outcome const& outcome, std::uint64_t omitted) override {
    return text_of(json_of_end(outcome, omitted)) + "\n";
  }
};

// JSON has "<" only in strings, where it might end the script.
std::string within_script(std::string_view json) {
  std::string safe;
  for (char const c : json) safe += c == '<' ? "\\u003c" : std::string_view(&c, 1);
  return safe;
}

class PageWriter final : public Writer {
 public:
  std::string event(Event const& event, Sources const& sources) override {
    Json json = json_of(event, sources);
    json.erase("locale");
    if (json.value("file", "") == sources.program().name) json.erase("file");
    for (Box const& box : event.picture) json["picture"].push_back(number_of(box, sources));
    events_ += (events_.empty() ? "" : ",\n") + text_of(json);
    return {};
  }

  std::string end(Outcome const& outcome, std::uint64_t omitted) override {
    Source const& program = outcome.sources.program();
    Json const about{{"file", program.name},
                     {"source", program.text},
                     {"definition", citation(outcome.language, "")},
                     {"end", json_of_end(outcome, omitted)}};
    std::string const data =
        fmt::format(R"({{"about":{},"boxes":[{}],"events":[{}]}})", text_of(about), boxes_, events_);
    return html_page(
        "Trace of " + program.name, embedded_text(embedded::trace_page(), "page/trace.css"),
        fmt::format("{}<script id=\"trace\" type=\"application/json\">{}</script>\n<script>\n{}</script>\n",
                    embedded_text(embedded::trace_page(), "page/trace.html"), within_script(data),
                    embedded_text(embedded::trace_page(), "page/trace.js")));
  }

 private:
  // Few boxes change from one event to the next, so each state of each is written once.
  std::size_t number_of(Box const& box, Sources const& sources) {
    Json json = json_of(box);
    if (!box.at.is_nowhere()) json["line"] = sources.position_of(box.at).line;
    auto const [known, is_new] = numbers_.try_emplace(text_of(json), numbers_.size());
    if (is_new) boxes_ += (boxes_.empty() ? "" : ",\n") + known->first;
    return known->second;
  }

  std::string events_;
  std::string boxes_;
  std::map<std::string, std::size_t> numbers_;
};

}  // namespace

std::unique_ptr<Writer> json_lines_writer() { return std::make_unique<JsonLinesWriter>(); }

std::unique_ptr<Writer> page_writer() { return std::make_unique<PageWriter>(); }

}  // namespace elab::trace
