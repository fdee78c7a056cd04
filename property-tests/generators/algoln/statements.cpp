// Expressions of the type effect: assignments, conditionals, loops, jumps and printing.
#include <algorithm>

#include "property-tests/generators/algoln/generator.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algoln {
namespace {

constexpr int most_rounds = 4;

// A block that shows what shapes cannot describe. In its pattern #1 is a new name, and #2 and #3 are reals, the latter
// a small integer. Each call is in brackets, so the priorities around it do not matter.
struct Idiom {
  std::string_view needs;
  std::string_view pattern;
};
constexpr Idiom idioms[] = {
    // A list, whose end is the null reference.
    {"references structures for-loops while-loops",
     "begin\n  let #1 be reference;\n  let #1i be real;\n"
     "  for #1i from 0 until #3 do (#1 := (ref structure (p: #1i + #2, q: #1)));\n"
     "  while #1 /= reference do begin\n    let #1n be #1 as structure (p: real, q: reference);\n"
     "    print #1n[p:];\n    #1 := #1n[q:]\n  end\nend"},
    // Jensen's device.
    {"procedures assigned-parameters for-loops",
     "begin\n  let #1 be procedure (real, real) real by ((i, term) begin\n    let sum be 0;\n"
     "    for i from 0 until #3 do (sum := (sum + term));\n    sum\n  end);\n"
     "  let #1i be #2;\n  print #1(#1i, #1i + #1i);\n  print #1i\nend"},
    // Closures that outlive a call.
    {"procedures routine-results",
     "begin\n  let #1a be #2;\n  let #1 be procedure (real) procedure () real by ((n) begin\n    let k be n;\n"
     "    procedure () real by (() begin k := (k + 1); k end)\n  end);\n"
     "  let #1b be #1(#1a);\n  let #1c be #1(#3);\n  print (#1b() + #1c());\n  print #1b()\nend"},
    // Procedures that call each other.
    {"procedures assigned-procedures recursion",
     "begin\n  let #1a be #2;\n  let #1g be procedure (real) real;\n"
     "  let #1 be procedure (real) real by ((n) if n < 1 then #1a else #1g(n - 1));\n"
     "  #1g := procedure (real) real by ((n) if n < 1 then 7 else (#1(n - 1) + n));\n  print #1(#3)\nend"},
    {"procedures recursion bodies-typed-last",
     "begin\n  let #1 be procedure (real) real by ((n) if n < 1 then #1a else #1g(n - 1));\n"
     "  let #1g be procedure (real) real by ((n) if n < 1 then 7 else (#1(n - 1) + n));\n"
     "  let #1a be #2;\n  print #1(#3)\nend"},
    // A jump backward.
    {"jumps", "begin\n  let #1 be #3;\n  #1: print (#1 + #2);\n  #1 := (#1 - 1);\n  if #1 > 0 do go to #1\nend"},
    // Modes that admit few reals, and not 0.
    {"real-modifiers",
     "begin\n  let #1 be real [3 : 2 : 9];\n  let #1n be real [- 9 : 2 : - 2];\n  print #1;\n  print #1n;\n"
     "  #1 := (#3 + 3);\n  print (#1 + #2)\nend"},
    // The element of an array ends at a mark of the call around it.
    {"arrays array-bounds unbracketed-expressions",
     "(print (if #2 > 9 then array [0 : 3] - #3 else array [0 : 3] if true then 1 else 2)[#3])"}};

}  // namespace

Phrase Generator::statement(int fuel) {
  if (fuel > 0) {
    if (chance("blocks", 25)) return block(effect_, fuel);
    if (affords(most_rounds) && chance("for-loops", 14)) return for_loop(fuel);
    if (affords(most_rounds) && chance("while-loops", 8)) return while_loop(fuel);
    if (choices_.chance(8)) return call("if do", {{}, value(truth_, fuel), statement(fuel - 1)});
    if (choices_.chance(6)) return call("if then else", {{}, value(truth_, 1), statement(fuel - 1), statement(0)});
    if (chance("numerical-choices", 4)) return numerical_choice(fuel);
    if (fuel > 1 && choices_.chance(10))
      if (std::optional<Phrase> const made = idiom()) return *made;
    if (choices_.chance(25))
      if (std::optional<Phrase> const made = routine_call(effect_, fuel)) return *made;
  }
  int const inner = std::min(fuel + 1, 3);
  if (choices_.chance(8))
    if (std::optional<Phrase> const made = jump(fuel)) return *made;
  if (choices_.chance(50))
    if (std::optional<Phrase> const made = assignment(inner)) return *made;
  if (choices_.chance(60))
    if (std::optional<Path> const found = path(effect_, fuel)) return found->phrase;
  if (choices_.chance(4)) return {std::string(choices_.one_of({"dummy", "effect"}))};
  Shape const* const shape = any_shape();
  if (shape == string_ || shape->kind == Kind::bits) return prefix("print", value(shape, inner));
  return prefix("print", inner > 0 && choices_.chance(30) ? real_formula(inner) : value(real_, inner));
}

