#include "conformance/runner/observe.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstring>
#include <filesystem>

#include "conformance/cases/texts.hpp"
#include "conformance/reports/json.hpp"
#include "support/files/files.hpp"
#include "support/text/input_error.hpp"

namespace elab::conformance {
namespace {

using End = Observation::End;
using How = ProcessEnd::How;

constexpr char const* report_name = "report.json";

bool shows(Sign const& sign, ProcessEnd const& end) {
  auto const is_said = [&](std::string const& text) {
    return end.output.find(text) != std::string::npos || end.errors.find(text) != std::string::npos;
  };
  return std::ranges::count(sign.statuses, end.code) != 0 &&
         (sign.texts.empty() || std::ranges::any_of(sign.texts, is_said));
}

End end_of_exit(ProcessEnd const& end, Implementation const& implementation, bool is_run) {
  bool const may_reject = !is_run || (implementation.check.empty() && implementation.compile.empty());
  if (is_run && shows(implementation.run_time_error, end)) return End::stopped;
  if (may_reject && shows(implementation.rejection, end)) return End::rejected;
  if (shows(implementation.limit, end)) return End::limited;
  if (end.code != 0) return End::crashed;
  return is_run ? End::completed : End::accepted;
}

Observation observation_of(ProcessEnd const& end, Implementation const& implementation, bool is_run) {
  Observation observed{.end = End::crashed, .output = is_run ? end.output : ""};
  switch (end.how) {
    case How::exited:
      observed.end = end_of_exit(end, implementation, is_run);
      if (observed.end == End::crashed) observed.remark = fmt::format("exit status {}\n", end.code);
      if (observed.end != End::completed) observed.remark += end.errors.empty() ? end.output : end.errors;
      break;
    case How::signalled: observed.remark = fmt::format("signal {} ({})", end.code, ::strsignal(end.code)); break;
    case How::not_started: observed.remark = "there is no compiled program that can be started"; break;
    case How::timed_out: observed.end = End::timed_out; break;
    case How::flooded: observed.end = End::flooded; break;
  }
  return observed;
}

}  // namespace

Observation observe(Case const& tried, Implementation const& implementation, Caps const& caps) {
  ScratchFolder const folder;
  std::string const file = fmt::format("program{}", extension_of(tried.language));
  write_file(folder.path() + "/" + file, implementation.prologue + tried.source.text + implementation.epilogue);
  std::string const input = folder.write("input.txt", tried.input);

  Observation observed;
  for (Arguments const* const step : {&implementation.check, &implementation.compile, &implementation.run}) {
    bool const is_run = step == &implementation.run;
    // An illegal program that has been let through need not be run.
    if (step->empty() || (is_run && observed.end == End::accepted && tried.expect.verdict == Verdict::illegal))
      continue;
    Arguments arguments = *step;
    replace_all(arguments, "{file}", file);
    replace_all(arguments, "{profile}", tried.profile);
    replace_all(arguments, "{report}", report_name);
    replace_all(arguments, "{elab}", std::filesystem::read_symlink("/proc/self/exe"));
    ProcessEnd const end = run_process(arguments, folder.path(), input, caps);
    bool const runs_compiled = is_run && !implementation.compile.empty() && arguments.front().starts_with("./");
    if (end.how == How::not_started && !runs_compiled)
      throw InputError(fmt::format("cannot start '{}': {}; is {} installed?", arguments.front(),
                                   std::generic_category().message(end.code), implementation.name));
    observed = observation_of(end, implementation, is_run);
    if (end.how == How::timed_out) observed.remark = fmt::format("did not end within {} s", caps.seconds);
    if (observed.end != End::accepted) break;
  }
  if (implementation.is_oracle) read_first_finding(folder.path() + "/" + report_name, observed);
  return observed;
}

}  // namespace elab::conformance
