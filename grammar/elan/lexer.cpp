// The diagrams of names and denotations, and the symbols and comments between them.
#include "grammar/elan/lexer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <string_view>
#include <utility>

#include "grammar/elan/keywords.hpp"
#include "support/text/characters.hpp"
#include "support/text/encoding.hpp"

namespace elab::elan {
namespace {

using enum Symbol;

constexpr Rule unknown_character{"elan.character", "symbols"};
constexpr Rule unclosed_comment{"elan.unclosed-comment", "comment"};
constexpr Rule unclosed_text{"elan.unclosed-text", "text-denotation"};
constexpr Rule character_code{"elan.text-item-code", "text-denotation"};
constexpr Rule unknown_escape{"elan.unknown-escape", "text-item"};

constexpr unsigned greatest_code = 255;

// Each comes before those that it begins with.
constexpr std::pair<std::string_view, Symbol> signs[] = {{"::", initial},
                                                         {":=", becomes},
                                                         {":", colon},
                                                         {";", semicolon},
                                                         {",", comma},
                                                         {".", period},
                                                         {"(", open},
                                                         {")", close},
                                                         {"[", sub},
                                                         {"]", bus},
                                                         {"+", operator_sign},
                                                         {"-", operator_sign},
                                                         {"**", operator_sign},
                                                         {"*", operator_sign},
                                                         {"/", operator_sign},
                                                         {"=", operator_sign},
                                                         {"<>", operator_sign},
                                                         {"<=", operator_sign},
                                                         {">=", operator_sign},
                                                         {"<", operator_sign},
                                                         {">", operator_sign}};

bool goes_on_name(char c) { return is_small(c) || is_digit(c) || c == '_'; }

class Lexer {
 public:
  Lexer(Source const& source, Judgement& judgement)
      : text_(source.text),
        offset_(source.offset),
        judgement_(judgement),
        has_escapes_(judgement.profile().has("backslash-escapes")),
        counts_spaces_(judgement.profile().has("spaces-in-names")),
        has_long_bold_names_(judgement.profile().has("digits-in-bold-names")) {}

  Lexed all() {
    for (skip_layout(); at_ < text_.size(); skip_layout()) token();
    Span const last = lexed_.tokens.empty() ? span(0, 0) : lexed_.tokens.back().span;
    lexed_.tokens.push_back({.span = {last.end, last.end}});
    return std::move(lexed_);
  }

 private:
  [[nodiscard]] char peek(std::size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
  }
  [[nodiscard]] Span span(std::size_t begin, std::size_t end) const {
    if (offset_ == 0) return {};
    return {static_cast<std::uint32_t>(offset_ + begin), static_cast<std::uint32_t>(offset_ + end)};
  }
  void skip(bool (*holds)(char)) {
    while (holds(peek())) ++at_;
  }
  Token& add(Symbol symbol, std::size_t begin) {
    std::string const written(text_.substr(begin, at_ - begin));
    judgement_.allowance().count_symbol(span(begin, at_));
    return lexed_.tokens.emplace_back(Token{symbol, written, written, span(begin, at_)});
  }
  void fault(Rule const& rule, std::size_t begin, std::string message) {
    judgement_.illegal(rule, span(begin, begin + 1), std::move(message));
    add(faulty, begin);
  }

  // Elan-1 comment: between braces, or between "(*" and "*)". Comments do not nest.
  bool comment() {
    std::string_view const closer = peek() == '{' ? "}" : peek() == '(' && peek(1) == '*' ? "*)" : "";
    if (closer.empty()) return false;
    std::size_t const begin = at_;
    std::size_t const end = text_.find(closer, begin + closer.size());
    if (end == std::string_view::npos) {
      at_ = text_.size();
      fault(unclosed_comment, begin, fmt::format("this comment is never closed by '{}'", closer));
      return false;
    }
    at_ = end + closer.size();
    std::size_t const before = begin == 0 ? std::string_view::npos : text_.find_last_not_of(" \t", begin - 1);
    lexed_.comments.push_back({span(begin, at_), before == std::string_view::npos || text_[before] == '\n'});
    return true;
  }

  void skip_layout() {
    do {
      while (std::size_t const blank = blank_length(text_.substr(at_))) at_ += blank;
    } while (comment());
  }

  void token() {
    if (is_small(peek())) return small_name();
    if (is_capital(peek())) return bold_word();
    if (is_digit(peek())) return numeral();
    if (peek() == '"') return text();
    std::size_t const begin = at_;
    if (peek() == '%' && judgement_.profile().has("percent-for-div")) {
      judgement_.uses_extension("percent-for-div", span(begin, ++at_));
      add(operator_sign, begin).text = "DIV";
      return;
    }
    for (auto const& [sign, symbol] : signs) {
      if (!text_.substr(at_).starts_with(sign)) continue;
      at_ += sign.size();
      add(symbol, begin);
      return;
    }
    std::string const pasted = what_is_pasted(text_.substr(at_));
    at_ += std::max<std::size_t>(utf8_length(text_.substr(at_)), 1);
    fault(unknown_character, begin,
          !pasted.empty()
              ? pasted
              : fmt::format("'{}' may stand only in a text or a comment", printable(text_.substr(begin, at_ - begin))));
  }

