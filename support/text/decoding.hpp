// From the bytes of a file or a stream to the text that Elab reads.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace elab {

// Takes off a stream of text what depends on how it was saved: a byte-order mark goes, UTF-16 that has one becomes
// UTF-8, and CRLF and CR become a line feed. Other bytes pass as they are.
class Decoder {
 public:
  // What can be decoded so far. No bytes mean the end of the stream.
  std::string decode(std::string_view bytes);

 private:
  enum class Form : std::uint8_t { unknown, bytes, little_endian, big_endian };

  void read_mark(bool at_end);
  std::string from_utf16(bool at_end);

  Form form_ = Form::unknown;
  std::string pending_;
  bool after_return_ = false;
};

// Whether a file that begins so is in UTF-16, with a byte-order mark or without.
bool is_utf16(std::string_view bytes);

// Makes a file's bytes the text of a Source: UTF-8 with no byte-order mark or closing Ctrl-Z, and line feeds for line
// ends. What is neither UTF-8 nor UTF-16 is read as Windows-1252, which includes Latin-1.
std::string as_source_text(std::string_view bytes);

}  // namespace elab
