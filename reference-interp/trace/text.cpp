// A trace for a person to read, with a line for each event.
#include <fmt/core.h>

#include <algorithm>

#include "reference-interp/trace/writers.hpp"
#include "support/text/encoding.hpp"
#include "support/text/quotation.hpp"
#include "support/text/words.hpp"

namespace elab::trace {
namespace {

using Kind = Event::Kind;

constexpr std::size_t longest_excerpt = 40;
constexpr std::size_t deepest_indentation = 40;

std::string text_of(Box const& established) {
  std::vector<std::string> locale;
  for (Box::Row const& row : established.rows) {
    bool const has_value = row.value.text != "nothing yet" && row.value.text != "a scene";
    locale.push_back(row.mode + (row.mode.empty() ? "" : " ") + row.indicator +
                     (has_value ? " = " + row.value.text : ""));
  }
  return fmt::format("establish {}{}{}, scope {}, {}: {}", established.id,
                     established.routine.empty() ? "" : " for `" + established.routine + "`",
                     established.around.empty() ? "" : " around " + established.around, established.scope,
                     established.is_local ? "local" : "nonlocal", locale.empty() ? "a vacant locale" : joined(locale));
}

std::string with_scope(Shown const& shown) {
  if (shown.targets.empty()) return shown.text;
  return fmt::format("{} (scope {})", shown.text, std::ranges::max(shown.targets, {}, &Target::scope).scope);
}

std::string text_of_undefined(Event const& event) {
  std::string text = "undefined: " + event.text;
  if (event.value) text += ": " + with_scope(*event.value);
  if (event.destination) text += " to " + with_scope(*event.destination);
  return text;
}

std::string text_of(Event const& event, Sources const& sources) {
  switch (event.kind) {
    case Kind::step: return fmt::format("{} `{}`", event.text, excerpt_of(event.at, sources));
    case Kind::yield: return fmt::format("{} yields {}", event.text, event.value->text);
    case Kind::establish: return text_of(*event.established);
    case Kind::leave: return "leave " + event.in;
    case Kind::ascribe:
      return fmt::format("ascribe {} to {}{}", event.value ? event.value->text : "", event.text,
                         event.referred ? "; it refers to " + event.referred->text : "");
    case Kind::assign: return fmt::format("assign {} to {}", event.value->text, event.destination->text);
    case Kind::output: return "output " + quotation(event.text);
    default: return text_of_undefined(event);
  }
}

class TextWriter final : public Writer {
 public:
  std::string event(Event const& event, Sources const& sources) override {
    std::string place;
    if (!event.at.is_nowhere()) {
      Position const at = sources.position_of(event.at);
      place = fmt::format("{}{}:{}", at.file == sources.program().name ? "" : std::string(at.file) + ":", at.line,
                          at.column);
    }
    paragraph_width_ = std::max(paragraph_width_, event.paragraph.size());
    return printable(fmt::format("{:<7} {:<{}} {:{}}{}\n", place, event.paragraph, paragraph_width_, "",
                                 std::min<std::size_t>(event.depth, deepest_indentation), text_of(event, sources)));
  }

  std::string end(Outcome const& outcome, std::uint64_t omitted) override {
    return (omitted == 0 ? "" : fmt::format("{} more events are left out; see --max-events and --lines\n", omitted)) +
           fmt::format("verdict: {}\n", name_of(outcome.verdict));
  }

 private:
  std::size_t paragraph_width_ = 10;  // it grows for the names of Elan's diagrams
};

}  // namespace

std::string excerpt_of(Span span, Sources const& sources) {
  std::string_view rest = sources.text_of(span);
  std::string excerpt;
  for (std::size_t count = 0; !rest.empty() && count < longest_excerpt;) {
    std::size_t const blank = blank_length(rest);
    std::size_t const length = blank != 0 ? blank : std::max<std::size_t>(utf8_length(rest), 1);
    if (blank == 0 || !excerpt.ends_with(' ')) {
      excerpt += blank != 0 ? " " : rest.substr(0, length);
      ++count;
    }
    rest.remove_prefix(length);
  }
  return rest.empty() ? excerpt : excerpt + "...";
}

std::unique_ptr<Writer> text_writer() { return std::make_unique<TextWriter>(); }

}  // namespace elab::trace
