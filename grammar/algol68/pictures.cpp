#include "grammar/algol68/pictures.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "grammar/algol68/format_ast.hpp"
#include "grammar/algol68/representations.hpp"

namespace elab::algol68::syntax {
namespace {

using Type = ast::Picture::Type;
using Yields = ast::FormatUnit::Yields;

[[noreturn]] void fail(Span span, std::string message) { throw SyntaxFault{format_syntax, span, std::move(message)}; }

bool among(char mark, std::string_view marks) { return marks.find(mark) != std::string_view::npos; }
bool inserts(FormatItem const& item) { return among(item.mark, "\"kxylpq"); }

std::string const* numeral_of(FormatItem const& item) {
  auto const* const numeral = item.replicator ? std::get_if<ast::Denotation>(&item.replicator->form) : nullptr;
  return numeral == nullptr ? nullptr : &numeral->text;
}

// RR 10.3.4.1.1.f and j to l, and 10.3.4.7.1.b
void check_item(FormatItem const& item) {
  if (!inserts(item) && !among(item.mark, "(dza.ei+-brcfg")) {
    fail(item.span, fmt::format("'{}' is no marker or alignment code", item.mark));
  }
  if (item.suppressed && !among(item.mark, "dza.ei"))
    fail(item.span, "only d, z, a, e, i and a point can be suppressed");
  if (item.replicator && among(item.mark, ".ei+-bcfg"))
    fail(item.span, fmt::format("'{}' takes no replicator", item.mark));
  if (item.mark == 'r' && (numeral_of(item) == nullptr || !is_radix(*numeral_of(item)))) {
    fail(item.span, "expected a radix of 2, 4, 8 or 16 before 'r'");
  }
}

// RR 10.3.4.2.1 to 10.3.4.7.1, over a picture's markers. A suppressed "z" counts as "d": it is in no sign-mould.
class Moulds {
 public:
  explicit Moulds(std::vector<ast::Frame> const& frames) {
    for (ast::Frame const& frame : frames) markers_ += frame.marker == 'z' && frame.suppressed ? 'd' : frame.marker;
  }

  // Type::none if the markers make no pattern.
  Type pattern() {
    Type const type = longest_pattern();
    return at_ == markers_.size() ? type : Type::none;
  }

 private:
  bool take(std::string_view markers) {
    if (at_ == markers_.size() || !among(markers_[at_], markers)) return false;
    ++at_;
    return true;
  }
  bool take_run(std::string_view markers) {
    std::size_t const from = std::exchange(at_, std::min(markers_.find_first_not_of(markers, at_), markers_.size()));
    return at_ > from;
  }
  bool integral_mould() { return take_run("dz"); }
  void sign_mould_option() {
    std::size_t const from = at_;
    take_run("z");
    if (!take("+-")) at_ = from;
  }
  Type integral_or_real_pattern() {
    sign_mould_option();
    bool const whole = integral_mould();
    bool const point = take(".");
    if (bool const fraction = point && integral_mould(); !whole && !fraction) return Type::none;
    if (!take("e")) return point ? Type::real : Type::integral;
    sign_mould_option();
    return integral_mould() ? Type::real : Type::none;
  }
  Type longest_pattern() {
    if (take_run("a")) return Type::string;
    if (take("b")) return Type::boolean;
    if (take("c")) return Type::integral_choice;
    if (take("f")) return Type::format;
    if (take("g")) return Type::general;
    if (take("r")) return integral_mould() ? Type::bits : Type::none;
    Type const first = integral_or_real_pattern();
    if (first != Type::real || !take("i")) return first;
    return integral_or_real_pattern() == Type::real ? Type::complex : Type::none;
  }

  std::string markers_;
  std::size_t at_ = 0;
};

class FormatMaker {
 public:
  ast::FormatText make(std::vector<WrittenCollection>& written) && {
    text_.format = std::make_shared<ast::Format const>(ast::Format{collection_list(written)});
    return std::move(text_);
  }

 private:
  std::size_t keep(ast::Unit& unit, Yields yields) {
    text_.units.push_back({yields, std::move(unit)});
    return text_.units.size() - 1;
  }

  ast::Replicator replicator(FormatItem& item) {
    constexpr std::size_t most_digits = 9;
    if (!item.replicator) return {};
    std::string const* const numeral = numeral_of(item);
    if (numeral != nullptr && numeral->size() <= most_digits) return {.fixed = std::stoi(*numeral)};
    return {.unit = keep(*item.replicator, Yields::integral)};
  }

  // RR 10.3.4.1.1.d, e, i
  void insert(ast::Insertion& insertion, FormatItem& item) {
    if (item.mark != FormatItem::literal) return insertion.push_back({replicator(item), item.mark});
    if (!item.replicator && !insertion.empty() && std::holds_alternative<std::string>(insertion.back().inserted)) {
      fail(item.span, "expected a replicator, an alignment or a comma between two strings");
    }
    insertion.push_back({replicator(item), std::move(item.text)});
  }

  // RR 10.3.4.8.1.c
  ast::Insertion literal(WrittenCollection& written) {
    auto const is_string = [](FormatItem const& item) { return item.mark == FormatItem::literal && !item.suppressed; };
    if (written.items.empty() || !std::ranges::all_of(written.items, is_string)) {
      fail(written.span, "expected a literal as each choice of the pattern");
    }
    ast::Insertion insertion;
    for (FormatItem& item : written.items) insert(insertion, item);
    return insertion;
  }

  void add_frame(ast::Picture& picture, FormatItem& item) {
    if (item.mark == 'b' && !item.collections.empty() && item.collections.size() != 2) {
      fail(item.span, "expected two literals in a boolean choice pattern");
    }
    picture.frames.push_back({std::exchange(picture.insertion, {}), replicator(item), item.suppressed, item.mark});
    for (WrittenCollection& choice : item.collections) picture.choices.push_back(literal(choice));
    for (ast::Unit& unit : item.units) {
      picture.units.push_back(keep(unit, item.mark == 'f' ? Yields::format : Yields::integral));
    }
  }

  // RR 10.3.4.1.1.b, c
  ast::Collection collection(WrittenCollection& written) {
    ast::Picture picture;
    std::optional<ast::CollectionPack> pack;
    for (FormatItem& item : written.items) {
      check_item(item);
      if (inserts(item)) {
        insert(pack ? pack->after : picture.insertion, item);
      } else if (pack || (item.mark == FormatItem::pack && !picture.frames.empty())) {
        fail(item.span, "expected ',' between a pack of collections and a pattern or another pack");
      } else if (item.mark == FormatItem::pack) {
        pack = {std::exchange(picture.insertion, {}), replicator(item), collection_list(item.collections)};
      } else {
        add_frame(picture, item);
      }
    }
    if (pack) return {std::move(*pack), written.span};
    picture.type = Moulds(picture.frames).pattern();
    if (picture.type == Type::none && !picture.frames.empty()) {
      fail(written.span, "the frames of this picture do not make one pattern");
    }
    if (picture.type == Type::boolean && !picture.choices.empty()) picture.type = Type::boolean_choice;
    return {std::move(picture), written.span};
  }

  std::vector<ast::Collection> collection_list(std::vector<WrittenCollection>& written) {
    std::vector<ast::Collection> collections;
    collections.reserve(written.size());
    for (WrittenCollection& one : written) collections.push_back(collection(one));
    return collections;
  }

  ast::FormatText text_;
};

}  // namespace

ast::FormatText make_format_text(std::vector<WrittenCollection>& collections) {
  return FormatMaker().make(collections);
}

}  // namespace elab::algol68::syntax
