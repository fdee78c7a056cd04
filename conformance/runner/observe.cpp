// Runs an implementation's commands, and reads their ends by its signs.
#include "conformance/runner/observe.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstring>
#include <filesystem>
#include <map>

#include "conformance/cases/texts.hpp"
#include "conformance/runner/messages.hpp"
#include "conformance/runner/oracle_report.hpp"
#include "conformance/runner/scratch_folder.hpp"
#include "support/files/guard.hpp"
#include "support/text/input_error.hpp"
#include "support/text/words.hpp"

namespace elab::conformance {
namespace {

namespace fs = std::filesystem;
using End = Observation::End;
using How = ProcessEnd::How;

constexpr char const* report_name = "report.json";
constexpr char const* input_name = "input.txt";

// In a run, standard output is mostly the program's own, so only a line of it can be the implementation's.
std::string message_in(ProcessEnd const& end, End read_as, bool is_run) {
  if (!end.errors.empty()) return end.errors;
  if (!is_run || read_as == End::rejected) return end.output;
  std::vector<std::string_view> const lines = split(trimmed(end.output), "\n");
  for (std::string_view const line : lines)
    if (speaks_of_error(line)) return std::string(line);
  return read_as == End::crashed ? "" : std::string(lines.back());
}

std::string remark_on(ProcessEnd const& end, End read_as, bool is_run, Caps const& caps) {
  if (end.how == How::not_started) return "there is no compiled program that can be started";
  if (read_as == End::timed_out) return fmt::format("did not end within {} s", caps.seconds);
  if (read_as == End::completed || read_as == End::flooded) return "";
  std::string message = message_in(end, read_as, is_run);
  if (read_as != End::crashed) return message;
  return end.how == How::signalled ? fmt::format("signal {} ({})\n{}", end.code, ::strsignal(end.code), message)
                                   : fmt::format("exit status {}\n{}", end.code, message);
}

Arguments filled_in(Arguments arguments, Case const& tried, std::string const& file,
                    Implementation const& implementation) {
  bool const has_own_profile = tried.profile == "standard" && implementation.profile;
  replace_all(arguments, "{file}", file);
  replace_all(arguments, "{profile}", has_own_profile ? implementation.profile->name() : tried.profile);
  replace_all(arguments, "{report}", report_name);
  replace_all(arguments, "{elab}", fs::read_symlink("/proc/self/exe"));
  auto const place = std::ranges::find(arguments, "{arguments}");
  if (place == arguments.end()) return arguments;
  // Some implementations show a "--" to the program, so there is none without arguments.
  bool const drops_mark = tried.arguments.empty() && place != arguments.begin() && place[-1] == "--";
  arguments.insert(arguments.erase(drops_mark ? place - 1 : place, place + 1), tried.arguments.begin(),
                   tried.arguments.end());
  return arguments;
}

struct Step {
  Arguments arguments;
  bool is_run = false;
};

// The argument {objects} stands for one argument for each module, and so for none in most programs.
std::vector<Step> steps_for(Case const& tried, std::vector<Source> const& files, Implementation const& implementation) {
  std::vector<Step> steps;
  std::vector<std::string> objects;
  auto const add = [&](Arguments const& command, Source const& file) {
    if (command.empty()) return;
    Arguments arguments = filled_in(command, tried, file.name, implementation);
    if (auto const mark = std::ranges::find(arguments, "{objects}"); mark != arguments.end())
      arguments.insert(arguments.erase(mark), objects.begin(), objects.end());
    steps.push_back({std::move(arguments), &command == &implementation.run});
  };
  for (std::size_t i = 1; i < files.size() && tried.language == Language::algol68; ++i) {
    add(implementation.compile_module, files[i]);
    objects.push_back(fs::path(files[i].name).replace_extension(".o"));
  }
  for (Arguments const* const command : {&implementation.check, &implementation.compile, &implementation.run})
    add(*command, files.front());
  return steps;
}

// Each file takes the place of an earlier one in one step, and nothing else that is there is touched.
void keep(ScratchFolder const& folder, Observation const& observed) try {
  (void)folder.write("commands.sh", joined(observed.commands, " &&\n") + "\n");
  std::map<fs::path, fs::path> copies;
  for (fs::directory_entry const& entry : fs::recursive_directory_iterator(folder.path()))
    if (fs::is_regular_file(entry.symlink_status()))
      copies[entry.path()] = observed.kept_in / entry.path().lexically_relative(folder.path());
  for (auto const& [file, copy] : copies) require_no_input(copy);
  for (auto const& [file, copy] : copies) {
    fs::create_directories(copy.parent_path());
    fs::path const part = fmt::format("{}.{}.part", copy.native(), fs::path(folder.path()).filename().native());
    try {
      fs::copy_file(file, part);
      fs::rename(part, copy);
    } catch (fs::filesystem_error const&) {
      std::error_code ignored;
      fs::remove(part, ignored);
      throw;
    }
  }
} catch (fs::filesystem_error const& error) {
  throw InputError(fmt::format("cannot keep the files in {}: {}", observed.kept_in, error.code().message()));
}

}  // namespace

End end_of(ProcessEnd const& end, Implementation const& implementation, bool is_run) {
  if (end.how == How::timed_out) return End::timed_out;
  if (end.how == How::flooded) return End::flooded;
  if (end.how == How::not_started || implementation.internal_error.is_shown_by(end)) return End::crashed;
  bool const may_reject = !is_run || (implementation.check.empty() && implementation.compile.empty());
  if (is_run && implementation.run_time_error.is_shown_by(end)) return End::stopped;
  if (may_reject && implementation.rejection.is_shown_by(end)) return End::rejected;
  if (implementation.limit.is_shown_by(end)) return End::limited;
  if (end.code != 0) return End::crashed;
  return is_run ? End::completed : End::accepted;
}

Observation observe(Case const& tried, std::vector<Source> const& files, Implementation const& implementation,
                    Caps const& caps) {
  ScratchFolder const folder;
  for (Source const& file : files) (void)folder.write(file.name, file.text);
  std::string const input = folder.write(input_name, tried.input);

  Observation observed;
  for (auto const& [arguments, is_run] : steps_for(tried, files, implementation)) {
    // An illegal program that has been let through need not be run.
    if (is_run && observed.end == End::accepted && tried.expect.verdict == Verdict::illegal) continue;
    observed.commands.push_back(shell_text(arguments) + (is_run ? fmt::format(" <{}", input_name) : ""));
    ProcessEnd end = run_process(arguments, folder.path(), input, caps);
    bool const runs_compiled = is_run && !implementation.compile.empty() && arguments.front().starts_with("./");
    if (end.how == How::not_started && !runs_compiled)
      throw InputError(fmt::format("cannot start '{}': {}; is {} installed?", arguments.front(),
                                   std::generic_category().message(end.code), implementation.name));
    bool const was_accepted = observed.end == End::accepted;
    observed.end = end_of(end, implementation, is_run);
    observed.is_taken = observed.end == End::accepted || observed.end == End::completed ||
                        observed.end == End::stopped || (was_accepted && observed.end != End::rejected);
    observed.is_of_run = is_run;
    observed.output = is_run ? end.output : "";
    observed.remark = remark_on(end, observed.end, is_run, caps);
    observed.last_command = std::move(end);
    if (observed.end != End::accepted) break;
  }
  if (implementation.is_oracle) {
    FirstFinding first = first_finding_in(folder.path() + "/" + report_name);
    observed.rule = std::move(first.rule);
    observed.line = first.line;
  }
  if (!caps.kept_in.empty()) {
    observed.kept_in = caps.kept_in + "/" + tried.name;
    keep(folder, observed);
  }
  return observed;
}

}  // namespace elab::conformance
