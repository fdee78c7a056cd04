// Tests spellings of modes for well-formedness, and resolves equivalent ones to the same mode.
#include "semantics/algol68/mode_graph.hpp"

#include <algorithm>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>
#include <functional>
#include <set>
#include <utility>

namespace elab::algol68 {
namespace {

using Kind = Head::Kind;

// A spelling or a known mode, in the test for equivalence. A part is the index of another node. A negative part is
// instead minus the number of a mode that no node can be equivalent to.
struct Node {
  Head const* head;
  std::vector<std::int64_t> parts;
};

// The classes of a node's parts. The moods of a union are a set.
std::vector<std::int64_t> classes_of_parts(Node const& node, std::vector<std::int64_t> const& classes) {
  std::vector<std::int64_t> found = node.parts;
  for (std::int64_t& part : found) part = part < 0 ? part : classes[static_cast<std::size_t>(part)];
  if (node.head->kind == Kind::union_) {
    std::ranges::sort(found);
    found.erase(std::unique(found.begin(), found.end()), found.end());
  }
  return found;
}

using Group = std::set<std::size_t>;

// For each node, those that it is a part of.
std::vector<Group> wholes_of(std::vector<Node> const& nodes) {
  std::vector<Group> wholes(nodes.size());
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    for (std::int64_t const part : nodes[i].parts)
      if (part >= 0) wholes[static_cast<std::size_t>(part)].insert(i);
  }
  return wholes;
}

// RR 7.3: two nodes are equivalent unless developing both ever shows a difference, so classes are split until none
// shows one. The largest piece of a class keeps its number, and a node is looked at again only when a part of it gets
// a new one, so a long cycle does not take a round over all its nodes for each of them.
std::vector<std::int64_t> equivalence_classes(std::vector<Node> const& nodes) {
  std::vector<Group> const wholes = wholes_of(nodes);
  std::vector<std::int64_t> classes(nodes.size());
  std::map<Head, std::int64_t> by_head;
  Group unsettled;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    classes[i] = by_head.emplace(*nodes[i].head, by_head.size()).first->second;
    unsettled.insert(i);
  }
  std::vector<Group> members(by_head.size());
  while (!unsettled.empty()) {
    std::map<std::pair<std::size_t, std::vector<std::int64_t>>, Group> pieces;
    for (std::size_t const i : std::exchange(unsettled, {})) {
      auto const old = static_cast<std::size_t>(classes[i]);
      members[old].erase(i);
      pieces[{old, classes_of_parts(nodes[i], classes)}].insert(i);
    }
    for (auto& [key, piece] : pieces) {
      if (piece.size() > members[key.first].size()) piece.swap(members[key.first]);
      for (std::size_t const i : piece) {
        classes[i] = std::ssize(members);
        unsettled.insert(wholes[i].begin(), wholes[i].end());
      }
      members.push_back(std::move(piece));
    }
  }
  return classes;
}

// Whether a mode has the head, and those of the parts that are known (not null).
bool may_be_spelt(Mode const* mode, Head const& head, std::vector<Mode const*> const& parts) {
  auto const agree = [](Mode const* known, Mode const* part) { return known == nullptr || known == part; };
  return (head.kind == Kind::union_ || std::ranges::equal(parts, mode->parts, agree)) && !(*mode < head) &&
         !(head < *mode);
}

}  // namespace

ModeGraph::Spelling ModeGraph::known(Mode const* mode) {
  vertices_.push_back({.mode = mode});
  return vertices_.size() - 1;
}

ModeGraph::Spelling ModeGraph::compose(Head head, std::vector<Spelling> parts) {
  vertices_.push_back({std::move(head), std::move(parts)});
  return vertices_.size() - 1;
}

ModeGraph::Spelling ModeGraph::indication() {
  vertices_.push_back({.is_indication = true});
  return vertices_.size() - 1;
}

std::vector<std::vector<ModeGraph::Spelling>> ModeGraph::components(bool (*shields)(Vertex const&)) const {
  std::vector<std::pair<Spelling, Spelling>> edges;
  edges.reserve(2 * vertices_.size());
  for (Spelling from = 0; from < vertices_.size(); ++from) {
    if (shields(vertices_[from])) continue;
    for (Spelling const to : vertices_[from].parts) edges.emplace_back(from, to);
  }
  boost::compressed_sparse_row_graph<> const graph(boost::edges_are_sorted, edges.begin(), edges.end(),
                                                   vertices_.size(), edges.size());
  std::vector<std::size_t> numbers(vertices_.size());
  std::vector<std::vector<Spelling>> found(boost::strong_components(
      graph, boost::make_iterator_property_map(numbers.begin(), get(boost::vertex_index, graph))));
  for (Spelling spelling = 0; spelling < vertices_.size(); ++spelling) found[numbers[spelling]].push_back(spelling);
  return found;
}

