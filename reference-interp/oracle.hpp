// What a definition says of a program: the questions that all else asks.
#pragma once

#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "reference-interp/machine/setting.hpp"
#include "support/findings/finding.hpp"
#include "support/findings/language.hpp"
#include "support/text/sources.hpp"

namespace elab {

// `limit` is no judgement on the program.
enum class Verdict : std::uint8_t { legal, defined, illegal, undefined, limit };

std::string_view name_of(Verdict verdict);

struct Outcome {
  Language language = Language::algol68;
  Verdict verdict = Verdict::legal;
  Sources sources;
  std::vector<Finding> findings;  // first the one that decides the verdict, then the rest in source order
};

// A text that is made of a program. It is empty if a fault, which is among the findings, kept it from being made.
struct Printed {
  Outcome outcome;
  std::string text;
};

// What the definition says of a program. InputError comes from these if an option or a file is bad, or the host
// fails; any other exception is a fault in Elab.
namespace oracle {

// Legality alone. With `portable`, each use of an extension that the profile has is a warning.
Outcome check(Source source, Language language, Profile const& profile, bool portable = false,
              Limits const& limits = {});

Outcome run(Source source, Language language, machine::Setting const& setting);

// Elaborates a legal program afresh. Throws UndefinedAt or LimitReached if the elaboration is not completed.
using Elaborate = std::function<void(machine::Setting const&)>;
using Elaborations = std::function<void(Elaborate const&, Sources const&)>;

// The same as `run`, but `elaborations` makes as many runs as it likes, and what it throws decides the verdict.
// `limits` are those of checking.
Outcome run_by(Source source, Language language, Profile const& profile, Elaborations const& elaborations,
               Limits const& limits = {});

// The program laid out, with its comments; it need only parse. An ALGOL 68 program is converted to `stropping`,
// unless that is empty.
Printed format(Source source, Language language, Profile const& profile, std::string const& stropping = "",
               Limits const& limits = {});

// The type of each declaration of an ALGOL N program, and the grouping of each form call.
Printed types(Source source, Profile const& profile, Limits const& limits = {});

// For Graphviz: the modes of an ALGOL 68 program, the refinements of an Elan-1 one, or the priorities of ALGOL N's
// marks.
Printed graph(Source source, Language language, Profile const& profile, Limits const& limits = {});

}  // namespace oracle
}  // namespace elab
