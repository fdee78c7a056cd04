// Keeps the text of each open file in memory, and writes it to the allowed folder when the file is closed.
#include "reference-interp/elan/library/file_store.hpp"

namespace elab::elan {

// The text counts against the limit on memory for as long as it lasts.
std::shared_ptr<std::string> FileStore::counted(std::string text) {
  machine::Heap& heap = m_.heap();
  heap.charge(text.size());
  return {new std::string(std::move(text)), [&heap](std::string const* ended) {
            heap.refund(ended->size());
            delete ended;
          }};
}

std::size_t FileStore::open(Direction direction, std::string_view name) {
  m_.heap().charge(sizeof(File) + name.size());
  File& file = files_.emplace_back(File{std::string(name), direction});
  if (direction == Direction::output) {
    if (folder_.is_given() ? folder_.write(name, "") : !name.empty()) file.text = texts_[file.name] = counted("");
  } else if (auto const known = texts_.find(file.name); known != texts_.end()) {
    file.text = known->second;
  } else if (std::optional<std::string> text = folder_.read(name, m_.setting().limits.memory)) {
    file.text = counted(std::move(*text));
  }
  return files_.size() - 1;
}

void FileStore::append(File const& file, std::string_view text) {
  m_.heap().charge(text.size());
  *file.text += text;
}

// A file that has been opened for output again, or erased, is no longer the one that has the name.
void FileStore::close(File& file) {
  std::shared_ptr<std::string> const text = std::move(file.text);
  auto const named = texts_.find(file.name);
  if (!folder_.is_given() || file.direction == Direction::input || named == texts_.end() || named->second != text)
    return;
  texts_.erase(named);
  static_cast<void>(folder_.write(file.name, *text));
}

void FileStore::erase(File& file) {
  texts_.erase(file.name);
  file.text.reset();
  folder_.remove(file.name);
}

void FileStore::close_all() {
  for (File& file : files_) close(file);
}

}  // namespace elab::elan
