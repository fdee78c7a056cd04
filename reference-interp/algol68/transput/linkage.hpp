// The state of an open file: its channel, its book, its moods and its position.
#pragma once

#include <cstddef>
#include <cstdint>

#include "reference-interp/algol68/transput/text.hpp"

namespace elab::algol68 {

class Book;

// RR 10.3.1.2.e, f, g and 10.3.1.4.e, by their channel numbers.
enum class Channel : std::uint8_t { in, out, back, error, associated };

// RR 10.3.1.3.ff: what a channel allows with one book.
struct Possibilities {
  bool get = false;
  bool put = false;
  bool bin = false;
  bool compress = false;
  bool reset = false;
  bool set = false;
  bool reidf = false;
};

// RR 10.3.1.3.bb
enum class Mood : std::uint8_t { undetermined, reading, writing };
enum class Coding : std::uint8_t { undetermined, characters, binary };

// RR 10.3.1.4.bb: what all the copies of an opened file share. It lies in a block, so it goes with the last of them.
struct Linkage {
  Channel channel = Channel::associated;
  Possibilities possible;
  Text* text = nullptr;  // null if a variable is associated with the file
  Book* book = nullptr;  // the same, and for a device
  bool opened = true;
  Mood mood = Mood::undetermined;
  Coding coding = Coding::undetermined;
  Position position;
  bool has_met_end = false;  // input has looked for a character at the logical end
  // Of an associated string: a line that has been found, and where that begins.
  std::int64_t known_line = 1;
  std::size_t known_offset = 0;

  // RR 10.3.1.4.d, 10.3.1.6.j: the state in which a file begins.
  void rewind() {
    mood = !possible.put ? Mood::reading : !possible.get ? Mood::writing : Mood::undetermined;
    coding = possible.bin ? Coding::undetermined : Coding::characters;
    position = {};
    has_met_end = false;
    known_line = 1;
    known_offset = 0;
  }
};

}  // namespace elab::algol68