std::optional<Phrase> Generator::assignment(int fuel) {
  std::optional<Path> const target = path(nullptr, fuel - 1);
  if (!target || target->shape == effect_ || (target->is_in_parameter && !has("assigned-parameters")) ||
      (target->shape->is_composite() && !has("composite-assignments")) ||
      (target->shape->kind == Kind::procedure && !has("assigned-procedures")))
    return std::nullopt;
  return infix(target->phrase, ":=", value(target->shape, target->shape->size > 2 ? std::min(fuel, 1) : fuel));
}

std::optional<Phrase> Generator::jump(int fuel) {
  std::vector<std::size_t> places = visible(labels_);
  std::erase_if(places, [&](std::size_t place) { return place < body_.first_label; });
  if (places.empty()) return std::nullopt;
  Phrase const go_to{"go to " + labels_[choices_.among(places)].name};
  return choices_.chance(25) ? go_to : call("if do", {{}, value(truth_, std::min(fuel + 1, 1)), go_to});
}

// The rounds do not depend on what the body does to the counter.
Phrase Generator::for_loop(int fuel) {
  std::optional<Path> const existing = choices_.chance(40) ? path(real_, 0) : std::nullopt;
  bool const is_new = !existing || (existing->is_in_parameter && !has("assigned-parameters"));
  Scope const outer = scope();
  Phrase const counter = is_new ? Phrase{new_name("i")} : existing->phrase;
  int const start = choices_.between(-2, 3);
  int const step = choices_.chance(60) ? 1 : choices_.chance(50) ? 2 : -1;
  Operands operands{{}, counter, number(start)};
  bool const has_step = step != 1 || choices_.chance(20);
  if (has_step) operands.emplace_back(number(step));
  operands.emplace_back(call(step > 0 ? "+" : "-", {number(start - step), below(most_rounds + 1, fuel - 1)}));
  if (is_new) variables_.push_back({counter.text, real_});
  body_.steps += body_.repeats * most_rounds;
  operands.emplace_back(repeated(most_rounds, [&] { return statement(fuel - 1); }));
  leave(outer);
  Phrase loop = call(has_step ? "for from step until do" : "for from until do", operands);
  if (!is_new) return loop;
  return {fill(block_of_one_variable, {counter.text, chance("real-modifiers", 40) ? "real [:1:]" : "real", loop.text})};
}

// The body cannot name the variable that counts the rounds, so the loop ends.
Phrase Generator::while_loop(int fuel) {
  Phrase const count{new_name("k")};
  std::string const rounds = below(most_rounds, fuel - 1).text;
  body_.steps += body_.repeats * most_rounds;
  Phrase const loop = repeated(most_rounds, [&] {
    Phrase condition = infix(count, ">", number(0));
    if (chance("bits-operations", 40)) condition = infix(condition, "and", value(truth_, 1));
    Phrase const round{fill("begin\n  #;\n  #\nend",
                            {infix(count, ":=", infix(count, "-", number(1))).text, statement(fuel - 1).text})};
    return call("while do", {{}, condition, round});
  });
  return {fill(block_of_one_variable, {count.text, rounds, loop.text})};
}

Phrase Generator::numerical_choice(int fuel) {
  Phrase const chooser{new_name("k")};
  std::string const chosen = below(3, fuel - 1).text;
  Phrase choice = statement(0);
  for (int const each : {1, 0})
    choice = call("if then else", {{}, infix(chooser, "=", number(each)), statement(0), choice});
  return {fill(block_of_one_variable, {chooser.text, chosen, choice.text})};
}

std::optional<Phrase> Generator::idiom() {
  constexpr int steps = 40;
  Idiom const& chosen = idioms[choices_.index(std::size(idioms))];
  auto const is_on = [&](std::string_view feature) { return has(feature); };
  if (!affords(steps) || !std::ranges::all_of(split(chosen.needs, " "), is_on)) return std::nullopt;
  body_.steps += body_.repeats * steps;
  Phrase const real = repeated(most_rounds, [&] { return value(real_, 0); });
  return Phrase{fill(chosen.pattern, {new_name("w"), real.as_primary(), choices_.between(0, 3)})};
}

// Prints every plain value in the phrase, which is elaborated once for each.
std::string Generator::printing(Phrase const& phrase, Shape const* shape) {
  if (shape == effect_) return phrase.text;
  if (shape->kind <= Kind::string) return fill("#;\nprint \"\\n\"", {prefix("print", phrase).text});
  std::vector<std::string> phrases;
  if (shape->kind == Kind::array) {
    for (int n = 0; n < shape->length; ++n)
      phrases.push_back(printing(phrase.with_suffix("[" + number(shape->lower_bound + n).text + "]"), shape->parts[0]));
  } else {
    for (std::size_t n = shape->kind == Kind::procedure ? shape->parts.size() - 1 : 0; n < shape->parts.size(); ++n)
      phrases.push_back(printing(part_of(phrase, shape, n, 0), shape->parts[n]));
  }
  return phrases.empty() ? phrase.text : joined(phrases, ";\n");
}

}  // namespace elab::property_tests::algoln
