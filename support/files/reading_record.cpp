// Keeps the process's one record of what it has read.
#include "support/files/reading_record.hpp"

#include <cstddef>
#include <limits>
#include <mutex>

namespace elab {
namespace {

class Names {
 public:
  void add(std::string const& name, std::size_t most = std::numeric_limits<std::size_t>::max()) {
    std::scoped_lock const lock(mutex_);
    if (names_.size() < most) names_.insert(name);
  }
  std::set<std::string> all() {
    std::scoped_lock const lock(mutex_);
    return names_;
  }

 private:
  std::mutex mutex_;
  std::set<std::string> names_;
};

struct Record {
  Names read;
  Names latin1;
  Names sought;
};

Record& record() {
  static Record kept;
  return kept;
}

}  // namespace

void record_file(std::string const& path) { record().read.add(path); }
std::set<std::string> files_read() { return record().read.all(); }

void record_latin1(std::string const& name) { record().latin1.add(name); }
std::set<std::string> latin1_files() { return record().latin1.all(); }

void record_sought_without_folder(std::string const& name) {
  // A program can make up names without end.
  constexpr std::size_t most_names = 100;
  constexpr std::size_t longest_path = 4096;
  if (name.size() < longest_path) record().sought.add(name, most_names);
}
std::set<std::string> files_sought_without_folder() { return record().sought.all(); }

}  // namespace elab
