// Reads and writes the comments of ga68.
#include "grammar/algol68/gnu_comments.hpp"

#include <algorithm>
#include <cstddef>

namespace elab::algol68::syntax {
namespace {

// A symbol that begins or ends a comment, or else a stretch of its items.
struct Mark {
  int nesting = 0;
  std::size_t length = 1;
};

Mark brace_at(std::string_view text) { return {text.front() == '{' ? 1 : text.front() == '}' ? -1 : 0}; }

Mark note_word_at(std::string_view text, Regime regime) {
  BoldWord const word = bold_word_at(text, regime);
  return {word.text == "NOTE"   ? 1
          : word.text == "ETON" ? -1
                                : 0,
          std::max({word.length, taggles_at(text, regime), std::size_t{1}})};
}

// The last quote of a line that has an odd number is doubled.
std::string with_paired_quotes(std::string_view items) {
  std::string text;
  while (!items.empty()) {
    std::string line(items.substr(0, std::min(items.find('\n'), items.size() - 1) + 1));
    items.remove_prefix(line.size());
    if (std::ranges::count(line, '"') % 2 != 0) line.insert(line.rfind('"'), 1, '"');
    text += line;
  }
  return text;
}

struct Unpaired {
  std::size_t closing = 0;
  std::size_t opening = 0;

  void count(char c) {
    if (c == '{') ++opening;
    if (c == '}' && opening == 0) ++closing;
    if (c == '}' && opening != 0) --opening;
  }
};

std::string quoted(std::size_t count, char brace) { return count == 0 ? "" : '"' + std::string(count, brace) + '"'; }

}  // namespace

Pragment gnu_comment_at(std::string_view text, Regime regime) {
  bool const is_brief = text.starts_with('{');
  auto const mark_at = [&](std::size_t at) {
    return is_brief ? brace_at(text.substr(at)) : note_word_at(text.substr(at), regime);
  };
  Pragment comment{is_brief ? "{" : "NOTE", {}, mark_at(0).length};
  int depth = 1;
  for (std::size_t at = comment.length; at < text.size();) {
    if (text[at] == '"') {
      std::size_t const end = text.find_first_of("\"\n", at + 1);
      if (end == std::string_view::npos || text[end] == '\n') return {comment.symbol, {}, comment.length, false, at};
      at = end;
    }
    Mark const mark = mark_at(at);
    depth += mark.nesting;
    if (depth == 0) return {comment.symbol, text.substr(comment.length, at - comment.length), at + mark.length, true};
    at += mark.length;
  }
  return comment;
}

std::string in_braces(std::string_view items) {
  std::string const text = with_paired_quotes(items);
  Unpaired bare;
  Unpaired in_strings;
  bool is_in_string = false;
  for (char const c : text) {
    is_in_string = is_in_string != (c == '"');
    (is_in_string ? in_strings : bare).count(c);
  }
  return std::string(bare.closing + 1, '{') + quoted(in_strings.closing, '{') + text + quoted(in_strings.opening, '}') +
         std::string(bare.opening + 1, '}');
}

}  // namespace elab::algol68::syntax
