#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace elab {

// While this lasts, the space of each Reservation that ends on this thread is kept for the next one of its size, which
// then does not read as zero. Mapping pages afresh is most of the time that a short run takes.
class ReusedReservations {
 public:
  ReusedReservations();
  ReusedReservations(ReusedReservations const&) = delete;
  ReusedReservations& operator=(ReusedReservations const&) = delete;
  ~ReusedReservations();

 private:
  friend class Reservation;

  ReusedReservations* outer_;
  std::vector<std::span<std::byte>> kept_;
};

}  // namespace elab
