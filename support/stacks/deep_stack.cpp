#include "support/stacks/deep_stack.hpp"

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <exception>

#include "support/findings/finding.hpp"
#include "support/stacks/coroutine.hpp"
#include "support/stacks/reused_reservations.hpp"

namespace elab {
namespace {

constexpr std::size_t least_reserved = std::size_t{1} << 20U;
constexpr std::size_t most_reserved = std::size_t{1} << 46U;
constexpr std::size_t small_run = std::size_t{16} << 20U;  // what uses less is spared huge pages
constexpr std::size_t most_kept = 32;

thread_local ReusedReservations* reused = nullptr;

std::size_t page_bytes() { return static_cast<std::size_t>(::sysconf(_SC_PAGESIZE)); }

bool is_capped(int resource) {
  rlimit limit{};
  return ::getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
}

}  // namespace

// Under a cap, what is kept would be missed.
ReusedReservations::ReusedReservations() : outer_(reused) {
  kept_.reserve(most_kept);
  if (!is_capped(RLIMIT_AS) && !is_capped(RLIMIT_DATA)) reused = this;
}

ReusedReservations::~ReusedReservations() {
  reused = outer_;
  for (std::span<std::byte> const space : kept_) ::munmap(space.data(), space.size());
}

Reservation::Reservation(std::size_t wanted) {
  std::size_t const page = page_bytes();
  if (reused != nullptr) {
    auto& kept = reused->kept_;
    auto const fits = std::ranges::find(kept, (wanted + page - 1) / page * page, &std::span<std::byte>::size);
    if (fits != kept.end()) {
      begin_ = fits->data();
      size_ = fits->size();
      kept.erase(fits);
      return;
    }
  }
  // Under a cap, no reservation takes more than a third of what is left.
  std::size_t const shares = is_capped(RLIMIT_AS) || is_capped(RLIMIT_DATA) ? 3 : 1;
  for (std::size_t size = std::clamp(wanted, least_reserved, most_reserved); size >= least_reserved; size -= size / 4) {
    size_ = (size + page - 1) / page * page;
    void* const space =
        ::mmap(nullptr, shares * size_, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (space == MAP_FAILED) continue;
    begin_ = static_cast<std::byte*>(space);
    if (shares > 1) ::munmap(end(), (shares - 1) * size_);
    // Touching new pages one by one is most of the time that a large run takes. A stack grows from the end.
    if (size_ > 2 * small_run) ::madvise(begin_ + small_run, size_ - 2 * small_run, MADV_HUGEPAGE);
    return;
  }
  limit_reached("memory", {}, "the system gives Elab no more address space; raise that with ulimit -v");
}

Reservation::~Reservation() {
  if (reused != nullptr && reused->kept_.size() < most_kept) {
    reused->kept_.emplace_back(begin_, size_);
  } else {
    ::munmap(begin_, size_);
  }
}

void on_deep_stack(Reservation const& stack, std::function<void()> const& action) {
  ::mprotect(stack.begin(), 16 * page_bytes(), PROT_NONE);  // an overflow must not run on into other memory
  std::exception_ptr thrown;
  Coroutine(stack, [&] { thrown = Coroutine::thrown_by(action); }).resume();
  ::mprotect(stack.begin(), 16 * page_bytes(), PROT_READ | PROT_WRITE);
  if (thrown) std::rethrow_exception(thrown);
}

void on_deep_stack(std::size_t bytes, std::function<void()> const& action) {
  on_deep_stack(Reservation(bytes), action);
}

}  // namespace elab
