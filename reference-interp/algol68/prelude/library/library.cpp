// Takes the parameters of the library's routines, and gives back the places that they find.
#include "reference-interp/algol68/prelude/library/library.hpp"

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/external_texts.hpp"
#include "reference-interp/algol68/requirements.hpp"

namespace elab::algol68::library {
namespace {

constexpr std::string_view given_to_library = "given to a routine of the library";

}  // namespace

Value parameter(Calling const& c, std::size_t i) { return defined(c[i], c.at, given_to_library); }

std::string text_of(Calling const& c, Value string) {
  auto text = text_for(c.m, defined(string, c.at, given_to_library));
  if (!text) undefined_value(c.at, given_to_library);
  return std::move(*text);
}

std::string text_parameter(Calling const& c, std::size_t i) { return text_of(c, c[i]); }

void tell_place(Calling const& c, std::size_t i, Value string, std::int64_t offset) {
  if (parameter(c, i).is(machine::Kind::nil)) return;
  std::int64_t const lower = machine::descriptor_of(string)->dimensions()[0].lower;
  bool const is_plain = offset >= 0 && lower <= c.m.max_int() - offset;
  Value const place =
      is_plain ? Value::of_integer(lower + offset) : integer_within_range({c.m, 0, c.at}, mpz_class(lower) + offset);
  assign(c.m, place, c[i], c.m.program().modes.integral(), c.at);
}

}  // namespace elab::algol68::library
