#pragma once

#include <cstdint>
#include <string>

#include "reference-interp/algol68/elaboration.hpp"

// RR 10.3.2.1: conversion routines. Digits come from a number's exact value, and a half is rounded away from zero.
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

}  // namespace elab::algol68
