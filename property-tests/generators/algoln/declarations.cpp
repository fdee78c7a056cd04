// Blocks, and the declarations of variables, procedures and forms.
#include <algorithm>
#include <utility>

#include "property-tests/generators/algoln/generator.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algoln {

// What a block declares hides an outer name throughout it, so all is planned before anything is written. There is at
// least one declaration of a variable.
std::vector<std::string> Generator::declarations(int count, int fuel) {
  Scope const outer = scope();
  std::vector<std::string> const of_marks = declare_marks(choices_.between(count / 3, count / 2 + 1));
  std::vector<bool> is_routine;
  for (; count > 0; --count) {
    std::optional<Routine> routine;
    if (!is_routine.empty() && !body_.is_value && choices_.chance(65)) {
      for (int tries = choices_.chance(75) ? 3 : 0; tries > 0 && !routine; --tries) routine = plan_form();
      if (!routine) routine = plan_procedure();
    }
    auto const own = routines_.begin() + static_cast<std::ptrdiff_t>(outer.routines);
    if (routine && std::ranges::count(own, routines_.end(), routine->name, &Routine::name) != 0) continue;
    is_routine.push_back(routine.has_value());
    if (routine) {
      routines_.push_back(*routine);
    } else {
      variables_.push_back({variable_name(outer.variables), any_shape(), false});
    }
  }
  std::vector<std::string> texts;
  Scope next = outer;
  for (bool const of_routine : is_routine)
    texts.push_back(of_routine ? declare(routines_[next.routines++], fuel)
                               : declare(variables_[next.variables++], fuel));
  for (std::string const& text : of_marks)
    texts.insert(texts.begin() + static_cast<std::ptrdiff_t>(choices_.chance(70) ? 0 : choices_.index(texts.size())),
                 text);
  return texts;
}

std::string Generator::variable_name(std::size_t first_of_block) {
  if (first_of_block == 0 || !chance("hidden-names", 25)) return new_name("v");
  std::string const& outer = variables_[choices_.index(first_of_block)].name;
  auto const own = variables_.begin() + static_cast<std::ptrdiff_t>(first_of_block);
  return std::ranges::count(own, variables_.end(), outer, &Variable::name) == 0 ? outer : new_name("v");
}

std::optional<Routine> Generator::plan_procedure() {
  if (!has("procedures") || (!has("functions") && !has("actions"))) return std::nullopt;
  Routine procedure{.name = new_name("f"), .result = heading_shape(true)};
  for (int count = choices_.between(0, 3); count > 0; --count) procedure.operands.push_back(heading_shape(false));
  return procedure;
}

std::string Generator::declare(Variable& variable, int fuel) {
  // Only a copy of a standard procedure is used as a value, for a value may be assigned to.
  std::string_view const standard = choices_.one_of({"abs", "floor"});
  bool const is_standard = variable.shape->type == "procedure (real) real" && chance(standard, 40);
  std::string const source = is_standard ? std::string(standard) : value(variable.shape, fuel).text;
  variable.is_ready = true;
  return fill("let # be #", {variable.name, source});
}

std::string Generator::declare(Routine& routine, int fuel) {
  Operands samples;
  std::vector<Shape const*> parameters;
  for (Shape const* const operand : routine.operands) {
    samples.push_back(operand != nullptr && !routine.marks.empty() ? std::optional(typifier(operand)) : std::nullopt);
    if (operand != nullptr) parameters.push_back(operand);
  }
  routine.is_recursive = !parameters.empty() && parameters[0] == real_ && chance("recursion", 20);
  std::string const head = routine.marks.empty() ? routine.name + " be" : applied(routine, samples).text + " represent";
  Phrase const procedure = procedure_notation(parameters, routine.result, &routine, fuel);
  routine.is_ready = true;
  return fill("let #\n  #", {head, procedure.text});
}

