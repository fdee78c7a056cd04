// Reads programs, and takes the header off those that are cases.
#include "property-tests/generators/mutation/originals.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <utility>

#include "conformance/cases/case.hpp"
#include "support/files/files.hpp"
#include "support/files/folders.hpp"
#include "support/text/input_error.hpp"

namespace elab::property_tests {
namespace {

namespace fs = std::filesystem;

Original read_original(std::string const& path, Language language) {
  conformance::Case read{.source = read_source(path), .language = language};
  if (read.source.is_too_large) throw InputError(fmt::format("{} is too large to mutate", path));
  std::string text = program_of(read);
  if (text == read.source.text) return {path, language, std::move(text)};
  read = conformance::case_of(std::move(read.source), language);
  text.erase(0, text.find_first_not_of('\n'));
  return {path,
          language,
          std::move(text),
          read.input,
          read.profile,
          read.features,
          read.expect.verdict == Verdict::illegal};
}

}  // namespace

std::vector<Original> read_originals(std::string const& path, std::optional<Language> language) try {
  if (!fs::exists(path)) throw InputError(fmt::format("there is no file or folder {}", path));
  if (!fs::is_directory(path)) {
    if (!language) language = language_of_file(path);
    if (!language) throw InputError(fmt::format("the name {} does not tell its language; give --lang", path));
    return {read_original(path, *language)};
  }
  std::vector<std::string> const files = programs_below(path, language, Hidden::taken);
  if (files.empty())
    throw InputError(fmt::format("there are no programs{} in {} to mutate",
                                 language ? fmt::format(" for {}", name_of(*language)) : "", path));
  std::vector<Original> originals;
  originals.reserve(files.size());
  for (std::string const& file : files) originals.push_back(read_original(file, *language_of_file(file)));
  return originals;
} catch (fs::filesystem_error const& error) {
  throw InputError(fmt::format("cannot read {}: {}", path, error.code().message()));
}

}  // namespace elab::property_tests
