// The books that one run knows of, and the devices of its standard files.
#pragma once

#include <list>
#include <string>

#include "reference-interp/algol68/elaboration.hpp"
#include "reference-interp/algol68/transput/book.hpp"
#include "reference-interp/algol68/transput/devices.hpp"
#include "support/files/allowed_folder.hpp"

namespace elab::algol68 {

// RR 10.3.1.1.bb: the books in the system, and what its task (RR 10.4.2.a) does with them. If a folder is allowed, its
// files are books too, and each book that has an identification is stored there.
class Backfiles : public PreludeState {
 public:
  explicit Backfiles(Elaboration& m);

  // These three take an identification that the program gives at `at`, which must not lead out of the folder.

  // A book that is in no chain until it has been written and released.
  Book& generate(std::string idf, Position size, bool compressible, Span at);
  // RR 10.3.1.4.h: the book that `idf` matches, even if that is in use or locked; null if there is none.
  Book* match(std::string const& idf, Span at);
  // RR 10.3.1.3.s
  void rename(Book& book, std::string idf, Span at);

  // RR 10.3.1.4.n, o, p: one user gives the book up.
  enum class Fate : std::uint8_t { closed, locked, scratched };
  void release(Book& book, Fate fate);

  // Hands the host, and the folder, all that is still held.
  void flush();

  void require_within_folder(std::string const& idf, Span at) const;
  [[nodiscard]] bool has_folder() const { return folder_.is_given(); }

  OutputDevice output;
  OutputDevice errors;
  InputDevice input;

 private:
  void store(Book& book);
  void supersede_by(Book const& book);

  Elaboration& m_;
  AllowedFolder folder_;
  std::list<Book> books_;  // the most recently generated first
};

}  // namespace elab::algol68
