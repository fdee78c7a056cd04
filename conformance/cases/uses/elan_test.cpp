// What is found in Elan programs that the probes of the vocabulary do not show.
#include "conformance/cases/uses/elan.hpp"

#include <gtest/gtest.h>

#include <set>
#include <string>

namespace elab::conformance {
namespace {

using Uses = std::set<std::string>;

Uses used_by(std::string const& text) {
  Sources sources;
  sources.add("p.elan", text);
  Profile const profile = Profile::load("standard");
  Judgement judgement(sources, profile);
  return elan_uses(judgement);
}

TEST(ElanUses, AreOnlyWhatTheProgramUses) {
  EXPECT_EQ(used_by(R"(put ("IF ROW") { LEAVE })"), Uses{"put"});
  EXPECT_EQ(used_by("INT CONST pi :: 3, sqrt :: pi + 1"), Uses{});
  EXPECT_EQ(used_by("PROC p: q ENDPROC; PROC q: line ENDPROC; p"), (Uses{"actions", "line"}));
  EXPECT_EQ(used_by("PROC p: q ENDPROC; PROC q: p ENDPROC; p"), (Uses{"actions", "recursion"}));
}

TEST(ElanUses, AreFoundInIllegalPrograms) {
  EXPECT_EQ(used_by("INT CONST n :: sqrt (pi)"), (Uses{"pi", "reals", "sqrt"}));
  EXPECT_EQ(used_by("ROW INT VAR r; LEAVE"), (Uses{"exits", "rows"}));
}

}  // namespace
}  // namespace elab::conformance
