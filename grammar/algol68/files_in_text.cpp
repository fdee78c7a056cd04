// Parts a text at the lines that begin further files.
#include "grammar/algol68/files_in_text.hpp"

#include <algorithm>
#include <cstdint>

#include "grammar/algol68/words.hpp"

namespace elab::algol68 {
namespace {

constexpr std::string_view opening = "{=== ";
constexpr std::string_view closing = " ===}\n";
constexpr std::string_view suffix = ".a68";

// Empty unless the line begins a file. The name is one word and the suffix, so it leads into no other folder.
std::string file_begun_by(std::string_view line) {
  if (!line.starts_with(opening)) return "";
  std::string_view const rest = line.substr(opening.size());
  std::string const name = std::string(rest.substr(0, syntax::word_length(rest))).append(suffix);
  return line == line_that_begins(name) ? name : "";
}

}  // namespace

std::string line_that_begins(std::string_view file) { return std::string(opening).append(file).append(closing); }

std::vector<Source> files_in(Source const& whole, Profile const& profile) {
  if (!profile.has("modules")) return {whole};
  std::vector<Source> files{{whole.name, "", whole.offset}};
  for (std::size_t at = 0; at < whole.text.size();) {
    std::size_t const end = std::min(whole.text.find('\n', at), whole.text.size() - 1) + 1;
    std::string_view const line = std::string_view(whole.text).substr(at, end - at);
    if (std::string const name = file_begun_by(line); !name.empty())
      files.push_back({name, "", whole.offset + static_cast<std::uint32_t>(end)});
    else
      files.back().text += line;
    at = end;
  }
  return files;
}

}  // namespace elab::algol68
