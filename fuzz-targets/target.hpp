// What the libFuzzer targets share. Any input may be refused, with InputError, or get any verdict; all else that is
// thrown is a fault.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

#include "reference-interp/oracle.hpp"
#include "reference-interp/string_host.hpp"
#include "support/files/files.hpp"
#include "support/findings/finding_text.hpp"
#include "support/profiles/standard.hpp"
#include "support/text/input_error.hpp"

namespace elab::fuzz_targets {

// Each target defines this.
void take(std::string const& text);

inline Source source_of(std::string const& text) { return {std::string(name_of_no_file), text}; }

inline Verdict run(std::string const& program, Language language, Profile const& profile, std::string_view input = "") {
  StringHost host(input, "", std::size_t{1} << 20U);
  Outcome const outcome =
      oracle::run(source_of(program), language, {profile, {.steps = 2'000, .memory = std::size_t{4} << 20U}, host});
  for (Finding const& finding : outcome.findings) finding_text(finding, outcome.sources, language);
  return outcome.verdict;
}

// The program is judged, elaborated and laid out. Its length chooses the profile, so that any program is a seed.
inline void take_program(std::string const& text, Language language, std::string const& other_profile) {
  static Profile const other = Profile::load(other_profile);
  Profile const& profile = text.size() % 2 == 0 ? standard() : other;
  Verdict const verdict = run(text, language, profile, "12 3.5 T word\nline\n");
  Printed const laid_out = oracle::format(source_of(text), language, profile);
  if (verdict != Verdict::defined && verdict != Verdict::undefined) return;
  if (oracle::check(source_of(laid_out.text), language, profile).verdict == Verdict::illegal)
    throw std::logic_error("a legal program is illegal once it is laid out:\n" + laid_out.text);
}

}  // namespace elab::fuzz_targets

// NOLINTNEXTLINE(misc-definitions-in-headers): a target is one source file
extern "C" int LLVMFuzzerTestOneInput(std::uint8_t const* data, std::size_t size) {
  try {
    elab::fuzz_targets::take(elab::text_of_file({reinterpret_cast<char const*>(data), size}, "input"));
  } catch (elab::InputError const&) {
  }
  return 0;
}
