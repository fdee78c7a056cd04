// Spares a series of like runs from touching the same pages afresh.
#pragma once

namespace elab {

// A thread keeps the space of a Reservation that ends for the next one of its size, but gives back the memory of all
// except its two ends. While this lasts it keeps that too, and more of them.
class ReusedReservations {
 public:
  ReusedReservations();
  ReusedReservations(ReusedReservations const&) = delete;
  ReusedReservations& operator=(ReusedReservations const&) = delete;
  ~ReusedReservations();
};

}  // namespace elab