  // Elan-1 name: a letter, and then letters and digits. Layout between them does not count or, by a deviation,
  // counts as one space.
  void small_name() {
    std::size_t const first = at_;
    std::size_t const index = lexed_.tokens.size();
    add(name, first);
    for (bool goes_on = true; goes_on;) {
      std::size_t const begin = at_;
      skip(goes_on_name);
      std::string_view const word = text_.substr(begin, at_ - begin);
      if (word.find('_') != std::string_view::npos) judgement_.uses_extension("underscores-in-names", span(begin, at_));
      Token& read = lexed_.tokens[index];
      read.text.append(begin != first && counts_spaces_ ? " " : "").append(word);
      read.spelling.append(begin == first ? "" : " ").append(word);
      read.span = span(first, at_);

      std::size_t const comments = lexed_.comments.size();
      skip_layout();
      goes_on = goes_on_name(peek());
      if (goes_on && lexed_.comments.size() != comments)
        judgement_.uses_extension("comments-in-names", lexed_.comments[comments].span);
    }
  }

  // Elan-1 bold-name: bold letters only, so `UPTO9` is two tokens. A digit that follows a bold name where it is
  // defined can only be meant as a part of it.
  void bold_word() {
    std::size_t const begin = at_;
    skip(is_capital);
    if (constexpr std::string_view keyword = "USES_LIBRARY"; text_.substr(begin).starts_with(keyword))
      at_ = begin + keyword.size();
    if (is_digit(peek()) || peek() == '_' || is_capital(peek())) {
      bool const is_defined = !lexed_.tokens.empty() && is(lexed_.tokens.back(), type, op, let);
      has_long_bold_names_ = has_long_bold_names_ || is_defined || !is_digit(peek());
      if (has_long_bold_names_) {
        skip([](char c) { return is_capital(c) || is_digit(c) || c == '_'; });
        judgement_.uses_extension("digits-in-bold-names", span(begin, at_));
      }
    }
    add(bold_name, begin);
    recognize_keyword(lexed_.tokens);
  }

  // Elan-1 number, int-denotation, real-denotation: a point begins a fraction only if a digit follows it.
  void numeral() {
    std::size_t const begin = at_;
    skip(is_digit);
    if (peek() != '.' || !is_digit(peek(1))) {
      add(number, begin);
      return;
    }
    ++at_;
    skip(is_digit);
    std::size_t const digits = peek(1) == '+' || peek(1) == '-' ? 2 : 1;
    bool const is_capital = peek() == 'E' && judgement_.profile().has("capital-exponent");
    if ((peek() == 'e' || is_capital) && is_digit(peek(digits))) {
      if (is_capital) judgement_.uses_extension("capital-exponent", span(at_, at_ + 1));
      at_ += digits;
      skip(is_digit);
    }
    add(real_denotation, begin);
  }

  // Elan-1 text-denotation, text-item
  void text() {
    std::size_t const begin = at_++;
    std::string denoted;
    while (at_ < text_.size() && peek() != '\n') {
      if (peek() == '"') {
        if (quoted_item(denoted)) continue;
        ++at_;
        add(text_denotation, begin).text = std::move(denoted);
        return;
      }
      denoted += peek() == '\\' && has_escapes_ && at_ + 1 < text_.size() && peek(1) != '\n' ? escape() : text_[at_++];
    }
    fault(unclosed_text, begin, "this text is not closed before the end of its line");
  }

  // A doubled quote, or a code between quotes. False at the quote that ends the text.
  bool quoted_item(std::string& denoted) {
    std::size_t length = 1;
    while (is_digit(peek(length))) ++length;
    if (peek(length) != '"') return false;
    unsigned code = '"';
    if (length > 1 &&
        (std::from_chars(&text_[at_ + 1], &text_[at_ + length], code).ec != std::errc{} || code > greatest_code))
      judgement_.illegal(character_code, span(at_, at_ + length + 1), "the code of a character is at most 255");
    denoted += static_cast<char>(code);
    at_ += length + 1;
    return true;
  }

  // As in C: a letter, up to three octal digits, or any other character for itself.
  char escape() {
    constexpr std::string_view letters = "abtnvfr";  // from code 7 on
    std::string_view const rest = text_.substr(++at_, 3);
    if (judgement_.profile().has("few-escapes") && std::string_view("ntrf\\\"").find(peek()) == std::string_view::npos)
      judgement_.illegal(unknown_escape, span(at_ - 1, at_ + 1), R"(the only escapes are \n, \t, \r, \f, \\ and \")");
    unsigned code = 0;
    if (auto const [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), code, 8);
        error == std::errc{}) {
      at_ += static_cast<std::size_t>(end - rest.data());
      return static_cast<char>(code);
    }
    ++at_;
    std::size_t const letter = letters.find(rest.front());
    return letter == std::string_view::npos ? rest.front() : static_cast<char>('\a' + letter);
  }

  std::string_view text_;
  std::size_t offset_;
  Judgement& judgement_;
  bool has_escapes_;
  bool counts_spaces_;
  bool has_long_bold_names_;
  std::size_t at_ = 0;
  Lexed lexed_;
};

}  // namespace

Lexed lex(Source const& source, Judgement& judgement) {
  Lexed lexed = Lexer(source, judgement).all();
  release_defined_words(lexed.tokens, judgement.profile());
  return lexed;
}

}  // namespace elab::elan
