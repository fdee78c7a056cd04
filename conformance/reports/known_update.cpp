// Edits a description as text, because a TOML writer would lose its comments and its layout.
#include "conformance/reports/known_update.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "conformance/cases/texts.hpp"
#include "conformance/runner/messages.hpp"
#include "support/text/encoding.hpp"

namespace elab::conformance {
namespace {

// Until somebody writes a better one.
std::string first_reason(Entry const& failure) {
  Trial const& trial = failure.trial;
  std::string words = message_of(trial.result, trial.detail, trial.program).line;
  if (words.empty()) words = trial.detail.substr(0, trial.detail.find('\n'));
  if (words.empty()) words = failure.tried.description;
  return "not looked into: " + printable(words.substr(0, 120));
}

// A key with its value, a table's heading, or a line with neither.
struct Statement {
  std::string text;
  std::string comments;  // those within it, each on a line
};

// Where the string that begins at `at` ends.
std::size_t end_of_string(std::string_view text, std::size_t at) {
  char const mark = text[at];
  std::string const quote(text.substr(at).starts_with(std::string(3, mark)) ? 3 : 1, mark);
  for (at += quote.size(); at < text.size() && !text.substr(at).starts_with(quote); ++at)
    if (mark == '"' && text[at] == '\\') ++at;
  // A string of several lines may end with marks of its own.
  return std::min(quote.size() == 1 ? at + 1 : text.find_first_not_of(mark, at), text.size());
}

std::vector<Statement> statements_of(std::string_view text) {
  std::vector<Statement> statements(1);
  int depth = 0;
  for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
    char const c = text[at];
    end = c == '"' || c == '\'' ? end_of_string(text, at)
          : c == '#'            ? std::min(text.find('\n', at), text.size())
                                : at + 1;
    statements.back().text += text.substr(at, end - at);
    if (c == '#') statements.back().comments.append(text.substr(at, end - at)) += '\n';
    depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
    if (c == '\n' && depth == 0) statements.emplace_back();
  }
  return statements;
}

bool is_of_the_list(std::string_view statement) {
  statement.remove_prefix(std::min(statement.find_first_not_of("[\"' \t"), statement.size()));
  std::string_view const key = statement.substr(0, statement.find_first_of("]\"' \t="));
  return key == "known-failures" || key == "mended";
}

}  // namespace

KnownFailures updated(KnownFailures earlier, SuiteRun const& run) {
  for (Entry const& entry : run.entries) {
    if (entry.trial.result == Result::skipped) continue;
    if (!entry.trial.is_failure()) {
      earlier.erase(entry.tried.name);
      continue;
    }
    KnownFailure& known = earlier[entry.tried.name];
    if (known.why.empty())
      known.why = entry.listed && !entry.listed->why.empty() ? entry.listed->why : first_reason(entry);
    if (std::ranges::count(known.results, entry.trial.result) == 0) known.results = {entry.trial.result};
  }
  return earlier;
}

std::string with_known_failures(std::string const& text, std::string const& list) {
  std::string kept;
  std::string comments;
  std::optional<std::size_t> place;  // a key of the file's own must come before any table
  bool is_in_listed_table = false;
  for (Statement const& statement : statements_of(text.empty() || text.ends_with('\n') ? text : text + "\n")) {
    bool const is_heading = trimmed(statement.text).starts_with('[');
    if (is_heading) is_in_listed_table = is_of_the_list(statement.text);
    bool const goes = is_in_listed_table || is_of_the_list(statement.text);
    if (!place && (goes || is_heading)) place = kept.size();
    (goes ? comments : kept) += goes ? statement.comments : statement.text;
  }
  return kept.insert(place.value_or(kept.size()), comments + list);
}

}  // namespace elab::conformance
