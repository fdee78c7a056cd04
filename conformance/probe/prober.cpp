// Puts a program to the implementation as the runner would, by the description so far.
#include "conformance/probe/prober.hpp"

#include "conformance/cases/texts.hpp"
#include "conformance/runner/presentation.hpp"
#include "conformance/runner/workers.hpp"
#include "support/text/input_error.hpp"

namespace elab::conformance {

bool Answer::prints(std::string_view word) const {
  return observed.end == Observation::End::completed && trimmed(observed.output) == word;
}

Answer Prober::ask(Case const& question) { return ask_all({question}).front(); }

std::vector<Answer> Prober::ask_all(std::vector<Case> const& questions) {
  std::vector<Answer> answers(questions.size());
  for_each_at_once(questions.size(), jobs, [&](std::size_t i) {
    Presentation const presentation = presentation_of(questions[i], implementation);
    if (!presentation.files.empty())
      answers[i] = {observe(questions[i], presentation.files, implementation, caps), presentation.files.front().text};
    return !caps.must_stop();
  });
  if (caps.must_stop()) throw InputError("interrupted; nothing was written");
  for (Answer const& answer : answers)
    if (answer.is_rejection()) rejections.push_back(answer.observed.last_command);
  return answers;
}

Case question(Language language, std::string program, std::string input) {
  return {.source = {std::string(name_of_no_file), std::move(program)},
          .language = language,
          .profile = "standard",
          .input = std::move(input)};
}

}  // namespace elab::conformance
