// The part of a legal program that belongs to the extensions "modules" and "formal-holes".
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

#include "semantics/algol68/checked.hpp"

namespace elab::algol68::checked {

struct Module;

// A property of a module's own range.
struct Publication {
  std::size_t module = 0;  // its number
  Property const* property = nullptr;
};

// ACCESS and some modules. Its range has one property for each publication, in the same order.
struct Revelation {
  std::vector<std::shared_ptr<Module const>> modules;
  Range const* range = nullptr;
  std::vector<Publication> publications;
};

struct Module {
  std::size_t number = 0;
  Span span;
  Revelation revelation;
  Range const* range = nullptr;
  std::vector<Unit*> prelude;
  std::vector<Unit*> postlude;
};

// `unit` is its enclosed clause.
struct AccessClause : Coercion {
  Revelation revelation;
};

struct FormalHole : Unit {
  std::string name;
};

}  // namespace elab::algol68::checked
