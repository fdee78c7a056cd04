// The readers of what `conform` is given: cases, and descriptions of implementations.
#include "conformance/cases/case.hpp"

#include "conformance/runner/implementation.hpp"
#include "conformance/runner/scratch_folder.hpp"
#include "fuzz-targets/target.hpp"

void elab::fuzz_targets::take(std::string const& text) {
  static conformance::ScratchFolder const folder;
  auto const attempt = [](auto const& read) {
    try {
      read();
    } catch (InputError const&) {
    }
  };
  for (Language const language : {Language::algol68, Language::elan, Language::algoln})
    attempt([&] { conformance::case_of({"suite/1.1/case", text}, language); });
  attempt([&] { conformance::load_implementation(folder.write("implementation.toml", text)); });
}
