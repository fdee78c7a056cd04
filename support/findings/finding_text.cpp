// Lays out a finding with its line of source, and with colour if that is wanted.
#include "support/findings/finding_text.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/text/encoding.hpp"

namespace elab {
namespace {

constexpr std::string_view bold = "1";
constexpr std::string_view red = "1;31";
constexpr std::string_view green = "1;32";
constexpr std::string_view magenta = "1;35";
constexpr std::string_view cyan = "1;36";

// A long line is cut to this many characters on each side of the caret.
constexpr std::size_t reach = 100;

std::string painted(std::string_view text, std::string_view paint, bool colour) {
  return colour ? fmt::format("\x1b[{}m{}\x1b[0m", paint, text) : std::string(text);
}

std::string_view take_characters(std::string_view& text, std::size_t count) {
  std::size_t bytes = 0;
  for (; count > 0 && bytes < text.size(); --count) bytes += std::max<std::size_t>(utf8_length(text.substr(bytes)), 1);
  std::string_view const taken = text.substr(0, bytes);
  text.remove_prefix(bytes);
  return taken;
}

std::string excerpt(Position const& at, std::string_view spanned, bool colour) {
  if (at.line_text.empty()) return "";
  std::size_t first = at.bytes_before;
  for (std::size_t count = 0; first > 0 && count < reach;) count += count_characters(at.line_text.substr(--first, 1));
  std::string const before = (first > 0 ? "..." : "") + printable(at.line_text.substr(first, at.bytes_before - first));
  std::string_view rest = at.line_text.substr(at.bytes_before);
  std::string_view const after = take_characters(rest, reach);

  std::string margin;
  for (std::string_view left = before; !left.empty();) margin += take_characters(left, 1) == "\t" ? '\t' : ' ';
  std::size_t const width = std::max<std::size_t>(count_characters(printable(after.substr(0, spanned.size()))), 1);
  std::string const number = fmt::format("{:5}", at.line);
  return fmt::format("{} | {}{}{}\n{} | {}{}\n", number, before, printable(after), rest.empty() ? "" : "...",
                     std::string(number.size(), ' '), margin,
                     painted("^" + std::string(width - 1, '~'), green, colour));
}

std::string remark(Sources const& sources, Span span, std::string_view label, std::string_view message, bool colour) {
  Position const at = sources.position_of(span);
  std::string const place = printable(at.file) + (span.is_nowhere() ? ":" : fmt::format(":{}:{}:", at.line, at.column));
  return fmt::format("{} {}: {}\n{}", painted(place, bold, colour), label, printable(message),
                     excerpt(at, sources.text_of(span), colour));
}

}  // namespace

std::string_view name_of(Severity severity) {
  switch (severity) {
    case Severity::illegal: return "illegal";
    case Severity::undefined: return "undefined";
    case Severity::limit: return "limit";
    default: return "warning";
  }
}

std::string finding_text(Finding const& finding, Sources const& sources, Language language, bool colour) {
  bool const is_verdict = finding.severity == Severity::illegal || finding.severity == Severity::undefined;
  std::string const label =
      fmt::format("{} [{}{}]", painted(name_of(finding.severity), is_verdict ? red : magenta, colour), finding.rule,
                  finding.section.empty() ? "" : ", " + citation(language, finding.section));
  std::string text = remark(sources, finding.span, label, finding.message, colour);
  for (Note const& note : finding.notes)
    text += remark(sources, note.span, painted("note", cyan, colour), note.message, colour);
  return text;
}

}  // namespace elab
