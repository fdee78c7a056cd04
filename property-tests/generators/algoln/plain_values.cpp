// Reals, bits and strings: their notations with every modifier, and the standard forms on them.
#include <algorithm>
#include <cstdlib>

#include "property-tests/generators/algoln/generator.hpp"

namespace elab::property_tests::algoln {

Phrase Generator::number(int value) {
  Phrase const digits{std::to_string(std::abs(value))};
  return value < 0 ? prefix("-", digits) : digits;
}

// Each step divides 1000, so no rounding leaves the bounds.
Phrase Generator::real_notation(int fuel) {
  std::string const literal =
      choices_.chance(75)
          ? std::to_string(choices_.between(0, choices_.chance(70) ? 9 : 999))
          : std::string(choices_.one_of({"0.5", "2.5", "0.25", "12.75", "1e2", "25e-1", "1.5E+1", "007"}));
  std::string const first = choices_.chance(75) ? " " + literal : "";
  auto const part = [&](std::string const& text) { return choices_.chance(65) ? text : ""; };
  if (chance("real-modifiers", 15)) {
    std::string const step(choices_.one_of({"1", "1", "0.5", "0.25", "2", "5"}));
    return {fill("real [#:#:#]#", {part(number(-1000).text), part(step), part("1000"), first})};
  }
  if (chance("precision-modifiers", 8))
    return {fill("real [precision #]#", {part(infix(below(4, fuel - 1), "+", number(1)).text), first})};
  return {choices_.chance(4) ? "real" + first : literal};
}

// The value may lie far outside the bounds of a quantity, though not so far that `mod` is inexact.
Phrase Generator::real_formula(int fuel) {
  auto const factor = [&] { return value(real_, fuel - 1); };
  auto const term = [&] { return fuel > 1 && choices_.chance(50) ? real_formula(fuel - 1) : factor(); };
  std::optional<Phrase> made;
  switch (choices_.between(0, 11)) {
    case 0:
    case 1:
      if (has_standard("*", real_)) made = call("*", {factor(), factor()});
      break;
    case 2:
      if (has_standard("/", real_)) made = call("/", {term(), Phrase{std::string(choices_.one_of({"2", "4", "0.5"}))}});
      break;
    case 3:
      if (has("powers") && has_standard("^", real_)) made = call("^", {factor(), below(3, 0)});
      break;
    case 4:
      if (has("div-and-mod")) {
        std::string_view const mark = choices_.one_of({"div", "mod"});
        int const sign = choices_.chance(25) ? -1 : 1;
        made = call(mark, {term(), number(sign * choices_.between(2, 9))});
      }
      break;
    case 5: made = choices_.chance(70) ? prefix("-", term()) : prefix("+", term()); break;
    case 6: made = enquiry(fuel); break;
    case 7:
    case 8: made = standard_call(fuel); break;
    default: break;
  }
  std::string_view const mark = choices_.one_of({"+", "-"});
  return made ? *made : call(mark, {term(), term()});
}

std::optional<Phrase> Generator::enquiry(int fuel) {
  for (int tries = 0; tries < 5; ++tries) {
    Shape const* const shape = any_shape();
    bool const is_array = shape->kind == Kind::array;
    if (is_array ? !has("lwb-and-upb") : !has("size") || (shape != string_ && shape->kind != Kind::bits)) continue;
    std::string_view const mark = is_array ? choices_.one_of({"lwb", "upb"}) : "size";
    return prefix(mark, value(shape, fuel - 1));
  }
  return std::nullopt;
}

// The last digits of a function's value are an implementation's own, so only whole eighths are kept.
std::optional<Phrase> Generator::standard_call(int fuel) {
  std::string const name(
      choices_.one_of({"abs", "abs", "floor", "floor", "sqrt", "exp", "ln", "sin", "cos", "arctan"}));
  bool const is_exact = name == "abs" || name == "floor";
  if (!has(name) || (!is_exact && !has("div-and-mod"))) return std::nullopt;
  Phrase const argument = is_exact ? real_formula(fuel - 1) : infix(below(6, fuel - 1), "+", number(1));
  Phrase const made = chance("code-calls", 40)
                          ? Phrase{fill("code (x: #) # by ({#})", {argument.text, result_typifier(real_), name})}
                          : Phrase{name}.with_suffix(fill("(#)", {argument.text}));
  return is_exact ? made : infix(made, "div", {"0.125"});
}

Phrase Generator::bounded(Phrase real) {
  if (has("div-and-mod")) return infix(std::move(real), "mod", number(choices_.chance(50) ? 97 : 991));
  return {fill("begin\n  let #1 be #2;\n  if #1 < 0 then 0 else (if #1 > 999 then 999 else #1)\nend",
               {new_name("t"), real.text})};
}

// An integer from 0 to one less than the limit.
Phrase Generator::below(int limit, int fuel) {
  if (fuel < 0 || !has("div-and-mod") || choices_.chance(40)) return number(choices_.between(0, limit - 1));
  Phrase const real = value(real_, fuel);
  Phrase const integer =
      chance("floor", 40) ? Phrase{"floor"}.with_suffix(fill("(#)", {real.text})) : infix(real, "div", number(1));
  return infix(integer, "mod", number(limit));
}

Phrase Generator::bits_notation(int length, int fuel) {
  auto const literal = [&](int count) {
    std::string digits = "$";
    for (; count > 0; --count) digits += choices_.chance(50) ? '1' : '0';
    return digits;
  };
  if (chance("length-modifiers", length == 1 ? 8 : 35)) {
    std::string const count = fuel > 0 ? infix(number(length + 2), "-", number(2)).text : std::to_string(length);
    switch (choices_.between(0, 3)) {
      case 0: return {fill("bits [exact #] #", {count, literal(choices_.between(0, length + 2))})};
      case 1: return {fill("bits [varying #] #", {count, literal(length + choices_.between(0, 2))})};
      case 2: return {fill("bits [exact #]", {count})};
      default: return {fill("bits [#] #", {choices_.one_of({"exact", "varying"}), literal(length)})};
    }
  }
  return {length == 1 && choices_.chance(70) ? std::string(choices_.one_of({"true", "false"})) : literal(length)};
}

Phrase Generator::bits_formula(Shape const* shape, int fuel) {
  if (shape == truth_ && choices_.chance(70)) return comparison(fuel);
  if (chance("bits-operations", 75)) {
    if (choices_.chance(30)) return prefix("not", value(shape, fuel - 1));
    std::string_view const mark = has_standard("or", shape) && choices_.chance(50) ? "or" : "and";
    return call(mark, {value(shape, fuel - 1), value(shape, fuel - 1)});
  }
  if (shape->length == 0 || !has("concatenation")) return bits_notation(shape->length, fuel);
  return call("+", {value(truth_, fuel - 1), bits_notation(shape->length - 1, 0)});
}

Phrase Generator::comparison(int fuel) {
  Shape const* shape = any_shape();
  if (shape->is_composite() || shape->kind == Kind::procedure) shape = real_;
  bool const is_ordered = shape == real_ || (shape == string_ && has("string-order"));
  std::string mark(is_ordered ? choices_.one_of({"<", "<=", ">", ">=", "=", "/="}) : choices_.one_of({"=", "/="}));
  if (!has_standard(mark, shape)) mark = "<";
  bool const is_null = shape->kind == Kind::reference && choices_.chance(30);
  return call(mark, {value(shape, fuel - 1), is_null ? Phrase{"reference"} : value(shape, fuel - 1)});
}

Phrase Generator::string_notation(int fuel) {
  std::string const literal(
      choices_.one_of({R"("")", R"("a")", R"("ab")", R"("abc")", R"("ba ")", R"("Z")", R"("\"\\")", R"("\t#")"}));
  if (!chance("length-modifiers", 25)) return {choices_.chance(4) ? "string" : literal};
  return {
      fill("string [# #]#", {choices_.one_of({"exact", "varying"}), choices_.chance(80) ? below(6, fuel - 1).text : "",
                             choices_.chance(80) ? " " + literal : ""})};
}

}  // namespace elab::property_tests::algoln
