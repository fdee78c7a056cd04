// Finds where a line may be broken: between symbols, so that an illegal program keeps its one fault.
#include "conformance/runner/folding.hpp"

#include <algorithm>
#include <vector>

#include "conformance/cases/texts.hpp"
#include "grammar/algol68/lexer.hpp"
#include "reference-interp/oracle.hpp"

namespace elab::conformance {
namespace {

// For each byte of a text, whether a line may end before it.
using Breaks = std::vector<bool>;

bool fits(std::string_view text, std::size_t width) {
  return std::ranges::all_of(split(text, "\n"), [&](std::string_view line) { return line.size() <= width; });
}

// RR 9.4.d: a new line means nothing between symbols, or in place of a blank in a comment.
Breaks breaks_in_algol68(Source const& program, Profile const& profile) {
  Sources sources;
  std::size_t const offset = sources.add(program.name, program.text).offset;
  Judgement judgement(sources, profile);
  algol68::syntax::Lexed const lexed = algol68::syntax::lex_file(judgement, judgement.sources().program());
  Breaks breaks(program.text.size());
  auto const allow = [&](std::size_t place) {
    if (place - offset < breaks.size()) breaks[place - offset] = true;
  };
  for (algol68::syntax::Token const& token : lexed.tokens) allow(token.span.begin);
  for (algol68::syntax::PlacedPragment const& pragment : lexed.pragments) {
    allow(pragment.span.begin);
    std::string_view const text = sources.text_of(pragment.span);
    for (std::size_t at = 0; at < text.size() && !pragment.is_pragmat(); ++at)
      if (text[at] == ' ') allow(pragment.span.begin + at);
  }
  return breaks;
}

// After a comma or a semicolon that is in no text. A comment of ALGOL N ends with its line, so it is left whole.
Breaks breaks_after_separators(std::string const& text, Language language) {
  Breaks breaks(text.size());
  bool is_in_text = false;
  bool is_in_comment = false;
  for (std::size_t at = 1; at < text.size(); ++at) {
    char const last = text[at - 1];
    is_in_text = last != '\n' && is_in_text != (last == '"');
    is_in_comment = last != '\n' && (is_in_comment || (language == Language::algoln && last == '#' && !is_in_text));
    breaks[at] = !is_in_text && !is_in_comment && (last == ',' || last == ';');
  }
  return breaks;
}

std::string folded(std::string const& text, Breaks const& breaks, std::size_t width) {
  std::string lines;
  std::size_t start = 0;
  std::size_t last_break = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (breaks[at]) last_break = at;
    bool const overflows = text[at] != '\n' && at - start >= width && last_break > start;
    if (!overflows && text[at] != '\n') continue;
    std::size_t const end = overflows ? last_break : at;
    std::string_view const line = std::string_view(text).substr(start, end - start);
    lines.append(line.size() > width ? trimmed(line) : line) += '\n';
    start = overflows ? end : end + 1;
  }
  return lines + text.substr(start);
}

}  // namespace

bool fold_lines(Source& program, Language language, Profile const& profile, std::size_t width) {
  if (width == 0 || fits(program.text, width)) return true;
  if (language == Language::algol68) {
    program.text = folded(program.text, breaks_in_algol68(program, profile), width);
  } else {
    if (std::string laid_out = oracle::format(program, language, profile).text; !laid_out.empty())
      program.text = std::move(laid_out);
    program.text = folded(program.text, breaks_after_separators(program.text, language), width);
  }
  return fits(program.text, width);
}

}  // namespace elab::conformance
