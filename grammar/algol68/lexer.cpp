#include "grammar/algol68/lexer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>
#include <utility>

#include "grammar/algol68/representations.hpp"
#include "support/encoding.hpp"

namespace elab::algol68::syntax {
namespace {

constexpr Rule unknown_symbol{"a68.unknown-symbol", "9.4.1"};
constexpr Rule unclosed_pragment{"a68.unclosed-pragment", "9.2.1.b"};
constexpr Rule unclosed_string{"a68.unclosed-string", "8.3.1.a"};
constexpr Rule misplaced_size{"a68.misplaced-size", "9.4.2.2.c"};
constexpr Rule bits_denotation{"a68.bits-denotation", "8.2.1.c"};
constexpr Rule pragment_in_picture{"a68.pragment-in-picture", "10.3.4.1.1.b"};

constexpr std::string_view aleph = "ℵ";
using Kind = ast::Denotation::Kind;

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_small(char c) { return c >= 'a' && c <= 'z'; }
bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }
bool is_display_feature(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

class Lexer {
 public:
  // A prelude has no judgement.
  Lexer(std::string_view text, std::uint32_t offset, Judgement* judgement)
      : text_(text), offset_(offset), judgement_(judgement) {}

  Lexed run() && {
    for (bool after_pragment = skip_pragments(); at_ < text_.size(); after_pragment = skip_pragments()) {
      start_ = at_;
      if (in_format() && begins_clause_in_format()) open_brackets_.push_back(0);
      Token token = in_format() ? format_token(after_pragment) : ordinary_token();
      token.span = span();
      if (token.text.empty()) token.text = taken();
      follow_nesting(token);
      lexed_.tokens.push_back(std::move(token));
    }
    Span const last = lexed_.tokens.empty() ? Span{offset_, offset_} : lexed_.tokens.back().span;
    lexed_.tokens.push_back({.span = last});
    return std::move(lexed_);
  }

 private:
  static constexpr int format_level = -1;

  [[nodiscard]] bool in_prelude() const { return judgement_ == nullptr; }
  [[nodiscard]] char peek(std::size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
  }
  [[nodiscard]] bool sees(std::string_view marks) const { return text_.substr(at_).starts_with(marks); }
  [[nodiscard]] std::string_view taken() const { return text_.substr(start_, at_ - start_); }
  [[nodiscard]] Span span() const {
    if (in_prelude()) return {};
    return {offset_ + static_cast<std::uint32_t>(start_), offset_ + static_cast<std::uint32_t>(at_)};
  }
  [[noreturn]] void fail(Rule const& rule, std::string message) const {
    throw SyntaxFault{rule, span(), std::move(message)};
  }

  bool take(std::string_view marks) {
    if (!sees(marks)) return false;
    at_ += marks.size();
    return true;
  }
  bool take_any(std::span<std::string_view const> choices) {
    return std::ranges::any_of(choices, [this](std::string_view marks) { return take(marks); });
  }
  void skip_display_features() {
    while (is_display_feature(peek())) ++at_;
  }
  // RR 9.4.d: tries `read` after any display features, and stays put if it fails.
  template <class Read>
  bool next(Read read) {
    std::size_t const before = at_;
    skip_display_features();
    if (read()) return true;
    at_ = before;
    return false;
  }
  bool next_mark(std::string_view marks) {
    return next([&] { return take(marks); });
  }
  bool next_one(bool (*belongs)(char), std::string& into) {
    if (!next([&] { return belongs(peek()); })) return false;
    into += text_[at_++];
    return true;
  }
  bool next_run(bool (*belongs)(char), std::string& into) {
    std::size_t const before = into.size();
    while (next_one(belongs, into)) {
    }
    return into.size() > before;
  }

  // RR 9.4.2.2.b; empty if no bold word begins here.
  std::string_view take_bold_word() {
    std::size_t const from = at_;
    if (in_prelude() && sees(aleph) && is_capital(peek(aleph.size()))) take(aleph);
    if (!is_capital(peek())) return {};
    while (is_capital(peek()) || is_digit(peek()) || (peek() == '_' && is_capital(peek(1)))) ++at_;
    return text_.substr(from, at_ - from);
  }

  // RR 9.2.1. No pragmat has a meaning.
  bool skip_pragments() {
    for (bool skipped = false;; skipped = true) {
      skip_display_features();
      start_ = at_;
      if (!skip_pragment()) return skipped;
    }
  }
  bool skip_pragment() {
    bool const brief = take("#") || take("¢");
    std::string_view const opener = brief ? taken() : take_bold_word();
    if (!brief && opener != "CO" && opener != "COMMENT" && opener != "PR" && opener != "PRAGMAT") {
      at_ = start_;
      return false;
    }
    while (at_ < text_.size()) {
      std::string_view const word = brief ? "" : take_bold_word();
      if (brief ? take(opener) : word == opener) return true;
      if (word.empty()) ++at_;
    }
    at_ = start_ + opener.size();
    fail(unclosed_pragment, fmt::format("no second '{}' ends what this one begins", opener));
  }

  Token ordinary_token() {
    if (std::string_view const word = take_bold_word(); !word.empty()) return bold_token(word);
    if (is_small(peek()) || (in_prelude() && sees(aleph))) return tag();
    if (peek() == '"') return string();
    if (Token token{Symbol::denotation}; numeral(token.denotation)) return token;
    for (auto const& [text, symbol] : marks) {
      if (take(text)) return {symbol};
    }
    if (take_any(monads)) return operator_symbol(Symbol::monad);
    if (take_any(nomads)) return operator_symbol(Symbol::nomad);
    fail_at_unknown_character();
  }
  [[noreturn]] void fail_at_unknown_character() {
    at_ += std::max<std::size_t>(utf8_length(text_.substr(at_)), 1);
    fail(unknown_symbol, fmt::format("'{}' represents no symbol here", printable(taken())));
  }

  // RR 9.4.2.1.F: the longest. In "+=:" the "=" begins an assigns-to-symbol, and in "+=:=" it is a nomad.
  Token operator_symbol(Symbol first) {
    if (!sees("=:") || sees("=:=")) take_any(nomads);
    if (!take(":=")) take("=:");
    return {first};
  }

  // RR 9.4.2.2.a
  Token tag() {
    Token token{Symbol::tag};
    auto const belongs = [](char c) { return is_small(c) || is_digit(c) || c == '_'; };
    auto const letter_aleph = [this] { return !is_capital(peek(aleph.size())) && take(aleph); };
    for (next_run(belongs, token.text); in_prelude() && next(letter_aleph); next_run(belongs, token.text)) {
      token.text += aleph;
    }
    note_underscores(token.text);
    return token;
  }
  void note_underscores(std::string_view word) {
    if (!in_prelude() && word.find('_') != std::string_view::npos) judgement_->uses_extension("underscores", span());
  }

  Token bold_token(std::string_view word) {
    if (word == "LONG" || word == "SHORT") return sized(word);
    if (word == "TRUE" || word == "FALSE") return denoter({.kind = Kind::boolean, .text = {word.front()}});
    if (word == "EMPTY") return denoter({});
    if (word == "C" && in_prelude()) return pseudo_comment();
    if (word == "GO") return go_to();
    note_underscores(word);
    return {symbol_of(word)};
  }
  static Symbol symbol_of(std::string_view word) {
    auto const* const reserved = std::ranges::find(reserved_words, word, &Representation::text);
    return reserved == reserved_words.end() ? Symbol::bold_word : reserved->symbol;
  }
  static Token denoter(ast::Denotation denotation) {
    return {.symbol = Symbol::denotation, .denotation = std::move(denotation)};
  }
  // RR 5.4.4.1.b: no pragment stands before this TO.
  Token go_to() {
    if (!next([this] { return take_bold_word() == "TO"; })) fail(unknown_symbol, "expected 'TO' after 'GO'");
    return {Symbol::go_to, "GO TO"};
  }

  // RR 9.4.2.2.c, 8.1.0.1.a and 8.2.1.a, b.
  Token sized(std::string_view size) {
    int count = 1;
    while (next([&] { return take_bold_word() == size; })) ++count;
    int& most = size == "LONG" ? lexed_.most_longs : lexed_.most_shorts;
    most = std::max(most, count);
    if (Token token = denoter({.size = size == "LONG" ? count : -count}); numeral(token.denotation)) return token;
    std::string_view word;
    if (!next([&] { return symbol_of(word = take_bold_word()) == Symbol::standard; })) {
      fail(misplaced_size, fmt::format("expected a numeral, or a standard mode such as INT, after '{}'", size));
    }
    Token token{Symbol::standard};
    for (int i = 0; i < count; ++i) token.text.append(size).append(" ");
    token.text += word;
    return token;
  }

  // RR 8.1.1.1, 8.1.2.1 and 8.2.1.c
  bool numeral(ast::Denotation& denotation) {
    bool const whole = next_run(is_digit, denotation.text);
    if (whole && next_mark("r")) return radix_digits(denotation);
    std::string fraction = ".";
    bool const point = next([&] { return take(".") && next_run(is_digit, fraction); });
    if (!whole && !point) return false;
    std::string exponent = "e";
    bool const floats = next([&] { return exponent_part(exponent); });
    denotation.kind = point || floats ? Kind::real : Kind::integral;
    if (point) denotation.text += fraction;
    if (floats) denotation.text += exponent;
    return true;
  }
  bool exponent_part(std::string& into) {
    if (!take("e") && !take("\\") && !take("⏨") && !take("₁₀")) return false;
    next_one([](char c) { return c == '+' || c == '-'; }, into);
    return next_run(is_digit, into);
  }
  bool radix_digits(ast::Denotation& denotation) {
    std::string const radix = std::exchange(denotation.text, {});
    next_run([](char c) { return is_digit(c) || is_small(c); }, denotation.text);
    if (!is_radix(radix)) fail(bits_denotation, fmt::format("a radix is 2, 4, 8 or 16, not {}", radix));
    denotation.kind = Kind::bits;
    denotation.radix = std::stoi(radix);
    auto const digits = std::string_view("0123456789abcdef").substr(0, static_cast<std::size_t>(denotation.radix));
    if (denotation.text.empty() || denotation.text.find_first_not_of(digits) != std::string::npos) {
      fail(bits_denotation, fmt::format("expected digits from 0 to {} after '{}r'", digits.back(), radix));
    }
    return true;
  }

  // RR 8.1.4.1 and 8.3.1. A new line is a display feature (9.4.d), and so no string-item.
  Token string() {
    Token token = denoter({.kind = Kind::string});
    for (++at_; at_ < text_.size(); ++at_) {
      if (take("\"") && peek() != '"') return token;
      if (peek() != '\n') token.denotation.text += peek();
    }
    at_ = start_ + 1;
    fail(unclosed_string, "no quote ends the string that this one begins");
  }

  // RR 10.1.3 Step 7
  Token pseudo_comment() {
    Token token{Symbol::pseudo_comment};
    for (skip_display_features(); at_ < text_.size(); skip_display_features()) {
      if (peek() == 'C' && !is_capital(peek(1)) && !is_small(peek(1)) && !is_digit(peek(1))) {
        ++at_;
        return token;
      }
      if (!token.text.empty()) token.text += ' ';
      while (at_ < text_.size() && !is_display_feature(peek())) token.text += text_[at_++];
    }
    fail(unclosed_pragment, "no 'C' ends a pseudo-comment");
  }

  // RR 10.3.4.1.1: in a format-text each letter is a symbol, except in the clauses that follow "n", "f" and "g".
  [[nodiscard]] bool in_format() const { return !open_brackets_.empty() && open_brackets_.back() == format_level; }
  [[nodiscard]] bool begins_clause_in_format() const {
    Token const& last = lexed_.tokens.back();
    return is(last, Symbol::format_mark) && (last.text == "n" || last.text == "f" || last.text == "g") &&
           (peek() == '(' || is_capital(peek()));
  }
  void follow_nesting(Token const& token) {
    if (is(token, Symbol::open_formatter)) return open_brackets_.push_back(format_level);
    if (is(token, Symbol::close_formatter)) return open_brackets_.pop_back();
    if (open_brackets_.empty() || in_format()) return;
    if (is_opener(token)) ++open_brackets_.back();
    if (is_closer(token)) --open_brackets_.back();
    if (open_brackets_.back() <= 0) open_brackets_.pop_back();
  }
  Token format_token(bool after_pragment) {
    if (take("$")) return {Symbol::close_formatter};
    if (peek() == '"' || peek() == '(' || peek() == ')' || peek() == ',') return ordinary_token();
    Token token = denoter({.kind = Kind::integral});
    if (!next_run(is_digit, token.denotation.text)) {
      if (!is_small(peek()) && peek() != '+' && peek() != '-' && peek() != '.') fail_at_unknown_character();
      ++at_;
      token = {Symbol::format_mark};
    }
    Token const& last = lexed_.tokens.back();
    if (after_pragment && !is_opener(last) && !is_closer(last) && !is(last, Symbol::and_also)) {
      fail(pragment_in_picture, fmt::format("no comment or pragmat may stand before this '{}' of a picture", taken()));
    }
    return token;
  }

  std::string_view text_;
  std::uint32_t offset_;
  Judgement* judgement_;
  std::size_t at_ = 0;
  std::size_t start_ = 0;           // of the token being read
  std::vector<int> open_brackets_;  // for each clause that is open within a format-text; format_level for the text
  Lexed lexed_;
};

}  // namespace

Lexed lex_program(Judgement& judgement) {
  Source const& program = judgement.sources().program();
  return Lexer(program.text, program.offset, &judgement).run();
}

Tokens lex_prelude(std::string_view text) { return Lexer(text, 0, nullptr).run().tokens; }

}  // namespace elab::algol68::syntax
