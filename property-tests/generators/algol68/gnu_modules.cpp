// Writes the first declarations of a generated program as modules for ga68, each in a file of its own.
#include <cstddef>

#include "grammar/algol68/files_in_text.hpp"
#include "property-tests/generators/algol68/gnu.hpp"
#include "property-tests/generators/layout.hpp"
#include "support/text/letter_case.hpp"
#include "support/text/words.hpp"

namespace elab::property_tests::algol68 {
namespace {

std::string module_name(std::size_t index) { return "PART" + std::to_string(index + 1); }

// Each of the first `count` modules, in any order.
std::string revelation(Choices& choices, std::size_t count, bool may_publish) {
  std::vector<std::string> calls;
  for (std::size_t i = 0; i < count; ++i)
    calls.push_back((may_publish && choices.chance(40) ? "PUB " : "") + module_name(i));
  choices.shuffle(calls);
  return count == 0 ? "" : "ACCESS " + joined(calls) + "\n";
}

}  // namespace

// A priority is declared just before its operation, or just after it.
std::string published(std::string declaration) {
  if (declaration.starts_with("LOC ")) declaration.erase(0, 4);
  std::size_t const second = declaration.starts_with("PRIO ") ? declaration.find("OP ", declaration.find(';'))
                             : declaration.starts_with("OP ") ? declaration.rfind("PRIO ")
                                                              : std::string::npos;
  bool const is_outermost =
      second != std::string::npos &&
      (declaration.starts_with("PRIO ") || declaration.find_first_of(";)", second) == std::string::npos);
  if (is_outermost) declaration.insert(second, "PUB ");
  return "PUB " + declaration;
}

std::string with_modules(Choices& choices, std::string const& clause, std::vector<std::string> const& preludes) {
  std::string text = revelation(choices, preludes.size(), false) + clause + "\n";
  for (std::size_t i = 0; i < preludes.size(); ++i) {
    std::string const name = module_name(i);
    text += elab::algol68::line_that_begins(in_small_letters(name) + ".a68");
    text += "MODULE " + name + " =\n" + revelation(choices, i, true) + fill("DEF\n  #", {preludes[i]}) + "\n";
    if (choices.chance("postludes", 50)) text += fill("POSTLUDE print ((\"end of #\", newline))", {name}) + "\n";
    text += "FED\n";
  }
  return text;
}

}  // namespace elab::property_tests::algol68
