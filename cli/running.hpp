// What the commands that elaborate programs share.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cli/judging.hpp"
#include "reference-interp/descriptor_host.hpp"
#include "reference-interp/order.hpp"

namespace elab::cli {

struct RunningOptions {
  std::string file;
  JudgingOptions judging;
  std::uint64_t seed = 0;
  std::vector<std::string> arguments;

  // Adds FILE, --max-steps, --seed, the options of judging, and the program's arguments.
  void add_to(Command& command);
  [[nodiscard]] machine::Setting setting(Profile const& profile, machine::Host& host) const;
};

// For the commands that make one run.
struct OneRunOptions : RunningOptions {
  std::string folder;
  std::string order_name;
  std::optional<machine::Schedule> schedule;
  bool warns_of_races = false;

  // Adds --allow-dir, --order, --schedule and --races too.
  void add_to(Command& command);
  // These throw InputError.
  [[nodiscard]] Order order() const;
  [[nodiscard]] std::string real_folder() const;

  // Sends what the host holds, prints the findings, writes the report, and gives the exit status.
  [[nodiscard]] int conclude(Outcome outcome, DescriptorHost& host) const;
};

}  // namespace elab::cli
