// Divides a run among several machines.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace elab::conformance {

// The K-th of N equal shares of some numbered work, for one of N machines. K starts at 1.
struct Shard {
  std::uint64_t index = 1;
  std::uint64_t count = 1;

  // Items start at 0, and are dealt out in turn.
  [[nodiscard]] bool has(std::uint64_t item) const { return item % count == index - 1; }
  [[nodiscard]] std::string name() const;
};

// From "K/N". Throws InputError.
Shard shard_named(std::string const& name);

// Throws InputError unless these are the N shards of one run, each once. `work` names the run in the message.
void require_all_shards(std::vector<Shard> shards, std::string const& work);

}  // namespace elab::conformance
