// How the machine holds a value, and the blocks of storage that values point to.
#pragma once

#include <cstdint>
#include <limits>

namespace elab::machine {

// RR 2.1.1.3. A scope is the depth of an environ among those now established: the greater is the newer.
using Scope = std::uint32_t;
inline constexpr Scope primal_scope = 0;
inline constexpr Scope any_scope = std::numeric_limits<Scope>::max();

enum class Kind : std::uint8_t {
  vacant,     // a cell of a locale to which nothing has been ascribed
  undefined,  // some value: it may be copied, but not inspected
  empty,
  boolean,
  character,
  integer,
  real,
  bits,
  nil,
  jumped,  // no value: a jump on its way to its label
  // The rest point to a Block.
  boxed,      // bytes without pointers, such as a long number
  name,       // the cell `index` of the block, and those that follow if it refers to a structure
  routine,    // the text `index`, with the block as its environ
  structure,  // the block's cells are the fields, with those of inner structures laid out in line
  row,        // the block is a Descriptor
  // Only in the cells of a variable, which owns the Descriptor and its elements.
  fixed_row,
  flexible_row,
};

struct Block;

// RR 2.1.1.1.a. Two words, so that it travels in registers.
class Value {
 public:
  constexpr Value() = default;

  static constexpr Value undefined() { return {Kind::undefined, {}}; }
  static constexpr Value empty() { return {Kind::empty, {}}; }
  static constexpr Value nil() { return {Kind::nil, {}}; }
  static constexpr Value of_boolean(bool truth) { return {Kind::boolean, {.integer = truth ? 1 : 0}}; }
  static constexpr Value of_character(unsigned char code) { return {Kind::character, {.integer = code}}; }
  static constexpr Value of_code_point(char32_t code) { return {Kind::character, {.integer = code}}; }
  static constexpr Value of_integer(std::int64_t integer) { return {Kind::integer, {.integer = integer}}; }
  static constexpr Value of_real(double real) { return {Kind::real, {.real = real}}; }
  static constexpr Value of_bits(std::uint64_t bits) {
    return {Kind::bits, {.integer = static_cast<std::int64_t>(bits)}};
  }
  static constexpr Value jumped(void const* label) { return {Kind::jumped, {.label = label}}; }
  static constexpr Value of_block(Kind kind, Block* block, std::uint32_t index = 0) {
    return {kind, {.block = block}, index};
  }
  static constexpr Value name(Block* block, std::uint32_t index) { return of_block(Kind::name, block, index); }

  [[nodiscard]] constexpr Kind kind() const { return static_cast<Kind>(tag_ & kind_mask); }
  [[nodiscard]] constexpr bool is(Kind wanted) const { return kind() == wanted; }
  [[nodiscard]] constexpr bool is_defined() const { return kind() > Kind::undefined; }
  [[nodiscard]] constexpr bool has_block() const { return kind() >= Kind::boxed; }
  [[nodiscard]] constexpr bool is_owned_row() const { return kind() >= Kind::fixed_row; }

  [[nodiscard]] constexpr bool boolean() const { return payload_.integer != 0; }
  [[nodiscard]] constexpr unsigned char character() const { return static_cast<unsigned char>(payload_.integer); }
  [[nodiscard]] constexpr char32_t code_point() const { return static_cast<char32_t>(payload_.integer); }
  [[nodiscard]] constexpr std::int64_t integer() const { return payload_.integer; }
  [[nodiscard]] constexpr double real() const { return payload_.real; }
  [[nodiscard]] constexpr std::uint64_t bits() const { return static_cast<std::uint64_t>(payload_.integer); }
  [[nodiscard]] constexpr void const* label() const { return payload_.label; }
  [[nodiscard]] constexpr Block* block() const { return payload_.block; }
  [[nodiscard]] constexpr std::uint32_t index() const { return static_cast<std::uint32_t>(tag_ >> index_shift); }

  // RR 2.1.1.2.c. The number of the value's mode is recorded when it is united, for only then is it not known
  // beforehand. It is zero if it was never recorded.
  static constexpr std::uint32_t most_modes = (1U << 24) - 1;
  [[nodiscard]] constexpr std::uint32_t mode() const { return static_cast<std::uint32_t>(tag_) >> mode_shift; }
  [[nodiscard]] constexpr Value with_mode(std::uint32_t mode) const {
    Value united = *this;
    united.tag_ = (tag_ & ~(std::uint64_t{most_modes} << mode_shift)) | std::uint64_t{mode} << mode_shift;
    return united;
  }

 private:
  union Payload {
    std::int64_t integer;
    double real;
    Block* block;
    void const* label;
  };
  static constexpr std::uint64_t kind_mask = 0xff;
  static constexpr int mode_shift = 8;
  static constexpr int index_shift = 32;

  constexpr Value(Kind kind, Payload payload, std::uint32_t index = 0)
      : payload_(payload), tag_(static_cast<std::uint64_t>(kind) | std::uint64_t{index} << index_shift) {}

  Payload payload_{};
  std::uint64_t tag_ = 0;
};

// The one shape of all storage: this header, `size` cells, and then perhaps bytes that hold no pointers.
struct Block {
  enum class Role : std::uint8_t {
    plain,
    environ,               // `link` is the environ that it is composed of, and the cells are its locale
    nonlocal_environ,      // the same, but it is the scope of no generated name (RR 5.2.3.2.b)
    lendable,              // elements of a variable, none of which owns a row
    lent,                  // the same, while multiple values share them through the loan in `link`
    undefined_descriptor,  // a flexible name was assigned an undefined value; `link` keeps the ghost element
    loan,                  // `link` is where the shared elements now are
    outdated_loan,         // `link` is a newer loan, which differs in one element
  };

  Block* link;
  std::uint32_t size;
  Scope scope;           // of the names of its cells, or of the environ; nothing in its cells is newer
  std::uint32_t origin;  // where it was made, as the language chooses to record that
  Role role;
  std::uint8_t mark;   // the collector's
  std::uint16_t rank;  // of a Descriptor; in any other block, the Watchers that have met it

  // An address is used again, so whoever keeps notes on blocks that are not Descriptors asks this first.
  enum Watcher : std::uint8_t { conflicts = 1, trace = 2 };
  [[nodiscard]] bool is_first_met_by(Watcher watcher) {
    bool const is_first = (rank & watcher) == 0;
    rank |= watcher;
    return is_first;
  }

  [[nodiscard]] bool is_environ() const { return role == Role::environ || role == Role::nonlocal_environ; }
  [[nodiscard]] Value* cells() { return reinterpret_cast<Value*>(this + 1); }
  [[nodiscard]] Value const* cells() const { return reinterpret_cast<Value const*>(this + 1); }
  [[nodiscard]] void* bytes() { return cells() + size; }
};

// The number of cells that a structure is laid out in, or zero for a value that is no structure and takes one cell.
using Fields = std::uint32_t;
constexpr std::uint32_t width_of(Fields fields) { return fields == 0 ? 1 : fields; }

}  // namespace elab::machine
