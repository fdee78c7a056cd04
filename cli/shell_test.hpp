// Tests use the built program as a user would, from a shell.
#pragma once

#include <gtest/gtest.h>

#include <filesystem>

#include "conformance/runner/process.hpp"
#include "conformance/runner/scratch_folder.hpp"

namespace elab::cli {

// A line for the shell, the exit status that it must have, and texts that it must print, in their order.
struct Use {
  std::string line;
  int status;
  std::vector<std::string> says;
};

// The lines share a scratch folder, which has a few programs in it. The time is ample even under the sanitizers.
inline void expect(std::vector<Use> const& uses, double seconds_for_each = 300) {
  std::string const build = std::filesystem::read_symlink("/proc/self/exe").parent_path().parent_path();
  conformance::ScratchFolder const folder;
  for (auto const& [name, text] : std::vector<std::pair<std::string, std::string>>{
           {"hello.a68", "(print(\"hello\"))"},
           {"illegal.a68", "BEGIN\r\n  INT i = TRUE; SKIP\r\nEND"},
           {"nil.a68", "(print(\"kept\");\nREF INT r = NIL; INT i = r; SKIP)"},
           {"loop.a68", "(print(\"kept\"); DO SKIP OD)"},
           {"flood.a68", "DO print((\"line\", new line)) OD"},
           {"bare.a68", "INT i = 1; print(whole(i, 0))"},
           {"empty.a68", ""},
           {"binary.a68", std::string("a\0b", 3)}})
    (void)folder.write(name, text);
  for (Use const& use : uses) {
    auto const end = conformance::run_process({"bash", "-c", "PATH=$0:$PATH; exec 2>&1; " + use.line, build},
                                              folder.path(), "/dev/null", {.seconds = seconds_for_each});
    EXPECT_EQ(end.code, use.status) << use.line << "\n" << end.output;
    EXPECT_EQ(end.output.find('\x1b'), std::string::npos) << use.line;
    std::size_t at = 0;
    for (std::string const& text : use.says) at = end.output.find(text, at);
    EXPECT_NE(at, std::string::npos) << use.line << "\n" << end.output;
  }
}

}  // namespace elab::cli
