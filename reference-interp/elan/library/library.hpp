// What the routines of Elan's library are made of.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reference-interp/elan/execution.hpp"
#include "reference-interp/elan/texts.hpp"
#include "semantics/elan/judge.hpp"

// Each routine of the library stands once, as its head with its body. The heads are given to semantics/.
namespace elab::elan {

// What a body is given: the parameters by their places, and the means to yield.
struct Calling {
  Execution& m;
  Value const* parameters;
  std::vector<Unit*> const& actuals;
  Span at;

  [[nodiscard]] std::int64_t integer(std::size_t i) const { return parameters[i].integer(); }
  [[nodiscard]] double real(std::size_t i) const { return parameters[i].real(); }
  [[nodiscard]] bool boolean(std::size_t i) const { return parameters[i].boolean(); }
  [[nodiscard]] std::string_view text(std::size_t i) const { return characters_of(parameters[i]); }

  // Of a VAR parameter.
  [[nodiscard]] Value value(std::size_t i) const { return value_of(parameters[i], *actuals[i], m); }
  Value assign(std::size_t i, Value value) const {
    elan::assign(parameters[i], value, *actuals[i], at, m);
    return Value::empty();
  }

  [[nodiscard]] Value yield(std::string_view characters) const { return new_text(m.heap(), characters); }
};

struct LibraryRoutine {
  std::string_view head;
  Value (*body)(Calling const&);
  LibraryHead::Offered offered = LibraryHead::Offered::always;
  bool is_transput = false;  // it uses the surroundings, and so is one inseparable action
};
using LibraryRoutines = std::vector<LibraryRoutine>;

LibraryRoutines const& library_routines();

LibraryRoutines routines_for_numbers();
LibraryRoutines routines_for_texts();
LibraryRoutines routines_for_conversions();
LibraryRoutines routines_for_screen();
LibraryRoutines routines_for_files();
LibraryRoutines routines_for_control();

[[noreturn]] void outside_domain(Calling const& c, std::string message);

// numbers.cpp. These are undefined where they overflow.
std::int64_t sum(std::int64_t a, std::int64_t b, Span at, Execution const& m);
// Of a real that is whole.
Value whole_as_integer(double whole, Calling const& c);

}  // namespace elab::elan
