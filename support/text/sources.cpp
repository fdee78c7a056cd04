// Indexes the lines of each file, so that a span can be given its line and column quickly.
#include "support/text/sources.hpp"

#include <algorithm>
#include <limits>

#include "support/text/encoding.hpp"
#include "support/text/input_error.hpp"

namespace elab {
namespace {

constexpr std::size_t stretch = 256;

std::size_t index_of_file(std::deque<Source> const& files, Span span) {
  auto const after = std::ranges::upper_bound(files, span.begin, {}, &Source::offset);
  return static_cast<std::size_t>(after - files.begin()) - 1;
}

}  // namespace

Source const& Sources::add(std::string name, std::string text) {
  // One offset is left between files, so that the end of each is a place in it.
  std::size_t const offset = files_.empty() ? 1 : files_.back().offset + files_.back().text.size() + 1;
  if (offset + text.size() >= std::numeric_limits<std::uint32_t>::max())
    throw InputError("cannot read " + name + ": a program's files may hold at most 4 GiB in all");
  auto& [starts, characters] = indexes_.emplace_back(Index{{0}, {0}});
  for (std::size_t i = 0; i + stretch <= text.size(); i += stretch)
    characters.push_back(characters.back() + static_cast<std::uint32_t>(count_characters({&text[i], stretch})));
  for (std::uint32_t i = 1; i < text.size(); ++i)
    if (text[i - 1] == '\n') starts.push_back(i);
  return files_.emplace_back(Source{std::move(name), std::move(text), static_cast<std::uint32_t>(offset)});
}

Source const& Sources::file_of(Span span) const {
  return span.is_nowhere() ? program() : files_[index_of_file(files_, span)];
}

Position Sources::position_of(Span span) const {
  if (files_.empty()) return {};
  if (span.is_nowhere()) return {.file = program().name};
  std::size_t const index = index_of_file(files_, span);
  Source const& file = files_[index];
  std::vector<std::uint32_t> const& starts = indexes_[index].line_starts;
  std::uint32_t const at = span.begin - file.offset;
  auto const next_line = std::ranges::upper_bound(starts, at);
  std::uint32_t const start = *(next_line - 1);
  std::string_view const text = file.text;
  std::string_view line = text.substr(start, next_line == starts.end() ? text.size() : *next_line - start);
  if (line.ends_with('\n')) line.remove_suffix(1);
  auto const characters_before = [&](std::size_t byte) {
    return indexes_[index].characters[byte / stretch] +
           count_characters(text.substr(byte - byte % stretch, byte % stretch));
  };
  std::size_t const before = std::min<std::size_t>(at - start, line.size());
  return {file.name, static_cast<int>(next_line - starts.begin()),
          static_cast<int>(characters_before(start + before) - characters_before(start)) + 1, line, before};
}

std::string_view Sources::text_of(Span span) const {
  if (files_.empty() || span.is_nowhere() || span.end <= span.begin) return {};
  Source const& file = file_of(span);
  std::size_t const at = std::min<std::size_t>(span.begin - file.offset, file.text.size());
  return std::string_view(file.text).substr(at, span.end - span.begin);
}

}  // namespace elab
