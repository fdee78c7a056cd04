// Reads a numeral in the C locale.
#include "support/text/real_numerals.hpp"

#include <clocale>
#include <cstdlib>

namespace elab {

double nearest_real(std::string const& numeral) {
  static locale_t const plain = ::newlocale(LC_ALL_MASK, "C", nullptr);
  return ::strtod_l(numeral.c_str(), nullptr, plain);
}

}  // namespace elab
