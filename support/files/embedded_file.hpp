// The data files that are compiled into Elab.
#pragma once

#include <algorithm>
#include <span>
#include <string_view>

namespace elab {

// A text file that the build compiled in; see elab_embed in cmake/targets.cmake.
struct EmbeddedFile {
  std::string_view path;
  std::string_view text;
};

// One of the files has that path.
inline std::string_view embedded_text(std::span<EmbeddedFile const> files, std::string_view path) {
  return std::ranges::find(files, path, &EmbeddedFile::path)->text;
}

}  // namespace elab