// Only an indication can be a part of itself directly.
bool ModeGraph::is_cycle(std::vector<Spelling> const& component) const {
  return component.size() > 1 || vertices_[component[0]].parts == component;
}

// RR 7.4.1
void ModeGraph::check_well_formedness() {
  auto const yin = [](Vertex const& v) { return v.head.kind == Kind::reference || v.head.kind == Kind::procedure; };
  auto const yang = [](Vertex const& v) {
    return v.head.kind == Kind::structure || (v.head.kind == Kind::procedure && v.parts.size() > 1);
  };
  auto const flag_cycles = [&](bool (*shields)(Vertex const&), bool Vertex::*flag) {
    for (auto const& component : components(shields)) {
      if (!is_cycle(component)) continue;
      for (Spelling const spelling : component) {
        vertices_[spelling].*flag = true;
        vertices_[spelling].mode = modes_.erroneous();
      }
    }
  };
  flag_cycles(yin, &Vertex::lacks_yin);
  flag_cycles(yang, &Vertex::lacks_yang);
}

// RR 7.3.1.c
ModeGraph::Spelling ModeGraph::developed(Spelling spelling) const {
  while (vertices_[spelling].is_indication && vertices_[spelling].mode == nullptr)
    spelling = vertices_[spelling].parts[0];
  return spelling;
}

// RR 4.7.1.g. A union that is reached in several ways is ravelled once.
void ModeGraph::ravel(Spelling spelling, std::vector<Spelling>& moods) {
  std::set<Spelling> reached;
  for (std::vector<Spelling> members{spelling}; !members.empty();) {
    Spelling const member = developed(members.back());
    members.pop_back();
    if (!reached.insert(member).second) continue;
    Mode const* const mode = vertices_[member].mode;
    if (mode != nullptr && mode->is(Kind::union_)) {
      for (Mode const* mood : mode->parts) moods.push_back(known(mood));
    } else if (mode == nullptr && vertices_[member].head.kind == Kind::union_) {
      members.insert(members.end(), vertices_[member].parts.rbegin(), vertices_[member].parts.rend());
    } else {
      moods.push_back(member);
    }
  }
}

std::vector<ModeGraph::Spelling> ModeGraph::developed_parts(Spelling spelling) {
  std::vector<Spelling> parts;
  if (vertices_[spelling].head.kind == Kind::union_) {
    ravel(spelling, parts);
  } else {
    parts = vertices_[spelling].parts;
    for (Spelling& part : parts) part = developed(part);
  }
  return parts;
}

void ModeGraph::resolve() {
  // Without an indication there is no cycle, and each spelling comes after its parts.
  if (std::ranges::none_of(vertices_, &Vertex::is_indication)) {
    for (Spelling spelling = 0; spelling < vertices_.size(); ++spelling) resolve_from_parts(spelling);
    return;
  }
  auto const all = components([](Vertex const&) { return false; });
  if (std::ranges::any_of(all, [&](auto const& component) { return is_cycle(component); })) check_well_formedness();
  for (auto const& component : all) is_cycle(component) ? resolve_cycle(component) : resolve_from_parts(component[0]);
}

void ModeGraph::resolve_from_parts(Spelling spelling) {
  if (vertices_[spelling].is_indication) {
    vertices_[spelling].mode = mode_of(developed(spelling));
  } else if (vertices_[spelling].mode == nullptr) {
    std::vector<Spelling> const spelt = developed_parts(spelling);
    std::vector<Mode const*> parts(spelt.size());
    std::ranges::transform(spelt, parts.begin(), [&](Spelling part) { return mode_of(part); });
    vertices_[spelling].mode = modes_.compose(vertices_[spelling].head, std::move(parts));
  }
}

