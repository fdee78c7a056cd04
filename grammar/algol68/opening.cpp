// Rules out stroppings by the words with which a text opens.
#include "grammar/algol68/opening.hpp"

#include <algorithm>
#include <optional>

#include "grammar/algol68/pragments.hpp"
#include "grammar/algol68/words.hpp"
#include "support/text/encoding.hpp"
#include "support/text/letter_case.hpp"

namespace elab::algol68::syntax {
namespace {

using enum Stropping;

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::count(words, word) != 0;
}

// Reads a text's words, outside its strings and comments, until they leave one stropping.
class Opening {
 public:
  explicit Opening(std::string_view text) : rest_(text) {}

  Stropping read(Stropping otherwise) {
    while (!rest_.empty()) {
      if (skip_quoted()) continue;
      if (auto const shown = read_word()) return *shown;
    }
    if (capitals_write_ && !has_small_letters_) return res;
    if (has_reserved_capitals_) return upper;
    return shows_supper_ ? supper : otherwise;
  }

 private:
  bool skip(std::size_t length) {
    rest_.remove_prefix(std::min(length, rest_.size()));
    return length != 0;
  }
  bool skip_quoted() {
    if (rest_.starts_with('"')) return skip(std::min(rest_.find('"', 1), rest_.size()) + 1);
    if (rest_.starts_with('$')) in_format_ = !in_format_;
    if (!rest_.starts_with('#') && !rest_.starts_with("¢") && !rest_.starts_with('{')) return false;
    shows_supper_ = shows_supper_ || rest_.starts_with('{');
    auto const comment = pragment_at(rest_, supper);
    return skip(comment && comment->is_closed ? comment->length : rest_.size());
  }

  std::optional<Stropping> read_word() {
    if (bold_word_at(rest_, quote).length != 0) return quote;
    if (!in_format_ && bold_word_at(rest_, point).length != 0) {
      if (has_reserved_capitals_ || shows_supper_) return has_reserved_capitals_ && has_small_letters_ ? upper : res;
      return point;
    }
    std::string_view const word = rest_.substr(0, is_letter(rest_.front()) ? word_length(rest_) : 0);
    if (word.empty()) {
      std::size_t const blank = blank_length(rest_);
      follows_small_word_ = follows_small_word_ && blank != 0;
      skip(std::max<std::size_t>(blank, 1));
      return std::nullopt;
    }
    if (auto const pragment = pragment_at(rest_, res)) {
      // RES reads such a pragmat in either case, and the pragmat then says the rest.
      if (stropping_asked_by(*pragment)) return is_capital(word.front()) ? upper : res;
      if (is_capital(word.front())) return skip_bold_pragment();
    }
    skip(word.size());
    note(word);
    if (has_reserved_capitals_ && has_small_letters_) return upper;
    return std::nullopt;
  }

  std::optional<Stropping> skip_bold_pragment() {
    auto const pragment = pragment_at(rest_, upper);
    skip(pragment ? pragment->length : word_length(rest_));
    has_reserved_capitals_ = has_reserved_capitals_ || pragment;
    return std::nullopt;
  }

  void note(std::string_view word) {
    std::string_view const capitals = word.substr(0, bold_word_at(word, upper).length);
    has_reserved_capitals_ = has_reserved_capitals_ || (is_reserved(capitals, res) && capitals.size() == word.size());
    capitals_write_ = capitals_write_ || is_among(word, {"PRINT", "PRINTF", "WRITE", "WRITEF", "PUT", "PUTF"});
    has_small_letters_ = has_small_letters_ || (!in_format_ && std::ranges::any_of(word, is_small));
    if (!in_format_ && !follows_small_word_ && is_small(word.front()))
      shows_supper_ = shows_supper_ || begins_supper_phrase(word);
    follows_small_word_ = is_small(word.front());
  }

  // Whether the word is a reserved word of SUPPER. It could instead begin a tag of UPPER, but before the first bold
  // word that must be a tag of the preludes, such as `int width` or `is alpha`.
  [[nodiscard]] bool begins_supper_phrase(std::string_view word) const {
    std::string_view after = rest_;
    while (is_among(word, {"long", "short"})) word = take_word(after);
    if (word == "is" || !is_reserved(in_capitals(word), supper)) return false;
    std::string_view const next = take_word(after);
    return is_among(word, {"begin", "if", "case", "for", "while"}) ||
           !is_among(next, {"width", "lengths", "shorths", "shorts", "pack", "in", "number", "upper", "lower"});
  }

  std::string_view rest_;
  bool in_format_ = false;
  bool follows_small_word_ = false;
  bool has_reserved_capitals_ = false;
  bool has_small_letters_ = false;
  bool capitals_write_ = false;
  bool shows_supper_ = false;
};

}  // namespace

Stropping stropping_shown_by(std::string_view text, Stropping otherwise) { return Opening(text).read(otherwise); }

}  // namespace elab::algol68::syntax
