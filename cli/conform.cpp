#include <filesystem>
#include <memory>
#include <thread>

#include "cli/commands.hpp"
#include "cli/judging.hpp"
#include "cli/signals.hpp"
#include "cli/terminal.hpp"
#include "conformance/json.hpp"
#include "support/files.hpp"
#include "support/input_error.hpp"
#include "support/words.hpp"

namespace elab::cli {
namespace {

namespace fs = std::filesystem;

struct ConformOptions {
  std::string implementation;
  std::vector<std::string> paths;
  conformance::Caps caps;
  std::uint64_t jobs = 0;
  std::string report;
  bool every_case = false;
};

// The suite of the checkout that Elab was built in, or else of the one that it is run in.
std::string own_suite() {
  for (fs::path const& start : {fs::read_symlink("/proc/self/exe").parent_path(), fs::current_path()})
    for (fs::path folder = start; folder.has_relative_path(); folder = folder.parent_path())
      if (std::error_code ignored; fs::is_directory(folder / "conformance/suite", ignored))
        return folder / "conformance/suite";
  throw InputError("cannot find conformance/suite above Elab's own folder or this one; give the folder of the cases");
}

int conform(ConformOptions options) {
  conformance::Implementation const implementation = conformance::load_implementation(options.implementation);
  if (options.paths.empty()) options.paths.push_back(own_suite());
  std::vector<conformance::Case> cases = conformance::read_cases(options.paths);
  prepare_report(options.report);

  options.caps.is_interrupted = &defer_interrupts();
  conformance::SuiteRun const run = run_suite(std::move(cases), implementation, options.caps,
                                              options.jobs != 0 ? options.jobs : std::thread::hardware_concurrency());
  obey_deferred_interrupt();

  if (!options.report.empty()) write_file(options.report, json_report(run));
  print(text_report(run, options.every_case));
  conformance::Summary const summary = run.summary();
  return summary.failed > summary.known_failures ? exit_status::implementation_fails : exit_status::success;
}

}  // namespace

Command conform_command() {
  auto const options = std::make_shared<ConformOptions>();
  return {
      "conform",
      "Run the conformance suite against an implementation",
      "elab conform --impl a68g --report a68g.json",
      {{"DIR", "", "Folders or files of cases (default: Elab's own suite)", add_text(options->paths), false, true},
       {"--impl", "NAME|FILE", "A TOML file, or one of: " + joined(conformance::shipped_implementations()),
        set_text(options->implementation), true},
       {"--jobs", "N", "Try this many cases at once (default: 0, one for each processor)", set_count(options->jobs)},
       {"--timeout", "SECONDS", "Allow each command this long (default: 10)", set_seconds(options->caps.seconds)},
       {"--all", "", "List every case, not only the failures", set_flag(options->every_case)},
       {"--report", "FILE", "Write every result there as JSON", set_text(options->report)}},
      [options] { return conform(*options); }};
}

}  // namespace elab::cli
