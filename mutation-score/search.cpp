// Runs probes in child processes, with a fault on or with none.
#include "mutation-score/search.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <ctime>
#include <utility>

#include "conformance/runner/within.hpp"
#include "support/files/files.hpp"

namespace elab::mutation_score {
namespace {

constexpr long million = 1'000'000;
constexpr long most_for_sound_probe = million;
// Enough for what a process does only once.
constexpr long least_for_faulty_probe = million / 10;

// Words that a child writes and its parent reads.
class SharedWords {
 public:
  explicit SharedWords(std::size_t count) : bytes_(count * sizeof(std::uint64_t)) {
    start_ = ::mmap(nullptr, bytes_, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (start_ == MAP_FAILED) fail_to("map", "shared memory");
  }
  SharedWords(SharedWords const&) = delete;
  SharedWords& operator=(SharedWords const&) = delete;
  ~SharedWords() { ::munmap(start_, bytes_); }

  std::uint64_t& operator[](std::size_t i) const { return static_cast<std::uint64_t*>(start_)[i]; }

 private:
  std::size_t bytes_;
  void* start_;
};

// The process is killed after so much more processor time, which does not depend on what else the machine is doing.
void allow(long microseconds) {
  itimerval const timer{.it_value = {microseconds / million, microseconds % million}};
  ::setitimer(ITIMER_PROF, &timer, nullptr);
}

// What a faulty child says as it crashes is of no interest.
bool holds_in_quiet_child(std::function<bool()> const& work) {
  return conformance::holds_in_child([&] {
    ::dup2(::open("/dev/null", O_WRONLY), STDERR_FILENO);
    return work();
  });
}

}  // namespace

Search::Search(std::vector<Probe> probes) : reached_(planted_faults().size()) {
  std::span<Fault> const faults = planted_faults();
  SharedWords const mattered(faults.size());
  SharedWords const digest(1);
  SharedWords const microseconds(1);
  for (Probe& probe : probes) {
    bool const is_sound = holds_in_quiet_child([&] {
      allow(most_for_sound_probe);
      std::optional<std::uint64_t> const given = probe.run();
      digest[0] = given.value_or(0);
      microseconds[0] = static_cast<std::uint64_t>(std::clock());
      for (std::size_t i = 0; i < faults.size(); ++i) mattered[i] = faults[i].has_mattered ? 1 : 0;
      return given.has_value();
    });
    if (!is_sound) {
      unusable_.push_back(probe.name);
      continue;
    }
    for (std::size_t i = 0; i < faults.size(); ++i)
      if (mattered[i] != 0) reached_[i].push_back(static_cast<std::uint32_t>(sound_.size()));
    sound_.push_back({std::move(probe), digest[0], static_cast<long>(microseconds[0])});
  }
}

std::vector<std::uint32_t> const& Search::reached_by(Fault const& fault) const {
  return reached_[static_cast<std::size_t>(&fault - planted_faults().data())];
}

std::size_t Search::reach(Fault const& fault) const { return reached_by(fault).size(); }

std::optional<std::string> Search::showing(Fault& fault, std::size_t tries) const {
  std::vector<std::uint32_t> const& reached = reached_by(fault);
  tries = std::min(tries, reached.size());
  if (tries == 0) return std::nullopt;
  SharedWords const last(1);
  bool const all_agree = holds_in_quiet_child([&] {
    fault.is_on = true;
    // Neighbours are alike, so go by a stride that is prime to their number.
    constexpr std::size_t stride = 1'000'003;
    for (std::size_t i = 0; i < tries; ++i) {
      last[0] = reached[i * stride % reached.size()];
      Sound const& sound = sound_[last[0]];
      allow(least_for_faulty_probe + 10 * sound.microseconds);
      if (sound.probe.run() != sound.digest) return false;
    }
    return true;
  });
  return all_agree ? std::nullopt : std::optional(sound_[last[0]].probe.name);
}

}  // namespace elab::mutation_score
