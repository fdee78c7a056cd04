// RR 10.2.3.9, 10.2.3.10: bytes, strings and associated operations. Bytes are held as a row of characters.
#include <fmt/core.h>

#include <algorithm>

#include "reference-interp/algol68/prelude/arithmetic.hpp"
#include "reference-interp/algol68/prelude/character_set.hpp"
#include "reference-interp/algol68/prelude/sizes.hpp"
#include "reference-interp/algol68/requirements.hpp"

namespace elab::algol68 {
namespace {

using machine::Descriptor;
using machine::descriptor_of;

constexpr Rule no_such_byte{"a68.no-such-byte", "10.2.3.9.b"};
constexpr Rule too_many_bytes{"a68.too-many-bytes", "10.2.3.9.c"};

// `i` counts from 0.
Value character_at(Descriptor const& string, std::size_t i) {
  return string.elements()->cells()[string.first + i * static_cast<std::size_t>(string.dimensions()[0].stride)];
}

Value* copy_characters(Descriptor const& string, Value* to) {
  Value const* const cells = string.elements()->cells();
  machine::for_each_element(string, [&](std::uint32_t cell) { *to++ = cells[cell]; });
  return to;
}

// The bound of a string is an INT.
Descriptor* new_string(Site site, mpz_class const& count) {
  auto const upper = integer_within_range(site.with_size(0), count).integer();
  return machine::new_row(site.m.heap(), static_cast<std::size_t>(upper), 0, machine::primal_scope);
}

// a. Characters after the first that differ are not inspected.
int order(Site site, Descriptor const& a, Descriptor const& b) {
  std::size_t const m = a.count();
  std::size_t const n = b.count();
  for (std::size_t i = 0; i < std::min(m, n); ++i) {
    Value const x = defined(character_at(a, i), site.at, "compared");
    Value const y = defined(character_at(b, i), site.at, "compared");
    if (x.code_point() != y.code_point()) return character_set(site.m).order(x, y);
  }
  return m < n ? -1 : m > n ? 1 : 0;
}

// i
Value concatenation(Site site, Descriptor const& a, Descriptor const& b) {
  Descriptor* const c = new_string(site, a.count() + b.count());
  copy_characters(b, copy_characters(a, c->elements()->cells()));
  return machine::row_of(c);
}

// l
Value repetition(Site site, Descriptor const& a, std::int64_t b) {
  std::int64_t const times = a.is_flat() ? 0 : std::max<std::int64_t>(b, 0);
  Descriptor* const c = new_string(site, mpz_class(times) * a.count());
  Value* next = c->elements()->cells();
  for (std::int64_t i = 0; i < times; ++i) next = copy_characters(a, next);
  return machine::row_of(c);
}

}  // namespace

Value on_strings(Site site, Operation operation, Value a, Value b) {
  if (is_relation(operation)) return related(operation, order(site, *descriptor_of(a), *descriptor_of(b)), 0);
  if (operation == Operation::plus) return concatenation(site, *descriptor_of(a), *descriptor_of(b));
  if (operation == Operation::times) return repetition(site, *descriptor_of(a), b.integer());
  no_such_operation();
}

Value element_of_bytes(Site site, std::int64_t i, Value bytes) {
  require_element(site, no_such_byte, i, size_of(site.m, site.size).bytes_width);
  return character_at(*descriptor_of(bytes), static_cast<std::size_t>(i - 1));
}

Value bytes_from(Site site, Value row) {
  Descriptor const& string = *descriptor_of(row);
  auto const width = static_cast<std::size_t>(size_of(site.m, site.size).bytes_width);
  Descriptor* const bytes = machine::new_row(site.m.heap(), width, 0, machine::primal_scope);
  for (std::size_t i = 0; i < width; ++i)
    bytes->elements()->cells()[i] =
        i < string.count() ? character_at(string, i) : character_set(site.m).null_character();
  return machine::row_of(bytes);
}

Value bytes_pack(Calling const& c) {
  std::size_t const count = descriptor_of(defined(c[0], c.at, "packed"))->count();
  int const width = size_of(c.m, c.standard.size).bytes_width;
  if (count > static_cast<std::size_t>(width))
    undefined(too_many_bytes, c.at, fmt::format("{} characters are packed into {} bytes", count, width));
  return bytes_from({c.m, c.standard.size, c.at}, c[0]);
}

}  // namespace elab::algol68
