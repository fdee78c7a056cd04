// The first line has a letter for the mode of each name, the second is a format, and the rest is what it reads.
#include <array>

#include "fuzz-targets/target.hpp"
#include "support/profiles/standard.hpp"

void elab::fuzz_targets::take(std::string const& text) {
  static Profile const a68g = Profile::load("a68g");
  constexpr std::array declarers{"INT",     "REAL",     "BOOL",      "CHAR",      "STRING",     "BITS",   "COMPL",
                                 "[3]CHAR", "LONG INT", "LONG REAL", "LONG BITS", "LONG COMPL", "[2]INT", "SHORT INT"};
  std::size_t const modes_end = text.find('\n');
  std::size_t const format_end = text.find('\n', modes_end + 1);
  if (format_end == std::string::npos || modes_end == 0 || modes_end > 8) return;
  std::string declarations;
  std::string names;
  for (std::size_t i = 0; i < modes_end; ++i) {
    std::string const name = "v" + std::to_string(i);
    declarations += declarers[static_cast<unsigned char>(text[i] - 'a') % declarers.size()] + (" " + name + "; ");
    names += ", " + name;
  }
  std::string const format = "$" + text.substr(modes_end + 1, format_end - modes_end - 1) + "$";
  run("(" + declarations + "readf((" + format + names + ")); printf((" + format + names + ")))", Language::algol68,
      text.size() % 2 == 0 ? elab::standard() : a68g, text.substr(format_end + 1));
}
