// The one way in which Elab changes stacks.
#pragma once

#include <boost/context/fiber.hpp>
#include <exception>
#include <functional>

#include "support/stacks/reservation.hpp"

namespace elab {

// An action on a stack of its own, which can be left and taken up again.
class Coroutine {
 public:
  // `body` throws nothing.
  Coroutine(Reservation const& stack, std::function<void()> body);
  Coroutine(Coroutine const&) = delete;
  Coroutine& operator=(Coroutine const&) = delete;
  // Unwinds the stack of a body that is suspended.
  ~Coroutine();

  // Comes back when the body suspends itself or ends.
  void resume();
  void suspend();
  [[nodiscard]] bool has_ended() const { return !inside_; }
  // Drops a suspended body's stack as it is.
  void abandon();
  // All that the body holds while it is suspended, its registers included, is between here and the stack's end.
  [[nodiscard]] void const* top() const { return top_; }

  // Catches all but what the destructor throws through the body.
  static std::exception_ptr thrown_by(std::function<void()> const& action);

 private:
  Reservation const& stack_;
  void const* top_;
  boost::context::fiber inside_;
  boost::context::fiber outside_;
  void const* outer_stack_ = nullptr;
  std::size_t outer_bytes_ = 0;
  bool has_begun_ = false;
};

// Of the running stack, beyond the caller's frame.
void const* top_of_stack();

}  // namespace elab