// With no `routine`, the procedure is a value. With one, this also records in it what a call costs.
Phrase Generator::procedure_notation(std::vector<Shape const*> const& parameters, Shape const* result, Routine* routine,
                                     int fuel) {
  std::vector<std::string> typifiers;
  typifiers.reserve(parameters.size());
  for (Shape const* const parameter : parameters) typifiers.push_back(typifier(parameter).text);
  std::string const heading = fill("procedure (#) #", {listed(typifiers), result_typifier(result)});

  Scope const outer = scope();
  bool const is_value = routine == nullptr;
  Body const around = std::exchange(body_, {++names_, is_value, is_value ? labels_.size() : body_.first_label});
  std::vector<std::string> names;
  for (Shape const* const parameter : parameters) {
    names.push_back(variable_name(outer.variables));
    variables_.push_back({names.back(), parameter, true, body_.number});
  }
  Phrase const body = is_value                ? value(result, fuel)
                      : routine->is_recursive ? recursive_body(*routine, outer.variables, fuel)
                                              : telling_body(result, outer.variables, fuel);
  if (!is_value) {
    routine->steps = body_.steps + 1;
    for (std::size_t place = outer.variables; place < variables_.size(); ++place)
      routine->uses.push_back(variables_[place].uses);
  }
  body_ = around;
  leave(outer);
  return {fill("#\n  by ((#) #)", {heading, joined(names), body.text})};
}

// A real result mostly depends on each real parameter in a way of its own, so that another grouping of calls gives
// another result.
Phrase Generator::telling_body(Shape const* result, std::size_t first_parameter, int fuel) {
  if (result != real_ || choices_.chance(15))
    return fuel > 0 && chance("blocks", 40) ? block(result, fuel) : value(result, fuel + 1);
  Phrase sum = value(real_, choices_.chance(50) ? fuel : 0);
  for (std::size_t place = first_parameter; place < variables_.size(); ++place) {
    if (variables_[place].shape != real_) continue;
    Phrase term = use(variables_[place]);
    if (has_standard("*", real_)) term = infix(term, "*", number(choices_.between(2, 9)));
    sum = infix(term, choices_.one_of({"+", "-"}), sum);
  }
  return bounded(sum);
}

// The first parameter counts down, and the others are passed on as they are.
Phrase Generator::recursive_body(Routine const& routine, std::size_t first_parameter, int fuel) {
  return repeated(most_recursion + 1, [&] {
    Phrase const count{new_name("k")};
    Phrase const first = use(variables_[first_parameter]);
    Operands operands;
    std::size_t next = first_parameter;
    for (Shape const* const operand : routine.operands) {
      operands.emplace_back();
      if (operand == nullptr) continue;
      operands.back() = next == first_parameter ? infix(count, "-", number(1)) : use(variables_[next]);
      ++next;
    }
    Phrase const at_the_end = value(routine.result, 0);
    variables_.push_back({new_name("v"), routine.result});
    Phrase const again{fill(block_of_one_variable, {variables_.back().name, applied(routine, operands).text,
                                                    telling_body(routine.result, first_parameter, fuel - 1).text})};
    variables_.pop_back();
    Phrase const choice = call("if then else", {{}, infix(count, "<", number(1)), at_the_end, again});
    return Phrase{fill(block_of_one_variable, {count.text, first.text, choice.text})};
  });
}

Phrase Generator::applied(Routine const& routine, Operands operands) {
  if (!routine.marks.empty()) return call(joined(routine.marks, " "), std::move(operands));
  std::vector<std::string> arguments;
  for (std::optional<Phrase> const& operand : operands) arguments.push_back(operand.value().text);
  return Phrase{routine.name}.with_suffix(fill("(#)", {listed(arguments)}));
}

Phrase Generator::block(Shape const* shape, int fuel) {
  Scope const outer = scope();
  ++depth_;
  std::size_t const count = 2 + choices_.index(2);
  std::size_t const labelled = chance("jumps", 40) ? 1 + choices_.index(count - 1) : count;
  if (labelled < count)
    labels_.push_back({!labels_.empty() && chance("hidden-names", 30) ? labels_.back().name : new_name("l")});
  std::vector<std::string> phrases;
  if (choices_.chance(shape == effect_ ? 60 : 30)) phrases = declarations(choices_.between(1, fuel + 1), fuel - 1);
  for (std::size_t n = 0; n < count; ++n) {
    if (labelled < count) labels_.back().is_ready = n < labelled;
    std::optional<Phrase> item = n + 1 == labelled && labelled < count ? jump(fuel - 1) : std::nullopt;
    if (!item) item = n + 1 < count || shape == effect_ ? statement(fuel - 1) : value(shape, fuel - 1);
    phrases.push_back(n == labelled ? fill("#: #", {labels_.back().name, item->text}) : place_for_fault + item->text);
  }
  --depth_;
  leave(outer);
  return {fill("begin\n  #\nend", {listed(phrases, ";")})};
}

}  // namespace elab::property_tests::algoln
