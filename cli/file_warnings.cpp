// Turns the record of what was read into findings.
#include "cli/file_warnings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <set>
#include <string>

#include "support/files/reading_record.hpp"
#include "support/text/encoding.hpp"

namespace elab::cli {
namespace {

namespace fs = std::filesystem;

// Null after the last.
Source const* file_after(Source const& file, Sources const& sources) {
  std::uint32_t const next = file.offset + static_cast<std::uint32_t>(file.text.size()) + 1;
  Source const& found = sources.file_of({next, next});
  return &found != &file ? &found : nullptr;
}

Span first_beyond_ascii(Source const& file) {
  auto const found = std::ranges::find_if(file.text, [](char c) { return static_cast<unsigned char>(c) > 127; });
  std::uint32_t const begin = file.offset + static_cast<std::uint32_t>(found - file.text.begin());
  return {begin, begin + static_cast<std::uint32_t>(utf8_length(std::string_view(found, file.text.end())))};
}

}  // namespace

void warn_of_encodings(Outcome& outcome) {
  std::set<std::string> const guessed = latin1_files();
  for (Source const* file = &outcome.sources.program(); file != nullptr; file = file_after(*file, outcome.sources))
    if (guessed.contains(file->name == name_of_no_file ? "standard input" : file->name))
      outcome.findings.push_back(
          {Severity::warning, "encoding", "", first_beyond_ascii(*file),
           "this file is not in UTF-8, so Latin-1 was assumed; if it has another encoding, convert it with iconv"});
}

void warn_of_missing_folder(Outcome& outcome) {
  fs::path const home = fs::path(outcome.sources.program().name).parent_path();
  for (std::string const& name : files_sought_without_folder()) {
    for (fs::path const& folder : {fs::path("."), home}) {
      if (std::error_code ignored; !fs::is_regular_file(folder / name, ignored)) continue;
      std::string const remedy = fs::path(name).is_relative() && name.find("..") == std::string::npos
                                     ? fmt::format("give `--allow-dir {}`", folder.native())
                                     : "give it the file's folder, and name the file by its path from there";
      outcome.findings.push_back(
          {Severity::warning, "allow-dir", "", Span{},
           fmt::format("the program tried to open \"{}\", but it sees no real file without --allow-dir; {}", name,
                       remedy)});
      return;
    }
  }
}

}  // namespace elab::cli
