// Pairs the brackets among the tokens, and finds the bold words that each range declares.
#include "grammar/algol68/ranges.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <utility>

#include "grammar/algol68/representations.hpp"

namespace elab::algol68::syntax {
namespace {

using enum Symbol;

struct Bracket {
  Symbol opener;
  Representation closer;
};
constexpr auto brackets = std::to_array<Bracket>({{open, {")", close}},
                                                  {sub, {"]", bus}},
                                                  {begin, {"END", end}},
                                                  {bold_if, {"FI", fi}},
                                                  {bold_case, {"ESAC", esac}},
                                                  {loop_do, {"OD", od}},
                                                  {open_formatter, {"$", close_formatter}},
                                                  {def, {"FED", fed}}});

constexpr auto extension_words = std::to_array<ExtensionWord>({{"DOWNTO", downto, "downto"},
                                                               {"UNTIL", until, "until"},
                                                               {"ANDTH", and_then, "conditional-functions"},
                                                               {"OREL", or_else, "conditional-functions"},
                                                               {"ANDF", and_then, "conditional-functions"},
                                                               {"THEF", and_then, "conditional-functions"},
                                                               {"ORF", or_else, "conditional-functions"},
                                                               {"ELSF", or_else, "conditional-functions"},
                                                               {"ASSERT", assertion, "assertions"}});

// Other spellings of reserved words, where the program does not declare them.
struct Synonym {
  std::string_view text;
  Representation meaning;
};
constexpr auto synonyms = std::to_array<Synonym>({{"NEW", {"HEAP", heap}}, {"COMPLEX", {"COMPL", standard}}});

class Scanner {
 public:
  Scanner(Tokens const& tokens, Judgement* judgement, ModuleFiles* modules) : judgement_(judgement), modules_(modules) {
    for (Token const& token : tokens)
      if (is(token, bold_word) && is_defined_as(*(&token + 1))) defined_words_.insert(token.text);
  }

  void scan(Token& token) {
    if (is(token, bold_access) || (revelation_ != 0 && is(token, module_indication, and_also, pub))) {
      scan_revelation(token);
    } else if (is(token, loop_for, from, by, to, loop_while, loop_do)) {
      scan_loop_symbol(token);
    } else if (is_opener(token)) {
      enter(token, levels_.back().range);
    } else if (is_closer(token) || is(token, end_of_text)) {
      leave(token);
    } else if (is_middler(token)) {
      begin_part(token);
    } else {
      follow_generator(token);
      scan_phrase_symbol(token);
    }
    previous_ = &token;
  }

  // Comes last, since an indication may be applied before its declaration.
  void class_bold_words(IsPreludeMode const& is_prelude_mode) {
    // Most ranges declare no bold word; stepping over them keeps each search short.
    for (Range& range : ranges_) {
      if (ranges_[range.outer].declared.empty()) range.outer = ranges_[range.outer].outer;
    }
    for (auto const& [token, range] : bold_words_) {
      Symbol const declared = declared_as(token->text, range);
      auto const* const word = std::ranges::find(extension_words, token->text, &ExtensionWord::text);
      // Undeclared, such a word can only be meant as the extension, which the finding then names.
      if (word != extension_words.end() && judgement_ != nullptr &&
          (declared == bold_word || judgement_->profile().has(word->feature))) {
        token->symbol = word->symbol;
      } else if (declared != bold_word) {
        token->symbol = declared;
      } else if (auto const* const synonym = std::ranges::find(synonyms, token->text, &Synonym::text);
                 synonym != synonyms.end() && judgement_ != nullptr) {
        judgement_->uses_extension("word-synonyms", token->span);
        *token = {synonym->meaning.symbol, std::string(synonym->meaning.text), token->span};
      } else {
        token->symbol = is_prelude_mode(token->text) ? mode_indication : bold_operator;
      }
    }
  }

 private:
  struct Range {
    std::size_t outer = 0;
    std::map<std::string_view, Symbol> declared;
  };
  // An open bracket, or the head of a loop-clause.
  struct Level {
    Token* opener = nullptr;
    Token* part = nullptr;  // what began the present part, until its first "," or ";"
    std::size_t enquiry = 0;
    std::size_t range = 0;
    Symbol declaring = bold_word;  // what the present declaration makes of a bold word
    bool awaits_definition = false;
    bool in_generator = false;  // a LOC or HEAP has been read, and its declarer has not ended
  };

  std::size_t new_range(std::size_t outer) {
    ranges_.push_back({outer});
    return ranges_.size() - 1;
  }
  void enter(Token& opener, std::size_t outer) {
    if (judgement_ != nullptr) judgement_->allowance().nest(levels_.size(), opener.span);
    std::size_t const range = new_range(revelation_ != 0 ? std::exchange(revelation_, 0) : outer);
    levels_.push_back({&opener, &opener, range, range});
  }
  [[nodiscard]] bool in_loop_head() const { return levels_.size() > 1 && !is_opener(*levels_.back().opener); }

