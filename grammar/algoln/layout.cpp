// Breaks a program into lines, and indents them.
// The layout depends only on the syllables and on how the comments stand, so to lay it out again changes nothing.
#include "grammar/algoln/layout.hpp"

#include <algorithm>
#include <optional>

#include "grammar/algoln/lexer.hpp"
#include "grammar/algoln/parse.hpp"
#include "grammar/lines.hpp"
#include "support/text/encoding.hpp"

namespace elab::algoln {
namespace {

using enum Symbol;

bool ends_secondary(Token const& token) {
  return is(token, identifier, number, bits, string, close, bus, end, dummy, effect, reference, real, bits_word,
            string_word);
}

// Where a line may be parted, the best first.
enum class Parting : std::uint8_t { after_comma, before_part, before_mark, none };

class Layout {
 public:
  Layout(Lexed const& lexed, Sources const& sources) : tokens_(lexed.tokens), facts_(tokens_.size()) {
    place_comments(lexed.comments, sources);
    measure();
  }

  std::string text() && {
    fill(tokens_.data(), &tokens_.back(), 0);
    lines_.ask_for_line(0);
    put_comments(&tokens_.back());
    return std::move(lines_).finish();
  }

 private:
  struct Facts {
    std::vector<Remark> comments;  // before the syllable
    bool after_empty_line = false;
    bool after_blank = false;
    Iterator closer = nullptr;
    std::size_t end = 0;           // its column, if all were on one line
    Iterator next_tall = nullptr;  // the first "begin" from here on whose block cannot stand on one line
  };
  [[nodiscard]] Facts const& of(Iterator at) const { return facts_[static_cast<std::size_t>(at - tokens_.data())]; }
  Facts& of(Iterator at) { return facts_[static_cast<std::size_t>(at - tokens_.data())]; }
  [[nodiscard]] Iterator past(Iterator at) const { return (of(at).closer != nullptr ? of(at).closer : at) + 1; }

  void place_comments(std::vector<Span> const& comments, Sources const& sources) {
    std::uint32_t last_end = 0;
    auto const line_ends_before = [&](Span next) {
      std::uint32_t const from = std::exchange(last_end, next.end);
      return from == 0 ? 1 : static_cast<int>(std::ranges::count(sources.text_of({from, next.begin}), '\n'));
    };
    auto comment = comments.begin();
    for (Token const& token : tokens_) {
      for (; comment != comments.end() && (comment->begin < token.span.begin || is(token, end_of_text)); ++comment) {
        std::string_view const text = sources.text_of(*comment);
        of(&token).comments.push_back(
            {std::string(text.substr(0, text.find_last_not_of(" \t") + 1)), line_ends_before(*comment), true});
      }
      if (!is(token, end_of_text)) of(&token).after_empty_line = line_ends_before(token.span) > 1;
    }
  }

  // What follows such a bracket is a primary or a body, and not a subscript or arguments.
  [[nodiscard]] bool ends_head(Token const& closer) const {
    Iterator const opener = closer.opener;
    if (!is(closer, close, bus) || opener == tokens_.data()) return false;
    bool const lists_variables = opener - tokens_.data() >= 2 && is(opener[-1], open) && is(opener[-2], by);
    return lists_variables || is(opener[-1], procedure, code) || (is(opener[-1], array) && is(closer, bus));
  }

  [[nodiscard]] bool wants_blank(Iterator at) const {
    Token const& last = at[-1];
    if (is(*at, comma, semicolon, close, bus) || is(last, open, sub)) return false;
    if (is(*at, colon)) return false;
    if (is(last, colon)) return !is(*last.opener, sub) || is(*at, mark);
    if (is(*at, open, sub)) return !is(last, identifier, close, bus) || ends_head(last);
    return true;
  }

  // What cannot stand within a line is given more width than any line has.
  void measure() {
    std::size_t column = 0;
    for (Token const& token : tokens_) {
      Facts& facts = of(&token);
      facts.after_blank = &token != tokens_.data() && wants_blank(&token);
      column += count_characters(token.written) + (facts.after_blank ? 1 : 0);
      if (!facts.comments.empty() || (facts.after_blank && is((&token)[-1], semicolon))) column += line_width;
      facts.end = column;
      if (is(token, close, bus, end)) of(token.opener).closer = &token;
    }
    Iterator tall = &tokens_.back();
    for (Iterator at = tall; at-- != tokens_.data();) {
      if (is(*at, begin) && of(of(at).closer).end - of(at).end > line_width / 2) tall = at;
      of(at).next_tall = tall;
    }
  }

  // Of a block that takes several lines, only the "begin" has to fit.
  [[nodiscard]] bool fits(Iterator first, Iterator end) const {
    Iterator const last = std::min(end - 1, of(first).next_tall);
    return lines_.column() + count_characters(first->written) + of(last).end - of(first).end <= line_width;
  }

  [[nodiscard]] static Parting parting_before(Iterator at) {
    if (is(at[-1], comma)) return Parting::after_comma;
    if (is(*at, by) || (is(*at, mark) && (at->text == "then" || at->text == "else"))) return Parting::before_part;
    return is(*at, mark) && ends_secondary(at[-1]) ? Parting::before_mark : Parting::none;
  }

  void put_comments(Iterator at) {
    for (Remark const& comment : std::exchange(of(at).comments, {})) lines_.put(comment);
  }
  void put(Iterator at) {
    put_comments(at);
    lines_.put(std::string(at->written), of(at).after_blank, of(at).after_empty_line);
  }

  // As much on each line as fits.
  void fill(Iterator first, Iterator end, std::size_t indentation) {
    for (Iterator at = first; at != end; at = past(at)) {
      put_comments(at);
      if (Parting const parting = at == first ? Parting::none : parting_before(at); parting != Parting::none) {
        Iterator next = past(at);
        while (next != end && parting_before(next) > parting) next = past(next);
        if (!fits(at, next)) lines_.ask_for_line(indentation + 2 * indentation_step);
      }
      if (is(*at, begin) && of(at).next_tall == at) {
        tall_block(at);
      } else {
        put(at);
        if (of(at).closer == nullptr) continue;
        fill(at + 1, of(at).closer, lines_.indentation());
        put(of(at).closer);
      }
    }
  }

  // ALGOL N 2.2.1: each declaration and each expression on a line of its own.
  void tall_block(Iterator opener) {
    put(opener);
    std::size_t const outer = lines_.indentation();
    Iterator const closer = of(opener).closer;
    for (Iterator at = opener + 1, next = at; at != closer; at = next) {
      while (next != closer && (next == at || !is(next[-1], semicolon))) next = past(next);
      lines_.ask_for_line(outer + indentation_step);
      fill(at, next, outer + indentation_step);
    }
    lines_.ask_for_line(outer + indentation_step);
    put_comments(closer);
    lines_.ask_for_line(outer);
    put(closer);
  }

  Tokens const& tokens_;
  std::vector<Facts> facts_;
  Lines lines_;
};

}  // namespace

std::string format(Judgement& judgement) {
  Lexed const lexed = lex(judgement.sources().program(), judgement);
  return parse(lexed.tokens, judgement) ? Layout(lexed, judgement.sources()).text() : "";
}

}  // namespace elab::algoln
