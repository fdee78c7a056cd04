// Searches a set of programs for one that shows a planted fault.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "mutation-score/faults.hpp"

namespace elab::mutation_score {

struct Probe {
  std::string name;
  // Runs the program, and gives a digest of all that counts in its outcome; or nothing if it is of no use.
  std::function<std::optional<std::uint64_t>()> run;
};

// A fault may crash or hang, so every probe is run in a child process. This process must run none itself, or a child
// would inherit what was worked out without the fault.
class Search {
 public:
  // Runs each probe with no fault on, and notes which faults could change its course.
  explicit Search(std::vector<Probe> probes);

  // Those that crashed or were of no use then.
  [[nodiscard]] std::vector<std::string> const& unusable() const { return unusable_; }
  // How many probes the fault could change the course of.
  [[nodiscard]] std::size_t reach(Fault const& fault) const;
  // The name of a probe that gives another digest, crashes or takes ten times as long with the fault on. At most
  // `tries` are run, spread evenly over those that it reaches.
  [[nodiscard]] std::optional<std::string> showing(Fault& fault, std::size_t tries) const;

 private:
  struct Sound {
    Probe probe;
    std::uint64_t digest;
    long microseconds;
  };
  [[nodiscard]] std::vector<std::uint32_t> const& reached_by(Fault const& fault) const;

  std::vector<Sound> sound_;
  std::vector<std::string> unusable_;
  std::vector<std::vector<std::uint32_t>> reached_;  // for each fault, places in `sound_`
};

}  // namespace elab::mutation_score
