// The format `plain`: a program, its input and each output that it may have, side by side.
#include <fmt/core.h>

#include <cstddef>
#include <filesystem>

#include "conformance/export/formats.hpp"

namespace elab::conformance {

// The names of further files are fixed, so a program that has any gets a folder to itself.
Written in_plain_format(Exported const& exported) {
  std::filesystem::path const name = exported.from.name;
  std::string const stem = name.parent_path() / name.stem();
  Written written{.programs = exported.files, .input = Source{stem + ".in", exported.from.input}};
  for (Source& file : written.programs)
    file.name = written.programs.size() == 1 ? name.native() : stem + "/" + file.name;
  if (exported.expect.verdict != Verdict::defined) return written;
  for (std::string const& output : exported.expect.outputs) {
    std::size_t const number = written.outputs.size() + 1;
    written.outputs.push_back({number == 1 ? stem + ".out" : fmt::format("{}.{}.out", stem, number), output});
  }
  return written;
}

}  // namespace elab::conformance
