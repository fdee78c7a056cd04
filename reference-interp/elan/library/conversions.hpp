// What transput shares with the conversions.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace elab::elan {

// As `put` writes them.
std::string as_put(std::int64_t integer);
std::string as_put(double real);

// A number is made of any text, as well as can be.
template <class Number>
struct Converted {
  Number number = 0;
  bool is_ok = false;
};
Converted<std::int64_t> integer_in(std::string_view text, std::int64_t max_int);
Converted<double> real_in(std::string_view text);

}  // namespace elab::elan
