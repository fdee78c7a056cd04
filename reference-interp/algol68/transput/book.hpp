// A book whose text is held in memory.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reference-interp/algol68/transput/text.hpp"

namespace elab::algol68 {

// RR 10.3.1.1.a: a book in memory. Only what precedes the logical end is held. A line or page that has been ended is
// as long as what it holds, for it was either compressed or filled; the others have the size of the book.
class Book final : public Text {
 public:
  Book(machine::Heap& heap, std::string identification, Position size, bool compresses);

  Position bounds(Position at) override;
  Position limited(Position wanted) override;
  char character(Position at) override;
  void put(Position at, std::string_view characters) override;
  void end_at(Position at) override;
  void end_line() override;
  void end_page() override;

  // Outside the program, a line feed ends a line and a form feed ends a page.
  void fill_from(std::string_view external);
  [[nodiscard]] std::string as_external() const;

  std::string idf;
  bool compressible;
  bool putting = false;
  int users = 0;
  bool locked = false;
  bool in_chain = false;  // of backfiles (RR 10.3.1.1.bb)
  bool changed = false;   // since it was last stored in the allowed folder
  std::string stored_as;  // its name there, if it has one

 private:
  using Page = std::vector<std::string>;

  [[nodiscard]] Position logical_end() const;
  Page& page_at(Position at) { return pages_[static_cast<std::size_t>(at.page - 1)]; }
  std::string& line_at(Position at) { return page_at(at)[static_cast<std::size_t>(at.line - 1)]; }
  void grow(std::size_t bytes);

  Position size_;
  std::vector<Page> pages_{Page(1)};
  std::size_t held_ = 0;
  Charge charge_;
};

}  // namespace elab::algol68
