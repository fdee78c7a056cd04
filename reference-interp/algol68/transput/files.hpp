#pragma once

#include <cstdint>

#include "reference-interp/algol68/elaboration.hpp"
#include "reference-interp/algol68/transput/book.hpp"

// RR 10.3.1.3, 10.3.1.4: files.
namespace elab::algol68 {

// The fields of FILE, in the order of its form. The book's one field is the number of a Linkage.
enum class FileField : std::uint8_t {
  book,
  logical_file_mended,
  physical_file_mended,
  page_mended,
  line_mended,
  format_mended,
  value_error_mended,
  char_error_mended,
};

// RR 10.5.1.c
enum class StandardFile : std::uint8_t { in, out, back };

// RR 10.3.1.3.bb
enum class Mood : std::uint8_t { undetermined, reading, writing };

// RR 10.3.1.4.bb: what all the copies of an opened file share.
struct Linkage {
  Book book;
  bool put_possible;
  Mood mood;
  Position position;
  bool opened = true;
};

// The name of a standard file.
Value standard_file(Elaboration& m, StandardFile which);

// Requires that `file` refers to a file, and that this is open.
Linkage& linkage_of(Calling const& c, Value file);

// RR 10.3.1.4.j
void set_write_mood(Calling const& c, Linkage& linkage);

// RR 10.3.1.3.l to r. The parameters are the file and its new event routine.
void set_event_routine(Calling const& c, FileField field);

// The routine or value is part of the Report that Elab lacks, so there is no verdict.
[[noreturn]] void not_yet_elaborated(Calling const& c, std::string_view circumstance = {});

}  // namespace elab::algol68
