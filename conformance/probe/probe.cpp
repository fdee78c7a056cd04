// Takes the steps of probing in order, since each relies on what the ones before it found.
#include "conformance/probe/probe.hpp"

#include <algorithm>
#include <iterator>

#include "conformance/cases/toml_text.hpp"
#include "conformance/probe/prober.hpp"

namespace elab::conformance {

Probed probe(Implementation described, std::vector<Case> const& suite, Caps const& caps, std::size_t jobs,
             Tell const& tell) {
  std::vector<Language> languages;
  for (std::string const& name : described.languages) languages.push_back(language_named(name));
  bool const has_rejection = !described.rejection.is_empty();
  Prober prober{std::move(described), caps, jobs, tell};

  for (Language const language : languages) find_form(prober, language);
  find_signs(prober, languages);
  std::vector<std::string> extensions;
  std::string tables;
  for (Language const language : languages) {
    find_absences(prober, language);
    std::ranges::move(find_extensions(prober, language, suite), std::back_inserter(extensions));
    tables += find_values(prober, language);
  }
  if (!has_rejection) narrow_rejection(prober);

  std::string const profile =
      "# The choices that this implementation makes where the definition leaves one, as `elab probe` found them.\n"
      "# A key that is not here has the value of the profile `standard`. A list has an entry for each size, the\n# "
      "shortest first.\n"
      "format = 1\n\n"
      "# The named extensions that it accepts. `elab explain NAME` says what one is.\n"
      "features = " +
      toml_list(extensions) + "\n" + tables;
  return {std::move(prober.implementation), profile};
}

}  // namespace elab::conformance
