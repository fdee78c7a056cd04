// elab trace: shows an elaboration step by step.
#include "reference-interp/trace/trace.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <limits>
#include <memory>

#include "cli/commands.hpp"
#include "cli/outputs.hpp"
#include "cli/running.hpp"
#include "cli/signals.hpp"
#include "support/text/input_error.hpp"

namespace elab::cli {
namespace {

struct TraceCommandOptions : OneRunOptions {
  TraceOptions trace;
  std::string format;
  bool wants_html = false;

  [[nodiscard]] TraceOptions::Format chosen_format() const {
    if (wants_html && !format.empty() && format != "html")
      throw InputError(fmt::format("--html and --format {} each say the format; give only one", format));
    if (wants_html || format == "html") return TraceOptions::Format::html;
    return format == "jsonl" ? TraceOptions::Format::jsonl : TraceOptions::Format::text;
  }
};

// Zero if the text is no line's number.
int line_number(std::string_view text) {
  int number = 0;
  auto const [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc{} && end == text.data() + text.size() ? number : 0;
}

TraceOptions::Lines lines_of(std::string_view text) {
  std::size_t const dash = text.find('-');
  int const first = line_number(text.substr(0, dash));
  int last = first;
  if (dash != std::string_view::npos)
    last = text.ends_with('-') ? std::numeric_limits<int>::max() : line_number(text.substr(dash + 1));
  if (first < 1 || last < first)
    throw InputError(fmt::format("'{}' names no lines; write them as in 7, 7-12, 7- or 3,7-12", text));
  return {first, last};
}

Setter add_lines(std::vector<TraceOptions::Lines>& lines) {
  return [&lines](std::string const& text) {
    for (std::size_t begin = 0; begin <= text.size();) {
      std::size_t const end = std::min(text.find(',', begin), text.size());
      lines.push_back(lines_of(std::string_view(text).substr(begin, end - begin)));
      begin = end + 1;
    }
  };
}

int trace(TraceCommandOptions& options) {
  options.trace.format = options.chosen_format();
  Order const order = options.order();
  Profile const profile = options.judging.load_profile();
  Source source = options.judging.read(options.file);
  Language const language = options.judging.language_of(options.file);
  DescriptorHost host(options.real_folder(), options.judging.limits.seconds);
  FlushOnSignal const flush_on_signal(host);
  require_report(options.judging.report);

  Outcome outcome = oracle::trace(std::move(source), language, options.setting(profile, host), order, options.trace,
                                  [&](std::string_view text) { host.write(text); });
  return options.conclude(std::move(outcome), host);
}

}  // namespace

Command trace_command() {
  auto const options = std::make_shared<TraceCommandOptions>();
  Command command{
      "trace",
      "Show a run step by step, with its variables and the section behind each step",
      "elab trace --html examples/dangling.a68 > dangling.html",
      {{"--format", "text|jsonl|html", "How to print the trace (default: text)",
        set_choice(options->format, {"text", "jsonl", "html"})},
       {"--html", "", "Print one page to step through in a browser", set_flag(options->wants_html)},
       {"--lines", "LINES", "Show only the steps that begin in these lines, such as 3,7-12",
        add_lines(options->trace.lines)},
       {"--max-events", "N",
        fmt::format("Leave out events after this many; 0 is never (default: {})", options->trace.most_events),
        set_count(options->trace.most_events)}},
      [options] { return trace(*options); }};
  options->add_to(command);
  return command;
}

}  // namespace elab::cli
