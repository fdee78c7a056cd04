// Groups the items of a format-text into insertions, frames and patterns.
#include "grammar/algol68/pictures.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "grammar/algol68/format_ast.hpp"
#include "grammar/algol68/representations.hpp"
#include "support/catalogue/extension_wording.hpp"
#include "support/profiles/features.hpp"

namespace elab::algol68::syntax {
namespace {

using Type = ast::Picture::Type;
using Yields = ast::FormatUnit::Yields;

constexpr std::string_view no_commas = "pictures-without-commas";
constexpr std::string_view lone_markers = "cbfgh%";

[[noreturn]] void fail(Span span, std::string message) { throw SyntaxFault{format_syntax, span, std::move(message)}; }

bool among(char mark, std::string_view marks) { return marks.find(mark) != std::string_view::npos; }
bool inserts(FormatItem const& item) { return among(item.mark, "\"kxylpq"); }
bool is_frame(FormatItem const& item) { return among(item.mark, "dza.ei+-br") && item.collections.empty(); }

std::string const* numeral_of(FormatItem const& item) {
  auto const* const numeral = item.replicator ? std::get_if<ast::Denotation>(&item.replicator->form) : nullptr;
  return numeral == nullptr ? nullptr : &numeral->text;
}

// RR 10.3.4.2.1 to 10.3.4.7.1, over a picture's markers. A suppressed "z" counts as "d": it is in no sign-mould.
class Moulds {
 public:
  explicit Moulds(std::span<FormatItem const> items) {
    for (FormatItem const& item : items) {
      if (inserts(item)) continue;
      if (!is_frame(item)) break;
      markers_ += item.mark == 'z' && item.suppressed ? 'd' : item.mark;
    }
  }

  [[nodiscard]] std::size_t taken() const { return at_; }

  // Takes the frames of the longest pattern that comes next. Type::none if there is none.
  Type take_pattern() {
    if (take_run("a")) return Type::string;
    if (take("b")) return Type::boolean;
    if (take("r")) return integral_mould() ? Type::bits : Type::none;
    Type const first = integral_or_real_pattern();
    if (first != Type::real || !take("i")) return first;
    return integral_or_real_pattern() == Type::real ? Type::complex : Type::none;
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

  std::string markers_;
  std::size_t at_ = 0;
};

class FormatMaker {
 public:
  explicit FormatMaker(ParseState const& state) : state_(state) {}

  ast::FormatText make(std::vector<WrittenCollection>& written) && {
    text_.format = std::make_shared<ast::Format const>(ast::Format{collection_list(written)});
    return std::move(text_);
  }

 private:
  // Notes a use of the extension if the profile has it, and otherwise throws `fault`.
  void extended(std::string_view feature, FormatItem const& item, std::string fault) const {
    if (state_.allows(feature)) return state_.uses_extension(feature, item.first);
    throw SyntaxFault{format_syntax, item.span, std::move(fault), {note_on_profile(*find_feature(feature))}};
  }

  // RR 10.3.4.1.1.f and j to l, 10.3.4.7.1.b, 10.3.4.10.1.b
  void check(FormatItem const& item) const {
    if (!inserts(item) && !among(item.mark, "(dza.ei+-brcfg")) {
      std::string fault = fmt::format("'{}' is no marker or alignment code", item.mark);
      if (!among(item.mark, "h%")) fail(item.span, std::move(fault));
      extended(item.mark == 'h' ? "h-patterns" : "c-patterns", item, std::move(fault));
    }
    if (item.suppressed && !among(item.mark, "dza.ei"))
      fail(item.span, "only d, z, a, e, i and a point can be suppressed");
    if (item.replicator && among(item.mark, ".ei+-bcfgh%"))
      fail(item.span, fmt::format("'{}' takes no replicator", item.mark));
    if (std::size_t const most = item.mark == 'h' ? 4 : 3; item.units.size() > most)
      fail(item.span, fmt::format("'{}' takes at most {} parameters", item.mark, most));
    if (item.mark == 'r' && (numeral_of(item) == nullptr || !is_radix(*numeral_of(item)))) {
      std::string fault = "expected a radix of 2, 4, 8 or 16 before 'r'";
      item.replicator ? extended("any-radix", item, std::move(fault)) : fail(item.span, std::move(fault));
    }
  }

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
      extended(no_commas, item, "expected a replicator, an alignment or a comma between two strings");
    }
    insertion.push_back({replicator(item), std::move(item.text)});
  }

  // RR 10.3.4.8.1.c
  ast::Insertion literal(WrittenCollection& written) {
    constexpr char const* expected = "expected a literal as each choice of the pattern";
    if (written.items.empty()) fail(written.span, expected);
    ast::Insertion insertion;
    for (FormatItem& item : written.items) {
      if (!inserts(item) || item.suppressed) fail(written.span, expected);
      if (item.mark != FormatItem::literal) extended("alignments-in-choices", item, expected);
      insert(insertion, item);
    }
    return insertion;
  }

