// Reads a text symbol by symbol, and sets its comments and pragmats aside.
#include "grammar/algol68/lexer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <optional>
#include <unordered_map>
#include <utility>

#include "grammar/algol68/cursor.hpp"
#include "grammar/algol68/denotations.hpp"
#include "grammar/algol68/gnu_words.hpp"
#include "grammar/algol68/inclusion.hpp"
#include "grammar/algol68/opening.hpp"
#include "grammar/algol68/representations.hpp"
#include "grammar/algol68/string_breaks.hpp"
#include "support/text/input_error.hpp"
#include "support/text/letter_case.hpp"
#include "support/text/words.hpp"

namespace elab::algol68::syntax {
namespace {

constexpr Rule unclosed_pragment{"a68.unclosed-pragment", "9.2.1.b"};
constexpr Rule misplaced_size{"a68.misplaced-size", "9.4.2.2.c"};
constexpr Rule pragment_in_picture{"a68.pragment-in-picture", "10.3.4.1.1.b"};
constexpr Rule unknown_pragmat{"a68.unknown-pragmat", "9.2.1.b"};

constexpr std::string_view aleph = "ℵ";
using Kind = ast::Denotation::Kind;

// For speed, the symbol of each character that is a whole symbol and begins no other; end_of_text for the rest.
constexpr auto symbols_of_one_mark = [] {
  std::array<Symbol, 256> symbols{};
  std::array<int, 256> beginners{};
  for (auto const& [text, symbol] : marks) {
    auto const first = static_cast<unsigned char>(text.front());
    symbols[first] = ++beginners[first] == 1 && text.size() == 1 ? symbol : Symbol::end_of_text;
  }
  return symbols;
}();

std::optional<Symbol> reserved_symbol_of(std::string_view word) {
  static auto const symbols = [] {
    std::unordered_map<std::string_view, Symbol> all;
    for (auto const& [text, symbol] : reserved_words) all.emplace(text, symbol);
    return all;
  }();
  auto const found = symbols.find(word);
  return found != symbols.end() ? std::optional(found->second) : std::nullopt;
}

// What the files of one program are read into.
struct Reading {
  Lexed lexed;
  Inclusion inclusion;
  bool heeds_stropping_pragmats = true;
};

Cursor cursor_in(Source const& file, Stropping stropping, Judgement& judgement, Lexed& lexed) {
  if (!judgement.profile().has("joined-lines")) return {file.text, file.offset, stropping, &judgement};
  auto& [text, joins] = lexed.joined_texts.emplace_back();
  std::string_view rest = file.text;
  for (std::size_t join = 0; (join = rest.find("\\\n")) != std::string_view::npos; rest.remove_prefix(join + 2))
    joins.push_back(text.append(rest.substr(0, join)).size());
  return {text.append(rest), file.offset, stropping, &judgement, joins};
}

class Lexer : Cursor {
 public:
  Lexer(Cursor const& cursor, Reading& reading) : Cursor(cursor), reading_(reading), lexed_(reading.lexed) {}

  void run() {
    while (!rest().empty() && lexed_.faults.size() < most_syntax_faults) {
      try {
        read_token();
      } catch (SyntaxFault& fault) {
        lexed_.faults.push_back(std::move(fault));
      }
    }
  }

 private:
  static constexpr int format_level = -1;

  // RR 9.1.1.f
  void read_token() {
    bool const after_pragment = skip_pragments();
    if (rest().empty()) return;
    if (in_format() && begins_clause_in_format()) open_brackets_.push_back(0);
    Token token = in_format() ? format_token(after_pragment) : ordinary_token();
    token.span = span();
    if (!in_prelude()) judgement().allowance().count_symbol(token.span);
    if (token.text.empty()) token.text.append(taken());
    follow_nesting(token);
    if (lexed_.tokens.empty()) lexed_.stropping = stropping();
    lexed_.tokens.push_back(std::move(token));
  }

