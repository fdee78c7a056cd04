// Gives a file its book or its variable, and takes that away again.
#include "reference-interp/algol68/transput/opening.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "reference-interp/algol68/requirements.hpp"
#include "reference-interp/algol68/transput/simple_values.hpp"

namespace elab::algol68 {
namespace {

constexpr Rule can_be_established{"a68.establish-fails", "10.3.1.4.b"};
constexpr Rule book_found{"a68.no-such-book", "10.3.1.4.d"};
constexpr Rule book_free{"a68.book-in-use", "10.3.1.4.d"};
constexpr Rule text_from_one{"a68.associate-bounds", "10.3.1.4.e"};
constexpr Rule variable_not_nil{"a68.associate-nil", "10.3.1.4.e"};

// Null unless a book can be found through the channel.
Book* match(File& f, std::string const& idf, Channel channel) {
  if (channel != Channel::in && !estab_possible(channel)) return nullptr;
  return f.c.m.state<Backfiles>().match(idf, f.c.at);
}

// The feature open-yields-status: output begins a new book, which counts only once it is written.
bool open_with_status(File& f, std::string const& idf, Channel channel, Book const* found) {
  if (estab_possible(channel)) {
    Book& book = f.c.m.state<Backfiles>().generate(idf, any_size, true, f.c.at);
    book.changed = false;
    f.link(linkage_to(book, channel));
  } else {
    f.link({.opened = false});
  }
  return found != nullptr;
}

}  // namespace

// RR 10.3.1.2.e, f, g: the "suitable values".
Linkage linkage_to(Book& book, Channel channel) {
  Linkage linkage{.channel = channel,
                  .possible = {.get = channel != Channel::out,
                               .put = channel != Channel::in,
                               .bin = true,
                               .compress = book.compressible,
                               .reset = true,
                               .set = channel == Channel::back,
                               .reidf = channel != Channel::in},
                  .text = &book,
                  .book = &book};
  linkage.rewind();
  ++book.users;
  book.putting = linkage.possible.put;
  return linkage;
}

// RR 10.3.1.4.b. A book of random access is not compressible (RR 10.3.1.6.aa), unless it could never be filled.
void establish(File& f, std::string idf, Channel channel, Position size) {
  if (!estab_possible(channel)) undefined(can_be_established, f.c.at, "no book can be established on this channel");
  if (size < Position{})
    undefined(can_be_established, f.c.at,
              fmt::format("no book has {} pages of {} lines of {} characters", size.page, size.line, size.character));
  size.line = std::max<std::int64_t>(size.line, 0);
  size.character = std::max<std::int64_t>(size.character, 0);
  bool const compressible = channel == Channel::out || std::max(size.line, size.character) >= f.c.m.max_int();
  Linkage linkage = linkage_to(f.c.m.state<Backfiles>().generate(std::move(idf), size, compressible, f.c.at), channel);
  linkage.mood = Mood::writing;
  f.link(linkage);
}

// RR 10.3.1.4.d
bool open(File& f, std::string const& idf, Channel channel) {
  Book* const book = match(f, idf, channel);
  if (f.features.open_yields_status && (book == nullptr || channel == Channel::out))
    return open_with_status(f, idf, channel, book);
  if (book == nullptr)
    undefined(
        book_found, f.c.at,
        fmt::format("no book \"{}\" is there to be opened on this channel{}", idf,
                    f.c.m.state<Backfiles>().has_folder() ? "" : "; --allow-dir makes books of a folder's files"));
  if (book->locked) undefined(book_found, f.c.at, fmt::format("the book \"{}\" has been locked", idf));
  if (book->putting || (channel != Channel::in && book->users > 0))
    undefined(book_free, f.c.at, fmt::format("the book \"{}\" is already open, and one of its files can write", idf));
  f.link(linkage_to(*book, channel));
  return true;
}

// RR 10.3.1.4.e
void associate(File& f, Value variable, Mode const* mode) {
  not_nil(variable, variable_not_nil, f.c.at, "associated with a file");
  bool const is_string = mode->tail()->flexible;
  if (is_string && !machine::cell_of(variable).is(machine::Kind::flexible_row))  // the feature fixed-for-flexible
    undefined(text_from_one, f.c.at, "an associated string must be flexible, but this name is fixed");
  Value part = variable;
  for (int depth = 1; depth <= 3 && !is_string; ++depth) {
    machine::Dimension const bounds = bounds_of_name(f.c, part);
    if (bounds.lower != 1 || (depth < 3 && bounds.is_flat()))
      undefined(text_from_one, f.c.at, "an associated text needs a page and a line, and lower bounds of 1");
    if (depth < 3) part = element_name(f.c, part, 1);
  }
  Linkage linkage{.possible = {.get = true, .put = true, .compress = is_string, .reset = true, .set = true}};
  linkage.rewind();
  f.link(linkage);
  assign(f.c.m, variable, f.subname(FileField::text), mode, f.c.at);
}

// RR 10.3.1.4.n, o, p
void close(File& f, Backfiles::Fate fate) {
  Linkage& linkage = f.last_linkage();
  if (!std::exchange(linkage.opened, false)) return;
  if (linkage.book != nullptr) f.c.m.state<Backfiles>().release(*linkage.book, fate);
}

}  // namespace elab::algol68
