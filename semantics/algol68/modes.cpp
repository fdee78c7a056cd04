// Composes and deflexes modes, keeps each only once, and writes them as text.
#include "semantics/algol68/modes.hpp"

#include <algorithm>
#include <tuple>

#include "grammar/algol68/ast.hpp"
#include "support/findings/finding.hpp"

namespace elab::algol68 {
namespace {

using Kind = Head::Kind;

constexpr std::size_t most_modes = (std::size_t{1} << 24) - 1;  // a united value has 24 bits for its mode
constexpr int most_dimensions = 65535;                          // and a descriptor has 16 for its rank
constexpr std::size_t longest_text = 160;

void append_text(std::string& text, Mode const* mode);

void append_pack(std::string& text, Mode const* mode, std::size_t count) {
  for (std::size_t i = 0; i < count && text.size() <= longest_text; ++i) {
    text += i == 0 ? "(" : ", ";
    append_text(text, mode->parts[i]);
    if (mode->is(Kind::structure)) text += " " + mode->selectors[i];
  }
  if (count != 0) text += ")";
}

void append_text(std::string& text, Mode const* mode) {
  if (text.size() > longest_text) return;
  if (!mode->indication.empty()) {
    text += mode->indication;
    return;
  }
  int const size = mode->is_complex() ? mode->tail()->size : mode->size;
  if (size == ast::word_size) text += "WORD ";
  for (int i = 0; size != ast::word_size && i < std::abs(size); ++i) text += size > 0 ? "LONG " : "SHORT ";
  switch (mode->kind) {
    case Kind::erroneous: text += "?"; return;
    case Kind::void_: text += "VOID"; return;
    case Kind::boolean: text += "BOOL"; return;
    case Kind::character: text += "CHAR"; return;
    case Kind::integral: text += "INT"; return;
    case Kind::real: text += "REAL"; return;
    case Kind::bits: text += "BITS"; return;
    case Kind::bytes: text += "BYTES"; return;
    case Kind::format: text += "FORMAT"; return;
    case Kind::any_rows: text += "ROWS"; return;
    case Kind::outtype: text += "OUTTYPE"; return;
    case Kind::intype: text += "INTYPE"; return;
    case Kind::structure:
    case Kind::union_:
      text += mode->is_complex() ? "COMPL" : mode->is(Kind::union_) ? "UNION " : "STRUCT ";
      if (!mode->is_complex()) append_pack(text, mode, mode->parts.size());
      return;
    case Kind::reference: text += mode->transient ? "transient REF " : "REF "; break;
    case Kind::rows:
      text += (mode->flexible ? "FLEX [" : "[") + std::string(static_cast<std::size_t>(mode->rank - 1), ',') + "] ";
      break;
    case Kind::procedure:
      text += "PROC ";
      append_pack(text, mode, mode->parameter_count());
      if (!mode->is_parameterless()) text += " ";
      break;
  }
  append_text(text, mode->tail());
}

std::vector<std::uint32_t> numbers_of(std::vector<Mode const*> const& modes) {
  std::vector<std::uint32_t> numbers(modes.size());
  std::ranges::transform(modes, numbers.begin(), &Mode::number);
  return numbers;
}

}  // namespace

bool Head::operator<(Head const& other) const {
  if (kind != other.kind) return kind < other.kind;
  auto const tied = [](Head const& h) { return std::tie(h.size, h.rank, h.flexible, h.transient); };
  if (tied(*this) != tied(other)) return tied(*this) < tied(other);
  return !other.selectors.empty() && selectors < other.selectors;
}

bool Mode::is_complex() const {
  return is(Kind::structure) && parts.size() == 2 && selectors[0] == "re" && selectors[1] == "im" &&
         parts[0]->is(Kind::real) && parts[0] == parts[1];
}

std::string as_text(Mode const* mode) {
  std::string text;
  append_text(text, mode);
  return text.size() > longest_text ? text.substr(0, text.rfind(' ', longest_text)) + " ..." : text;
}

Modes::Modes() {
  for (Kind const kind : {Kind::erroneous, Kind::void_, Kind::boolean, Kind::integral}) plain(kind);
}

Mode& Modes::add(Head const& head) {
  if (all_.size() == most_modes) limit_reached("modes", {}, "the program has more modes than Elab can number");
  if (head.rank > most_dimensions) limit_reached("dimensions", {}, "Elab holds no row of more than 65535 dimensions");
  Mode& mode = all_.emplace_back(Mode{head});
  mode.number = static_cast<std::uint32_t>(all_.size());
  mode.has_scope = mode.is(Kind::reference) || mode.is(Kind::procedure) || mode.is(Kind::format) ||
                   mode.is(Kind::any_rows) || mode.is(Kind::intype);
  return mode;
}

// The parts of a stowed or united mode must be complete first.
void Modes::complete(Mode& mode) {
  if (mode.is(Kind::structure)) {
    for (Mode const* field : mode.parts) mode.fields = std::min(mode.fields + field->width(), Mode::most_fields);
  }
  mode.has_scope = mode.has_scope || std::ranges::any_of(mode.parts, &Mode::has_scope);
  by_spelling_.emplace(Key{mode, numbers_of(mode.parts)}, &mode);
}

Mode const* Modes::compose(Head const& head, std::vector<Mode const*> parts) {
  if (head.kind == Kind::integral && head.size == 0 && all_.size() > 3) return integral();  // the commonest by far
  if (std::ranges::any_of(parts, [](Mode const* part) { return part->is(Kind::erroneous); })) return erroneous();
  // RR 1.2.1: only a union or a yield has void. The declarer that puts it elsewhere is reported by itself.
  auto const values_end = parts.end() - (head.kind == Kind::procedure ? 1 : 0);
  if (head.kind != Kind::union_ &&
      std::any_of(parts.begin(), values_end, [](Mode const* part) { return part->is(Kind::void_); }))
    return erroneous();
  if (head.kind == Kind::union_) {
    std::ranges::sort(parts, {}, &Mode::number);
    parts.erase(std::unique(parts.begin(), parts.end()), parts.end());
  }
  if (auto const known = by_spelling_.find({head, numbers_of(parts)}); known != by_spelling_.end())
    return known->second;
  Mode& mode = add(head);
  mode.parts = std::move(parts);
  complete(mode);
  return &mode;
}

Mode const* Modes::reference_to(Mode const* mode, bool transient) {
  return compose({.kind = Kind::reference, .transient = transient}, {mode});
}

Mode const* Modes::rows_of(Mode const* element, int rank, bool flexible) {
  return compose({.kind = Kind::rows, .rank = rank, .flexible = flexible}, {element});
}

Mode const* Modes::complex(int size) {
  Mode const* const real = plain(Kind::real, size);
  return compose({.kind = Kind::structure, .selectors = {"re", "im"}}, {real, real});
}

Mode const* Modes::deflexed(Mode const* mode) {
  if (!mode->is_stowed()) return mode;
  if (auto const known = deflexed_.find(mode); known != deflexed_.end()) return known->second;
  Head head = static_cast<Head const&>(*mode);
  head.flexible = false;
  std::vector<Mode const*> parts = mode->parts;
  for (Mode const*& part : parts) part = deflexed(part);
  return deflexed_[mode] = compose(head, std::move(parts));
}

}  // namespace elab::algol68
