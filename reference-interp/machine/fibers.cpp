// Reserves a stack for each fiber, switches among them, and counts their growth as memory.
#include "reference-interp/machine/fibers.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "reference-interp/machine/huge_pages.hpp"
#include "support/findings/finding.hpp"
#include "support/stacks/coroutine.hpp"

namespace elab::machine {
namespace {

// A stack is counted against the limit on memory in pieces.
constexpr std::size_t first_piece = std::size_t{64} << 10;
constexpr std::size_t piece = std::size_t{1} << 20;
// Below its last piece a stack has room for the deepest tree that a program can be, which is walked without asking.
constexpr std::size_t usual_margin = std::size_t{256} << 20;
// Unwinding takes microseconds a frame, so a program that ends deeper than this has its stacks dropped as they are.
constexpr std::size_t most_unwound = std::size_t{16} << 20;

std::uintptr_t address(void const* pointer) { return reinterpret_cast<std::uintptr_t>(pointer); }

[[noreturn]] void stack_is_capped(Span at) {
  limit_reached("memory", at, "the program needs more stack than the system leaves it; raise that with ulimit -v");
}

}  // namespace

struct Fiber {
  std::list<Fiber>::iterator place;
  std::unique_ptr<Reservation> stack;
  std::uintptr_t stack_mark = 0;
  bool has_gone_deeper = false;
  std::optional<Coroutine> coroutine;
};

Fibers::Fibers(Heap& heap, Limits const& limits, std::uintptr_t& stack_mark)
    : heap_(heap),
      tree_bytes_(limits.nesting * bytes_a_level),
      stack_bytes_(limits.memory + std::max(usual_margin, tree_bytes_)),
      stack_mark_(stack_mark) {
  heap.find_roots_by([this] { scan_stacks(); });
}

// Only abandoned fibers are left.
Fibers::~Fibers() {
  for (Fiber& fiber : all_) fiber.coroutine->abandon();
}

std::size_t Fibers::count() const { return all_.size(); }

void Fibers::scan_stacks() {
  __builtin_unwind_init();  // puts the registers on the stack
  for (Fiber const& fiber : all_)
    heap_.scan(&fiber == running_ ? top_of_stack() : fiber.coroutine->top(), fiber.stack->end());
}

// Under a cap on address space the first stack is short, and those after it share what is left.
std::unique_ptr<Reservation> Fibers::new_stack() const {
  std::size_t const first = all_.empty() ? stack_bytes_ : all_.front().stack->size();
  std::size_t const least = tree_bytes_ + 2 * first_piece;
  auto stack = std::make_unique<Reservation>(first < stack_bytes_ ? std::max(first / (4 * count()), least) : first);
  if (stack->size() < least) stack_is_capped({});
  if (stack->size() < stack_bytes_) ::mprotect(stack->begin(), first_piece, PROT_NONE);
  return stack;
}

Fiber* Fibers::create(Body body) {
  if (spare_stacks_.empty()) spare_stacks_.push_back(new_stack());
  heap_.charge(first_piece);
  Fiber& fiber = all_.emplace_back();
  fiber.place = std::prev(all_.end());
  fiber.stack = std::move(spare_stacks_.back());
  spare_stacks_.pop_back();
  fiber.stack_mark = address(fiber.stack->end()) - first_piece;
  fiber.coroutine.emplace(*fiber.stack, [this, body = std::move(body)] { next_ = body(); });
  return &fiber;
}

void Fibers::destroy(Fiber* fiber) {
  std::uintptr_t const mark = stack_mark_;
  fiber->coroutine.reset();
  stack_mark_ = mark;
  spare_stacks_.push_back(std::move(fiber->stack));
  all_.erase(fiber->place);
  heap_.refund(first_piece);
}

void Fibers::run(Fiber* first) {
  for (next_ = first; next_ != nullptr;) {
    Fiber* const fiber = running_ = next_;
    stack_mark_ = fiber->stack_mark;
    fiber->coroutine->resume();
    running_ = nullptr;
    if (fiber->coroutine->has_ended()) destroy(fiber);
  }
  if (abandoned_for_) std::rethrow_exception(abandoned_for_);
}

void Fibers::switch_to(Fiber* next) {
  running_->stack_mark = stack_mark_;
  next_ = next;
  running_->coroutine->suspend();
}

Value Fibers::deeper(Span at, std::function<Value()> const& action, bool unwinds_undefined) {
  Reservation const& stack = *running_->stack;
  std::uintptr_t const new_mark = address(top_of_stack()) - piece;
  // Many processes with a huge page each would take far more memory than is counted.
  if (!std::exchange(running_->has_gone_deeper, true) && count() == 1) prefer_huge_pages(stack.begin(), stack.end());
  // Gives the piece back however the action ends.
  struct Piece {
    Fibers& fibers;
    std::uintptr_t old_mark;
    std::size_t bytes = 0;
    ~Piece() {
      fibers.stack_mark_ = old_mark;
      fibers.heap_.refund(bytes);
    }
  } taken{*this, stack_mark_};
  bool const too_deep_to_unwind = address(stack.end()) - new_mark > most_unwound;
  try {
    if (new_mark < address(stack.begin()) + std::max(tree_bytes_, std::min(usual_margin, stack.size() / 4))) {
      if (stack.size() >= stack_bytes_) heap_.exhausted();
      stack_is_capped(at);
    }
    heap_.charge(stack_mark_ - new_mark);
    taken.bytes = stack_mark_ - new_mark;
    stack_mark_ = new_mark;
    return action();
  } catch (LimitReached& limit) {
    if (limit.finding.span.is_nowhere()) limit.finding.span = at;
    if (!too_deep_to_unwind) throw;
    abandoned_for_ = std::current_exception();
  } catch (UndefinedAt const&) {
    if (!too_deep_to_unwind || unwinds_undefined) throw;
    abandoned_for_ = std::current_exception();
  }
  switch_to(nullptr);  // for good
  return {};
}

}  // namespace elab::machine
