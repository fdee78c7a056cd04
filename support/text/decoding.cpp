// Tells how a text was saved, and turns it into UTF-8 with line feeds.
#include "support/text/decoding.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "support/text/code_points.hpp"
#include "support/text/encoding.hpp"

namespace elab {
namespace {

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";
constexpr std::string_view little_endian_mark = "\xFF\xFE";
constexpr std::string_view big_endian_mark = "\xFE\xFF";

// Bytes 0x80 to 0x9F of Windows-1252. Those that it leaves unassigned are Latin-1's.
constexpr std::u32string_view windows_1252 = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
static_assert(windows_1252.size() == 32);

char32_t code_of(char c) { return static_cast<unsigned char>(c); }

bool is_high_surrogate(char32_t unit) { return unit >= 0xD800 && unit < 0xDC00; }
bool is_low_surrogate(char32_t unit) { return unit >= 0xDC00 && unit < 0xE000; }

// Without a mark, UTF-16 shows by its first characters being plain text with a zero byte beside each.
std::string_view missing_mark(std::string_view bytes) {
  std::string_view const start = bytes.substr(0, 8);
  auto const is_zero_at = [&](std::size_t parity) {
    for (std::size_t i = 0; i < start.size(); ++i)
      if (i % 2 == parity ? start[i] != '\0' : code_of(start[i]) < '\t') return false;
    return start.size() >= 4;
  };
  return is_zero_at(1) ? little_endian_mark : is_zero_at(0) ? big_endian_mark : "";
}

// A few stray bytes do not stop a text from being UTF-8, nor a few chance pairs make it so.
bool is_mostly_utf8(std::string_view bytes) {
  std::ptrdiff_t balance = 0;
  while (!bytes.empty()) {
    std::size_t const length = utf8_length(bytes);
    balance += length == 0 ? -1 : length > 1 ? 1 : 0;
    bytes.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return balance >= 0;
}

std::string as_utf8(std::string_view bytes) {
  bool const keeps_utf8 = is_mostly_utf8(bytes);
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    std::size_t const length = keeps_utf8 ? utf8_length(bytes) : 0;
    char32_t const code = code_of(bytes.front());
    if (length != 0)
      text += bytes.substr(0, length);
    else
      text += utf8_of(code >= 0x80 && code < 0xA0 ? windows_1252[code - 0x80] : code);
    bytes.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return text;
}

}  // namespace

void Decoder::read_mark(bool at_end) {
  for (auto const& [mark, form] :
       {std::pair{utf8_mark, Form::bytes}, std::pair{little_endian_mark, Form::little_endian},
        std::pair{big_endian_mark, Form::big_endian}}) {
    if (pending_.starts_with(mark)) {
      pending_.erase(0, mark.size());
      form_ = form;
      return;
    }
    if (!at_end && mark.starts_with(pending_)) return;
  }
  form_ = Form::bytes;
}

std::string Decoder::from_utf16(bool at_end) {
  std::size_t const high_byte = form_ == Form::little_endian ? 1 : 0;
  auto const unit = [&](std::size_t at) -> char32_t {
    return code_of(pending_[at + high_byte]) << 8U | code_of(pending_[at + 1 - high_byte]);
  };
  std::string text;
  std::size_t at = 0;
  for (; at + 2 <= pending_.size(); at += 2) {
    char32_t code = unit(at);
    bool const has_next = at + 4 <= pending_.size();
    if (is_high_surrogate(code) && !has_next && !at_end) break;
    if (is_high_surrogate(code) && has_next && is_low_surrogate(unit(at + 2))) {
      at += 2;
      code = 0x10000 + ((code - 0xD800) << 10U) + (unit(at) - 0xDC00);
    }
    text += utf8_of(code);
  }
  pending_.erase(0, at);
  if (at_end && !std::exchange(pending_, {}).empty()) text += utf8_of(replacement_character);
  return text;
}

std::string Decoder::decode(std::string_view bytes) {
  pending_ += bytes;
  if (form_ == Form::unknown) read_mark(bytes.empty());
  if (form_ == Form::unknown) return "";
  std::string text = form_ == Form::bytes ? std::exchange(pending_, {}) : from_utf16(bytes.empty());
  std::size_t kept = 0;
  for (char const c : text) {
    if (!std::exchange(after_return_, c == '\r') || c != '\n') text[kept++] = c == '\r' ? '\n' : c;
  }
  text.resize(kept);
  return text;
}

bool is_utf16(std::string_view bytes) {
  return bytes.starts_with(little_endian_mark) || bytes.starts_with(big_endian_mark) || !missing_mark(bytes).empty();
}

std::string as_source_text(std::string_view bytes) {
  Decoder decoder;
  std::string text = decoder.decode(std::string(missing_mark(bytes)).append(bytes));
  text += decoder.decode("");
  constexpr char control_z = '\x1A';
  text.erase(std::min(text.find(control_z, text.find_last_not_of("\x1A\n") + 1), text.size()));
  return as_utf8(text);
}

}  // namespace elab
