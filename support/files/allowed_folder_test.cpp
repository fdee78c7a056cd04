// No name leads out of the allowed folder.
#include "support/files/allowed_folder.hpp"

#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>

#include "support/files/files.hpp"
#include "support/findings/finding.hpp"

namespace elab {
namespace {

namespace fs = std::filesystem;
using Entry = AllowedFolder::Entry;

// A scratch folder that holds the file `outside` and the allowed folder `in`.
class Allowed : public testing::Test {
 protected:
  static fs::path new_scratch() {
    std::string path = testing::TempDir() + "elab-XXXXXX";
    return ::mkdtemp(path.data());
  }
  void SetUp() override {
    fs::create_directories(scratch / "in/sub");
    write_file(scratch / "outside", "kept");
  }
  void TearDown() override {
    EXPECT_EQ(read_source(scratch / "outside").text, "kept");
    fs::remove_all(scratch);
  }

  fs::path scratch = new_scratch();
  AllowedFolder folder{scratch / "in"};
};

TEST_F(Allowed, KeepsFilesWithin) {
  EXPECT_EQ(folder.look_up("sub/a"), Entry::absent);
  EXPECT_TRUE(folder.write("sub/a", "text"));
  EXPECT_EQ(folder.read("./sub/a", 4), "text");
  EXPECT_THROW((void)folder.read("sub/a", 3), LimitReached);
  folder.remove("sub/a");
  EXPECT_TRUE(fs::is_empty(scratch / "in/sub"));
}

TEST_F(Allowed, CannotBeLeft) {
  fs::create_symlink(scratch / "outside", scratch / "in/link");
  fs::create_symlink(scratch / "new", scratch / "in/dangling");
  fs::create_directory_symlink(scratch, scratch / "in/up");
  for (std::string const& name :
       std::vector<std::string>{"../outside", "sub/../../outside", scratch / "outside", "link", "dangling",
                                "up/outside", "up/new", "..", "sub", "sub/", "", std::string("a\0b", 3)}) {
    EXPECT_EQ(folder.look_up(name), Entry::forbidden) << name;
    EXPECT_FALSE(folder.read(name, 100)) << name;
    EXPECT_FALSE(folder.write(name, "lost")) << name;
    folder.remove(name);
  }
  EXPECT_FALSE(fs::exists(scratch / "new"));
}

TEST_F(Allowed, WritesThroughNoHardLink) {
  fs::create_hard_link(scratch / "outside", scratch / "in/hard");
  EXPECT_TRUE(folder.write("hard", "new"));
  EXPECT_EQ(folder.read("hard", 100), "new");
}

TEST(NoFolder, ForbidsEveryName) { EXPECT_EQ(AllowedFolder("").look_up("README.md"), Entry::forbidden); }

}  // namespace
}  // namespace elab
