// The types of ALGOL N, and the operator forms that are made of them.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <tuple>
#include <vector>

namespace elab::algoln {

// ALGOL N 2.5.1. Equal types are one object.
struct Type {
  // A reported fault leaves the erroneous type, of which nothing is required, so one fault gives one finding.
  enum class Style : std::uint8_t { effect, real, bits, string, reference, array, structure, procedure, erroneous };

  Style style;
  std::vector<Type const*> parts;  // the element; the fields; or the arguments and then the result
  std::vector<std::string> selectors;
  std::map<std::string, std::uint32_t, std::less<>> field_of;  // by selector
  std::uint32_t number = 0;                                    // from 1

  [[nodiscard]] bool is(Style wanted) const { return style == wanted; }
  [[nodiscard]] bool is_erroneous() const { return style == Style::erroneous; }
};
using Style = Type::Style;

class Types {
 public:
  // A type with an erroneous part is the erroneous type.
  Type const* of(Style style, std::vector<Type const*> parts = {}, std::vector<std::string> selectors = {});
  [[nodiscard]] std::size_t count() const { return by_number_.size(); }
  [[nodiscard]] Type const* numbered(std::uint32_t number) const { return by_number_.at(number - 1); }

 private:
  std::vector<Type const*> by_number_;
  std::map<std::tuple<Style, std::vector<Type const*>, std::vector<std::string>>, Type> all_;
};

// The two are different, and not through a fault that has been reported.
inline bool differ(Type const* a, Type const* b) { return a != b && !a->is_erroneous() && !b->is_erroneous(); }

// The typifier that 2.5.1 denotes by the type. It may be far longer than the program, so a long one is cut short.
std::string as_text(Type const* type);

// ALGOL N 2.5.2(1.2)
struct OperatorForm {
  std::vector<std::string> marks;
  std::vector<Type const*> operands;  // one more than the marks; null where there is none

  [[nodiscard]] std::vector<Type const*> argument_types() const;
  [[nodiscard]] bool is_erroneous() const;
  bool operator<(OperatorForm const& other) const;
};

std::string as_text(OperatorForm const& form);

}  // namespace elab::algoln
