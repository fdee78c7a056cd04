// ALGOL N 2.1: syllables, as E.1 spells them.
#include "grammar/algoln/lexer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "grammar/algoln/donors.hpp"
#include "support/text/characters.hpp"
#include "support/text/encoding.hpp"

namespace elab::algoln {
namespace {

using enum Symbol;

constexpr Rule no_syllable{"algoln.syllable", "2.1"};

// In the order of Symbol.
constexpr std::array<std::string_view, 27> keywords{
    "after",     "all",    "array",     "be",        "before", "begin",  "bits",      "by",      "code",
    "dummy",     "effect", "end",       "exact",     "go",     "left",   "let",       "operate", "precision",
    "procedure", "real",   "reference", "represent", "right",  "string", "structure", "to",      "varying"};
constexpr std::string_view punctuation = "()[],:;";

// ALGOL N E.1: the standard word marks, which need no quotes.
constexpr std::array<std::string_view, 20> standard_words{"and",  "as",   "div",  "do",    "else", "for",   "from",
                                                          "if",   "lwb",  "mod",  "not",   "or",   "print", "ref",
                                                          "size", "step", "then", "until", "upb",  "while"};

bool is_binary_digit(char c) { return c == '0' || c == '1'; }
bool is_in_word(char c) { return is_letter(c) || is_digit(c) || c == '_'; }
bool is_in_mark(char c) { return std::string_view("+-*/^<>=!?&@%~").find(c) != std::string_view::npos; }

Symbol nth_from(Symbol first, std::size_t n) { return static_cast<Symbol>(static_cast<std::size_t>(first) + n); }

class Lexer {
 public:
  Lexer(Source const& source, Judgement& judgement) : source_(source), text_(source.text), judgement_(judgement) {}

  Lexed syllables() {
    Lexed lexed;
    std::size_t last_end = 0;
    for (skip_blanks(); at_ < text_.size(); skip_blanks()) {
      start_ = at_;
      if (take('#')) {
        take_while([](char c) { return c != '\n'; });
        lexed.comments.push_back(span_from(start_));
        continue;
      }
      Token& token = lexed.tokens.emplace_back(syllable());
      judgement_.allowance().count_symbol(span_from(at_));
      token.span = span_from(start_);
      token.written = read();
      last_end = at_;
    }
    at_ = last_end;
    lexed.tokens.push_back({end_of_text, span_from(at_)});
    return lexed;
  }

 private:
  [[nodiscard]] char peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : ' '; }
  [[nodiscard]] std::string_view read() const { return text_.substr(start_, at_ - start_); }
  [[nodiscard]] Span span_from(std::size_t first) const {
    if (source_.offset == 0) return {};
    return {static_cast<std::uint32_t>(source_.offset + first), static_cast<std::uint32_t>(source_.offset + at_)};
  }
  bool take(char wanted) {
    if (peek() != wanted) return false;
    ++at_;
    return true;
  }
  std::string_view take_while(bool (*holds)(char)) {
    std::size_t const first = at_;
    while (at_ < text_.size() && holds(text_[at_])) ++at_;
    return text_.substr(first, at_ - first);
  }
  void skip_blanks() {
    while (std::size_t const length = blank_length(text_.substr(at_))) at_ += length;
  }
  void take_character() { at_ += at_ < text_.size() ? std::max<std::size_t>(utf8_length(text_.substr(at_)), 1) : 0; }

  static Token made(Symbol symbol, std::string_view text) { return {.symbol = symbol, .text = std::string(text)}; }
  Token fault(std::size_t first, std::string message) {
    judgement_.illegal(no_syllable, span_from(first), std::move(message));
    return {faulty};
  }

  Token syllable() {
    if (is_letter(peek())) return word();
    if (is_digit(peek())) return numeral();
    if (is_in_mark(peek())) return made(mark, take_while(is_in_mark));
    if (take('$')) return binary_digits();
    if (take('"')) return quoted_string();
    if (take('\'')) return quoted_mark();
    if (take('{')) return braced_body();
    if (take(':')) return take('=') ? made(mark, ":=") : made(colon, ":");
    std::size_t const place = punctuation.find(peek());
    take_character();
    if (place != std::string_view::npos) return made(nth_from(open, place), read());
    if (std::string pasted = what_is_pasted(read()); !pasted.empty()) return fault(start_, std::move(pasted));
    return fault(start_, fmt::format("no syllable begins with '{}'{}", read(),
                                     read() == "." ? "; a number has digits on both sides of its point" : ""));
  }

