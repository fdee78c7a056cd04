// Finds, makes and releases books, and keeps them in step with the allowed folder.
#include "reference-interp/algol68/transput/backfiles.hpp"

#include <fmt/core.h>

#include <utility>

#include "support/text/decoding.hpp"
#include "support/text/input_error.hpp"

namespace elab::algol68 {
namespace {

std::int64_t length_in(Profile const& profile, std::string_view key) {
  std::int64_t const length = profile.integer(key);
  return length == 0 ? unbounded : length;
}

Position size_of_stand_out(Profile const& profile) {
  return {unbounded, length_in(profile, "algol68.page-length"), length_in(profile, "algol68.line-length")};
}

}  // namespace

Backfiles::Backfiles(Elaboration& m)
    : output(m.setting().host, &machine::Host::write, size_of_stand_out(m.profile())),
      errors(m.setting().host, &machine::Host::write_error, any_size),
      input(m.heap(), m.setting().host, output),
      m_(m),
      folder_(m.setting().host.allowed_folder()) {}

// The confinement is Elab's, so it is no verdict on the program.
void Backfiles::require_within_folder(std::string const& idf, Span at) const {
  if (has_folder() && !idf.empty() && folder_.look_up(idf) == AllowedFolder::Entry::forbidden)
    limit_reached("folder", at,
                  fmt::format("\"{}\" is no place for a plain file within the folder of --allow-dir, which cannot be "
                              "left by '..', an absolute path or a link",
                              idf));
}

Book& Backfiles::generate(std::string idf, Position size, bool compressible, Span at) {
  require_within_folder(idf, at);
  return books_.emplace_front(m_.heap(), std::move(idf), size, compressible);
}

Book* Backfiles::match(std::string const& idf, Span at) {
  if (idf.empty()) return nullptr;
  for (Book& book : books_)
    if (book.idf == idf && book.in_chain) return &book;
  require_within_folder(idf, at);
  std::optional<std::string> const external = folder_.read(idf, m_.setting().limits.memory);
  if (!external) return nullptr;
  Book& book = generate(idf, any_size, true, at);
  Decoder decoder;
  book.fill_from(decoder.decode(*external));
  book.fill_from(decoder.decode(""));
  book.stored_as = idf;
  book.in_chain = true;
  return &book;
}

void Backfiles::rename(Book& book, std::string idf, Span at) {
  require_within_folder(idf, at);
  book.idf = std::move(idf);
  book.changed = true;
  store(book);
  if (book.in_chain) supersede_by(book);
}

// A book that has lost its identification keeps its file.
void Backfiles::store(Book& book) {
  if (!has_folder() || !book.changed || book.idf.empty()) return;
  if (!folder_.write(book.idf, book.as_external()))
    throw InputError(fmt::format("cannot write {}: it is no longer a plain file in the allowed folder", book.idf));
  if (book.stored_as != book.idf) folder_.remove(book.stored_as);
  book.stored_as = book.idf;
  book.changed = false;
}

// RR 10.3.1.4.d, n: `open` finds the book that was last attached to the chain, so others of its name are lost to it.
void Backfiles::supersede_by(Book const& book) {
  for (auto other = books_.begin(); other != books_.end();) {
    bool const superseded = &*other != &book && other->idf == book.idf;
    if (superseded) {
      other->in_chain = false;
      other->stored_as.clear();
    }
    other = superseded && other->users == 0 ? books_.erase(other) : std::next(other);
  }
}

// RR 10.4.2.a: what the system-task does when a file is closed, locked or scratched.
void Backfiles::release(Book& book, Fate fate) {
  book.putting = false;
  --book.users;
  if (fate == Fate::scratched) {
    folder_.remove(std::exchange(book.stored_as, {}));
    book.in_chain = book.changed = false;
  } else if (!book.idf.empty() && (book.in_chain || book.changed)) {
    store(book);
    book.in_chain = true;
    book.locked = book.locked || fate == Fate::locked;
    supersede_by(book);
  }
  if (book.users == 0 && (!book.in_chain || book.idf.empty()))
    books_.remove_if([&](Book const& other) { return &other == &book; });
}

void Backfiles::flush() {
  // The books are stored even if the standard output takes no more.
  std::exception_ptr refusal;
  try {
    output.flush();
    errors.flush();
  } catch (...) {
    refusal = std::current_exception();
  }
  for (auto book = books_.rbegin(); book != books_.rend(); ++book) store(*book);
  if (refusal) std::rethrow_exception(refusal);
}

}  // namespace elab::algol68
