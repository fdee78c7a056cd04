// Quotes bytes, and escapes what could not be seen.
#include "support/text/quotation.hpp"

#include "support/text/encoding.hpp"

namespace elab {

std::string quotation(std::string_view bytes) {
  std::string quoted = "\"";
  for (char const c : bytes) {
    if (c == '"' || c == '\\' || c == '\n') quoted += '\\';
    quoted += c == '\n' ? 'n' : c;
  }
  return printable(quoted + '"');
}

}  // namespace elab
