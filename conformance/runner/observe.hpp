// Gives one program to an implementation, and says what it did, with no judgement on that.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "conformance/cases/case.hpp"
#include "conformance/runner/implementation.hpp"
#include "conformance/runner/process.hpp"

namespace elab::conformance {

struct Observation {
  // `accepted` is for a program that was not run; `stopped` is with a run-time error.
  enum class End : std::uint8_t { accepted, completed, rejected, stopped, limited, timed_out, flooded, crashed };

  End end = End::completed;
  std::string output;
  std::string remark;  // what it said, after how it crashed if it did
  std::string rule;    // of an oracle's first finding
  int line = 0;

  bool is_taken = false;              // there is evidence that it took the program for a legal one
  bool is_of_run = false;             // the last command was `run`
  ProcessEnd last_command;            // as it ended
  std::vector<std::string> commands;  // as they are typed to a shell in the scratch folder
  std::string kept_in;                // the copy of that folder, if one was asked for
};

// Checks, compiles and runs the files in a scratch folder. Throws InputError if a command is not installed.
Observation observe(Case const& tried, std::vector<Source> const& files, Implementation const& implementation,
                    Caps const& caps);

// How one command's end reads by the implementation's signs.
Observation::End end_of(ProcessEnd const& end, Implementation const& implementation, bool is_run);

}  // namespace elab::conformance
