// A whole program of ALGOL N: its outermost block, and the place for a fault in it.
#include "property-tests/generators/algoln/program.hpp"

#include "property-tests/generators/algoln/faults.hpp"
#include "property-tests/generators/algoln/generator.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algoln {
namespace {

// Puts the phrase at one of the places for a fault.
void insert_fault(std::string& text, std::string const& phrase, Choices& choices) {
  std::vector<std::size_t> places;
  for (std::size_t at = 0; at < text.size(); ++at)
    if (text[at] == place_for_fault) places.push_back(at);
  text.insert(choices.among(places), phrase + "; ");
}

}  // namespace

Program program(Choices& choices, int lines, Recipe const& recipe) { return Generator(choices).program(lines, recipe); }

// The outermost block has no labels, so each of its expressions is sure to be elaborated.
Program Generator::program(int lines, Recipe const& recipe) {
  ++depth_;
  std::vector<std::string> const head = declarations(lines / 14 + 4, 1);
  std::vector<std::string> items;
  int written = count_lines(joined(head, "\n"));
  auto const add = [&](std::string const& item) { written += count_lines(items.emplace_back(place_for_fault + item)); };
  for (std::size_t const place : visible(routines_)) {
    Routine const& routine = routines_[place];
    if (affords(routine.steps)) add(printing(call_of(routine, 1), routine.result));
  }
  for (int count = 0; count < 3 || written < lines; ++count) add(statement(choices_.between(1, 3)).text);
  for (std::size_t const place : visible(variables_)) add(printing({variables_[place].name}, variables_[place].shape));

  Program made;
  Fault const fault = recipe.is_near_miss   ? near_miss(choices_)
                      : recipe.is_undefined ? undefined_phrase(choices_)
                                            : Fault{};
  made.broken_rule = fault.rule;
  if (recipe.is_undefined)
    items.insert(items.begin() + static_cast<std::ptrdiff_t>(choices_.index(items.size())), fault.phrase);
  made.text = fill("begin\n  #;\n  #\nend", {joined(head, ";\n"), joined(items, ";\n")}) + "\n";
  if (recipe.is_near_miss) insert_fault(made.text, fault.phrase, choices_);
  std::erase(made.text, place_for_fault);
  return made;
}

}  // namespace elab::property_tests::algoln
