// Tries the likely causes on each finding, and puts the first that fits in front of its notes.
#include "semantics/algol68/advice/advice.hpp"

#include <algorithm>
#include <array>
#include <new>
#include <span>
#include <string>
#include <utility>

#include "semantics/algol68/advice/causes.hpp"
#include "semantics/algol68/identification_rules.hpp"
#include "support/text/input_error.hpp"

namespace elab::algol68 {
namespace {

using namespace advice;

// Each search may go through all the tokens, so a text full of faults gets advice on its first ones only.
constexpr std::size_t most_findings_with_advice = 50;

// The first that fits is given, so the more certain causes come first.
constexpr std::array causes{comment_left_open, foreign_marks, foreign_word,      capitals_in_tag,  joined_words,
                            file_not_included, misspelt_mode, foreign_construct, missing_semicolon};

// Puts the cause first among the notes, and drops the finding's own hints, which would now mislead. Its "did you mean"
// stays if the cause is only a guess too.
void give_cause(Finding& finding, Note cause, bool is_guess) {
  if (!is_guess) finding.message.erase(std::min(finding.message.find("; did you mean"), finding.message.size()));
  bool const is_point = finding.message.starts_with("'.'");
  std::erase_if(finding.notes, [&](Note const& note) {
    return note.message.find("is read as an operator") != std::string::npos ||
           (is_point && note.message.starts_with("the text is read in"));
  });
  if (cause.span.begin == finding.span.begin) cause.span = {};
  finding.notes.insert(finding.notes.begin(), std::move(cause));
}

void advise_on_text(std::vector<Finding>& findings, Judgement& judgement) {
  ProgramText text(judgement);
  for (Finding& finding : std::span(findings).first(std::min(findings.size(), most_findings_with_advice))) {
    if (finding.severity != Severity::illegal) continue;
    for (auto const look_for : causes) {
      Cause cause = look_for(finding, text);
      if (!cause) continue;
      if ((is_of_formal_bounds(finding) || finding.rule == "a68.operator-arity") && look_for == misspelt_mode) {
        // The parameters were misread because of the misspelt mode, so the finding would name the wrong fault.
        finding.span = cause->span;
        finding.rule = not_identified.id;
        finding.section = not_identified.section;
        finding.message = std::move(cause->message);
        finding.notes.clear();
      } else {
        give_cause(finding, std::move(*cause), look_for == file_not_included);
      }
      break;
    }
  }
  // Several findings may have come to name one misspelt word.
  auto const are_alike = [](Finding const& a, Finding const& b) {
    return a.span.begin == b.span.begin && a.rule == b.rule && a.message == b.message;
  };
  findings.erase(std::unique(findings.begin(), findings.end(), are_alike), findings.end());
}

}  // namespace

void add_advice(std::vector<Finding>& findings, Sources const& sources, Profile const& profile, Limits const& limits) {
  if (findings.empty() || std::ranges::count(findings, Severity::limit, &Finding::severity) != 0) return;
  Finding& first = findings.front();
  bool const is_of_nil = first.severity == Severity::undefined && first.rule.find("nil") != std::string::npos;
  if (first.severity != Severity::illegal && !is_of_nil) return;
  try {
    // The same files come to have the same offsets, so spans in the copy hold for the original.
    Sources copy;
    copy.add(sources.program().name, sources.program().text);
    Judgement again(copy, profile, limits);
    again.allowance().on_deep_stack([&] {
      if (!is_of_nil) return advise_on_text(findings, again);
      if (Cause cause = test_that_never_finds_nil(first, again)) first.notes.push_back(std::move(*cause));
    });
  } catch (LimitReached const&) {
    return;  // here and below, the findings stand without advice
  } catch (InputError const&) {
    return;
  } catch (std::bad_alloc const&) {
    return;
  }
}

}  // namespace elab::algol68
