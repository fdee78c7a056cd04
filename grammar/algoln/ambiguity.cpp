// Searches for a second way to group the form calls of a run.
#include "grammar/algoln/ambiguity.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace elab::algoln {
namespace {

class BitMatrix {
 public:
  explicit BitMatrix(std::size_t size) : words_(size / 64 + 1), bits_((size + 1) * words_) {}

  void set(std::size_t row, std::size_t column) {
    bits_[row * words_ + column / 64] |= std::uint64_t{1} << column % 64;
  }
  [[nodiscard]] bool has(std::size_t row, std::size_t column) const {
    return (word(row, column / 64) >> column % 64 & 1U) != 0;
  }
  [[nodiscard]] std::uint64_t word(std::size_t row, std::size_t n) const { return bits_[row * words_ + n]; }

 private:
  std::size_t words_;
  std::vector<std::uint64_t> bits_;
};

// The calls of a sequence from `begin` up to `end`, counted within it, as an outer operand of the call `parent`.
// The parent of the whole sequence is one past its last call, and admits any root.
struct Interval {
  std::size_t begin;
  std::size_t end;
  std::size_t parent;
};

// All the trees that R4 admits over a sequence. A call can be the root of an interval if the calls to its left can
// be its first operand and those to its right its last, and neither depends on the other.
class Trees {
 public:
  Trees(Sequence const& sequence, Grouping const& grouping, Priorities const& priorities)
      : sequence_(sequence), grouping_(grouping), size_(sequence.calls.size()) {
    for (std::size_t left = 0; left < size_; ++left) {
      admits_.set(size_, left);
      for (std::size_t right = left + 1; right < size_; ++right)
        if (priorities.is_reverse(call(left).last_mark, call(right).first_mark)) {
          admits_.set(left, right);
        } else {
          admits_.set(right, left);
        }
    }
    for (std::size_t length = 0; length < size_; ++length)
      for (std::size_t first = 0, last = length; last < size_; ++first, ++last) {
        if (length == 0 || has_root({first, last, last})) can_begin_.set(first, last);
        if (length == 0 || has_root({first + 1, last + 1, first})) can_end_.set(last + 1, first);
      }
  }

  // Any other tree has a topmost interval at which it differs from the chosen one.
  [[nodiscard]] std::optional<SecondTree> second(Interval interval, Operand operand) const {
    if (operand.kind != Operand::Kind::form_call) return std::nullopt;
    std::size_t const chosen = position_of(operand);
    for (std::size_t other = interval.begin; other < interval.end; ++other) {
      if (other == chosen || !can_be_root(other, interval)) continue;
      SecondTree found{extent_of(interval), operand.index, sequence_.calls[other]};
      for (std::size_t number = sequence_.calls[interval.begin];
           number < grouping_.calls.size() && grouping_.calls[number].marks.front() < found.stretch.end; ++number) {
        found.chosen.push_back(grouping_.calls[number].extent);
        // A call between the marks of another is the same in both trees.
        if (!std::ranges::binary_search(sequence_.calls, number)) found.other.push_back(found.chosen.back());
      }
      add_tree(found.other, interval, other);
      return found;
    }
    if (auto found = second({interval.begin, chosen, chosen}, call(chosen).operands.front())) return found;
    return second({chosen + 1, interval.end, chosen}, call(chosen).operands.back());
  }

 private:
  [[nodiscard]] FormCall const& call(std::size_t position) const { return grouping_.calls[sequence_.calls[position]]; }
  [[nodiscard]] std::size_t position_of(Operand operand) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(sequence_.calls, operand.index) - sequence_.calls.begin());
  }
  [[nodiscard]] Extent extent_of(Interval interval) const {
    return {interval.begin == 0 ? sequence_.extent.begin : call(interval.begin - 1).marks.back() + 1,
            interval.end == size_ ? sequence_.extent.end : call(interval.end).marks.front()};
  }

  [[nodiscard]] bool can_be_root(std::size_t root, Interval in) const {
    return can_begin_.has(in.begin, root) && can_end_.has(in.end, root) && admits_.has(in.parent, root);
  }
  // The same of 64 roots at a time.
  [[nodiscard]] bool has_root(Interval in) const {
    for (std::size_t n = in.begin / 64; n <= in.end / 64; ++n)
      if ((can_begin_.word(in.begin, n) & can_end_.word(in.end, n) & admits_.word(in.parent, n)) != 0) return true;
    return false;
  }

  void add_tree(std::vector<Extent>& calls, Interval interval, std::size_t root) const {
    calls.push_back(extent_of(interval));
    for (Interval const side : {Interval{interval.begin, root, root}, Interval{root + 1, interval.end, root}}) {
      std::size_t next = side.begin;
      while (next < side.end && !can_be_root(next, side)) ++next;
      if (next < side.end) add_tree(calls, side, next);
    }
  }

  Sequence const& sequence_;
  Grouping const& grouping_;
  std::size_t size_;
  BitMatrix admits_{size_};     // (parent, call): R4 lets the call be an outer operand of the parent
  BitMatrix can_begin_{size_};  // (begin, root): the calls from `begin` up to the root can be its first operand
  BitMatrix can_end_{size_};    // (end, root): the calls after the root and before `end` can be its last operand
};

}  // namespace

// Of any two calls R4 lets just one be an operand of the other. That tournament is transitive exactly when no two
// calls admit equally many. Calls with the same marks are counted together, so a long formula takes linear time.
bool is_transitive(Sequence const& sequence, Grouping const& grouping, Priorities const& priorities) {
  std::map<Priorities::Vertex, std::size_t> last_marks_before;
  std::map<Priorities::Vertex, std::size_t> first_marks_after;
  for (std::size_t const number : sequence.calls) ++first_marks_after[grouping.calls[number].first_mark];
  std::vector<bool> is_taken(sequence.calls.size());
  for (std::size_t const number : sequence.calls) {
    FormCall const& call = grouping.calls[number];
    --first_marks_after[call.first_mark];
    std::size_t admitted = 0;
    for (auto const& [mark, count] : last_marks_before)
      admitted += priorities.is_reverse(mark, call.first_mark) ? 0 : count;
    for (auto const& [mark, count] : first_marks_after)
      admitted += priorities.is_reverse(call.last_mark, mark) ? count : 0;
    if (is_taken[admitted]) return false;
    is_taken[admitted] = true;
    ++last_marks_before[call.last_mark];
  }
  return true;
}

std::optional<SecondTree> second_tree(Sequence const& sequence, Grouping const& grouping,
                                      Priorities const& priorities) {
  std::size_t const size = sequence.calls.size();
  return Trees(sequence, grouping, priorities).second({0, size, size}, sequence.root);
}

}  // namespace elab::algoln
