// Maps address space, and keeps what has been given up for the next reservation of its size.
#include "support/stacks/reservation.hpp"

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <span>
#include <vector>

#include "support/findings/finding.hpp"
#include "support/stacks/reused_reservations.hpp"

namespace elab {
namespace {

constexpr std::size_t least_reserved = std::size_t{1} << 20U;
constexpr std::size_t most_reserved = std::size_t{1} << 46U;
constexpr std::size_t small_run = std::size_t{16} << 20U;  // what uses less is spared huge pages

std::size_t page_bytes() { return static_cast<std::size_t>(::sysconf(_SC_PAGESIZE)); }

bool is_capped(int resource) {
  rlimit limit{};
  return ::getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
}

bool is_capped() { return is_capped(RLIMIT_AS) || is_capped(RLIMIT_DATA); }

// The space of the reservations that have ended on one thread. Mapping pages afresh is most of the time of a short run.
class Spares {
 public:
  using Space = std::span<std::byte>;

  Spares() { spaces_.reserve(most_whole + 1); }
  Spares(Spares const&) = delete;
  Spares& operator=(Spares const&) = delete;
  ~Spares() { keep_newest(0); }

  // Empty if there is none of that size.
  Space take(std::size_t size) {
    auto const found = std::ranges::find(spaces_, size, &Space::size);
    if (found == spaces_.end()) return {};
    Space const space = *found;
    spaces_.erase(found);
    return space;
  }

  void add(Space space) {
    if (keepers_ == 0) trim(space);
    spaces_.push_back(space);
    keep_newest(is_capped_ ? 0 : keepers_ == 0 ? most_trimmed : most_whole);
  }

  // Under a cap, what is kept would be missed.
  void heed_cap(bool is_capped) {
    is_capped_ = is_capped;
    if (is_capped) keep_newest(0);
  }

  void begin_keeping_whole() { ++keepers_; }
  void end_keeping_whole() {
    if (--keepers_ != 0) return;
    keep_newest(most_trimmed);
    std::ranges::for_each(spaces_, trim);
  }

 private:
  static constexpr std::size_t most_trimmed = 8;
  static constexpr std::size_t most_whole = 32;
  static constexpr std::size_t end_bytes = std::size_t{4} << 20U;

  // A heap grows from the beginning, and a stack from the end.
  static void trim(Space space) {
    if (space.size() > 2 * end_bytes) ::madvise(&space[end_bytes], space.size() - 2 * end_bytes, MADV_DONTNEED);
  }

  void keep_newest(std::size_t count) {
    for (; spaces_.size() > count; spaces_.erase(spaces_.begin()))
      ::munmap(spaces_.front().data(), spaces_.front().size());
  }

  std::vector<Space> spaces_;  // the oldest first
  int keepers_ = 0;
  bool is_capped_ = false;
};

thread_local Spares spares;

}  // namespace

ReusedReservations::ReusedReservations() { spares.begin_keeping_whole(); }

ReusedReservations::~ReusedReservations() { spares.end_keeping_whole(); }

Reservation::Reservation(std::size_t wanted) {
  std::size_t const page = page_bytes();
  if (Spares::Space const spare = spares.take((wanted + page - 1) / page * page); !spare.empty()) {
    begin_ = spare.data();
    size_ = spare.size();
    return;
  }
  // Under a cap, no reservation takes more than a third of what is left.
  std::size_t const shares = is_capped() ? 3 : 1;
  spares.heed_cap(shares > 1);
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

Reservation::~Reservation() { spares.add({begin_, size_}); }

}  // namespace elab
