// For libFuzzer: any text as a program of ALGOL 68.
#include "fuzz-targets/target.hpp"

void elab::fuzz_targets::take(std::string const& text) { take_program(text, Language::algol68, "a68g"); }
