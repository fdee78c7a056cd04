// RR 10.3.1.4: opening and closing files.
#pragma once

#include <string>

#include "reference-interp/algol68/transput/backfiles.hpp"
#include "reference-interp/algol68/transput/files.hpp"

namespace elab::algol68 {

// RR 10.3.1.2.c
constexpr bool estab_possible(Channel channel) { return channel == Channel::out || channel == Channel::back; }

// b, and c with `any_size`
void establish(File& f, std::string idf, Channel channel, Position size);
// d. False only if the feature open-yields-status lets the program go on without the book.
bool open(File& f, std::string const& idf, Channel channel);
// e. `variable` has the mode `mode`.
void associate(File& f, Value variable, Mode const* mode);
// n, o, p
void close(File& f, Backfiles::Fate fate);

// What a new file on the book has. It counts as one more of the book's users.
Linkage linkage_to(Book& book, Channel channel);

// standard_files.cpp. RR 10.5.1.c: the name of the standard file on a channel.
Value standard_file(Calling const& c, Channel channel);

}  // namespace elab::algol68
