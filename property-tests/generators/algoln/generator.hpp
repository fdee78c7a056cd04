// The state of the generator of ALGOL N, which makes expressions of a wanted shape. Its programs are defined because:
//  - a shape fixes the bounds of arrays, the length of bits, and what a reference leads to;
//  - each real that a quantity holds lies from -1000 to 1000, and each mode admits all those;
//  - a declared routine calls only earlier ones, or itself with a count that goes down, and is never a value;
//  - a procedure that is a value calls nothing, and uses no parameter or label from outside it;
//  - jumps go forward, and pass no declaration of a block that they stay in.
#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "property-tests/generators/algoln/marks.hpp"
#include "property-tests/generators/generate.hpp"
#include "property-tests/generators/layout.hpp"

namespace elab::property_tests::algoln {

// A type, with what the generator keeps true of each of its values.
struct Shape {
  enum class Kind : std::uint8_t { effect, real, bits, string, reference, array, structure, procedure };

  Kind kind = Kind::effect;
  std::string type;                 // as a typifier
  std::vector<Shape const*> parts;  // what it leads to; the element; the fields; or the parameters and the result
  int length = 0;                   // of bits or an array
  int lower_bound = 1;
  int size = 1;  // the plain values in it

  [[nodiscard]] bool is_composite() const { return kind == Kind::array || kind == Kind::structure; }
};
using Kind = Shape::Kind;

std::string selector(std::size_t field);

// Each of these hides any earlier one of its name, and may be used only while it is ready (R7).
struct Variable {
  std::string name;
  Shape const* shape = nullptr;
  bool is_ready = true;
  int body = 0;  // for a parameter, the number of the one body that may use it
  int uses = 0;  // for a parameter, the most times that one call uses it
};
struct Label {
  std::string name;
  bool is_ready = false;
};
// A form, or a procedure that is declared and never changed.
struct Routine {
  std::string name;                    // its operator form, or its variable
  std::vector<std::string> marks;      // none for a procedure
  std::vector<Shape const*> operands;  // null where a form has none
  Shape const* result = nullptr;
  bool is_ready = false;
  bool is_recursive = false;  // then its first operand counts the calls
  int steps = 0;              // the most that one call takes
  std::vector<int> uses;      // the most times that one call uses each operand
};

std::string operator_form(std::vector<std::string> const& marks, std::vector<Shape const*> const& operands);

// The most that the first operand of a recursive routine may be.
inline constexpr int most_recursion = 3;

// Stands before each expression of a block where the phrase of a near miss may go.
inline constexpr char place_for_fault = '\x01';

// A pattern for a block of one variable: its name, its value, and the expression that uses it.
inline constexpr std::string_view block_of_one_variable = "begin\n  let # be #;\n  #\nend";

class Generator {
 public:
  explicit Generator(Choices& choices);

  Program program(int lines, Recipe const& recipe);

 private:
  using Operands = std::vector<std::optional<Phrase>>;
  // How much is declared, so that it can be forgotten when a block or a body ends.
  struct Scope {
    std::size_t marks, variables, routines, labels;
  };
  // The body that is being written, or the program.
  struct Body {
    int number = 0;
    bool is_value = false;  // whether its procedure may be stored and passed
    std::size_t first_label = 0;
    int repeats = 1;  // the most times that one call elaborates what is being written
    int steps = 0;
  };
  // An expression that yields an existing quantity, or the result of a procedure that is a value.
  struct Path {
    Phrase phrase;
    Shape const* shape;
    bool is_in_parameter;
  };

  // generator.cpp
  [[nodiscard]] bool has(std::string_view feature) const;
  bool chance(std::string_view feature, int percent) { return has(feature) && choices_.chance(percent); }
  std::string new_name(std::string_view stem) { return std::string(stem) + std::to_string(++names_); }
  [[nodiscard]] Scope scope() const { return {marks_.size(), variables_.size(), routines_.size(), labels_.size()}; }
  void leave(Scope scope);
  // The indexes of the items that are ready, and that no later one hides.
  template <class Named>
  static std::vector<std::size_t> visible(std::deque<Named> const& all);
  [[nodiscard]] bool affords(int steps) const;
  Phrase repeated(int times, std::function<Phrase()> const& make);

