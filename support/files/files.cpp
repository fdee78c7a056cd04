// Reads and writes whole files.
#include "support/files/files.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <system_error>

#include "support/files/reading_record.hpp"
#include "support/files/waiting.hpp"
#include "support/findings/limits.hpp"
#include "support/text/decoding.hpp"
#include "support/text/encoding.hpp"
#include "support/text/input_error.hpp"

namespace elab {
namespace {

// Opening a named pipe waits for its other end.
int opened(std::string const& path, int flags, std::string_view action) {
  for (Wait const wait(action, path);; wait.go_on()) {
    int const descriptor = ::open(path.c_str(), flags | O_CLOEXEC, 0666);
    if (descriptor >= 0) return descriptor;
    if (errno != EINTR) fail_to(action, path);
  }
}

bool is_utf8(std::string_view bytes) {
  while (std::size_t const length = bytes.empty() ? 0 : utf8_length(bytes)) bytes.remove_prefix(length);
  return bytes.empty();
}

// `name` is for messages.
Source read_text(int descriptor, std::string path, std::string const& name, std::size_t most_bytes) {
  std::string bytes;
  std::array<char, 16384> buffer{};
  for (Wait const wait("read", name);; wait.go_on()) {
    ssize_t const count = ::read(descriptor, buffer.data(), buffer.size());
    if (count == 0) break;
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) fail_to("read", name);
    std::string_view const piece(buffer.data(), static_cast<std::size_t>(count));
    bytes += piece;
    if (piece.find('\0') != std::string_view::npos && bytes.size() >= 4 && !is_utf16(bytes)) break;
    if (bytes.size() > most_bytes) return {.name = std::move(path), .is_too_large = true};
  }
  return {std::move(path), text_of_file(bytes, name)};
}

// Where a link leads, so that the link stays. /dev/stdout and its like stand for a descriptor, and not for its file.
std::string behind_links(std::string const& path) {
  std::error_code error;
  std::filesystem::path place = path;
  for (int links = 0; links < 40 && std::filesystem::is_symlink(place, error); ++links) {
    std::filesystem::path const folder =
        std::filesystem::canonical(std::filesystem::absolute(place).parent_path(), error);
    if (folder.native().starts_with("/proc/")) return path;
    place = folder / std::filesystem::read_symlink(place, error);
  }
  return place;
}

// Writes beside the file and then takes its place, so that a full disk or a kill loses nothing. False where that cannot
// be done: for a device, a pipe, or a folder that takes no new file.
bool write_in_one_step(std::string const& path, std::string_view text) {
  static std::atomic<unsigned> count = 0;
  struct stat old {};
  bool const exists = ::lstat(path.c_str(), &old) == 0;
  if (exists && (!S_ISREG(old.st_mode) || ::access(path.c_str(), W_OK) != 0)) return false;
  std::string const part = fmt::format("{}.{}-{}.part", path, ::getpid(), count++);
  Descriptor const file(::open(part.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
  if (file.number() < 0) return false;
  try {
    if (exists) ::fchmod(file.number(), old.st_mode);
    write_all(file.number(), text, path);
  } catch (...) {
    ::unlink(part.c_str());
    throw;
  }
  if (std::rename(part.c_str(), path.c_str()) == 0) return true;
  ::unlink(part.c_str());
  return false;
}

}  // namespace

void Descriptor::reset(int number) {
  if (number_ >= 0) ::close(number_);
  number_ = number;
}

void fail_to(std::string_view action, std::string_view name) {
  std::string const cause = std::generic_category().message(errno);
  throw InputError(fmt::format("cannot {} {}: {}", action, name, cause));
}

std::string text_of_file(std::string_view bytes, std::string const& name) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
    throw InputError(fmt::format("cannot read {}: it is in UTF-32; convert it to UTF-8", name));
  std::string text = as_source_text(bytes);
  if (text.find('\0') != std::string::npos)
    throw InputError(fmt::format("cannot read {}: it is a binary file, not text (it holds a zero byte)", name));
  if (!is_utf16(bytes) && !is_utf8(bytes)) record_latin1(name);
  return text;
}

Source read_program(std::string const& path, std::size_t most_bytes) {
  if (path == "-") return read_text(STDIN_FILENO, std::string(name_of_no_file), "standard input", most_bytes);
  Descriptor const file(opened(path, O_RDONLY, "read"));
  record_file(path);
  return read_text(file.number(), path, path, most_bytes);
}

Source read_source(std::string const& path) {
  constexpr std::size_t most_bytes = Limits{}.source_bytes();
  Source source = read_program(path, most_bytes);
  if (source.is_too_large)
    throw InputError(fmt::format("cannot read {}: it is larger than {} MiB", source.name, most_bytes >> 20U));
  return source;
}

void write_all(int descriptor, std::string_view text, std::string_view name) {
  for (Wait const wait("write", name); !text.empty();) {
    wait.go_on();
    ssize_t const count = ::write(descriptor, text.data(), text.size());
    if (count >= 0) {
      text.remove_prefix(static_cast<std::size_t>(count));
    } else if (errno == EAGAIN) {
      pollfd ready{descriptor, POLLOUT, 0};
      ::poll(&ready, 1, -1);
    } else if (errno != EINTR) {
      fail_to("write", name);
    }
  }
}

void write_file(std::string const& path, std::string_view text) {
  if (write_in_one_step(behind_links(path), text)) return;
  Descriptor const file(opened(path, O_WRONLY | O_CREAT | O_TRUNC, "write"));
  write_all(file.number(), text, path);
}

}  // namespace elab
