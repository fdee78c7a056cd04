// RR 10.3.2.1: conversion routines. Digits come from a number's exact value, and a half is rounded away from zero.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "reference-interp/algol68/elaboration.hpp"

namespace elab::algol68 {

// RR 10.3.2.1.a: a defined integral or real value, and its size.
struct Number {
  Value value;
  int size;
  bool is_integral;
};

// RR 10.3.2.1.b, c, d
std::string whole(Calling const& c, Number number, std::int64_t width);
std::string fixed(Calling const& c, Number number, std::int64_t width, std::int64_t after);
std::string floating(Calling const& c, Number number, std::int64_t width, std::int64_t after, std::int64_t exp);
// The feature h-patterns: as `floating`, with an exponent that is a multiple of `multiple` if that is positive, and
// otherwise with as many digits before the point as its magnitude.
std::string engineering(Calling const& c, Number number, std::int64_t width, std::int64_t after, std::int64_t exp,
                        std::int64_t multiple);

// RR 10.3.2.1.f, g. The last `after` digits follow the point; those before it have no leading zero.
struct Decimal {
  bool negative;
  std::string digits;
  std::int64_t exponent;
};
// With `before`, the number is first standardized to have so many digits before its point; one of the two is positive.
Decimal decimal_of(Calling const& c, Number number, std::int64_t after, std::optional<std::int64_t> before = {});

// The magnitude of a parameter that says how long a string is, if the memory could hold such a string.
std::int64_t affordable(Calling const& c, std::int64_t count);

}  // namespace elab::algol68
