#include "support/files.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

#include "support/decoding.hpp"
#include "support/encoding.hpp"
#include "support/input_error.hpp"

namespace elab {
namespace {

std::string read_text(int descriptor, std::string const& name) {
  std::string bytes;
  std::array<char, 16384> buffer{};
  while (true) {
    ssize_t const count = ::read(descriptor, buffer.data(), buffer.size());
    if (count == 0) break;
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) fail_to("read", name);
    std::string_view const piece(buffer.data(), static_cast<std::size_t>(count));
    bytes += piece;
    if (piece.find('\0') != std::string_view::npos && bytes.size() >= 4 && !is_utf16(bytes)) break;
    if (bytes.size() > most_source_mebibytes << 20U)
      throw InputError(fmt::format("cannot read {}: it is larger than {} MiB", name, most_source_mebibytes));
  }
  return text_of_file(bytes, name);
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
  return text;
}

Source read_source(std::string const& path) {
  if (path == "-") return {"<stdin>", read_text(STDIN_FILENO, "standard input")};
  Descriptor const file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (file.number() < 0) fail_to("read", path);
  return {path, read_text(file.number(), path)};
}

void write_all(int descriptor, std::string_view text, std::string_view name) {
  while (!text.empty()) {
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
  Descriptor const file(::open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666));
  if (file.number() < 0) fail_to("write", path);
  write_all(file.number(), text, path);
}

}  // namespace elab
