#include "reference-interp/machine/fibers.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <boost/context/fiber.hpp>
#include <utility>

#include "support/finding.hpp"
#include "support/lent_stack.hpp"

namespace elab::machine {
namespace {

namespace context = boost::context;

// A stack is counted against the limit on memory in pieces.
constexpr std::size_t first_piece = std::size_t{64} << 10;
constexpr std::size_t piece = std::size_t{1} << 20;
// Below its last piece a stack has room for the deepest tree that a program can be, which is walked without asking.
constexpr std::size_t margin = std::size_t{256} << 20;
// Unwinding takes microseconds a frame, so a program that ends deeper than this has its stacks dropped as they are.
constexpr std::size_t most_unwound = std::size_t{16} << 20;

[[gnu::noinline]] void const* top_of_stack() { return __builtin_frame_address(0); }

std::uintptr_t address(void const* pointer) { return reinterpret_cast<std::uintptr_t>(pointer); }

// Under a cap on address space the first stack is short, and those after it share what is left. A very deep tree can
// overflow one of them, and must not then run on into other memory.
std::unique_ptr<Reservation> new_stack(std::size_t wanted, Reservation const* first, std::size_t stacks) {
  bool const is_capped = first != nullptr && first->size() < wanted;
  auto stack = std::make_unique<Reservation>(is_capped ? first->size() / (4 * stacks) : wanted);
  if (stack->size() < wanted) ::mprotect(stack->begin(), first_piece, PROT_NONE);
  return stack;
}

}  // namespace

struct Fiber {
  std::list<Fiber>::iterator place;
  std::unique_ptr<Reservation> stack;
  void const* top = nullptr;  // of the stack, while the fiber is not running
  std::uintptr_t stack_mark = 0;
  context::fiber continuation;
  context::fiber scheduler;
};

Fibers::Fibers(Heap& heap, std::size_t most_bytes, std::uintptr_t& stack_mark)
    : heap_(heap), most_bytes_(most_bytes), stack_mark_(stack_mark) {
  heap.find_roots_by([this] { scan_stacks(); });
}

// Only abandoned fibers are left. A fiber's record is on its stack, so to forget the fiber loses nothing.
Fibers::~Fibers() {
  for (Fiber& fiber : all_) new (&fiber.continuation) context::fiber;
}

std::size_t Fibers::count() const { return all_.size(); }

void Fibers::scan_stacks() {
  __builtin_unwind_init();  // puts the registers on the stack
  for (Fiber const& fiber : all_) heap_.scan(&fiber == running_ ? top_of_stack() : fiber.top, fiber.stack->end());
}

Fiber* Fibers::create(Body body) {
  if (spare_stacks_.empty())
    spare_stacks_.push_back(
        new_stack(most_bytes_ + margin, all_.empty() ? nullptr : all_.front().stack.get(), count()));
  heap_.charge(first_piece);
  Fiber& fiber = all_.emplace_back();
  fiber.place = std::prev(all_.end());
  fiber.stack = std::move(spare_stacks_.back());
  spare_stacks_.pop_back();
  fiber.top = fiber.stack->end();
  fiber.stack_mark = address(fiber.top) - first_piece;
  fiber.continuation = context::fiber(std::allocator_arg, LentStack{fiber.stack.get()},
                                      [this, &fiber, body = std::move(body)](context::fiber&& scheduler) {
                                        fiber.scheduler = std::move(scheduler);
                                        next_ = body();
                                        return std::move(fiber.scheduler);
                                      });
  return &fiber;
}

void Fibers::destroy(Fiber* fiber) {
  std::uintptr_t const mark = stack_mark_;
  fiber->continuation = {};
  stack_mark_ = mark;
  spare_stacks_.push_back(std::move(fiber->stack));
  all_.erase(fiber->place);
  heap_.refund(first_piece);
}

void Fibers::run(Fiber* first) {
  for (next_ = first; next_ != nullptr;) {
    Fiber* const fiber = running_ = next_;
    stack_mark_ = fiber->stack_mark;
    fiber->continuation = std::move(fiber->continuation).resume();
    running_ = nullptr;
    if (!fiber->continuation) destroy(fiber);
  }
  if (abandoned_for_) std::rethrow_exception(abandoned_for_);
}

[[gnu::noinline]] void Fibers::switch_to(Fiber* next) {
  __builtin_unwind_init();
  Fiber& fiber = *running_;
  fiber.top = top_of_stack();
  fiber.stack_mark = stack_mark_;
  next_ = next;
  fiber.scheduler = std::move(fiber.scheduler).resume();
}

Value Fibers::deeper(Span at, std::function<Value()> const& action, bool unwinds_undefined) {
  Reservation const& stack = *running_->stack;
  std::uintptr_t const new_mark = address(top_of_stack()) - piece;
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
    if (new_mark < address(stack.begin()) + std::min(margin, stack.size() / 4)) {
      if (stack.size() >= most_bytes_ + margin) heap_.exhausted();
      limit_reached("memory", at, "the program needs more stack than the system leaves it; raise that with ulimit -v");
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

std::exception_ptr Fibers::thrown_by(std::function<void()> const& action) {
  try {
    action();
  } catch (context::detail::forced_unwind const&) {
    throw;
  } catch (...) {
    return std::current_exception();
  }
  return nullptr;
}

}  // namespace elab::machine
