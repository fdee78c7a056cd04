// The extension "posix-prelude": ga68's transput, and its view of the process.
#include <fmt/core.h>

#include <cstdint>
#include <span>
#include <string>
#include <system_error>

#include "reference-interp/algol68/names.hpp"
#include "reference-interp/algol68/prelude/external_texts.hpp"
#include "reference-interp/algol68/prelude/gnu/bindings.hpp"
#include "reference-interp/algol68/prelude/library/library.hpp"
#include "reference-interp/algol68/prelude/numbers.hpp"
#include "reference-interp/algol68/transput/gnu/descriptors.hpp"

namespace elab::algol68::gnu {
namespace {

using library::parameter;
using library::text_parameter;

// Each routine that asks for these is one inseparable action from then on.
Descriptors& descriptors(Calling const& c) {
  c.m.before_transput(c.at);
  return c.m.state<Descriptors>();
}

std::int64_t integer(Calling const& c, std::size_t i) { return parameter(c, i).integer(); }
std::size_t last(Calling const& c) { return c.standard.mode->parameter_count() - 1; }

// The first parameter, if the routine has more than `others`. It may have none and use a standard stream.
std::int64_t descriptor_or(Calling const& c, std::size_t others, std::int64_t stream) {
  return c.standard.mode->parameter_count() > others ? integer(c, 0) : stream;
}

template <std::int64_t number>
Value constant(Calling const& /*c*/) {
  return Value::of_integer(number);
}
template <std::uint64_t bits>
Value flags(Calling const& /*c*/) {
  return Value::of_bits(bits);
}

// The first is the program's name.
Value argv(Calling const& c) {
  std::span<std::string const> const given = c.m.setting().arguments;
  std::int64_t const k = integer(c, 0);
  if (k == 1) return string_for(c.m, c.m.program().name);
  return string_for(c.m, k > 1 && k - 2 < std::ssize(given) ? given[static_cast<std::size_t>(k - 2)] : "");
}

Value perror(Calling const& c) {
  Descriptors& files = descriptors(c);
  files.write(Descriptors::standard_error,
              fmt::format("{}: {}\n", text_parameter(c, 0), std::make_error_code(files.error).message()));
  return Value::empty();
}

Value exit(Calling const& c) {
  parameter(c, 0);
  c.m.before_transput(c.at);
  throw Exit();
}

Value fopen(Calling const& c) {
  return Value::of_integer(descriptors(c).open(text_parameter(c, 0), integer_in(parameter(c, 1)).get_ui(), c.at));
}

Value lseek(Calling const& c) {
  mpz_class const offset = integer_in(parameter(c, 1));
  // No file has a place so far away, so a `whence` that is never valid gives the right failure.
  return Value::of_integer(
      descriptors(c).seek(integer(c, 0), offset.get_si(), offset.fits_slong_p() ? integer(c, 2) : -1));
}

Value puts(Calling const& c) {
  descriptors(c).write(Descriptors::standard_output, text_parameter(c, 0));
  return Value::empty();
}

Value fputs(Calling const& c) {
  std::string const text = text_parameter(c, 1);
  return Value::of_integer(descriptors(c).write(integer(c, 0), text) ? std::ssize(text) : 0);
}

Value fputc(Calling const& c) {
  bool const is_written =
      descriptors(c).write(descriptor_or(c, 1, Descriptors::standard_output), text_parameter(c, last(c)));
  return is_written ? c[last(c)] : Value::of_code_point(end_of_file);
}

Value fgetc(Calling const& c) {
  std::string const bytes = descriptors(c).read(descriptor_or(c, 0, Descriptors::standard_input));
  return bytes.empty() ? Value::of_code_point(end_of_file) : character_for(c.m, bytes);
}

// So many characters, or if that is not positive a line with its line feed.
Value fgets(Calling const& c) {
  Descriptors& files = descriptors(c);
  std::int64_t const descriptor = descriptor_or(c, 1, Descriptors::standard_input);
  std::int64_t const most = integer(c, last(c));
  std::string text;
  Charge charge(c.m.heap());
  for (std::int64_t count = 0; most > 0 ? count < most : !text.ends_with('\n'); ++count) {
    std::string const bytes = files.read(descriptor);
    if (bytes.empty()) break;
    charge.cover((text += bytes).size());
  }
  Mode const* const string = c.standard.mode->tail()->tail();
  Value const name = new_name(string, heap_scope, c.at, c.m);
  refer_to_new(name, string_for(c.m, text), string, c.m);
  return name;
}

constexpr PseudoComment table[] = {
    {"posix argc", [](Calling const& c) { return Value::of_integer(1 + std::ssize(c.m.setting().arguments)); }},
    {"posix argv", argv},
    {"posix errno", [](Calling const& c) { return Value::of_integer(static_cast<int>(descriptors(c).error)); }},
    {"posix perror", perror},
    {"posix exit", exit},
    {"posix zero", constant<0>},
    {"posix one", constant<1>},
    {"posix two", constant<2>},
    {"posix default flags", flags<0>},
    {"posix reading flag", flags<Descriptors::reading>},
    {"posix writing flag", flags<Descriptors::writing>},
    {"posix both flags", flags<Descriptors::reading | Descriptors::writing>},
    {"posix emptying flag", flags<Descriptors::emptying>},
    {"posix fopen", fopen},
    {"posix fcreate",
     [](Calling const& c) { return Value::of_integer(descriptors(c).create(text_parameter(c, 0), c.at)); }},
    {"posix fclose", [](Calling const& c) { return Value::of_integer(descriptors(c).close(integer(c, 0))); }},
    {"posix fsize", [](Calling const& c) { return Value::of_integer(descriptors(c).size(integer(c, 0))); }},
    {"posix lseek", lseek},
    {"posix puts", puts},
    {"posix fputs", fputs},
    {"posix fputc", fputc},
    {"posix fgetc", fgetc},
    {"posix fgets", fgets},
};

}  // namespace

std::span<PseudoComment const> posix_prelude() { return table; }

}  // namespace elab::algol68::gnu