  // RR 9.2.1.a to d
  bool skip_pragments() {
    for (bool skipped = false;; skipped = true) {
      skip_display_features();
      begin_token();
      auto const pragment = begins_script() ? script_line_at(rest()) : pragment_at(rest(), regime());
      if (!pragment) return skipped;
      if (!pragment->is_closed) fail_at_unclosed(*pragment);
      advance(pragment->length);
      if (!in_prelude()) judgement().allowance().count_symbol(span());
      lexed_.pragments.push_back({*pragment, span(), lexed_.tokens.size()});
      heed(*pragment);
    }
  }
  [[nodiscard]] bool begins_script() const {
    return sees(script_symbol) && allows("script-line") && span().begin == judgement().sources().program().offset;
  }
  [[noreturn]] void fail_at_unclosed(Pragment const& pragment) {
    advance(pragment.open_quote);
    begin_token();
    advance(pragment.open_quote != 0 ? 1 : pragment.length);
    std::string const closer = taken() == "{"              ? "'}'"
                               : pragment.symbol == "NOTE" ? "'ETON'"
                                                           : fmt::format("second '{}'", taken());
    SyntaxFault fault{unclosed_pragment, span(),
                      pragment.open_quote != 0 ? "a quote in a comment begins a string, which must end on its line"
                                               : fmt::format("no {} ends what this one begins", closer)};
    advance(rest().size());
    throw fault;
  }
  void heed(Pragment const& pragment) {
    doubles_apostrophes = doubles_apostrophes || is_doubling_notice(pragment);
    if (pragment.is_pragmat() && allows("only-include-pragmat") &&
        !(after_blanks(pragment.items).starts_with("include") && file_asked_by(pragment)))
      fail(unknown_pragmat, "the only pragmat is `include`, with a path in quotes");
    if (auto const asked = stropping_asked_by(pragment); asked && reading_.heeds_stropping_pragmats) change_to(*asked);
    auto const path = allows("included-files") ? file_asked_by(pragment) : std::nullopt;
    if (!path) return;
    uses_extension("included-files");
    Source const* const file = reading_.inclusion.include(judgement(), *path, span());
    if (file == nullptr) return;
    Stropping const own = allows("gnu-words") ? stropping() : stropping_shown_by(file->text, stropping());
    Lexer(cursor_in(*file, own, judgement(), lexed_), reading_).run();
  }

  Token ordinary_token() {
    if (Symbol const symbol = symbols_of_one_mark[static_cast<unsigned char>(peek())]; symbol != Symbol::end_of_text) {
      advance(1);
      return {symbol};
    }
    if (in_prelude() && sees(aleph) && is_capital(peek(aleph.size())) && take(aleph)) {
      take_bold_word();
      return {Symbol::bold_word};
    }
    if (std::string const word = take_bold_word_of_profile(); !word.empty()) return bold_token(word);
    if (is_small(peek_letter()) || (in_prelude() && sees(aleph))) return tag();
    if (peek() == '"') return denoter(read_string(*this));
    if (is_digit(peek()) || peek() == '.')
      if (Token token{Symbol::denotation}; read_numeral(*this, token.denotation)) return token;
    for (auto const& [text, symbol] : marks) {
      if (take(text)) return {symbol};
    }
    if (sees("'") && allows("brief-selection") && advance(1)) {
      uses_extension("brief-selection");
      return {Symbol::of};
    }
    if (take("..")) {
      uses_extension("two-points");
      return {Symbol::colon};
    }
    if (sees("=:") && !sees("=:=") && allows("assigns-to-operator") && take("=:")) {
      uses_extension("assigns-to-operator");
      return {Symbol::nomad};
    }
    if (peek() == '.' && (allows("refinements") || !is_letter(peek(1))) && advance(1))
      return {Symbol::monad};  // the full stop of a refinement
    if (take_any(monads)) return operator_symbol(Symbol::monad);
    if (take_any(nomads)) return operator_symbol(Symbol::nomad);
    fail_at_unknown_character();
  }
  std::string take_bold_word_of_profile() {
    BoldWord word = bold_word_at(rest(), regime());
    auto const digit = static_cast<std::size_t>(std::ranges::find_if(word.text, is_digit) - word.text.begin());
    if (digit != word.text.size() && stropping() == Stropping::upper && is_capital(peek()) &&
        allows("bold-words-without-digits"))
      word = {word.text.substr(0, digit), digit};
    advance(word.length);
    return std::move(word.text);
  }
  [[noreturn]] void fail_at_unknown_character() {
    std::string const pasted = what_is_pasted(rest());
    advance(std::max<std::size_t>(utf8_length(rest()), 1));
    SyntaxFault fault{unknown_symbol, span(), pasted};
    if (pasted.empty()) fault.message = fmt::format("'{}' represents no symbol here", printable(taken()));
    if (taken() == "_") fault.notes.push_back({{}, "an underscore may only follow a letter or a digit of a word"});
    if (!in_prelude() && (taken() == "'" || taken() == "{" || (taken() == "." && is_letter(peek()))))
      fault.notes.push_back({{}, reading_note(stropping(), judgement().profile())});
    // What a curly quote or a brace encloses on its line is skipped, so that it gives no further faults.
    std::string_view const closer = taken() == "“" ? "”" : taken() == "‘" ? "’" : taken() == "{" ? "}" : "";
    std::size_t const end = closer.empty() ? std::string_view::npos : rest().substr(0, rest().find('\n')).find(closer);
    if (end != std::string_view::npos) advance(end + closer.size());
    throw fault;
  }

