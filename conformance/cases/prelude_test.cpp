// What the forms of ALGOL 68's preludes expand to is all implemented, and all shown by the suite.
#include "semantics/algol68/prelude/prelude.hpp"

#include <gtest/gtest.h>

#include <map>

#include "conformance/cases/case.hpp"
#include "grammar/algol68/parse.hpp"
#include "reference-interp/algol68/standard_environment.hpp"
#include "semantics/algol68/checker.hpp"
#include "semantics/algol68/judge.hpp"
#include "support/profiles/features.hpp"

namespace elab::algol68 {
namespace {

using Kind = PreludeForm::Kind;

// The checker gives a declarer its mode, and the interpreter binds a source.
void expect_implemented(Checker& c, Prelude::Expansion const& expansion) {
  ast::Declaration const parsed = parse_prelude_declaration(
      expansion.text, [&](std::string_view word) { return c.prelude.is_mode_indication(word); });
  ast::CommonDeclaration const& declaration = parsed.joined.front();
  c.specified.clear();
  if (auto const* mode = std::get_if<ast::ModeDeclaration>(&declaration)) {
    EXPECT_NE(mode_of(c, mode->definitions.front().declarer, Victal::actual), c.modes.erroneous()) << expansion.text;
    return;
  }
  auto const* const identity = std::get_if<ast::IdentityDeclaration>(&declaration);
  auto const* const operation = std::get_if<ast::OperationDeclaration>(&declaration);
  Property const property =
      identity != nullptr
          ? standard_access(c, Property::Kind::identifier, identity->declarer, identity->definitions.front())
          : standard_access(c, Property::Kind::operation, operation->plan, operation->definitions.front());
  PseudoComment const* const binding = binding_of(standard_for(property));
  EXPECT_TRUE(binding != nullptr && binding->native != nullptr) << expansion.text;
  if (operation != nullptr && property.mode->parameter_count() == 2) {
    EXPECT_NE(c.prelude.standard_priority(property.indicator).number, 0) << expansion.text;
  }
}

TEST(Prelude, EachDeclarationOfEachProfileHasAnImplementation) {
  for (std::string const& name : shipped_profiles()) {
    Profile const profile = Profile::load(name);
    Sources sources;
    Judgement judgement(sources, profile);
    Prelude prelude(profile);
    checked::Program program;
    Checker c(judgement, prelude, program);
    auto const expansions = prelude.expansions();
    EXPECT_GT(expansions.size(), 1000U);
    for (Prelude::Expansion const& expansion : expansions)
      if (expansion.form->kind != Kind::priority && expansion.form->kind != Kind::label)
        expect_implemented(c, expansion);
  }
}

std::set<std::string> applied_by_legal_cases() {
  std::set<std::string> applied;
  std::map<std::string, Profile> profiles;
  for (std::string const& name : shipped_profiles()) profiles.emplace(name, Profile::load(name));
  for (conformance::Case const& each : conformance::read_cases({"conformance/suite/algol68"})) {
    if (each.expect.verdict != Verdict::defined && each.expect.verdict != Verdict::undefined) continue;
    Sources sources;
    sources.add(each.source.name, each.source.text);
    Judgement judgement(sources, profiles.at(each.profile));
    Prelude prelude(judgement.profile());
    judgement.allowance().on_deep_stack([&] { judge_within(prelude, judgement); });
    applied.merge(prelude.applied());
  }
  return applied;
}

// The cases go through the Report's forms at the standard sizes, and not again at ga68's others. At size 0, ga68's
// power of a real to an integer is the Report's, which is found first.
bool is_beyond_cases(PreludeForm const& form, std::string const& text) {
  auto const has = [&](char const* words) { return text.find(words) != std::string::npos; };
  if (form.feature == "gnu-prelude") return has("(REAL a, INT b)");
  return has("SHORT ") || has("short ") || has("WORD ") || has("word ");
}

// No program can apply a hidden indicator. The label `stop` is no declaration.
TEST(Prelude, EachDeclarationOfEachProfileIsAppliedByACase) {
  std::set<std::string> const applied = applied_by_legal_cases();
  for (std::string const& name : shipped_profiles()) {
    Profile const profile = Profile::load(name);
    for (auto const& [form, indicator, text] : Prelude(profile).expansions()) {
      bool const is_hidden = form->head.starts_with('?');
      EXPECT_TRUE(is_hidden || form->kind == Kind::label || is_beyond_cases(*form, text) || applied.contains(text))
          << "no case applies " << text;
    }
  }
}

}  // namespace
}  // namespace elab::algol68
