// Enquiries about the time and storage that a program has used. They are a68g's, and no part of the Report.
#include <ctime>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/bindings.hpp"

namespace elab::algol68 {
namespace {

Value count(Calling const& c, std::size_t n) { return integer_within_range({c.m, 0, c.at}, n); }

constexpr PseudoComment enquiries[] = {
    {"clock", [](Calling const&) { return Value::of_real(static_cast<double>(std::clock()) / CLOCKS_PER_SEC); }},
    {"collections", [](Calling const& c) { return count(c, c.m.heap().collections()); }},
    {"garbage", [](Calling const& c) { return count(c, c.m.heap().bytes_released()); }},
    {"collect seconds", [](Calling const& c) { return Value::of_real(c.m.heap().seconds_collecting()); }},
};

}  // namespace

std::span<PseudoComment const> library_enquiries() { return enquiries; }

}  // namespace elab::algol68