  // RR 9.4.2.1.F to K, 9.4.2.2.d, e: takes the rest of the longest operator symbol. In "+=:" the "=" begins an
  // assigns-to-symbol, and in "+=:=" it is a nomad.
  Token operator_symbol(Symbol first) {
    if (!sees("=:") || sees("=:=")) take_any(nomads);
    if (!take(":=")) take("=:");
    return {first};
  }

  // RR 9.4.2.1.A to C, 9.4.2.2.a
  Token tag() {
    Token token{Symbol::tag};
    auto const take_part = [&] {
      bool const is_aleph = in_prelude() && sees(aleph) && !is_capital(peek(aleph.size()));
      if (!is_aleph && !is_letter(peek()) && !is_digit(peek()) && peek() != '_') return false;
      std::string_view const part = is_aleph ? aleph : rest().substr(0, taggles_at(rest(), regime()));
      std::ranges::transform(part, std::back_inserter(token.text), as_small);
      return advance(part.size());
    };
    take_part();
    while (next(take_part)) {
      if (stropping() == Stropping::supper)
        fail(unknown_symbol,
             "in SUPPER stropping a tag has no blanks; join its parts with '_', or put ';' between them");
    }
    if (token.text.find('_') == std::string::npos) return token;
    if (ignores_underscores(stropping()) || allows("ignored-underscores")) std::erase(token.text, '_');
    note_underscores(token.text);
    return token;
  }
  void note_underscores(std::string_view word) const {
    if (ignores_underscores(stropping()) || taken().find('_') == std::string_view::npos) return;
    uses_extension(word.find('_') != std::string_view::npos ? "underscores" : "ignored-underscores");
  }

  // RR 9.4.2.1.D, E, 9.4.2.2.b, 8.1.3.1.a and 8.1.5.1.a
  Token bold_token(std::string_view word) {
    if (word == "LONG" || word == "SHORT" || (word == "WORD" && (in_prelude() || allows("word-size"))))
      return sized(word);
    if (word == "TRUE" || word == "FALSE") return denoter({.kind = Kind::boolean, .text = {word.front()}});
    if (word == "EMPTY") return denoter({});
    if (word == "C" && in_prelude()) return pseudo_comment();
    if (word == "GO") return go_to();
    note_underscores(word);
    return {symbol_of(word), std::string(word)};
  }
  [[nodiscard]] Symbol symbol_of(std::string_view word) const {
    if (auto const symbol = gnu_symbol_of(word, regime())) return *symbol;
    return reserved_symbol_of(word).value_or(Symbol::bold_word);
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
    if (size == "WORD") {
      uses_extension("word-size");
    } else {
      while (next([&] { return take_bold_word() == size; })) ++count;
      int& most = size == "LONG" ? lexed_.most_longs : lexed_.most_shorts;
      most = std::max(most, count);
    }
    int const number = size == "WORD" ? ast::word_size : size == "LONG" ? count : -count;
    if (Token token = denoter({.size = number}); read_numeral(*this, token.denotation)) return token;
    std::string word;
    if (!next([&] { return symbol_of(word = take_bold_word()) == Symbol::standard || word == "COMPLEX"; }) ||
        word == "WORD") {
      fail(misplaced_size, fmt::format("expected a numeral, or a standard mode such as INT, after '{}'", size));
    }
    Token token{Symbol::standard};
    for (int i = 0; i < count; ++i) token.text.append(size).append(" ");
    if (word == "COMPLEX") uses_extension("word-synonyms");
    token.text += word == "COMPLEX" ? "COMPL" : word;
    return token;
  }

