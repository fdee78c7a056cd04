// Reads programs, and takes the header off those that are cases.
#include "property-tests/generators/mutation/originals.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <set>
#include <utility>

#include "conformance/cases/case.hpp"
#include "support/files/files.hpp"
#include "support/text/input_error.hpp"

namespace elab::property_tests {
namespace {

namespace fs = std::filesystem;

// Where the program begins, after the second fence of a header; or 0 if the first line opens none.
std::size_t end_of_header(std::string const& text) {
  std::size_t const first_end = std::min(text.find('\n'), text.size());
  std::string_view const first_line(text.data(), first_end);
  if (!first_line.ends_with("---") || first_line.ends_with("----")) return 0;
  std::size_t const fence = std::min(text.find("\n---", first_end), text.find("\n# ---", first_end));
  if (fence == std::string::npos) return 0;
  return std::min(text.find('\n', fence + 1), text.size() - 1) + 1;
}

Original read_original(std::string const& path, Language language) {
  Source source = read_source(path);
  if (source.is_too_large) throw InputError(fmt::format("{} is too large to mutate", path));
  std::size_t const header = end_of_header(source.text);
  Original original{path, language, source.text.substr(header)};
  if (header == 0) return original;
  conformance::Case read = conformance::case_of(std::move(source), language);
  original.input = std::move(read.input);
  original.profile = std::move(read.profile);
  original.features = std::move(read.features);
  return original;
}

}  // namespace

std::vector<Original> read_originals(std::string const& path, std::optional<Language> language) try {
  if (!fs::exists(path)) throw InputError(fmt::format("there is no file or folder {}", path));
  if (!fs::is_directory(path)) {
    if (!language) language = language_of_file(path);
    if (!language) throw InputError(fmt::format("the name {} does not tell its language; give --lang", path));
    return {read_original(path, *language)};
  }
  std::set<std::pair<std::string, Language>> files;
  for (fs::directory_entry const& entry : fs::recursive_directory_iterator(path))
    if (auto const its = language_of_file(entry.path().native()); its && its == language.value_or(*its))
      if (!entry.is_directory()) files.emplace(entry.path().native(), *its);
  if (files.empty())
    throw InputError(fmt::format("there are no programs{} in {} to mutate",
                                 language ? fmt::format(" for {}", name_of(*language)) : "", path));
  std::vector<Original> originals;
  originals.reserve(files.size());
  for (auto const& [file, its] : files) originals.push_back(read_original(file, its));
  return originals;
} catch (fs::filesystem_error const& error) {
  throw InputError(fmt::format("cannot read {}: {}", path, error.code().message()));
}

}  // namespace elab::property_tests
