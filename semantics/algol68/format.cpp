// Runs the grammar's printer, and tells it which bold words the preludes declare as modes.
#include "semantics/algol68/format.hpp"

#include "grammar/algol68/printer.hpp"
#include "semantics/algol68/prelude/prelude.hpp"
#include "support/text/input_error.hpp"

namespace elab::algol68 {

std::string format(Judgement& judgement, std::string const& stropping) {
  auto const wanted = stropping_named(stropping);
  if (!wanted && !stropping.empty()) throw InputError("there is no stropping named '" + stropping + "'");
  Prelude prelude(judgement.profile());
  return print(
      judgement, [&](std::string_view word) { return prelude.is_mode_indication(word); }, wanted);
}

}  // namespace elab::algol68
