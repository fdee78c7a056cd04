// Rewrites the text of a form: its marks, chains, hidden indicators and sizes.
#include "semantics/algol68/prelude/steps.hpp"

#include <algorithm>
#include <utility>

#include "grammar/algol68/ast.hpp"
#include "semantics/algol68/prelude/forms.hpp"
#include "support/text/characters.hpp"

namespace elab::algol68::steps {
namespace {

using std::string_view;

constexpr string_view chain_open = "«";
constexpr string_view chain_close = "»";
constexpr string_view aleph = "ℵ";
// RR 9.4.a gives the primal-symbol no representation, so it has one that no program can spell.
constexpr string_view primal = "ℵPRIM";

// Step 1: what each mark stands for, and the word for that in a pseudo-comment.
struct Replacement {
  string_view marks;
  string_view chain;
  string_view word;
};
constexpr Replacement replacements[] = {
    {"P", "-", "minus"},
    {"P", "+", "plus"},
    {"P", "×, *", "times"},
    {"P", "/", "divide"},
    {"Q", "MINUSAB, -:=", "minusab"},
    {"Q", "PLUSAB, +:=", "plusab"},
    {"Q", "TIMESAB, ×:=, *:=", "timesab"},
    {"Q", "DIVAB, /:=", "divab"},
    {"R", "<, LT", "lt"},
    {"R", "≤, <=, LE", "le"},
    {"RE", "=, EQ", "eq"},
    {"RE", "≠, /=, NE", "ne"},
    {"R", "≥, >=, GE", "ge"},
    {"R", ">, GT", "gt"},
};

std::vector<std::string> split_chain(string_view chain) {
  std::vector<std::string> symbols;
  for (std::size_t comma = 0; (comma = chain.find(", ")) != string_view::npos; chain.remove_prefix(comma + 2))
    symbols.emplace_back(chain.substr(0, comma));
  symbols.emplace_back(chain);
  return symbols;
}

bool stands_for(string_view head, Replacement const& replacement) {
  return head.size() == 1 && replacement.marks.find(head) != string_view::npos;
}

bool is_word_character(char c) { return is_letter(c) || is_digit(c) || c == '?'; }

// Copies a form. `replace` is given each word, the text after it, and whether it is in a pseudo-comment.
std::string replace_words(string_view form, auto const& replace) {
  std::string text;
  text.reserve(form.size());
  bool in_pseudo_comment = false;
  while (!form.empty()) {
    auto const length = static_cast<std::size_t>(std::ranges::find_if_not(form, is_word_character) - form.begin());
    string_view const word = form.substr(0, std::max<std::size_t>(length, 1));
    form.remove_prefix(word.size());
    in_pseudo_comment = in_pseudo_comment != (word == "C");
    if (length == 0) {
      text += word.front();
    } else {
      text += replace(word, form, in_pseudo_comment);
    }
  }
  return text;
}

// `more` so many times, or `fewer` if the count is negative.
std::string repeated(int count, string_view more, string_view fewer) {
  std::string words;
  for (int i = 0; i < std::abs(count); ++i) words.append(i == 0 ? "" : " ").append(count > 0 ? more : fewer);
  return words;
}

}  // namespace

std::vector<std::string> symbols_of(string_view form) {
  string_view const head = form_of(form).head;
  if (head.starts_with(chain_open))
    return split_chain(head.substr(chain_open.size(), head.size() - chain_open.size() - chain_close.size()));
  std::vector<std::string> symbols;
  for (Replacement const& replacement : replacements)
    if (stands_for(head, replacement)) std::ranges::move(split_chain(replacement.chain), std::back_inserter(symbols));
  if (symbols.empty()) symbols.emplace_back(head);
  return symbols;
}

std::string version_for(string_view form, string_view symbol) {
  string_view const head = form_of(form).head;
  auto const start = static_cast<std::size_t>(head.data() - form.data());
  std::string rest(form.substr(start + head.size()));
  for (Replacement const& replacement : replacements) {
    if (!stands_for(head, replacement) || std::ranges::count(split_chain(replacement.chain), symbol) == 0) continue;
    rest = replace_words(rest,
                         [&](string_view word, string_view, bool) { return word == head ? replacement.word : word; });
  }
  return std::string(form.substr(0, start)).append(symbol).append(rest);
}

void gather_hidden(string_view form, Hidden& hidden) {
  for (std::size_t mark = 0; (mark = form.find('?')) != string_view::npos;) {
    form.remove_prefix(mark + 1);
    string_view const word = form.substr(0, form.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ"));
    if (!word.empty()) hidden.emplace(word);
  }
}

std::string hide(string_view form, Hidden const& hidden) {
  return replace_words(form, [&](string_view word, string_view, bool in_pseudo_comment) {
    if (word.starts_with('?')) return std::string(aleph).append(word.substr(1));
    return std::string(!in_pseudo_comment && hidden.contains(word) ? aleph : "").append(word);
  });
}

std::string chain_sizes(string_view form, int shortest, int longest, bool has_word) {
  std::string text;
  for (std::size_t open = 0; (open = form.find(chain_open)) != string_view::npos;) {
    std::size_t const close = form.find(chain_close);
    text += form.substr(0, open);
    open += chain_open.size();
    for (int size = shortest; size <= longest; ++size)
      text += at_size(form.substr(open, close - open), size) + (size < longest ? ", " : "");
    if (has_word) text += ", " + at_size(form.substr(open, close - open), ast::word_size);
    form.remove_prefix(close + chain_close.size());
  }
  return text + std::string(form);
}

bool has_sizes(string_view form) {
  bool found = false;
  replace_words(form, [&](string_view word, string_view, bool) {
    found = found || word == "L";
    return std::string();
  });
  return found;
}

std::string at_size(string_view form, int size) {
  int lengthened = 0;  // by a LONG or long before the L
  return replace_words(form, [&](string_view word, string_view after, bool in_pseudo_comment) {
    if ((word == "LONG" || word == "long") && after.starts_with(" L ")) {
      lengthened = 1;
      return std::string();
    }
    if (word == "K") return repeated(size, "LENG", "SHORTEN");
    if (word == "S") return repeated(size, "SHORTEN", "LENG");
    if (word == "D") return std::string(size_letters.substr(static_cast<std::size_t>(size - 1), 1));
    if (word != "L") return std::string(word);
    int const count = size + std::exchange(lengthened, 0);
    bool const small = in_pseudo_comment || (after.size() > 1 && after[1] >= 'a' && after[1] <= 'z');
    if (size == ast::word_size) return std::string(small ? "word" : "WORD");
    return small ? repeated(count, "long", "short") : repeated(count, "LONG", "SHORT");
  });
}

int take_size(string_view& words) {
  auto const take = [&](string_view word) {
    if (!words.starts_with(word)) return false;
    words.remove_prefix(word.size());
    return true;
  };
  bool const spaced = words.find(' ') != string_view::npos;
  if (take(spaced ? "word " : "word") || take("WORD ")) return ast::word_size;
  int size = 0;
  while (take(spaced ? "long " : "long") || take("LONG ")) ++size;
  while (size <= 0 && (take(spaced ? "short " : "short") || take("SHORT "))) --size;
  return size;
}

std::optional<int> size_spelling(string_view symbol, string_view indicator) {
  int size = 0;
  for (; !symbol.empty(); symbol.remove_prefix(1)) {
    if (symbol.starts_with("L ")) {
      size = take_size(indicator);
    } else if (symbol.starts_with("D ")) {
      std::size_t const letter = indicator.empty() ? string_view::npos : size_letters.find(indicator.front());
      if (letter == string_view::npos) return std::nullopt;
      size = static_cast<int>(letter) + 1;
      indicator.remove_prefix(1);
    } else {
      string_view const letter = symbol.front() == '?' ? aleph : symbol.substr(0, symbol.front() == ' ' ? 0 : 1);
      if (!indicator.starts_with(letter)) return std::nullopt;
      indicator.remove_prefix(letter.size());
    }
  }
  return indicator.empty() ? std::optional(size) : std::nullopt;
}

std::string with_aleph_and_primal(string_view form) {
  return replace_words(form, [](string_view word, string_view, bool) {
    return word == "F" ? aleph : word == "PRIM" ? primal : word;
  });
}

std::vector<std::string> completed(std::vector<std::string> prelude) {
  prelude.emplace_back("SKIP");
  return prelude;
}

}  // namespace elab::algol68::steps
