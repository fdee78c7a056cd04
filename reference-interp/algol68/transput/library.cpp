// RR 10.1.2.c: the transput that a profile's library-prelude adds.
#include "reference-interp/algol68/transput/bindings.hpp"
#include "reference-interp/algol68/transput/parameters.hpp"

namespace elab::algol68 {
namespace {

Value establish_without_size(Calling const& c) {
  File f(c, c[0]);
  establish(f, string_parameter(c, 1), channel_parameter(c, 2), any_size);
  return Value::of_integer(0);
}

constexpr PseudoComment bindings[] = {
    {"stand error", standard_name<Channel::error>},
    {"stand error channel", standard_channel<Channel::error>},
    {"establish without size", establish_without_size},
    {"on open error", on_event<FileField::open_error_mended>},
    {"on format error", on_event<FileField::format_error_mended>},
};

}  // namespace

std::span<PseudoComment const> transput_library() { return bindings; }

}  // namespace elab::algol68
