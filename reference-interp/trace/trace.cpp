// Joins a tracer to a run and to the writer of a format, and turns the output into events.
#include "reference-interp/trace/trace.hpp"

#include <algorithm>

#include "reference-interp/trace/tracer.hpp"
#include "reference-interp/trace/writers.hpp"

namespace elab {
namespace {

class TracedHost final : public machine::Host {
 public:
  TracedHost(machine::Host& real, trace::Tracer& tracer) : real_(real), tracer_(tracer) {}

  std::size_t read(std::span<char> buffer) override {
    tracer_.deliver();
    return real_.read(buffer);
  }
  void write(std::string_view text) override { tracer_.writes(text); }
  void write_error(std::string_view text) override { real_.write_error(text); }
  [[nodiscard]] std::string allowed_folder() const override { return real_.allowed_folder(); }

 private:
  machine::Host& real_;
  trace::Tracer& tracer_;
};

bool begins_in(std::vector<TraceOptions::Lines> const& lines, Span span, Sources const& sources) {
  Position const at = sources.position_of({span.begin, span.begin});
  return at.file == sources.program().name &&
         std::ranges::any_of(lines, [&](auto const range) { return range.first <= at.line && at.line <= range.last; });
}

std::unique_ptr<trace::Writer> writer_of(TraceOptions::Format format) {
  switch (format) {
    case TraceOptions::Format::jsonl: return trace::json_lines_writer();
    case TraceOptions::Format::html: return trace::page_writer();
    default: return trace::text_writer();
  }
}

}  // namespace

Outcome oracle::trace(Source source, Language language, machine::Setting const& setting, Order const& order,
                      TraceOptions const& options, std::function<void(std::string_view)> const& write) {
  std::unique_ptr<trace::Writer> const writer = writer_of(options.format);
  Sources const* sources = nullptr;
  trace::Tracer tracer({[&](Span span) { return options.lines.empty() || begins_in(options.lines, span, *sources); },
                        options.most_events, options.format == TraceOptions::Format::html},
                       [&](trace::Event const& event) { write(writer->event(event, *sources)); });
  TracedHost host(setting.host, tracer);
  Outcome outcome = run(std::move(source), language,
                        {setting.profile, setting.limits, host, setting.seed, setting.chooser, &tracer,
                         setting.collects_always, setting.is_literal, setting.keeps_going, setting.arguments},
                        order, [&](Sources const& legal) {
                          sources = &legal;
                          tracer.read_spellings(legal.program().text);
                        });
  if (sources == nullptr) return outcome;
  sources = &outcome.sources;
  tracer.deliver();
  write(writer->end(outcome, tracer.omitted()));
  return outcome;
}

}  // namespace elab
