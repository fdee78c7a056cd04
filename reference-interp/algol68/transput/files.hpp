// RR 10.3.1.3: a file, as one call of a transput routine works on it.
#pragma once

#include <cstdint>

#include "reference-interp/algol68/transput/associated_texts.hpp"
#include "reference-interp/algol68/transput/features.hpp"
#include "reference-interp/algol68/transput/linkage.hpp"
#include "reference-interp/machine/names.hpp"

namespace elab::algol68 {

// The fields of FILE, in the order of its form. Each but the first is nil until it is given a value, and a nil event
// routine stands for the one that yields false.
enum class FileField : std::uint8_t {
  book,  // names a block that holds the Linkage
  text,
  format,
  term,
  logical_file_mended,
  physical_file_mended,
  page_mended,
  line_mended,
  format_mended,
  value_error_mended,
  format_error_mended,
  open_error_mended,
  char_error_mended,
};
inline constexpr std::uint32_t fields_of_file = static_cast<std::uint32_t>(FileField::char_error_mended) + 1;

// The REF FILE that one call of a transput routine works on. Whatever calls the program, such as an event routine,
// may close the file or assign another to the name. So a linkage or text is never kept across such a call.
class File {
 public:
  // Requires that the name is not nil.
  File(Calling const& calling, Value name_of_file);

  [[nodiscard]] Value subname(FileField field) const {
    return machine::subname(name, static_cast<std::uint32_t>(field));
  }
  [[nodiscard]] Value field(FileField field) const { return machine::cell_of(subname(field)); }

  // RR 10.3.1.4.b, d, e: the name is made to refer to a new file with that linkage.
  void link(Linkage const& linkage);
  // Requires that the file has at some time been opened.
  [[nodiscard]] Linkage& last_linkage() const {
    Value const book = field(FileField::book);
    if (!book.is_defined()) [[unlikely]]
      never_opened();
    return *static_cast<Linkage*>(book.block()->bytes());
  }
  // These require that the file is open.
  Linkage& linkage() {
    Linkage& linkage = last_linkage();
    return linkage.opened ? linkage : reopened();
  }
  Text& text() {
    Linkage& linked = linkage();
    return linked.text != nullptr ? *linked.text : associated_text(linked);
  }
  Position& position() { return linkage().position; }

  // RR 10.3.1.5.e to i
  Position bounds() { return text().bounds(position()); }
  bool line_ended() { return text().line_ended(position()); }
  bool page_ended() { return position().line > bounds().line; }
  bool physical_file_ended() { return position().page > bounds().page; }
  bool logical_file_ended() { return text().logical_file_ended(position()); }

  // RR 10.3.1.4.j to m
  void set_mood(Mood mood) {
    if (linkage().mood != mood) change_mood(mood);
  }
  void set_coding(Coding coding) {
    if (linkage().coding != coding) change_coding(coding);
  }

  // RR 10.3.1.3.l to r
  void set_event_routine(FileField event, Value routine, Mode const* mode);
  // RR 10.3.1.3.cc: what the event routine yields.
  bool mended(FileField event);
  bool char_error_mended(char& suggestion);

  Calling const& c;
  Value const name;
  TransputFeatures const& features;

 private:
  [[noreturn]] void never_opened() const;
  Linkage& reopened();
  Text& associated_text(Linkage& linkage);
  void change_mood(Mood mood);
  void change_coding(Coding coding);

  AssociatedRows rows_{c};
  AssociatedString string_{c};
};

}  // namespace elab::algol68
