// The extension "evaluate": a text is judged during the elaboration, as a unit that stands where `evaluate` is applied.
#pragma once

#include <memory>
#include <vector>

#include "semantics/algol68/nest.hpp"
#include "support/catalogue/judgement.hpp"

namespace elab::algol68 {

// Stands before the text, as a parameter that the program does not see. Its routine has the environ that is necessary
// for any such unit.
struct EvaluationSite : checked::RoutineText {
  std::vector<Property> nest;  // the identifiers and operators; not the modes or labels
  checked::Program* program = nullptr;
};

struct Evaluation {
  std::vector<std::unique_ptr<checked::Unit>> units;
  checked::Range const* range = nullptr;
  checked::Unit const* unit = nullptr;  // yields a united value that can be written; null if the text is illegal
  bool has_texts = false;               // routine- or format-texts, which cannot be added to a running program
};

// The judgement's program is the text, between brackets. Its modes and ranges are added to those of the site's program.
Evaluation judge_evaluation(EvaluationSite const& site, Judgement& judgement);

}  // namespace elab::algol68
