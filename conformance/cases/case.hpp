// A case of the suite: a program, and what the definition says of it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reference-interp/oracle.hpp"

namespace elab::conformance {

struct Expectation {
  Verdict verdict = Verdict::defined;
  std::vector<std::string> outputs;  // any one will do; with none, any output will
  std::string rule;                  // of the first finding; empty if any will do
  int line = 0;                      // likewise
};

// The verdicts that a case may expect.
std::vector<std::string> expected_verdict_names();
std::optional<Verdict> expected_verdict_named(std::string_view name);

// A program with its metadata; docs/conformance.md gives the format.
struct Case {
  std::string name;  // language/section/file
  Source source;
  Language language = Language::algol68;
  std::string description;
  std::string section;
  std::vector<std::string> features;
  std::string profile;
  std::string input;
  std::string twin;  // a path from the case's own folder
  Expectation expect;
  std::vector<std::string> also;  // further sections that it exercises
  std::vector<std::string> arguments;
};

// By language, then by section, then by name.
bool precedes(Case const& a, Case const& b);

// The case's program without the comment that holds its metadata. Empty lines keep the others at their numbers.
std::string program_of(Case const& tried);

// These throw InputError.
// Each is loaded once.
Profile const& profile_of(Case const& tried);
// The legal case that an illegal one names, if it names one.
std::optional<Case> twin_of(Case const& tried);
Case case_of(Source source, Language language);
// The cases that are, or are below, these paths, by language and then by section.
std::vector<Case> read_cases(std::vector<std::string> const& paths);

}  // namespace elab::conformance
