// Between the values that a pseudo-comment is given or yields, and what the transput routines work with.
#pragma once

#include <array>
#include <string>

#include "reference-interp/algol68/requirements.hpp"
#include "reference-interp/algol68/transput/conversions.hpp"
#include "reference-interp/algol68/transput/layout.hpp"
#include "reference-interp/algol68/transput/opening.hpp"
#include "reference-interp/algol68/transput/simple_values.hpp"

namespace elab::algol68 {

inline Value inspected(Calling const& c, Value value) { return defined(value, c.at, "used by a transput routine"); }
inline std::int64_t integer_parameter(Calling const& c, std::size_t i) { return inspected(c, c[i]).integer(); }
inline std::string string_parameter(Calling const& c, std::size_t i) {
  return characters_of(c, c[i], "used by a transput routine");
}
inline Number number_parameter(Calling const& c) {
  Mode const* const mode = c.m.mode_of(defined(c[0], c.at, "converted to a string"));
  return {c[0], mode->size, mode->is(Head::Kind::integral)};
}

// RR 10.3.1.2.a: of a channel's fields, only its number is used.
inline Value channel_value(Calling const& c, Channel channel) {
  return machine::structure_of(c.m.heap(),
                               std::array{Value::undefined(), Value::of_integer(static_cast<int>(channel))});
}
inline Channel channel_parameter(Calling const& c, std::size_t i) {
  return static_cast<Channel>(inspected(c, inspected(c, c[i]).block()->cells()[1]).integer());
}

inline Value with_file(Calling const& c, Value name, void (*routine)(File&)) {
  File f(c, name);
  try {
    routine(f);
  } catch (InputEnded const&) {
  }
  return Value::empty();
}

// A routine whose first parameter is the file, and that yields nothing.
template <void (*routine)(File&)>
Value on_file(Calling const& c) {
  return with_file(c, c[0], routine);
}

// RR 10.3.1.2.e, f, g
template <Channel channel>
Value standard_channel(Calling const& c) {
  return channel_value(c, channel);
}

// RR 10.3.1.3.b to h
template <bool Possibilities::*which>
Value possibility(Calling const& c) {
  return Value::of_boolean(File(c, c[0]).linkage().possible.*which);
}

// RR 10.3.1.3.l to r
template <FileField event>
Value on_event(Calling const& c) {
  File(c, c[0]).set_event_routine(event, c[1], c.standard.mode->parts[1]);
  return Value::empty();
}

// RR 10.3.1.4.n, o, p
template <Backfiles::Fate fate>
void close_as(File& f) {
  close(f, fate);
}

// RR 10.5.1.c
template <Channel channel>
Value standard_name(Calling const& c) {
  return standard_file(c, channel);
}

}  // namespace elab::algol68
