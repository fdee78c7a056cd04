// Keeps the process's one record of what it has read.
#include "support/files/reading_record.hpp"

#include <sys/stat.h>

#include <cstddef>
#include <limits>
#include <map>
#include <mutex>
#include <utility>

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

// A file is known by its device and inode.
using Identity = std::pair<dev_t, ino_t>;

std::optional<Identity> identity_of(std::string const& path) {
  struct stat status {};
  if (::stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
  return Identity(status.st_dev, status.st_ino);
}

class Files {
 public:
  void add(std::string const& path) {
    std::optional<Identity> const identity = identity_of(path);
    std::scoped_lock const lock(mutex_);
    if (identity) paths_[*identity].insert(path);
  }
  std::optional<std::string> find(std::string const& path) {
    std::optional<Identity> const identity = identity_of(path);
    std::scoped_lock const lock(mutex_);
    if (!identity || !paths_.contains(*identity)) return std::nullopt;
    // The inode of a file that has gone may be another's by now.
    for (std::string const& read : paths_.at(*identity))
      if (identity_of(read) == identity) return read;
    return std::nullopt;
  }

 private:
  std::mutex mutex_;
  std::map<Identity, std::set<std::string>> paths_;
};

struct Record {
  Files read;
  Names latin1;
  Names sought;
};

Record& record() {
  static Record kept;
  return kept;
}

}  // namespace

void record_file(std::string const& path) { record().read.add(path); }
std::optional<std::string> recorded_as(std::string const& path) { return record().read.find(path); }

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
