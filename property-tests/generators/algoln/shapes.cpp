// The shapes of one program, and the typifiers that stand for their types.
#include <algorithm>
#include <utility>

#include "property-tests/generators/algoln/generator.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algoln {

std::string selector(std::size_t field) { return std::string(1, static_cast<char>('p' + field)) + ":"; }

void Generator::make_shapes() {
  effect_ = &shapes_.emplace_back(Shape{Kind::effect, "effect"});
  real_ = &shapes_.emplace_back(Shape{Kind::real, "real"});
  truth_ = &shapes_.emplace_back(Shape{Kind::bits, "bits", {}, 1});
  string_ = &shapes_.emplace_back(Shape{Kind::string, "string"});
  if (has("long-bits")) shapes_.push_back({Kind::bits, "bits", {}, choices_.chance(10) ? 0 : choices_.between(2, 9)});
  for (int tries = 0; tries < 7; ++tries)
    if (std::optional<Shape> shape = composed_shape(); shape && shape->size <= 6 && shape->type.size() <= 50)
      shapes_.push_back(std::move(*shape));
}

std::optional<Shape> Generator::composed_shape() {
  Shape shape;
  std::vector<std::string> types;
  if (chance("arrays", 35)) {
    shape = {Kind::array, "", {any_shape()}, choices_.chance(10) ? 0 : choices_.between(1, 3)};
    if (chance("array-bounds", 50)) shape.lower_bound = choices_.between(-3, 5);
    shape.type = "array " + shape.parts[0]->type;
    shape.size = std::max(shape.length, 1) * shape.parts[0]->size;
  } else if (chance("structures", 40)) {
    shape = {.kind = Kind::structure, .size = 0};
    for (int count = choices_.chance(10) ? 0 : choices_.between(1, 3); count > 0; --count) {
      Shape const* const field = shape.parts.emplace_back(any_shape());
      types.push_back(selector(types.size()) + " " + field->type);
      shape.size += field->size;
    }
    shape.type = "structure (" + joined(types) + ")";
  } else if (chance("references", 55)) {
    shape = {Kind::reference, "reference", {any_shape()}};
    shape.size = shape.parts[0]->size;
  } else if (has("procedures")) {
    shape.kind = Kind::procedure;
    for (int count = choices_.between(0, 2); count > 0; --count)
      types.push_back(shape.parts.emplace_back(heading_shape(false))->type);
    Shape const* const result = shape.parts.emplace_back(heading_shape(true));
    shape.type = "procedure (" + joined(types) + ") " + result->type;
    for (Shape const* const part : shape.parts) shape.size += part->size;
  } else {
    return std::nullopt;
  }
  return shape;
}

// Any shape but effect.
Shape const* Generator::any_shape() {
  Shape const* const shape = &shapes_[1 + choices_.index(shapes_.size() - 1)];
  return choices_.chance(30) || (shape == string_ && !has("texts")) ? real_ : shape;
}

Shape const* Generator::heading_shape(bool is_result) {
  if (chance("actions", is_result ? 20 : 8) || (is_result && !has("functions"))) return effect_;
  Shape const* const shape = choices_.chance(35) ? real_ : any_shape();
  return shape->kind == Kind::procedure && !has(is_result ? "routine-results" : "routine-parameters") ? real_ : shape;
}

// ALGOL N 2.5.1: any expression of the type will do, and it is not elaborated.
Phrase Generator::typifier(Shape const* shape) {
  if (!chance("samples", 20) || shape->size > 2 || shape->kind == Kind::procedure || shape == effect_)
    return {shape->type, Phrase::Layer::open_primary};
  return value(shape, choices_.chance(30) ? 1 : 0);
}

// A typifier that holds a procedure's heading needs brackets, or that heading would take the donor.
std::string Generator::result_typifier(Shape const* shape) {
  Phrase const sample = typifier(shape);
  if (sample.text == shape->type) return sample.text;
  if (sample.text.find("procedure") != std::string::npos) return sample.closed().text;
  return has("unbracketed-expressions") ? sample.text : sample.as_primary();
}

}  // namespace elab::property_tests::algoln