  // shapes.cpp
  void make_shapes();
  std::optional<Shape> composed_shape();
  Shape const* any_shape();
  // A shape that a procedure's heading may have, as its result or else as a parameter.
  Shape const* heading_shape(bool is_result);
  Phrase typifier(Shape const* shape);
  std::string result_typifier(Shape const* shape);

  // forms.cpp
  [[nodiscard]] Mark const* mark(std::string_view name) const;
  Phrase call(std::string_view marks, Operands operands);
  // C++ does not fix the order of arguments, so at most one of these may make choices.
  Phrase infix(Phrase left, std::string_view mark, Phrase right) {
    return call(mark, {std::move(left), std::move(right)});
  }
  Phrase prefix(std::string_view mark, Phrase operand) { return call(mark, {{}, std::move(operand)}); }
  // Whether `operand mark operand` is the standard form here, and not one that the program has declared.
  [[nodiscard]] bool has_standard(std::string const& mark, Shape const* operand) const;
  std::vector<std::string> declare_marks(int count);
  std::optional<Mark> new_mark();
  Priority priority();
  std::vector<std::string> marks_of_form();
  std::optional<Routine> plan_form();
  [[nodiscard]] bool has_its_marks(Routine const& routine) const;

  // declarations.cpp
  std::vector<std::string> declarations(int count, int fuel);
  std::string variable_name(std::size_t first_of_block);
  std::optional<Routine> plan_procedure();
  std::string declare(Variable& variable, int fuel);
  std::string declare(Routine& routine, int fuel);
  Phrase procedure_notation(std::vector<Shape const*> const& parameters, Shape const* result, Routine* routine,
                            int fuel);
  Phrase telling_body(Shape const* result, std::size_t first_parameter, int fuel);
  Phrase recursive_body(Routine const& routine, std::size_t first_parameter, int fuel);
  Phrase applied(Routine const& routine, Operands operands);
  Phrase block(Shape const* shape, int fuel);

  // values.cpp
  Phrase value(Shape const* shape, int fuel);
  std::optional<Phrase> routine_call(Shape const* result, int fuel);
  Phrase call_of(Routine const& routine, int fuel);
  Phrase use(Variable& variable);
  // A path to a quantity of that shape, or of any shape if `wanted` is null.
  std::optional<Path> path(Shape const* wanted, int fuel);
  Phrase part_of(Phrase const& whole, Shape const* shape, std::size_t part, int fuel);
  Phrase notation(Shape const* shape, int fuel);
  Phrase array_notation(Shape const* shape, int fuel);

  // plain_values.cpp
  Phrase number(int value);
  Phrase real_notation(int fuel);
  Phrase real_formula(int fuel);
  std::optional<Phrase> enquiry(int fuel);
  std::optional<Phrase> standard_call(int fuel);
  Phrase bounded(Phrase real);
  Phrase below(int limit, int fuel);
  Phrase bits_notation(int length, int fuel);
  Phrase bits_formula(Shape const* shape, int fuel);
  Phrase comparison(int fuel);
  Phrase string_notation(int fuel);

  // statements.cpp
  Phrase statement(int fuel);
  std::optional<Phrase> assignment(int fuel);
  std::optional<Phrase> jump(int fuel);
  Phrase for_loop(int fuel);
  Phrase while_loop(int fuel);
  Phrase numerical_choice(int fuel);
  std::optional<Phrase> idiom();
  std::string printing(Phrase const& phrase, Shape const* shape);

  Choices& choices_;
  std::deque<Shape> shapes_;
  Shape const* effect_ = nullptr;
  Shape const* real_ = nullptr;
  Shape const* truth_ = nullptr;
  Shape const* string_ = nullptr;
  std::deque<Mark> marks_;
  std::deque<Variable> variables_;
  std::deque<Routine> routines_;
  std::deque<Label> labels_;
  Body body_;
  int depth_ = 0;  // of blocks that may declare marks
  int names_ = 0;
};

template <class Named>
std::vector<std::size_t> Generator::visible(std::deque<Named> const& all) {
  std::vector<std::size_t> places;
  for (std::size_t place = 0; place < all.size(); ++place) {
    bool is_visible = all[place].is_ready;
    for (std::size_t later = place + 1; is_visible && later < all.size(); ++later)
      is_visible = all[later].name != all[place].name;
    if (is_visible) places.push_back(place);
  }
  return places;
}

}  // namespace elab::property_tests::algoln
