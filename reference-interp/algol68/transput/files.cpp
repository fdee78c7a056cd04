#include "reference-interp/algol68/transput/files.hpp"

#include <fmt/core.h>

#include <vector>

#include "reference-interp/algol68/requirements.hpp"
#include "reference-interp/algol68/transput/postlude.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule file_not_nil{"a68.file-nil", "5.3.1.2"};
constexpr Rule file_opened{"a68.file-not-open", "10.3.1.4"};
constexpr Rule file_writable{"a68.put-not-possible", "10.3.1.4.j"};

constexpr std::uint32_t cell_for(FileField field) { return static_cast<std::uint32_t>(field); }

// RR 10.5.1.c, in the order of StandardFile. The names are generated when they are first needed.
struct Files : PreludeState {
  explicit Files(Elaboration& m)
      : linkages{{Book(m.heap(), nullptr), false, Mood::reading, {}},
                 {Book(m.heap(), &m.setting().host), true, Mood::writing, {}},
                 {Book(m.heap(), nullptr), true, Mood::undetermined, {}}},
        names(linkages.size()) {}

  std::vector<Linkage> linkages;
  std::vector<Value> names;
};

// An event routine that is left undefined stands for the one that yields false.
Value new_file(Elaboration& m, std::size_t linkage) {
  machine::Block* const book = m.heap().allocate(1, machine::primal_scope);
  book->cells()[0] = Value::of_integer(static_cast<std::int64_t>(linkage));
  machine::Block* const file = m.heap().allocate(cell_for(FileField::char_error_mended) + 1, user_task_scope);
  std::fill_n(file->cells(), file->size, Value::undefined());
  file->cells()[cell_for(FileField::book)] = Value::name(book, 0);
  return m.heap().keep(Value::name(file, 0));
}

Value field_of(Calling const& c, Value file, FileField field) {
  return machine::subname(not_nil(file, file_not_nil, c.at, "used as a file"), cell_for(field));
}

}  // namespace

Value standard_file(Elaboration& m, StandardFile which) {
  auto const number = static_cast<std::size_t>(which);
  Value& name = m.state<Files>().names[number];
  if (!name.is_defined()) name = new_file(m, number);
  return name;
}

Linkage& linkage_of(Calling const& c, Value file) {
  Value const book = machine::cell_of(field_of(c, file, FileField::book));
  if (!book.is_defined()) undefined(file_opened, c.at, "this file has never been opened");
  Linkage& linkage = c.m.state<Files>().linkages[static_cast<std::size_t>(machine::cell_of(book).integer())];
  if (!linkage.opened) undefined(file_opened, c.at, "this file is no longer open");
  return linkage;
}

void set_write_mood(Calling const& c, Linkage& linkage) {
  if (!linkage.put_possible) undefined(file_writable, c.at, "this file is open on a channel that allows no output");
  linkage.mood = Mood::writing;
}

void set_event_routine(Calling const& c, FileField field) {
  assign(c.m, c[1], field_of(c, c[0], field), c.standard.mode->parts[1], c.at);
}

void not_yet_elaborated(Calling const& c, std::string_view circumstance) {
  limit_reached("transput", c.at,
                fmt::format("Elab does not yet elaborate `{}`{}", c.standard.indicator, circumstance));
}

void elaborate_postlude(Elaboration& m) {
  for (Linkage& linkage : m.state<Files>().linkages) linkage.opened = false;
}

void flush_books(Elaboration& m) {
  for (Linkage& linkage : m.state<Files>().linkages) linkage.book.flush();
}

}  // namespace elab::algol68
