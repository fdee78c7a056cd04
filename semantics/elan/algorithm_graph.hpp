// Which refinements and routines of a program invoke, call or pass which others.
#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <tuple>

#include "semantics/elan/checked.hpp"
#include "support/text/graphviz.hpp"

namespace elab::elan {

class AlgorithmGraph {
 public:
  void add(checked::Algorithm const* algorithm, std::string const& label);
  // Both have been added. An edge is drawn once, however often the text has it.
  void connect(checked::Algorithm const* from, checked::Algorithm const* to, std::string const& label);

  [[nodiscard]] Drawing const& drawing() const { return drawing_; }
  // Whether some algorithm can involve itself.
  [[nodiscard]] bool has_cycle() const;

 private:
  Drawing drawing_;
  std::map<checked::Algorithm const*, std::size_t> vertices_;
  std::set<std::tuple<std::size_t, std::size_t, std::string>> edges_;
};

}  // namespace elab::elan
