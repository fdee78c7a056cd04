// The graph in which modes are spelt out before it is known which of them are equivalent.
#pragma once

#include <cstddef>
#include <vector>

#include "semantics/algol68/modes.hpp"

namespace elab::algol68 {

// RR 7.3, 7.4: spellings of modes, which may be recursive, and the modes that they turn out to spell.
class ModeGraph {
 public:
  using Spelling = std::size_t;

  explicit ModeGraph(Modes& modes) : modes_(modes) { vertices_.reserve(usual_vertices); }

  Spelling known(Mode const* mode);
  Spelling compose(Head head, std::vector<Spelling> parts);
  // A 'MU definition', which can be applied before `define` says what it stands for.
  Spelling indication();
  void define(Spelling indication, Spelling as) { vertices_[indication].parts = {as}; }

  // Finds the mode of each spelling. One that is not well formed, or has such a part, is erroneous.
  void resolve();
  [[nodiscard]] Mode const* mode_of(Spelling spelling) const { return vertices_[spelling].mode; }
  // RR 7.4: whether the spelling is on a cycle that passes no yin, or no yang.
  [[nodiscard]] bool lacks_yin(Spelling spelling) const { return vertices_[spelling].lacks_yin; }
  [[nodiscard]] bool lacks_yang(Spelling spelling) const { return vertices_[spelling].lacks_yang; }

 private:
  static constexpr std::size_t usual_vertices = 8;

  struct Vertex {
    Head head;
    std::vector<Spelling> parts;
    Mode const* mode = nullptr;
    bool is_indication = false;
    bool lacks_yin = false;
    bool lacks_yang = false;
  };

  // The strongly connected components, each after those that it reaches, with edges from shielding vertices left out.
  [[nodiscard]] std::vector<std::vector<Spelling>> components(bool (*shields)(Vertex const&)) const;
  [[nodiscard]] bool is_cycle(std::vector<Spelling> const& component) const;
  void check_well_formedness();
  [[nodiscard]] Spelling developed(Spelling spelling) const;
  void ravel(Spelling spelling, std::vector<Spelling>& moods);
  std::vector<Spelling> developed_parts(Spelling spelling);
  void resolve_from_parts(Spelling spelling);
  void resolve_cycle(std::vector<Spelling> const& component);
  void complete_cycle(std::vector<Mode*> const& cycle);

  Modes& modes_;
  std::vector<Vertex> vertices_;
};

}  // namespace elab::algol68
