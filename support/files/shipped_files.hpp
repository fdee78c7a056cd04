// The profiles and the catalogue, as they are compiled in.
#pragma once

#include "support/files/embedded_file.hpp"

namespace elab::embedded {

std::span<EmbeddedFile const> profiles();   // profiles/NAME.toml and profiles/features/TOPIC.toml
std::span<EmbeddedFile const> catalogue();  // catalogue/LANGUAGE/TOPIC.toml

}  // namespace elab::embedded
