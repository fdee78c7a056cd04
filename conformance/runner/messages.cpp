// Ranks the lines of an implementation's message, and strips the best of what comes from the program.
#include "conformance/runner/messages.hpp"

#include <algorithm>
#include <vector>

#include "conformance/cases/texts.hpp"
#include "support/text/characters.hpp"
#include "support/text/letter_case.hpp"
#include "support/text/words.hpp"

namespace elab::conformance {
namespace {

// The best comes first.
enum class Worth : std::uint8_t { error, place, other_words, summing_up, none };

bool has_digit_after(std::string_view line, std::string_view mark) {
  std::vector<std::string_view> const pieces = split(line, mark);
  return std::any_of(pieces.begin() + 1, pieces.end(),
                     [](std::string_view piece) { return !piece.empty() && is_digit(piece.front()); });
}

// Such as "3 errors found", or "cannot continue due to errors".
bool sums_up(std::string_view small) {
  for (char const* const words : {"errors", "error(s)", "error found", "error detected", "error generated",
                                  "compilation terminated", "compilation aborted", "compilation failed", "exit status"})
    if (contains(small, words)) return true;
  return small.starts_with("1 error");
}

bool quotes(std::string_view line, std::string_view program) {
  line.remove_prefix(std::min(line.find_first_not_of("0123456789 \t|"), line.size()));
  return contains(program, trimmed(line).substr(0, 40));
}

Worth worth_of(std::string_view line, std::string_view program) {
  std::string const small = in_small_letters(line);
  if (std::ranges::none_of(line, is_letter) || quotes(line, program)) return Worth::none;
  bool const has_place = has_digit_after(small, "line ") || has_digit_after(small, ":");
  if (std::min(small.find("warning"), small.find("note:")) < small.find("error")) return Worth::none;
  if (!has_place && sums_up(small)) return Worth::summing_up;
  return contains(small, "error") ? Worth::error : has_place ? Worth::place : Worth::other_words;
}

// A line that ends with a colon leaves the cause to the next.
std::string main_line(std::string_view remark, std::string_view program) {
  std::vector<std::string_view> const lines = split(remark, "\n");
  std::string best;
  Worth best_worth = Worth::none;
  for (std::size_t i = 0; i < lines.size(); ++i)
    if (Worth const worth = worth_of(lines[i], program); worth < best_worth) {
      best = trimmed(lines[i]);
      best_worth = worth;
      if (best.ends_with(':') && i + 1 < lines.size() && worth_of(lines[i + 1], program) != Worth::none)
        best.append(" ").append(trimmed(lines[i + 1]));
    }
  return best;
}

// Modes, numbered tags, numbers and whatever is quoted or in brackets come from the program.
std::string gist_of(std::string_view line) {
  bool const is_in_capitals = std::ranges::none_of(line, is_small);
  auto const is_in_word = [](char c) { return is_letter(c) || is_digit(c) || c == '_'; };
  auto const is_plain = [&](char c) { return c == '_' || (is_in_capitals ? is_capital(c) : is_small(c)); };
  std::vector<std::string> words;
  int depth = 0;
  for (std::size_t at = 0, end = 0; at < line.size(); at = std::max(end, at + 1)) {
    bool const opens_quotation = line[at] == '"' || line[at] == '`' || line[at] == '\'';
    if (opens_quotation && (at == 0 || !is_letter(line[at - 1]))) {
      end = line.find_first_of(line[at] == '"' ? "\"" : "`'", at + 1) + 1;  // zero if it is not closed
      continue;
    }
    depth += line[at] == '(' ? 1 : line[at] == ')' && depth > 0 ? -1 : 0;
    end = static_cast<std::size_t>(std::find_if_not(line.begin() + at, line.end(), is_in_word) - line.begin());
    std::string_view const word = line.substr(at, end - at);
    if (depth == 0 && word.size() > 1 && !is_digit(word.front()) && std::ranges::any_of(word, is_letter) &&
        std::ranges::all_of(word.substr(1), is_plain))
      words.push_back(in_small_letters(word));
  }
  return joined(words, " ");
}

}  // namespace

bool speaks_of_error(std::string_view line) { return contains(in_small_letters(line), "error"); }

Message message_of(Result result, std::string_view detail, std::string_view program) {
  if (result == Result::wrong_output || result == Result::accepts_illegal) return {};
  if (result != Result::crash) {
    std::string const line = main_line(detail, program);
    return {line, gist_of(line)};
  }
  // The first line says how the process ended.
  std::string const end(detail.substr(0, detail.find('\n')));
  std::string const line = main_line(detail.substr(end.size()), program);
  if (line.empty()) return {end, gist_of(end)};
  return {end + ": " + line, gist_of(end) + ": " + gist_of(line)};
}

}  // namespace elab::conformance
