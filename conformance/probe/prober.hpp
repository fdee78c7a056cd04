// What the steps of probing share: the description so far, and a way to put programs to the implementation.
#pragma once

#include <string>
#include <vector>

#include "conformance/probe/probe.hpp"
#include "conformance/runner/observe.hpp"

namespace elab::conformance {

struct Answer {
  Observation observed{.end = Observation::End::crashed};
  std::string program;  // as it was sent; empty if it could not be

  [[nodiscard]] bool prints(std::string_view word) const;
  [[nodiscard]] bool is_ok() const { return prints("ok"); }
  [[nodiscard]] bool is_rejection() const { return observed.end == Observation::End::rejected; }
};

struct Prober {
  Implementation implementation;
  Caps caps;
  std::size_t jobs;
  Tell tell;
  std::vector<ProcessEnd> rejections;  // all that have been seen

  // These throw InputError if the probing is interrupted.
  Answer ask(Case const& question);
  std::vector<Answer> ask_all(std::vector<Case> const& questions);
};

Case question(Language language, std::string program, std::string input = "");

// The steps, in their order. Each is in the file of its last word.

// The stropping, the shape and the width of a line.
void find_form(Prober& prober, Language language);
// How a rejection, a run-time error and an internal error show.
void find_signs(Prober& prober, std::vector<Language> const& languages);
// Adds to `lacks` the terms whose probes are rejected.
void find_absences(Prober& prober, Language language);
std::vector<std::string> find_extensions(Prober& prober, Language language, std::vector<Case> const& suite);
// The language's table of a profile, as TOML; empty if it has none.
std::string find_values(Prober& prober, Language language);

// Requires of a rejection a word that all those seen have had, if there is one.
void narrow_rejection(Prober& prober);

}  // namespace elab::conformance
