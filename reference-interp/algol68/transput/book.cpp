// Keeps a book's pages and lines, and counts them against the limit on memory.
#include "reference-interp/algol68/transput/book.hpp"

#include <algorithm>
#include <utility>

namespace elab::algol68 {
namespace {

constexpr std::size_t bytes_of_line = sizeof(std::string);
constexpr std::size_t bytes_of_page = sizeof(std::vector<std::string>);

}  // namespace

Book::Book(machine::Heap& heap, std::string identification, Position size, bool compresses)
    : idf(std::move(identification)), compressible(compresses), size_(size), charge_(heap) {
  grow(sizeof(Book) + idf.size());
}

void Book::grow(std::size_t bytes) {
  charge_.cover(held_ += bytes);
  changed = true;
}

Position Book::logical_end() const {
  return {std::ssize(pages_), std::ssize(pages_.back()), std::ssize(pages_.back().back()) + 1};
}

Position Book::bounds(Position at) {
  Position const end = logical_end();
  if (at.page < end.page) {
    std::int64_t const lines = std::ssize(page_at(at));
    return {size_.page, lines, at.line > lines ? 0 : std::ssize(line_at(at))};
  }
  if (at.page == end.page && at.line < end.line) return {size_.page, size_.line, std::ssize(line_at(at))};
  return bounds_within(size_, at);
}

Position Book::limited(Position wanted) { return std::min(wanted, logical_end()); }

char Book::character(Position at) { return line_at(at)[static_cast<std::size_t>(at.character - 1)]; }

void Book::put(Position at, std::string_view characters) {
  std::string& line = line_at(at);
  auto const start = static_cast<std::size_t>(at.character - 1);
  grow(std::max(start + characters.size(), line.size()) - line.size());
  line.replace(start, characters.size(), characters);
}

void Book::end_at(Position at) {
  if (at.next_line() > logical_end()) return;
  pages_.resize(static_cast<std::size_t>(at.page));
  pages_.back().resize(static_cast<std::size_t>(at.line));
  line_at(at).resize(static_cast<std::size_t>(at.character - 1));
  held_ = sizeof(Book) + idf.size();
  for (Page const& page : pages_) {
    held_ += bytes_of_page;
    for (std::string const& line : page) held_ += bytes_of_line + line.size();
  }
}

void Book::end_line() {
  grow(bytes_of_line);
  pages_.back().emplace_back();
}

void Book::end_page() {
  grow(bytes_of_page + bytes_of_line);
  if (pages_.back().back().empty()) pages_.back().pop_back();
  pages_.emplace_back(1);
}

void Book::fill_from(std::string_view external) {
  while (true) {
    std::size_t const end = external.find_first_of("\n\f");
    put(logical_end(), external.substr(0, end));
    if (end == std::string_view::npos) break;
    external[end] == '\n' ? end_line() : end_page();
    external.remove_prefix(end + 1);
  }
  changed = false;
}

std::string Book::as_external() const {
  std::string external;
  for (Page const& page : pages_) {
    for (std::string const& line : page) external.append(line) += '\n';
    external += '\f';
  }
  external.resize(external.size() - 2);  // the line and page of the logical end are not ended
  return external;
}

}  // namespace elab::algol68
