#include "conformance/cases/case.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "conformance/cases/sections.hpp"
#include "support/files/files.hpp"
#include "support/files/toml_table.hpp"
#include "support/profiles/features.hpp"
#include "support/text/input_error.hpp"

namespace elab::conformance {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view fence = "---";

// What stands between the fences, on the lines that it has in the file. The comment marks may be any. An ALGOL N
// comment ends with its line, so there each line has its own mark.
std::string metadata_of(Source const& source, Language language) {
  std::string metadata;
  bool is_open = false;
  for (std::string_view rest = source.text; !rest.empty();) {
    std::string_view whole = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(whole.size() + 1, rest.size()));
    if (language == Language::algoln && whole.starts_with('#')) whole.remove_prefix(whole.starts_with("# ") ? 2 : 1);
    std::string_view const line = whole.substr(0, whole.find_last_not_of(" \t") + 1);
    if (is_open && line.starts_with(fence) && !line.starts_with("----")) return metadata;
    if (is_open) metadata += whole;
    metadata += '\n';
    is_open = is_open || line.ends_with(fence);
  }
  throw InputError(fmt::format("{}: a case begins with a comment that holds TOML between two --- lines, and {}",
                               source.name, is_open ? "the second is missing" : "this has none"));
}

Expectation expectation_of(TomlTable const& table) {
  table.allow_only({"verdict", "output", "output-any-of", "rule", "line"});
  Expectation expect{.outputs = table.texts("output-any-of"), .rule = table.text_or("rule", "")};
  expect.verdict = *expected_verdict_named(table.choice("verdict", expected_verdict_names()));
  if (table.has("line")) expect.line = static_cast<int>(table.integer("line"));
  if (table.has("output") && table.has("output-any-of"))
    table.fail("output", "give 'output' or 'output-any-of', not both");
  if (table.has("output")) expect.outputs.push_back(table.text("output"));
  if (expect.verdict == Verdict::defined && expect.outputs.empty())
    table.fail("verdict", "a defined case must give 'output' or 'output-any-of'");
  return expect;
}

void add_files(std::set<fs::path>& files, std::string const& path) try {
  std::size_t count = 0;
  auto const add = [&](fs::path const& file) {
    if (!language_of_file(file.native())) return;
    files.insert(file.lexically_normal());
    ++count;
  };
  if (fs::is_regular_file(path))
    add(path);
  else
    for (fs::directory_entry const& entry : fs::recursive_directory_iterator(path))
      if (!entry.is_directory()) add(entry.path());
  if (count == 0) throw InputError(fmt::format("there are no cases in {}", path));
} catch (fs::filesystem_error const& error) {
  throw InputError(fmt::format("cannot read {}: {}", path, error.code().message()));
}

}  // namespace

std::vector<std::string> expected_verdict_names() { return {"defined", "illegal", "undefined", "limit"}; }

std::optional<Verdict> expected_verdict_named(std::string_view name) {
  for (Verdict const verdict : {Verdict::defined, Verdict::illegal, Verdict::undefined, Verdict::limit})
    if (name_of(verdict) == name) return verdict;
  return std::nullopt;
}

Case case_of(Source source, Language language) {
  TomlTable const table = TomlTable::parse(metadata_of(source, language), source.name);
  if (table.has("format")) table.require_format(1);
  table.allow_only({"format", "description", "section", "also", "features", "profile", "input", "twin", "expect"});
  fs::path const path = fs::absolute(source.name).lexically_normal();
  return {.name = (name_of(language) / path.parent_path().filename() / path.filename()).native(),
          .source = std::move(source),
          .language = language,
          .description = table.text_or("description", ""),
          .section = table.text("section"),
          .features = table.texts("features"),
          .profile = table.has("profile") ? table.choice("profile", shipped_profiles()) : "standard",
          .input = table.text_or("input", ""),
          .twin = table.text_or("twin", ""),
          .expect = expectation_of(table.table("expect")),
          .also = table.texts("also")};
}

bool precedes(Case const& a, Case const& b) {
  if (a.language != b.language) return a.language < b.language;
  // A paragraph stays with its section, before any that is numbered within that.
  std::string_view const left = without_paragraph(a.section);
  std::string_view const right = without_paragraph(b.section);
  if (left != right) return section_precedes(left, right);
  return a.section != b.section ? section_precedes(a.section, b.section) : a.name < b.name;
}

std::vector<Case> read_cases(std::vector<std::string> const& paths) {
  std::set<fs::path> files;
  for (std::string const& path : paths) add_files(files, path);
  std::vector<Case> cases;
  cases.reserve(files.size());
  for (fs::path const& file : files) cases.push_back(case_of(read_source(file), *language_of_file(file.native())));
  std::ranges::stable_sort(cases, precedes);
  return cases;
}

}  // namespace elab::conformance