  // RR 10.1.3 Step 7
  Token pseudo_comment() {
    Token token{Symbol::pseudo_comment};
    for (skip_display_features(); !rest().empty(); skip_display_features()) {
      if (peek() == 'C' && !is_letter(peek(1)) && !is_digit(peek(1)) && advance(1)) return token;
      if (!token.text.empty()) token.text += ' ';
      for (; !rest().empty() && blank_length(rest()) == 0; advance(1)) token.text += peek();
    }
    fail(unclosed_pragment, "no 'C' ends a pseudo-comment");
  }

  // RR 10.3.4.1.1: in a format-text each letter is a symbol, except in the clauses that follow "n", "f" and "g".
  [[nodiscard]] bool in_format() const { return !open_brackets_.empty() && open_brackets_.back() == format_level; }
  [[nodiscard]] bool begins_clause_in_format() const {
    Token const& last = lexed_.tokens.back();
    if (!is(last, Symbol::format_mark) || last.text.find_first_of("nfgh") != 0) return false;
    return peek() == '(' || is_opener({symbol_of(bold_word_at(rest(), regime()).text)});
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
    if (!next_digits(token.denotation.text)) {
      char const mark = peek_letter();
      if (!is_small(mark) && mark != '+' && mark != '-' && mark != '.' && mark != '%') fail_at_unknown_character();
      advance(1);
      token = {Symbol::format_mark, {mark}};
    }
    Token const& last = lexed_.tokens.back();
    if (after_pragment && !is_opener(last) && !is_closer(last) && !is(last, Symbol::and_also)) {
      fail(pragment_in_picture, fmt::format("no comment or pragmat may stand before this '{}' of a picture", taken()));
    }
    return token;
  }

  Reading& reading_;
  Lexed& lexed_;
  // An entry for each open format-text, which is format_level, and for each clause that is open within one, which
  // counts that clause's open brackets.
  std::vector<int> open_brackets_;
};

Lexed lex(Reading& reading, Cursor const& cursor) {
  constexpr std::size_t characters_a_token = 3;
  constexpr std::size_t most_reserved = 1U << 14U;
  reading.lexed.tokens.reserve(std::min(cursor.rest().size() / characters_a_token + 1, most_reserved));
  reading.lexed.stropping = cursor.stropping();
  Lexer(cursor, reading).run();
  Tokens& tokens = reading.lexed.tokens;
  Span const last = tokens.empty() ? cursor.span() : tokens.back().span;
  tokens.push_back({.span = last});
  return std::move(reading.lexed);
}

}  // namespace

std::string reading_note(Stropping stropping, Profile const& profile) {
  bool const may_be_gnu = stropping == Stropping::supper && !profile.has("gnu-words");
  return fmt::format("the text is read in {} stropping; --stropping{} gives another{}", in_capitals(name_of(stropping)),
                     profile.has("only-include-pragmat") ? "" : ", or a pragmat that names one,",
                     may_be_gnu ? "; for GCC's dialect, give --profile ga68" : "");
}

Lexed lex_file(Judgement& judgement, Source const& file) {
  std::string const& name = judgement.profile().text("algol68.stropping");
  auto const given = stropping_named(name);
  if (!given && !name.empty())
    throw InputError(fmt::format("{}: unknown stropping '{}'; give one of: {}", judgement.profile().name(), name,
                                 joined(stropping_names())));
  Reading reading{.heeds_stropping_pragmats = !given};
  return lex(reading, cursor_in(file, given ? *given : stropping_shown_by(file.text), judgement, reading.lexed));
}

Tokens lex_prelude(std::string_view text) {
  Reading reading{.heeds_stropping_pragmats = false};
  Lexed lexed = lex(reading, {text, 0, Stropping::upper, nullptr});
  if (!lexed.faults.empty()) throw SyntaxFault(lexed.faults.front());
  return std::move(lexed.tokens);
}

}  // namespace elab::algol68::syntax
