// elab probe: writes an implementation's description and profile from its commands alone.
#include "conformance/probe/probe.hpp"

#include <fmt/core.h>

#include <cstdio>
#include <filesystem>
#include <memory>

#include "cli/commands.hpp"
#include "cli/outputs.hpp"
#include "cli/own_suite.hpp"
#include "cli/signals.hpp"
#include "cli/terminal.hpp"
#include "conformance/probe/description.hpp"
#include "support/files/files.hpp"
#include "support/text/encoding.hpp"
#include "support/text/input_error.hpp"

namespace elab::cli {
namespace {

namespace fs = std::filesystem;

constexpr char const* profile_name = "profile.toml";

struct ProbeOptions {
  std::string implementation;
  std::string out;
  conformance::Caps caps;
  std::uint64_t jobs = 0;
};

// An earlier file may have been edited, so one that differs is kept under another name.
void write_beside_earlier(fs::path const& file, std::string const& text) {
  if (std::error_code ignored; fs::exists(file, ignored) && read_source(file).text != text) {
    std::string kept = file.native() + ".old";
    for (int number = 2; fs::exists(kept, ignored); ++number) kept = fmt::format("{}.old{}", file.native(), number);
    if (std::rename(file.c_str(), kept.c_str()) != 0) fail_to("write", kept);
    print(fmt::format("The earlier {} is now {}.\n", file.filename().native(), kept));
  }
  write_file(file, text);
}

int probe(ProbeOptions options) {
  conformance::Implementation described = conformance::load_implementation(options.implementation);
  require_installed(described);
  fs::path const folder = options.out;
  fs::path const description = folder / "implementation.toml";
  std::vector<conformance::Case> const suite = conformance::read_cases({own_suite()});
  if (std::error_code error; !fs::create_directories(folder, error) && error)
    throw InputError(fmt::format("cannot make the folder {}: {}", options.out, error.message()));
  require_output(description);
  require_output(folder / profile_name);

  options.caps.is_interrupted = &defer_interrupts();
  described.profile.reset();
  conformance::Probed const probed =
      conformance::probe(std::move(described), suite, options.caps, jobs_for(options.jobs),
                         [](std::string const& finding) { print(printable(finding) + "\n"); });
  write_beside_earlier(folder / profile_name, probed.profile);
  write_beside_earlier(description, description_text(probed.implementation, profile_name, fs::canonical(folder)));
  print(fmt::format("\nWrote {0} and {1}. Next:\n  elab conform --impl {0} --html report.html\n",
                    conformance::shell_text({description}), (folder / profile_name).native()));
  return exit_status::success;
}

}  // namespace

Command probe_command() {
  auto const options = std::make_shared<ProbeOptions>();
  return {
      "probe",
      "Find out what an implementation has and how it reports errors, and write its description",
      "elab probe --impl commands.toml --out my-compiler",
      {{"--impl", "FILE", "A TOML file with the implementation's name, languages and commands",
        set_text(options->implementation), true},
       {"--out", "DIR", "Write implementation.toml and profile.toml into this folder", set_text(options->out), true},
       {"--jobs", "N", "Try this many programs at once (default: 0, one for each processor)", set_count(options->jobs)},
       {"--timeout", "SECONDS", "Allow each command this long (default: 10)", set_seconds(options->caps.seconds)}},
      [options] { return probe(*options); }};
}

}  // namespace elab::cli
