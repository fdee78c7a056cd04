// Switches stacks with Boost.Context, and tells the sanitizers of each switch.
#include "support/stacks/coroutine.hpp"

#include <utility>

#include "support/stacks/sanitized_stacks.hpp"
#include "support/stacks/sanitizer.hpp"

namespace elab {
namespace {

namespace context = boost::context;

// Lends Boost.Context a stack that a Reservation owns.
struct LentStack {
  Reservation const* stack;

  [[nodiscard]] context::stack_context allocate() const {
    context::stack_context lent;
    lent.size = stack->size();
    lent.sp = stack->end();
    return lent;
  }
  void deallocate(context::stack_context& /*lent*/) const {}
};

template <class Action>
struct AtExit {
  Action action;
  ~AtExit() { action(); }
};
template <class Action>
AtExit(Action) -> AtExit<Action>;

void visit(Reservation const& stack, auto const& there_and_back) {
  Reservation const* const outer = sanitizer::run_on(&stack);
  sanitizer::leave_for(stack.begin(), stack.size());
  there_and_back();
  sanitizer::arrive_from(nullptr, nullptr);
  sanitizer::run_on(outer);
}

}  // namespace

[[gnu::noinline]] void const* top_of_stack() { return __builtin_frame_address(0); }

Coroutine::Coroutine(Reservation const& stack, std::function<void()> body)
    : stack_(stack),
      top_(stack.end()),
      inside_(std::allocator_arg, LentStack{&stack}, [this, body = std::move(body)](context::fiber&& outside) {
        sanitizer::arrive_from(&outer_stack_, &outer_bytes_);
        AtExit const leaving{[this] { sanitizer::leave_for(outer_stack_, outer_bytes_); }};
        has_begun_ = true;
        outside_ = std::move(outside);
        body();
        return std::move(outside_);
      }) {}

Coroutine::~Coroutine() {
  if (has_begun_ && !has_ended()) visit(stack_, [this] { inside_ = {}; });
  // The outermost frames never return.
  constexpr std::size_t outermost_bytes = 4096;
  sanitizer::allow(stack_.end() - outermost_bytes, outermost_bytes);
}

void Coroutine::resume() {
  visit(stack_, [this] { inside_ = std::move(inside_).resume(); });
}

[[gnu::noinline]] void Coroutine::suspend() {
  __builtin_unwind_init();  // puts the registers on the stack
  top_ = top_of_stack();
  AtExit const arriving{[this] { sanitizer::arrive_from(&outer_stack_, &outer_bytes_); }};
  sanitizer::leave_for(outer_stack_, outer_bytes_);
  outside_ = std::move(outside_).resume();
}

// A fiber's record is on its stack, so to forget the fiber loses nothing.
void Coroutine::abandon() {
  new (&inside_) context::fiber;
  sanitizer::drop_frames(top_, stack_);
}

std::exception_ptr Coroutine::thrown_by(std::function<void()> const& action) {
  try {
    action();
  } catch (context::detail::forced_unwind const&) {
    throw;
  } catch (...) {
    return std::current_exception();
  }
  return nullptr;
}

}  // namespace elab
