// For libFuzzer: any text as a program of ALGOL N.
#include "fuzz-targets/target.hpp"

void elab::fuzz_targets::take(std::string const& text) { take_program(text, Language::algoln, "standard"); }
