// Modes, and the table that holds those of a program.
#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace elab::algol68 {

// RR 7.3.1.B: the 'HEAD' of a mode, with all else that tells it from another apart from the modes of its parts.
struct Head {
  enum class Kind : std::uint8_t {
    erroneous,  // stands for a mode that a reported fault left unknown, and fits everywhere
    void_,
    boolean,
    character,
    integral,
    real,
    // Structures whose one field is hidden (RR 10.2.2.g, h, 10.3.4.1.1), so that they are never taken apart.
    bits,
    bytes,
    format,
    reference,
    procedure,
    structure,
    rows,
    union_,
    // Unions of a "sufficient set" of modes (RR 10.2.3.1.a, 10.3.2.2.b, d).
    any_rows,
    outtype,
    intype,
  };

  Kind kind = Kind::erroneous;
  int size = 0;            // of an integral, real, bits or bytes mode
  int rank = 0;            // of rows
  bool flexible = false;   // of rows
  bool transient = false;  // of a reference
  std::vector<std::string> selectors;

  bool operator<(Head const& other) const;
};

// RR 2.1.1.2.b. A mode is a class of equivalent spellings, so there is one Mode for each and pointers are compared.
struct Mode : Head {
  // The mode referred to; the element; the fields; the parameters and then the yield; the moods, by number.
  std::vector<Mode const*> parts;
  std::uint32_t number = 0;  // from 1
  // For a structure, the cells that it is laid out in, with inner structures in line; otherwise 0.
  std::uint32_t fields = 0;
  // Whether a value of this mode can be newer in scope than the primal environ.
  bool has_scope = false;
  mutable std::string indication;  // the first that was declared for it, for messages

  static constexpr std::uint32_t most_fields = 1U << 30;

  [[nodiscard]] bool is(Kind wanted) const { return kind == wanted; }
  [[nodiscard]] bool is_united() const { return kind >= Kind::union_; }
  [[nodiscard]] bool is_stowed() const { return is(Kind::structure) || is(Kind::rows); }
  [[nodiscard]] bool is_complex() const;
  [[nodiscard]] bool is_parameterless() const { return is(Kind::procedure) && parts.size() == 1; }
  // RR 7.1.1.A
  [[nodiscard]] bool is_pref() const { return is(Kind::reference) || is_parameterless(); }
  // The mode referred to, the element, or the yield.
  [[nodiscard]] Mode const* tail() const { return parts.back(); }
  [[nodiscard]] std::size_t parameter_count() const { return parts.size() - 1; }
  [[nodiscard]] std::uint32_t width() const { return fields == 0 ? 1 : fields; }
};

// As a declarer, cut short if it is long.
std::string as_text(Mode const* mode);

// All the modes of one program.
class Modes {
 public:
  Modes();

  // The mode with that head and those parts. A union's parts are ravelled and may repeat.
  Mode const* compose(Head const& head, std::vector<Mode const*> parts);

  Mode const* plain(Head::Kind kind, int size = 0) { return compose({.kind = kind, .size = size}, {}); }
  Mode const* reference_to(Mode const* mode, bool transient = false);
  Mode const* rows_of(Mode const* element, int rank = 1, bool flexible = false);
  Mode const* complex(int size);
  // RR 4.7.1.a to e
  Mode const* deflexed(Mode const* mode);
  // What dereferencing or deproceduring a 'PREF' mode leaves.
  Mode const* depreffed(Mode const* mode) { return deflexed(mode->tail()); }

  [[nodiscard]] Mode const* erroneous() const { return &all_[0]; }
  [[nodiscard]] Mode const* void_mode() const { return &all_[1]; }
  [[nodiscard]] Mode const* boolean() const { return &all_[2]; }
  [[nodiscard]] Mode const* integral() const { return &all_[3]; }
  [[nodiscard]] Mode const* numbered(std::uint32_t number) const { return &all_[number - 1]; }
  [[nodiscard]] std::deque<Mode> const& all() const { return all_; }

 private:
  friend class ModeGraph;
  using Key = std::pair<Head, std::vector<std::uint32_t>>;

  Mode& add(Head const& head);
  void complete(Mode& mode);

  std::deque<Mode> all_;
  std::map<Key, Mode const*> by_spelling_;
  std::map<Mode const*, Mode const*> deflexed_;
  std::deque<std::vector<Mode const*>> cycles_;  // the modes that are parts of themselves, in connected groups
  std::map<Head, std::vector<std::vector<Mode const*> const*>> cycles_with_head_;
};

}  // namespace elab::algol68
