// How a node of a syntax tree holds a child.
#pragma once

#include <memory>
#include <utility>

namespace elab {

// An optional child of a tree, copied with its parent. T may be incomplete where the Box is declared.
template <class T>
class Box {
 public:
  Box() = default;
  Box(T value) : held_(std::make_unique<T>(std::move(value))) {}
  Box(Box const& other) : held_(other.held_ ? std::make_unique<T>(*other.held_) : nullptr) {}
  Box(Box&&) noexcept = default;
  Box& operator=(Box const& other) {
    if (this != &other) *this = Box(other);
    return *this;
  }
  Box& operator=(Box&&) noexcept = default;
  ~Box() = default;

  explicit operator bool() const { return held_ != nullptr; }
  T& operator*() { return *held_; }
  T const& operator*() const { return *held_; }
  T* operator->() { return held_.get(); }
  T const* operator->() const { return held_.get(); }

 private:
  std::unique_ptr<T> held_;
};

}  // namespace elab
