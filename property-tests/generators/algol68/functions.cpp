// RR 10.2.3.12: makes calls of the standard mathematical functions, of those of a library, and for random numbers.
// A value is only close to the true one, so just three decimals are kept.
#include "property-tests/generators/algol68/generator.hpp"

namespace elab::property_tests::algol68 {
namespace {

// Functions that have the same domain, with a letter for each parameter.
struct Functions {
  std::string_view feature;
  int weight;
  std::string_view names;
  std::string_view domain;
};

constexpr Functions all_functions[] = {
    {"functions", 10, "l exp'sin'cos'tan'arctan", "a"},
    {"functions", 8, "l sqrt'ln", "p"},
    {"functions", 8, "l arcsin'arccos", "s"},
    {"real-functions", 10, "l cbrt'sinh'cosh'tanh'cot'sec'csc'erf'erfc'gamma'arcsinh'arccot'atan", "a"},
    {"real-functions", 10, "l sindg'cosdg'tandg'cotdg'sinpi'cospi'tanpi'cotpi'arctandg'arccotdg", "a"},
    {"real-functions", 4, "l log'lngamma", "p"},
    {"real-functions", 8, "l arctanh'arcsindg'arccosdg'inverf'inverseerf", "s"},
    {"real-functions", 3, "l inverfc", "u"},
    {"real-functions", 4, "l arccosh'arcsec'arccsc", "g"},
    {"real-functions", 4, "l arctan2'arctan2dg", "aa"},
    {"real-functions", 8, "l beta'lnbeta'gammainc'gammaincgf", "pp"},
    {"real-functions", 3, "l betainc", "ppu"},
    {"real-functions", 3, "l gammaincg", "pugp"},
    {"real-functions", 2, "ln1p", "p"},
    {"real-functions", 3, "fact'lnfact", "n"},
    {"real-functions", 3, "choose'lnchoose", "nk"},
    {"real-functions", 3, "lje126'ljf126", "pug"},
    {"complex-functions", 10,
     "RE'IM l complexsqrt'complexexp'complexln'complexsin'complexcos'complextan'complexsinh'complexcosh'complextanh",
     "z"},
    {"complex-functions", 10,
     "RE'IM l complexarcsin'complexarccos'complexarctan'complexarcsinh'complexarccosh'complexarctanh", "z"}};

// An integer is taken into the domain. None of these reaches a pole or a branch cut.
std::string parameter(Generator& g, char domain, int size, Context const& context) {
  auto const of = [&](std::string_view pattern) {
    Unit const integer = meek(g, g.modes.plain(Kind::integral, size), context.operand().at_most(1));
    return fill(settled(g, pattern, size), {integer.at(level::monadic)});
  };
  switch (domain) {
    case 'u': return of("(# MOD L 7 + L 1) / L 8");          // between 0 and 1
    case 's': return of("(# MOD L 8 * L 2 - L 7) / L 8");    // between -1 and 1
    case 'p': return of("(# MOD L 16 + L 1) / L 4");         // positive
    case 'g': return of("(# MOD L 16 + L 5) / L 4");         // greater than 1
    case 'a': return of("(# MOD L 12 * L 2 - L 11) / L 4");  // of either sign
    case 'n': return of("# MOD 5 + 5");
    case 'k': return of("# MOD 5");
    default: return fill("(#) I (#)", {parameter(g, 'a', size, context), parameter(g, 'a', size, context)});
  }
}

}  // namespace

// What is added before ENTIER keeps the sum positive, and a value with few digits away from any integer.
std::optional<Unit> digits_of_function(Generator& g, Mode const* mode, Context const& context) {
  int const size = mode->size;
  Functions const* const functions = g.choices.some_way(all_functions, [&](Functions const& candidate) {
    return size == 0 || candidate.names.find("l ") != std::string_view::npos;
  });
  if (functions == nullptr) return {};
  std::vector<std::string> parameters;
  for (char const domain : functions->domain) parameters.push_back(parameter(g, domain, size, context));
  std::string const name = settled(g, functions->names, size);
  return Unit{fill(settled(g, "ENTIER (# (#) * L 1000 + L 997000.4321) MOD L 997", size), {name, listed(parameters)}),
              7};
}

// RR 10.5.1.b. Only the range of the numbers is defined.
Phrase random_number(Generator& g, Context const& context) {
  if (!context.is_free()) return {};
  return settled(g, "(L REAL x = l random; print ((x >= L 0, x < L 1, newline)))", some_size(g));
}

}  // namespace elab::property_tests::algol68