  ast::Frame frame(ast::Insertion& insertion, FormatItem& item) {
    return {std::exchange(insertion, {}), replicator(item), item.suppressed, item.mark};
  }

  // The feature c-patterns. A replicator is written before the mark that follows it, and here it gets its own frame.
  void add_c_frames(ast::Picture& picture, FormatItem& item) {
    std::string marks;
    for (FormatItem& part : item.collections.front().items) {
      bool const after_point = marks.ends_with('.');
      if (part.replicator) {
        picture.frames.push_back({.replicator = replicator(part), .marker = after_point ? 'p' : 'w'});
        marks += picture.frames.back().marker;
      }
      if (part.mark != '.') picture.frames.push_back({.marker = part.mark});
      marks += part.mark;
    }
    std::string_view rest = marks;
    for (std::string_view const optional : {"-", "+", "w", ".p"})
      if (rest.starts_with(optional)) rest.remove_prefix(optional.size());
    if (rest.size() != 1 || !among(rest.front(), "difegscbox"))
      fail(item.span, "expected '%', perhaps '-', '+', a width and a precision, and one of the letters difegscbox");
  }

  // RR 10.3.4.8.1 to 10.3.4.10.1
  ast::Picture lone_pattern(ast::Insertion& insertion, FormatItem& item) {
    if (item.mark == 'b' && item.collections.size() != 2)
      fail(item.span, "expected two literals in a boolean choice pattern");
    constexpr std::array types{Type::integral_choice, Type::boolean_choice, Type::format,
                               Type::general,         Type::engineering,    Type::c_style};
    ast::Picture picture{types.at(lone_markers.find(item.mark)), {frame(insertion, item)}};
    if (item.mark == '%') {
      add_c_frames(picture, item);
      return picture;
    }
    for (WrittenCollection& choice : item.collections) picture.choices.push_back(literal(choice));
    for (ast::Unit& unit : item.units)
      picture.units.push_back(keep(unit, item.mark == 'f' ? Yields::format : Yields::integral));
    return picture;
  }

  // RR 10.3.4.2.1 to 10.3.4.7.1: takes the items of the pattern whose first frame is the first of them.
  ast::Picture pattern_of_frames(ast::Insertion& insertion, std::span<FormatItem>& items, Span whole) {
    Moulds moulds(items);
    ast::Picture picture{moulds.take_pattern()};
    if (picture.type == Type::none) fail(whole, "the frames of this picture do not make one pattern");
    for (; picture.frames.size() < moulds.taken(); items = items.subspan(1)) {
      if (inserts(items.front()))
        insert(insertion, items.front());
      else
        picture.frames.push_back(frame(insertion, items.front()));
    }
    return picture;
  }

  ast::Insertion take_insertion(std::span<FormatItem>& items) {
    ast::Insertion insertion;
    for (; !items.empty() && inserts(items.front()); items = items.subspan(1)) insert(insertion, items.front());
    return insertion;
  }

  // RR 10.3.4.1.1.b, c: takes the items of one collection.
  ast::Collection collection(std::span<FormatItem>& items, Span whole) {
    ast::Insertion before = take_insertion(items);
    if (items.empty()) return {ast::Picture{.insertion = std::move(before)}, whole};
    FormatItem& first = items.front();
    if (!is_frame(first)) items = items.subspan(1);
    if (first.mark == FormatItem::pack)
      return {ast::CollectionPack{std::move(before), replicator(first), collection_list(first.collections),
                                  take_insertion(items)},
              whole};
    ast::Picture picture = is_frame(first) ? pattern_of_frames(before, items, whole) : lone_pattern(before, first);
    picture.insertion = take_insertion(items);
    return {std::move(picture), whole};
  }

  std::vector<ast::Collection> collection_list(std::vector<WrittenCollection>& written) {
    std::vector<ast::Collection> collections;
    for (WrittenCollection& one : written) {
      for (FormatItem const& item : one.items) check(item);
      std::span<FormatItem> items = one.items;
      collections.push_back(collection(items, one.span));
      while (!items.empty()) {
        extended(no_commas, items.front(), "expected ',': a collection has one pattern, or one pack of collections");
        collections.push_back(collection(items, one.span));
      }
    }
    return collections;
  }

  ParseState const& state_;
  ast::FormatText text_;
};

}  // namespace

ast::FormatText make_format_text(std::vector<WrittenCollection>& collections, ParseState const& state) {
  return FormatMaker(state).make(collections);
}

}  // namespace elab::algol68::syntax
