#include "reference-interp/machine/processes.hpp"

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

}  // namespace

struct Processes::Process {
  Process* parent = nullptr;
  std::list<Process>::iterator place;
  std::unique_ptr<Reservation> stack;
  void const* top = nullptr;  // of the stack, while the process is not active
  std::uintptr_t stack_mark = 0;
  context::fiber continuation;
  context::fiber scheduler;
  std::vector<Process*> children;
  std::size_t incomplete_children = 0;
  std::exception_ptr thrown;  // by a child, or by the first process itself
  void const* halted_for = nullptr;
};

Processes::Processes(Heap& heap, std::size_t most_bytes, std::uintptr_t& stack_mark)
    : heap_(heap), most_bytes_(most_bytes), stack_mark_(stack_mark) {
  heap.find_roots_by([this] { scan_stacks(); });
}

// Only abandoned processes are left. A fiber's record is on its stack, so to forget the fiber loses nothing.
Processes::~Processes() {
  for (Process& process : all_) new (&process.continuation) context::fiber;
}

void Processes::scan_stacks() {
  __builtin_unwind_init();  // puts the registers on the stack
  for (Process const& process : all_)
    heap_.scan(&process == active_ ? top_of_stack() : process.top, process.stack->end());
}

Processes::Process& Processes::initiate(Process* parent, std::function<void()> action) {
  heap_.charge(first_piece);
  if (spare_stacks_.empty()) spare_stacks_.push_back(std::make_unique<Reservation>(most_bytes_ + margin));
  Process& process = all_.emplace_back();
  process.place = std::prev(all_.end());
  process.parent = parent;
  process.stack = std::move(spare_stacks_.back());
  spare_stacks_.pop_back();
  process.top = process.stack->end();
  process.stack_mark = address(process.top) - first_piece;
  auto body = [this, &process, action = std::move(action)](context::fiber&& scheduler) {
    process.scheduler = std::move(scheduler);
    Process& heir = process.parent != nullptr ? *process.parent : process;
    try {
      action();
    } catch (context::detail::forced_unwind const&) {
      throw;
    } catch (...) {
      heir.thrown = std::current_exception();
    }
    process.top = process.stack->end();
    if (process.parent != nullptr && (heir.thrown || --heir.incomplete_children == 0)) ready_.push_front(&heir);
    return std::move(process.scheduler);
  };
  process.continuation = context::fiber(std::allocator_arg, LentStack{process.stack.get()}, std::move(body));
  return process;
}

// RR 2.1.4.3.e
void Processes::terminate(Process& process) {
  for (Process* child : std::exchange(process.children, {})) terminate(*child);
  std::erase(ready_, &process);
  std::erase(halted_, &process);
  std::uintptr_t const mark = stack_mark_;
  process.continuation = {};  // unwinds its stack
  stack_mark_ = mark;
  spare_stacks_.push_back(std::move(process.stack));
  all_.erase(process.place);
  heap_.refund(first_piece);
}

void Processes::schedule() {
  while (!abandoned_for_ && !(ready_.empty() && halted_.empty())) {
    // With none ready, the last to halt learns that it is halted for ever.
    if (ready_.empty()) {
      ready_.push_back(halted_.back());
      halted_.pop_back();
    }
    Process* const process = ready_.front();
    ready_.pop_front();
    active_ = process;
    stack_mark_ = process->stack_mark;
    process->continuation = std::move(process->continuation).resume();
  }
  active_ = nullptr;
}

void Processes::run(std::function<void()> const& elaboration) {
  Process& first = initiate(nullptr, elaboration);
  ready_.push_back(&first);
  schedule();
  if (abandoned_for_) std::rethrow_exception(abandoned_for_);
  std::exception_ptr const thrown = first.thrown;
  terminate(first);
  if (thrown) std::rethrow_exception(thrown);
}

[[gnu::noinline]] void Processes::suspend() {
  __builtin_unwind_init();
  Process& process = *active_;
  process.top = top_of_stack();
  process.stack_mark = stack_mark_;
  process.scheduler = std::move(process.scheduler).resume();
}

void Processes::take_turns() {
  if (ready_.empty()) return;
  ready_.push_back(active_);
  suspend();
}

Value Processes::deeper(Span at, std::function<Value()> const& action) {
  Reservation const& stack = *active_->stack;
  std::uintptr_t const new_mark = address(top_of_stack()) - piece;
  // Gives the piece back however the action ends.
  struct Piece {
    Processes& processes;
    std::uintptr_t old_mark;
    std::size_t bytes = 0;
    ~Piece() {
      processes.stack_mark_ = old_mark;
      processes.heap_.refund(bytes);
    }
  } taken{*this, stack_mark_};
  bool const too_deep_to_unwind = address(stack.end()) - new_mark > most_unwound;
  try {
    if (new_mark < address(stack.begin()) + std::min(margin, stack.size() / 4)) heap_.exhausted();
    heap_.charge(stack_mark_ - new_mark);
    taken.bytes = stack_mark_ - new_mark;
    stack_mark_ = new_mark;
    return action();
  } catch (LimitReached& limit) {
    if (limit.finding.span.is_nowhere()) limit.finding.span = at;
    if (!too_deep_to_unwind) throw;
    abandoned_for_ = std::current_exception();
  } catch (UndefinedAt const&) {
    if (!too_deep_to_unwind) throw;
    abandoned_for_ = std::current_exception();
  }
  suspend();  // for good
  return {};
}

void Processes::in_parallel(std::size_t count, std::function<void(std::size_t)> const& process) {
  Process& parent = *active_;
  auto const terminate_children = [&] {
    for (Process* child : std::exchange(parent.children, {})) terminate(*child);
  };
  try {
    for (std::size_t i = 0; i < count; ++i)
      parent.children.push_back(&initiate(&parent, [&process, i] { process(i); }));
  } catch (LimitReached const&) {
    terminate_children();
    throw;
  }
  parent.incomplete_children = count;
  ready_.insert(ready_.begin(), parent.children.begin(), parent.children.end());
  suspend();
  terminate_children();
  if (parent.thrown) std::rethrow_exception(std::exchange(parent.thrown, nullptr));
}

bool Processes::halt(void const* reason) {
  Process& process = *active_;
  process.halted_for = reason;
  halted_.push_back(&process);
  suspend();
  return std::exchange(process.halted_for, nullptr) == nullptr;
}

void Processes::resume(void const* reason) {
  for (Process* process : halted_) {
    if (process->halted_for != reason) continue;
    process->halted_for = nullptr;
    ready_.push_back(process);
  }
  std::erase_if(halted_, [](Process const* process) { return process->halted_for == nullptr; });
}

}  // namespace elab::machine
