// Makes probes of cases, generated programs and plain programs.
#include "mutation-score/programs.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <set>

#include "conformance/runner/trial.hpp"
#include "conformance/runner/within.hpp"
#include "property-tests/generators/generate.hpp"
#include "support/files/files.hpp"
#include "support/files/folders.hpp"
#include "support/text/input_error.hpp"

namespace elab::mutation_score {
namespace {

namespace fs = std::filesystem;
using conformance::Case;
using conformance::Observation;

Observation observed_literally(Case const& tried) { return conformance::observe_within(tried, true); }

Probe probe_of(Source source, Language language) {
  Case const tried{.source = std::move(source), .language = language, .profile = "standard"};
  return {tried.source.name, [tried]() -> std::optional<std::uint64_t> {
            Observation const observed = observed_literally(tried);
            if (observed.end == Observation::End::limited) return std::nullopt;
            return std::hash<std::string>()(observed.rule + '\n' + observed.output);
          }};
}

}  // namespace

std::vector<Probe> cases_in(std::vector<std::string> const& paths, Language language) {
  std::vector<Probe> probes;
  for (Case const& tried : conformance::read_cases(paths)) {
    // A limit of Elab's is no verdict on a program.
    if (tried.language != language || tried.expect.verdict == Verdict::limit) continue;
    conformance::profile_of(tried);  // so that no child need load it
    probes.push_back({tried.name, [tried]() -> std::optional<std::uint64_t> {
                        if (classify(tried.expect, observed_literally(tried), true).is_failure()) return std::nullopt;
                        return 0;
                      }});
  }
  return probes;
}

std::vector<Probe> generated_programs(int count, Language language) {
  std::vector<Probe> probes;
  for (int seed = 1; seed <= count; ++seed) {
    property_tests::Recipe const recipe{
        .language = language, .is_near_miss = seed % 10 == 1, .is_undefined = seed % 10 == 2};
    auto const number = static_cast<std::uint64_t>(seed);
    probes.push_back(probe_of({stamp(recipe, number), generate(recipe, number).text}, language));
  }
  return probes;
}

std::vector<Probe> programs_in(std::vector<std::string> const& paths, Language language) {
  std::set<std::string> files;
  for (std::string const& path : paths) {
    if (!fs::exists(path)) throw InputError(fmt::format("there is no file or folder {}", path));
    if (!fs::is_directory(path))
      files.insert(path);
    else
      for (std::string const& file : programs_below(path, language, Hidden::taken)) files.insert(file);
  }
  std::vector<Probe> probes;
  for (std::string const& file : files)
    if (language_of_file(file) == language) probes.push_back(probe_of(read_source(file), language));
  return probes;
}

}  // namespace elab::mutation_score
