#include "fuzz-targets/target.hpp"

void elab::fuzz_targets::take(std::string const& text) { take_program(text, Language::elan, "elancc-manual"); }
