// The programs that are tried on planted faults, each judged by the checker and the literal interpreter.
#pragma once

#include <string>
#include <vector>

#include "mutation-score/search.hpp"
#include "support/findings/language.hpp"

// These throw InputError.
namespace elab::mutation_score {

// The cases that are, or are below, these paths. One shows a fault if it then fails, as it would for `conform`.
std::vector<Probe> cases_in(std::vector<std::string> const& paths, Language language);

// The programs of the seeds from 1 on. Of each ten, one is a near miss and one is undefined. One shows a fault if its
// verdict, rule or output then changes.
std::vector<Probe> generated_programs(int count, Language language);

// The plain programs that are, or are below, these paths, under the standard profile. One shows a fault likewise.
std::vector<Probe> programs_in(std::vector<std::string> const& paths, Language language);

}  // namespace elab::mutation_score
