#pragma once

#include <span>
#include <string_view>

namespace elab {

// A text file that the build compiled in; see elab_embed in cmake/targets.cmake.
struct EmbeddedFile {
  std::string_view path;
  std::string_view text;
};

}  // namespace elab
