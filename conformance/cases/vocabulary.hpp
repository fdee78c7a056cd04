// The names of what a program may use and an implementation may lack, for `lacks`, --feature and --without.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "conformance/cases/case.hpp"

namespace elab::conformance {

// A construct, a mode, or a declaration of the prelude.
struct Term {
  std::string name;
  std::string summary;
  std::string probe;                 // a small program that uses it and prints "ok"; empty if none can show it
  std::vector<std::string> symbols;  // any of which is a use of it
  bool is_indicator = false;         // but not where the program declares that word for itself
};

std::vector<Term> const& terms_of(Language language);

// Those of the terms, of what a case may assume, and of the language's extensions.
std::vector<std::string> feature_names(Language language);

// It prints "ok", and uses as little as a program can.
Case simplest_case(Language language);

// The terms and extensions that a program uses. For an illegal program, those that can be made out.
std::set<std::string> uses_of(Source const& program, Language language, Profile const& profile);

// What its program uses, and what it declares.
std::set<std::string> features_of(Case const& tried);

}  // namespace elab::conformance
