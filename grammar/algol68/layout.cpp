// Decides where a printed program's lines break, and how far each is indented.
#include "grammar/algol68/layout.hpp"

#include <algorithm>
#include <utility>

#include "grammar/algol68/lookahead.hpp"
#include "support/text/characters.hpp"
#include "support/text/encoding.hpp"

namespace elab::algol68::syntax {
namespace {

using enum Symbol;

bool is_bold(Token const& token) { return !is(token, denotation, end_of_text) && is_capital(token.text[0]); }

class Layout {
 public:
  Layout(Tokens const& tokens, std::vector<Written> const& written) : tokens_(tokens), written_(written) { measure(); }

  std::string text() && {
    series(tokens_.data(), &tokens_.back(), 0, false);
    lines_.ask_for_line(0);
    put_remarks(&tokens_.back());
    return std::move(lines_).finish();
  }

 private:
  [[nodiscard]] std::size_t index(Iterator at) const { return static_cast<std::size_t>(at - tokens_.data()); }

  [[nodiscard]] bool wants_blank(Iterator at, Iterator bracket, bool in_format) const {
    if (index(at) == 0) return !written_[0].remarks.empty();
    Token const& last = at[-1];
    if (is(*at, and_also, go_on, close, bus, colon)) return false;
    if (!written_[index(at)].remarks.empty() || written_[index(at) - 1].text.empty()) return true;
    if (is(last, open, sub) || written_[index(at)].text == "'" || written_[index(at) - 1].text == "'") return false;
    if (in_format) return written_[index(at)].after_blank || is_bold(last) || is_bold(*at);
    if (is(*at, open, sub) && is(last, tag, denotation, close, bus)) return false;
    if (is(last, colon)) return bracket == nullptr || !is(*bracket, sub);
    bool const is_monadic = is(last, monad) && (index(at) == 1 || !(ends_operand(at[-2]) || is(at[-2], op, priority)));
    return !is_monadic || is(*at, monad) || !begins_operand(at);
  }

  // What cannot stand within a line is given more width than any line has.
  void measure() {
    std::vector<Iterator> brackets{nullptr};
    int formats = 0;
    for (Token const& token : tokens_) {
      Written const& written = written_[index(&token)];
      blanks_.push_back(wants_blank(&token, brackets.back(), formats > 0));
      std::size_t width = count_characters(written.text) + (blanks_.back() ? 1 : 0);
      for (Remark const& remark : written.remarks) {
        bool const breaks =
            remark.line_ends_before > 0 || remark.ends_line || remark.text.find('\n') != std::string::npos;
        width += breaks ? line_width : count_characters(remark.text) + 1;
      }
      if (index(&token) != 0 && is((&token)[-1], go_on) && brackets.back() != nullptr && is_bold(*brackets.back()))
        width += line_width;
      ends_.push_back((ends_.empty() ? 0 : ends_.back()) + width);
      if (is_opener(token)) brackets.push_back(&token);
      if (is_closer(token)) brackets.pop_back();
      formats += is(token, open_formatter) ? 1 : is(token, close_formatter) ? -1 : 0;
    }
  }
  [[nodiscard]] bool fits(Iterator first, Iterator end) const {
    return lines_.column() + count_characters(written_[index(first)].text) + ends_[index(end) - 1] -
               ends_[index(first)] <
           line_width;
  }

  void put_remarks(Iterator at) {
    if (std::exchange(remarked_, at) == at) return;
    for (Remark const& remark : written_[index(at)].remarks) lines_.put(remark);
  }
  void put(Iterator at) {
    put_remarks(at);
    Written const& written = written_[index(at)];
    if (!written.text.empty()) lines_.put(written.text, blanks_[index(at)], written.after_empty_line);
  }
  void flat(Iterator at, Iterator end) {
    for (; at != end; ++at) put(at);
  }

  template <class Test>
  static Iterator next_where(Iterator at, Iterator end, Test holds) {
    while (at != end && !holds(at)) at = past(at);
    return at;
  }
  static bool is_comma(Iterator at) { return is(*at, and_also); }
  static bool is_dyadic(Iterator at) {
    return is(*at, monad, nomad, bold_operator, and_then, or_else) && ends_operand(at[-1]) && at->text != "=";
  }

