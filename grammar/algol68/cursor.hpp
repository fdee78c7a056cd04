// The lexer's means of stepping through a file's characters.
#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "grammar/algol68/token.hpp"
#include "grammar/algol68/words.hpp"
#include "support/catalogue/judgement.hpp"
#include "support/text/encoding.hpp"

namespace elab::algol68::syntax {

// A place in one file's text, within the token that is being read.
class Cursor {
 public:
  // A prelude has no judgement. At each of `joins`, a backslash and a line end have been taken out of the text.
  Cursor(std::string_view text, std::uint32_t offset, Stropping stropping, Judgement* judgement,
         std::span<std::size_t const> joins = {})
      : text_(text), offset_(offset), stropping_(stropping), judgement_(judgement), joins_(joins) {}

  [[nodiscard]] bool in_prelude() const { return judgement_ == nullptr; }
  [[nodiscard]] Judgement& judgement() const { return *judgement_; }
  [[nodiscard]] bool allows(std::string_view feature) const { return regime().allows(feature); }
  [[nodiscard]] bool may_declare_priorities() {
    if (!mentions_prio_) mentions_prio_ = judgement_->sources().program().text.find("PRIO") != std::string::npos;
    return *mentions_prio_;
  }
  [[nodiscard]] Stropping stropping() const { return stropping_; }
  [[nodiscard]] Regime regime() const { return {stropping_, in_prelude() ? nullptr : &judgement_->profile()}; }
  void change_to(Stropping stropping) { stropping_ = stropping; }

  [[nodiscard]] std::string_view rest() const { return text_.substr(at_); }
  [[nodiscard]] char peek(std::size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
  }
  // The same, with a capital that stands for a small letter given as that.
  [[nodiscard]] char peek_letter() const { return ignores_case(stropping_) ? as_small(peek()) : peek(); }
  [[nodiscard]] bool sees(std::string_view marks) const { return peek() == marks.front() && rest().starts_with(marks); }
  [[nodiscard]] bool sees_bold_word() const { return bold_word_at(rest(), regime()).length != 0; }

  void begin_token() { start_ = at_; }
  [[nodiscard]] std::string_view taken() const { return text_.substr(start_, at_ - start_); }
  [[nodiscard]] Span span() const {
    if (in_prelude()) return {};
    return {in_source(start_), at_ == start_ ? in_source(start_) : in_source(at_ - 1) + 1};
  }
  [[noreturn]] void fail(Rule const& rule, std::string message) const {
    throw SyntaxFault{rule, span(), std::move(message)};
  }
  void uses_extension(std::string_view feature) const {
    if (!in_prelude()) judgement_->uses_extension(feature, span());
  }

  bool advance(std::size_t length) {
    at_ += length;
    return length != 0;
  }
  bool take(std::string_view marks) { return sees(marks) && advance(marks.size()); }
  bool take_letter(char letter) { return peek_letter() == letter && advance(1); }
  bool take_any(std::span<std::string_view const> choices) {
    return std::ranges::any_of(choices, [this](std::string_view marks) { return take(marks); });
  }
  // Empty if no bold word begins here.
  std::string take_bold_word() {
    BoldWord word = bold_word_at(rest(), regime());
    advance(word.length);
    return std::move(word.text);
  }
  void skip_display_features() {
    // Nearly every character is a space or a visible one of ASCII.
    while (advance(peek() == ' ' ? 1 : peek() >= '!' && peek() <= '~' ? 0 : blank_length(rest()))) {
    }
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
  bool next_digits(std::string& into) {
    std::size_t const before = into.size();
    while (next([this] { return is_digit(peek()); })) into += text_[at_++];
    return into.size() > before;
  }

  bool doubles_apostrophes = false;  // after the doubling_notice of string_breaks.hpp

 private:
  [[nodiscard]] std::uint32_t in_source(std::size_t at) const {
    auto const joins_before = static_cast<std::size_t>(std::ranges::upper_bound(joins_, at) - joins_.begin());
    return offset_ + static_cast<std::uint32_t>(at + 2 * joins_before);
  }

  std::string_view text_;
  std::uint32_t offset_;
  Stropping stropping_;
  Judgement* judgement_;
  std::span<std::size_t const> joins_;
  std::size_t at_ = 0;
  std::size_t start_ = 0;
  std::optional<bool> mentions_prio_;
};

}  // namespace elab::algol68::syntax
