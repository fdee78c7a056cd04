// Turns on each planted fault of a language in turn, and prints how many the suite and the generator show.
#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cstring>
#include <limits>

#include "conformance/cases/texts.hpp"
#include "mutation-score/programs.hpp"
#include "mutation-score/score.hpp"
#include "support/files/files.hpp"
#include "support/text/input_error.hpp"

namespace {

using namespace elab;
using namespace elab::mutation_score;
using conformance::contains;

struct Options {
  std::string language = "algol68";
  std::vector<std::string> cases{"conformance/suite"};
  int generated = 1000;
  std::vector<std::string> others;
  std::size_t case_tries = 300;
  std::size_t program_tries = 60;
  std::string only;
  std::string list;
};

std::vector<Fault*> chosen_faults(Options const& options) {
  std::string const only = options.only.empty() ? "" : read_source(options.only).text;
  std::vector<Fault*> chosen;
  for (Fault& fault : planted_faults())
    if (contains(fault.name, '/' + options.language + '/') && (options.only.empty() || contains(only, fault.name)))
      chosen.push_back(&fault);
  if (chosen.empty()) throw InputError(fmt::format("{} names no planted fault of {}", options.only, options.language));
  std::ranges::sort(chosen, [](Fault const* a, Fault const* b) { return ::strverscmp(a->name, b->name) < 0; });
  return chosen;
}

void score(Options const& options) {
  Language const language = language_named(options.language);
  std::vector<Fault*> const faults = chosen_faults(options);
  Search const others(programs_in(options.others, language));
  Search const suite(cases_in(options.cases, language));
  for (std::string const& name : suite.unusable())
    fmt::print(stderr, "mutation-score: {} is left out, as it fails or takes over a second with no fault\n", name);
  Search const generated(generated_programs(options.generated, language));

  std::vector<Fate> fates;
  for (Fault* const fault : faults) {
    Fate fate{fault->name, suite.reach(*fault), suite.showing(*fault, options.case_tries),
              generated.showing(*fault, options.program_tries)};
    if (!fate.can_show()) fate.by_other = others.showing(*fault, options.program_tries);
    // The suite is said to miss a fault that can show only after all of its cases.
    if (fate.can_show() && !fate.by_case && fate.cases_reached > options.case_tries)
      fate.by_case = suite.showing(*fault, std::numeric_limits<std::size_t>::max());
    fates.push_back(std::move(fate));
  }
  fmt::print("{}", table_of(fates));
  if (!options.list.empty()) write_file(options.list, list_of(fates));
}

}  // namespace

int main(int argc, char** argv) try {
  Options options;
  CLI::App app("Counts the planted faults that the suite and generated programs show. Run it in the project's root.");
  app.option_defaults()->always_capture_default();
  app.add_option("cases", options.cases, "The cases, or folders of them");
  app.add_option("--lang", options.language, "The language")->check(CLI::IsMember(language_names()));
  app.add_option("--generated", options.generated, "How many programs to generate")->check(CLI::NonNegativeNumber);
  app.add_option("--others", options.others,
                 "Plain programs, or folders of them, that may prove that a fault can show");
  app.add_option("--case-tries", options.case_tries, "The most cases to try on a fault that nothing else shows");
  app.add_option("--program-tries", options.program_tries, "The most generated or plain programs to try on a fault");
  app.add_option("--only", options.only, "Try only the faults that this file names");
  app.add_option("--list", options.list, "Write each fault here, with the programs that show it");
  try {
    app.parse(argc, argv);
  } catch (CLI::ParseError const& error) {
    return app.exit(error) == 0 ? 0 : 2;
  }
  score(options);
  return 0;
} catch (std::exception const& error) {
  fmt::print(stderr, "mutation-score: {}\n", error.what());
  return 2;
}
