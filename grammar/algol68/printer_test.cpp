// Tests that the comments at the start of a program are still comments when it has been formatted.
#include "grammar/algol68/printer.hpp"

#include <gtest/gtest.h>

namespace elab::algol68 {
namespace {

std::string formatted(std::string const& text, std::string const& profile_name, std::optional<Stropping> stropping) {
  Sources sources;
  sources.add("test.a68", text);
  Profile const profile = Profile::load(profile_name);
  Judgement judgement(sources, profile);
  IsPreludeMode const none = [](std::string_view /*word*/) { return false; };
  return print(judgement, none, stropping);
}

TEST(Print, PartsTheFirstTokenFromAPragmentBeforeIt) {
  EXPECT_EQ(formatted("CO c CO BEGIN SKIP END", "standard", {}), "CO c CO BEGIN SKIP END\n");
  EXPECT_EQ(formatted("PR c PR BEGIN SKIP END", "standard", Stropping::point), ".PR c .PR .BEGIN .SKIP .END\n");
}

TEST(Print, MakesNoCommentIntoAScriptsFirstLine) {
  std::string const text = " #! a # BEGIN SKIP END\n";
  EXPECT_EQ(formatted(text, "a68g", {}), text);
  EXPECT_EQ(formatted("{! a } begin skip end", "a68g", Stropping::upper), text);
  EXPECT_EQ(formatted("#! a\nBEGIN SKIP END", "a68g", {}), "#! a\nBEGIN SKIP END\n");
}

}  // namespace
}  // namespace elab::algol68
