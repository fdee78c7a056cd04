// Reads and writes the list of known failures.
#include "conformance/runner/known_failures.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "conformance/cases/texts.hpp"
#include "conformance/cases/toml_text.hpp"
#include "support/findings/language.hpp"

namespace elab::conformance {
namespace {

std::vector<Result> results_of(TomlTable const& failure) {
  std::vector<std::string> const names = failure.type_of("result") == TomlTable::Type::text
                                             ? std::vector{failure.choice("result", failure_names())}
                                             : failure.choices("result", failure_names());
  std::vector<Result> results;
  for (std::string const& name : names) results.push_back(*result_named(name));
  return results;
}

std::string line_of(std::string const& name, KnownFailure const& failure) {
  std::vector<std::string> names;
  for (Result const result : failure.results) names.emplace_back(name_of(result));
  std::string const results =
      names.empty() ? "" : ", result = " + (names.size() == 1 ? toml_string(names.front()) : toml_list(names));
  return fmt::format("  {{ case = {}{}, why = {} }},\n", toml_string(name), results, toml_string(failure.why));
}

// By language, and then as the sections follow each other.
bool name_precedes(std::string const& a, std::string const& b) {
  std::vector<std::string_view> const left = split(a, "/");
  std::vector<std::string_view> const right = split(b, "/");
  if (left.size() != right.size()) return left.size() < right.size();
  if (left.size() < 2 || left[0] != right[0] || left[1] == right[1]) return a < b;
  return section_precedes(left[1], right[1]);
}

}  // namespace

bool KnownFailure::allows(Result result) const { return results.empty() || std::ranges::count(results, result) != 0; }

void take_known_failures(KnownFailures& failures, TomlTable const& file) {
  for (std::string const& name : file.texts("mended")) failures.erase(name);
  for (TomlTable const& failure : file.tables("known-failures")) {
    failure.allow_only({"case", "result", "why"});
    failures[failure.text("case")] = {failure.text_or("why", ""), results_of(failure)};
  }
}

std::string known_failures_text(KnownFailures const& wanted, KnownFailures const& inherited) {
  std::vector<std::string> mended;
  for (auto const& [name, failure] : inherited)
    if (!wanted.contains(name)) mended.push_back(name);
  std::vector<std::string> own;
  for (auto const& [name, failure] : wanted)
    if (auto const base = inherited.find(name); base == inherited.end() || base->second != failure) own.push_back(name);
  std::ranges::sort(mended, name_precedes);
  std::ranges::sort(own, name_precedes);
  std::string text = mended.empty() ? "" : "mended = " + toml_list(mended) + "\n";
  text += own.empty() ? "known-failures = [" : "known-failures = [\n";
  for (std::string const& name : own) text += line_of(name, wanted.at(name));
  return text + "]\n";
}

}  // namespace elab::conformance
