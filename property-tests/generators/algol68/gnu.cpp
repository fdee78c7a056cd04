// Adapts a generated program to the stropping and transput of ga68. The text may be illegal, so nothing parses it.
#include "property-tests/generators/algol68/gnu.hpp"

#include <cstddef>
#include <utility>

#include "grammar/algol68/words.hpp"
#include "property-tests/generators/layout.hpp"
#include "support/text/letter_case.hpp"

namespace elab::property_tests::algol68 {
namespace {

namespace syntax = elab::algol68::syntax;

// `functions` prints more digits than a single-precision REAL has, and the edges need the Report's transput.
constexpr std::string_view lacked[] = {"bytes",
                                       "comments",
                                       "conversions",
                                       "formatted-transput",
                                       "functions",
                                       "op-&",
                                       "round-brackets",
                                       "every-operator-symbol",
                                       "backslash-exponents",
                                       "semaphores",
                                       "short-modes",
                                       "edges-of-values",
                                       "edges-of-shape",
                                       "books",
                                       "stand-back-scripts"};

// A tag, with any blanks in it, or a numeral.
std::size_t small_word_length(std::string_view text) {
  auto const belongs = [&](std::size_t at) { return at < text.size() && (is_small(text[at]) || is_digit(text[at])); };
  std::size_t length = 0;
  while (belongs(length) || (is_small(text.front()) && text.substr(length, 1) == " " && belongs(length + 1))) ++length;
  return length;
}

std::string in_supper(std::string_view text, Profile const& profile) {
  syntax::Regime const supper(elab::algol68::Stropping::supper, &profile);
  std::string result;
  while (!text.empty()) {
    std::size_t length = 1;
    if (text.starts_with('"') || text.starts_with('{')) {
      length = text.find(text.starts_with('"') ? '"' : '}', 1) + 1;
      result += text.substr(0, length);
    } else if (is_capital(text.front())) {
      length = syntax::bold_word_at(text, elab::algol68::Stropping::upper).length;
      std::string_view const word = text.substr(0, length);
      result += syntax::is_reserved(word, supper) ? in_small_letters(word) : std::string(word);
    } else if (is_small(text.front()) || is_digit(text.front())) {
      length = small_word_length(text);
      std::string const word = conformance::replaced(std::string(text.substr(0, length)), " ", "_");
      result += syntax::is_reserved(in_capitals(word), supper) ? word + "_" : word;
    } else {
      result += text.front();
    }
    text.remove_prefix(length);
  }
  return result;
}

}  // namespace

bool is_for_gnu(std::optional<Profile> const& profile) { return profile && profile->has("posix-prelude"); }

std::span<std::string_view const> lacked_by_gnu() { return lacked; }

std::vector<std::string> own_transput() {
  return {
      "CHAR line end = REPR 10",
      "PROC show = ([] UNION (STRING, CHAR, BOOL) items) VOID:\n"
      "  FOR i TO UPB items\n"
      "  DO puts (CASE items[i] IN (STRING s): s, (CHAR c): c, (BOOL b): (b | \"T\" | \"F\") ESAC)\n"
      "  OD",
      "PROC digits = (UNION (INT, LONG INT, LONG LONG INT) number, INT unused width) STRING:\n"
      "  BEGIN\n"
      "    LONG LONG INT n = CASE number IN (INT i): LENG LENG i, (LONG INT i): LENG i, (LONG LONG INT i): i ESAC;\n"
      "    LONG LONG INT rest := ABS n;\n"
      "    STRING s := \"\";\n"
      "    WHILE rest > LONG LONG 0 OR UPB s = 0\n"
      "    DO REPR (ABS \"0\" + SHORTEN SHORTEN (rest MOD LONG LONG 10)) +=: s; rest OVERAB LONG LONG 10\n"
      "    OD;\n"
      "    (n < LONG LONG 0 | \"-\" + s | s)\n"
      "  END"};
}

std::string as_gnu_text(std::string text, Profile const& profile) {
  for (auto const& [standard, own] : {std::pair{"print (", "show ("}, {"whole (", "digits ("}, {"newline", "line end"}})
    text = conformance::replaced(std::move(text), standard, own);
  return profile.text("algol68.stropping") == "supper" ? in_supper(text, profile) : text;
}

}  // namespace elab::property_tests::algol68
