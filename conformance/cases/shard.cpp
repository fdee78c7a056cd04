// Reads the name of a shard, and checks that a set of shards is whole.
#include "conformance/cases/shard.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "support/text/input_error.hpp"

namespace elab::conformance {

std::string Shard::name() const { return fmt::format("{}/{}", index, count); }

Shard shard_named(std::string const& name) {
  Shard shard{0, 0};
  char const* const end = name.data() + name.size();
  char const* at = std::from_chars(name.data(), end, shard.index).ptr;
  if (at != end && *at == '/') at = std::from_chars(at + 1, end, shard.count).ptr;
  if (at != end || shard.index < 1 || shard.index > shard.count)
    throw InputError(fmt::format("'{}' is not a shard: give K/N, with K from 1 to N", name));
  return shard;
}

void require_all_shards(std::vector<Shard> shards, std::string const& work) {
  if (shards.empty()) return;
  std::ranges::sort(shards, {}, &Shard::index);
  Shard next{1, shards.front().count};
  for (Shard const& shard : shards) {
    if (shard.count != next.count)
      throw InputError(
          fmt::format("{}: the shards {} and {} are of different runs", work, shards.front().name(), shard.name()));
    if (shard.index < next.index) throw InputError(fmt::format("{}: the shard {} is given twice", work, shard.name()));
    if (shard.index == next.index) ++next.index;
  }
  if (next.index <= next.count) throw InputError(fmt::format("{}: the shard {} is missing", work, next.name()));
}

}  // namespace elab::conformance
