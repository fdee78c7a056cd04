// Follows a path one step at a time, by descriptors, so that no link can lead out of the folder.
#include "support/files/allowed_folder.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>

#include "support/files/files.hpp"
#include "support/files/reading_record.hpp"
#include "support/findings/finding.hpp"

namespace elab {
namespace {

using Entry = AllowedFolder::Entry;

// Where a name leads: an open folder, and the last step within it.
struct Place {
  Place(std::string const& root, std::string_view name) {
    if (root.empty() || name.find('\0') != std::string_view::npos) return;
    folder.reset(::open(root.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    if (folder.number() < 0) fail_to("open", root);
    for (std::size_t slash = name.find('/'); slash != std::string_view::npos; slash = name.find('/')) {
      std::string const step(name.substr(0, slash));
      if (step.empty() || step == "..") return;
      folder.reset(::openat(folder.number(), step.c_str(), O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC));
      if (folder.number() < 0) return;
      name.remove_prefix(slash + 1);
    }
    last = name;
    if (::fstatat(folder.number(), last.c_str(), &status, AT_SYMLINK_NOFOLLOW) == 0)
      entry = S_ISREG(status.st_mode) ? Entry::file : Entry::forbidden;
    else if (errno == ENOENT && !last.empty())
      entry = Entry::absent;
  }

  Descriptor folder;
  std::string last;
  struct stat status {};
  Entry entry = Entry::forbidden;
};

// Opens a new file beside the place, and gives its name.
std::string open_draft(Place const& place, Descriptor& draft, std::string_view name) {
  for (int n = 0;; ++n) {
    std::string draft_name = ".elab-" + std::to_string(::getpid()) + "-" + std::to_string(n);
    draft.reset(::openat(place.folder.number(), draft_name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (draft.number() >= 0) return draft_name;
    if (errno != EEXIST) fail_to("write", name);
  }
}

}  // namespace

Entry AllowedFolder::look_up(std::string_view name) const { return Place(path_, name).entry; }

std::optional<std::string> AllowedFolder::read(std::string_view name, std::size_t most_bytes) const {
  Place const place(path_, name);
  if (!is_given()) record_sought_without_folder(std::string(name));
  if (place.entry != Entry::file) return std::nullopt;
  record_file(path_ + "/" + std::string(name));
  Descriptor const file(
      ::openat(place.folder.number(), place.last.c_str(), O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC));
  if (file.number() < 0) fail_to("read", name);
  std::string text;
  std::array<char, 1 << 14> buffer{};
  while (ssize_t const count = ::read(file.number(), buffer.data(), buffer.size())) {
    if (count < 0 && errno != EINTR) fail_to("read", name);
    if (count > 0) text.append(buffer.data(), static_cast<std::size_t>(count));
    if (text.size() > most_bytes)
      limit_reached("memory", {}, "the file " + std::string(name) + " is too large; raise that with --max-memory");
  }
  return text;
}

bool AllowedFolder::write(std::string_view name, std::string_view text) const {
  Place const place(path_, name);
  if (place.entry == Entry::forbidden) return false;
  int const folder = place.folder.number();
  bool const replaces = place.entry == Entry::file;
  if (replaces && ::faccessat(folder, place.last.c_str(), W_OK, 0) != 0) fail_to("write", name);
  Descriptor draft;
  std::string const draft_name = open_draft(place, draft, name);
  try {
    write_all(draft.number(), text, name);
    if (replaces && ::fchmod(draft.number(), place.status.st_mode & 0777) != 0) fail_to("write", name);
    if (::renameat(folder, draft_name.c_str(), folder, place.last.c_str()) != 0) fail_to("write", name);
  } catch (...) {
    ::unlinkat(folder, draft_name.c_str(), 0);
    throw;
  }
  return true;
}

void AllowedFolder::remove(std::string_view name) const {
  Place const place(path_, name);
  if (place.entry == Entry::file && ::unlinkat(place.folder.number(), place.last.c_str(), 0) != 0)
    fail_to("remove", name);
}

}  // namespace elab
