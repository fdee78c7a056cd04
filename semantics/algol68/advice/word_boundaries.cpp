// Mistakes about where a word or a comment ends. Blanks and line ends do not part the words of a tag (RR 9.4.d).
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/algol68/representations.hpp"
#include "grammar/algol68/words.hpp"
#include "semantics/algol68/advice/causes.hpp"
#include "support/text/encoding.hpp"
#include "support/text/letter_case.hpp"
#include "support/text/words.hpp"

namespace elab::algol68::advice {
namespace {

bool has_line_end(std::string_view text) { return text.find('\n') != std::string_view::npos; }

std::vector<std::string> words_of(std::string_view tag) {
  std::vector<std::string> words;
  for (std::string_view word; !(word = syntax::take_word(tag)).empty();) words.emplace_back(word);
  return words;
}

bool is_bold_in_capitals(std::string_view word) {
  constexpr auto others =
      std::to_array<std::string_view>({"TRUE", "FALSE", "AND", "OR", "NOT", "MOD", "OVER", "ABS", "UPB", "LWB"});
  std::string const capitals = in_capitals(word);
  return std::ranges::count(syntax::reserved_words, capitals, &syntax::Representation::text) != 0 ||
         std::ranges::count(others, capitals) != 0;
}

// Words such as "of" and "file" are too common in tags to be a sign of anything.
bool is_meant_as_bold(std::string const& word) {
  constexpr auto common =
      std::to_array<std::string_view>({"of", "in", "at", "is", "out", "by", "file", "format", "channel", "bits"});
  return is_bold_in_capitals(word) && std::ranges::count(common, word) == 0;
}

// Whether the finding already suggests another tag, which is not just one of the words of this one.
bool is_misspelt(Finding const& finding, std::vector<std::string> const& words) {
  auto const suggests = [&](std::string const& word) { return finding.message.ends_with("mean '" + word + "'?"); };
  return finding.message.find("did you mean") != std::string::npos && std::ranges::none_of(words, suggests);
}

Cause why_joined(Token const& tag, std::vector<std::string> const& words, ProgramText& text) {
  std::string const fact = fmt::format("`{}` are joined into the one tag `{}`", joined(words, "` and `"), tag.text);
  if (auto const bold = std::ranges::find_if(words, is_meant_as_bold);
      bold != words.end() && text.stropping() == Stropping::upper)
    return Note{tag.span,
                fmt::format("{}, because `{}` is in small letters; write `{}`", fact, *bold, in_capitals(*bold))};
  if (has_line_end(text.spelling(tag.span)))
    return Note{tag.span, fact + ", because the end of a line does not end a tag; a `;` is probably missing there"};
  if (text.has_tag(words.front()) && text.has_tag(joined({words.begin() + 1, words.end()}, "")))
    return Note{tag.span, fact + ", because a blank does not end a tag; a `;`, a `,` or an operator may be missing"};
  return std::nullopt;
}

// "my count" for "myCount".
std::string as_tag(std::string_view word) {
  std::string tag;
  for (char const& c : word) {
    if (!tag.empty() && is_capital(c) && is_small(*(&c - 1))) tag += ' ';
    tag += as_small(c);
  }
  return tag;
}

}  // namespace

// RR 9.2.1.b: only a second "#" ends a comment, so what its author took for the next comment is read as program.
Cause comment_left_open(Finding const& finding, ProgramText& text) {
  Token const* const at = text.token_at(finding.span);
  bool const is_joined = is(*at, Symbol::tag) && words_of(text.spelling(at->span)).size() > 1;
  bool const is_unclosed = finding.rule == "a68.unclosed-pragment" && text.spelling(finding.span) == "#";
  if (!is_unclosed && !is_of_syntax(finding) && !(is_joined && is_of_identification(finding))) return std::nullopt;
  for (syntax::PlacedPragment const& comment : text.pragments()) {
    if (comment.symbol != "#" || !has_line_end(comment.items)) continue;
    Span const closer{comment.span.end - 1, comment.span.end};
    std::string_view const rest = text.from(closer).substr(1, text.from(closer).find('\n') - 1);
    bool const holds_fault = finding.span.begin >= closer.end && finding.span.begin < closer.end + rest.size();
    if (after_blanks(rest).empty() || !is_letter(after_blanks(rest).front()) || !(holds_fault || is_unclosed)) continue;
    return Note{{comment.span.begin, comment.span.begin + 1},
                fmt::format("this comment is not closed on its line, so it runs to the `#` on line {}; the words after "
                            "that are read as program{}",
                            text.line_of(closer), is_joined ? ", and joined into the one tag `" + at->text + "`" : "")};
  }
  if (is_unclosed) return Note{{}, "a comment does not end with its line: write `# ... #`"};
  return std::nullopt;
}

Cause joined_words(Finding const& finding, ProgramText& text) {
  if (!is_of_syntax(finding) && !is_of_identification(finding)) return std::nullopt;
  Token const* const at = text.token_at(finding.span);
  // A fault of syntax may show only at the token after the tag.
  for (Token const* const tag : {at, is_of_syntax(finding) ? at - 1 : at}) {
    if (!is(*tag, Symbol::tag)) continue;
    std::vector<std::string> const words = words_of(text.spelling(tag->span));
    if (words.size() == 1 && tag == at && text.stropping() == Stropping::upper && is_meant_as_bold(words.front()))
      return Note{{}, fmt::format("a word in small letters is a tag; write `{}`", in_capitals(words.front()))};
    if (words.size() < 2 || is_misspelt(finding, words)) continue;
    if (Cause cause = why_joined(*tag, words, text)) return cause;
  }
  return std::nullopt;
}

// In UPPER stropping a capital begins a bold word, even in the middle of what looks like one word.
Cause capitals_in_tag(Finding const& finding, ProgramText& text) {
  if (text.stropping() != Stropping::upper || finding.rule.starts_with("extension.")) return std::nullopt;
  Token const* const at = text.token_at(finding.span);
  auto const touches = [](Token const& left, Token const& right) { return left.span.end == right.span.begin; };
  for (Token const* const bold : {at, at + 1, at - 1}) {
    if (!is(*bold, Symbol::bold_word)) continue;
    bool const follows_tag = is(bold[-1], Symbol::tag) && touches(bold[-1], *bold);
    if (!follows_tag && !(is(bold[1], Symbol::tag) && touches(*bold, bold[1]))) continue;
    if (!text.is_unknown_word(*bold)) continue;
    std::string word = follows_tag ? words_of(text.spelling(bold[-1].span)).back() : "";
    word += text.from(bold->span).substr(0, syntax::word_length(text.from(bold->span)));
    if (is_bold_in_capitals(word))
      return Note{{}, fmt::format("a bold word is all in capitals: write `{}` for `{}`", in_capitals(word), word)};
    return Note{{},
                fmt::format("`{}` is read as several words, because capitals make a bold word; an identifier is all in "
                            "small letters, as in `{}`",
                            word, as_tag(word))};
  }
  bool const is_defined = is(at[1], Symbol::becomes, Symbol::go_on, Symbol::and_also) || is_defined_as(at[1]);
  if (is_of_syntax(finding) && is(at[-1], Symbol::standard) && is_defined && text.is_unknown_word(*at))
    return Note{{}, fmt::format("an identifier is in small letters, as in `{}`", in_small_letters(at->text))};
  return std::nullopt;
}

Cause missing_semicolon(Finding const& finding, ProgramText& text) {
  // A bracket that begins a line is read as the parameters of what ends the line before.
  if (finding.rule == "a68.slice-mode") {
    std::string_view const rest = text.from(finding.span).substr(text.spelling(finding.span).size());
    std::string_view const next = after_blanks(rest);
    if (!next.starts_with('(') || !has_line_end(rest.substr(0, rest.size() - next.size()))) return std::nullopt;
    return Note{{}, "the `(` on the next line is read as the start of its parameters; a `;` is probably missing"};
  }
  Token const* const at = text.token_at(finding.span);
  if (!finding.message.starts_with("expected ';'") || at->span.is_nowhere() || at[-1].span.is_nowhere() ||
      is_closer(*at) || is_middler(*at) || text.is_unknown_word(*at) ||
      text.line_of(at->span) == text.line_of({at[-1].span.end, at[-1].span.end}))
    return std::nullopt;
  return Note{at[-1].span, "a `;` is probably missing after this"};
}

}  // namespace elab::algol68::advice