  // Each phrase on a line of its own, or each unit of a list.
  void series(Iterator at, Iterator end, std::size_t indentation, bool is_list) {
    while (at != end) {
      Iterator const separator = is_list ? next_where(at, end, is_comma) : end_of_phrase(at);
      Iterator const next = separator >= end ? end : past(separator);
      if (!lines_.at_start() || lines_.indentation() != indentation) lines_.ask_for_line(indentation);
      fill(at, next, indentation);
      at = next;
    }
  }

  // As much on each line as fits, with lines parted after a comma or before a dyadic-operator.
  void fill(Iterator first, Iterator end, std::size_t indentation) {
    for (Iterator at = first; at != end;) {
      put_remarks(at);
      if (at != first && (is_comma(at - 1) || is_dyadic(at))) {
        auto const may_part = [&](Iterator next) {
          return is_comma(next) || is(*next, loop_while, loop_do) || (is_dyadic(at) && is_dyadic(next));
        };
        if (lines_.at_start() || !fits(at, next_where(past(at), end, may_part)))
          lines_.ask_for_line(indentation + 2 * indentation_step);
      }
      if (is(*at, loop_while)) {
        at = while_part(at, end, indentation);
        continue;
      }
      if (is_opener(*at))
        bracket(at, indentation);
      else
        put(at);
      at = past(at);
    }
  }

  Iterator while_part(Iterator at, Iterator end, std::size_t indentation) {
    Iterator const loop = next_where(at, end, [](Iterator next) { return is(*next, loop_do); });
    put(at);
    if (end_of_phrase(at + 1) >= loop) return at + 1;
    series(at + 1, loop, indentation + indentation_step, false);
    lines_.ask_for_line(indentation);
    return loop;
  }

  // How many steps a clause is indented when it is moved to a new line. A remark before it then ends a line, so the
  // clause goes where such a remark would put it, and formatting the text again changes nothing.
  [[nodiscard]] std::size_t steps_before(Iterator opener) const {
    std::vector<Remark> const& remarks = written_[index(opener)].remarks;
    if (remarks.empty()) return is(*opener, begin, def) ? 0 : 1;
    return remarks.back().line_ends_before > 0 ? 0 : 2;
  }

  void bracket(Iterator opener, std::size_t indentation) {
    Iterator const closer = opener + opener->to_closer;
    if (is(*opener, open_formatter) || fits(opener, closer + 1)) return flat(opener, closer + 1);
    if (!is_bold(*opener) && !opener->has_bar &&
        next_where(opener + 1, closer, [](Iterator at) { return is(*at, go_on, completion); }) == closer) {
      put(opener);
      fill(opener + 1, closer, lines_.indentation());
      return put(closer);
    }
    if (!is(*opener, loop_do) && !lines_.at_start() && !is(opener[-1], parallel))
      lines_.ask_for_line(lines_.indentation() + steps_before(opener) * indentation_step);
    parts(opener, closer, is(*opener, loop_do) ? indentation : lines_.indentation());
  }

  // RR 3: a clause that takes several lines.
  void parts(Iterator head, Iterator closer, std::size_t indentation) {
    while (head != closer) {
      Iterator const next = next_where(head + 1, closer, [](Iterator at) { return is_middler(*at) || is(*at, until); });
      put(head);
      if (is(*head, bold_if, else_if, bold_case, ouse) && end_of_phrase(head + 1) == next) {
        fill(head + 1, next, indentation);
      } else {
        if (!is_bold(*head)) lines_.hang(indentation + indentation_step);
        series(head + 1, next, indentation + indentation_step,
               is(*head, in) || (is(*head, begin, bar) && begins_joined_portrait_pack(head)));
        lines_.ask_for_line(indentation);
      }
      head = next;
    }
    put(closer);
  }

  Tokens const& tokens_;
  std::vector<Written> const& written_;
  std::vector<bool> blanks_;       // whether one stands before each token
  std::vector<std::size_t> ends_;  // where each would end if all were on one line
  Iterator remarked_ = nullptr;    // the last token whose remarks are written
  Lines lines_;
};

}  // namespace

std::string lay_out(Tokens const& tokens, std::vector<Written> const& written) {
  return Layout(tokens, written).text();
}

}  // namespace elab::algol68::syntax
