// elab export: writes the suite as files for another harness.
#include "conformance/export/export.hpp"

#include <fmt/core.h>

#include <memory>
#include <optional>

#include "cli/commands.hpp"
#include "cli/descriptions.hpp"
#include "cli/own_suite.hpp"
#include "cli/terminal.hpp"
#include "support/text/words.hpp"

namespace elab::cli {
namespace {

struct ExportOptions {
  std::vector<std::string> paths;
  std::string format;
  std::string folder;
  std::string implementation;
};

int write_export(ExportOptions const& options) {
  std::optional<conformance::Implementation> implementation;
  if (!options.implementation.empty()) implementation = conformance::load_implementation(options.implementation);
  std::vector<conformance::Case> const cases =
      conformance::read_cases(options.paths.empty() ? std::vector{own_suite()} : options.paths);
  if (implementation) warn_of_unknown_names(*implementation, cases);
  auto const [written, left_out] = export_cases(cases, implementation, options.format, options.folder);
  print(fmt::format("{} cases are in {}; its manifest.json says why {} are left out\n", written, options.folder,
                    left_out));
  return exit_status::success;
}

}  // namespace

Command export_command() {
  auto const options = std::make_shared<ExportOptions>();
  std::vector<std::string> const formats = conformance::export_formats();
  return {"export",
          "Write the conformance suite as files that need no Elab to run",
          "elab export --format dejagnu --impl ga68 --out tests",
          {{"DIR", "", "Folders or files of cases (default: Elab's own suite)", add_text(options->paths), false, true},
           {"--format", joined(formats, "|"), "Programs with their input and output, or tests for GCC's harness",
            set_choice(options->format, formats), true},
           {"--out", "DIR", "A new or empty folder, or an earlier export to replace", set_text(options->folder), true},
           {"--impl", "NAME|FILE", "Write the cases as this implementation wants them; it need not be installed",
            set_text(options->implementation)}},
          [options] { return write_export(*options); }};
}

}  // namespace elab::cli
