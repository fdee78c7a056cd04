// Learns how the implementation ends on illegal programs and on undefined ones. The catalogue has one for each rule.
#include <fmt/core.h>

#include <algorithm>
#include <csignal>
#include <iterator>
#include <map>
#include <set>
#include <tuple>

#include "conformance/cases/texts.hpp"
#include "conformance/probe/prober.hpp"
#include "conformance/runner/messages.hpp"
#include "support/catalogue/catalogue.hpp"
#include "support/text/characters.hpp"

namespace elab::conformance {
namespace {

using How = ProcessEnd::How;
using Answers = std::vector<Answer>;

// No small program can be relied on to cause an internal error, so the usual words for one are taken.
std::vector<std::string> usual_words_of_failure(Answers const& of_illegal) {
  std::vector<std::string> texts{
      "internal error",       "Internal error",          "INTERNAL ERROR", "nternal compiler error",
      "internal consistency", "Segmentation fault",      "core dumped",    "access violation",
      "Assertion `",          "terminate called",        "panicked at",    "Traceback (most",
      "Assembler messages",   "undefined reference to `"};
  // These are some implementations' ordinary words.
  for (std::string const text : {"FATAL ERROR", "abend", "bad tag", ".c:"}) {
    auto const has_it = [&](Answer const& answer) { return says(answer.observed.last_command, text); };
    if (std::ranges::count_if(of_illegal, has_it) * 10 < std::ssize(of_illegal)) texts.push_back(text);
  }
  return texts;
}

// 70 is the status for an internal error by convention, and a shell gives those above 125.
bool is_orderly(ProcessEnd const& end) { return end.how == How::exited && end.code != 70 && end.code <= 125; }

bool is_interpreter(Implementation const& implementation) {
  return implementation.check.empty() && implementation.compile.empty();
}

std::vector<Case> breaking(std::vector<Language> const& languages, std::string_view kind, bool takes_twins = false) {
  std::vector<Case> questions;
  for (CatalogueEntry const& rule : catalogue())
    if (std::ranges::count(languages, rule.language) != 0 && rule.kind == kind && !rule.is_warning &&
        rule.profile == "standard" && !trimmed(rule.breaks).empty()) {
      questions.push_back(question(rule.language, takes_twins ? rule.keeps : rule.breaks, rule.input));
      if (kind == "legality") questions.back().expect.verdict = Verdict::illegal;
    }
  return questions;
}

std::string said_in(Answer const& answer) {
  ProcessEnd const& end = answer.observed.last_command;
  return end.errors.empty() ? end.output : end.errors;
}

Sign rejection_by(Answers const& of_illegal, Implementation const& implementation) {
  std::map<int, int> counts;
  for (Answer const& answer : of_illegal) {
    ProcessEnd const& end = answer.observed.last_command;
    bool const may_reject = !answer.observed.is_of_run || is_interpreter(implementation);
    if (answer.program.empty() || !may_reject || !is_orderly(end) || implementation.internal_error.is_shown_by(end))
      continue;
    if (end.code != 0) counts[end.code] += speaks_of_error(said_in(answer)) ? 2 : 1;
  }
  Sign sign;
  for (auto const& [status, count] : counts)
    if (count > 1) sign.statuses.push_back(status);
  return sign;
}

// Some implementations end with success whatever they find.
Sign rejection_by_words_alone(Answers const& of_illegal) {
  for (std::string const word : {"error", "Error", "ERROR"}) {
    auto const has_it = [&](Answer const& answer) { return says(answer.observed.last_command, word); };
    if (std::ranges::count_if(of_illegal, has_it) * 2 > std::ssize(of_illegal)) return {{0}, {word}};
  }
  return {};
}

// Each word, and each pair of neighbouring words, that is not from the program.
std::set<std::string> phrases_in(Answer const& answer) {
  std::set<std::string> phrases;
  std::string const said = said_in(answer).substr(0, 2000);
  std::size_t last_start = 0;
  for (std::size_t start = 0, last_end = std::string::npos - 1; start < said.size(); ++start) {
    if (!is_letter(said[start])) continue;
    std::size_t end = start;
    while (end < said.size() && is_letter(said[end])) ++end;
    if (end - start > 3) phrases.insert(said.substr(start, end - start));
    if (last_end + 1 == start && said[last_end] == ' ') phrases.insert(said.substr(last_start, end - last_start));
    last_start = start;
    start = last_end = end;
  }
  std::erase_if(phrases, [&](std::string const& phrase) { return contains(answer.program, phrase); });
  return phrases;
}

// The words that most of the `ends` have and hardly any of the `others`; empty if there are none. A few of the others
// may have them, because an implementation may find an illegal program out only as it runs.
std::string telling_words(Answers const& ends, Answers const& others) {
  std::map<std::string, std::ptrdiff_t> counts;
  for (Answer const& answer : ends)
    for (std::string const& phrase : phrases_in(answer)) ++counts[phrase];
  std::string best;
  std::tuple<std::ptrdiff_t, bool, std::size_t> best_rank;
  for (auto const& [words, count] : counts) {
    std::string const& phrase = words;
    std::tuple const rank{count, speaks_of_error(phrase) || contains(phrase, "fault"), phrase.size()};
    if (count * 2 <= std::ssize(ends) || rank <= best_rank) continue;
    auto const has_it = [&](Answer const& other) { return says(other.observed.last_command, phrase); };
    if (std::ranges::count_if(others, has_it) * 10 > std::ssize(others)) continue;
    best = phrase;
    best_rank = rank;
  }
  return best;
}

// A signal with no message is a crash. Words are required only where the end alone could be one, or a rejection.
Sign run_time_error_by(Answers const& stopped, Answers const& of_illegal, Implementation const& implementation) {
  std::map<std::pair<How, int>, Answers> by_end;
  for (Answer const& answer : stopped)
    by_end[{answer.observed.last_command.how, answer.observed.last_command.code}].push_back(answer);
  Sign by_status;
  Sign by_words;
  bool needs_words = false;
  for (auto const& [end, answers] : by_end) {
    auto const [how, code] = end;
    bool const is_plain =
        how == How::exited && code != 70 && (code <= 125 || code >= 128 + NSIG) &&
        !(is_interpreter(implementation) && std::ranges::count(implementation.rejection.statuses, code) != 0);
    if (is_plain) by_status.statuses.push_back(code);
    std::string const words = answers.size() > 1 || is_plain ? telling_words(answers, of_illegal) : "";
    if (words.empty()) continue;
    needs_words = needs_words || !is_plain;
    how == How::signalled ? by_words.signals.push_back(code) : by_words.statuses.push_back(code);
    if (std::ranges::count(by_words.texts, words) == 0) by_words.texts.push_back(words);
  }
  return needs_words ? by_words : by_status;
}

// The runs of undefined programs that did not end well. An interpreter may have rejected one for what it lacks, so
// there the program's defined twin must run.
Answers stopped_runs(Prober& prober, std::vector<Language> const& languages) {
  constexpr double patience = 3;  // a few of them may never end
  Caps const caps = prober.caps;
  if (caps.seconds == 0 || caps.seconds > patience) prober.caps.seconds = patience;
  Answers const answers = prober.ask_all(breaking(languages, "undefined"));
  Answers const of_twins =
      is_interpreter(prober.implementation) ? prober.ask_all(breaking(languages, "undefined", true)) : Answers{};
  prober.caps = caps;
  Answers stopped;
  for (std::size_t i = 0; i < answers.size(); ++i) {
    ProcessEnd const& end = answers[i].observed.last_command;
    bool const has_ended = end.how == How::exited || end.how == How::signalled;
    if (answers[i].observed.is_of_run && has_ended && end.code != 0 &&
        !prober.implementation.internal_error.is_shown_by(end) &&
        (of_twins.empty() || of_twins[i].observed.end == Observation::End::completed))
      stopped.push_back(answers[i]);
  }
  return stopped;
}

}  // namespace

void find_signs(Prober& prober, std::vector<Language> const& languages) {
  Implementation& implementation = prober.implementation;
  Answers const of_illegal = prober.ask_all(breaking(languages, "legality"));
  if (implementation.internal_error.is_empty())
    implementation.internal_error.texts = usual_words_of_failure(of_illegal);
  if (implementation.rejection.is_empty()) implementation.rejection = rejection_by(of_illegal, implementation);
  if (implementation.rejection.is_empty()) implementation.rejection = rejection_by_words_alone(of_illegal);
  if (implementation.run_time_error.is_empty())
    implementation.run_time_error = run_time_error_by(stopped_runs(prober, languages), of_illegal, implementation);

  // An illegal program that is found out only as it runs does not show how a rejection ends.
  prober.rejections.clear();
  for (Answer const& answer : of_illegal)
    if (!answer.program.empty() &&
        end_of(answer.observed.last_command, implementation, answer.observed.is_of_run) == Observation::End::rejected)
      prober.rejections.push_back(answer.observed.last_command);
  prober.tell(implementation.rejection.is_empty()
                  ? "Rejection: it rejected no illegal program in an orderly way, so nothing can be found absent."
                  : fmt::format("Rejection: {}, seen in {} of {} illegal programs.", implementation.rejection.as_toml(),
                                prober.rejections.size(), of_illegal.size()));
  prober.tell(implementation.run_time_error.is_empty()
                  ? "Run-time error: none was seen, so a program that it stops will count as a crash."
                  : fmt::format("Run-time error: {}.", implementation.run_time_error.as_toml()));
}

void narrow_rejection(Prober& prober) {
  Sign& rejection = prober.implementation.rejection;
  if (!rejection.texts.empty() || prober.rejections.empty()) return;
  for (std::string const word : {"ERROR", "Error", "error"})
    if (std::ranges::all_of(prober.rejections, [&](ProcessEnd const& end) { return says(end, word); })) {
      rejection.texts = {word};
      return prober.tell(fmt::format("Every rejection said \"{}\", so a failure without that is a crash.", word));
    }
}

}  // namespace elab::conformance
