// Where the files of an Elan program are.
#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <memory>
#include <string>
#include <string_view>

#include "reference-interp/machine/machine.hpp"
#include "support/files/allowed_folder.hpp"

namespace elab::elan {

// The files of one execution. They are in memory, unless the program has been allowed a folder.
class FileStore {
 public:
  enum class Direction : std::uint8_t { input, output };

  struct File {
    std::string name;
    Direction direction = Direction::input;
    std::shared_ptr<std::string> text;  // null unless it is open
    std::size_t position = 0;
  };

  explicit FileStore(machine::Machine& m) : m_(m), folder_(m.setting().host.allowed_folder()) {}

  // Gives the file's number, even if it could not be opened. For output it is emptied.
  std::size_t open(Direction direction, std::string_view name);
  File& operator[](std::size_t number) { return files_[number]; }
  void append(File const& file, std::string_view text);
  void close(File& file);
  void erase(File& file);
  void close_all();

  // The two files that Elan-0's routines use, by their directions.
  std::map<Direction, std::size_t> implicit;

 private:
  std::shared_ptr<std::string> counted(std::string text);

  machine::Machine& m_;
  AllowedFolder folder_;
  std::deque<File> files_;
  // Without a folder, all that exist. With one, those that are being written.
  std::map<std::string, std::shared_ptr<std::string>> texts_;
};

}  // namespace elab::elan
