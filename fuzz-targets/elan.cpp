// For libFuzzer: any text as a program of Elan-1.
#include "fuzz-targets/target.hpp"

void elab::fuzz_targets::take(std::string const& text) { take_program(text, Language::elan, "elancc-manual"); }
