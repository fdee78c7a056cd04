#pragma once

#include <cstdint>
#include <map>
#include <string_view>

#include "grammar/algoln/priorities.hpp"
#include "semantics/algoln/checked.hpp"

namespace elab::algoln {

// ALGOL N 2.2.1 to 2.2.3: the proper interior of a block or a procedure notation, with what is proper to it.
struct Interior {
  struct Variable {
    Span span;
    std::uint32_t cell = 0;
    Type const* type = nullptr;  // null until its declaration has been processed
    bool is_parameter = false;
  };
  struct Form {
    Span span;
    std::uint32_t cell = 0;
    Type const* result = nullptr;
  };
  struct Mark {
    Priorities::Vertex vertex = 0;
    bool is_declared_twice = false;
  };
  struct Label {
    Span span;
    std::uint32_t constituent = 0;
  };

  Interior const* around = nullptr;
  checked::Locale* locale = nullptr;
  std::uint32_t environs = 0;  // that are established here, its own included
  std::map<std::string_view, Variable> variables;
  std::map<OperatorForm, Form> forms;
  std::map<std::string_view, Mark> marks;
  std::map<std::string_view, Label> labels;
};

template <class Proper>
struct DeclaredOn {
  Interior const* interior = nullptr;
  Proper const* proper = nullptr;  // null if there is no declaration
};

// ALGOL N 2.2.4 and 2.5.3: the least block or procedure notation that has `in` in it, or is it, and to which the
// variable, form, mark or label is proper.
template <class Key, class Proper>
DeclaredOn<Proper> declared_on(Interior const& in, std::map<Key, Proper> Interior::*kind,
                               std::type_identity_t<Key> const& key) {
  for (Interior const* interior = &in; interior != nullptr; interior = interior->around) {
    auto const found = (interior->*kind).find(key);
    if (found != (interior->*kind).end()) return {interior, &found->second};
  }
  return {};
}

}  // namespace elab::algoln
