#include "reference-interp/algol68/transput/book.hpp"

namespace elab::algol68 {

void Book::put(Position position, std::string_view characters) {
  auto const start = static_cast<std::size_t>(position.character - 1);
  if (std::size_t const end = start + characters.size(); end > charged_) {
    heap_.charge(2 * end - charged_);
    charged_ = 2 * end;
  }
  line_.replace(start, characters.size(), characters);
}

void Book::end_line(char separator) {
  line_ += separator;
  flush();
}

void Book::flush() {
  if (device_ != nullptr) device_->write(line_);
  line_.clear();
}

}  // namespace elab::algol68
