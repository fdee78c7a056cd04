// Elan-1 main-packet: the strict structure that the Programming Environment gives a program when it prints it.
#include "grammar/elan/format.hpp"

#include <algorithm>
#include <optional>

#include "grammar/elan/layout.hpp"
#include "grammar/elan/parse.hpp"

namespace elab::elan {
namespace {

using enum Symbol;

// Puts the tokens of the parts of a program in their strict order, with new separators between the parts.
class Arrangement {
 public:
  Arrangement(Lexed const& lexed, Sources const& sources) : tokens_(lexed.tokens), remarks_(lexed.tokens.size()) {
    for (Comment const& comment : lexed.comments) attach(comment, sources);
  }

  void add_packet(ast::Packet const& packet) {
    if (packet.name) {
      std::size_t last = index_at(packet.span.begin);
      while (!is(tokens_[last], colon)) ++last;
      add_tokens(packet.span.through(tokens_[last].span));
    }
    for (ast::Declaration const& declaration : packet.bottom_up_part) add_tokens(declaration.span, semicolon);
    for (ast::Refinement const& refinement : packet.body.refinements) add_refinement(refinement, packet);
    if (!packet.name) return;
    std::size_t const tail = index_at(packet.span.end) - (packet.tail ? 2 : 1);
    add_tokens(tokens_[tail].span.through(packet.span), semicolon);
  }

  // With the comments that stood by nothing that is printed.
  Pieces all() {
    for (Remarks& left : remarks_) {
      move_to_end(left.before);
      move_to_end(left.after);
    }
    return std::move(pieces_);
  }

 private:
  struct Remarks {
    Pieces before;
    Pieces after;
  };

  // Of the first token that begins there or later.
  [[nodiscard]] std::size_t index_at(std::uint32_t offset) const {
    auto const begin = [](Token const& token) { return token.span.begin; };
    return static_cast<std::size_t>(std::ranges::lower_bound(tokens_.begin(), tokens_.end() - 1, offset, {}, begin) -
                                    tokens_.begin());
  }

  // A comment goes with the token before it on its line, or else with the one after it. Separators take none.
  void attach(Comment const& comment, Sources const& sources) {
    Piece piece{faulty, std::string(sources.text_of(comment.span)), true, comment.begins_line};
    auto const is_separator = [&](std::size_t i) { return is(tokens_[i], semicolon, period); };
    std::size_t next = index_at(comment.span.begin);
    std::size_t previous = next;
    while (previous > 0 && is_separator(previous - 1)) --previous;
    while (is_separator(next)) ++next;
    bool const trails = previous > 0 && !comment.begins_line && remarks_[next].before.empty();
    (trails ? remarks_[previous - 1].after : remarks_[next].before).push_back(std::move(piece));
  }

  void move_to_end(Pieces& more) {
    for (Piece& piece : more) pieces_.push_back(std::move(piece));
    more.clear();
  }

  void add(Symbol separator) { pieces_.push_back({separator, separator == period ? "." : ";"}); }

  // A comment that ends a line stays after the separator there.
  void add_tokens(Span span, std::optional<Symbol> separator = std::nullopt) {
    std::size_t const end = index_at(span.end);
    for (std::size_t i = index_at(span.begin); i < end; ++i) {
      move_to_end(remarks_[i].before);
      pieces_.push_back({tokens_[i].symbol, tokens_[i].spelling});
      if (i + 1 == end && separator) add(*separator);
      if (i + 1 < end && is(tokens_[i + 1], semicolon, period)) add(tokens_[i + 1].symbol);
      move_to_end(remarks_[i].after);
      if (i + 1 < end && is(tokens_[i + 1], semicolon, period)) ++i;
    }
  }

  // Elan-1 root: one that is a paragraph is printed with its name, `program`.
  void add_refinement(ast::Refinement const& refinement, ast::Packet const& packet) {
    std::vector<ast::Unit> const& units = refinement.paragraph.units;
    if (refinement.name) {
      std::optional<Symbol> const ending = units.empty() ? std::optional(period) : std::nullopt;
      add_tokens(refinement.name.span.through(tokens_[index_at(refinement.name.span.end)].span), ending);
    } else if (!packet.name && (!units.empty() || packet.body.refinements.size() > 1)) {
      if (!units.empty()) move_to_end(remarks_[index_at(units.front().span.begin)].before);
      pieces_.insert(pieces_.end(), {{name, "program"}, {colon, ":"}});
      if (units.empty()) add(period);
    } else if (units.empty() && packet.body.refinements.size() > 1) {
      add(period);
    }
    for (ast::Unit const& unit : units) add_tokens(unit.span, &unit == &units.back() ? period : semicolon);
  }

  Tokens const& tokens_;
  std::vector<Remarks> remarks_;
  Pieces pieces_;
};

}  // namespace

std::string format(Judgement& judgement) {
  std::optional<Parsed> const parsed = parse(judgement.sources().program(), judgement);
  if (!parsed || !judgement.is_legal()) return "";
  Arrangement arrangement(parsed->lexed, judgement.sources());
  for (ast::Packet const& packet : parsed->program.packets) arrangement.add_packet(packet);
  return laid_out(arrangement.all());
}

}  // namespace elab::elan
