// The types of Elan-1.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "grammar/elan/ast.hpp"

namespace elab::elan {

using ast::Access;

// Types that match are one object, so they are compared as pointers.
struct Type {
  enum class Form : std::uint8_t {
    erroneous,  // after a fault that has been reported; it fits everywhere
    leaving,    // of a terminator, which never yields and so fits everywhere
    action,     // VOID
    integer,
    real,
    boolean,
    text,
    row,
    structure,
    abstract,
    procedure,
    // These two fit whatever composed type their context asks for.
    display,
    nil,
  };
  // A field, a parameter, or an element of a display.
  struct Part {
    Type const* type = nullptr;
    std::string name;
    Access access = Access::constant;
    auto operator<=>(Part const&) const = default;
  };

  Form form = Form::erroneous;
  Type const* inner = nullptr;  // of the elements, of the result, or the realization
  std::int64_t cardinality = 0;
  std::vector<Part> parts;
  std::string name;        // of an abstract type
  std::size_t packet = 0;  // that defines an abstract type

  auto operator<=>(Type const&) const = default;
  [[nodiscard]] std::vector<Type const*> types_of_parts() const;
  template <class... Forms>
  [[nodiscard]] bool is(Forms... forms) const {
    return ((form == forms) || ...);
  }
};

// As a declarer would be written.
std::string spelled(Type const* type);
std::string spelled_parameters(Type const* procedure);

// What is left of a type when each abstract type is replaced by its realization.
Type const* representation(Type const* type);

class Types {
 public:
  Type const* of(Type type) { return &*concrete_.insert(std::move(type)).first; }
  Type const* of(Type::Form form) { return of(Type{form}); }
  // Distinct from every other type. Its realization is filled in later.
  Type* new_abstract(std::string name, std::size_t packet);

  // The place of a field in a structure.
  std::optional<std::size_t> field(Type const* structure, std::string const& name);

  // Whether a value of one type may stand where another is wanted.
  bool fits(Type const* type, Type const* wanted);
  // The type that both fit; null if there is none.
  Type const* common(Type const* a, Type const* b);

 private:
  bool display_fits(Type const* display, Type const* wanted);

  std::set<Type> concrete_;
  std::deque<Type> abstract_;
  std::set<std::pair<Type const*, Type const*>> known_fits_;
  std::map<Type const*, std::map<std::string, std::size_t>> known_fields_;
};

}  // namespace elab::elan
