// Breaks an Elan program into lines, and indents them.
#include "grammar/elan/layout.hpp"

#include <algorithm>

#include "grammar/elan/lookahead.hpp"

namespace elab::elan {
namespace {

using enum Symbol;

constexpr std::size_t step = 2;
constexpr std::size_t widest_line = 100;
constexpr std::size_t widest_short_unit = 60;
// Without a bound, the layout of deep nesting would grow with the square of the program.
constexpr std::size_t deepest_indentation = 60;

class Layout {
 public:
  // The tokens are marked as for parsing, which tells where each construct ends.
  explicit Layout(Pieces const& pieces) {
    comments_.emplace_back();
    for (Piece const& piece : pieces) {
      if (piece.is_comment) {
        comments_.back().push_back(&piece);
      } else {
        tokens_.push_back({piece.symbol, "", piece.spelling});
        comments_.emplace_back();
      }
    }
    tokens_.emplace_back();
    match_brackets(tokens_);
  }

  std::string text() {
    for (Iterator at = tokens_.data(); !is(*at, end_of_text); ++at) {
      before(at);
      write_comments_before(at);
      write(at);
      after(at);
    }
    new_line(0);
    write_comments_before(&tokens_.back());
    return text_.empty() ? "" : text_ + "\n";
  }

 private:
  // The program, a packet, a routine, a composed unit or brackets.
  struct Construct {
    Symbol opener;
    std::size_t margin;  // of its keywords
    std::size_t inner;   // of its units
    bool is_short = false;
    bool is_in_head = false;  // the next colon ends a head or labels
  };

  Construct& open() { return constructs_.back(); }
  [[nodiscard]] std::size_t index_of(Iterator at) const { return static_cast<std::size_t>(at - tokens_.data()); }

  // Whether the tokens from `first` to `last` make a plain unit that is short enough for one line.
  [[nodiscard]] bool is_short(Iterator first, Iterator last) const {
    std::size_t width = 0;
    for (Iterator at = first + 1; at <= last && width <= widest_short_unit; ++at) {
      width += at->spelling.size() + 1;
      if (!comments_[index_of(at)].empty() || is(*at, semicolon, period, bold_if, select, rep, bold_case, elif))
        return false;
    }
    return width <= widest_short_unit;
  }

  void new_line(std::size_t indentation, int line_ends = 1) {
    line_ends_ = std::max(line_ends_, line_ends);
    indentation_ = indentation;
  }
  void break_line(std::size_t indentation) {
    if (!open().is_short) new_line(indentation);
  }

  [[nodiscard]] bool is_in_body() { return is(Token{open().opener}, end_of_text, packet, proc, op); }
  [[nodiscard]] bool begins_refinement_here(Iterator at) {
    return is_in_body() && !open().is_in_head && begins_refinement(at);
  }

  void before(Iterator at) {
    if (is(*at, elif, bold_else, fi, bold_case, otherwise, endselect, until, endrep, endproc, endop))
      break_line(open().margin);
    if (is(*at, endpacket)) new_line(open().margin, 2);
    bool const begins_part = line_ends_ != 0 && is_in_body();
    if (begins_part && (begins_procedure(at) || begins_operator(at))) new_line(indentation_, 2);
    if (!begins_refinement_here(at)) return;
    bool const is_in_routine = is(Token{open().opener}, proc, op);
    std::size_t const margin = open().margin + (open().opener == end_of_text ? 0 : step);
    new_line(margin, is_in_routine && is(at[-1], colon) ? 1 : 2);
    open().inner = margin + step;
    open().is_in_head = true;
  }

  void after(Iterator at) {
    if (at->to_closer != 0) {
      bool const is_bracket = is(*at, Symbol::open, sub);
      bool const has_head = is(*at, proc, op, packet);
      constructs_.push_back({at->symbol, margin_, margin_ + step,
                             is_bracket || (!has_head && is_short(at, at + at->to_closer)), has_head});
    }
    if (is(*at, bold_case)) open().is_in_head = true;
    if (is(*at, then, bold_else, otherwise, rep)) break_line(open().inner);
    if (is(*at, colon) && open().is_in_head) {
      open().is_in_head = false;
      break_line(open().inner);
    }
    if (is_closer(*at)) {
      margin_ = open().is_short ? margin_ : open().margin;
      constructs_.pop_back();
    }
    if (is(*at, semicolon) && !open().is_short) new_line(open().inner, ends_closed_declaration(at) ? 2 : 1);
    if (is(*at, period)) new_line(open().inner);
  }

  static bool ends_closed_declaration(Iterator semicolon) {
    return is(semicolon[-1], endproc, endop, endpacket) || is(semicolon[-2], endproc, endop, endpacket);
  }

  [[nodiscard]] bool is_spaced(Iterator at) const {
    if (is(*at, semicolon, comma, colon, period, dot, close, bus)) return false;
    if (at == tokens_.data() || !comments_[index_of(at)].empty()) return true;
    if (is(at[-1], dot, Symbol::open, sub)) return is(*at, operator_sign) && at->spelling.starts_with('*');
    bool const follows_monadic_sign = is(at[-1], operator_sign) && at - 1 != tokens_.data() && !ends_primary(at[-2]) &&
                                      !is(at[-2], op, bold_name) && (at[-1].spelling == "-" || at[-1].spelling == "+");
    return !follows_monadic_sign || is(*at, operator_sign);
  }

  void append(std::string const& spelling, bool is_spaced) {
    if (line_ends_ != 0) {
      if (!text_.empty()) text_.append(static_cast<std::size_t>(line_ends_), '\n');
      line_start_ = text_.size();
      text_.append(std::min(indentation_, deepest_indentation), ' ');
      line_ends_ = 0;
    } else if (is_spaced) {
      text_ += ' ';
    }
    text_ += spelling;
  }

  void write(Iterator at) {
    if (line_ends_ != 0) margin_ = indentation_;
    bool const can_break =
        at != tokens_.data() && (is(at[-1], comma) || (is(*at, operator_sign, bold_name) && ends_primary(at[-1])));
    if (line_ends_ == 0 && can_break && text_.size() - line_start_ + next_width(at) > widest_line)
      new_line(margin_ + 2 * step);
    append(at->spelling, is_spaced(at));
  }

  static std::size_t next_width(Iterator at) { return at->spelling.size() + at[1].spelling.size() + 2; }

  // One that does not begin a line stays on the line before.
  void write_comments_before(Iterator at) {
    bool const was_within_line = line_ends_ == 0;
    for (Piece const* const comment : comments_[index_of(at)]) {
      if (comment->begins_line) {
        if (was_within_line) new_line(margin_ + 2 * step);
        append(comment->spelling, false);
        new_line(indentation_);
      } else {
        text_ += " " + comment->spelling;
      }
    }
  }

  Tokens tokens_;
  std::vector<std::vector<Piece const*>> comments_;  // before each token
  std::vector<Construct> constructs_{{end_of_text, 0, 0}};
  std::string text_;
  std::size_t line_start_ = 0;
  std::size_t margin_ = 0;  // of the line on which the present unit begins
  // What comes before the next token.
  int line_ends_ = 1;
  std::size_t indentation_ = 0;
};

}  // namespace

std::string laid_out(Pieces const& pieces) { return Layout(pieces).text(); }

}  // namespace elab::elan