  Token word() {
    std::string_view const letters = take_while(is_in_word);
    if (letters == "true" || letters == "false") return made(bits, letters == "true" ? "1" : "0");
    if (std::ranges::binary_search(standard_words, letters)) return made(mark, letters);
    auto const* const keyword = std::ranges::find(keywords, letters);
    if (keyword == keywords.end()) return made(identifier, letters);
    return made(nth_from(after, static_cast<std::size_t>(keyword - keywords.begin())), letters);
  }

  Token numeral() {
    take_while(is_digit);
    if (is_digit(peek(1)) && take('.')) take_while(is_digit);
    std::size_t const to_digit = peek(1) == '+' || peek(1) == '-' ? 2 : 1;
    if ((peek() == 'e' || peek() == 'E') && is_digit(peek(to_digit))) {
      at_ += to_digit;
      take_while(is_digit);
    }
    return made(number, read());
  }

  Token binary_digits() {
    std::string_view const digits = take_while(is_binary_digit);
    if (take_while(is_digit).empty()) return made(bits, digits);
    return fault(start_, "bits are written with the digits 0 and 1 alone");
  }

  Token quoted_string() {
    constexpr std::string_view escapes = "\"\\nt";
    constexpr std::string_view meanings = "\"\\\n\t";
    Token token{string};
    while (!take('"')) {
      if (at_ == text_.size()) return fault(start_, "this string is never closed by '\"'");
      std::size_t const first = at_;
      if (!take('\\')) {
        token.text += text_[at_++];
        continue;
      }
      std::size_t const escape = escapes.find(peek());
      take_character();
      if (escape != std::string_view::npos) {
        token.text += meanings[escape];
      } else {
        token = fault(first, R"(the escapes in a string are \", \\, \n and \t, and no others)");
      }
    }
    return token;
  }

  Token quoted_mark() {
    std::string_view const letters = take_while(is_in_word);
    if (!take('\'') || letters.empty() || !is_letter(letters.front()))
      return fault(start_, "a word mark is an identifier between quotes, as in 'max'");
    return made(mark, std::ranges::binary_search(standard_words, letters) ? letters : read());
  }

  Token braced_body() {
    skip_blanks();
    std::string_view const inside = take_while([](char c) { return c != '}'; });
    if (!take('}')) return fault(start_, "this code body is never closed by '}'");
    return made(code_body, inside.substr(0, inside.find_last_not_of(" \t\n") + 1));
  }

  Source const& source_;
  std::string_view text_;
  Judgement& judgement_;
  std::size_t at_ = 0;
  std::size_t start_ = 0;
};

// A ";" or an "end" stands directly in a block, so it shows that any bracket opened since then is unclosed.
void match_brackets(Tokens& tokens) {
  std::vector<Token*> openers;
  auto const innermost_is = [&](auto... symbols) { return !openers.empty() && is(*openers.back(), symbols...); };
  for (Token& token : tokens) {
    token.opener = openers.empty() ? nullptr : openers.back();
    if (is(token, semicolon, end))
      while (innermost_is(open, sub)) openers.pop_back();
    if (is(token, open, sub, begin)) {
      token.is_unclosed = true;
      openers.push_back(&token);
    } else if (is(token, close, bus, end) && innermost_is(is(token, close) ? open : is(token, bus) ? sub : begin)) {
      openers.back()->is_unclosed = false;
      openers.pop_back();
    }
  }
}

}  // namespace

Lexed lex(Source const& source, Judgement& judgement) {
  Lexed lexed = Lexer(source, judgement).syllables();
  match_brackets(lexed.tokens);
  find_donors(lexed.tokens);
  return lexed;
}

}  // namespace elab::algoln
