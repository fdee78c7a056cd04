// A faulty program's tokens, with the questions that the search for a cause asks of them.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/algol68/lexer.hpp"
#include "semantics/algol68/prelude/prelude.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::algol68::advice {

using syntax::Symbol;
using syntax::Token;

class ProgramText {
 public:
  // So many tokens before and after any other can be looked at; beyond the text they are ends of the text.
  static constexpr int margin = 3;

  explicit ProgramText(Judgement& judgement);

  [[nodiscard]] Profile const& profile() const { return judgement_.profile(); }
  [[nodiscard]] Stropping stropping() const { return lexed_.stropping; }
  // Their bold words are not classed, nor their brackets matched.
  [[nodiscard]] syntax::Tokens const& tokens() const { return lexed_.tokens; }
  [[nodiscard]] std::vector<syntax::PlacedPragment> const& pragments() const { return lexed_.pragments; }

  // The token that begins where the span does, or else an end of the text.
  [[nodiscard]] Token const* token_at(Span span) const;
  [[nodiscard]] std::string_view spelling(Span span) const { return judgement_.sources().text_of(span); }
  // The whole of its file before the span, and from its beginning on.
  [[nodiscard]] std::string_view before(Span span) const;
  [[nodiscard]] std::string_view from(Span span) const;
  [[nodiscard]] int line_of(Span span) const { return judgement_.sources().position_of(span).line; }

  // Whether the program declares the mode-indication or operator anywhere.
  [[nodiscard]] bool declares(std::string const& indicator) const { return declared_.contains(indicator); }
  // Whether it is a bold word that neither the program nor any prelude declares.
  bool is_unknown_word(Token const& token);
  // Whether the program has this tag anywhere, or the preludes declare it.
  bool has_tag(std::string const& tag);
  std::vector<std::string> mode_indications();

 private:
  Prelude& prelude();

  Judgement& judgement_;
  std::vector<Source> files_;
  syntax::Lexed lexed_;
  std::set<std::string> declared_;
  std::vector<std::string> declared_modes_;
  std::set<std::string_view> tags_;
  std::optional<Prelude> prelude_;
};

}  // namespace elab::algol68::advice
