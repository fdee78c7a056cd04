// Spells a program's tokens and comments anew, and notes the gaps between them for the layout.
#include "grammar/algol68/printer.hpp"

#include <algorithm>

#include "grammar/algol68/files_in_text.hpp"
#include "grammar/algol68/layout.hpp"
#include "grammar/algol68/opening.hpp"
#include "grammar/algol68/spelling.hpp"
#include "grammar/algol68/string_breaks.hpp"
#include "grammar/algol68/words.hpp"
#include "support/text/letter_case.hpp"

namespace elab::algol68 {
namespace {

using namespace syntax;

// Follows the program's own file, and says what stood between one thing in it and the next.
class Gaps {
 public:
  explicit Gaps(Source const& source) : source_(source) {}

  [[nodiscard]] bool holds(Span span) const { return span.begin - source_.offset < source_.text.size(); }
  std::string_view before(Span span) {
    std::size_t const from = std::exchange(at_, span.end - source_.offset);
    if (from > span.begin - source_.offset) return " ";  // a refinement has been moved
    return std::string_view(source_.text).substr(from, span.begin - source_.offset - from);
  }
  [[nodiscard]] bool line_ends() const {
    std::size_t const next = source_.text.find_first_not_of(" \t", at_);
    return next == std::string::npos || source_.text[next] == '\n';
  }

 private:
  Source const& source_;
  std::size_t at_ = 0;
};

int line_ends_in(std::string_view gap) { return static_cast<int>(std::ranges::count(gap, '\n')); }

bool is_script(Lexed const& lexed) {
  return !lexed.pragments.empty() && lexed.pragments.front().symbol == script_symbol;
}

std::string text_in(Stropping stropping, Lexed const& lexed, Source const& file, Judgement const& judgement) {
  Regime const regime(stropping, &judgement.profile());
  std::vector<std::string> spellings = spell_tokens(lexed.tokens, judgement.sources(), regime);
  std::vector<Written> written(lexed.tokens.size());
  Gaps gaps(file);
  auto pragment = lexed.pragments.begin();
  for (std::size_t i = 0; i < written.size(); ++i) {
    for (; pragment != lexed.pragments.end() && pragment->token == i; ++pragment) {
      if (!gaps.holds(pragment->span)) continue;
      int const line_ends = line_ends_in(gaps.before(pragment->span));
      if (stropping_asked_by(*pragment) || is_doubling_notice(*pragment)) continue;
      bool const is_first = i == 0 && written[i].remarks.empty();
      written[i].remarks.push_back({spell_pragment(*pragment, regime), is_first ? 1 : line_ends, gaps.line_ends()});
    }
    if (i + 1 == written.size() || !gaps.holds(lexed.tokens[i].span)) continue;
    std::string_view const gap = gaps.before(lexed.tokens[i].span);
    written[i].text = std::move(spellings[i]);
    written[i].after_blank = !gap.empty();
    written[i].after_empty_line = line_ends_in(gap) > 1;
  }
  bool const has_notice = needs_doubling_notice(lexed.tokens, regime);
  std::string text =
      (has_notice ? spell_pragment({"{", doubling_notice}, regime) + "\n" : "") + lay_out(lexed.tokens, written);
  // A comment that begins with "#!" must not become a script's first line.
  if (text.starts_with(script_symbol) && regime.allows("script-line") && !is_script(lexed)) text.insert(0, " ");
  return text;
}

std::string printed(Lexed const& lexed, Source const& file, Judgement const& judgement, Stropping wanted) {
  std::string text = text_in(wanted, lexed, file, judgement);
  // Not every implementation knows the pragmats, so one is written only where the text would be misread without it.
  Stropping const shown = stropping_shown_by(text);
  if (shown == wanted || judgement.profile().has("only-include-pragmat") ||
      text_in(shown, lexed, file, judgement) == text)
    return text;
  std::string const name = wanted == Stropping::supper ? name_of(wanted) : in_capitals(name_of(wanted));
  return text.insert(is_script(lexed) ? text.find('\n') + 1 : 0, spell_pragment({"PR", name}, wanted) + "\n");
}

}  // namespace

std::string print(Judgement& judgement, IsPreludeMode const& is_prelude_mode, std::optional<Stropping> stropping) {
  std::vector<Source> const files = files_in(judgement.sources().program(), judgement.profile());
  std::string text;
  for (Source const& file : files) {
    Lexed lexed = lex_file(judgement, file);
    if (!syntax::parse(lexed, judgement, is_prelude_mode)) return "";
    if (&file != &files.front()) text += line_that_begins(file.name);
    text += printed(lexed, file, judgement, stropping.value_or(lexed.stropping));
  }
  return text;
}

}  // namespace elab::algol68
