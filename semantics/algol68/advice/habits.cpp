// Recognises what C, Pascal and Python write, and says what ALGOL 68 has in its place.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <initializer_list>
#include <string>
#include <string_view>

#include "grammar/algol68/words.hpp"
#include "semantics/algol68/advice/causes.hpp"
#include "support/text/encoding.hpp"
#include "support/text/letter_case.hpp"

namespace elab::algol68::advice {
namespace {

struct Habit {
  std::string_view written;
  std::string_view instead;
};

constexpr std::string_view comment = "a comment is written `# ... #`";

// The first that matches is taken, so "!=" stands before "!".
constexpr auto marks = std::to_array<Habit>({
    {"==", "equality is written `=`"},
    {"!=", "inequality is written `/=` or `NE`"},
    {"<>", "inequality is written `/=` or `NE`"},
    {"!", "negation is written `NOT`"},
    {"+=", "write `+:=`"},
    {"-=", "write `-:=`"},
    {"*=", "write `*:=`"},
    {"->", "a field is selected with `OF`, as in `x OF p`"},
    {"//", "a comment is written `# ... #`, and the division of integers `OVER`"},
    {"/*", comment},
    {"{", "phrases are grouped by `BEGIN ... END`, `DO ... OD` or `IF ... FI`, and a comment is written `# ... #`"},
    {"'", "a string or a character is written between double quotes"},
});

// These are two tokens, so the fault shows at either of them, or just after.
constexpr auto paired_marks = std::to_array<Habit>({
    {"&&", "write `AND`"},
    {"||", "write `OR`"},
    {"++", "write `+:= 1`"},
    {"--", "write `-:= 1`"},
    {"(*", comment},
});

constexpr std::string_view jump = "leave a loop by its `WHILE` part, or by `GOTO` and a label";
constexpr std::string_view routine = "a routine is declared as in `PROC f = (INT n) INT: n + 1`";
constexpr std::string_view line = "write `print((x, new line))`";
constexpr std::string_view length = "the length of a string or row `s` that starts at 1 is `UPB s`";

constexpr auto words = std::to_array<Habit>({
    {"RETURN", "a routine yields the value of its last unit"},
    {"BREAK", jump},
    {"CONTINUE", "put the rest of the loop's body under an `IF`"},
    {"REPEAT", "a loop is written `WHILE ... DO ... OD`"},
    {"SWITCH", "a choice by number is written `CASE ... IN ... OUT ... ESAC`"},
    {"ELSEIF", "write `ELIF`"},
    {"ELSIF", "write `ELIF`"},
    {"ENDIF", "write `FI`"},
    {"INTEGER", "write `INT`"},
    {"BOOLEAN", "write `BOOL`"},
    {"FLOAT", "write `REAL`"},
    {"DOUBLE", "write `REAL` or `LONG REAL`"},
    {"RECORD", "a structure is declared as in `STRUCT (INT x, y) p`"},
    {"VAR", "a variable is declared as in `INT n := 1`"},
    {"CONST", "a constant is declared as in `INT n = 1`"},
    {"PROCEDURE", routine},
    {"FUNCTION", routine},
    {"DIV", "the division of integers is written `OVER` or `%`"},
    {"NULL", "write `NIL`"},
});
// The words above that are taken for a habit in small letters too. The others make good identifiers.
constexpr auto small_words = std::to_array<std::string_view>({"return", "break", "continue", "null"});

constexpr auto routines = std::to_array<Habit>({
    {"writeln", line},
    {"println", line},
    {"puts", line},
    {"readln", "write `read((x, new line))`"},
    {"len", length},
    {"length", length},
    {"strlen", length},
});

Cause cause_of(Habit const& habit, Span span = {}) {
  return Note{span, fmt::format("ALGOL 68 has no `{}`; {}", habit.written, habit.instead)};
}

// For "p.x", and for the point after a Pascal program.
Cause point(Finding const& finding, ProgramText& text) {
  std::string_view const before = text.before(finding.span);
  std::string_view const after = text.from(finding.span).substr(1);
  if (before.ends_with("END") && after_blanks(after).empty()) return Note{{}, "no point follows the last `END`"};
  if (before.empty() || after.empty() || !is_small(after.front())) return std::nullopt;
  std::size_t start = before.size();
  while (start > 0 && syntax::word_length(before.substr(start - 1, 1)) != 0) --start;
  if (start == before.size() && before.back() != ']' && before.back() != ')') return std::nullopt;
  return Note{
      {},
      fmt::format("a field is selected with `OF`, not with a point: write `{} OF {}`",
                  after.substr(0, syntax::word_length(after)), start < before.size() ? before.substr(start) : "...")};
}

Cause wrong_call(Finding const& finding, Token const* at, ProgramText& text) {
  std::string_view const pack = after_blanks(text.from(finding.span).substr(text.spelling(finding.span).size()));
  bool const is_empty_pack = pack.starts_with('(') && after_blanks(pack.substr(1)).starts_with(')');
  if (finding.rule == "a68.slice-mode" && is_empty_pack && finding.message.find("PROC") != std::string::npos)
    return Note{{}, "a routine without parameters is called by its name alone: leave out the `()`"};
  if (finding.rule != "a68.parameter-count" || !is(at[1], Symbol::open)) return std::nullopt;
  auto const is_among = [&](std::initializer_list<std::string_view> names) {
    return std::ranges::count(names, at->text) != 0;
  };
  if (is_among({"printf", "writef", "readf"}))
    return Note{{},
                fmt::format("`{0}` takes a format and its items in one more pair of brackets, as in "
                            "`{0}(($g$, a))`",
                            at->text)};
  if (is_among({"print", "write", "read"}))
    return Note{{}, fmt::format("`{0}` takes its items in one more pair of brackets, as in `{0}((a, b))`", at->text)};
  if (is_among({"put", "get", "putf", "getf"}))
    return Note{{},
                fmt::format("`{0}` takes a file, and then its items in one more pair of brackets, as in "
                            "`{0}(file, (a, b))`",
                            at->text)};
  return std::nullopt;
}

}  // namespace

Cause foreign_marks(Finding const& finding, ProgramText& text) {
  if (!is_of_syntax(finding) && !is_of_identification(finding) && finding.rule != "a68.unknown-symbol")
    return std::nullopt;
  Token const* const at = text.token_at(finding.span);
  std::string_view const here = text.from(finding.span);
  if (here.starts_with('.') && !syntax::ignores_case(text.stropping())) return point(finding, text);
  if (text.declares(at->text) || (here.starts_with('\'') && text.stropping() != Stropping::upper)) return std::nullopt;
  if (is(*at, Symbol::format_mark) || (at->text == "!" && finding.rule != "a68.operator-not-identified"))
    return std::nullopt;
  for (Habit const& habit : marks)
    if (here.starts_with(habit.written)) return cause_of(habit);
  for (Habit const& habit : paired_marks)
    for (Token const* const first : {at, at - 1, is_of_syntax(finding) ? at - 2 : at})
      if (text.from(first->span).starts_with(habit.written)) return cause_of(habit);
  return std::nullopt;
}

Cause foreign_word(Finding const& finding, ProgramText& text) {
  if (!is_of_syntax(finding) && !is_of_identification(finding)) return std::nullopt;
  Token const* const at = text.token_at(finding.span);
  if (is(*at, Symbol::tag) && is_of_identification(finding)) {
    std::string_view spelling = text.spelling(at->span);
    std::string_view const first = syntax::take_word(spelling);
    if (std::ranges::count(small_words, first) != 0)
      return cause_of({first, std::ranges::find(words, in_capitals(first), &Habit::written)->instead});
    auto const* const habit = std::ranges::find(routines, at->text, &Habit::written);
    return habit != routines.end() && is(at[1], Symbol::open) ? cause_of(*habit) : std::nullopt;
  }
  // An unknown bold word is read as an operator, so a fault of syntax may show only later in the phrase.
  for (Token const* word = at; word == at || (is_of_syntax(finding) && !is(*word, Symbol::go_on, Symbol::end_of_text));
       --word) {
    auto const* const habit = std::ranges::find(words, word->text, &Habit::written);
    if (habit != words.end() && text.is_unknown_word(*word)) return cause_of(*habit, word->span);
  }
  return std::nullopt;
}

Cause foreign_construct(Finding const& finding, ProgramText& text) {
  Token const* const at = text.token_at(finding.span);
  if (finding.rule == "a68.routine-source" && is(at[-1], Symbol::procedure) && is(at[1], Symbol::open))
    return Note{{}, "the parameters follow the `=`: " + std::string(routine)};
  if (!is_of_syntax(finding)) return wrong_call(finding, at, text);
  if (is(at[-2], Symbol::loop_for) && (is(*at, Symbol::becomes) || is_defined_as(*at)))
    return Note{{}, fmt::format("a loop is written `FOR {} FROM 1 TO n DO ... OD`", at[-1].text)};
  if (is(*at, Symbol::sub) && is(at[-1], Symbol::tag) && is(at[-2], Symbol::standard))
    return Note{{}, fmt::format("the bounds come before the mode, as in `[10] {} {}`", at[-2].text, at[-1].text)};
  if (is(at[-1], Symbol::bus) && finding.message.starts_with("expected a declarer") && !is(*at, Symbol::bold_word))
    return Note{{}, "square brackets hold bounds; the elements of a row are listed in round ones, as in `(1, 2, 3)`"};
  if (text.stropping() == Stropping::quote && is(at[-2], Symbol::open, Symbol::becomes) && text.is_unknown_word(at[-1]))
    return Note{at[-1].span, "this is read as a bold word; a string is written between double quotes"};
  return std::nullopt;
}

}  // namespace elab::algol68::advice
