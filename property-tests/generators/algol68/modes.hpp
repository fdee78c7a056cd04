// The generator's own idea of a mode. It shares nothing with semantics/, which it is there to test.
#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <string>
#include <vector>

namespace elab::property_tests::algol68 {

struct Bounds {
  int lower = 1;
  int length = 0;

  [[nodiscard]] int upper() const { return lower + length - 1; }
};

// A mode, with the bounds that all its multiple values have. Those of flexible rows are not known.
struct Mode {
  enum class Kind : std::uint8_t {
    void_,
    boolean,
    character,
    integral,
    real,
    bits,
    bytes,
    reference,
    procedure,
    structure,
    rows,
    union_
  };

  Kind kind = Kind::void_;
  int size = 0;
  // The mode referred to; the element; the fields; the parameters and then the yield; the moods.
  std::vector<Mode const*> parts;
  std::vector<std::string> selectors;
  std::vector<Bounds> bounds;
  bool is_flexible = false;
  bool is_recursive = false;  // a structure that is a part of itself

  std::string key;       // tells it from all others
  std::string skeleton;  // the same for any two that could be one mode of the Report
  int weight = 1;        // about how many plain values one of its values holds
  bool has_scope = false;
  bool has_rows = false;  // other than behind a name or a routine
  bool has_routine = false;
  bool has_routine_in_name = false;

  [[nodiscard]] bool is(Kind wanted) const { return kind == wanted; }
  [[nodiscard]] Mode const* tail() const { return parts.back(); }
  [[nodiscard]] bool is_complex() const { return is(Kind::structure) && selectors.front() == "re"; }
  [[nodiscard]] bool is_string() const { return is_flexible && bounds.size() == 1 && tail()->is(Kind::character); }
  [[nodiscard]] bool is_parameterless() const { return is(Kind::procedure) && parts.size() == 1; }
  [[nodiscard]] bool is_pref() const { return is(Kind::reference) || is_parameterless(); }
  // Only the names of recursive structures are ever nil.
  [[nodiscard]] bool may_be_nil() const { return is(Kind::reference) && tail()->is_recursive; }
  // Whether a value of this mode has the bounds that `goal` asks for.
  [[nodiscard]] bool fits(Mode const* goal) const;
};

using Kind = Mode::Kind;

// RR 7.1.1.k. It may say yes of two modes that are not related, but never no of two that are.
bool may_be_firmly_related(Mode const* a, Mode const* b);

class Modes {
 public:
  Mode const* plain(Kind kind, int size = 0) { return compose({.kind = kind, .size = size}); }
  Mode const* integral() { return plain(Kind::integral); }
  Mode const* boolean() { return plain(Kind::boolean); }
  Mode const* string() { return flexible(plain(Kind::character), 1); }
  Mode const* complex(int size);
  Mode const* reference_to(Mode const* mode) { return compose({.kind = Kind::reference, .parts = {mode}}); }
  Mode const* rows(Mode const* element, std::vector<Bounds> bounds);
  Mode const* flexible(Mode const* element, std::size_t rank);
  // The same rows of another element.
  Mode const* rows_like(Mode const* rows, Mode const* element);
  Mode const* compose(Mode mode);

  // A structure that can be applied before its fields are given.
  Mode& recursive();

 private:
  std::deque<Mode> all_;
  std::map<std::string, Mode const*> by_key_;
};

}  // namespace elab::property_tests::algol68
