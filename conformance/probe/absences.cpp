// Finds the constructs and routines that the implementation does not have. Only a rejection shows that, or an
// enquiry that says so. A wrong answer or a crash is for the suite to blame, unless the definition allows it.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "conformance/cases/texts.hpp"
#include "conformance/cases/vocabulary.hpp"
#include "conformance/probe/prober.hpp"
#include "support/text/words.hpp"

namespace elab::conformance {

void find_absences(Prober& prober, Language language) {
  std::vector<std::string> names;
  std::vector<Case> questions;
  for (Term const& term : terms_of(language)) {
    if (term.probe.empty()) continue;
    names.push_back(term.name);
    questions.push_back(question(language, term.probe));
  }
  std::vector<Answer> const answers = prober.ask_all(questions);
  std::map<std::string, std::set<std::string>> rejected;  // each with what its probe uses
  for (std::size_t i = 0; i < names.size(); ++i) {
    bool const says_no = contains(questions[i].source.text, "\"no\"") && answers[i].prints("no");
    // RR 3.5.2: Step 4 adds even after the last turn, and that sum may overflow, so any end of this probe is right.
    bool const overflows = names[i] == "loops-to-max-int" && !answers[i].is_ok();
    if (answers[i].is_rejection() || says_no || overflows) rejected[names[i]] = features_of(questions[i]);
  }

  // A probe that needs something else that is absent shows nothing of its own term.
  std::vector<std::string> absent;
  for (std::string const& name : names) {
    auto const explains = [&](std::string const& other) {
      return rejected.contains(other) && !rejected.at(other).contains(name);
    };
    if (rejected.contains(name) && std::ranges::none_of(rejected.at(name), explains)) absent.push_back(name);
  }
  prober.tell(fmt::format("Absent, of {} constructs and routines: {}.", names.size(),
                          absent.empty() ? "none" : joined(absent)));
  std::vector<std::string>& lacks = prober.implementation.lacks;
  for (std::string const& name : absent)
    if (std::ranges::count(lacks, name) == 0) lacks.push_back(name);
}

}  // namespace elab::conformance
