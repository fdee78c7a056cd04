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

// The characters of a string, or one character in the place of the string that it is rowed to.
class Characters {
 public:
  explicit Characters(Value const& text) : first_(&text) {
    if (text.is(machine::Kind::character)) return;
    Descriptor const& string = *descriptor_of(text);
    first_ = string.elements()->cells() + string.first;
    stride_ = static_cast<std::size_t>(string.dimensions()[0].stride);
    count_ = string.dimensions()[0].extent();
  }

  [[nodiscard]] std::size_t count() const { return count_; }
  // `i` counts from 0.
  Value operator[](std::size_t i) const { return first_[i * stride_]; }
  // Gives the cell after the last.
  Value* copy_to(Value* to) const {
    for (std::size_t i = 0; i < count_; ++i) to[i] = (*this)[i];
    return to + count_;
  }

 private:
  Value const* first_;
  std::size_t stride_ = 1;
  std::size_t count_ = 1;
};

// Of `times` times `count` characters. The bound of a string is an INT.
Descriptor* new_string(Site const& site, std::size_t count, std::size_t times = 1) {
  std::size_t upper = 0;
  if (__builtin_mul_overflow(count, times, &upper) || upper > static_cast<std::size_t>(site.m.max_int()))
    integer_within_range(site.with_size(0), mpz_class(count) * times);
  return machine::new_row(site.m.heap(), upper, 0, machine::primal_scope);
}

// a. Characters after the first that differ are not inspected.
int order(Site const& site, Characters const& a, Characters const& b) {
  std::size_t const m = a.count();
  std::size_t const n = b.count();
  for (std::size_t i = 0; i < std::min(m, n); ++i) {
    Value const x = defined(a[i], site.at, "compared");
    Value const y = defined(b[i], site.at, "compared");
    if (x.code_point() != y.code_point()) return character_set(site.m).order(x, y);
  }
  return m < n ? -1 : m > n ? 1 : 0;
}

// i
Value concatenation(Site const& site, Characters const& a, Characters const& b) {
  Descriptor* const c = new_string(site, a.count() + b.count());
  b.copy_to(a.copy_to(c->link->cells()));
  return machine::row_of(c);
}

// l
Value repetition(Site const& site, Characters const& a, std::int64_t b) {
  std::size_t const times = a.count() == 0 || b < 0 ? 0 : static_cast<std::size_t>(b);
  Descriptor* const c = new_string(site, a.count(), times);
  Value* next = c->link->cells();
  for (std::size_t i = 0; i < times; ++i) next = a.copy_to(next);
  return machine::row_of(c);
}

}  // namespace

Value on_strings(Site const& site, Operation operation, Value a, Value b) {
  if (is_relation(operation)) return related(operation, order(site, Characters(a), Characters(b)), 0);
  if (operation == Operation::plus) return concatenation(site, Characters(a), Characters(b));
  if (operation == Operation::times) return repetition(site, Characters(a), b.integer());
  no_such_operation();
}

Value element_of_bytes(Site const& site, std::int64_t i, Value bytes) {
  require_element(site, no_such_byte, i, size_of(site.m, site.size).bytes_width);
  return Characters(bytes)[static_cast<std::size_t>(i - 1)];
}

Value bytes_from(Site const& site, Value row) {
  Characters const string(row);
  auto const width = static_cast<std::size_t>(size_of(site.m, site.size).bytes_width);
  Descriptor* const bytes = machine::new_row(site.m.heap(), width, 0, machine::primal_scope);
  for (std::size_t i = 0; i < width; ++i)
    bytes->elements()->cells()[i] = i < string.count() ? string[i] : character_set(site.m).null_character();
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