void ModeGraph::resolve_cycle(std::vector<Spelling> const& component) {
  auto const is_erroneous = [&](Spelling spelling) { return mode_of(spelling) == modes_.erroneous(); };
  if (std::ranges::any_of(component, [&](Spelling spelling) {
        return is_erroneous(spelling) || std::ranges::any_of(vertices_[spelling].parts, is_erroneous);
      })) {
    for (Spelling const spelling : component) vertices_[spelling].mode = modes_.erroneous();
    return;
  }
  std::vector<Spelling> spellings;
  std::vector<std::vector<Spelling>> parts;
  std::map<Spelling, std::int64_t> node_of_spelling;
  for (Spelling const spelling : component) {
    if (vertices_[spelling].is_indication) continue;
    node_of_spelling.emplace(spelling, spellings.size());
    spellings.push_back(spelling);
    parts.push_back(developed_parts(spelling));
  }
  // The rivals are the known modes that these spellings may turn out to spell. Such a mode lies on a known cycle that
  // has all of their heads, so it is enough to look up one head. The one with the most selectors finds the fewest.
  auto const head_of = [&](Spelling spelling) -> Head const& { return vertices_[spelling].head; };
  std::vector<Mode const*> rivals;
  std::map<Mode const*, std::int64_t> node_of_mode;
  auto const telling = std::ranges::max(spellings, {}, [&](Spelling s) { return head_of(s).selectors.size(); });
  std::vector<Mode const*> known_parts;
  for (Spelling const part : vertices_[telling].parts) known_parts.push_back(mode_of(developed(part)));
  auto const is_rival = [&](Mode const* mode) { return may_be_spelt(mode, head_of(telling), known_parts); };
  for (auto const* cycle : modes_.cycles_with_head_[head_of(telling)]) {
    if (std::ranges::none_of(*cycle, is_rival)) continue;
    for (Mode const* mode : *cycle) {
      node_of_mode.emplace(mode, spellings.size() + rivals.size());
      rivals.push_back(mode);
    }
  }
  auto const as_part = [&](Mode const* mode) {
    auto const node = node_of_mode.find(mode);
    return node != node_of_mode.end() ? node->second : -std::int64_t{mode->number};
  };
  std::vector<Node> nodes;
  for (std::size_t i = 0; i < spellings.size(); ++i) {
    nodes.push_back({&head_of(spellings[i]), {}});
    for (Spelling const part : parts[i])
      nodes.back().parts.push_back(mode_of(part) != nullptr ? as_part(mode_of(part)) : node_of_spelling.at(part));
  }
  for (Mode const* rival : rivals) {
    nodes.push_back({rival, {}});
    for (Mode const* part : rival->parts) nodes.back().parts.push_back(as_part(part));
  }

  std::vector<std::int64_t> const classes = equivalence_classes(nodes);
  std::map<std::int64_t, Mode const*> mode_of_class;
  for (std::size_t i = 0; i < rivals.size(); ++i) mode_of_class[classes[spellings.size() + i]] = rivals[i];
  std::vector<Mode*> fresh;
  std::vector<std::size_t> spelt_by;
  for (std::size_t i = 0; i < spellings.size(); ++i) {
    Mode const*& mode = mode_of_class[classes[i]];
    if (mode == nullptr) {
      mode = fresh.emplace_back(&modes_.add(head_of(spellings[i])));
      spelt_by.push_back(i);
    }
    vertices_[spellings[i]].mode = mode;
  }
  for (Spelling const spelling : component) vertices_[spelling].mode = mode_of(developed(spelling));
  for (std::size_t i = 0; i < fresh.size(); ++i)
    for (Spelling const part : parts[spelt_by[i]]) fresh[i]->parts.push_back(mode_of(part));
  if (!fresh.empty()) complete_cycle(fresh);
}

void ModeGraph::complete_cycle(std::vector<Mode*> const& cycle) {
  std::map<Mode const*, Mode*> incomplete;
  for (Mode* mode : cycle) incomplete.emplace(mode, mode);
  std::function<void(Mode const*)> const complete = [&](Mode const* part) {
    auto const entry = incomplete.extract(part);
    if (entry.empty()) return;
    Mode& mode = *entry.mapped();
    if (mode.is(Kind::union_)) {
      std::ranges::sort(mode.parts, {}, &Mode::number);
      mode.parts.erase(std::unique(mode.parts.begin(), mode.parts.end()), mode.parts.end());
    }
    if (mode.is_stowed() || mode.is_united()) std::ranges::for_each(mode.parts, complete);
    modes_.complete(mode);
  };
  std::ranges::for_each(cycle, complete);

  auto const* const recorded = &modes_.cycles_.emplace_back(cycle.begin(), cycle.end());
  for (Mode const* mode : cycle) {
    auto& cycles = modes_.cycles_with_head_[*mode];
    if (cycles.empty() || cycles.back() != recorded) cycles.push_back(recorded);
  }
}

}  // namespace elab::algol68
