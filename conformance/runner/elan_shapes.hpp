// Rewrites an Elan program into the shape that a compiler insists on, where Elan-1 allows several that mean the same.
#pragma once

#include <string>
#include <vector>

#include "support/profiles/profile.hpp"
#include "support/text/sources.hpp"

namespace elab::conformance {

// What a description may list under `shape`; docs/elan.md says what each does.
std::vector<std::string> elan_shape_names();

// The main file, under the program's name, and then any files of packets, whose names have no folder. The program keeps
// its meaning, or its faults, and each symbol keeps its line. Empty if that cannot be done.
std::vector<Source> in_elan_shapes(Source const& program, Profile const& profile,
                                   std::vector<std::string> const& shapes);

// It prints "ok", and is in every shape but this one. It is standard, unless the shape is about packets.
std::string elan_program_needing(std::string const& shape);

}  // namespace elab::conformance
