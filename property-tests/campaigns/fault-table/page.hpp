// The manual's table of the faults that other implementations have.
#pragma once

#include <string>

namespace elab::property_tests {

// From the project's root.
constexpr char const* fault_page_path = "docs/faults.md";

// Markdown, from the suite and the shipped descriptions and fault files. Throws InputError if those do not agree.
std::string fault_page();

}  // namespace elab::property_tests
