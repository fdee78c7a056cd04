// Hands a program to the checker and the interpreter of its language, and makes a verdict of the findings.
#include "reference-interp/oracle.hpp"

#include <algorithm>
#include <new>
#include <stdexcept>

#include "grammar/algoln/layout.hpp"
#include "grammar/elan/format.hpp"
#include "reference-interp/algol68/elaborate.hpp"
#include "reference-interp/algoln/elaborate.hpp"
#include "reference-interp/elan/execute.hpp"
#include "reference-interp/machine/breaches.hpp"
#include "semantics/algol68/advice/advice.hpp"
#include "semantics/algol68/format.hpp"
#include "semantics/algol68/graph.hpp"
#include "semantics/algol68/judge.hpp"
#include "semantics/algoln/judge.hpp"
#include "support/catalogue/judgement.hpp"
#include "support/text/encoding.hpp"

namespace elab {
namespace {

constexpr Rule algol68_empty_text{"a68.empty-text", "10.1.1.g"};
constexpr Rule algoln_empty_text{"algoln.empty-text", "2.1"};

// The machine's stacks need room only for the tree that this program has.
void elaborate_by(oracle::Elaborations const& elaborations, Judgement& judgement, oracle::Elaborate const& elaborate) {
  elaborations(
      [&](machine::Setting setting) {
        setting.limits.nesting = judgement.allowance().deepest();
        elaborate(setting);
      },
      judgement.sources());
}

// `elaborations` is null if the program is only to be checked.
template <class Judge, class Elaborate>
void judge_and_elaborate(Judgement& judgement, oracle::Elaborations const* elaborations, Rule const& empty_text,
                         Judge judge, Elaborate elaborate) {
  Source const& source = judgement.sources().program();
  if (after_blanks(source.text).empty()) {
    judgement.illegal(empty_text, {source.offset, source.offset}, "the file is empty, so there is no program");
    return;
  }
  auto const program = judge(judgement);
  if (!judgement.is_legal()) return;
  if (!program) throw std::logic_error("a program was refused with no finding");
  if (elaborations != nullptr)
    elaborate_by(*elaborations, judgement, [&](machine::Setting const& setting) { elaborate(*program, setting); });
}

void dispatch(Language language, Judgement& judgement, oracle::Elaborations const* elaborations) {
  switch (language) {
    case Language::algol68:
      judge_and_elaborate(judgement, elaborations, algol68_empty_text, algol68::judge, algol68::elaborate);
      break;
    case Language::algoln:
      judge_and_elaborate(judgement, elaborations, algoln_empty_text, algoln::judge, algoln::elaborate);
      break;
    case Language::elan:
      // Its diagrams allow an empty text.
      if (auto const program = elan::judge(judgement, elan::library_heads()); program && elaborations != nullptr)
        elaborate_by(*elaborations, judgement,
                     [&](machine::Setting const& setting) { elan::execute(*program, setting); });
      break;
  }
}

// Moves the gravest finding to the front. A fault found before a limit was reached still makes a program illegal.
Verdict decide(std::vector<Finding>& findings, Verdict otherwise) {
  auto const gravest = std::ranges::min_element(findings, {}, &Finding::severity);
  if (gravest == findings.end() || gravest->severity == Severity::warning) return otherwise;
  std::rotate(findings.begin(), gravest, gravest + 1);
  switch (findings.front().severity) {
    case Severity::illegal: return Verdict::illegal;
    case Severity::undefined: return Verdict::undefined;
    default: return Verdict::limit;
  }
}

std::string formatted(Language language, Judgement& judgement, std::string const& stropping) {
  switch (language) {
    case Language::algol68: return algol68::format(judgement, stropping);
    case Language::algoln: return algoln::format(judgement);
    default: return elan::format(judgement);
  }
}

std::string drawn(Language language, Judgement& judgement) {
  switch (language) {
    case Language::algol68: return algol68::graph(judgement);
    case Language::algoln: return algoln::graph(judgement);
    default: return elan::graph(judgement, elan::library_heads());
  }
}

// `otherwise` is the verdict if the work finds no fault.
Outcome outcome_of(Source source, Language language, Profile const& profile, Limits const& limits, Verdict otherwise,
                   std::function<void(Judgement&)> const& work) {
  Outcome outcome{.language = language};
  Judgement judgement(outcome.sources, profile, limits);
  try {
    try {
      outcome.sources.add(source.name, std::move(source.text));
      judgement.allowance().admit(source.is_too_large ? source : outcome.sources.program());
      judgement.allowance().on_deep_stack([&] { work(judgement); });
    } catch (std::bad_alloc const&) {
      limit_reached("memory", {}, "the system gives Elab no more memory");
    }
  } catch (machine::Breaches const& breaches) {
    outcome.findings = breaches.later;
    outcome.findings.insert(outcome.findings.begin(), breaches.finding);
  } catch (UndefinedAt const& end) {
    outcome.findings.push_back(end.finding);
  } catch (LimitReached const& end) {
    outcome.findings.push_back(end.finding);
  }
  outcome.findings.insert(outcome.findings.begin(), judgement.findings().begin(), judgement.findings().end());
  outcome.verdict = decide(outcome.findings, otherwise);
  if (language == Language::algol68) algol68::add_advice(outcome.findings, outcome.sources, profile, limits);
  return outcome;
}

Printed printed_by(Source source, Language language, Profile const& profile, Limits const& limits,
                   std::function<std::string(Judgement&)> const& print) {
  Printed printed;
  printed.outcome = outcome_of(std::move(source), language, profile, limits, Verdict::legal,
                               [&](Judgement& judgement) { printed.text = print(judgement); });
  return printed;
}

}  // namespace

std::string_view name_of(Verdict verdict) {
  switch (verdict) {
    case Verdict::legal: return "legal";
    case Verdict::defined: return "defined";
    case Verdict::illegal: return "illegal";
    case Verdict::undefined: return "undefined";
    default: return "limit";
  }
}

Outcome oracle::check(Source source, Language language, Profile const& profile, bool portable, Limits const& limits) {
  return outcome_of(std::move(source), language, profile, limits, Verdict::legal, [&](Judgement& judgement) {
    if (portable) judgement.warn_of_extensions();
    dispatch(language, judgement, nullptr);
  });
}

Outcome oracle::run(Source source, Language language, machine::Setting const& setting) {
  return run_by(
      std::move(source), language, setting.profile,
      [&](Elaborate const& elaborate, Sources const& /*sources*/) { elaborate(setting); }, setting.limits);
}

Outcome oracle::run_by(Source source, Language language, Profile const& profile, Elaborations const& elaborations,
                       Limits const& limits) {
  return outcome_of(std::move(source), language, profile, limits, Verdict::defined,
                    [&](Judgement& judgement) { dispatch(language, judgement, &elaborations); });
}

Printed oracle::format(Source source, Language language, Profile const& profile, std::string const& stropping,
                       Limits const& limits) {
  return printed_by(std::move(source), language, profile, limits,
                    [&](Judgement& judgement) { return formatted(language, judgement, stropping); });
}

Printed oracle::types(Source source, Profile const& profile, Limits const& limits) {
  return printed_by(std::move(source), Language::algoln, profile, limits, algoln::list_types);
}

Printed oracle::graph(Source source, Language language, Profile const& profile, Limits const& limits) {
  return printed_by(std::move(source), language, profile, limits,
                    [&](Judgement& judgement) { return drawn(language, judgement); });
}

}  // namespace elab
