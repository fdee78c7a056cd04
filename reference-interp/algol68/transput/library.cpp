// RR 10.1.2.c: the transput that a profile's library-prelude adds.
#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/character_set.hpp"
#include "reference-interp/algol68/prelude/numbers.hpp"
#include "reference-interp/algol68/transput/bindings.hpp"
#include "reference-interp/algol68/transput/characters.hpp"
#include "reference-interp/algol68/transput/formatless_input.hpp"
#include "reference-interp/algol68/transput/formatless_output.hpp"
#include "reference-interp/algol68/transput/offsets.hpp"
#include "reference-interp/algol68/transput/parameters.hpp"
#include "reference-interp/algol68/transput/patterns.hpp"
#include "reference-interp/algol68/transput/straightening.hpp"

namespace elab::algol68 {
namespace {

Value establish_without_size(Calling const& c) {
  File f(c, c[0]);
  establish(f, string_parameter(c, 1), channel_parameter(c, 2), any_size);
  return Value::of_integer(0);
}

Value idf(Calling const& c) {
  Book const* const book = File(c, c[0]).linkage().book;
  return machine::string_of(c.m.heap(), book != nullptr ? book->idf : "");
}

Value term(Calling const& c) {
  Value const terminators = File(c, c[0]).field(FileField::term);
  return inspected(c, terminators).is(machine::Kind::nil) ? machine::string_of(c.m.heap(), "")
                                                          : machine::cell_of(terminators);
}

template <bool (File::*ended)()>
Value at_end(Calling const& c) {
  File f(c, c[0]);
  f.set_mood(Mood::reading);
  return Value::of_boolean((f.*ended)());
}

Value get_from(Calling const& c, Value file) {
  File f(c, file);
  f.set_coding(Coding::characters);
  return value_assigned_by(c, c.standard.mode->tail(),
                           [&](Value name, Mode const* mode) { get_simple(f, name, mode); });
}
Value get_one(Calling const& c) { return get_from(c, c[0]); }
Value read_one(Calling const& c) { return get_from(c, standard_file(c, Channel::in)); }

Value read_line(Calling const& c) {
  Value const line = read_one(c);
  with_file(c, standard_file(c, Channel::in), newline);
  return line;
}

void put_last_parameter(File& f) {
  std::size_t const last = f.c.standard.mode->parameter_count() - 1;
  put_simple(f, defined(f.c[last], f.c.at, "written"), f.c.standard.mode->parts[last]);
}
Value print_one(Calling const& c) { return with_file(c, standard_file(c, Channel::out), put_last_parameter); }

Value real_string(Calling const& c) {
  return machine::string_of(c.m.heap(),
                            engineering(c, number_parameter(c), integer_parameter(c, 1), integer_parameter(c, 2),
                                        integer_parameter(c, 3), integer_parameter(c, 4)));
}

Value bits_string(Calling const& c) {
  std::string digits = integer_in(inspected(c, c[0])).get_str(radix_of(c, integer_parameter(c, 2)));
  auto const width = static_cast<std::size_t>(affordable(c, integer_parameter(c, 1)));
  return machine::string_of(c.m.heap(), digits.size() > width ? std::string(width, character_set(c.m).errorchar)
                                                              : digits.insert(0, width - digits.size(), '0'));
}

Value set_by_offset(Calling const& c) {
  File f(c, c[0]);
  return integer_within_range(site_of(c), move_by(f, integer_parameter(c, 1)));
}

// a68g calls another routine, or none, for each fault that a book in memory can have. So this one need not be kept.
void on_transput_error(File& f) { static_cast<void>(f.last_linkage()); }

// No channel of Elab's leads to a drawing device.
Value draw_possible(Calling const& c) {
  File(c, c[0]).linkage();
  return Value::of_boolean(false);
}

template <char character>
Value constant(Calling const& /*c*/) {
  return Value::of_character(character);
}

constexpr PseudoComment library_bindings[] = {
    {"idf", idf},
    {"term", term},
    {"end of file", at_end<&File::logical_file_ended>},
    {"end of line", at_end<&File::line_ended>},
    {"get one", get_one},
    {"read one", read_one},
    {"read line", read_line},
    {"put one", on_file<put_last_parameter>},
    {"print one", print_one},
    {"real with multiple", real_string},
    {"bits in radix", bits_string},
    {"blank character", constant<' '>},
    {"newline character", constant<'\n'>},
    {"formfeed character", constant<'\f'>},
    {"tab character", constant<'\t'>},
    {"null char", constant<'\0'>},
    {"stand error", standard_name<Channel::error>},
    {"stand error channel", standard_channel<Channel::error>},
    {"establish without size", establish_without_size},
    {"set by offset", set_by_offset},
    {"draw possible", draw_possible},
    {"on transput error", on_file<on_transput_error>},
    {"on open error", on_event<FileField::open_error_mended>},
    {"on format error", on_event<FileField::format_error_mended>},
};

}  // namespace

std::span<PseudoComment const> transput_library() { return library_bindings; }

}  // namespace elab::algol68
