// Which declaration of a variable, form, mark or label holds at a place in the text.
#pragma once

#include <cstdint>
#include <deque>
#include <iterator>
#include <map>
#include <utility>

#include "grammar/algoln/priorities.hpp"
#include "semantics/algoln/checked.hpp"

namespace elab::algoln {

// ALGOL N 2.2.3: the interior of a block, or that of a procedure notation, which is its donor.
struct Interior {
  Span text;
  checked::Locale* locale = nullptr;
  std::uint32_t environs = 0;  // that are established here, its own included
};

// ALGOL N 2.2.1 and 2.2.2: what is proper to a block or a procedure notation.
struct ProperVariable {
  Interior const* on;
  Span span;
  std::uint32_t cell = 0;
  Type const* type = nullptr;  // null until its declaration has been processed
  bool is_parameter = false;
  std::uint32_t typed_from = 0;  // the place in the text from which R7 gives it its type
};
struct ProperForm {
  Interior const* on;
  Span span;
  std::uint32_t cell = 0;
  Type const* result = nullptr;
  std::uint32_t typed_from = 0;  // likewise
};
struct ProperMark {
  Interior const* on;
  Priorities::Vertex vertex = 0;
  bool is_declared_twice = false;
};
struct ProperLabel {
  Interior const* on;
  Span span;
  std::uint32_t constituent = 0;
};

// ALGOL N 2.2.4 and 2.5.3: all the variables, operator forms, marks or labels of a program. Each name divides the text
// into stretches, by the least interior to which it is proper; so to find it takes no longer where blocks nest deeply.
template <class Name, class Proper>
class Declarations {
 public:
  // If the name is already proper to that interior, this gives the earlier declaration and false.
  std::pair<Proper*, bool> add(Name const& name, Proper proper) {
    Span const text = proper.on->text;
    Stretches& stretches = names_.try_emplace(name, Stretches{{0, nullptr}}).first->second;
    Proper* const hidden = at(stretches, text.begin);
    if (hidden != nullptr && hidden->on == proper.on) return {hidden, false};
    Proper* const added = &all_.emplace_back(proper);
    auto const end = stretches.try_emplace(text.end, at(stretches, text.end)).first;
    for (auto stretch = stretches.try_emplace(text.begin, hidden).first; stretch != end; ++stretch)
      if (stretch->second == hidden) stretch->second = added;
    return {added, true};
  }

  // Null if the name has no declaration in the proper interior.
  [[nodiscard]] Proper* find(Name const& name, Interior const& in) const {
    auto const found = names_.find(name);
    return found != names_.end() ? at(found->second, in.text.begin) : nullptr;
  }

  // Calls `visit` with each name that has a declaration there, from `first` on and for as long as it gives true.
  void each(Interior const& in, Name const& first, auto visit) const {
    for (auto name = names_.lower_bound(first); name != names_.end(); ++name)
      if (at(name->second, in.text.begin) != nullptr && !visit(name->first)) return;
  }

 private:
  using Stretches = std::map<std::uint32_t, Proper*>;  // by where each begins
  static Proper* at(Stretches const& stretches, std::uint32_t offset) {
    return std::prev(stretches.upper_bound(offset))->second;
  }

  std::map<Name, Stretches> names_;
  std::deque<Proper> all_;
};

}  // namespace elab::algoln