  // Tells the loop-symbol that goes on with a loop-clause from one that begins another within it. After a declarer, it
  // goes on if that is a generator's (RR 5.2.3.1.a); otherwise the declarer begins a cast to VOID (RR 5.5.1.1.a).
  [[nodiscard]] bool ends_unit(Token const& token) const {
    if (is(token, standard, bold_word))
      return ends_generator_ || (token.text != "VOID" && !defined_words_.contains(token.text));
    return is_closer(token) || is(token, tag, denotation, pseudo_comment, skip, nil) || token.text == "~";
  }

  void follow_generator(Token const& token) {
    if (is(token, reference_to, flexible, procedure)) return;
    bool const is_leap = is(token, local, heap) || (is(token, bold_word) && token.text == "NEW");
    ends_generator_ = std::exchange(levels_.back().in_generator, is_leap);
  }

  // The extension "modules": what the accessed modules publish is declared in a range around the clause that follows.
  void scan_revelation(Token const& token) {
    if (is(token, bold_access)) revelation_ = new_range(revelation_ != 0 ? revelation_ : levels_.back().range);
    if (!is(token, module_indication)) return;
    BoldWords const& published = modules_->words_published_by(token);
    ranges_[revelation_].declared.insert(published.begin(), published.end());
  }

  // RR 3.5.1.f: the do-part lies within the range of the while-part.
  void scan_loop_symbol(Token& token) {
    std::size_t const outer = levels_.back().range;
    if (in_loop_head() && ends_unit(*previous_)) levels_.pop_back();
    enter(token, outer);
  }

  // RR 3.4.1.b, l: each later part lies within the range of the last enquiry.
  void begin_part(Token& token) {
    Level& level = levels_.back();
    if (level.opener != nullptr && is(token, bar, bar_colon)) level.opener->has_bar = true;
    std::size_t const range = new_range(level.enquiry);
    level = {level.opener, &token, is(token, else_if, ouse, bar_colon) ? range : level.enquiry, range};
  }

  void leave(Token const& token) {
    while (in_loop_head()) levels_.pop_back();  // the parser says what it lacks
    Token* const opener = levels_.back().opener;
    if (opener == nullptr) {
      if (is(token, end_of_text)) return;
      throw SyntaxFault{unmatched_bracket, token.span, fmt::format("this '{}' closes nothing", token.text)};
    }
    Representation const closer = std::ranges::find(brackets, opener->symbol, &Bracket::opener)->closer;
    if (closer.symbol != token.symbol) {
      throw SyntaxFault{unmatched_bracket,
                        token.span,
                        fmt::format("expected '{}', but found {}", closer.text, describe(token)),
                        {{opener->span, fmt::format("this '{}' is not closed", opener->text)}}};
    }
    opener->to_closer = static_cast<int>(&token - opener);
    levels_.pop_back();
  }

  // RR 4.2.1.b, 4.3.1.b and 4.5.1.c
  void scan_phrase_symbol(Token& token) {
    Level& level = levels_.back();
    if (is(token, and_also, go_on) && level.part != nullptr) {
      std::exchange(level.part, nullptr)->comma_first = is(token, and_also);
    }
    if (is(token, mode, op, priority)) level.declaring = is(token, mode) ? mode_indication : bold_operator;
    if (is(token, go_on)) level.declaring = bold_word;
    if (is(token, mode, op, priority, and_also)) level.awaits_definition = level.declaring != bold_word;
    if (is(token, tag, monad, nomad, go_on)) level.awaits_definition = false;
    if (!is(token, bold_word)) return;
    bold_words_.emplace_back(&token, level.range);
    // Before "= =" the word is the yield of a plan.
    Token const* const after = &token + 1;
    if (level.awaits_definition && is_defined_as(after[0]) && !is_defined_as(after[1])) {
      ranges_[level.range].declared.emplace(token.text, level.declaring);
    }
  }

  [[nodiscard]] Symbol declared_as(std::string_view word, std::size_t range) const {
    for (;; range = ranges_[range].outer) {
      auto const& declared = ranges_[range].declared;
      if (auto const found = declared.find(word); found != declared.end()) return found->second;
      if (range == 0) return bold_word;
    }
  }

  std::vector<Range> ranges_{1};
  std::vector<Level> levels_{1};
  std::vector<std::pair<Token*, std::size_t>> bold_words_;
  std::set<std::string_view> defined_words_;  // each bold word that a "=" follows somewhere
  Token const* previous_ = nullptr;
  bool ends_generator_ = false;
  std::size_t revelation_ = 0;  // the range of an ACCESS whose clause has not begun, or zero
  Judgement* judgement_;
  ModuleFiles* modules_;
};

}  // namespace

void scan_ranges(Tokens& tokens, IsPreludeMode const& is_prelude_mode, Judgement* judgement, ModuleFiles* modules) {
  Scanner scanner(tokens, judgement, modules);
  for (Token& token : tokens) scanner.scan(token);
  scanner.class_bold_words(is_prelude_mode);
}

}  // namespace elab::algol68::syntax
