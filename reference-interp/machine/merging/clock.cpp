// A clock is a binary tree whose nodes are shared, and keep their times. The digits of a process's number lead to its
// node.
#include "reference-interp/machine/merging/clock.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace elab::machine {

struct Clock::Node {
  std::uint64_t time = 0;
  std::array<std::shared_ptr<Node const>, 2> halves;

  // The last node that was found to be nowhere earlier than this one, so that the two are compared only once.
  mutable std::weak_ptr<Node const> overtaken_by;
};

namespace {

using Node = Clock::Node;
using Tree = std::shared_ptr<Node const>;

// A path is read from its last binary digit, and its leading 1 is its end. It gives the length of the number and then
// its digits from the first, so that processes of about one age lie together, and two clocks differ in few places.
std::uint64_t path_to(std::uint64_t process) {
  constexpr std::uint64_t lengths = 64;
  std::uint64_t path = 1;
  std::uint64_t length = 0;
  for (; process != 0; process /= 2, ++length) path = 2 * path + process % 2;
  return lengths * path + length;
}

Tree with_time(Tree const& tree, std::uint64_t path, std::uint64_t time) {
  Node node = tree ? Node{tree->time, tree->halves} : Node{};
  if (path == 1) {
    node.time = time;
  } else {
    node.halves[path % 2] = with_time(node.halves[path % 2], path / 2, time);
  }
  return std::make_shared<Node const>(std::move(node));
}

Tree later_of(Tree const& a, Tree const& b) {
  if (a == b || !b || (a && b->overtaken_by.lock() == a)) return a;
  if (!a || a->overtaken_by.lock() == b) return b;
  Node node{std::max(a->time, b->time), {later_of(a->halves[0], b->halves[0]), later_of(a->halves[1], b->halves[1])}};
  auto const is_like = [&](Tree const& tree) { return node.time == tree->time && node.halves == tree->halves; };
  Tree later = is_like(b) ? b : is_like(a) ? a : std::make_shared<Node const>(std::move(node));
  if (later != a) a->overtaken_by = later;
  if (later != b) b->overtaken_by = later;
  return later;
}

}  // namespace

std::uint64_t Clock::time_of(std::uint64_t process) const {
  Node const* node = root_.get();
  for (std::uint64_t path = path_to(process); node != nullptr && path != 1; path /= 2)
    node = node->halves[path % 2].get();
  return node != nullptr ? node->time : 0;
}

void Clock::set(std::uint64_t process, std::uint64_t time) { root_ = with_time(root_, path_to(process), time); }

void Clock::catch_up(Clock const& other) { root_ = later_of(root_, other.root_); }

}  // namespace elab::machine
