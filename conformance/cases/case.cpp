// Finds the metadata in a case's first comment, and reads the cases of a folder.
#include "conformance/cases/case.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <mutex>
#include <set>

#include "conformance/cases/sections.hpp"
#include "conformance/cases/texts.hpp"
#include "support/files/files.hpp"
#include "support/files/folders.hpp"
#include "support/files/toml_table.hpp"
#include "support/profiles/features.hpp"
#include "support/text/input_error.hpp"

namespace elab::conformance {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view fence = "---";

// The lines of a case that are its header.
struct Header {
  std::string metadata;     // what stands between the fences, on the lines that it has in the file
  std::string_view opener;  // the line that ends with the first fence
  std::string_view closer;  // the line that begins with the second; empty if there is none
};

// The comment marks may be any. An ALGOL N comment ends with its line, so there each line has its own mark.
Header header_of(std::string_view text, Language language) {
  Header header;
  for (std::string_view const line : split(text, "\n")) {
    std::string_view inner = line;
    if (language == Language::algoln && inner.starts_with('#')) inner.remove_prefix(inner.starts_with("# ") ? 2 : 1);
    if (!header.opener.empty() && inner.starts_with(fence) && !inner.starts_with("----")) {
      header.closer = line;
      break;
    }
    if (!header.opener.empty()) header.metadata += inner;
    header.metadata += '\n';
    if (header.opener.empty() && trimmed(inner).ends_with(fence)) header.opener = line;
  }
  return header;
}

std::string metadata_of(Source const& source, Language language) {
  Header header = header_of(source.text, language);
  if (!header.closer.empty()) return std::move(header.metadata);
  throw InputError(fmt::format("{}: a case begins with a comment that holds TOML between two --- lines, and {}",
                               source.name, header.opener.empty() ? "this has none" : "the second is missing"));
}

// The header with its comment marks, if they stand beside the fences. A comment that holds more stays, without it.
std::string_view stretch_of(Header const& header, Language language) {
  std::string_view const before = header.opener.substr(0, header.opener.rfind(fence));
  std::string_view const after = header.closer.substr(header.closer.find(fence) + fence.size());
  if (language == Language::algoln) return {before.data(), after.data() + after.size()};
  std::string_view const mark = trimmed(before);
  std::string_view const closing_mark = mark == "{" ? "}" : mark == "(*" ? "*)" : mark;
  if (mark.empty() || !trimmed(after).starts_with(closing_mark)) return {before.data() + before.size(), after.data()};
  return {before.data(), trimmed(after).data() + closing_mark.size()};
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

// A shipped one, or a file by its path from the case's folder.
std::string profile_named_in(TomlTable const& table, fs::path const& case_path) {
  std::string const name = table.text_or("profile", "standard");
  if (name.ends_with(".toml")) return (case_path.parent_path() / name).lexically_normal();
  return table.has("profile") ? table.choice("profile", shipped_profiles()) : name;
}

void add_files(std::set<fs::path>& files, std::string const& path) {
  std::vector<std::string> found;
  if (std::error_code ignored; !fs::is_regular_file(path, ignored))
    found = programs_below(path, std::nullopt, Hidden::taken);
  else if (language_of_file(path))
    found = {path};
  if (found.empty()) throw InputError(fmt::format("there are no cases in {}", path));
  for (std::string const& file : found) files.insert(fs::path(file).lexically_normal());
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
  table.allow_only(
      {"format", "description", "section", "also", "features", "profile", "input", "arguments", "twin", "expect"});
  fs::path const path = fs::absolute(source.name).lexically_normal();
  return {.name = (name_of(language) / path.parent_path().filename() / path.filename()).native(),
          .source = std::move(source),
          .language = language,
          .description = table.text_or("description", ""),
          .section = table.text("section"),
          .features = table.texts("features"),
          .profile = profile_named_in(table, path),
          .input = table.text_or("input", ""),
          .twin = table.text_or("twin", ""),
          .expect = expectation_of(table.table("expect")),
          .also = table.texts("also"),
          .arguments = table.texts("arguments")};
}

std::string program_of(Case const& tried) {
  std::string text = tried.source.text;
  Header const header = header_of(text, tried.language);
  if (header.closer.empty() || !contains(header.metadata, "section")) return text;
  std::string_view const stretch = stretch_of(header, tried.language);
  return text.replace(static_cast<std::size_t>(stretch.data() - text.data()), stretch.size(),
                      static_cast<std::size_t>(std::ranges::count(stretch, '\n')), '\n');
}

Profile const& profile_of(Case const& tried) {
  static std::mutex mutex;
  static std::map<std::string, Profile> profiles;
  std::scoped_lock const lock(mutex);
  auto const found = profiles.find(tried.profile);
  return (found != profiles.end() ? found : profiles.emplace(tried.profile, Profile::load(tried.profile)).first)
      ->second;
}

std::optional<Case> twin_of(Case const& tried) {
  if (tried.twin.empty()) return std::nullopt;
  try {
    return case_of(read_source(fs::path(tried.source.name).replace_filename(tried.twin).lexically_normal()),
                   tried.language);
  } catch (InputError const& error) {
    throw InputError(fmt::format("{}: its twin is no case: {}", tried.source.name, error.what()));
  }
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
