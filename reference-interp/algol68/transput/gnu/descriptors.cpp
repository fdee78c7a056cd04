// Opens, reads and writes the files of the POSIX prelude.
#include "reference-interp/algol68/transput/gnu/descriptors.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "reference-interp/algol68/transput/backfiles.hpp"
#include "support/text/encoding.hpp"
#include "support/text/input_error.hpp"

namespace elab::algol68::gnu {
namespace {

constexpr std::size_t most_descriptors = 1024;
constexpr std::size_t longest_character = 4;

}  // namespace

Descriptors::Descriptors(Elaboration& m)
    : m_(m),
      folder_(m.setting().host.allowed_folder()),
      opened_{{standard_input, {reading}}, {standard_output, {writing}}, {standard_error, {writing}}} {}

std::int64_t Descriptors::fail(std::errc why) {
  error = why;
  return -1;
}

Descriptors::Opened* Descriptors::opened(std::int64_t descriptor, std::uint64_t flags) {
  auto const found = opened_.find(descriptor);
  if (found != opened_.end() && (found->second.flags & flags) == flags) return &found->second;
  fail(std::errc::bad_file_descriptor);
  return nullptr;
}

// The lowest that is free.
std::int64_t Descriptors::add(Opened const& opened) {
  if (opened_.size() == most_descriptors) return fail(std::errc::too_many_files_open);
  std::int64_t descriptor = 0;
  while (!opened_.emplace(descriptor, opened).second) ++descriptor;
  return descriptor;
}

std::int64_t Descriptors::open(std::string const& name, std::uint64_t flags, Span at) {
  if (!files_.contains(name)) {
    m_.state<Backfiles>().require_within_folder(name, at);
    std::optional<std::string> stored = folder_.read(name, m_.setting().limits.memory);
    if (!stored) return fail(std::errc::no_such_file_or_directory);
    File& read = files_.try_emplace(name, m_.heap()).first->second;
    read.charge.cover(stored->size());
    read.bytes = std::move(*stored);
  }
  File& file = files_.at(name);
  if ((flags & (reading | writing)) == 0) flags |= reading | writing;
  if ((flags & emptying) != 0 && (flags & writing) != 0) {
    file.bytes.clear();
    file.changed = true;
  }
  return add({flags, &file});
}

std::int64_t Descriptors::create(std::string const& name, Span at) {
  if (name.empty()) return fail(std::errc::no_such_file_or_directory);
  m_.state<Backfiles>().require_within_folder(name, at);
  files_.try_emplace(name, m_.heap()).first->second.charge.cover(sizeof(File) + name.size());
  return open(name, writing | emptying, at);
}

std::int64_t Descriptors::close(std::int64_t descriptor) {
  if (opened(descriptor) == nullptr) return -1;
  opened_.erase(descriptor);
  flush();
  return 0;
}

std::int64_t Descriptors::size(std::int64_t descriptor) {
  Opened const* const one = opened(descriptor);
  if (one == nullptr) return -1;
  return one->file != nullptr ? std::ssize(one->file->bytes) : 0;
}

std::int64_t Descriptors::seek(std::int64_t descriptor, std::int64_t offset, std::int64_t whence) {
  Opened* const one = opened(descriptor);
  if (one == nullptr) return -1;
  if (one->file == nullptr) return fail(std::errc::invalid_seek);
  std::size_t const origin = whence == 0 ? 0 : whence == 1 ? one->place : one->file->bytes.size();
  std::int64_t place = 0;
  if (whence < 0 || whence > 2 || __builtin_add_overflow(origin, offset, &place) || place < 0)
    return fail(std::errc::invalid_argument);
  one->place = static_cast<std::size_t>(place);
  return place;
}

bool Descriptors::write(std::int64_t descriptor, std::string_view bytes) {
  Opened* const one = opened(descriptor, writing);
  if (one == nullptr) return false;
  if (one->file == nullptr) {
    // What the Report's transput holds of its line comes first.
    m_.state<Backfiles>().output.flush();
    descriptor == standard_output ? m_.setting().host.write(bytes) : m_.setting().host.write_error(bytes);
  } else if (!bytes.empty()) {
    File& file = *one->file;
    std::size_t const size = std::max(file.bytes.size(), one->place + bytes.size());
    file.charge.cover(std::min(size, m_.setting().limits.memory));
    file.bytes.resize(size);
    file.bytes.replace(one->place, bytes.size(), bytes);
    file.changed = true;
    one->place += bytes.size();
  }
  return true;
}

// More is awaited only while what has come is no whole character.
std::string_view Descriptors::unread_input() {
  auto const unread = [this] { return std::string_view(input_).substr(input_place_); };
  while (utf8_length(unread()) == 0 && unread().size() < longest_character) {
    std::array<char, 4096> buffer{};
    std::size_t const count = m_.setting().host.read(buffer);
    if (count == 0) break;
    input_.erase(0, std::exchange(input_place_, 0)).append(buffer.data(), count);
  }
  return unread();
}

std::string Descriptors::read(std::int64_t descriptor) {
  Opened* const one = opened(descriptor, reading);
  if (one == nullptr) return "";
  File const* const file = one->file;
  std::string_view const unread =
      file != nullptr ? std::string_view(file->bytes).substr(std::min(one->place, file->bytes.size())) : unread_input();
  std::string character(unread.substr(0, std::max<std::size_t>(utf8_length(unread), 1)));
  (file != nullptr ? one->place : input_place_) += character.size();
  return character;
}

void Descriptors::flush() {
  if (!folder_.is_given()) return;
  for (auto& [name, file] : files_)
    if (std::exchange(file.changed, false) && !folder_.write(name, file.bytes))
      throw InputError(fmt::format("cannot write {}: it is no longer a plain file in the allowed folder", name));
}

}  // namespace elab::algol68::gnu
