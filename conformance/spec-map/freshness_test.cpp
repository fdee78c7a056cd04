// The map that is kept in docs/ against the project as it is.
#include <gtest/gtest.h>

#include <filesystem>

#include "conformance/spec-map/accounts.hpp"
#include "conformance/spec-map/pages.hpp"
#include "support/files/files.hpp"

namespace elab::conformance {
namespace {

TEST(SpecMap, IsNotStale) {
  std::map<std::string, std::string> kept;
  for (auto const& file : std::filesystem::directory_iterator(map_folder))
    kept[file.path().filename()] = read_source(file.path()).text;
  EXPECT_TRUE(kept == pages_of(all_mentions())) << "run scripts/spec-map";
}

TEST(SpecMap, AccountsForEachSection) {
  std::vector<Mention> const mentions = all_mentions();
  for (Language const language : all_languages) {
    EXPECT_FALSE(sections_of(language).empty());
    for (std::string const& gap : gaps_in(accounts_of(language, sections_of(language), mentions), mentions))
      ADD_FAILURE() << gap;
  }
}

}  // namespace
}  // namespace elab::conformance
